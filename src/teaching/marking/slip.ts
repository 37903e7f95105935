// What a misconception is run on, and what it gives.

import type { Move, WhatIf } from '../../core/reduction/index.ts';
import type { Term } from '../../core/syntax/index.ts';
import type { Quoter } from '../explaining/quoting.ts';

/** A term whose bound names are those on screen, the move to make in it, and the right result. */
export interface Attempt {
  readonly quoter: Quoter;
  readonly term: Term;
  readonly move: Move;
  readonly result: Term;
  readonly whatIf: WhatIf;
}

export interface Slip {
  /** What the mistake gives. Its variables belong to whichever binder their names find, as on paper. */
  readonly term: Term;
  /** It names the mistake, and does not say what the right term is. */
  readonly reason: string;
}
