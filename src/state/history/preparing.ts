// Between a history and the settings that prepare it in the text.

import type { Marks } from '../../core/confluence/index.ts';
import { type Branch, OUTSET, type Place, type Prepared, type PreparedMove } from '../../text/index.ts';
import { append, branchTips, moveTo } from './branches.ts';
import {
  EMPTY_HISTORY,
  forkOf,
  type History,
  leadsTo,
  movesBetween,
  type Position,
  positionAfter,
  type RecordedMove,
  START,
  samePosition,
  stepsTo,
  strategyMove,
} from './tree.ts';

/** The part of a slide that `Prepared` describes. */
export interface Rehearsed {
  readonly history: History;
  /** The terms picked for the join, at most two. With fewer, the ends of two branches are joined. */
  readonly picked: readonly Position[];
  /** The redexes marked for a parallel step, in the term at `marksAt`. They wait there while the user steps on. */
  readonly marks: Marks;
  readonly marksAt: Position;
}

function recorded(move: PreparedMove): RecordedMove[] {
  if (move.kind === 'written') return Array.from({ length: move.count }, (_, index) => ({ kind: 'written', index }));
  return [
    move.kind === 'run'
      ? strategyMove(move.strategy, move.count, move.within, move.skipped, { over: move.over, into: move.into })
      : move,
  ];
}

export function rehearsed({ branches, at, join, marks, marksAt }: Prepared): Rehearsed {
  let history = EMPTY_HISTORY;
  const tips: Position[] = [];
  const positionOf = ({ branch, line }: Place): Position => positionAfter(history, tips[branch] ?? START, line);
  for (const { from, moves } of branches) {
    history = moves.flatMap(recorded).reduce(append, { ...history, cursor: positionOf(from) });
    tips.push(history.tip);
  }
  return {
    history: moveTo({ ...history, tip: tips[at.branch] ?? START }, positionOf(at)),
    picked: join.map(positionOf),
    marks,
    marksAt: positionOf(marksAt),
  };
}

function described(moves: readonly RecordedMove[]): PreparedMove[] {
  const count = moves.filter(({ kind }) => kind === 'written').length;
  const others = moves.flatMap((move): PreparedMove | [] => {
    if (move.kind !== 'strategy') return move.kind === 'written' ? [] : move;
    const { strategy, count: lines, within, skipped, pace } = move;
    return { kind: 'run', strategy, count: lines, within, skipped, ...pace };
  });
  return count > 0 ? [{ kind: 'written', count }, ...others] : others;
}

export function preparedFrom({ history, picked, marks, marksAt }: Rehearsed): Prepared {
  const tips = branchTips(history);
  const placeOf = (position: Position): Place =>
    position.step === 0
      ? OUTSET
      : { branch: tips.findIndex((tip) => leadsTo(history, position, tip)), line: stepsTo(history, position) };
  const branches = tips.map((tip, at): Branch => {
    const forks = tips.slice(0, at).map((earlier) => forkOf(history, earlier, tip));
    const fork = forks.reduce((a, b) => (stepsTo(history, b) > stepsTo(history, a) ? b : a), START);
    return { from: placeOf(fork), moves: described(movesBetween(history, fork, tip)) };
  });
  const current = tips.findIndex((tip) => samePosition(tip, history.tip));
  const at = current < 0 ? placeOf(history.cursor) : { branch: current, line: stepsTo(history, history.cursor) };
  return { branches, at, join: picked.map(placeOf), marks, marksAt: marks.length > 0 ? placeOf(marksAt) : OUTSET };
}
