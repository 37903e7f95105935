// The rules of both languages and of the what-if switch as one table, and which of them applies at the root of a term.

import { type Application, apply, type Term, unit } from '../syntax/index.ts';
import type { Clause } from './clause.ts';
import { EXTENDED_RULE_NAMES, EXTENDED_RULES } from './extended/rules.ts';
import { PAPER_RULE_NAMES, PAPER_RULES } from './rules.ts';
import type { WhatIf } from './what-if.ts';

export const RULE_NAMES = [...PAPER_RULE_NAMES, ...EXTENDED_RULE_NAMES] as const;
export type RuleName = (typeof RULE_NAMES)[number];

/** Whether a rule applies a function. */
export const isCallRule = (rule: RuleName | null | undefined): boolean => rule === 'beta' || rule === 'rec';

/** Whether a rule puts values in place of variables. */
export const substitutes = (rule: RuleName): boolean => isCallRule(rule) || rule === 'match' || rule === 'try1';

type Clauses = readonly Clause<RuleName>[];

const CLAUSES: Clauses = [...PAPER_RULES, ...EXTENDED_RULES];

/** Under `any-beta` a call is a redex if it would be one with a value for its argument. It goes before a jump. */
const ANY_BETA_CLAUSES: Clauses = [
  ...CLAUSES.filter(({ rule }) => isCallRule(rule)).map((clause) => ({
    ...clause,
    matches: ({ fn }: Application) => clause.matches(apply(fn, unit)),
  })),
  ...CLAUSES.filter(({ rule }) => !isCallRule(rule)),
];

function byKind(clauses: Clauses): Partial<Record<Term['kind'], Clauses>> {
  const kinds = new Set(clauses.flatMap(({ at }) => at));
  return Object.fromEntries([...kinds].map((kind) => [kind, clauses.filter(({ at }) => at.includes(kind))]));
}

const [BY_KIND, ANY_BETA_BY_KIND] = [CLAUSES, ANY_BETA_CLAUSES].map(byKind);
const NO_CLAUSES: Clauses = [];

const candidates = (t: Term, { anyBeta }: WhatIf): Clauses =>
  (anyBeta ? ANY_BETA_BY_KIND : BY_KIND)[t.kind] ?? NO_CLAUSES;

/** The first clause that applies at the root of t. */
export function clauseAt(t: Term, whatIf: WhatIf): Clause<RuleName> | null {
  for (const clause of candidates(t, whatIf)) if (clause.matches(t)) return clause;
  return null;
}

export const ruleAt = (t: Term, whatIf: WhatIf): RuleName | null => clauseAt(t, whatIf)?.rule ?? null;

/** All that apply: at most one, but under `any-beta` a call can be a frame around a jump too. */
export const clausesAt = (t: Term, whatIf: WhatIf): Clauses =>
  candidates(t, whatIf).filter((clause) => clause.matches(t));

/** The clause by which a given rule applies at the root of t, if it does. */
export const clauseOf = (rule: RuleName, t: Term, whatIf: WhatIf): Clause<RuleName> | undefined =>
  candidates(t, whatIf).find((clause) => clause.rule === rule && clause.matches(t));
