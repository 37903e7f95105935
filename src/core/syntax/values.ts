// Values (Definition 2.1).
//
//   v, w ::= x | () | nil | (::) | (::) v | (::) v w | lrec | lrec v | lrec v w | λx. t

import type { Term } from './term.ts';

export const NO_VALUE = -1;

/** To how many values each can be applied and still be a value. */
export const STAYS_VALUE_FOR = {
  variable: 0,
  unit: 0,
  nil: 0,
  cons: 2,
  lrec: 2,
  lambda: 0,
} as const;

/** The same for `fn arg`. */
export const applicationStaysValueFor = (fn: Term, arg: Term): number =>
  fn.staysValueFor > 0 && isValue(arg) ? fn.staysValueFor - 1 : NO_VALUE;

export const isValue = (t: Term): boolean => t.staysValueFor !== NO_VALUE;
