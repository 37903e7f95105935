// The views that stand beside the board.

import { showConfluence } from '../../state/store/confluence.ts';
import { setView } from '../../state/store/looking.ts';
import { type AppState, getState, isViewLeading, slideOf } from '../../state/store/store.ts';
import { traitsOf } from '../../teaching/index.ts';
import { VIEWS, type View } from '../../text/index.ts';

interface Entry {
  readonly label: string;
  /** The tab that it shares with others. */
  readonly tab?: 'Confluence' | 'Typing';
  /** All but a `narrow` view take half the page. On a slide a `low` one lies below the board, and a `wide` one may. */
  readonly shape: 'narrow' | 'tall' | 'wide' | 'low';
  /** It shows where a step is or leads, so an exercise hides it. */
  readonly givesAway?: boolean;
}

export const VIEW_TABLE: Readonly<Record<View, Entry>> = {
  tree: { label: 'Tree', shape: 'narrow' },
  stack: { label: 'Stack', shape: 'narrow', givesAway: true },
  graph: { label: 'Graph', tab: 'Confluence', shape: 'wide', givesAway: true },
  join: { label: 'Join', tab: 'Confluence', shape: 'wide', givesAway: true },
  parallel: { label: 'Parallel', tab: 'Confluence', shape: 'wide', givesAway: true },
  typing: { label: 'Typing', shape: 'low' },
  proof: { label: 'Proof', tab: 'Typing', shape: 'low' },
  rules: { label: 'Rules', shape: 'tall' },
};

export const viewsOnOffer = (exercise: AppState['exercise']): View[] =>
  VIEWS.filter(
    (view) => !(exercise && VIEW_TABLE[view].givesAway) && !(traitsOf(exercise)?.hidesType && tabOf(view) === 'Typing'),
  );

/** The page always has a view, and a slide only the one that it asks for. */
export function viewOnScreen(state: AppState): View | null {
  const { view } = slideOf(state);
  if (view && viewsOnOffer(state.exercise).includes(view)) return view;
  return state.mode === 'explore' ? 'tree' : null;
}

/** The page shows the tree unasked, so going back to it there asks for no view. */
export const chooseView = (view: View | null): void =>
  setView(view === 'tree' && getState().mode === 'explore' && !isViewLeading(getState()) ? null : view);

export const tabOf = (view: View): string => VIEW_TABLE[view].tab ?? VIEW_TABLE[view].label;

export function chooseTab(tab: string): void {
  const views = VIEWS.filter((view) => tabOf(view) === tab);
  if (views.length > 1 && views.includes(slideOf().view as View)) return;
  if (tab === 'Confluence') showConfluence();
  else chooseView(views[0]);
}

export function chooseNextView(state: AppState): void {
  const choices = [
    ...(state.mode === 'explore' ? [] : [null]),
    ...viewsOnOffer(state.exercise).filter((view) => view !== 'proof'),
  ];
  const view = viewOnScreen(state);
  chooseView(choices[(choices.indexOf(view === 'proof' ? 'typing' : view) + 1) % choices.length]);
}
