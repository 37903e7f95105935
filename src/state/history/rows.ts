// Which lines of a branch are written out, and which are folded.

import { type History, isSkipped, lineTo, type Position, type Segment, START, successors } from './tree.ts';

export interface Row {
  readonly position: Position;
  /** From 0 at the start. */
  readonly number: number;
}

/** Lines from the first number to the second, both included. */
export type Stretch = readonly [number, number];

interface RowChoice {
  /** So many lines at each end are written out, except for what the user skipped. */
  readonly first: number;
  readonly last: number;
  /** These are written out in any case. */
  readonly unfolded?: readonly Stretch[];
  readonly kept?: readonly Position[];
}

/** The start, the end, and the chosen lines between them. So is every line at which another branch leaves. */
export function rowsOf(history: History, end: Position, { first, last, unfolded = [], kept = [] }: RowChoice): Row[] {
  const segments = lineTo(history, end);
  const total = segments.reduce((sum, { step }) => sum + step, 0);
  const landmarks = [...forksOf(history), ...kept, end];
  const rows: Row[] = [{ position: START, number: 0 }];
  let before = 0;
  for (const { segment, step: length } of segments) {
    const listed = new Set(landmarks.filter((it) => it.segment === segment).map(({ step }) => step));
    const list = ([from, to]: Stretch, least: number): void => {
      for (let step = Math.max(least, from - before); step <= Math.min(length, to - before); step++) listed.add(step);
    };
    const earliest = isSkipped(history.segments.get(segment) as Segment) ? length : 1;
    list([1, first], earliest);
    list([total - last, total], earliest);
    for (const stretch of unfolded) list(stretch, 1);
    for (const step of [...listed].sort((a, b) => a - b))
      if (step <= length) rows.push({ position: { segment, step }, number: before + step });
    before += length;
  }
  return rows;
}

const forksOf = (history: History): Position[] =>
  [...history.segments.values()].map(({ parent }) => parent).filter((at) => successors(history, at).length > 1);
