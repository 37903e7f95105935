// The rules as the paper writes them, for cards, sheets and traces.

import type { Edge } from '../../core/confluence/index.ts';
import {
  isOneStep,
  type Move,
  PAPER_RULE_NAMES,
  RULE_NAMES,
  type RuleName,
  type Strategy,
  type WhatIf,
} from '../../core/reduction/index.ts';
import { counted } from '../../core/support/index.ts';
import { type Definitions, isExtended, type Term } from '../../core/syntax/index.ts';
import { EXTENDED_RULE_TEXTS, SECOND_CLAUSES } from './extended/rule-texts.ts';
import type { RuleText } from './wording.ts';

const RULE_TEXTS: Readonly<Record<RuleName, RuleText>> = {
  beta: { label: 'β', redex: '(λx. t) v', result: 't[x := v]' },
  throw: { label: 'throw', redex: 'E[throw α t]', result: 'throw α t' },
  catch1: { label: 'catch1', redex: 'catch α. throw α t', result: 'catch α. t' },
  catch2: { label: 'catch2', redex: 'catch α. throw β v', result: 'throw β v', condition: 'α ∉ {β} ∪ FCV v' },
  catch3: { label: 'catch3', redex: 'catch α. v', result: 'v', condition: 'α ∉ FCV v' },
  nil: { label: 'nil', redex: 'lrec vᵣ vₛ nil', result: 'vᵣ' },
  cons: { label: 'cons', redex: 'lrec vᵣ vₛ (vₕ :: vₜ)', result: 'vₛ vₕ vₜ (lrec vᵣ vₛ vₜ)' },
  ...EXTENDED_RULE_TEXTS,
};

/** The rules of a program's language. */
export const ruleNamesFor = (definitions: Definitions): readonly RuleName[] =>
  isExtended(definitions) ? RULE_NAMES : PAPER_RULE_NAMES;

export const ruleLabel = (rule: RuleName): string => RULE_TEXTS[rule].label;

/** What stands at the arrow of a move: a rule, a kind of move, or the name that is called or stepped over. */
export const moveLabel = ({ kind, rule, name, callee }: Move): string =>
  callee ? callee : kind === 'step' ? ruleLabel(rule) : (name?.name ?? kind);

export const moveArrow = (move: Move): '→' | '↠' => (isOneStep(move) && !move.callee ? '→' : '↠');

export const edgeLabel = ({ rule, otherRules = [] }: Edge): string => [rule, ...otherRules].map(ruleLabel).join(', ');

/** Of a rule with two clauses, the one that fits `redex`. */
export function ruleText(rule: RuleName, whatIf: WhatIf, redex?: Term): RuleText {
  if (rule === 'beta' && whatIf.anyBeta) return { label: 'β', redex: '(λx. t) s', result: 't[x := s]' };
  if (rule === 'rec' && whatIf.anyBeta)
    return { label: 'rec', redex: '(rec f x. t) s', result: 't[f := rec f x. t, x := s]' };
  const inner = redex?.first;
  if (rule === 'if' && inner?.kind === 'data' && inner.name === 'false') return SECOND_CLAUSES.if;
  if (rule === 'catch2' && inner && inner.kind !== 'throw') return SECOND_CLAUSES.catch2;
  return rule === 'try2' && inner?.kind === 'throw' ? SECOND_CLAUSES.try2 : RULE_TEXTS[rule];
}

export const STRATEGY_TEXTS: Readonly<Record<Strategy, { label: string; summary: string }>> = {
  value: {
    label: 'Call by value',
    summary: 'The outermost redex in the hole of an evaluation context. Never under λ.',
  },
  blackboard: {
    label: 'Blackboard',
    summary: 'Call by value, with a whole call, jump or catch in one move. It is ours, and adds no rule.',
  },
  textbook: {
    label: 'Textbook',
    summary: 'One line for each call, as in a course text. It is ours, and adds no rule.',
  },
  name: {
    label: 'Call by name',
    summary: 'A function takes its argument unevaluated. Never under λ. It uses any-beta.',
  },
  applicative: {
    label: 'Applicative order',
    summary: 'The leftmost redex that holds no other, under λ too. It uses any-beta.',
  },
  full: { label: 'Full', summary: 'Call by value first, then on under λ, left to right, to a normal form.' },
  normal: { label: 'Normal order', summary: 'The leftmost-outermost redex, under λ too.' },
};

/** Under `any-beta` no argument is evaluated first, so the usual name would be untrue. */
export const strategyText = (strategy: Strategy, { anyBeta }: WhatIf): { label: string; summary: string } =>
  anyBeta && strategy === 'value'
    ? { label: 'Outermost first', summary: 'A function takes its argument as it is. Never under λ.' }
    : STRATEGY_TEXTS[strategy];

/** "a β redex", "an if redex". */
export const aRedexOf = (rule: RuleName): string => `${rule === 'if' ? 'an' : 'a'} ${ruleLabel(rule)} redex`;

/** What a move of several steps opens into. */
export const moveContents = ({ quiet, steps }: Move): string =>
  quiet?.length ? counted(quiet.length + 1, 'smaller move') : counted(steps, 'single step');
