// A question about the next step or move, asked again on every line.

import { type ReactNode, use } from 'react';
import { type Move, takesMoves } from '../../../core/reduction/index.ts';
import { giveVerdict, keepText } from '../../../state/store/exercising.ts';
import { step } from '../../../state/store/stepping.ts';
import {
  type CompoundKind,
  MOVE_TEXTS,
  markRule,
  markTerm,
  rightAnswer,
  ruleLabel,
  ruleNamesFor,
  shownTerm,
} from '../../../teaching/index.ts';
import { SheetContext, useScene } from '../../shared/scene.ts';
import { AnswerForm } from './AnswerForm.tsx';
import { Footer, Judged, Prompt, ShowAnswer } from './parts.tsx';

/** Step by step, and on the blackboard. */
const QUESTIONS = {
  redex: ['Which redex is next? Pick it in the term.', 'Where is the next move? Pick it in the term.'],
  rule: ['Which rule contracts the highlighted redex?', 'Which move or rule rewrites the highlighted part?'],
  term: ['What is the term after one step?', 'What is the term after one move?'],
};

function proceed(): void {
  step();
  // The button that has the focus is about to go away.
  const first = (selector: string): HTMLElement | null => document.querySelector(selector);
  requestAnimationFrame(() =>
    (first('.card textarea, .card .actions button, .handle') ?? first('.card .primary') ?? first('.card'))?.focus(),
  );
}

export function LineQuestion({ kind, next }: { kind: keyof typeof QUESTIONS; next: Move }): ReactNode {
  const question = { ...useScene(), next };
  const { verdict, strategy, nodes, definitions, quoter } = question;
  const { key, text: given, onward } = use(SheetContext);
  const { number: line } = question.stage.current;
  const isBlackboard = takesMoves(strategy);
  const isSolved = verdict?.isRight === true;
  const moves = isBlackboard ? (Object.keys(MOVE_TEXTS) as CompoundKind[]) : [];
  const choices = [
    ...moves.map((move) => [move, move] as const),
    ...ruleNamesFor(definitions).map((rule) => [rule, ruleLabel(rule)] as const),
  ];
  return (
    <div className="card-note">
      <Prompt text={QUESTIONS[kind][+isBlackboard]} />
      {kind === 'rule' && <p className="unseen">Highlighted: {quoter.print(next.path, 200)}</p>}
      {kind === 'term' && !isSolved && (
        <AnswerForm
          key={line}
          label="The next term"
          initial={onward ? given.split('\n')[line] : ''}
          onLeave={(text) => onward && keepText(key, text, line)}
          rows={Math.min(4, Math.ceil(nodes.length / 22))}
          symbols={['λ', 'α']}
          helper={{ label: 'Copy term', change: (text) => text + quoter.print('', 2000, { abridges: false }) }}
          onCheck={(text) => giveVerdict(markTerm(question, text), text)}
        />
      )}
      {kind === 'rule' && !isSolved && (
        <p className="actions">
          {choices.map(([name, label]) => (
            <button key={name} type="button" onClick={() => giveVerdict(markRule(question, name), name)}>
              {label}
            </button>
          ))}
        </p>
      )}
      <Judged verdict={verdict} line={line} />
      <Footer nodes={nodes} definitions={definitions}>
        {isSolved ? (
          // biome-ignore lint/a11y/noAutofocus: it replaces the control that had the focus
          <button key="continue" type="button" className="primary" autoFocus onClick={proceed}>
            Continue
          </button>
        ) : (
          <ShowAnswer
            key={line}
            line={line}
            onClick={() =>
              giveVerdict({ ...(kind === 'term' ? shownTerm : rightAnswer)(question), isShown: true }, null)
            }
          />
        )}
      </Footer>
    </div>
  );
}
