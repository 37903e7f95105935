// The strategies. The paper gives a relation and no order.

import { isValue, type Side, type Term } from '../syntax/index.ts';
import { hasRedex, hasValueRedex } from './contents.ts';
import { evaluationSide } from './contexts.ts';
import type { WhatIf } from './what-if.ts';

/** The strategies that take one step at a time. `blackboard` takes several, and has a file of its own. */
export const ORDERS = ['value', 'full', 'normal'] as const;
export type Order = (typeof ORDERS)[number];

export const STRATEGIES = ['value', 'blackboard', 'full', 'normal'] as const;
export type Strategy = (typeof STRATEGIES)[number];

export const isStrategy = (name: unknown): name is Strategy => STRATEGIES.includes(name as Strategy);

function leftmostWithRedex(t: Term, whatIf: WhatIf): Side | null {
  if (!hasRedex(t, whatIf)) return null;
  return hasRedex(t.first as Term, whatIf) ? '0' : '1';
}

/** Each order takes the first redex on its way down. This is where it goes on from a t that is no redex. */
export function searchSide(strategy: Order, t: Term, whatIf: WhatIf): Side | null {
  switch (strategy) {
    // The outermost redex in the hole of an evaluation context.
    case 'value':
      return isValue(t) ? null : evaluationSide(t);
    // The `value` redex if there is one; otherwise on into the leftmost subterm that has a redex.
    case 'full':
      return hasValueRedex(t, whatIf) ? evaluationSide(t) : leftmostWithRedex(t, whatIf);
    // The leftmost-outermost redex.
    case 'normal':
      return leftmostWithRedex(t, whatIf);
  }
}
