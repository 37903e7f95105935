// Setting and answering exercises.

import type { Verdict } from '../exercise.ts';
import type { Exercise } from '../session.ts';
import { setState } from './store.ts';

export const setExercise = (exercise: Exercise | null): void =>
  setState({ exercise, verdict: null, playing: null, asking: false, selected: null, screen: 'steps' });

export const giveVerdict = (verdict: Verdict): void => setState({ verdict });
