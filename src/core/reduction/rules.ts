// The seven reduction rules (Definition 2.6), in the paper's order.

import {
  type Application,
  apply,
  asCons,
  type Catch,
  catchIn,
  isValue,
  type Lambda,
  type Shape,
  type Term,
  type Throw,
  throwsToNearestCatch,
} from '../syntax/index.ts';
import type { Clause } from './clause.ts';
import { insideE } from './frames.ts';
import { leaveCatch, substitute } from './substitution.ts';

export const PAPER_RULE_NAMES = ['beta', 'throw', 'catch1', 'catch2', 'catch3', 'nil', 'cons'] as const;

/** `lrec vr vs l`. */
export type Recursor = Application & { fn: Application & { fn: Application } };

export const isRecursor = ({ fn }: Application): boolean =>
  isValue(fn) && fn.kind === 'apply' && fn.fn.kind === 'apply' && fn.fn.fn.kind === 'lrec';

export const PAPER_RULES: readonly Clause<(typeof PAPER_RULE_NAMES)[number]>[] = [
  // (λx. t) v  →  t[x := v]
  {
    rule: 'beta',
    at: ['apply'],
    matches: ({ fn, arg }: Application) => fn.kind === 'lambda' && isValue(arg),
    contract: ({ fn, arg }: Shape<'apply', { fn: Lambda }>) => substitute(fn.body, arg),
  },

  // E[throw α t]  →  throw α t
  {
    rule: 'throw',
    at: ['apply', 'throw'],
    matches: (t: Application | Throw) => insideE(t).kind === 'throw',
    contract: insideE,
  },

  // catch α. throw α t  →  catch α. t
  {
    rule: 'catch1',
    at: ['catch'],
    matches: ({ body }: Catch) => body.kind === 'throw' && body.index === 0,
    contract: ({ name, body }: Shape<'catch', { body: Throw }>) => catchIn(name, body.body),
  },

  // catch α. throw β v  →  throw β v      if α ∉ {β} ∪ FCV v
  {
    rule: 'catch2',
    at: ['catch'],
    matches: ({ body }: Catch) => body.kind === 'throw' && isValue(body.body) && !throwsToNearestCatch(body),
    contract: ({ body }: Catch) => leaveCatch(body),
  },

  // catch α. v  →  v      if α ∉ FCV v
  {
    rule: 'catch3',
    at: ['catch'],
    matches: ({ body }: Catch) => isValue(body) && !throwsToNearestCatch(body),
    contract: ({ body }: Catch) => leaveCatch(body),
  },

  // lrec vr vs nil  →  vr
  {
    rule: 'nil',
    at: ['apply'],
    matches: (t: Application) => isRecursor(t) && t.arg.kind === 'nil',
    contract: ({ fn }: Recursor) => fn.fn.arg,
  },

  // lrec vr vs (vh :: vt)  →  vs vh vt (lrec vr vs vt)
  {
    rule: 'cons',
    at: ['apply'],
    matches: (t: Application) => isRecursor(t) && isValue(t.arg) && asCons(t.arg) !== null,
    contract: unfoldRecursor,
  },
];

export function unfoldRecursor({ fn, arg }: Recursor): Term {
  const { head, tail } = asCons(arg) as { head: Term; tail: Term };
  return apply(apply(apply(fn.arg, head), tail), apply(fn, tail));
}
