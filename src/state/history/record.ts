// Making a move at the cursor. Where the history already has those steps, they are followed and not repeated.

import { type Move, oneStep, sameMove } from '../../core/reduction/index.ts';
import type { Task } from '../../core/support/index.ts';
import { append, moveTo, withSegment } from './branches.ts';
import type { Timeline } from './timeline.ts';
import {
  type History,
  type Position,
  type RecordedMove,
  type Segment,
  type StrategyMove,
  sameWay,
  startingAt,
  successors,
} from './tree.ts';

/** Comparing a run with steps that were taken another way costs a search each, so only its first steps are compared. */
const MAX_COMPARED = 64;

function* successorBy(history: History, timeline: Timeline, move: Move | null): Task<Position | null> {
  for (const next of successors(history, history.cursor)) {
    if (sameMove(yield* timeline.moveInto(history, next), move)) return next;
  }
  return null;
}

function* recordRun(start: History, timeline: Timeline, run: StrategyMove): Task<History> {
  const sameRun = (segment: Segment | undefined): StrategyMove | null =>
    segment && sameWay(segment.move, run) ? segment.move : null;
  let [history, left] = [start, run.count];
  for (let compared = 0; left > 0; compared++) {
    const onward = successors(history, history.cursor);
    const along = onward.find(({ segment }) => sameRun(history.segments.get(segment)));
    if (along) {
      const { count } = sameRun(history.segments.get(along.segment)) as StrategyMove;
      const taken = Math.min(left, count - along.step + 1);
      [history, left] = [moveTo(history, { segment: along.segment, step: along.step + taken - 1 }), left - taken];
      continue;
    }
    if (onward.length === 0 || (run.within !== '' && run.skipped) || compared >= MAX_COMPARED) break;
    const move = yield* timeline.firstMove(yield* timeline.termAt(history, history.cursor), run);
    const twin = yield* successorBy(history, timeline, move);
    if (twin === null) break;
    [history, left] = [moveTo(history, twin), left - 1];
  }
  if (left === 0) return history;
  const last = history.segments.get(history.cursor.segment);
  const lastRun = sameRun(last);
  // Lengthening a run that others fork from at its end would make the new steps the oldest branch.
  const canExtend =
    last && lastRun && !lastRun.skipped && !run.skipped && startingAt(history, history.cursor).length === 0;
  return canExtend
    ? withSegment(history, { ...last, move: { ...lastRun, count: lastRun.count + left } })
    : append(history, { ...run, count: left });
}

export function* record(history: History, timeline: Timeline, move: RecordedMove): Task<History> {
  if (move.kind === 'strategy') return yield* recordRun(history, timeline, move);
  if (move.kind === 'redex') {
    const twin = yield* successorBy(history, timeline, oneStep(move.redex));
    return twin ? moveTo(history, twin) : append(history, move);
  }
  const twin = startingAt(history, history.cursor).find(
    (segment) => JSON.stringify(segment.move) === JSON.stringify(move),
  );
  return twin ? moveTo(history, { segment: twin.id, step: 1 }) : append(history, move);
}
