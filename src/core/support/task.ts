// Long computations that their caller can pause or drop.

/** Yields now and then, with a count of the work done so far. The page runs it in slices. */
export type Task<T> = Generator<number, T, void>;

/** Runs a task to its end in one go. */
export function finish<T>(task: Task<T>): T {
  for (;;) {
    const next = task.next();
    if (next.done) return next.value;
  }
}
