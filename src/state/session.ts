// Everything that a link holds: the program, and what the user has done with each of its terms.

import type { Marks } from '../core/confluence/parallel.ts';
import type { Strategy } from '../core/reduction/strategies.ts';
import { PAPER, type WhatIf } from '../core/reduction/what-if.ts';
import { EMPTY_HISTORY, type History, type Position, START, samePosition } from './history/tree.ts';

export const VIEWS = ['tree', 'graph', 'join', 'parallel', 'typing', 'rules'] as const;
export type View = (typeof VIEWS)[number];

export const MODES = ['explore', 'present', 'embed'] as const;
export type Mode = (typeof MODES)[number];

/** Pick the next redex, name its rule, or type the next term. */
export const EXERCISES = ['redex', 'rule', 'term'] as const;
export type Exercise = (typeof EXERCISES)[number];

/** One term of the program, with its settings and history. */
export interface Slide {
  readonly strategy: Strategy;
  readonly whatIf: WhatIf;
  readonly view: View;
  readonly history: History;
  /** The terms picked for the join, at most two. With fewer, the ends of two branches are joined. */
  readonly picked: readonly Position[];
  /** The redexes marked for a parallel step, in the term at `marksAt`. They wait there while the user steps on. */
  readonly marks: Marks;
  readonly marksAt: Position;
  /** How many terms the graph has been grown to; 0 shows only those visited and their reducts. */
  readonly graphTerms: number;
  readonly graphUnderLambda: boolean;
}

export interface Session {
  readonly source: string;
  readonly termIndex: number;
  /** By the index of their term. A term without one starts with the settings of the term shown before it. */
  readonly slides: ReadonlyMap<number, Slide>;
  readonly mode: Mode;
  readonly exercise: Exercise | null;
}

export const DEFAULT_SLIDE: Slide = {
  strategy: 'value',
  whatIf: PAPER,
  view: 'tree',
  history: EMPTY_HISTORY,
  picked: [],
  marks: [],
  marksAt: START,
  graphTerms: 0,
  graphUnderLambda: true,
};

export const currentMarks = ({ marks, marksAt, history }: Slide): Marks =>
  samePosition(marksAt, history.cursor) ? marks : DEFAULT_SLIDE.marks;

/** A slide with no steps, and the settings of another. */
export const slideLike = ({ strategy, whatIf, view }: Slide): Slide => ({ ...DEFAULT_SLIDE, strategy, whatIf, view });

export const sessionOf = (source: string, termIndex = 0, slide = DEFAULT_SLIDE): Session => ({
  source,
  termIndex,
  slides: new Map([[termIndex, slide]]),
  mode: 'explore',
  exercise: null,
});
