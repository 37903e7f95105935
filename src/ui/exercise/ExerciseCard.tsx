// The question about the next step, the student's answer, and the verdict.

import { type ReactNode, useRef, useState } from 'react';
import { ruleLabel, STRATEGY_TEXTS } from '../../core/explaining/rule-texts.ts';
import { RULE_NAMES } from '../../core/reduction/rules.ts';
import type { Redex } from '../../core/reduction/step.ts';
import { markRule, markTerm, type Question, rightAnswer } from '../../state/exercise.ts';
import type { Exercise } from '../../state/session.ts';
import { giveVerdict } from '../../state/store/exercising.ts';
import { step } from '../../state/store/stepping.ts';
import { Prose } from '../shared/Prose.tsx';
import { SymbolButtons } from '../shared/SymbolButtons.tsx';
import { useScene } from '../shared/scene.ts';
import { useApp } from '../shared/use-app.ts';

const QUESTIONS: Readonly<Record<Exercise, string>> = {
  redex: 'Which redex is next? Pick it in the term.',
  rule: 'Which rule contracts the highlighted redex?',
  term: 'What is the term after one step?',
};

function TermAnswer({ question }: { question: Question }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const insert = (text: string): void => {
    const field = input.current as HTMLInputElement;
    field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
    field.focus();
  };
  return (
    <form
      className="actions"
      onSubmit={(event) => {
        event.preventDefault();
        giveVerdict(markTerm(question, input.current?.value ?? ''));
      }}
    >
      <input
        ref={input}
        aria-label="The next term"
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
      />
      <SymbolButtons symbols={['λ', 'α']} insert={insert} />
      <button type="button" className="quiet" onClick={() => insert(question.quoter.print('', 2000))}>
        Copy term
      </button>
      <button type="submit" className="primary">
        Check
      </button>
    </form>
  );
}

export function ExerciseCard({ exercise, next }: { exercise: Exercise; next: Redex }): ReactNode {
  const question = { ...useScene(), next };
  const verdict = useApp((state) => state.verdict);
  const [revealed, setRevealed] = useState<unknown>(null);
  const reveal = (): void => {
    const answer = rightAnswer(question);
    setRevealed(answer);
    giveVerdict(answer);
  };
  const proceed = (): void => {
    step();
    // The button that has the focus is about to go away.
    requestAnimationFrame(() =>
      document.querySelector<HTMLElement>('.card input, .card .actions button, .handle')?.focus(),
    );
  };
  const isSolved = verdict?.isRight === true;
  return (
    <div className="card-note">
      <p className="question">
        <strong>{QUESTIONS[exercise]}</strong> <span className="muted">{STRATEGY_TEXTS[question.strategy].label}</span>
        {!isSolved && (
          <button type="button" className="quiet" onClick={reveal}>
            Show answer
          </button>
        )}
      </p>
      {exercise === 'term' && !isSolved && <TermAnswer question={question} />}
      {exercise === 'rule' && !isSolved && (
        <p className="actions">
          {RULE_NAMES.map((rule) => (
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
      {isSolved && (
        <p className="actions">
          {/* biome-ignore lint/a11y/noAutofocus: it replaces the control that had the focus */}
          <button type="button" className="primary" autoFocus onClick={proceed}>
            Continue
          </button>
        </p>
      )}
    </div>
  );
}
