// How many arrows the join on screen has, for the clicker that brings them in one by one.

import { create } from 'zustand';

export const useArrowCount = create<number>(() => 0);
