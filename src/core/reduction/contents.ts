// What a term holds somewhere inside, cached on its nodes so that a search costs only the way down.

import { childAt, fillUpwards, isJump, isNumeral, type Term } from '../syntax/index.ts';
import { evaluationSide, inFrame } from './contexts.ts';
import { isCallRule, ruleAt } from './relation.ts';
import { PAPER, type WhatIf } from './what-if.ts';

const KNOWN = 1;
const EXPOSED_THROW = 2;
const REDEX = 4;
const VALUE_REDEX = 8;
// `any-beta` has more redexes, so it has its own copy of these bits.
const ANY_BETA_SHIFT = 3;
const ANY_BETA: WhatIf = { ...PAPER, anyBeta: true };
const inBoth = (bits: number): number => bits | (bits << ANY_BETA_SHIFT);

const isKnown = (t: Term): boolean => t.contents !== 0 || isNumeral(t);

function fill(t: Term): void {
  const below = (t.first?.contents ?? 0) | (t.second?.contents ?? 0);
  const side = evaluationSide(t);
  let contents = KNOWN | (below & inBoth(REDEX));
  if (side) contents |= (childAt(t, side) as Term).contents & inBoth(VALUE_REDEX);
  if (isJump(t)) contents |= inBoth(EXPOSED_THROW);
  else contents |= (inFrame(t)?.contents ?? 0) & inBoth(EXPOSED_THROW);
  const rule = ruleAt(t, ANY_BETA);
  if (rule) contents |= (REDEX | VALUE_REDEX) << ANY_BETA_SHIFT;
  if (isCallRule(rule)) contents &= ~(EXPOSED_THROW << ANY_BETA_SHIFT);
  if (rule && ruleAt(t, PAPER)) contents |= REDEX | VALUE_REDEX;
  t.contents = contents;
}

function contentsOf(t: Term): number {
  if (!isKnown(t)) fillUpwards(t, isKnown, fill);
  return t.contents;
}

const has = (t: Term, bit: number, whatIf: WhatIf): boolean =>
  (contentsOf(t) & (whatIf.anyBeta ? bit << ANY_BETA_SHIFT : bit)) !== 0;

/** Whether t is not a normal form. */
export const hasRedex = (t: Term, whatIf: WhatIf): boolean => has(t, REDEX, whatIf);

/** Whether t is K[r] for an evaluation context K and a redex r. */
export const hasValueRedex = (t: Term, whatIf: WhatIf): boolean => has(t, VALUE_REDEX, whatIf);

/**
 * Whether t is a throw, or `raise v`, inside a compound context (Definition 3.1), which may be empty.
 * Under `any-beta` no frame of that context may be a β redex, since β goes first.
 */
export const exposesThrow = (t: Term, whatIf: WhatIf = PAPER): boolean => has(t, EXPOSED_THROW, whatIf);
