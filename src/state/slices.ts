// Running a task in slices, so that the page keeps painting and listening.

import type { Task } from '../core/support/index.ts';

const SLICE_MS = 10;

interface Watcher<T> {
  done(value: T): void;
  failed(error: unknown): void;
  /** Called between slices, so never for a task that ends in its first. */
  paused?(progress: number): void;
}

/** Runs the first slice at once. Returns a function that drops the task. */
export function runInSlices<T>(task: Task<T>, watcher: Watcher<T>, firstSliceMs = SLICE_MS): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dropped = false;
  const slice = (duration: number): void => {
    const deadline = performance.now() + duration;
    let next: IteratorResult<number, T>;
    try {
      do next = task.next();
      while (!next.done && !dropped && performance.now() < deadline);
    } catch (error) {
      watcher.failed(error);
      return;
    }
    if (dropped) return;
    if (next.done) watcher.done(next.value);
    else {
      timer = setTimeout(slice, 0, SLICE_MS);
      watcher.paused?.(next.value);
    }
  };
  slice(firstSliceMs);
  return () => {
    dropped = true;
    clearTimeout(timer);
  };
}
