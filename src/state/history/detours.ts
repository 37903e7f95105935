// The lines that were reached by another redex than the strategy's.

import { sameMove } from '../../core/reduction/index.ts';
import type { Task } from '../../core/support/index.ts';
import { moveTo } from './branches.ts';
import { record } from './record.ts';
import type { Timeline } from './timeline.ts';
import {
  type History,
  lineTo,
  type Position,
  previous,
  type RecordedMove,
  type StrategyMove,
  smallestOf,
} from './tree.ts';

/** Only the latest are offered for comparing, and kept in sight on a long board. */
const MAX_DETOURS = 5;

const known = new WeakMap<RecordedMove, { run: string; timeline: Timeline; isDetour: boolean }>();

/** From the start to the cursor. */
export function* detoursIn(history: History, timeline: Timeline, run: StrategyMove): Task<Position[]> {
  const chosen = lineTo(history, history.cursor)
    .flatMap(({ segment }) => history.segments.get(segment) ?? [])
    .filter(({ move }) => move.kind === 'redex' || (move.kind === 'strategy' && move.within !== '' && !move.skipped));
  const detours: Position[] = [];
  for (const { id, parent, move } of chosen.slice(-MAX_DETOURS)) {
    const position = { segment: id, step: 1 };
    let verdict = known.get(move);
    if (verdict?.timeline !== timeline || verdict.run !== JSON.stringify(run)) {
      const usual = yield* timeline.firstMove(yield* timeline.termAt(history, parent), smallestOf(run));
      const isDetour = usual !== null && !sameMove(usual, yield* timeline.moveInto(history, position));
      verdict = { timeline, run: JSON.stringify(run), isDetour };
      known.set(move, verdict);
    }
    if (verdict.isDetour) detours.push(position);
  }
  return detours;
}

/** The history with the strategy's move beside a detour, and the ends of both: the strategy's first. */
export function* besideDetour(
  history: History,
  timeline: Timeline,
  run: StrategyMove,
  detour: Position,
): Task<{ history: History; pair: Position[] }> {
  const forked = yield* record(moveTo(history, previous(history, detour) as Position), timeline, smallestOf(run));
  return { history: { ...forked, cursor: history.cursor, tip: history.tip }, pair: [forked.cursor, detour] };
}
