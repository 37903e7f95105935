// Moving through a reduction.

import type { Marks } from '../../core/confluence/index.ts';
import {
  type Call,
  type Move,
  oneStep,
  type Redex,
  type RuleName,
  sameMove,
  takesMoves,
  type Walker,
} from '../../core/reduction/index.ts';
import {
  counted,
  finish,
  formatCount,
  LIMITS,
  sizeLimitMessage,
  type Task,
  unlessTooLarge,
} from '../../core/support/index.ts';
import { type DefinedName, isExtended, type Path } from '../../core/syntax/index.ts';
import { branchTips, deleteBranch, moveTo } from '../history/branches.ts';
import { besideDetour } from '../history/detours.ts';
import { lineAbove } from '../history/lines.ts';
import { record } from '../history/record.ts';
import { Trail } from '../history/trail.ts';
import {
  contains,
  type History,
  type Position,
  positionAfter,
  previous,
  type RecordedMove,
  redexMove,
  START,
  type StrategyMove,
  samePosition,
  smallestOf,
  strategyMove,
} from '../history/tree.ts';
import { paceOf } from '../pace.ts';
import { openingSlide, type Slide } from '../session.ts';
import { showing } from './looking.ts';
import { type Action, arrive, onStage } from './staging.ts';
import { getState, notify, type Stage, setState, slideOf, slidesWith, updateSlide } from './store.ts';

function* makeMoves(stage: Stage, start: History, moves: readonly RecordedMove[]): Task<History> {
  let history = start;
  for (const move of moves) history = yield* record(history, stage.timeline, move);
  return history;
}

function* takeOne(stage: Stage, slide: Slide, move: Move | null, recorded: RecordedMove): Task<void> {
  if (move === null) return;
  const isNext = sameMove(move, stage.next);
  const history = yield* makeMoves(stage, slide.history, [isNext ? stage.run : recorded]);
  yield* arrive(stage, history, move);
  // Choosing another redex to start a branch is asking for a new join.
  if (!isNext && branchTips(history).length > branchTips(slide.history).length) updateSlide({ picked: [] });
}

export const step = (): void => onStage((stage, slide) => takeOne(stage, slide, stage.next, stage.run));

/** For when the term is about to leave the stage, which drops all work that is not done. */
export function stepAtOnce(): void {
  const { stage } = getState();
  if (stage) unlessTooLarge(() => finish(takeOne(stage, slideOf(), stage.next, stage.run)));
}

/** A click was meant for the term on screen, which work ahead of it may replace. */
function onThisTerm(action: Action): void {
  const pointedAt = getState().stage?.term;
  onStage(function* (stage, slide) {
    if (stage.term === pointedAt) yield* action(stage, slide);
  });
}

export const contractRedex = (redex: Redex): void =>
  onThisTerm((stage, slide) => takeOne(stage, slide, oneStep(redex), redexMove(redex)));

/** Takes the strategy's move in one subterm, out of turn. */
export const takeMoveAt = (within: Path): void =>
  onThisTerm(function* (stage, slide) {
    const run = { ...smallestOf(stage.run), within };
    yield* takeOne(stage, slide, yield* stage.timeline.firstMove(stage.term, run), run);
  });

/** Takes one call of a name in one move, or enters it, whatever is chosen for its other calls. */
export function takeCall({ name }: DefinedName, { path, isReady }: Call, isOver: boolean): void {
  if (!isReady) evaluateSubterm(path);
  else
    onThisTerm(function* (stage, slide) {
      const { program, over } = getState();
      const pace = paceOf(program?.definitions ?? new Map(), new Map(over).set(name, isOver));
      const run = strategyMove(isOver || takesMoves(slide.strategy) ? 'blackboard' : 'value', 1, path, false, pace);
      yield* takeOne(stage, slide, yield* stage.timeline.firstMove(stage.term, run), run);
    });
}

const navigate = (target: (history: History, stage: Stage) => Position | null): void =>
  onStage(function* (stage, { history }) {
    const position = target(history, stage);
    if (position === null || !contains(history, position) || samePosition(position, history.cursor)) return;
    const isOneOn = samePosition(previous(history, position) ?? position, history.cursor);
    const by = isOneOn ? yield* stage.timeline.moveInto(history, position) : null;
    const isOneBack = samePosition(previous(history, history.cursor) ?? history.cursor, position);
    const undoing = isOneBack ? yield* stage.timeline.moveInto(history, history.cursor) : null;
    yield* arrive(stage, moveTo(history, position), by, undoing);
  }, 'Replaying');

export const goTo = (position: Position): void => navigate(() => position);
export const back = (): void => navigate(lineAbove);
export const restart = (): void => goTo(START);

/** Every branch stays as it was rehearsed. */
export function restartAll(): void {
  const { program, slides, termIndex } = getState();
  const rewound = new Map(slides);
  for (const [index, { settings }] of program?.terms.entries() ?? []) {
    // A slide that was not visited yet would open where its `@at` says.
    const slide = slides.get(index) ?? (settings.prepared?.at.line ? openingSlide(settings) : null);
    if (slide && index !== termIndex)
      rewound.set(index, { ...slide, overtime: 0, history: moveTo(slide.history, START) });
  }
  setState({ slides: rewound });
  restart();
}

export const goToLine = (number: number): void => navigate((history) => positionAfter(history, history.tip, number));

/** One line on along the current branch, whichever redex that took. */
export const forward = (): void => navigate((_, { prepared }) => prepared?.to ?? null);

export const switchBranch = (tip: Position): void =>
  onStage((stage, { history }) => arrive(stage, moveTo({ ...history, tip }, tip)), 'Replaying');

export const removeBranch = (tip: Position): void =>
  onStage(function* (stage, { history }) {
    if (contains(history, tip)) yield* arrive(stage, deleteBranch(history, tip));
  });

/** Makes moves from a position. With `stay`, they are recorded as the current branch but the cursor waits there. */
export const follow = (from: Position, moves: readonly RecordedMove[], stay = false): void =>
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
    setState({ slides: slidesWith({ picked, ...showing('join') }), screen: 'views' });
  });

/** Shows the diamond of a detour and of the strategy's move from the same term. */
export const compareWithStrategy = (detour: Position): void =>
  onStage(function* ({ timeline, run }, slide) {
    const { history, pair } = yield* besideDetour(slide.history, timeline, run, detour);
    setState({ slides: slidesWith({ history, picked: pair, arrows: null, ...showing('join') }), screen: 'views' });
  });

function runStrategy(within: Path | null, until: RuleName | null): void {
  let stopped = false;
  const onStop = (): boolean => {
    stopped = true;
    return true;
  };
  const stopsAt = ({ rule, effort }: Walker): boolean => stopped || rule === until || effort >= LIMITS.steps;
  function* action(stage: Stage, slide: Slide): Task<void> {
    const { timeline, term } = stage;
    let plan: StrategyMove = { ...stage.run, within: within ?? '', skipped: within !== null || until !== null };
    if (within !== null && !(yield* timeline.firstMove(term, plan))) plan = strategyMove('full', 0, within, true);
    const trail = new Trail(timeline.walkerFrom(term, plan));
    const { line: count, steps, status, walker } = yield* trail.seek(LIMITS.steps, stopsAt);
    const move = { ...plan, count };
    const history = yield* makeMoves(stage, slide.history, [move]);
    if (count > 0) yield* timeline.adopt(history, history.cursor, move, trail);
    yield* arrive(stage, history);
    if (status === 'size-limit')
      notify(
        `${sizeLimitMessage(isExtended(getState().program?.definitions ?? new Map()))} This is the last one that fitted.`,
        true,
      );
    else if (walker.rule === null) until && notify(`The reduction ended without another ${until} step.`);
    else if (stopped) notify(`Stopped after ${counted(steps, 'step')}.`);
    else if (walker.rule !== until)
      notify(`Stopped at the limit of ${formatCount(LIMITS.steps)} steps in one run. Run again to go on.`);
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
