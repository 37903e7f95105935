// Reading all the items of a program, each with the comments and settings above it.

import { MAX_WORDS, QuestionKeys } from './answers.ts';
import { Asides } from './asides.ts';
import { parseItem } from './items.ts';
import type { SurfaceProgram } from './surface-program.ts';
import type { TokenStream } from './token-stream.ts';

/** Throws a ReadError at the first thing that cannot be read. */
export function parseProgram(tokens: TokenStream): SurfaceProgram {
  const { source } = tokens;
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

  while (tokens.ahead().kind !== 'end') {
    tokens.beginItem();
    if (tokens.skip(';')) {
      lastTermLine = null;
      continue;
    }
    const [first, { position }] = [tokens.ahead(), tokens];
    const item = parseItem(tokens);
    const span = { from: first.from, to: tokens.previous.to };
    const above = asides.before(first, item.kind === 'term' ? item.claims : null);
    asides.within(tokens.previous);
    if (item.kind === 'term') {
      const key = keys.next(tokens.list.slice(position, Math.min(item.end, position + MAX_WORDS)));
      const followsTerm = lastTermLine === first.line - 1;
      program.terms.push({ body: item.body, claims: item.claims, above, key, start: first.from, followsTerm });
    } else if (item.kind === 'definitions') {
      for (const binding of item.bindings) program.bindings.push(binding);
      program.items.push({ name: item.bindings[0].name, isSignature: false, span, above });
    } else if (item.kind === 'signature') {
      program.signatures.push(item.signature);
      program.items.push({ name: item.signature.name, isSignature: true, span, above });
    } else program.declarations.push({ ...item.declaration, span, above });
    lastTermLine = item.kind === 'term' ? tokens.previous.line : null;
  }
  asides.before(tokens.ahead(), null);
  return program;
}
