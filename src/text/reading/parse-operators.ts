// Reading infix operators, by how tightly each binds.

import { cons, groupsRight, LEVELS, levelOf, type Span, word } from '../../core/syntax/index.ts';
import { logical } from './extended/parse-forms.ts';
import type { Token } from './lexer.ts';
import { applied, constant, type Expression } from './surface.ts';
import type { TokenStream } from './token-stream.ts';

/** An operator that has its left operand. */
export interface Waiting {
  readonly left: Expression;
  readonly token: Token;
}

/** The infix sign that comes next, or ''. In the extended language `=` compares wherever it does not define. */
export function signAhead(tokens: TokenStream): string {
  const { kind, isExtended } = tokens;
  if (kind === 'operator') return tokens.ahead().text;
  return kind === '::' || kind === '+' || kind === '*' ? kind : kind === '=' && isExtended ? '==' : '';
}

/** In the paper's calculus `+` and `*` are names from the prelude. */
export function operator({ isExtended }: TokenStream, sign: string, { from, to }: Span): Expression {
  if (sign === '::') return constant(cons, { from, to });
  return isExtended ? constant(word('operator', sign), { from, to }) : { kind: 'name', name: sign, from, to };
}

/** Applies the operators above `floor` that bind tighter than the sign that comes next. */
export function applyWaiting(
  tokens: TokenStream,
  waiting: Waiting[],
  floor: number,
  last: Expression,
  sign: string,
): Expression {
  let right = last;
  while (waiting.length > floor) {
    const { left, token } = waiting[waiting.length - 1];
    const level = levelOf(token.text);
    if (level < levelOf(sign) + +groupsRight(sign)) break;
    waiting.pop();
    if (level === LEVELS.comparison && levelOf(sign) === level)
      throw tokens.error(tokens.ahead(), 'Comparisons do not chain. Write `a < b && b < c`, or add brackets.');
    right =
      level < LEVELS.comparison
        ? logical(token, left, right)
        : applied(applied(operator(tokens, token.text, token), left), right);
  }
  return right;
}
