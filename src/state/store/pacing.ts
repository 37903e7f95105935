// Choosing how the reduction goes on from the term on stage.

import type { Strategy } from '../../core/reduction/index.ts';
import type { DefinedName } from '../../core/syntax/index.ts';
import { haveSameBeta } from '../session.ts';
import { setWhatIf } from './program.ts';
import { onStage, stageOf } from './staging.ts';
import { getState, isAsked, setState, slideOf, slidesWith, updateSlide } from './store.ts';

/** A choice made in the middle of a prepared branch leaves it, so the clicker takes the new way. */
export function setStrategy(strategy: Strategy): void {
  if (isAsked(getState()) && strategy !== slideOf().strategy) return;
  if (!haveSameBeta({ ...slideOf(), strategy }, slideOf())) setWhatIf({}, strategy);
  else if (getState().stage === null) updateSlide({ strategy });
  else
    onStage(function* ({ timeline, unfolded, hasLeftBranch: hadLeft }, slide) {
      const stage = yield* stageOf(timeline, { ...slide, strategy }, unfolded);
      const hasLeftBranch = hadLeft || strategy !== slide.strategy;
      setState({ slides: slidesWith({ strategy }), stage: { ...stage, hasLeftBranch }, verdict: null });
    });
}

/** Chooses for every call of a name. */
export function setSteppedOver({ name, isSteppedOver }: DefinedName, isOver: boolean): void {
  const over = new Map(getState().over).set(name, isOver);
  if (isOver === isSteppedOver) over.delete(name);
  setState({ over });
  setStrategy(slideOf().strategy);
}
