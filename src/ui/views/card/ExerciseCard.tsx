// The question about the next step, the student's answer, and the verdict.

import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { type CompoundKind, MOVE_TEXTS } from '../../../core/explaining/move.ts';
import { ruleLabel, ruleNamesFor } from '../../../core/explaining/rule-texts.ts';
import type { Move } from '../../../core/reduction/move.ts';
import { type Asked, markRule, markTerm, rightAnswer, shownTerm } from '../../../state/exercise.ts';
import type { Exercise } from '../../../state/session.ts';
import { giveVerdict } from '../../../state/store/exercising.ts';
import { step } from '../../../state/store/stepping.ts';
import { Definition, namesReached } from '../../shared/Definition.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { keepKeyboard, SymbolButtons } from '../../shared/SymbolButtons.tsx';
import { useScene } from '../../shared/scene.ts';

/** Step by step, and on the blackboard. */
const QUESTIONS: Readonly<Record<Exercise, readonly [string, string]>> = {
  redex: ['Which redex is next? Pick it in the term.', 'Where is the next move? Pick it in the term.'],
  rule: ['Which rule contracts the highlighted redex?', 'Which move or rule rewrites the highlighted part?'],
  term: ['What is the term after one step?', 'What is the term after one move?'],
};

const MAX_DEFINITIONS = 12;

function submitOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

function TermAnswer({ question }: { question: Asked }): ReactNode {
  const input = useRef<HTMLTextAreaElement>(null);
  const insert = (text: string): void => {
    const field = input.current as HTMLTextAreaElement;
    field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
    field.focus();
  };
  return (
    <form
      className="actions"
      onSubmit={(event) => {
        event.preventDefault();
        giveVerdict(markTerm(question, input.current?.value.replace(/\s*\n/g, ' ') ?? ''));
      }}
    >
      <textarea
        ref={input}
        rows={Math.min(4, Math.ceil(question.quoter.nodes.length / 22))}
        enterKeyHint="done"
        onKeyDown={submitOnEnter}
        aria-label="The next term"
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
      />
      <SymbolButtons symbols={['λ', 'α']} insert={insert} />
      <button
        type="button"
        className="quiet"
        onMouseDown={keepKeyboard}
        onClick={() => insert(question.quoter.print('', 2000, { abridges: false }))}
      >
        Copy term
      </button>
      <button type="submit" className="primary" onMouseDown={keepKeyboard}>
        Check
      </button>
    </form>
  );
}

export function ExerciseCard({ exercise, next }: { exercise: Exercise; next: Move }): ReactNode {
  const question = { ...useScene(), next };
  const { verdict, strategy, nodes, definitions } = question;
  const isBlackboard = strategy === 'blackboard';
  const [showsDefinitions, setShowsDefinitions] = useState(false);
  const names = namesReached(nodes, definitions, () => true, MAX_DEFINITIONS);
  const [revealed, setRevealed] = useState<unknown>(null);
  const reveal = (): void => {
    const answer = (exercise === 'term' ? shownTerm : rightAnswer)(question);
    setRevealed(answer);
    giveVerdict(answer);
  };
  const proceed = (): void => {
    step();
    // The button that has the focus is about to go away.
    requestAnimationFrame(() =>
      document.querySelector<HTMLElement>('.card textarea, .card .actions button, .handle')?.focus(),
    );
  };
  const isSolved = verdict?.isRight === true;
  return (
    <div className="card-note">
      <p className="question">
        <strong>
          <Prose text={QUESTIONS[exercise][+isBlackboard]} />
        </strong>
      </p>
      {exercise === 'term' && !isSolved && <TermAnswer question={question} />}
      {exercise === 'rule' && !isSolved && (
        <p className="actions">
          {(isBlackboard ? (Object.keys(MOVE_TEXTS) as CompoundKind[]) : []).map((kind) => (
            <button key={kind} type="button" onClick={() => giveVerdict(markRule(question, kind))}>
              {kind}
            </button>
          ))}
          {ruleNamesFor(definitions).map((rule) => (
            <button key={rule} type="button" onClick={() => giveVerdict(markRule(question, rule))}>
              {ruleLabel(rule)}
            </button>
          ))}
        </p>
      )}
      <p role="status">
        {verdict && verdict !== revealed && (
          <span className={`verdict ${isSolved ? 'right' : 'wrong'}`}>{isSolved ? '✓ Right. ' : '✕ Not quite. '}</span>
        )}
        {verdict && <Prose text={verdict.reason} />}
      </p>
      <p className="actions">
        {isSolved ? (
          // biome-ignore lint/a11y/noAutofocus: it replaces the control that had the focus
          <button key="continue" type="button" className="primary" autoFocus onClick={proceed}>
            Continue
          </button>
        ) : (
          <button type="button" className="link" onClick={reveal}>
            Show answer
          </button>
        )}
        {names.length > 0 && (
          <button
            type="button"
            className="link opens"
            aria-expanded={showsDefinitions}
            onClick={() => setShowsDefinitions(!showsDefinitions)}
          >
            Definitions
          </button>
        )}
      </p>
      {showsDefinitions && names.map((name) => <Definition key={name} name={name} definitions={definitions} />)}
    </div>
  );
}
