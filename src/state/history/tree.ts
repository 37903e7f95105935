// The history of one term, as plain data: a tree of moves. A run of a strategy is one move, however long.

import type { Marks } from '../../core/confluence/index.ts';
import { type Redex, type Strategy, takesMoves } from '../../core/reduction/index.ts';
import type { Path } from '../../core/syntax/index.ts';
import { type Pace, samePace, USUAL_PACE } from '../pace.ts';

export interface StrategyMove {
  readonly kind: 'strategy';
  readonly strategy: Strategy;
  /** Of lines: steps, or moves of `blackboard`. */
  readonly count: number;
  readonly pace: Pace;
  /** The subterm that the strategy works on; '' for the whole term. */
  readonly within: Path;
  /** Taken to get past dull steps, and so shown folded. */
  readonly skipped: boolean;
}

export type RecordedMove =
  | StrategyMove
  | { readonly kind: 'redex'; readonly redex: Redex }
  /** `all` is the complete development. */
  | { readonly kind: 'parallel'; readonly marks: Marks | 'all' }
  /** To a line of the term's written reduction, counted from 0. */
  | { readonly kind: 'written'; readonly index: number };

/** After `step` lines of a segment, from 1. */
export interface Position {
  readonly segment: number;
  readonly step: number;
}

export interface Segment {
  readonly id: number;
  /** May lie in the middle of a run: a fork does not split it. */
  readonly parent: Position;
  readonly move: RecordedMove;
}

export interface History {
  /** In order of creation, so parents come first. */
  readonly segments: ReadonlyMap<number, Segment>;
  readonly cursor: Position;
  /** The end of the branch that the user is on. */
  readonly tip: Position;
}

export const START: Position = { segment: -1, step: 0 };
export const EMPTY_HISTORY: History = { segments: new Map(), cursor: START, tip: START };

export const strategyMove = (
  strategy: Strategy,
  count: number,
  within = '',
  skipped = false,
  pace = USUAL_PACE,
): StrategyMove => ({
  kind: 'strategy',
  strategy,
  count,
  within,
  skipped,
  pace: takesMoves(strategy) ? pace : USUAL_PACE,
});

/** Whether the second takes the same moves as the first would, from the same term. */
export const sameWay = (a: RecordedMove | undefined, b: StrategyMove): a is StrategyMove =>
  a?.kind === 'strategy' && a.strategy === b.strategy && a.within === b.within && samePace(a.pace, b.pace);

/** Keeps only the rule and position of what may be a step or an edge. */
export const redexMove = ({ rule, path }: Redex): RecordedMove => ({ kind: 'redex', redex: { rule, path } });

export const lengthOf = (move: RecordedMove): number => (move.kind === 'strategy' ? move.count : 1);
export const samePosition = (a: Position, b: Position): boolean => a.segment === b.segment && a.step === b.step;
export const keyOf = ({ segment, step }: Position): string => `${segment}:${step}`;
export const endOf = ({ id, move }: Segment): Position => ({ segment: id, step: lengthOf(move) });

export const contains = ({ segments }: History, { segment, step }: Position): boolean => {
  const found = segments.get(segment);
  return found ? step >= 1 && step <= lengthOf(found.move) : segment === START.segment && step === START.step;
};

export function previous({ segments }: History, { segment, step }: Position): Position | null {
  return step > 1 ? { segment, step: step - 1 } : (segments.get(segment)?.parent ?? null);
}

const forkIndexes = new WeakMap<History['segments'], Map<string, Segment[]>>();

/** The segments that start at a position. */
export function startingAt({ segments }: History, position: Position): readonly Segment[] {
  let index = forkIndexes.get(segments);
  if (index === undefined) {
    index = new Map();
    for (const segment of segments.values()) {
      const siblings = index.get(keyOf(segment.parent));
      if (siblings) siblings.push(segment);
      else index.set(keyOf(segment.parent), [segment]);
    }
    forkIndexes.set(segments, index);
  }
  return index.get(keyOf(position)) ?? [];
}

/** The positions one step on, oldest first. */
export function successors(history: History, position: Position): Position[] {
  const onward = { segment: position.segment, step: position.step + 1 };
  const forks = startingAt(history, position).map(({ id }) => ({ segment: id, step: 1 }));
  return contains(history, onward) ? [onward, ...forks] : forks;
}

/** The way from the start to a position: the last position in each segment that it passes. */
export function lineTo({ segments }: History, position: Position): Position[] {
  const line: Position[] = [];
  for (let at = position; at.step > 0; at = (segments.get(at.segment) as Segment).parent) line.push(at);
  return line.reverse();
}

export const stepsTo = (history: History, position: Position): number =>
  lineTo(history, position).reduce((sum, { step }) => sum + step, 0);

/** The position so many steps from the start, on the way to `end`. */
export function positionAfter(history: History, end: Position, steps: number): Position {
  let left = steps;
  for (const { segment, step } of steps > 0 ? lineTo(history, end) : []) {
    if (left <= step) return { segment, step: left };
    left -= step;
  }
  return steps > 0 ? end : START;
}

/** The last position that the ways to a and to b share. */
export function forkOf(history: History, a: Position, b: Position): Position {
  const [left, right] = [lineTo(history, a), lineTo(history, b)];
  let fork = START;
  for (let at = 0; left[at] && left[at].segment === right[at]?.segment; at++) {
    fork = left[at].step < right[at].step ? left[at] : right[at];
  }
  return fork;
}

export const leadsTo = (history: History, position: Position, end: Position): boolean =>
  samePosition(forkOf(history, position, end), position);

/** The moves that lead from `from` down to `to`. */
export function movesBetween(history: History, from: Position, to: Position): RecordedMove[] {
  const line = lineTo(history, to);
  const first = line.findIndex(({ segment }) => segment === from.segment);
  return line.slice(Math.max(0, first)).flatMap(({ segment, step }) => {
    const { move } = history.segments.get(segment) as Segment;
    const count = segment === from.segment ? step - from.step : step;
    return count === 0 ? [] : [move.kind === 'strategy' ? { ...move, count } : move];
  });
}

/** Whether it is a run that the board shows as one line. */
export const isSkipped = ({ move }: Segment): boolean => move.kind === 'strategy' && move.skipped;

/** A line of `textbook` may run on beyond its redex, so a choice between redexes is one between moves of `blackboard`. */
export const smallestOf = (run: StrategyMove): StrategyMove =>
  run.strategy === 'textbook' ? { ...run, strategy: 'blackboard' } : run;
