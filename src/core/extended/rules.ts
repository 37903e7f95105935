// The rules of the extended language. They are ours, in the paper's style, and the paper proves nothing about them.

import { inFrame } from '../reduction/contexts.ts';
import type { Rule, Shape } from '../reduction/rules.ts';
import { substitute, substituteAll, substituteInRec } from '../reduction/substitution.ts';
import type { WhatIf } from '../reduction/what-if.ts';
import { equal } from '../syntax/equality.ts';
import { type Application, isValue, type Term } from '../syntax/term.ts';
import { FALSE, TRUE } from './data.ts';
import { carriesValue, isJump, isRaised } from './jumps.ts';
import { number, numberIn } from './numbers.ts';
import type { Operator } from './operators.ts';
import { armFor, boundBy, isData } from './patterns.ts';
import {
  type Arm,
  data,
  functionOf,
  isRecursive,
  type Match,
  type Member,
  match,
  type Rec,
  type Word,
} from './term.ts';

export const EXTENDED_RULE_NAMES = ['rec', 'match', 'if', 'delta', 'raise', 'try1', 'try2', 'try3'] as const;
export type ExtendedRuleName = (typeof EXTENDED_RULE_NAMES)[number];

/** `op v w`. */
export type Operation = Application & { fn: Application & { fn: Word } };

export const isOperation = (t: Term): t is Operation =>
  t.kind === 'apply' && t.fn.kind === 'apply' && t.fn.fn.kind === 'operator';

export const operatorOf = (t: Operation): Operator => t.fn.fn.declared as Operator;

export const isOperand = (operator: Operator, t: Term): boolean =>
  isValue(t) && (operator.kind === 'equality' ? isData(t) : numberIn(t) !== null);

/** The usual case, which suits every operator. */
const isOnNumbers = (t: Operation): boolean => isNumber(t.arg) && isNumber(t.fn.arg);
const isNumber = (t: Term): boolean => t.kind === 'number' || t.kind === 'nil';

const [YES, NO] = [data(TRUE), data(FALSE)];
const truthValue = (holds: boolean): Term => (holds ? YES : NO);

const areEqual = (t: Operation): boolean =>
  isOnNumbers(t) ? numberIn(t.fn.arg) === numberIn(t.arg) : equal(t.fn.arg, t.arg);

function compute(t: Operation): Term {
  const operator = operatorOf(t);
  if (operator.kind === 'equality') return truthValue(operator.compute(areEqual(t)));
  const result = operator.compute(numberIn(t.fn.arg) as bigint, numberIn(t.arg) as bigint);
  return typeof result === 'boolean' ? truthValue(result) : number(result);
}

/** Whether the patterns are exactly `true` and `false`. */
export const isConditional = ({ held }: Match): boolean =>
  held.kind === 'arms' && held.left.flat === TRUE.name && held.right.kind === 'arm' && held.right.flat === FALSE.name;

/** For the value that the subject of t is or raises. It is asked to find the rule, and again to apply it. */
function heldArmFor(t: Match, value: Term): Arm | 'waits' | 'differs' {
  if (t.taken === undefined) t.taken = armFor(t.held, value);
  return t.taken;
}

const hasArmFor = (t: Match, value: Term): boolean => isValue(value) && typeof heldArmFor(t, value) !== 'string';

/** A substitution that waits for all the arms is made in this one alone, together with that of its own variables. */
function takeArm(t: Match, value: Term): Term {
  const { postponed } = t;
  if (postponed !== null && postponed.lambdaReach > 0) return takeArm(match(t.kind, t.left, t.right), value);
  const taken = heldArmFor(t, value) as Arm;
  const waiting = postponed === null ? null : postponed.over(postponed.lambdas);
  return substituteAll(taken.right, boundBy(taken, value), waiting);
}

export const EXTENDED_RULES: Readonly<Record<ExtendedRuleName, Rule>> = {
  // (rec f x. t) v  →  t[f := rec f x. t, x := v]
  rec: {
    matches: (t, whatIf) => t.kind === 'apply' && isRecursive(t.fn) && (isValue(t.arg) || whatIf.anyBeta === true),
    contract: ({ fn, arg }: Shape<'apply', { fn: Rec | Member }>) =>
      fn.kind === 'member' ? substitute(functionOf(fn).body, arg) : substituteInRec(fn, arg),
  },

  // match v with … p → t …  →  t, with p's variables replaced      if v matches p and differs from each earlier pattern
  match: {
    matches: (t) => t.kind === 'match' && !isConditional(t) && hasArmFor(t, t.left),
    contract: (t: Match) => takeArm(t, t.left),
  },

  // The same, where the patterns are `true` and `false`.
  if: {
    matches: (t) => t.kind === 'match' && isConditional(t) && hasArmFor(t, t.left),
    contract: (t: Match) => takeArm(t, t.left),
  },

  // op v w  →  the result
  delta: {
    matches: (t) =>
      isOperation(t) && (isOnNumbers(t) || (isOperand(operatorOf(t), t.arg) && isOperand(operatorOf(t), t.fn.arg))),
    contract: compute,
  },

  // E[raise v]  →  raise v
  raise: {
    matches: (t) => {
      const inner = inFrame(t);
      return inner !== null && isRaised(inner);
    },
    contract: (t) => inFrame(t) as Term,
  },

  // try raise v with … p → t …  →  t, with p's variables replaced      as for `match`
  try1: {
    matches: (t) => t.kind === 'try' && isRaised(t.left) && hasArmFor(t, t.left.arg),
    contract: (t: Match & { left: Application }) => takeArm(t, t.left.arg),
  },

  // try raise v with …  →  raise v      if v differs from every pattern
  // try throw α v with …  →  throw α v
  try2: {
    matches: (t) =>
      t.kind === 'try' && (isRaised(t.left) ? heldArmFor(t, t.left.arg) === 'differs' : carriesValue(t.left)),
    contract: (t: Match) => t.left,
  },

  // try v with …  →  v
  try3: {
    matches: (t) => t.kind === 'try' && isValue(t.left),
    contract: (t: Match) => t.left,
  },
};

/** The rule of these that applies at the root of a `match` or `try`. */
export function armsRuleAt(t: Match, whatIf: WhatIf): ExtendedRuleName | null {
  if (t.kind === 'try') {
    if (EXTENDED_RULES.try3.matches(t, whatIf)) return 'try3';
    if (!isJump(t.left)) return null;
    if (EXTENDED_RULES.try1.matches(t, whatIf)) return 'try1';
    return EXTENDED_RULES.try2.matches(t, whatIf) ? 'try2' : null;
  }
  if (hasArmFor(t, t.left)) return isConditional(t) ? 'if' : 'match';
  return null;
}
