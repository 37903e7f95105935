// The page's state. Views read it; the other files of this folder are the only ones that change it.

import { createStore } from 'zustand/vanilla';
import type { ReadError } from '../../core/reading/errors.ts';
import type { Program } from '../../core/reading/program.ts';
import type { Redex } from '../../core/reduction/step.ts';
import type { Path } from '../../core/syntax/path.ts';
import type { Term } from '../../core/syntax/term.ts';
import type { Verdict } from '../exercise.ts';
import type { Timeline } from '../history/timeline.ts';
import { DEFAULT_SLIDE, type Session, type Slide, sessionOf } from '../session.ts';

/** The term at the cursor. */
export interface Stage {
  readonly timeline: Timeline;
  readonly term: Term;
  /** The strategy's redex. */
  readonly next: Redex | null;
  /** The single step that has just led here, if that is how we came. */
  readonly arrival: { readonly from: Term; readonly redex: Redex } | null;
}

export interface Notice {
  readonly text: string;
  readonly isProblem: boolean;
}

export interface AppState extends Session {
  /** The last version of the source that could be read. */
  readonly program: Program | null;
  readonly readError: ReadError | null;
  /** Of the term on screen. Its entry in `slides` is only brought up to date on leaving it. */
  readonly slide: Slide;
  /** Null without a term, and while a history is being replayed. */
  readonly stage: Stage | null;
  readonly busy: { readonly label: string; readonly progress: number } | null;
  readonly notice: Notice | null;
  /** Play takes the strategy's steps, or walks along the current branch. */
  readonly playing: 'strategy' | 'branch' | null;
  readonly stepsPerSecond: number;
  /** Names and left-out parts of the current term that the user has opened. */
  readonly opened: ReadonlySet<Path>;
  /** Whether a click asks about a subterm, in place of contracting it. */
  readonly asking: boolean;
  readonly selected: Path | null;
  readonly verdict: Verdict | null;
}

export const NOTHING_OPENED: ReadonlySet<Path> = new Set();

export const store = createStore<AppState>(() => ({
  ...sessionOf(''),
  program: null,
  readError: null,
  slide: DEFAULT_SLIDE,
  stage: null,
  busy: null,
  notice: null,
  playing: null,
  stepsPerSecond: 1,
  opened: NOTHING_OPENED,
  asking: false,
  selected: null,
  verdict: null,
}));

export const { getState, setState } = store;

export const updateSlide = (change: Partial<Slide>): void =>
  setState(({ slide }) => ({ slide: { ...slide, ...change } }));

export const notify = (text: string, isProblem = false): void => setState({ notice: { text, isProblem } });
export const dismissNotice = (): void => setState({ notice: null });

export function currentSession({ source, termIndex, slides, slide, mode, exercise }: AppState = getState()): Session {
  return { source, termIndex, slides: new Map(slides).set(termIndex, slide), mode, exercise };
}
