// Moving through a reduction.

import type { Marks } from '../../core/confluence/parallel.ts';
import { counted, formatCount, LIMITS, SIZE_LIMIT_MESSAGE } from '../../core/limits.ts';
import { nextRedex } from '../../core/reduction/machine.ts';
import type { RuleName } from '../../core/reduction/rules.ts';
import { type Redex, sameRedex } from '../../core/reduction/step.ts';
import { type Path, subtermAt } from '../../core/syntax/path.ts';
import type { Task } from '../../core/task.ts';
import { deleteBranch, moveTo } from '../history/branches.ts';
import { record } from '../history/record.ts';
import {
  contains,
  type History,
  type Move,
  type Position,
  positionAfter,
  previous,
  redexMove,
  START,
  samePosition,
  stepsTo,
  strategyMove,
} from '../history/tree.ts';
import type { Slide } from '../session.ts';
import { getState, NOTHING_OPENED, notify, type Stage, setState } from './store.ts';
import { work } from './work.ts';

type Action = (stage: Stage, slide: Slide) => Task<void>;

function onStage(action: Action, label = 'Working', onStop?: () => boolean): void {
  function* start(): Task<void> {
    const { stage, slide } = getState();
    if (stage) yield* action(stage, slide);
  }
  work({ label, start, onStop });
}

/** Shows the term at the cursor of a history. Nothing changes unless that succeeds. */
function* arrive(stage: Stage, history: History, by: Redex | null = null): Task<void> {
  const term = yield* stage.timeline.termAt(history, history.cursor);
  yield 0;
  const { slide } = getState();
  setState({
    slide: {
      ...slide,
      history,
      marks: contains(history, slide.marksAt) ? slide.marks : [],
      picked: slide.picked.filter((position) => contains(history, position)),
    },
    stage: {
      ...stage,
      term,
      next: nextRedex(term, slide.strategy, slide.whatIf),
      arrival: by && { from: stage.term, redex: by },
    },
    opened: NOTHING_OPENED,
    selected: null,
    verdict: null,
    notice: null,
  });
}

function* makeMoves(stage: Stage, start: History, moves: readonly Move[]): Task<History> {
  let history = start;
  for (const move of moves) history = yield* record(history, stage.timeline, move);
  return history;
}

function* contractOne(stage: Stage, slide: Slide, redex: Redex | null): Task<void> {
  if (redex === null) return;
  const move: Move = sameRedex(redex, stage.next) ? strategyMove(slide.strategy, 1) : redexMove(redex);
  yield* arrive(stage, yield* makeMoves(stage, slide.history, [move]), redex);
}

export const step = (): void => onStage((stage, slide) => contractOne(stage, slide, stage.next));

export function contractRedex(redex: Redex): void {
  const pointedAt = getState().stage?.term;
  // The click was meant for the term on screen, which work ahead of it may replace.
  onStage((stage, slide) => contractOne(stage, slide, stage.term === pointedAt ? redex : null));
}

const navigate = (target: (history: History) => Position | null): void =>
  onStage(function* (stage, { history }) {
    const position = target(history);
    if (position === null || !contains(history, position) || samePosition(position, history.cursor)) return;
    const isOneOn = samePosition(previous(history, position) ?? position, history.cursor);
    const by = isOneOn ? yield* stage.timeline.redexInto(history, position) : null;
    yield* arrive(stage, moveTo(history, position), by);
  }, 'Replaying');

export const goTo = (position: Position): void => navigate(() => position);
export const back = (): void => navigate((history) => previous(history, history.cursor));
export const restart = (): void => goTo(START);
export const goToStep = (steps: number): void => navigate((history) => positionAfter(history, history.tip, steps));

/** One step on along the current branch, whichever redex that took. */
export const forward = (): void =>
  navigate((history) => positionAfter(history, history.tip, stepsTo(history, history.cursor) + 1));

export const switchBranch = (tip: Position): void =>
  onStage((stage, { history }) => arrive(stage, moveTo({ ...history, tip }, tip)), 'Replaying');

export const removeBranch = (tip: Position): void =>
  onStage(function* (stage, { history }) {
    if (contains(history, tip)) yield* arrive(stage, deleteBranch(history, tip));
  });

/** Makes moves from a position. With `stay`, they are recorded as the current branch but the cursor waits there. */
export const follow = (from: Position, moves: readonly Move[], stay = false): void =>
  onStage(function* (stage, slide) {
    const history = yield* makeMoves(stage, moveTo(slide.history, from), moves);
    yield* arrive(stage, stay ? moveTo(history, from) : history);
  });

/** Contracts each of two redexes on a branch of its own, and shows how they join. */
export const forkAndJoin = (redexes: readonly Redex[]): void =>
  onStage(function* (stage, slide) {
    let { history } = slide;
    const picked: Position[] = [];
    for (const redex of redexes) {
      history = yield* makeMoves(stage, moveTo(history, slide.history.cursor), [redexMove(redex)]);
      yield* stage.timeline.termAt(history, history.cursor);
      picked.push(history.cursor);
    }
    yield* arrive(stage, moveTo(history, slide.history.cursor));
    setState((state) => ({ slide: { ...state.slide, picked, view: 'join' } }));
  });

function runStrategy(within: Path | null, until: RuleName | null): void {
  let stopped = false;
  const onStop = (): boolean => {
    stopped = true;
    return true;
  };
  function* action(stage: Stage, slide: Slide): Task<void> {
    const isEvaluated =
      within !== null && nextRedex(subtermAt(stage.term, within), slide.strategy, slide.whatIf) === null;
    const plan = strategyMove(
      isEvaluated ? 'full' : slide.strategy,
      0,
      within ?? '',
      within !== null || until !== null,
    );
    const trail = stage.timeline.trailFrom(stage.term, plan);
    const { step: count, status, machine } = yield* trail.seek(LIMITS.steps, (next) => stopped || next === until);
    const move = { ...plan, count };
    const history = yield* makeMoves(stage, slide.history, [move]);
    yield* stage.timeline.adopt(history, history.cursor, move, trail);
    yield* arrive(stage, history);
    if (status === 'size-limit') notify(`${SIZE_LIMIT_MESSAGE} This is the last one that fitted.`, true);
    else if (status === 'step-limit')
      notify(`Stopped at the limit of ${formatCount(LIMITS.steps)} steps in one run. Run again to go on.`);
    else if (stopped && machine.rule) notify(`Stopped after ${counted(count, 'step')}.`);
    else if (until && machine.rule === null) notify(`The reduction ended without another ${until} step.`);
  }
  setState({ playing: null });
  onStage(action, 'Running', onStop);
}

export const run = (): void => runStrategy(null, null);

/** Takes at least one step, and stops where `rule` is next. */
export const skipUntil = (rule: RuleName): void => runStrategy(null, rule);

/** Takes one subterm to its end: by the strategy, or to its normal form if the strategy has nothing to do there. */
export const evaluateSubterm = (path: Path): void => runStrategy(path, null);

export const takeParallelStep = (marks: Marks | 'all'): void =>
  onStage(function* (stage, { history }) {
    if (marks.length > 0) yield* arrive(stage, yield* makeMoves(stage, history, [{ kind: 'parallel', marks }]));
  });
