// Reading types:  ⊤ | ℕ | [T] | T → T | 'a | ''a.

import { type Recursion, recurse } from '../recursion.ts';
import { arrowType, listType, natType, type Type, typeVariable, unitType } from '../syntax/type.ts';
import type { Token } from './lexer.ts';
import type { TokenStream } from './token-stream.ts';

const NAMED_TYPES = new Map<string, Type>([
  ...['⊤', 'unit', 'Unit'].map((name) => [name, unitType] as const),
  ...['ℕ', 'N', 'nat', 'Nat'].map((name) => [name, natType] as const),
]);

export const startsType = (token: Token): boolean =>
  NAMED_TYPES.has(token.text) || ['(', '[', 'typeVariable'].includes(token.kind);

function* type(tokens: TokenStream, arrowMayEndIt: boolean): Recursion<Type> {
  let from: Type;
  const { kind } = tokens;
  if (kind === '(' || kind === '[') {
    tokens.open();
    const inner = kind === '(' && tokens.kind === ')' ? unitType : yield type(tokens, false);
    tokens.close();
    from = kind === '[' ? listType(inner) : inner;
  } else if (kind === 'typeVariable') {
    const { text } = tokens.take();
    from = typeVariable(text, text.startsWith("''"));
  } else if (kind !== 'end' && NAMED_TYPES.has(tokens.ahead().text)) {
    from = NAMED_TYPES.get(tokens.take().text) as Type;
  } else {
    throw tokens.expected('a type', "Types are `unit`, `N`, `[T]`, `T -> T` and `'a`. To build a list, write `::`.");
  }
  if (tokens.kind !== '→' || (arrowMayEndIt && !startsType(tokens.ahead(1)))) return from;
  tokens.take();
  return arrowType(from, yield type(tokens, arrowMayEndIt));
}

/** In `\x:N -> x` the arrow leads to the body: pass `arrowMayEndIt` there. */
export const parseType = (tokens: TokenStream, arrowMayEndIt = false): Type => recurse(type(tokens, arrowMayEndIt));
