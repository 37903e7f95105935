// Looking ahead for a pattern among parameters.

import { bracketsOpened } from '../lexer.ts';
import type { TokenStream } from '../token-stream.ts';

const IN_PATTERNS = ['name', 'number', ',', '::', '(', ')', '[', ']'];

/**
 * The distance to the end of a bracketed pattern, if one starts at `distance`. In the head of a definition it may hold
 * only tuples and constructors, since `f (g 1) = 2` is a comparison.
 */
export function endsPattern(tokens: TokenStream, distance: number, isInDefinition: boolean): number | null {
  if (!tokens.isExtended || !['(', '['].includes(tokens.ahead(distance).kind)) return null;
  let at = distance;
  for (let depth = 0; at === distance || depth > 0; at++) {
    const [{ kind, text }, before, after] = [0, -1, 1].map((offset) => tokens.ahead(at + offset));
    const isHead =
      kind === 'name' && before.kind !== 'name' && before.kind !== ')' && ['name', '('].includes(after.kind);
    const isTerm = kind === 'number' || kind === '::' || kind === '[' || (isHead && !tokens.constructors.has(text));
    if (!IN_PATTERNS.includes(kind) || (isInDefinition && isTerm)) return null;
    depth += bracketsOpened(tokens.ahead(at));
  }
  return at;
}
