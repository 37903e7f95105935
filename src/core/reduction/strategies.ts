// The strategies. The paper gives a relation and no order.

import { type Side, subterms, type Term } from '../syntax/index.ts';
import { hasRedex, hasValueRedex } from './contents.ts';
import { PAPER, type WhatIf } from './what-if.ts';

/** The strategies that take one step at a time. `blackboard` and `textbook` take several, and have files of their own. */
export type Order = 'value' | 'full' | 'normal' | 'name' | 'applicative';

export const STRATEGIES = ['value', 'blackboard', 'textbook', 'full', 'normal', 'name', 'applicative'] as const;
export type Strategy = (typeof STRATEGIES)[number];

export const takesMoves = (strategy: Strategy): strategy is Exclude<Strategy, Order> =>
  strategy === 'blackboard' || strategy === 'textbook';

/** The order of its single steps. */
export const orderOf = (strategy: Strategy): Order => (takesMoves(strategy) ? 'value' : strategy);

/** The rules that a strategy follows. `name` and `applicative` pass arguments that are no values, so they need `any-beta`. */
export const rulesOf = ({
  strategy,
  whatIf = PAPER,
}: {
  readonly strategy?: Strategy;
  readonly whatIf?: WhatIf;
}): WhatIf =>
  (strategy === 'name' || strategy === 'applicative') && !whatIf.anyBeta ? { ...whatIf, anyBeta: true } : whatIf;

export const isStrategy = (name: unknown): name is Strategy => STRATEGIES.includes(name as Strategy);

function leftmostWithRedex(t: Term, whatIf: WhatIf): Side | null {
  if (!hasRedex(t, whatIf)) return null;
  return hasRedex(t.first as Term, whatIf) ? '0' : '1';
}

/** Whether an order goes on into t, even if t is a redex. */
export const passesOver = (strategy: Order, t: Term, whatIf: WhatIf): boolean =>
  strategy === 'applicative' && subterms(t).some((part) => hasRedex(part, whatIf));

/**
 * Each order takes the first redex on its way down that it does not pass over. This is where it goes on from any other t.
 * `hole` is where an evaluation context goes on, and null in a value.
 */
export function searchSide(strategy: Order, t: Term, hole: Side | null, whatIf: WhatIf): Side | null {
  switch (strategy) {
    // The outermost redex in the hole of an evaluation context.
    case 'value':
      return hole;
    // The `value` redex if there is one; otherwise on into the leftmost subterm that has a redex.
    case 'full':
      return hasValueRedex(t, whatIf) ? hole : leftmostWithRedex(t, whatIf);
    // The leftmost-outermost redex, and the leftmost that holds no other.
    case 'normal':
    case 'applicative':
      return leftmostWithRedex(t, whatIf);
    // As `value`, but never into an argument of a variable.
    case 'name':
      return t.kind === 'apply' && t.fn.kind === 'variable' ? null : hole;
  }
}
