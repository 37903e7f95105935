// Reading the arrows and terms that may follow a term: a written reduction.

import { RULE_NAMES, type RuleName } from '../../core/reduction/index.ts';
import { recurse } from '../../core/support/index.ts';
import type { Span } from '../../core/syntax/index.ts';
import { STARTS_OPERAND, type TermParser } from './parse-term.ts';
import type { Expression } from './surface.ts';
import type { TokenStream } from './token-stream.ts';

/** One step, any number of steps, or one parallel step. */
export type Arrow = '→' | '↠' | '⇒';

export interface SurfaceClaim {
  readonly arrow: Arrow;
  readonly rule: RuleName | null;
  readonly arrowSpan: Span;
  readonly body: Expression;
}

const RULE_SPELLINGS = new Map<string, RuleName>([
  ...RULE_NAMES.map((name) => [name, name] as const),
  ['β', 'beta'],
  ['δ', 'delta'],
]);

export const ruleNamed = (name: string): RuleName | undefined =>
  RULE_SPELLINGS.get(name.replace(/^_/, '').normalize('NFKC'));

/** The lexer takes all of these for `→`, since after a λ they mean the same. */
const PARALLEL = /^(?:[⇒⟹]|=>|\\Rightarrow)$/;

/** The name of a rule touches the arrow. In `… ->nil` no term follows it, so there it is the term. */
function ruleAfter(tokens: TokenStream, arrow: Span): RuleName | null {
  const rule = tokens.ahead().from === arrow.to ? ruleNamed(tokens.ahead().text) : undefined;
  if (rule === undefined || !STARTS_OPERAND.has(tokens.ahead(1).kind) || tokens.breaksBefore(1)) return null;
  tokens.take();
  return rule;
}

export function parseClaims(tokens: TokenStream, parser: TermParser): SurfaceClaim[] {
  const claims: SurfaceClaim[] = [];
  while (tokens.kind === '→' || tokens.kind === '↠') {
    const sign = tokens.take();
    const arrow = sign.kind === '↠' ? '↠' : PARALLEL.test(tokens.source.slice(sign.from, sign.to)) ? '⇒' : '→';
    const rule = arrow === '→' ? ruleAfter(tokens, sign) : null;
    const arrowSpan = { from: sign.from, to: tokens.previous.to };
    claims.push({ arrow, rule, arrowSpan, body: recurse(parser.term()) });
  }
  return claims;
}
