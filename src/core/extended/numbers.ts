// Numerals that cost no more than their digits. They are still the lists of `()`, and unroll wherever a rule looks inside.

import { LIMITS, SizeLimitError } from '../limits.ts';
import { successor } from '../syntax/numeral.ts';
import { apply, type Term, zero } from '../syntax/term.ts';
import { numberNode } from './term.ts';

const ONE_WORD = 2n ** 64n;
const TOO_LARGE = 10n ** BigInt(LIMITS.digits);
/** Those that have been made, by their value. */
const SMALL = new Array<Term | undefined>(1024).fill(zero, 0, 1);

/** Throws a SizeLimitError if it has too many digits. A long one counts as a node for each 64 bits. */
export function number(value: bigint): Term {
  if (value < 1024n) {
    const place = Number(value);
    SMALL[place] ??= numberNode(value, 1);
    return SMALL[place];
  }
  if (value < ONE_WORD) return numberNode(value, 1);
  if (value >= TOO_LARGE) throw new SizeLimitError();
  return numberNode(value, Math.ceil(value.toString(16).length / 16));
}

/** The same term, with its first `::` in the open. */
export const unrolled = (t: Term): Term => (t.kind === 'number' ? apply(successor, number(t.value - 1n)) : t);

const isSuccessor = (t: Term): boolean => t.kind === 'apply' && t.fn.kind === 'cons' && t.arg.kind === 'unit';

/** Along a list that is written out, the count is kept at every so many cells. */
const KEPT_EVERY = 32;
const counts = new WeakMap<Term, bigint | null>();

/** The number that t is, however it is written. Null unless it is a list of `()`. */
export function numberIn(t: Term): bigint | null {
  if (t.kind === 'number') return t.value;
  return t.kind === 'apply' ? lengthOf(t) : t.kind === 'nil' ? 0n : null;
}

function lengthOf(list: Term): bigint | null {
  const waypoints: Term[] = [];
  let [end, cells] = [list, 0];
  for (; end.kind === 'apply' && isSuccessor(end.fn) && !(end.size > KEPT_EVERY && counts.has(end)); end = end.arg)
    if (cells++ % KEPT_EVERY === 0) waypoints.push(end);
  const rest = end.kind === 'number' ? end.value : end.kind === 'nil' ? 0n : (counts.get(end) ?? null);
  for (const [at, cell] of cells > KEPT_EVERY ? waypoints.entries() : [])
    counts.set(cell, rest === null ? null : rest + BigInt(cells - at * KEPT_EVERY));
  return rest === null ? null : rest + BigInt(cells);
}
