// Frames and evaluation contexts in both languages. A term has at most one hole of each kind among its children.
//
//   K ::= □ | E[K] | catch α. K      evaluation contexts, for the strategies
//
// The extended language adds the frame `match □ with …`, and the context `try K with …`.

import { childAt, isHandler, type Side, type Term } from '../syntax/index.ts';
import { holeOfE } from './frames.ts';

/** Where the hole is when t is read as a frame. */
export const frameSide = (t: Term): Side | null => (t.kind === 'match' ? '0' : holeOfE(t));

/** What stands in that hole. */
export function inFrame(t: Term): Term | null {
  const side = frameSide(t);
  return side && childAt(t, side);
}

/** Where an evaluation context K goes on inside t: through frames, `catch` and `try`, never under λ or into an arm. */
export const evaluationSide = (t: Term): Side | null => (isHandler(t) ? '0' : frameSide(t));
