import { useEffect, useState } from 'react';
import type { Task } from '../../core/support/index.ts';
import { runInSlices } from '../../state/slices.ts';

export interface TaskState<T> {
  /** The latest result. While a task is running, that of the one before, so that views do not flicker. */
  readonly value: T | null;
  readonly error: string | null;
  /** Null unless the task is taking more than a moment. */
  readonly progress: number | null;
}

/** Short, since it may run before the step that caused it is painted. */
const FIRST_SLICE_MS = 3;
const PROGRESS_EVERY_MS = 150;

/** Runs `start()` in slices whenever `start` changes: memoize it. */
export function useTask<T>(start: (() => Task<T>) | null): TaskState<T> {
  const [state, setState] = useState<TaskState<T>>({ value: null, error: null, progress: null });
  useEffect(() => {
    if (start === null) {
      setState((old) => (old.progress === null ? old : { ...old, progress: null }));
      return;
    }
    let reportedAt = performance.now();
    const paused = (progress: number): void => {
      if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
      reportedAt = performance.now();
      setState((old) => ({ ...old, progress }));
    };
    const done = (value: T): void => setState({ value, error: null, progress: null });
    const failed = (error: unknown): void => setState({ value: null, error: (error as Error).message, progress: null });
    return runInSlices(start(), { done, failed, paused }, FIRST_SLICE_MS);
  }, [start]);
  return state;
}
