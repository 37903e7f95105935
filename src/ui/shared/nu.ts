// ν of the term at each position of the history, while a finished graph with no loop is on screen.

import { create } from 'zustand';

/** By the key of a position. */
export const useNu = create<ReadonlyMap<string, number> | null>(() => null);
