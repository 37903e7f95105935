// Recursion on the heap, since depth is ordinary input: the numeral 80000 is 80,000 levels deep.

import { finish, type Task } from './task.ts';

/** A recursive function, written as a generator with `yield f(x)` for each call `f(x)`. */
export type Recursion<T> = Generator<Recursion<T>, T, T>;

/** The most calls and returns between two chances to pause. */
const BURST = 256;

/** `isDue` may ask for a pause sooner, after a step that was slow. */
export function* recurseAsTask<T>(root: Recursion<T>, isDue?: () => boolean): Task<T> {
  const calls = [root];
  let result = undefined as T;
  const burst = (): void => {
    for (let left = BURST; left > 0 && calls.length > 0 && !isDue?.(); left--) {
      const next = calls[calls.length - 1].next(result);
      if (next.done) {
        calls.pop();
        result = next.value;
      } else {
        calls.push(next.value);
      }
    }
  };
  for (burst(); calls.length > 0; burst()) yield 0;
  return result;
}

export const recurse = <T>(root: Recursion<T>): T => finish(recurseAsTask(root));
