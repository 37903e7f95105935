// Single words and signs from other languages. One such cause explains more than the errors and free names that follow from it.

import type { Span } from '../../../core/syntax/index.ts';
import { type Hint, replacing } from '../errors.ts';
import { TURN_EXTENDED_ON } from '../extended/language.ts';
import type { Token } from '../lexer.ts';
import type { TokenList } from '../token-list.ts';

type Construct = readonly [words: string, advice: string];

/** What the extended language has, and what the paper's calculus has in its place. */
const EXTENDED: readonly Construct[] = [
  ['try', 'set up a handler with `catch α. t`'],
  ['raise', 'jump out with `throw α t`'],
  ['if match case', 'branch on a number with `nrec`, or on a list with `lrec`'],
  ['true false', 'use `1` and `0`, and branch with `nrec`'],
  ['rec', 'recursion goes through `lrec` or `nrec`'],
  ['data', 'the only data are `()` and lists'],
];

/** What neither has. A second advice is for the extended language. */
const FOREIGN: readonly (readonly [...Construct, inExtended?: string])[] = [
  ['handle except', 'set up a handler with `catch α. t`', 'set up a handler with `try t with p -> s`'],
  ['error failwith abort', 'jump out with `throw α t`', 'write `raise v`'],
  ['callcc letcc shift reset', 'name the continuation with `catch α. t` and jump to it with `throw α t`'],
  ['True False', 'use `1` and `0`, and branch with `nrec`', ''],
  ['letrec', 'recursion goes through `lrec` or `nrec`', 'write `let rec`'],
  ['lambda fun fn function', 'write a function as `λx. t`, and a definition as `f x = t`'],
  ['def define val', 'a definition is `name parameters = term`, with no keyword'],
  ['where', 'put each definition on a line of its own, or use `let … in`'],
  ['and', '', 'write `&&`, or make functions that call each other definitions of their own'],
];

const byWord = (constructs: readonly Construct[]): Map<string, string> =>
  new Map(constructs.flatMap(([words, advice]) => (advice ? words.split(' ').map((word) => [word, advice]) : [])));
const IN_EXTENDED = byWord(EXTENDED);
const BY_WORD = byWord([...EXTENDED, ...FOREIGN.map(([words, advice]) => [words, advice] as const)]);
const BY_WORD_IN_EXTENDED = byWord(FOREIGN.map(([words, advice, inExtended = advice]) => [words, inExtended]));

const OPERATORS: readonly (readonly [RegExp, string])[] = [
  [/^[-−]$/, 'no subtraction: use `pred`'],
  [/^[/%÷]$/, 'no division'],
  [/^[<>≤≥≠!]$/, 'no comparisons: tell 0 from other numbers with `nrec`'],
  [/^[&|]$/, 'no booleans and no patterns'],
];

const ENDS_OPERAND = ['name', 'number', ')', ']'];

export interface Reading {
  readonly source: string;
  readonly list: TokenList;
  /** Made when first asked for, which is slow for a long program. */
  readonly tokens: readonly Token[];
  readonly isExtended: boolean;
  readonly constructors: ReadonlySet<string>;
}

/** The names that the text binds or defines, as far as its tokens alone can tell. */
export function namesTaken({ source, tokens }: Reading): Set<string> {
  const taken = new Set<string>();
  for (let at = 0; at < tokens.length; at++) {
    const opener = tokens[at - 1]?.kind;
    const isBinder = opener === 'λ' || opener === 'catch' || opener === 'throw';
    if (tokens[at].kind !== 'name' || !(isBinder || tokens[at].startsLine || opener === 'let' || opener === ';'))
      continue;
    let end = at + 1;
    while (tokens[end].kind === 'name' && !tokens[end].startsLine && opener !== 'throw') end++;
    const names = tokens.slice(at, end).map(({ text }) => text);
    // `let rec f x = t` and `val x = t` read as definitions of their keywords, and `if x == 0` as one of `if`.
    const isKeyword =
      names.length > 1 &&
      (DEFINING_WORDS.includes(names[0]) || (BY_WORD.has(names[0]) && isDoubled(source, tokens[end])));
    if (isBinder || (tokens[end].kind === '=' && !isKeyword)) for (const name of names) taken.add(name);
    at = end - 1;
  }
  return taken;
}

const DEFINING_WORDS = ['rec', 'letrec', 'def', 'define', 'val', 'fun', 'data', 'datatype', 'type'];

export const isDoubled = (source: string, { kind, from, to }: Token): boolean =>
  kind === '=' && source.slice(from, to) === '==';

/** Copying from a PDF often loses the space after these. */
const joinedKeyword = (word: string): RegExpExecArray | null =>
  word.length > 5 ? /^(catch|throw)(\p{sc=Greek}.{0,20})$/u.exec(word) : null;

const adviceOn = (word: string, isExtended: boolean): string | undefined =>
  (isExtended ? BY_WORD_IN_EXTENDED : BY_WORD).get(word);

function wordHint(token: Token, isExtended: boolean): Hint | null {
  const { text: word, from, to } = token;
  const joined = joinedKeyword(word);
  if (joined) {
    const [, keyword, name] = joined;
    const message = `\`${word}\` is one name. Put a space in it: \`${keyword} ${name}\`.`;
    return { span: { from, to }, message, mend: replacing('Put in the space', [token], `${keyword} ${name}`) };
  }
  const advice = adviceOn(word, isExtended);
  if (advice === undefined) return null;
  if (IN_EXTENDED.has(word)) {
    const message = `\`${word}\` needs the line \`@language extended\`. In the paper's calculus it is only a name: ${advice}.`;
    return { span: { from, to }, message, mend: TURN_EXTENDED_ON };
  }
  const message = `\`${word}\` comes from another language and is only a name here: ${advice}.`;
  const isSpare = ['def', 'define', 'val'].includes(word) && token.startsLine;
  return {
    span: { from, to },
    message,
    mend: isSpare ? replacing(`Remove \`${word}\``, [{ from, to: to + 1 }], '') : undefined,
  };
}

export const comparisonHint = ({ from, to }: Span): Hint => ({
  span: { from, to },
  message:
    'There are no comparisons here, and `==` defines a name, as `=` does. Tell 0 from other numbers with `nrec`.',
  mend: TURN_EXTENDED_ON,
});

/** The first construct of another language in a stretch of text. `hasFailed`: that text could not be read. */
export function foreignConstruct(reading: Reading, { from, to }: Span, hasFailed: boolean): Hint | null {
  const isSuspect = (word: string): boolean => Boolean(adviceOn(word, reading.isExtended) ?? joinedKeyword(word));
  if (!hasFailed && !reading.list.hasWord(isSuspect)) return null;
  const { source, tokens } = reading;
  let taken: Set<string> | undefined;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.from < from || token.from > to) continue;
    const hint = token.kind === 'name' ? wordHint(token, reading.isExtended) : null;
    if (hint) taken ??= namesTaken(reading);
    if (hint && !taken?.has(token.text)) return hint;
    if (
      !hasFailed ||
      reading.isExtended ||
      at === 0 ||
      token.kind === 'end' ||
      token.startsLine ||
      !ENDS_OPERAND.includes(tokens[at - 1].kind)
    )
      continue;
    const lack = token.kind === 'unknown' && OPERATORS.find(([pattern]) => pattern.test(token.text))?.[1];
    if (lack && isOperator(tokens[at - 1], token, tokens[at + 1]))
      return {
        span: token,
        message: `\`${token.text}\` has no meaning in the paper's calculus, which has ${lack}.`,
        mend: TURN_EXTENDED_ON,
      };
    if (isDoubled(source, token) && !isDefinition(tokens, at)) return comparisonHint(token);
  }
  return null;
}

/** `my-name` is meant as one name, and `/*` as a comment. */
function isOperator(before: Token, sign: Token, after: Token): boolean {
  const isHyphen = sign.text === '-' && before.to === sign.from && sign.to === after.from;
  return after.kind !== '*' && !(isHyphen && before.kind === 'name' && after.kind === 'name' && after.text.length > 1);
}

function isDefinition(tokens: readonly Token[], sign: number): boolean {
  let at = sign - 1;
  while (at > 0 && tokens[at].kind === 'name' && !tokens[at].startsLine) at--;
  return tokens[at].kind === 'let' || tokens[at].kind === ';' || (tokens[at].kind === 'name' && tokens[at].startsLine);
}

/** The `;` of Lisp. Here it ends an item, so the note after it would be read as a term. */
export function semicolonComments({ list }: Reading): Hint | null {
  const spans: Span[] = [];
  for (let at = 0; at < list.length; at++) {
    if (list.kindAt(at) !== ';') continue;
    const [first, start] = [list.at(at), at];
    while (list.kindAt(at + 1) === ';' && list.at(at + 1).from === list.at(at).to) at++;
    const hasNote = list.at(at + 1).line === first.line && list.kindAt(at + 1) !== 'end';
    // `; y = s` goes on with a `let`, and `; b` with a list.
    const rest = hasNote && at === start && first.startsLine ? restOfLine(list, at + 1) : [];
    if (hasNote && (at > start || (rest.length > 0 && !rest.some(({ kind }) => kind === '=' || kind === ']'))))
      spans.push({ from: first.from, to: list.at(at).to });
  }
  const message = 'A comment starts with `--`. After `;` the text is read as a term.';
  return spans.length === 0 ? null : { span: spans[0], message, mend: replacing('Write `--`', spans, '--') };
}

function restOfLine(list: TokenList, start: number): Token[] {
  const { line } = list.at(start);
  let end = start;
  while (list.kindAt(end) !== 'end' && list.at(end).line === line) end++;
  return list.slice(start, end);
}
