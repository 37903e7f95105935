// Reading the heads of λ, catch, throw and definitions.

import { recurse } from '../../core/support/index.ts';
import { EXTENDED_KEYWORDS } from './extended/language.ts';
import { endsPattern } from './extended/pattern-ahead.ts';
import { KEYWORDS, type Token } from './lexer.ts';
import { parseType, startsType } from './parse-type.ts';
import { type Parameter, type TermReader, WHOLE_PARAMETER } from './surface.ts';
import type { TokenStream } from './token-stream.ts';

const untyped = ({ text, from, to }: Token): Parameter => ({ name: text, type: null, from, to });

function names(tokens: TokenStream): Parameter[] {
  const found: Parameter[] = [];
  while (tokens.kind === 'name') found.push(untyped(tokens.take()));
  return found;
}

function typedGroup(tokens: TokenStream): Parameter[] {
  tokens.open();
  const group = names(tokens);
  tokens.take();
  const type = parseType(tokens);
  tokens.close();
  return group.map((parameter) => ({ ...parameter, type }));
}

function patternParameter(tokens: TokenStream, parser: TermReader): Parameter {
  const pattern = recurse(parser.operand());
  const { from, to } = pattern;
  return pattern.kind === 'name' && !tokens.constructors.has(pattern.name)
    ? { name: pattern.name, type: null, from, to }
    : { name: WHOLE_PARAMETER, type: null, written: 'pattern', pattern, from, to };
}

/** `x y (z : T)`, and in the extended language `(x, y)`; perhaps none. */
export function parameters(tokens: TokenStream, parser: TermReader): Parameter[] {
  const found = names(tokens);
  while (tokens.kind === '(' || tokens.kind === '[') {
    if (tokens.kind === '(' && endsTypedGroup(tokens, 0) !== null) for (const it of typedGroup(tokens)) found.push(it);
    else if (endsPattern(tokens, 0, false) !== null) found.push(patternParameter(tokens, parser));
    else break;
    for (const parameter of names(tokens)) found.push(parameter);
  }
  return found;
}

/** The distance to the end of `(x y : T)`, if one starts at `distance`. */
function endsTypedGroup(tokens: TokenStream, distance: number): number | null {
  let at = distance + 1;
  while (tokens.ahead(at).kind === 'name') at++;
  if (at === distance + 1 || tokens.ahead(at).kind !== ':') return null;
  for (let depth = 1; depth > 0; ) {
    const { kind } = tokens.ahead(++at);
    if (kind === 'end') return null;
    depth += +(kind === '(') - +(kind === ')');
  }
  return at + 1;
}

/** How many tokens the name of a definition takes at `distance`: `f`, `(+)` or `(*)`. Otherwise 0. */
export function definedNameLength(tokens: TokenStream, distance: number): number {
  const [first, second, third] = [0, 1, 2].map((offset) => tokens.ahead(distance + offset).kind);
  if (first === 'name') return 1;
  return first === '(' && (second === '+' || second === '*') && third === ')' ? 3 : 0;
}

/** Whether `name parameters =` stands at `distance`, on one line up to the `=`. */
export function startsBinding(tokens: TokenStream, distance = 0, isInLet = false): boolean {
  const nameLength = definedNameLength(tokens, distance);
  const afterPattern = isInLet && nameLength === 0 ? endsPattern(tokens, distance, false) : null;
  if (afterPattern !== null) return tokens.ahead(afterPattern).kind === '=';
  let at: number | null = distance + nameLength;
  while (nameLength > 0 && at !== null) {
    const { kind, startsLine } = tokens.ahead(at);
    if (kind === '=') return true;
    if (startsLine) return false;
    at = kind === 'name' ? at + 1 : kind === '(' ? (endsTypedGroup(tokens, at) ?? endsPattern(tokens, at, true)) : null;
  }
  return false;
}

function expectName(tokens: TokenStream, what: string, mend: string): void {
  if (tokens.kind === 'name') return;
  const reserved = [...KEYWORDS, ...EXTENDED_KEYWORDS].some((keyword) => keyword === tokens.kind);
  throw tokens.expected(what, reserved ? 'That word is reserved: choose another name.' : mend);
}

const skipSeparator = (tokens: TokenStream): boolean => tokens.skip('.') || tokens.skip('→');

/** The parameters of a λ, up to and including the dot. */
export function lambdaHead(tokens: TokenStream, lambda: Token, parser: TermReader): Parameter[] {
  const found = parameters(tokens, parser);
  if (found.length === 0) expectName(tokens, `a variable after \`${lambda.text}\``, 'Write `λx. t`.');
  // `λx, y. t` lists its parameters, while in `λx, t` the comma is the dot.
  const hasList = tokens.kind === ',' && moreParametersFollow(tokens);
  while (hasList && tokens.skip(',')) {
    for (const parameter of names(tokens)) found.push(parameter);
  }
  if (tokens.skip(':')) {
    // Python's `lambda x: t`.
    if (lambda.text === 'lambda' && !typeFollows(tokens)) return found;
    found.push({ ...(found.pop() as Parameter), type: parseType(tokens, true) });
  }
  // In `λxλy. t` the second λ is the body of the first.
  if (skipSeparator(tokens) || tokens.skip(',') || tokens.kind === 'λ') return found;
  const head = tokens.text({ from: lambda.from, to: found[0].to });
  throw tokens.expected('`.` between the parameters and the body', `Write \`${head}. …\`.`);
}

function moreParametersFollow(tokens: TokenStream): boolean {
  let at = 1;
  while (['name', ','].includes(tokens.ahead(at).kind)) at++;
  return at > 1 && ['.', '→', ':'].includes(tokens.ahead(at).kind);
}

function typeFollows(tokens: TokenStream): boolean {
  let at = 0;
  while (
    startsType(tokens, tokens.ahead(at)) ||
    ['→', ')', ']', ...(tokens.isExtended ? ['*', '+'] : [])].includes(tokens.ahead(at).kind)
  )
    at++;
  return at > 0 && tokens.ahead(at).kind === '.';
}

/** The α of `catch α.` or `throw α`. */
export function continuationHead(tokens: TokenStream, keyword: Token): string {
  const example = keyword.kind === 'catch' ? 'catch α. t' : 'throw α t';
  expectName(tokens, `a continuation variable after \`${keyword.kind}\``, `Write \`${example}\`.`);
  const { text } = tokens.take();
  if (keyword.kind === 'catch' && !skipSeparator(tokens) && !tokens.skip(',')) {
    throw tokens.expected(`\`.\` after \`catch ${text}\``, `Write \`catch ${text}. …\`.`);
  }
  return text;
}
