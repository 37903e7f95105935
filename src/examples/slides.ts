// The settings that the terms of an example open on.

import type { SavedMove, SavedRedex, SavedSession, SavedSlide } from '../state/link/schema.ts';

export type Settings = Omit<SavedSlide, 'term'>;

export const PLAIN: Settings = {};
export const STACK: Settings = { view: 'stack' };
export const BLACKBOARD: Settings = { strategy: 'blackboard' };
export const RULES: Settings = { view: 'rules' };
export const TYPING: Settings = { view: 'typing' };

/** More than any graph among the examples has, so each is shown whole. */
export const GRAPH: Settings = { view: 'graph', graphTerms: 100 };

/** Two branches from the start, which stays on screen. */
export const join = (left: SavedMove, right: SavedMove): Settings => ({
  view: 'join',
  moves: [left, { ...right, from: [0, 0] }],
  at: [0, 0],
});

export const triangle = (...marks: SavedRedex[]): Settings => ({ view: 'parallel', marks });

/** Takes the settings of every term in turn, since a term without any would inherit those of the last. */
export const lecture = (source: string, ...settings: Settings[]): SavedSession => ({
  source,
  slides: settings.map((slide, term) => ({ term, ...slide })),
});
