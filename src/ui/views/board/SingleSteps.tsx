// A move or a parallel step, opened into its single steps, or a line of `textbook` into its moves.

import { type ReactNode, useCallback, useState } from 'react';
import { MAX_MARKS, type Marks } from '../../../core/confluence/index.ts';
import { type Move, oneStep } from '../../../core/reduction/index.ts';
import { formatCount } from '../../../core/support/index.ts';
import { openLine, openUp } from '../../../state/history/open-up.ts';
import { type Position, redexMove, strategyMove } from '../../../state/history/tree.ts';
import { follow } from '../../../state/store/stepping.ts';
import { moveArrow, moveLabel } from '../../../teaching/index.ts';
import { useScene } from '../../shared/scene.ts';
import { useTask } from '../../shared/use-task.ts';
import { ArrowText } from './Gutter.tsx';
import { LineText } from './LineText.tsx';

const AT_A_TIME = 50;
/** Each step keeps its own copy of the way down to its redex. */
const MAX_NODES_KEPT = 1_000_000;

export function SingleSteps({ from, what }: { from: Position; what: Move | Marks | 'all' }): ReactNode {
  const { stage, slide, definitions, exercise } = useScene();
  const { timeline } = stage;
  const move = what !== 'all' && 'kind' in what ? what : null;
  const batch = Math.max(1, Math.min(AT_A_TIME, Math.floor(MAX_NODES_KEPT / ((move?.path.length ?? 0) + 1))));
  const [most, setMost] = useState(batch);
  // The way to a position never changes, so later steps need not open it again.
  const [history] = useState(slide.history);
  const isLine = Boolean(move?.quiet?.length);
  const open = useCallback(
    function* () {
      const [term, { whatIf }] = [yield* timeline.termAt(history, from), timeline];
      const steps = isLine ? null : yield* openUp(term, what, whatIf, most + 1);
      const parts = isLine
        ? yield* openLine(term, what as Move, whatIf, most + 1)
        : steps?.map((step) => ({ move: oneStep(step), result: step.result }));
      return { parts: parts ?? null };
    },
    [timeline, history, from, what, most, isLine],
  );
  const steps = useTask(open).value?.parts;
  if (steps === null)
    return <p className="single-steps muted">It has more than {MAX_MARKS} single steps, too many to list.</p>;
  const goTo = (count: number): void =>
    follow(
      from,
      isLine
        ? [strategyMove('blackboard', count, '', false, stage.run.pace)]
        : move
          ? [strategyMove('value', count, move.path)]
          : (steps ?? []).slice(0, count).map((it) => redexMove(it.move)),
    );
  return (
    <ol className="single-steps" aria-label="Single steps">
      {steps?.slice(0, most).map(({ move: part, result }, at) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the number of a step is its identity
        <li key={at} className="line">
          <span className="line-arrow">
            <ArrowText arrow={moveArrow(part)} label={moveLabel(part)} />
          </span>
          <button type="button" className="line-text" disabled={exercise !== null} onClick={() => goTo(at + 1)}>
            <LineText term={result} taken={steps[at + 1]?.move.path ?? null} isWhole definitions={definitions} />
          </button>
        </li>
      ))}
      {steps && steps.length > most && (
        <li>
          <button type="button" className="link" onClick={() => setMost(most + batch)}>
            {move && !isLine ? `${formatCount(move.steps - most)} more` : 'More'}
          </button>
        </li>
      )}
    </ol>
  );
}
