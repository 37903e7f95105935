// A substitution into the arms of a `match` or `try` waits until someone looks at them.
//
// A call would otherwise copy every arm of its function, once for each argument, though only one arm is ever taken.
// No result depends on this: `right` gives the arms as they would have been, and their facts are known without them.

import type { Substitution } from '../reduction/substitution.ts';
import { firstChild, secondChild, variablesBound } from '../syntax/children.ts';
import { isSelfContained, type Term, unit } from '../syntax/term.ts';
import { rewrite } from '../syntax/traversal.ts';
import type { Arm, Arms, Match } from './term.ts';

export class Postponed {
  private done: Arm | Arms | null = null;

  constructor(
    readonly held: Arm | Arms,
    readonly substitution: Substitution,
    /** The variables that are bound between the substitution's own and the arms. */
    readonly lambdas: number,
    readonly size: number,
    readonly lambdaReach: number,
  ) {}

  arms(): Arm | Arms {
    this.done ??= rewrite(this.held, this.substitution, this.lambdas) as Arm | Arms;
    return this.done;
  }

  /** The substitution, taken on over so many of the variables further in. They must not occur, so any value will do. */
  over(unused: number): Substitution {
    let { substitution } = this;
    for (let left = unused; left > 0; left--) substitution = substitution.and(unit);
    return substitution;
  }
}

/** Arms with more open nodes are rewritten at once, which also bounds the depth of `count`. */
const MOST_NODES = 400;
/** The same for arms that reach over more binders. */
const MOST_VARIABLES = 64;

/** How often each variable from outside occurs in the arms, by its index. Null if they are too large. */
function countUses(arms: Arm | Arms): number[] | null {
  if (arms.lambdaReach > MOST_VARIABLES) return null;
  const uses = new Array<number>(arms.lambdaReach).fill(0);
  let nodesLeft = MOST_NODES;
  const count = (t: Term | null, lambdas: number): void => {
    if (t === null || t.lambdaReach <= lambdas || --nodesLeft < 0) return;
    if (t.kind === 'variable') uses[t.index - lambdas]++;
    count(firstChild(t), lambdas + variablesBound(t, '0'));
    count(secondChild(t), lambdas + variablesBound(t, '1'));
  };
  count(arms, 0);
  return nodesLeft < 0 ? null : uses;
}

/** The arms of t after a substitution from so many binders further out, which they reach. Null if it cannot wait. */
export function postpone(t: Match, substitution: Substitution, lambdas: number): Postponed | null {
  // Whether a `rec` keeps its name depends on the call, so two calls are not merged.
  const earlier = substitution.call === null ? t.postponed : null;
  const held = earlier === null ? t.right : t.held;
  let reach = earlier === null ? held.lambdaReach : earlier.lambdaReach;
  if (reach > lambdas + substitution.count) return null;
  if (held.uses === undefined) held.uses = countUses(held);
  const { uses } = held;
  if (uses === null) return null;

  const count = reach - lambdas;
  let size = earlier === null ? held.size : earlier.size;
  let isAllUsed = count === substitution.count;
  for (let index = lambdas, link = substitution; index < reach; index++, link = link.outer as Substitution) {
    const { value } = link;
    if (uses[index] === 0) isAllUsed = false;
    else if (!isSelfContained(value)) return null;
    size += uses[index] * (value.size - 1);
  }
  reach = lambdas;
  while (reach > 0 && uses[reach - 1] === 0) reach--;
  if (isAllUsed && earlier === null) return new Postponed(held, substitution, lambdas, size, reach);

  // A value that is not used must not be kept, or each function that a loop makes would keep the one before it.
  let kept = earlier === null ? null : earlier.over(earlier.lambdas - earlier.lambdaReach);
  for (let place = count - 1; place >= 0; place--) {
    const value = uses[lambdas + place] > 0 ? substitution.valueAt(place) : unit;
    kept = kept === null ? substitution.restartedWith(value) : kept.and(value);
  }
  return new Postponed(held, kept as Substitution, lambdas, size, reach);
}
