// Reading the forms that the extended language adds to terms.

import type { Recursion } from '../../../core/support/index.ts';
import { data, FALSE, PAIR, type Span, type Sugar, TRUE } from '../../../core/syntax/index.ts';
import type { Token } from '../lexer.ts';
import { lambdaHead } from '../parse-binders.ts';
import {
  abstracted,
  applied,
  constant,
  type Expression,
  matching,
  type SurfaceArm,
  type TermReader,
} from '../surface.ts';
import type { TokenStream } from '../token-stream.ts';

function conditional(test: Expression, yes: Expression, no: Expression, written: Sugar, from: number): Expression {
  const arms = [
    { pattern: constant(data(TRUE), test), body: yes },
    { pattern: constant(data(FALSE), test), body: no },
  ];
  return matching(test, arms, written, from);
}

/** `s && t` is `if s then t else false`, and `s || t` is `if s then true else t`. */
export const logical = (sign: Token, left: Expression, right: Expression): Expression =>
  sign.text === '&&'
    ? conditional(left, right, constant(data(FALSE), sign), '&&', left.from)
    : conditional(left, constant(data(TRUE), sign), right, '||', left.from);

/** `(r, s, t)` is `(r, (s, t))`. */
export const tuple = (elements: readonly Expression[], span: Span): Expression => ({
  ...elements.reduceRight((rest, element, place) =>
    applied(applied(constant(data(PAIR, place > 0 ? 'tail' : null), element), element), rest),
  ),
  ...span,
});

export function recursive(tokens: TokenStream, name: string, body: Expression, span: Span, isLet: boolean): Expression {
  if (body.kind !== 'lambda') throw tokens.error(span, needsParameter(name));
  return { kind: 'rec', name, body, written: isLet ? 'let' : null, from: span.from, to: body.to };
}

export const needsParameter = (name: string): string =>
  `\`${name}\` is recursive but has no parameter, and only a function can use itself. Give it a parameter.`;

function expect(tokens: TokenStream, kind: 'then' | 'else' | '→', what: string, mend: string): void {
  if (!tokens.skip(kind)) throw tokens.expected(what, mend);
}

function* matchOrTry(parser: TermReader, tokens: TokenStream, keyword: Token): Recursion<Expression> {
  const subject = yield parser.term();
  const shape = `\`${keyword.kind} t ${keyword.kind === 'case' ? 'of' : 'with'} p -> s | …\``;
  if (!tokens.skip('with') && !tokens.skip('of'))
    throw tokens.expected(`the arms of this \`${keyword.kind}\``, `Write ${shape}.`);
  tokens.skip('|');
  const arms: SurfaceArm[] = [];
  let first: Token;
  do {
    if (tokens.kind === 'end') throw tokens.expected('a pattern', `Write ${shape}.`);
    first = tokens.previous.kind === '|' && tokens.previous.startsLine ? tokens.previous : tokens.ahead();
    const pattern = yield parser.term();
    const mend = tokens.kind === '|' ? 'Each pattern needs an arm of its own.' : `Write ${shape}.`;
    expect(tokens, '→', '`->` after the pattern', mend);
    arms.push({ pattern, body: yield parser.term() });
  } while (tokens.skip('|'));
  // Any other arrow starts a written reduction.
  const next = tokens.ahead();
  if (
    tokens.kind === '→' &&
    first.startsLine &&
    !next.startsLine &&
    next.line > first.line &&
    next.indent <= first.indent + 2
  )
    throw tokens.error(tokens.ahead(), 'This looks like another arm. Put a `|` before its pattern.');
  const read = matching(subject, arms, null, keyword.from) as Expression & { kind: 'match' };
  return keyword.kind === 'try' ? { ...read, kind: 'try' } : read;
}

/** What follows `if`, `match`, `case`, `try` or `rec`. */
export function* extendedForm(parser: TermReader, tokens: TokenStream, keyword: Token): Recursion<Expression> {
  if (keyword.kind === 'if') {
    const test = yield parser.term();
    expect(tokens, 'then', '`then`', 'Write `if t then r else s`.');
    const yes = yield parser.term();
    expect(tokens, 'else', '`else`', 'An `if` has a value either way, so it needs both branches.');
    return conditional(test, yes, yield parser.term(), 'if', keyword.from);
  }
  if (keyword.kind !== 'rec') return yield matchOrTry(parser, tokens, keyword);
  if (tokens.kind !== 'name') throw tokens.expected('a name for the function after `rec`', 'Write `rec f x. t`.');
  const name = tokens.take();
  const parameters = tokens.skip('.') ? [] : lambdaHead(tokens, keyword, parser);
  return recursive(
    tokens,
    name.text,
    abstracted(parameters, yield parser.term()),
    { ...name, from: keyword.from },
    false,
  );
}
