// Contexts of one frame (Definition 2.5).
//
//   E ::= □ t | v □ | throw α □

import { type Application, childAt, isValue, type Side, type Term, type Throw } from '../syntax/index.ts';

/** Where the hole is when t is read as E[s]. A value has nothing to do in a hole, so `v s` is read as `v □`. */
export function holeOfE(t: Term): Side | null {
  if (t.kind === 'apply') return isValue(t.fn) ? '1' : '0';
  return t.kind === 'throw' ? '0' : null;
}

/** s, where t is E[s]. */
export const insideE = (t: Application | Throw): Term => childAt(t, holeOfE(t) as Side) as Term;
