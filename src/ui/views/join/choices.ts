// The two lines that a join is about, where the user has picked none.

import { firstRedexes, sameRedex, takesMoves } from '../../../core/reduction/index.ts';
import type { Task } from '../../../core/support/index.ts';
import { isJumpRule } from '../../../core/syntax/index.ts';
import { moveTo } from '../../../state/history/branches.ts';
import { besideDetour } from '../../../state/history/detours.ts';
import { record } from '../../../state/history/record.ts';
import {
  type History,
  type Position,
  redexMove,
  START,
  samePosition,
  smallestOf,
  strategyMove,
} from '../../../state/history/tree.ts';
import { show } from '../../../text/index.ts';
import type { Scene } from '../../shared/scene.ts';
import { targetsOf } from '../../shared/targets.ts';

export interface Choices {
  readonly history: History;
  readonly pair: readonly Position[];
}

/** The strategy's move and the one that the board numbers next, or else one that a name hides. */
function* waysFrom(
  position: Position,
  history: History,
  { stage: { timeline, run }, definitions }: Scene,
): Task<Choices | null> {
  const { whatIf } = timeline;
  const term = yield* timeline.termAt(history, position);
  const next = yield* timeline.firstMove(term, run);
  const { list } = targetsOf(
    show(term, { definitions, budget: 300 }),
    { next, leap: null, whatIf, strategy: run.strategy },
    'contract',
  );
  const isBlackboard = takesMoves(run.strategy);
  const numbered = list
    .filter(({ kind, isPartOfMove }) => kind === 'other' && !isPartOfMove)
    .sort((a, b) => a.number - b.number);
  const hidden = isBlackboard
    ? []
    : firstRedexes(term, whatIf, 3).filter(
        (it) => !sameRedex(it, next) && !numbered.some(({ redex }) => sameRedex(it, redex)),
      );
  const others = [...numbered.flatMap(({ redex }) => redex ?? []), ...hidden].map((redex) =>
    isBlackboard && !isJumpRule(redex.rule)
      ? strategyMove('blackboard', 1, redex.path, false, run.pace)
      : redexMove(redex),
  );
  const [one, other] = next ? [smallestOf(run), ...others] : others;
  if (other === undefined) return null;
  const first = yield* record(moveTo(history, position), timeline, one);
  const second = yield* record(moveTo(first, position), timeline, other);
  return samePosition(first.cursor, second.cursor) ? null : { history: second, pair: [first.cursor, second.cursor] };
}

/** The latest detour is compared with the strategy. With none, a slide or `@view join` keeps to the first term. */
export function* choicesIn(scene: Scene, pair: readonly Position[]): Task<Choices | null> {
  const [{ timeline, run, detours }, { history }] = [scene.stage, scene.slide];
  if (pair.length > 0) return pair.length === 2 ? { history, pair } : null;
  if (detours.length > 0) return yield* besideDetour(history, timeline, run, detours[detours.length - 1]);
  const [first, second] =
    scene.mode === 'explore' && scene.slide.written?.view !== 'join'
      ? [history.cursor, START]
      : [START, history.cursor];
  return (yield* waysFrom(first, history, scene)) ?? (yield* waysFrom(second, history, scene));
}
