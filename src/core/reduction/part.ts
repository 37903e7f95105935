// A letter of a rule, as it is followed through a step.

import type { Path } from '../syntax/index.ts';

export interface Part {
  readonly letter: string;
  /** From the root of the redex. */
  readonly from: Path;
  /** From the root of the result: none if the rule drops it, several if it copies it. */
  readonly to: readonly Path[];
  /** What lands there is not the node at `from`, but a part that a number has no node for. */
  readonly isWorkedOut?: boolean;
}
