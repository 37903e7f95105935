// The extended rules as they are written on cards, sheets and traces.

import type { ExtendedRuleName } from '../../../core/reduction/index.ts';
import type { RuleText } from '../wording.ts';

const FIRST_MATCH = 'v matches p and differs from each earlier pattern';

export const EXTENDED_RULE_TEXTS: Readonly<Record<ExtendedRuleName, RuleText>> = {
  rec: { label: 'rec', redex: '(rec f x. t) v', result: 't[f := rec f x. t, x := v]' },
  match: { label: 'match', redex: 'match v with … p → t …', result: 't[p := v]', condition: FIRST_MATCH },
  if: { label: 'if', redex: 'if true then t else s', result: 't' },
  delta: { label: 'δ', redex: 'v op w', result: 'its result' },
  raise: { label: 'raise', redex: 'E[raise v]', result: 'raise v' },
  try1: { label: 'try1', redex: 'try raise v with … p → t …', result: 't[p := v]', condition: FIRST_MATCH },
  try2: { label: 'try2', redex: 'try raise v with …', result: 'raise v', condition: 'v differs from every pattern' },
  try3: { label: 'try3', redex: 'try v with …', result: 'v' },
};

/** Of the rules that have two. */
export const SECOND_CLAUSES = {
  if: { label: 'if', redex: 'if false then t else s', result: 's' },
  catch2: { label: 'catch2', redex: 'catch α. raise v', result: 'raise v', condition: 'α ∉ FCV v' },
  try2: { label: 'try2', redex: 'try throw α v with …', result: 'throw α v' },
} as const satisfies Record<string, RuleText>;
