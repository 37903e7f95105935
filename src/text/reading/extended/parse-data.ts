// Reading `data Tree 'a = Leaf | Node (Tree 'a) 'a (Tree 'a)`.

import { BOOL, type Definitions, declareType } from '../../../core/syntax/index.ts';
import type { Token } from '../lexer.ts';
import { parseField, seesType } from '../parse-type.ts';
import type { Declaration } from '../surface.ts';
import { continuesItem, type TokenStream } from '../token-stream.ts';
import { isConstructor } from './elaborate-pattern.ts';

const BUILT_IN_TYPES = ['bool', 'unit', 'ℕ'];

const isParameter = ({ kind }: Token): boolean => kind === 'typeVariable' || kind === 'name';

/** Tells the stream of every type and constructor, since an item may use those that are declared below it. */
export function announceData(tokens: TokenStream, outer: Definitions): void {
  for (const term of outer.values()) {
    if (!isConstructor(term)) continue;
    tokens.constructors.add(term.name);
    tokens.types.set(term.declared.of.name, term.declared.of);
  }
  tokens.types.set('Bool', BOOL);
  if (!tokens.list.hasWord((word) => word === 'data')) return;
  const own = new Set<string>();
  const all = tokens.tokens;
  for (let at = 0; at < all.length; at++) {
    if (all[at].kind !== 'data') continue;
    const name = all[++at];
    if (name.kind !== 'name')
      throw tokens.error(name, `\`${tokens.text(name)}\` is reserved. Choose another name for the type.`);
    if (own.has(name.text) || BUILT_IN_TYPES.includes(name.text))
      throw tokens.error(name, `There is a type \`${name.text}\` already. Choose another name.`);
    own.add(name.text);
    const parameters: string[] = [];
    for (; isParameter(all[at + 1]); at++) {
      const { text } = all[at + 1];
      if (parameters.includes(text) || text.startsWith("''"))
        throw tokens.error(all[at + 1], "Each parameter of a type has a name of its own, with one tick: `'a 'b`.");
      parameters.push(text);
    }
    tokens.types.set(name.text, declareType(name.text, parameters));
    for (; !['end', ';'].includes(all[at + 1].kind) && continuesItem(all[at + 1], all[at], name); at++)
      if (all[at].kind === '=' || all[at].kind === '|') tokens.constructors.add(all[at + 1].text);
  }
}

export function parseData(tokens: TokenStream): Declaration {
  tokens.take();
  const type = tokens.types.get(tokens.ahead().text);
  if (type === undefined) throw tokens.expected('the name of a type');
  tokens.take();
  for (const _ of type.parameters) tokens.take();
  if (!tokens.skip('=')) throw tokens.expected('`=` and the constructors', `Write \`data ${type.name} = A | B ℕ\`.`);
  tokens.skip('|');
  const spans: Token[] = [];
  do {
    if (tokens.kind !== 'name') throw tokens.expected('the name of a constructor');
    const name = tokens.take();
    const fields = [];
    while (seesType(tokens)) fields.push(parseField(tokens, type));
    if (['of', '*', '+', '→'].includes(tokens.kind))
      throw tokens.expected(
        'a field or `|`',
        'Write the fields side by side, each in brackets unless it is one word: `C ℕ (ℕ -> ℕ)`.',
      );
    type.constructors.push({ name: name.text, fields, of: type });
    spans.push(name);
  } while (tokens.skip('|'));
  return { type, spans };
}
