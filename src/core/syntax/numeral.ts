// Numerals (Definition 2.8):  0 = nil,  S = (::) (),  n = Sⁿ 0.

import { apply, cons, unit, zero } from './nodes.ts';
import type { Term } from './term.ts';

export const successor = apply(cons, unit);
export const NODES_PER_UNIT = successor.size + 1;

// Every numeral is a tail of the largest one made so far.
const numerals: Term[] = [zero];

export function numeral(value: number): Term {
  while (numerals.length <= value) numerals.push(apply(successor, numerals[numerals.length - 1]));
  return numerals[value];
}

export const numeralSize = (value: number): number => value * NODES_PER_UNIT + 1;
