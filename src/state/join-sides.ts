// The two sides of a join, term by term, with the copies that each has of the two redexes at the fork.

import { copiesAfter } from '../core/confluence/index.ts';
import { clauseOf, hasRedex, type Move, sameMove } from '../core/reduction/index.ts';
import type { Task } from '../core/support/index.ts';
import { subtermAt, type Term } from '../core/syntax/index.ts';
import type { Timeline } from './history/timeline.ts';
import { type Position, positionAfter, type StrategyMove, stepsTo } from './history/tree.ts';
import { type JoinDiagram, MAX_COPIES } from './join-diagram.ts';

export interface Stop {
  readonly term: Term;
  readonly position: Position;
  readonly role: 'fork' | 'picked' | 'meeting' | 'passed';
  readonly isFinal: boolean;
  /** The copies of the left side's first move, and those of the right side's. */
  readonly copies: readonly (readonly Move[])[];
}

export interface Leg {
  readonly from: Stop;
  readonly to: Stop;
  /** 0 on the left, 1 on the right. */
  readonly side: number;
  /** Null for a parallel step, or for several lines as one. */
  readonly move: Move | null;
  /** The side whose first move it takes, or takes a copy of. */
  readonly takes: number | null;
  /** Part of the paths that close the diamond, and not of the user's own. */
  readonly isClosing: boolean;
  /** For several lines as one: the stretch to unfold, and its single steps. */
  readonly fold: { readonly stretch: string; readonly steps: number } | null;
}

export interface Sides {
  readonly diagram: JoinDiagram;
  readonly top: Stop;
  readonly bottom: Stop | null;
  /** Of each side, from the top down. */
  readonly legs: readonly (readonly Leg[])[];
  /** The side that starts with the strategy's move, if one does. */
  readonly byStrategy: number | null;
  /** The other side, if the user has taken it. */
  readonly byUser: number | null;
}

/** A stretch of up to this many lines is drawn whole. */
const SHORT = 3;
export const UNFOLD_STEPS = 8;
/** Copies are followed through a fold of up to this many lines. */
const MAX_FOLLOWED = 200;

const NO_COPIES: Stop['copies'] = [[], []];

/** `unfolded` holds how many more lines of each stretch are drawn. */
export function* sidesOf(
  diagram: JoinDiagram,
  timeline: Timeline,
  run: StrategyMove,
  unfolded: ReadonlyMap<string, number>,
  isChosen: boolean,
): Task<Sides> {
  const { history, fork, picked, ends, status, opening } = diagram;
  const { whatIf } = timeline;
  function* stopAt(position: Position, role: Stop['role'], followed: Stop['copies']): Task<Stop> {
    const term = yield* timeline.termAt(history, position);
    // An overlapping step can leave the node of a redex that is none any more.
    const isLeft = (move: Move): boolean =>
      move.kind !== 'step' || clauseOf(move.rule, subtermAt(term, move.path), whatIf) !== undefined;
    return {
      term,
      position,
      role,
      isFinal: !hasRedex(term, whatIf),
      copies: followed.map((moves) => moves.filter(isLeft)),
    };
  }
  function* follow({ copies }: Stop, end: Position, first: number, last: number): Task<Stop['copies']> {
    let followed = last - first > MAX_FOLLOWED ? NO_COPIES : copies;
    for (let line = first; line < last && followed.some(({ length }) => length > 0); line++) {
      const term = yield* timeline.termAt(history, positionAfter(history, end, line));
      const move = yield* timeline.moveInto(history, positionAfter(history, end, line + 1));
      followed = move
        ? followed.map((moves) => copiesAfter(term, move, moves, whatIf, MAX_COPIES).slice(0, MAX_COPIES))
        : NO_COPIES;
    }
    return followed;
  }

  const top = yield* stopAt(fork, 'fork', opening?.moves.map((move) => [move]) ?? NO_COPIES);
  let bottom: Stop | null = null;
  const legs: Leg[][] = [[], []];
  for (const [side, end] of ends.entries()) {
    const endLine = stepsTo(history, end);
    const pickedLine = Math.min(stepsTo(history, picked[side]), endLine);
    let [from, fromLine] = [top, stepsTo(history, fork)];
    for (const [stretch, last] of [
      [`${side} own`, pickedLine],
      [`${side} closing`, endLine],
    ] as const) {
      // The first line of a side is what the diamond is about.
      const drawnUpTo =
        last - fromLine <= SHORT ? last : fromLine + (unfolded.get(stretch) ?? 0) + +(from === top && opening !== null);
      while (fromLine < last) {
        const line = fromLine < drawnUpTo ? fromLine + 1 : last;
        const position = positionAfter(history, end, line);
        const meets = line === endLine && (status === 'joined' || status === 'met');
        const role = meets ? 'meeting' : line === pickedLine ? 'picked' : 'passed';
        const to: Stop = (meets && bottom) || (yield* stopAt(position, role, yield* follow(from, end, fromLine, line)));
        if (meets) bottom = to;
        const move = line > fromLine + 1 ? null : yield* timeline.moveInto(history, position);
        const takes = from.copies.findIndex((moves) => moves.some((copy) => sameMove(copy, move)));
        const before = yield* timeline.singleStepsTo(history, positionAfter(history, end, fromLine));
        const fold =
          line > fromLine + 1 ? { stretch, steps: (yield* timeline.singleStepsTo(history, position)) - before } : null;
        legs[side].push({ from, to, side, move, takes: takes < 0 ? null : takes, isClosing: line > pickedLine, fold });
        [from, fromLine] = [to, line];
      }
    }
  }
  const usual = yield* timeline.firstMove(top.term, run);
  const byStrategy = opening?.moves.findIndex((move) => sameMove(move, usual)) ?? -1;
  return {
    diagram,
    top,
    bottom,
    legs,
    byStrategy: byStrategy < 0 ? null : byStrategy,
    byUser: byStrategy < 0 || !isChosen ? null : 1 - byStrategy,
  };
}
