// Reading a program: definitions, signatures and terms, each an item.

import { parseData } from '../extended/parse-data.ts';
import { type Recursion, recurse } from '../recursion.ts';
import { MAX_WORDS, QuestionKeys } from './answers.ts';
import { Asides } from './asides.ts';
import { definedNameLength, startsBinding } from './parse-binders.ts';
import { parseClaims } from './parse-claims.ts';
import { TermParser } from './parse-term.ts';
import { parseType } from './parse-type.ts';
import type { Expression, SurfaceProgram } from './surface.ts';
import type { TokenStream } from './token-stream.ts';

/** Throws a ReadError at the first thing that cannot be read. */
export function parseProgram(tokens: TokenStream): SurfaceProgram {
  const { source } = tokens;
  const parser = new TermParser(tokens);
  const asides = new Asides(source, tokens.asides);
  const program: SurfaceProgram = {
    bindings: [],
    signatures: [],
    terms: [],
    declarations: [],
    items: [],
    over: asides.over,
  };
  const keys = new QuestionKeys();
  let lastTermLine: number | null = null;

  /** Returns the item if it is a term. */
  function* item(): Generator<Recursion<Expression>, Expression | null, Expression> {
    const nameLength = definedNameLength(tokens, 0);
    if (tokens.kind === 'data') {
      const { from } = tokens.ahead();
      program.declarations.push({ ...parseData(tokens), span: { from, to: tokens.previous.to } });
    } else if (tokens.kind === 'let') {
      const keyword = tokens.take();
      const bindings = yield* parser.letBindings();
      if ((tokens.kind as string) === 'in') return yield parser.letBody(keyword, bindings);
      for (const binding of bindings) {
        if (binding.pattern)
          throw tokens.error(binding.pattern, 'A pattern is bound only inside a term. Add `in` and that term.');
        program.bindings.push(binding);
      }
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
    if (tokens.skip(';')) {
      lastTermLine = null;
      continue;
    }
    const first = tokens.ahead();
    const [position, bindings, signatures] = [tokens.position, program.bindings.length, program.signatures.length];
    const body: Expression | null = recurse(item() as Recursion<Expression>);
    const key = body ? keys.next(tokens.list.slice(position, Math.min(tokens.position, position + MAX_WORDS))) : '';
    const claims = body ? parseClaims(tokens, parser) : null;
    if (tokens.kind !== 'end' && tokens.kind !== ';')
      throw tokens.expected('the end of the line', tokens.strayAdvice());
    const above = asides.before(first, claims);
    asides.within(tokens.previous);
    const named = program.bindings[bindings] ?? program.signatures[signatures];
    if (body && claims)
      program.terms.push({ body, claims, above, key, start: first.from, followsTerm: lastTermLine === first.line - 1 });
    else if (named)
      program.items.push({
        name: named.name,
        isSignature: 'type' in named,
        span: { from: first.from, to: tokens.previous.to },
        above,
      });
    lastTermLine = body ? tokens.previous.line : null;
  }
  asides.before(tokens.ahead(), null);
  return program;
}
