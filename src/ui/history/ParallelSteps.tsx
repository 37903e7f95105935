// A parallel step, which opens into its single steps.

import { type ReactNode, useCallback, useState } from 'react';
import type { Marks } from '../../core/confluence/parallel.ts';
import { MAX_MARKS } from '../../core/confluence/triangle.ts';
import { ruleLabel } from '../../core/explaining/rule-texts.ts';
import { counted } from '../../core/limits.ts';
import { printBrief } from '../../core/printing/print.ts';
import type { Definitions } from '../../core/reading/elaborate.ts';
import type { Task } from '../../core/task.ts';
import { type Position, previous, redexMove } from '../../state/history/tree.ts';
import { openParallel } from '../../state/history/visits.ts';
import { follow } from '../../state/store/stepping.ts';
import { useTask } from '../shared/use-task.ts';
import type { Listing } from './entries.ts';

interface Props {
  listing: Listing;
  position: Position;
  marks: Marks | 'all';
  definitions: Definitions;
}

export function ParallelSteps({ listing: { history, timeline }, position, marks, definitions }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const from = previous(history, position) as Position;
  const open = useCallback(
    function* (): Task<{
      steps: { move: ReturnType<typeof redexMove>; key: string; rule: string; text: string }[] | null;
    }> {
      const steps = yield* openParallel(yield* timeline.termAt(history, from), marks, timeline.whatIf);
      return {
        steps:
          steps?.map((step) => ({
            move: redexMove(step),
            key: step.path,
            rule: ruleLabel(step.rule),
            text: printBrief(step.result, { definitions }, 50),
          })) ?? null,
      };
    },
    [history, timeline, from, marks, definitions],
  );
  const { value } = useTask(isOpen ? open : null);
  const steps = value?.steps;
  return (
    <div className="parallel-steps">
      <button type="button" className="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {isOpen ? '▾' : '▸'}{' '}
        {marks === 'all' ? 'complete development' : `${counted(marks.length, 'redex', 'redexes')} at once`}
      </button>
      {isOpen && steps === null && (
        <p className="muted">It has more than {MAX_MARKS} single steps, too many to list.</p>
      )}
      {isOpen &&
        steps?.map(({ key, rule, text }, at) => (
          <button
            key={key}
            type="button"
            className="entry"
            onClick={() =>
              follow(
                from,
                steps.slice(0, at + 1).map(({ move }) => move),
              )
            }
          >
            <span className="rule">{rule}</span>
            <code>{text}</code>
          </button>
        ))}
    </div>
  );
}
