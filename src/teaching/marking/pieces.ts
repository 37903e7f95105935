// A student's copy of a sheet, cut into pieces. It is never read as a whole, so that one answer that cannot be read
// costs no other, and nothing else that the student has changed counts.

import {
  type Answer,
  type CutItem,
  cutIntoItems,
  isAboutAnswer,
  MAX_WORDS,
  readAnswer,
  type Script,
  type Token,
  wordsOfQuestion,
} from '../../text/index.ts';
import { wordsOfKey } from './matching.ts';

export interface Piece {
  readonly tokens: readonly Token[];
  /** What it defines or declares. */
  readonly names: readonly string[];
  /** What its `@answer` and `@attempts` lines say. */
  readonly answer: Answer | null;
  /** Of a term that can be read: how many tokens come before its claims. */
  readonly bodyLength?: number;
  readonly signatureOf?: string;
  /** Where its text ends with the lines that go on from it in an answer's spelling, such as `--> t`. */
  readonly end?: number;
}

/** The name that some tokens were meant to define, though they may not be readable. */
function nameDefined(tokens: readonly Token[]): string | null {
  const [first, ...rest] = tokens.filter(({ kind }, at) => at > 1 || (kind !== 'let' && kind !== 'rec'));
  const sign = rest.find(({ kind }) => kind === '=' || kind === '→' || kind === '↠');
  const isSignature = rest[0]?.kind === ':';
  return first?.kind === 'name' && !isSignature && sign?.kind === '=' && !/^\d/.test(rest[0].text) ? first.text : null;
}

/** Whether the line that starts there is a definition, a signature, a `data` line or one of the sheet's terms. */
function startsItem(tokens: readonly Token[], start: number, { terms }: Script): boolean {
  if (tokens[start].kind === 'end') return true;
  let end = start + 1;
  while (end < start + MAX_WORDS && tokens[end].kind !== 'end' && !tokens[end].startsLine) end++;
  const line = tokens.slice(start, end);
  const count = (wanted: string): number => line.filter(({ kind }, at) => at > 0 && kind === wanted).length;
  const isDefinition = nameDefined(line) !== null && count('in') <= count('let');
  const words = `${wordsOfQuestion(line)} `;
  const isAsked = terms.some(({ key }) => words.startsWith(`${wordsOfKey(key)} `));
  return isDefinition || isAsked || line[0].kind === 'data' || (line[0].kind === 'name' && line[1]?.kind === ':');
}

/** One `let` may hold several definitions, and each is a piece. */
function piecesIn({ item, tokens, above, below }: CutItem): Piece[] {
  const answer = readAnswer([...above, ...below].filter(isAboutAnswer));
  if (item?.kind === 'signature') return [{ tokens, answer, names: [], signatureOf: item.signature.name }];
  if (item?.kind === 'data')
    return [{ tokens, answer, names: item.declaration.type.constructors.map(({ name }) => name) }];
  if (item?.kind !== 'definitions') {
    const piece = { tokens, answer, names: [nameDefined(tokens) ?? []].flat() };
    if (item?.kind !== 'term') return [piece];
    const arrow = item.claims[0]?.arrowSpan;
    return [{ ...piece, bodyLength: arrow ? tokens.findIndex(({ from }) => from === arrow.from) : tokens.length }];
  }
  return item.bindings.map(({ name, nameSpan }, at, all) => {
    const end = all[at + 1]?.nameSpan.from ?? Number.POSITIVE_INFINITY;
    const own = tokens.filter(({ from }) => (at === 0 || from >= nameSpan.from) && from < end);
    return {
      tokens: own.at(-1)?.kind === ';' ? own.slice(0, -1) : own,
      names: [name],
      answer: at === 0 ? answer : null,
    };
  });
}

/** A line of a reduction that is no claim in a program: it is numbered, or its arrow reads as a comment. */
const GOES_ON = /^[^\S\r\n]*(?:--+>.*)?(?:(?:\r\n?|\n)[^\S\r\n]*(?:--+>|\(?\d+[.)] |->|[→↠=](?!==)).*)*/;

export function piecesOf(copy: string, sheet: Script): Piece[] {
  const pieces: Piece[] = [];
  for (const piece of cutIntoItems(copy, sheet.definitions, (tokens, at) => startsItem(tokens, at, sheet)).flatMap(
    piecesIn,
  )) {
    const { to } = piece.tokens.at(-1) as Token;
    if (to <= (pieces.at(-1)?.end ?? 0)) continue;
    pieces.push(
      piece.names.length > 0
        ? piece
        : { ...piece, end: to + (GOES_ON.exec(copy.slice(to, to + 100_000))?.[0].trimEnd().length ?? 0) },
    );
  }
  return pieces;
}
