// Numerals that cost no more than their digits. They are still the lists of `()`, and unroll wherever a rule looks inside.

import { LIMITS, SizeLimitError } from '../../support/index.ts';
import { apply, zero } from '../nodes.ts';
import { NODES_PER_UNIT, successor } from '../numeral.ts';
import { isSuccessor } from '../shapes.ts';
import type { Term } from '../term.ts';
import { numberNode } from './nodes.ts';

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

/** Along a list that is written out, the count is kept at one cell in 64, which its size tells. */
const isWaypoint = ({ size }: Term): boolean => size % (64 * NODES_PER_UNIT) < NODES_PER_UNIT;
const counts = new WeakMap<Term, bigint | null>();

/** The number that t is, however it is written. Null unless it is a list of `()`. */
export function numberIn(t: Term): bigint | null {
  if (t.kind === 'number') return t.value;
  return t.kind === 'apply' ? lengthOf(t) : t.kind === 'nil' ? 0n : null;
}

function lengthOf(list: Term): bigint | null {
  const waypoints: Term[] = [];
  let end = list;
  for (; end.kind === 'apply' && (end.isNumeral || isSuccessor(end.fn)); end = end.arg) {
    if (!isWaypoint(end)) continue;
    if (counts.has(end)) break;
    waypoints.push(end);
  }
  const rest = end.kind === 'number' ? end.value : end.kind === 'nil' ? 0n : (counts.get(end) ?? null);
  const countFrom = (cell: Term): bigint | null =>
    rest === null ? null : rest + BigInt((cell.size - end.size) / NODES_PER_UNIT);
  for (const cell of waypoints) counts.set(cell, countFrom(cell));
  return countFrom(list);
}
