// The join of two terms of a history: the fork above them, and the two paths that close on a common reduct.

import { type Join, join, type Route } from '../core/confluence/join.ts';
import { equal } from '../core/syntax/equality.ts';
import type { Task } from '../core/task.ts';
import { append, branchTips } from './history/branches.ts';
import type { Timeline } from './history/timeline.ts';
import {
  forkOf,
  type History,
  movesBetween,
  type Position,
  type RecordedMove,
  redexMove,
  samePosition,
  stepsTo,
  strategyMove,
} from './history/tree.ts';
import type { Slide } from './session.ts';

/** The terms to join: those picked, or else the ends of the current branch and the latest other one. */
export function pairToJoin({ picked, history }: Pick<Slide, 'picked' | 'history'>): readonly Position[] {
  if (picked.length > 0) return picked;
  const tips = branchTips(history);
  const other = tips.findLast((tip) => !samePosition(tip, history.tip));
  return other ? tips.filter((tip) => tip === other || samePosition(tip, history.tip)) : [];
}

export interface JoinDiagram {
  readonly status: Join['status'];
  readonly nearest: boolean;
  /** The user's history with the closing paths added, which gives every term of the diagram a position. */
  readonly history: History;
  readonly fork: Position;
  readonly picked: readonly Position[];
  /** Where each side ends: at the meeting point, at a normal form, or at its picked term. */
  readonly ends: readonly Position[];
  /** Whether the sides end in two different normal forms. */
  readonly endsApart: boolean;
}

const movesOf = (route: Route): RecordedMove[] =>
  'strategy' in route ? (route.count > 0 ? [strategyMove(route.strategy, route.count)] : []) : route.map(redexMove);

export function* joinDiagram(history: History, timeline: Timeline, picked: readonly Position[]): Task<JoinDiagram> {
  const fork = forkOf(history, picked[0], picked[1]);
  const found = yield* join(
    [yield* timeline.termAt(history, picked[0]), yield* timeline.termAt(history, picked[1])],
    timeline.whatIf,
  );
  let closing = found.routes?.map(movesOf) ?? [[], []];
  let { status } = found;

  // Where one term was reached from the other, the user's own steps join them if the search has nothing as good.
  const earlier = picked.findIndex((position) => samePosition(position, fork));
  if (earlier >= 0 && !(found.status === 'joined' && found.nearest)) {
    closing = picked.map((position) => movesBetween(history, position, picked[1 - earlier]));
    status = 'joined';
  }

  let extended = history;
  const ends = picked.map((cursor, side) => {
    extended = closing[side].reduce(append, { ...extended, cursor });
    return extended.cursor;
  });
  const endsApart =
    status !== 'joined' &&
    found.routes !== null &&
    !equal(yield* timeline.termAt(extended, ends[0]), yield* timeline.termAt(extended, ends[1]));
  return {
    status,
    nearest: found.status === 'joined' && found.nearest,
    history: extended,
    fork,
    picked,
    ends,
    endsApart,
  };
}

/** The steps from the picked term of one side down to its end. */
export const closingLength = ({ history, picked, ends }: JoinDiagram, side: number): number =>
  stepsTo(history, ends[side]) - stepsTo(history, picked[side]);
