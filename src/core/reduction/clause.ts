// The form in which a rule is written down.

import type { Term } from '../syntax/index.ts';

export interface Clause<Name extends string = string> {
  /** Several clauses may share a name. */
  readonly rule: Name;
  /** The kinds of term at the root of its redexes. It is asked about no other. */
  readonly at: readonly Term['kind'][];
  matches(t: Term): boolean;
  /** For a t that matches. */
  contract(t: Term): Term;
}
