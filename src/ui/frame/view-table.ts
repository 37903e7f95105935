// The views that stand beside the board.

import type { ReactNode } from 'react';
import { VIEWS, type View } from '../../core/reading/settings.ts';
import { setView } from '../../state/store/looking.ts';
import { type AppState, getState, slideOf } from '../../state/store/store.ts';
import { views } from './late.tsx';

interface Entry {
  readonly label: string;
  readonly Content: (props: object) => ReactNode;
  /** All but a `narrow` view take half the page. On a slide a `flat` one lies below the board, and a `wide` one may. */
  readonly shape: 'narrow' | 'tall' | 'wide' | 'flat';
  /** It shows where a step is or leads, so an exercise hides it. */
  readonly givesAway?: boolean;
}

export const VIEW_TABLE: Readonly<Record<View, Entry>> = {
  tree: { label: 'Tree', Content: views.part((it) => it.TreeView), shape: 'narrow' },
  stack: { label: 'Stack', Content: views.part((it) => it.StackView), shape: 'narrow', givesAway: true },
  graph: { label: 'Graph', Content: views.part((it) => it.GraphView), shape: 'wide', givesAway: true },
  join: { label: 'Join', Content: views.part((it) => it.JoinView), shape: 'wide', givesAway: true },
  parallel: { label: 'Parallel', Content: views.part((it) => it.ParallelView), shape: 'wide', givesAway: true },
  typing: { label: 'Typing', Content: views.part((it) => it.TypingView), shape: 'flat' },
  rules: { label: 'Rules', Content: views.part((it) => it.RulesSheet), shape: 'tall' },
};

export const viewsOnOffer = (exercise: AppState['exercise']): View[] =>
  VIEWS.filter((view) => !(exercise && VIEW_TABLE[view].givesAway) && !(exercise === 'type' && view === 'typing'));

/** The page always has a view, and a slide only the one that it asks for. */
export function viewOnScreen(state: AppState): View | null {
  const { view } = slideOf(state);
  if (view && viewsOnOffer(state.exercise).includes(view)) return view;
  return state.mode === 'explore' ? 'tree' : null;
}

/** The page shows the tree unasked, so going back to it there asks for no view. */
export const chooseView = (view: View | null): void =>
  setView(view === 'tree' && getState().mode === 'explore' ? null : view);

export function chooseNextView(state: AppState): void {
  const choices = [...(state.mode === 'explore' ? [] : [null]), ...viewsOnOffer(state.exercise)];
  chooseView(choices[(choices.indexOf(viewOnScreen(state)) + 1) % choices.length]);
}
