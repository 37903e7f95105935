// How a slide's picture is looked at: whether it leads, how far it is zoomed, and what of the tree is folded.

import type { Path } from '../core/syntax/index.ts';
import type { View } from '../text/index.ts';

const PICTURES: readonly (View | null)[] = ['tree', 'graph', 'join', 'parallel'];

export const isPicture = (view: View | null): boolean => PICTURES.includes(view);

export const isDerivation = (view: View | null): boolean => view === 'typing' || view === 'proof';

/** The views that `@view` puts in the lead. */
export const mayLead = (view: View | null): boolean => isPicture(view) || isDerivation(view);

export interface Zoom {
  /** Of the scale that the picture chooses by itself. */
  readonly factor: number;
  /** In the picture's own units. Without it, the redex or the current term is kept in sight. */
  readonly centre: { readonly x: number; readonly y: number } | null;
}

export const ZOOM_LIMITS = { least: 0.01, most: 200 };

/** The subtrees of the current term that the user has folded, and those that the tree had folded and was asked to show. */
export interface Folds {
  readonly folded: readonly Path[];
  readonly unfolded: readonly Path[];
}

export const NO_FOLDS: Folds = { folded: [], unfolded: [] };

export interface Look {
  /** Null leaves it to the text: a picture leads where `@view` names it. */
  readonly leads: boolean | null;
  readonly zoom: Zoom | null;
  readonly folds: Folds;
  /** How many arrows of a join the clicker has brought in. Null shows it whole. */
  readonly arrows: number | null;
}

export const PLAIN_LOOK: Look = { leads: null, zoom: null, folds: NO_FOLDS, arrows: null };

export const zoomedBy = (zoom: Zoom | null, factor: number): Zoom => ({
  factor: Math.min(ZOOM_LIMITS.most, Math.max(ZOOM_LIMITS.least, (zoom?.factor ?? 1) * factor)),
  centre: zoom?.centre ?? null,
});
