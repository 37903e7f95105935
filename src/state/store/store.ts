// The page's state. Only the files of this folder change it.

import { createStore } from 'zustand/vanilla';
import type { Move } from '../../core/reduction/index.ts';
import type { Path, Term } from '../../core/syntax/index.ts';
import type { Answers, QuestionKind, Verdict } from '../../teaching/index.ts';
import type { ReadError, Script } from '../../text/index.ts';
import type { Beside } from '../history/beside.ts';
import type { Lines, Onward } from '../history/lines.ts';
import type { Stretch } from '../history/rows.ts';
import type { Timeline } from '../history/timeline.ts';
import type { Position, StrategyMove } from '../history/tree.ts';
import { DEFAULT_SLIDE, type Session, type Slide, sessionOf, viewLeads } from '../session.ts';

/** The term at the cursor, and all that has been worked out about it. */
export interface Stage extends Lines {
  readonly timeline: Timeline;
  readonly term: Term;
  /** The single steps that lead to it. */
  readonly steps: number;
  /** One line by the slide's strategy, and the move that it makes here. */
  readonly run: StrategyMove;
  readonly next: Move | null;
  readonly prepared: Onward | null;
  readonly beside: Beside | null;
  /** The lines that were reached by another redex than the strategy's. */
  readonly detours: readonly Position[];
  /** Whether the user has changed the strategy on the way, after which a clicker no longer keeps to the branch. */
  readonly hasLeftBranch: boolean;
  /** The move that has just led here, if that is how we came. */
  readonly arrival: { readonly from: Term; readonly move: Move } | null;
  /** The move that has just been taken back, and the term that it had led to. */
  readonly undone: { readonly result: Term; readonly move: Move } | null;
  readonly unfolded: readonly Stretch[];
}

interface Notice {
  readonly action?: { readonly label: string; run(): void };
  readonly text: string;
  readonly isProblem: boolean;
}

/** A narrow window shows one of these at a time. */
export type Screen = 'program' | 'steps' | 'views';

export interface AppState extends Session {
  /** How many programs have been opened. Undo never crosses from one to the next. */
  readonly openings: number;
  /** False once a draft or an answer could not be saved. */
  readonly isStorageWorking: boolean;
  /** The last version of the source that could be read. */
  readonly program: Script | null;
  /** What is asked on screen: the slide's exercise, or to write the definition `blank`. */
  readonly exercise: QuestionKind | null;
  readonly blank: string | null;
  readonly readError: ReadError | null;
  /** Null without a term, and while a history is being replayed. */
  readonly stage: Stage | null;
  readonly busy: { readonly label: string; readonly progress: number } | null;
  readonly notice: Notice | null;
  readonly screen: Screen;
  /** Play takes the strategy's steps, or walks along the current branch. */
  readonly playing: 'strategy' | 'branch' | null;
  readonly stepsPerSecond: number;
  /** Whether a click asks about a subterm, in place of contracting it. */
  readonly asking: boolean;
  /** Whether the redexes that keep quiet have been asked for. */
  readonly showsAll: boolean;
  readonly selected: Path | null;
  readonly verdict: Verdict | null;
  /** The answers of a sheet that have been checked and are right, as `standingKey` names them. */
  readonly standing: ReadonlySet<string>;
}

export const NOTHING_OPENED: ReadonlySet<Path> = new Set();

export const store = createStore<AppState>(() => ({
  ...sessionOf(''),
  openings: 0,
  isStorageWorking: true,
  program: null,
  exercise: null,
  blank: null,
  readError: null,
  stage: null,
  busy: null,
  notice: null,
  screen: 'steps',
  playing: null,
  stepsPerSecond: 1,
  asking: false,
  showsAll: false,
  selected: null,
  verdict: null,
  standing: new Set(),
}));

export const { getState, setState } = store;

/** The slide of the term on screen. */
export const slideOf = ({ slides, termIndex }: Session = getState()): Slide => slides.get(termIndex) ?? DEFAULT_SLIDE;

/** The slides, with a change to the one on screen. */
export function slidesWith(change: Partial<Slide>): Session['slides'] {
  const { slides, termIndex } = getState();
  return new Map(slides).set(termIndex, { ...slideOf(), ...change });
}

export const updateSlide = (change: Partial<Slide>): void => setState({ slides: slidesWith(change) });

export const notify = (text: string, isProblem = false): void => setState({ notice: { text, isProblem } });
export const offer = (text: string, label: string, run: () => void): void =>
  setState({ notice: { text, isProblem: false, action: { label, run } } });
export function noteStorageWorks(isStorageWorking: boolean): void {
  if (getState().isStorageWorking !== isStorageWorking) setState({ isStorageWorking });
}

export const setAnswers = (answers: Answers): void => setState({ answers });

export const dismissNotice = (): void => setState({ notice: null });

/** Whether the program is a problem sheet: its text asks questions. Otherwise an exercise is only passing practice. */
export const isSheet = ({ program }: Pick<AppState, 'program'>): boolean =>
  program !== null && (program.blanks.length > 0 || program.terms.some(({ settings }) => settings.exercise));

/** Whether a question of a sheet is on screen. Its teacher marks it by the sheet's rules, so those cannot be changed. */
export const isAsked = (state: Pick<AppState, 'program' | 'exercise'>): boolean =>
  state.exercise !== null && isSheet(state);

/** A question needs the board. On a slide there may be no view to lead. */
export const isViewLeading = (state: AppState): boolean =>
  state.exercise === null && viewLeads(slideOf(state)) && (state.mode === 'explore' || slideOf(state).view !== null);

/** A presentation keeps to the branch that was prepared, and every reader to a written reduction. */
export const followsBranch = ({ stage, mode, exercise }: Pick<AppState, 'stage' | 'mode' | 'exercise'>): boolean =>
  exercise === null &&
  stage?.prepared != null &&
  !stage.hasLeftBranch &&
  (mode === 'present' || stage.prepared.isWritten);
