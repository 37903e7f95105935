// Contexts. A term has at most one hole of each kind among its immediate subterms.
//
//   E ::= □ t | v □ | throw α □                       one frame (Definition 2.5)
//   K ::= □ | K t | v K | throw α K | catch α. K      evaluation contexts, for the strategies
//
// The extended language adds the frame `match □ with …`, and the contexts `match K with …` and `try K with …`.

import { childAt, type Side } from '../syntax/children.ts';
import { isValue, type Term } from '../syntax/term.ts';

/** Where the hole is when t is read as E[s]. A value has nothing to do in a hole, so `v s` is read as `v □`. */
export function frameSide(t: Term): Side | null {
  if (t.kind === 'apply') return isValue(t.fn) ? '1' : '0';
  return t.kind === 'throw' || t.kind === 'match' ? '0' : null;
}

/** s, where t is E[s]. */
export function inFrame(t: Term): Term | null {
  if (t.kind === 'apply') return isValue(t.fn) ? t.arg : t.fn;
  const side = frameSide(t);
  return side && childAt(t, side);
}

/** Where an evaluation context K goes on inside t: through frames, `catch` and `try`, never under λ or into an arm. */
export const evaluationSide = (t: Term): Side | null => (t.kind === 'catch' || t.kind === 'try' ? '0' : frameSide(t));
