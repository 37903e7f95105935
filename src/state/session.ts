// Everything that a link holds: the program, and what the user has done with each of its terms.

import type { Marks } from '../core/confluence/index.ts';
import { PAPER, rulesOf, type Strategy, type WhatIf } from '../core/reduction/index.ts';
import type { Path } from '../core/syntax/index.ts';
import type { Answers } from '../teaching/index.ts';
import { type Exercise, type Settings, UNPREPARED, type View } from '../text/index.ts';
import { preparedFrom, type Rehearsed, rehearsed } from './history/preparing.ts';
import { EMPTY_HISTORY, START, samePosition } from './history/tree.ts';
import { isPicture, type Look, mayLead, PLAIN_LOOK } from './look.ts';
import type { OverChoices } from './pace.ts';

export const MODES = ['explore', 'present', 'embed'] as const;
export type Mode = (typeof MODES)[number];

/** One term of the program, with its settings and history. */
export interface Slide extends Rehearsed, Look {
  readonly strategy: Strategy;
  /** The strategy of a second column, and the lines that it has taken after the first has ended. */
  readonly beside: Strategy | null;
  readonly overtime: number;
  readonly whatIf: WhatIf;
  /** The view that it asks for. With none, the page shows the tree, and a presentation or an embed only the board. */
  readonly view: View | null;
  /** What the text said when it was last read, by which an edit of a setting is noticed. No part of a link. */
  readonly written: Settings | null;
  readonly exercise: Exercise | null;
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
  readonly answers: Answers;
  readonly over: OverChoices;
  /** Names and left-out parts of the current term that the user has opened. */
  readonly opened: ReadonlySet<Path>;
}

export const DEFAULT_SLIDE: Slide = {
  strategy: 'value',
  beside: null,
  overtime: 0,
  whatIf: PAPER,
  ...PLAIN_LOOK,
  view: null,
  written: null,
  exercise: null,
  history: EMPTY_HISTORY,
  picked: [],
  marks: [],
  marksAt: START,
  graphTerms: 0,
  graphUnderLambda: true,
};

export const currentMarks = ({ marks, marksAt, history }: Slide): Marks =>
  samePosition(marksAt, history.cursor) ? marks : DEFAULT_SLIDE.marks;

/** Whether the slide's view has the stage, and the board is only its term and one sentence. */
export const viewLeads = ({ leads, view, written }: Slide): boolean =>
  leads ??
  (mayLead(view) &&
    mayLead(written?.view ?? null) &&
    (view === written?.view || !(isPicture(view) || isPicture(written?.view ?? null))));

/** Whether the steps of one slide are steps of the other too: `any-beta` is on in both, or in neither. */
export const haveSameBeta = (a: Slide, b: Slide): boolean => !rulesOf(a).anyBeta === !rulesOf(b).anyBeta;

/** A slide with no steps, and the settings of another. */
export const slideLike = ({ strategy, beside, whatIf, view, leads, exercise, written }: Slide): Slide => ({
  ...DEFAULT_SLIDE,
  strategy,
  beside,
  whatIf,
  view,
  leads,
  exercise,
  written,
});

/** What each setting makes of a slide, where it is there and where it is not. */
const EFFECTS: { readonly [Name in keyof Settings]-?: (settings: Settings) => Partial<Slide> } = {
  strategy: ({ strategy = DEFAULT_SLIDE.strategy }) => ({ strategy }),
  beside: ({ beside = null }) => ({ beside, overtime: 0 }),
  whatIf: ({ whatIf = PAPER }) => ({ whatIf }),
  view: ({ view = null }) => ({ view, leads: null, zoom: null }),
  exercise: ({ exercise = null }) => ({ exercise }),
  graph: ({ graph }) => ({ graphTerms: graph?.terms ?? 0, graphUnderLambda: graph?.underLambda ?? true }),
  prepared: ({ prepared = UNPREPARED }) => rehearsed(prepared),
};

function withEffects(slide: Slide, written: Settings, applies: (name: keyof Settings) => boolean): Slide {
  const names = (Object.keys(EFFECTS) as (keyof Settings)[]).filter(applies);
  return names.length === 0
    ? slide
    : Object.assign({ ...slide, written }, ...names.map((name) => EFFECTS[name](written)));
}

/** Each setting that has changed in the text takes effect. The others stay as the user left them. */
export function following(slide: Slide, written: Settings): Slide {
  const before = slide.written;
  if (before === null) return { ...slide, written };
  return withEffects(slide, written, (name) => JSON.stringify(before[name]) !== JSON.stringify(written[name]));
}

/** How a term opens: as its text says, and otherwise with what the user chose on the slide before. */
export const openingSlide = (written: Settings, before = DEFAULT_SLIDE): Slide =>
  withEffects({ ...slideLike(before), written }, written, (name) => name in written || name in (before.written ?? {}));

/** The settings that would open a term as this slide. */
export const settingsOf = (slide: Slide): Required<Settings> => ({
  strategy: slide.strategy,
  beside: slide.beside,
  whatIf: slide.whatIf,
  view: slide.view,
  exercise: slide.exercise,
  graph: { terms: slide.graphTerms, underLambda: slide.graphUnderLambda },
  prepared: preparedFrom(slide),
});

/** What a slide changes about its term's question. One that has been ended is still asked as the text says. */
export const askedBy = (slide: Slide | undefined, written: Settings): Settings =>
  slide && (slide.exercise || !written.exercise)
    ? { exercise: slide.exercise, strategy: slide.strategy, whatIf: slide.whatIf }
    : {};

export const sessionOf = (source: string, termIndex = 0, slide?: Slide): Session => ({
  source,
  termIndex,
  slides: new Map(slide && [[termIndex, slide]]),
  mode: 'explore',
  answers: new Map(),
  over: new Map(),
  opened: new Set(),
});
