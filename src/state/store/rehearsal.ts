// Each slide as it was when the presentation came to it, so that a question from the room does not replace its branch.

import { moveTo } from '../history/branches.ts';
import { contains, START, samePosition } from '../history/tree.ts';
import type { Slide } from '../session.ts';
import { arrive, onStage } from './staging.ts';
import { getState, slideOf, store, updateSlide } from './store.ts';

const rehearsed = new Map<number, Slide>();

export const rememberRehearsals = (): (() => void) =>
  store.subscribe((state, before) => {
    if (state.program !== before.program) rehearsed.clear();
    // Another branch that is taken outside the presentation is a new rehearsal.
    const isSameSlide = state.termIndex === before.termIndex;
    if (
      state.mode !== 'present' &&
      isSameSlide &&
      !samePosition(slideOf(state).history.tip, slideOf(before).history.tip)
    )
      rehearsed.delete(state.termIndex);
    if (state.mode === 'present' && state.stage && !rehearsed.has(state.termIndex))
      rehearsed.set(state.termIndex, slideOf(state));
  });

/** Goes to the starting term. While presenting, also back to the rehearsed branch, and out of a join made since. */
export const startOver = (): void =>
  onStage(function* (stage, { history, view }) {
    const kept = rehearsed.get(getState().termIndex);
    const tip =
      kept && kept.history.tip.step > 0 && contains(history, kept.history.tip) ? kept.history.tip : history.tip;
    yield* arrive(stage, moveTo({ ...history, tip }, START));
    if (kept && view === 'join')
      updateSlide({ view: kept.view, leads: kept.leads, zoom: kept.zoom, picked: kept.picked });
  }, 'Replaying');
