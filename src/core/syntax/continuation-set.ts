// FCV t for continuation variables bound outside t, as a set of de Bruijn indices.
//
// Every node keeps one, so union, "is 0 a member?" and passing a binder must all be cheap with 80,000 members.
// This is a persistent leftist heap whose children are stored relative to their parent.

interface Heap {
  readonly least: number;
  /** The greatest member minus the least. */
  readonly spread: number;
  readonly rank: number;
  readonly left: ContinuationSet;
  readonly right: ContinuationSet;
}

/** `null` is the empty set. */
export type ContinuationSet = Heap | null;

const singletons: Heap[] = [];

/** Interned, so that the usual union of a set with itself is found by identity. */
export function singleton(index: number): Heap {
  singletons[index] ??= { least: index, spread: 0, rank: 1, left: null, right: null };
  return singletons[index];
}

const moved = (set: ContinuationSet, by: number): ContinuationSet =>
  set && (set.spread === 0 ? singleton(set.least + by) : { ...set, least: set.least + by });

const withoutLeast = (set: Heap): ContinuationSet => moved(union(set.left, set.right), set.least);

export const union = (a: ContinuationSet, b: ContinuationSet): ContinuationSet =>
  b === null || a === b ? a : a === null ? b : merge(a, b);

function merge(a: Heap, b: Heap): Heap {
  if (b.least < a.least) return merge(b, a);
  const rest = a.least === b.least ? withoutLeast(b) : b;
  if (rest === null) return a;
  const merged = union(a.right, moved(rest, -a.least));
  const [left, right] = (a.left?.rank ?? 0) >= (merged?.rank ?? 0) ? [a.left, merged] : [merged, a.left];
  const spread = Math.max(a.spread, b.least + b.spread - a.least);
  return { least: a.least, spread, rank: (right?.rank ?? 0) + 1, left, right };
}

/** The set as seen from outside one more `catch`. */
export const outsideCatch = (set: ContinuationSet): ContinuationSet =>
  moved(set?.least === 0 ? withoutLeast(set) : set, -1);

/** How many enclosing catches the set reaches over. */
export const reach = (set: ContinuationSet): number => (set === null ? 0 : set.least + set.spread + 1);
