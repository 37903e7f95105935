// Recursion on the heap, since depth is ordinary input: the numeral 80000 is 80,000 levels deep.

/** A recursive function, written as a generator with `yield f(x)` for each call `f(x)`. */
export type Recursion<T> = Generator<Recursion<T>, T, T>;

export function recurse<T>(root: Recursion<T>): T {
  const calls = [root];
  let result = undefined as T;
  while (calls.length > 0) {
    const next = calls[calls.length - 1].next(result);
    if (next.done) {
      calls.pop();
      result = next.value;
    } else {
      calls.push(next.value);
    }
  }
  return result;
}
