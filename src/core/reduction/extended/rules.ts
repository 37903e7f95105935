// The rules of the extended language. They are ours, in the paper's style, and the paper proves nothing about them.

import {
  type Application,
  type Arm,
  apply,
  type Catch,
  carriesValue,
  functionOf,
  isConditional,
  isOperation,
  isRaised,
  isRecursive,
  isValue,
  type Match,
  type Member,
  operatorOf,
  type Rec,
  rewrite,
  type Shape,
  type Term,
  throwsToNearestCatch,
  unrolled,
} from '../../syntax/index.ts';
import type { Clause } from '../clause.ts';
import { inFrame } from '../contexts.ts';
import { isRecursor, type Recursor, unfoldRecursor } from '../rules.ts';
import { leaveCatch, Substitution, substitute, substituteAll } from '../substitution.ts';
import { compute, isOperand } from './operations.ts';
import { armFor, boundBy } from './patterns.ts';

export const EXTENDED_RULE_NAMES = ['rec', 'match', 'if', 'delta', 'raise', 'try1', 'try2', 'try3'] as const;
export type ExtendedRuleName = (typeof EXTENDED_RULE_NAMES)[number];

/** In a call of a defined function, the others of its group become what their names stand for, and so keep them. */
class NamedCall extends Substitution {
  override keepsOrigin(t: Term): boolean {
    return t.kind === 'rec' && Boolean(t.origin?.definition);
  }
}

function unfoldRec({ fn, arg }: Shape<'apply', { fn: Rec | Member }>): Term {
  if (fn.kind === 'member') return substitute(functionOf(fn).body, arg);
  return rewrite(fn.body.body, fn.origin?.definition ? new NamedCall([fn, arg]) : new Substitution([fn, arg]));
}

const hasArmFor = (t: Match, value: Term): boolean => isValue(value) && typeof armFor(t.right, value) !== 'string';

function takeArm(t: Match, value: Term): Term {
  const taken = armFor(t.right, value) as Arm;
  return substituteAll(taken.right, boundBy(taken, value));
}

export const EXTENDED_RULES: readonly Clause<ExtendedRuleName | 'throw' | 'catch2' | 'cons'>[] = [
  // (rec f x. t) v  →  t[f := rec f x. t, x := v]
  {
    rule: 'rec',
    at: ['apply'],
    matches: ({ fn, arg }: Application) => isRecursive(fn) && isValue(arg),
    contract: unfoldRec,
  },

  // match v with … p → t …  →  t, with p's variables replaced      if v matches p and differs from each earlier pattern
  {
    rule: 'match',
    at: ['match'],
    matches: (t: Match) => !isConditional(t) && hasArmFor(t, t.left),
    contract: (t: Match) => takeArm(t, t.left),
  },

  // The same, where the patterns are `true` and `false`.
  {
    rule: 'if',
    at: ['match'],
    matches: (t: Match) => isConditional(t) && hasArmFor(t, t.left),
    contract: (t: Match) => takeArm(t, t.left),
  },

  // op v w  →  the result
  {
    rule: 'delta',
    at: ['apply'],
    matches: (t) => isOperation(t) && isOperand(operatorOf(t), t.arg) && isOperand(operatorOf(t), t.fn.arg),
    contract: compute,
  },

  // E[raise v]  →  raise v
  {
    rule: 'raise',
    at: ['apply', 'throw', 'match'],
    matches: (t) => isRaised(inFrame(t) as Term),
    contract: (t) => inFrame(t) as Term,
  },

  // try raise v with … p → t …  →  t, with p's variables replaced      as for `match`
  {
    rule: 'try1',
    at: ['try'],
    matches: (t: Match) => isRaised(t.left) && hasArmFor(t, t.left.arg),
    contract: (t: Match & { left: Application }) => takeArm(t, t.left.arg),
  },

  // try raise v with …  →  raise v      if v differs from every pattern
  // try throw α v with …  →  throw α v
  {
    rule: 'try2',
    at: ['try'],
    matches: ({ left, right }: Match) => (isRaised(left) ? armFor(right, left.arg) === 'differs' : carriesValue(left)),
    contract: ({ left }: Match) => left,
  },

  // try v with …  →  v
  {
    rule: 'try3',
    at: ['try'],
    matches: ({ left }: Match) => isValue(left),
    contract: ({ left }: Match) => left,
  },

  // Three of the paper's rules get a further clause.

  // match throw α t with …  →  throw α t
  {
    rule: 'throw',
    at: ['match'],
    matches: ({ left }: Match) => left.kind === 'throw',
    contract: ({ left }: Match) => left,
  },

  // catch α. raise v  →  raise v      if α ∉ FCV v
  {
    rule: 'catch2',
    at: ['catch'],
    matches: ({ body }: Catch) => isRaised(body) && !throwsToNearestCatch(body),
    contract: ({ body }: Catch) => leaveCatch(body),
  },

  // lrec vr vs n  →  vs () m (lrec vr vs m)      if n is m + 1
  {
    rule: 'cons',
    at: ['apply'],
    matches: (t: Application) => t.arg.kind === 'number' && isRecursor(t),
    contract: ({ fn, arg }: Recursor) => unfoldRecursor(apply(fn, unrolled(arg)) as Recursor),
  },
];
