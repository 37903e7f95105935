// The seven reduction rules (Definition 2.6), in the paper's order. No other file knows them.
// The extended language adds `extended/rules.ts`, lets `raise v` pass a catch as `throw β v` does, and has numbers to unroll.

import { carriesValue, isJump, nameOfJump } from '../extended/jumps.ts';
import { unrolled } from '../extended/numbers.ts';
import { armsRuleAt, EXTENDED_RULE_NAMES, EXTENDED_RULES } from '../extended/rules.ts';
import { type Application, apply, asCons, catchIn, isValue, type Term, throwsToNearestCatch } from '../syntax/term.ts';
import { inFrame } from './contexts.ts';
import { leaveCatch, substitute } from './substitution.ts';
import type { WhatIf } from './what-if.ts';

export const PAPER_RULE_NAMES = ['beta', 'throw', 'catch1', 'catch2', 'catch3', 'nil', 'cons'] as const;
export const RULE_NAMES = [...PAPER_RULE_NAMES, ...EXTENDED_RULE_NAMES] as const;
export type RuleName = (typeof RULE_NAMES)[number];

/** `lrec r s l`, with r and s values. */
type Recursor = Application & { fn: Application & { fn: Application } };

const isRecursor = (t: Term): t is Recursor =>
  t.kind === 'apply' &&
  isValue(t.fn) &&
  t.fn.kind === 'apply' &&
  t.fn.fn.kind === 'apply' &&
  t.fn.fn.fn.kind === 'lrec';

// The shapes below are what each rule's `matches` has established when its `contract` is called.
export type Shape<K extends Term['kind'], Parts = unknown> = Extract<Term, { kind: K }> & Parts;

export interface Rule {
  matches(t: Term, whatIf: WhatIf): boolean;
  contract(t: Term): Term;
}

export const RULES: Readonly<Record<RuleName, Rule>> = {
  // (λx. t) v  →  t[x := v]
  beta: {
    matches: (t, whatIf) => t.kind === 'apply' && t.fn.kind === 'lambda' && (isValue(t.arg) || whatIf.anyBeta === true),
    contract: (t: Shape<'apply', { fn: Shape<'lambda'> }>) => substitute(t.fn.body, t.arg),
  },

  // E[throw α t]  →  throw α t
  throw: {
    matches: (t) => inFrame(t)?.kind === 'throw',
    contract: (t) => inFrame(t) as Term,
  },

  // catch α. throw α t  →  catch α. t
  catch1: {
    matches: (t) => t.kind === 'catch' && t.body.kind === 'throw' && t.body.index === 0,
    contract: (t: Shape<'catch', { body: Shape<'throw'> }>) => catchIn(t.name, t.body.body),
  },

  // catch α. throw β v  →  throw β v      if α ∉ {β} ∪ FCV v
  catch2: {
    matches: (t) => t.kind === 'catch' && carriesValue(t.body) && !throwsToNearestCatch(t.body),
    contract: (t: Shape<'catch'>) => leaveCatch(t.body),
  },

  // catch α. v  →  v      if α ∉ FCV v
  catch3: {
    matches: (t) => t.kind === 'catch' && isValue(t.body) && !throwsToNearestCatch(t.body),
    contract: (t: Shape<'catch'>) => leaveCatch(t.body),
  },

  // lrec vr vs nil  →  vr
  nil: {
    matches: (t) => isRecursor(t) && t.arg.kind === 'nil',
    contract: (t: Recursor) => t.fn.fn.arg,
  },

  // lrec vr vs (vh :: vt)  →  vs vh vt (lrec vr vs vt)
  cons: {
    matches: (t) => isRecursor(t) && isValue(t.arg) && asCons(unrolled(t.arg)) !== null,
    contract: (t: Recursor) => {
      const list = unrolled(t.arg) as Shape<'apply', { fn: Application }>;
      const [step, head, tail] = [t.fn.arg, list.fn.arg, list.arg];
      return apply(apply(apply(step, head), tail), apply(t.fn, tail));
    },
  },

  ...EXTENDED_RULES,
};

/** The rule that discards the frame around `inner`, where the frame is an application, a throw or a match. */
const jumpRuleFor = (inner: Term): RuleName | null => (isJump(inner) ? nameOfJump(inner) : null);

/** The first rule that applies at the root of t. A loop over `RULES` is slow, so kinds tell which are worth trying. */
export const ruleAt = (t: Term, whatIf: WhatIf): RuleName | null =>
  t.kind === 'apply' ? applicationRuleAt(t, whatIf) : otherRuleAt(t, whatIf);

function applicationRuleAt(t: Application, whatIf: WhatIf): RuleName | null {
  const { fn, arg } = t;
  if (!isValue(fn)) return jumpRuleFor(fn);
  if (fn.kind === 'apply') return isValue(arg) ? constantRuleAt(t, whatIf) : jumpRuleFor(arg);
  if (RULES.beta.matches(t, whatIf)) return 'beta';
  if (RULES.rec.matches(t, whatIf)) return 'rec';
  return jumpRuleFor(arg);
}

function otherRuleAt(t: Term, whatIf: WhatIf): RuleName | null {
  if (t.kind === 'match') return isValue(t.left) ? armsRuleAt(t, whatIf) : jumpRuleFor(t.left);
  if (t.kind === 'try') return armsRuleAt(t, whatIf);
  if (t.kind === 'catch') return catchRuleAt(t, whatIf);
  return t.kind === 'throw' ? jumpRuleFor(t.body) : null;
}

function constantRuleAt(t: Term, whatIf: WhatIf): RuleName | null {
  if (RULES.delta.matches(t, whatIf)) return 'delta';
  if (RULES.nil.matches(t, whatIf)) return 'nil';
  return RULES.cons.matches(t, whatIf) ? 'cons' : null;
}

function catchRuleAt(t: Term, whatIf: WhatIf): RuleName | null {
  if (RULES.catch1.matches(t, whatIf)) return 'catch1';
  if (RULES.catch2.matches(t, whatIf)) return 'catch2';
  return RULES.catch3.matches(t, whatIf) ? 'catch3' : null;
}

/** The result of a rule at the root of t. A look-up by a name that varies is slow, so the frequent rules are spelled out. */
export function contractBy(rule: RuleName, t: Term): Term {
  switch (rule) {
    case 'beta':
      return RULES.beta.contract(t);
    case 'rec':
      return RULES.rec.contract(t);
    case 'delta':
      return RULES.delta.contract(t);
    case 'if':
      return RULES.if.contract(t);
    case 'match':
      return RULES.match.contract(t);
    case 'raise':
      return RULES.raise.contract(t);
    case 'try1':
      return RULES.try1.contract(t);
    default:
      return RULES[rule].contract(t);
  }
}

/** Whether a rule applies a function. */
export const isCallRule = (rule: RuleName | null | undefined): boolean => rule === 'beta' || rule === 'rec';

/** Whether a rule puts values in place of variables. */
export const substitutes = (rule: RuleName): boolean => isCallRule(rule) || rule === 'match' || rule === 'try1';

/** Every rule that applies at the root of t: at most one, but under `any-beta` a call can be a frame around a jump too. */
export function rulesAt(t: Term, whatIf: WhatIf): RuleName[] {
  const first = ruleAt(t, whatIf);
  if (first === null) return [];
  const inner = isCallRule(first) ? inFrame(t) : null;
  return inner && isJump(inner) ? [first, nameOfJump(inner)] : [first];
}
