// Everything that a link holds: the program, and what the user has done with each of its terms.

import type { Marks } from '../core/confluence/parallel.ts';
import type { Settings, View } from '../core/reading/settings.ts';
import type { Strategy } from '../core/reduction/strategies.ts';
import { PAPER, type WhatIf } from '../core/reduction/what-if.ts';
import { EMPTY_HISTORY, type History, type Position, START, samePosition } from './history/tree.ts';
import type { OverChoices } from './pace.ts';

export const MODES = ['explore', 'present', 'embed'] as const;
export type Mode = (typeof MODES)[number];

/** Pick the next redex, name its rule, or type the next term. */
export const EXERCISES = ['redex', 'rule', 'term'] as const;
export type Exercise = (typeof EXERCISES)[number];

/** One term of the program, with its settings and history. */
export interface Slide {
  readonly strategy: Strategy;
  readonly whatIf: WhatIf;
  /** The view that it asks for. With none, the page shows the tree, and a presentation or an embed only the board. */
  readonly view: View | null;
  /** What the text said when it was last read, by which an edit of a setting is noticed. No part of a link. */
  readonly written: Settings | null;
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
  readonly over: OverChoices;
}

export const DEFAULT_SLIDE: Slide = {
  strategy: 'value',
  whatIf: PAPER,
  view: null,
  written: null,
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
export const slideLike = ({ strategy, whatIf, view, written }: Slide): Slide => ({
  ...DEFAULT_SLIDE,
  strategy,
  whatIf,
  view,
  written,
});

const SETTING_NAMES = ['strategy', 'whatIf', 'view'] as const;

/** Each setting that has changed in the text takes effect. The others stay as the user left them. */
export function following(slide: Slide, written: Settings): Slide {
  const before = slide.written;
  if (before === null) return { ...slide, written };
  const changed = SETTING_NAMES.filter((name) => JSON.stringify(before[name]) !== JSON.stringify(written[name]));
  const values = changed.map((name) => [name, name in written ? written[name] : DEFAULT_SLIDE[name]]);
  return changed.length === 0 ? slide : { ...slide, ...Object.fromEntries(values), written };
}

/** How a term opens: as its text says, and otherwise with what the user chose on the slide before. */
export const openingSlide = (written: Settings, before = DEFAULT_SLIDE): Slide => ({
  ...following({ ...slideLike(before), written: before.written ?? {} }, written),
  ...written,
});

export const sessionOf = (source: string, termIndex = 0, slide?: Slide): Session => ({
  source,
  termIndex,
  slides: new Map(slide && [[termIndex, slide]]),
  mode: 'explore',
  exercise: null,
  over: new Map(),
});
