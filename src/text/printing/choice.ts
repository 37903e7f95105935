// What the walk over a term and the choice of each form know of each other.

import type { Path, Rec, Term } from '../../core/syntax/index.ts';
import type { Form } from './shown.ts';

/** A subterm that is waiting for its form. */
export interface Part {
  readonly term: Term;
  readonly path: Path;
  /** Whether the focus is this part or lies inside it. */
  readonly onFocus: boolean;
  /** The nodes that may still be shown, shared with the neighbouring parts. */
  readonly allowance: { left: number };
  readonly forced?: Form;
  /** How many cells from here are known to start no list, so that a long chain is scanned once. */
  readonly notList?: number;
}

export interface Choice {
  readonly form: Form;
  readonly text: string;
  readonly parts: readonly Part[];
}

/** What the choice of a form may ask of the walk. */
export interface Chooser {
  readonly isPlain: boolean;
  below(part: Part, steps: Path): Part;
  /** Whether a form may leave this part of itself without a node. */
  isHidden(part: Part): boolean;
  /** The first element of `h :: t` or `(h, t)`. */
  firstOf(part: Part): Part;
  mayAbridge(part: Part): boolean;
  isOnlyOneNamed(local: Rec): boolean;
  mayDrop(arms: Part): boolean;
}
