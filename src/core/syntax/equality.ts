// Terms up to the names of bound variables.

import type { Path } from './path.ts';
import { FREE, hasBody, subterms, type Term, type Throw, type Variable } from './term.ts';
import { fillUpwards } from './traversal.ts';

const SEEDS = { variable: 1, unit: 2, nil: 3, cons: 4, lrec: 5, lambda: 6, apply: 7, catch: 8, throw: 9 };

function mix(a: number, b: number): number {
  const mixed = Math.imul(Math.imul(a, 0x2c1b3c6d) + b + 0x3779b1, 0x297a2d39);
  return mixed ^ (mixed >>> 15);
}

function hashReference(t: Variable | Throw): number {
  let hash = t.index;
  if (t.index === FREE) for (let i = 0; i < t.name.length; i++) hash = mix(hash, t.name.charCodeAt(i));
  return hash;
}

const isHashed = (t: Term): boolean => t.hash !== 0;

let hashedCount = 0;

/** A running count, by which a search can tell how much memory its new terms take. */
export const nodesHashed = (): number => hashedCount;

function fillHash(t: Term): void {
  hashedCount++;
  let hash: number;
  // Mixing in the size stops a long chain, such as a numeral, from running into a cycle of hashes.
  if (t.kind === 'apply') hash = mix(mix(t.size, t.fn.hash), t.arg.hash);
  else {
    hash = mix(SEEDS[t.kind], t.size);
    if (t.kind === 'variable' || t.kind === 'throw') hash = mix(hash, hashReference(t));
    if (hasBody(t)) hash = mix(hash, t.body.hash);
  }
  t.hash = hash >> 1 || 1;
}

/** Equal for terms that differ only in bound names. Costs only the nodes that were not hashed before. */
export function hashOf(t: Term): number {
  if (!isHashed(t)) fillUpwards(t, isHashed, fillHash);
  return t.hash;
}

const sameReference = (a: Variable | Throw, b: Variable | Throw): boolean =>
  a.index === b.index && (a.index !== FREE || a.name === b.name);

/** Whether two terms are the same up to the names of bound variables. */
export function equal(first: Term, second: Term): boolean {
  const pending = [first, second];
  while (pending.length > 0) {
    const b = pending.pop() as Term;
    const a = pending.pop() as Term;
    if (a === b) continue;
    if (a.kind !== b.kind || a.size !== b.size) return false;
    if ((a.kind === 'variable' || a.kind === 'throw') && !sameReference(a, b as typeof a)) return false;
    if (a.kind === 'apply') pending.push(a.arg, (b as typeof a).arg, a.fn, (b as typeof a).fn);
    else if (hasBody(a)) pending.push(a.body, (b as typeof a).body);
  }
  return true;
}

/** The first position, in reading order, at which two terms have different nodes. Null if they are equal. */
export function firstDifference(first: Term, second: Term): Path | null {
  const pending: [Term, Term, Path][] = [[first, second, '']];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [a, b, path] = next;
    if (a === b) continue;
    if (a.kind !== b.kind) return path;
    if ((a.kind === 'variable' || a.kind === 'throw') && !sameReference(a, b as typeof a)) return path;
    const others = subterms(b);
    pending.push(
      ...subterms(a)
        .map((t, side): [Term, Term, Path] => [t, others[side], path + side])
        .reverse(),
    );
  }
  return null;
}

/** A map whose keys are terms up to renaming. */
export class TermMap<V> {
  private readonly buckets = new Map<number, { term: Term; value: V }[]>();

  get(term: Term): V | undefined {
    return this.buckets.get(hashOf(term))?.find((entry) => equal(entry.term, term))?.value;
  }

  /** Adds a term that is not in the map yet. */
  add(term: Term, value: V): void {
    const bucket = this.buckets.get(hashOf(term));
    if (bucket) bucket.push({ term, value });
    else this.buckets.set(term.hash, [{ term, value }]);
  }
}
