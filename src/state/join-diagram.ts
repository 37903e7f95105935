// The join of two terms of a history: the fork above them, and the two paths that close on a common reduct.

import { caseOfFork, copiesAfter, type Fork, type Join, join, type Route } from '../core/confluence/index.ts';
import { type Move, sameMove, takesMoves } from '../core/reduction/index.ts';
import type { Task } from '../core/support/index.ts';
import { equal, type Term, TermMap } from '../core/syntax/index.ts';
import { append } from './history/branches.ts';
import { succeeds, type Timeline } from './history/timeline.ts';
import {
  forkOf,
  type History,
  type Position,
  positionAfter,
  type RecordedMove,
  redexMove,
  type StrategyMove,
  samePosition,
  stepsTo,
  strategyMove,
} from './history/tree.ts';

export interface JoinDiagram {
  /** `one-path`: one term was reached from the other. `met`: the user's own paths have a term in common. */
  readonly status: Join['status'] | 'one-path' | 'met';
  readonly nearest: boolean;
  /** Whether the closing paths are moves of the blackboard. */
  readonly byMoves: boolean;
  /** The user's history with the closing paths added, which gives every term of the diagram a position. */
  readonly history: History;
  readonly fork: Position;
  readonly picked: readonly Position[];
  /** Where each side ends: at the meeting point, at a normal form, or at its picked term. */
  readonly ends: readonly Position[];
  /** The first move of each side, and how the two lie. Null where a side starts with several steps at once. */
  readonly opening: { readonly moves: readonly [Move, Move]; readonly fork: Fork } | null;
  /** Whether each side is one move, and closes by the copies of the other's. */
  readonly byCopies: boolean;
  /** Whether the sides end in two different normal forms. */
  readonly endsApart: boolean;
}

/** So many lines of each side are compared with the other. */
const MAX_COMPARED = 200;
const MAX_NODES_COMPARED = 2_000_000;

const movesOf = (route: Route): RecordedMove[] =>
  'strategy' in route ? (route.count > 0 ? [strategyMove(route.strategy, route.count)] : []) : route.map(redexMove);

/** The places in two lists at which they first have the same term. */
function firstCommon([left, right]: readonly (readonly Term[])[]): [number, number] | null {
  const places = new TermMap<number>();
  for (const [at, term] of right.entries()) if (places.get(term) === undefined) places.add(term, at);
  let best: [number, number] | null = null;
  for (const [at, term] of left.entries()) {
    const other = places.get(term);
    if (other !== undefined && (best === null || at + other < best[0] + best[1])) best = [at, other];
  }
  return best;
}

/** Where the paths from the fork to `ends` first share a term. */
function* firstMeeting(
  history: History,
  timeline: Timeline,
  fork: Position,
  ends: readonly Position[],
): Task<Position[] | null> {
  const first = stepsTo(history, fork) + 1;
  const sides: Term[][] = [[], []];
  for (const [side, terms] of sides.entries()) {
    const last = Math.min(stepsTo(history, ends[side]), first + MAX_COMPARED);
    for (let [line, nodes] = [first, 0]; line <= last && nodes < MAX_NODES_COMPARED; line++) {
      terms.push(yield* timeline.termAt(history, positionAfter(history, ends[side], line)));
      nodes += terms[terms.length - 1].size;
    }
  }
  return firstCommon(sides)?.map((at, side) => positionAfter(history, ends[side], first + at)) ?? null;
}

/** How many moves of the blackboard take each term to one that both reach. */
function* meetingByMoves(terms: readonly Term[], timeline: Timeline, run: StrategyMove): Task<number[] | null> {
  const sides = terms.map((term) => [term]);
  for (const reached of sides) {
    const walker = timeline.walkerFrom(reached[0], run);
    const onMove = (): boolean => reached[reached.push(walker.term()) - 1].size * reached.length > MAX_NODES_COMPARED;
    yield* walker.walk(MAX_COMPARED, { onMove });
  }
  return firstCommon(sides);
}

/** More copies than this make no picture. */
export const MAX_COPIES = 40;

function* openingOf(
  history: History,
  timeline: Timeline,
  fork: Position,
  picked: readonly Position[],
): Task<JoinDiagram['opening']> {
  const moves: (Move | null)[] = [];
  for (const end of picked)
    moves.push(yield* timeline.moveInto(history, positionAfter(history, end, stepsTo(history, fork) + 1)));
  const [left, right] = moves;
  if (!left || !right || sameMove(left, right) || left.quiet?.length || right.quiet?.length) return null;
  return {
    moves: [left, right],
    fork: caseOfFork(yield* timeline.termAt(history, fork), [left, right], timeline.whatIf, MAX_COPIES + 1),
  };
}

type Closed = Pick<JoinDiagram, 'history' | 'ends'>;

function extendedBy(history: History, picked: readonly Position[], closing: readonly RecordedMove[][]): Closed {
  let extended = history;
  const ends = picked.map((cursor, side) => {
    extended = closing[side].reduce(append, { ...extended, cursor });
    return extended.cursor;
  });
  return { history: extended, ends };
}

function* endAlike({ history, ends }: Closed, timeline: Timeline): Task<boolean> {
  return equal(yield* timeline.termAt(history, ends[0]), yield* timeline.termAt(history, ends[1]));
}

/** Each side takes the copies of the other's move. Null where that does not make them meet, as can happen under `any-beta`. */
function* closedByCopies(
  { history, fork, picked, opening }: Omit<JoinDiagram, 'status'>,
  timeline: Timeline,
  run: StrategyMove,
): Task<Closed | null> {
  if (
    !opening ||
    opening.fork.kind === 'overlap' ||
    picked.some((it) => stepsTo(history, it) !== stepsTo(history, fork) + 1)
  )
    return null;
  const term = yield* timeline.termAt(history, fork);
  const copies = opening.moves.map((move, side) =>
    copiesAfter(term, move, [opening.moves[1 - side]], timeline.whatIf, MAX_COPIES + 1),
  );
  if (copies.some(({ length }) => length > MAX_COPIES)) return null;
  const recorded = (move: Move): RecordedMove =>
    move.kind === 'step' ? redexMove(move) : strategyMove('blackboard', 1, move.path, false, run.pace);
  const closed = extendedBy(
    history,
    picked,
    copies.map((moves) => moves.map(recorded)),
  );
  return (yield* succeeds(endAlike(closed, timeline))) ? closed : null;
}

/** `run` is the strategy in use. On the blackboard the sides close by its moves, where they can. */
export function* joinDiagram(
  history: History,
  timeline: Timeline,
  picked: readonly Position[],
  run: StrategyMove,
): Task<JoinDiagram> {
  const fork = forkOf(history, picked[0], picked[1]);
  const plain = {
    history,
    fork,
    picked,
    ends: picked,
    nearest: false,
    byMoves: false,
    byCopies: false,
    endsApart: false,
  };
  if (picked.some((position) => samePosition(position, fork))) return { ...plain, opening: null, status: 'one-path' };

  const own = { ...plain, opening: yield* openingOf(history, timeline, fork, picked) };
  const met = yield* firstMeeting(history, timeline, fork, picked);
  if (met) return { ...own, status: 'met', ends: met };
  const closed = yield* closedByCopies(own, timeline, run);
  if (closed)
    return {
      ...own,
      ...closed,
      status: 'joined',
      byCopies: true,
      byMoves: own.opening?.moves.some(({ kind }) => kind !== 'step') === true,
    };

  const terms = [yield* timeline.termAt(history, picked[0]), yield* timeline.termAt(history, picked[1])] as const;
  const counts = takesMoves(run.strategy) ? yield* meetingByMoves(terms, timeline, run) : null;
  const found = counts ? null : yield* join(terms, timeline.whatIf);
  const closing = counts?.map((count) => (count > 0 ? [{ ...run, count }] : [])) ??
    found?.routes?.map(movesOf) ?? [[], []];
  const { history: extended, ends } = extendedBy(history, picked, closing);
  if (found && found.status !== 'joined') {
    const endsApart = found.routes !== null && !(yield* endAlike({ history: extended, ends }, timeline));
    return { ...own, status: found.status, history: extended, ends, endsApart };
  }
  // A side that closes through the terms of the other has met it at the first of those.
  const earliest = (yield* firstMeeting(extended, timeline, fork, ends)) ?? ends;
  const isFound = earliest.every((position, side) => samePosition(position, ends[side]));
  return {
    ...own,
    status: 'joined',
    nearest: isFound && found?.nearest === true,
    byMoves: counts !== null,
    history: extended,
    ends: earliest,
  };
}

/** The lines from the picked term of one side down to its end. Below zero, the user has gone past the meeting point. */
export const closingLength = ({ history, picked, ends }: JoinDiagram, side: number): number =>
  stepsTo(history, ends[side]) - stepsTo(history, picked[side]);
