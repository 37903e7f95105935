// Putting the term at the cursor of a history on stage, with its lines and its next move, all in one change.

import { fatesIn, type Move, takesMoves } from '../../core/reduction/index.ts';
import type { Task } from '../../core/support/index.ts';
import { besideUpTo } from '../history/beside.ts';
import { pairToJoin } from '../history/branches.ts';
import { detoursIn } from '../history/detours.ts';
import { linesOf, preparedAfter } from '../history/lines.ts';
import type { Stretch } from '../history/rows.ts';
import type { Timeline } from '../history/timeline.ts';
import { contains, type History, type Position, previous, strategyMove } from '../history/tree.ts';
import { type Folds, NO_FOLDS } from '../look.ts';
import { paceOf, USUAL_PACE } from '../pace.ts';
import type { Slide } from '../session.ts';
import { getState, isAsked, NOTHING_OPENED, type Stage, setState, slideOf, slidesWith } from './store.ts';
import { work } from './work.ts';

export function* stageOf(timeline: Timeline, slide: Slide, unfolded: readonly Stretch[] = []): Task<Stage> {
  const { history, strategy, picked } = slide;
  const { program } = getState();
  const over = isAsked({ program, exercise: slide.exercise }) ? new Map() : getState().over;
  const pace = program && (takesMoves(strategy) || slide.beside) ? paceOf(program.definitions, over) : USUAL_PACE;
  const run = strategyMove(strategy, 1, '', false, pace);
  // In this order each replay goes on from the one before.
  const detours = slide.exercise === null ? yield* detoursIn(history, timeline, run) : [];
  const kept = detours.flatMap((position) => [previous(history, position) as Position, position]);
  const lines = yield* linesOf(history, timeline, unfolded, [...picked, ...kept]);
  const term = yield* timeline.termAt(history, history.cursor);
  const steps = yield* timeline.singleStepsTo(history, history.cursor);
  const prepared = yield* preparedAfter(history, timeline);
  const next = yield* timeline.firstMove(term, run);
  const besideRun = slide.exercise === null && slide.beside && strategyMove(slide.beside, 1, '', false, pace);
  const number = lines.current.number + (next ? 0 : slide.overtime);
  const beside = besideRun ? yield* besideUpTo(number, timeline, besideRun, slide.whatIf) : null;
  return {
    ...lines,
    beside,
    timeline,
    term,
    steps,
    run,
    next,
    prepared,
    detours,
    unfolded,
    arrival: null,
    undone: null,
    hasLeftBranch: false,
  };
}

const MAX_FOLDS = 100;

/** What the user has folded stays folded wherever a move takes it. */
function foldsAfter({ folded }: Folds, from: Stage, to: Stage, by: Move | null, undoing: Move | null): Folds {
  const move = by ?? undoing;
  if (move === null || folded.length === 0) return NO_FOLDS;
  const { after, before } = fatesIn(by ? from.term : to.term, move, to.timeline.whatIf, MAX_FOLDS);
  return {
    ...NO_FOLDS,
    folded: [...new Set(folded.flatMap((path) => (by ? after(path) : (before(path) ?? []))))].slice(0, MAX_FOLDS),
  };
}

/** Nothing changes unless that succeeds. `by` is the move from the term that was on stage, and `undoing` the one to it. */
export function* arrive(
  from: Stage,
  history: History,
  by: Move | null = null,
  undoing: Move | null = null,
): Task<void> {
  const stage = yield* stageOf(from.timeline, { ...slideOf(), history, overtime: 0 }, from.unfolded);
  yield 0;
  const { marks, marksAt, view, folds } = slideOf();
  // A join that is on screen stays as it is while the user steps through it.
  const picked = view === 'join' ? pairToJoin(slideOf()) : slideOf().picked;
  setState({
    slides: slidesWith({
      history,
      overtime: 0,
      folds: foldsAfter(folds, from, stage, by, undoing),
      marks: contains(history, marksAt) ? marks : [],
      picked: picked.filter((position) => contains(history, position)),
    }),
    stage: {
      ...stage,
      hasLeftBranch: from.hasLeftBranch && stage.current.number > 0,
      arrival: by && { from: from.term, move: by },
      undone: undoing && { result: from.term, move: undoing },
    },
    opened: NOTHING_OPENED,
    selected: null,
    verdict: null,
    notice: null,
  });
}

export type Action = (stage: Stage, slide: Slide) => Task<void>;

/** Queues an action, which sees the stage as the actions before it have left it. */
export function onStage(action: Action, label = 'Working', onStop?: () => boolean): void {
  function* start(): Task<void> {
    const { stage } = getState();
    if (stage) yield* action(stage, slideOf());
  }
  work({ label, start, onStop });
}
