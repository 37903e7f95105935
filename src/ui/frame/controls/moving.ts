// Going on and back by hand, through the lines of a term and the terms of a program.

import { isBesideGoing, stepBeside } from '../../../state/store/beside.ts';
import { choosePage, pageBeside } from '../../../state/store/exercising.ts';
import { pause } from '../../../state/store/playing.ts';
import { chooseTerm } from '../../../state/store/program.ts';
import { back, forward, step } from '../../../state/store/stepping.ts';
import { type AppState, followsBranch, isSheet, slideOf } from '../../../state/store/store.ts';

export const hasNext = ({ stage, exercise }: AppState): boolean => Boolean(stage?.next) && exercise === null;
export const goesOnBeside = (state: AppState): boolean => !hasNext(state) && isBesideGoing(state.stage);
export const canStep = (state: AppState): boolean => hasNext(state) || followsBranch(state) || goesOnBeside(state);
export const hasPast = (state: AppState): boolean =>
  state.stage !== null && state.stage.current.number + slideOf(state).overtime > 0;

export const hasTerm =
  (offset: number) =>
  (state: AppState): boolean =>
    state.mode !== 'embed' &&
    (isSheet(state) ? pageBeside(state, offset) : state.program?.terms[state.termIndex + offset]) !== undefined;

export const turn =
  (offset: number) =>
  (state: AppState): void => {
    const page = isSheet(state) ? pageBeside(state, offset) : undefined;
    if (page) choosePage(page);
    else chooseTerm(state.termIndex + offset);
  };

/** A step by hand takes over from Play. */
export const byHand = (action: () => void) => (): void => {
  pause();
  action();
};

export const stepOn = (state: AppState): void =>
  byHand(followsBranch(state) ? forward : goesOnBeside(state) ? () => stepBeside(1) : step)();
export const stepBack = (state: AppState): void => byHand(slideOf(state).overtime > 0 ? () => stepBeside(-1) : back)();
