// Reading a program: definitions, signatures and terms, each an item.

import { type Recursion, recurse } from '../recursion.ts';
import type { Token } from './lexer.ts';
import { definedNameLength, startsBinding } from './parse-binders.ts';
import { TermParser } from './parse-term.ts';
import { parseType } from './parse-type.ts';
import type { Expression, SurfaceProgram } from './surface.ts';
import { TokenStream } from './token-stream.ts';

/** Throws a ReadError at the first thing that cannot be read. */
export function parseProgram(source: string): SurfaceProgram {
  const tokens = new TokenStream(source);
  const parser = new TermParser(tokens);
  const program: SurfaceProgram = { bindings: [], signatures: [], terms: [] };
  const commentLines = new Map(tokens.comments.filter((token) => token.startsLine).map((token) => [token.line, token]));
  let lastTermLine: number | null = null;

  const captionAbove = (first: Token): string => {
    const lines: string[] = [];
    let comment = first.startsLine ? commentLines.get(first.line - 1) : undefined;
    for (; comment; comment = commentLines.get(comment.line - 1)) {
      lines.push(
        source
          .slice(comment.from, comment.to)
          .replace(/^(-+|#+|\/+)/, '')
          .trim(),
      );
    }
    return lines.reverse().join(' ').trim();
  };

  /** Returns the item if it is a term. */
  function* item(): Generator<Recursion<Expression>, Expression | null, Expression> {
    const nameLength = definedNameLength(tokens, 0);
    if (tokens.kind === 'let') {
      const keyword = tokens.take();
      const bindings = yield* parser.letBindings();
      if ((tokens.kind as string) === 'in') return yield parser.letBody(keyword, bindings);
      for (const binding of bindings) program.bindings.push(binding);
    } else if (startsBinding(tokens)) {
      program.bindings.push(yield* parser.binding());
    } else if (nameLength > 0 && tokens.ahead(nameLength).kind === ':') {
      const named = parser.definedName();
      tokens.take();
      program.signatures.push({ ...named, type: parseType(tokens) });
    } else {
      return yield parser.term();
    }
    return null;
  }

  while (tokens.ahead().kind !== 'end') {
    tokens.beginItem();
    if (tokens.skip(';')) continue;
    const first = tokens.ahead();
    const body: Expression | null = recurse(item() as Recursion<Expression>);
    if (tokens.kind !== 'end' && tokens.kind !== ';')
      throw tokens.expected('the end of the line', tokens.strayAdvice());
    if (body) program.terms.push({ body, caption: captionAbove(first), followsTerm: lastTermLine === first.line - 1 });
    lastTermLine = body ? tokens.previous.line : null;
  }
  return program;
}
