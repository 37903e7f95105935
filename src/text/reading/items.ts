// Cutting a program into items: `data` lines, definitions, signatures and terms.

import { type Recursion, recurse } from '../../core/support/index.ts';
import { type Definitions, isExtended } from '../../core/syntax/index.ts';
import { ReadError, unlessUnreadable } from './errors.ts';
import { announceData, parseData } from './extended/parse-data.ts';
import { bracketsOpened, type Token } from './lexer.ts';
import { definedNameLength, startsBinding } from './parse-binders.ts';
import { parseClaims, type SurfaceClaim } from './parse-claims.ts';
import { TermParser } from './parse-term.ts';
import { parseType } from './parse-type.ts';
import type { Binding, Declaration, Expression, Signature } from './surface.ts';
import { continuesItem, TokenStream } from './token-stream.ts';

type SurfaceItem =
  | { readonly kind: 'data'; readonly declaration: Declaration }
  | { readonly kind: 'definitions'; readonly bindings: readonly Binding[] }
  | { readonly kind: 'signature'; readonly signature: Signature }
  /** `end` is the position of the token after the body. */
  | {
      readonly kind: 'term';
      readonly body: Expression;
      readonly end: number;
      readonly claims: readonly SurfaceClaim[];
    };

function* itemAhead(tokens: TokenStream): Generator<Recursion<Expression>, SurfaceItem, Expression> {
  const parser = new TermParser(tokens);
  const { definitions } = parser;
  const term = (body: Expression): SurfaceItem => ({
    kind: 'term',
    body,
    end: tokens.position,
    claims: parseClaims(tokens, parser),
  });
  if (tokens.kind === 'data') return { kind: 'data', declaration: parseData(tokens) };
  if (tokens.kind === 'let') {
    const keyword = tokens.take();
    const bindings = yield* definitions.afterLet();
    if ((tokens.kind as string) === 'in') return term(yield definitions.letBody(keyword, bindings));
    const pattern = bindings.find((binding) => binding.pattern)?.pattern;
    if (pattern) throw tokens.error(pattern, 'A pattern is bound only inside a term. Add `in` and that term.');
    return { kind: 'definitions', bindings };
  }
  if (startsBinding(tokens)) return { kind: 'definitions', bindings: [yield* definitions.binding()] };
  const nameLength = definedNameLength(tokens, 0);
  if (nameLength === 0 || tokens.ahead(nameLength).kind !== ':') return term(yield parser.term());
  const named = definitions.definedName();
  tokens.take();
  return { kind: 'signature', signature: { ...named, type: parseType(tokens) } };
}

/** Reads the item that the stream has begun. Throws a ReadError if it cannot. */
export function parseItem(tokens: TokenStream): SurfaceItem {
  let item: SurfaceItem;
  try {
    item = recurse(itemAhead(tokens) as Recursion<unknown>) as SurfaceItem;
  } catch (error) {
    throw (error instanceof ReadError && tokens.bracketLeftOpen()) || error;
  }
  if (tokens.kind !== 'end' && tokens.kind !== ';') throw tokens.expected('the end of the line', tokens.strayAdvice());
  return item;
}

export interface CutItem {
  /** Null where it cannot be read. */
  readonly item: SurfaceItem | null;
  readonly tokens: readonly Token[];
  /** The comments and settings between it and the item before. */
  readonly above: readonly Token[];
  /** Those that stand directly below it, and that a blank line or the end sets off from the next. */
  readonly below: readonly Token[];
}

/** Wording an error takes time in proportion to the text, so after this many the layout alone decides. */
const MAX_UNREADABLE = 200;

/**
 * The items of a text in which one fault must cost no other item. What is left unfinished takes in no line that has a
 * setting above it, or that `isKnownItem` says starts anew.
 */
export function cutIntoItems(
  source: string,
  outer: Definitions,
  isKnownItem: (tokens: readonly Token[], at: number) => boolean,
): CutItem[] {
  const stream = new TokenStream(source, isExtended(outer));
  if (stream.isExtended) unlessUnreadable(() => announceData(stream, outer));
  const { tokens, asides } = stream;
  let aside = 0;
  const above = tokens.map(({ from }) => {
    const start = aside;
    while (asides[aside]?.from < from) aside++;
    return asides.slice(start, aside);
  });
  const startsAnew = (at: number, first: Token): boolean =>
    above[at].some(({ kind }) => kind === 'setting') ||
    (tokens[at].startsLine && tokens[at].indent <= first.indent && isKnownItem(tokens, at));
  const goesOn = (at: number, first: Token): boolean =>
    tokens[at].kind !== 'end' &&
    !startsAnew(at, first) &&
    !(tokens[at].kind === ';' && isKnownItem(tokens, at + 1)) &&
    (continuesItem(tokens[at], tokens[at - 1], first) || bracketsOpened(tokens[at]) < 0);

  const cut: CutItem[] = [];
  for (let [start, unreadable] = [0, 0]; tokens[start].kind !== 'end'; ) {
    const first = tokens[start];
    if (first.kind === ';') {
      start++;
      continue;
    }
    stream.beginItem(start);
    let item = unreadable < MAX_UNREADABLE ? unlessUnreadable(() => parseItem(stream)) : null;
    let end = start + 1;
    while (item && end < stream.position && !startsAnew(end, first)) end++;
    if (item === null || end < stream.position) {
      [item, end, unreadable] = [null, start + 1, unreadable + 1];
      while (goesOn(end, first)) end++;
    }
    const below = above[end].filter(({ line }, at) => line === tokens[end - 1].line + at + 1);
    const isSetOff =
      tokens[end].kind === 'end' ||
      below.length < above[end].length ||
      tokens[end].line > tokens[end - 1].line + below.length + 1;
    cut.push({ item, tokens: tokens.slice(start, end), above: above[start], below: isSetOff ? below : [] });
    if (isSetOff) above[end] = above[end].slice(below.length);
    start = end;
  }
  return cut;
}
