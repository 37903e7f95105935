// The answers in a student's copy of a sheet. The copy is only cut into items and never read as a whole, so that one
// answer that cannot be read costs no other, and nothing else that the student has changed counts.

import {
  type Answer,
  type CutItem,
  cutIntoItems,
  isAboutAnswer,
  MAX_WORDS,
  NO_ANSWER,
  QuestionKeys,
  readAnswer,
  type Script,
  type Token,
  wordsOfQuestion,
} from '../../text/index.ts';
import { type Answers, textOf } from './sheet.ts';

interface Piece {
  readonly tokens: readonly Token[];
  /** What it defines or declares. */
  readonly names: readonly string[];
  readonly answer: Answer | null;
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
  const isAsked = terms.some(({ key }) => words.startsWith(`${key.slice(key.indexOf(' ') + 1)} `));
  return isDefinition || isAsked || line[0].kind === 'data' || (line[0].kind === 'name' && line[1]?.kind === ':');
}

/** One `let` may hold several definitions, and each is a piece. */
function piecesIn({ item, tokens, above }: CutItem): Piece[] {
  const answer = readAnswer(above.filter(isAboutAnswer));
  if (item?.kind === 'data')
    return [{ tokens, answer, names: item.declaration.type.constructors.map(({ name }) => name) }];
  if (item?.kind !== 'definitions') return [{ tokens, answer, names: [nameDefined(tokens) ?? []].flat() }];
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

const piecesOf = (copy: string, sheet: Script): Piece[] =>
  cutIntoItems(copy, sheet.definitions, (tokens, at) => startsItem(tokens, at, sheet)).flatMap(piecesIn);

const isOpen = ({ tokens }: Piece): boolean => tokens.some(({ kind }) => kind === '?');

/** `kept` are the answers that a link holds beside its text. */
export function answersHandedIn(copy: string, sheet: Script, kept: Answers = new Map()): Answers {
  const answers = new Map(kept);
  const pieces = piecesOf(copy, sheet);
  const textBetween = (tokens: readonly Token[]): string =>
    ' '.repeat(tokens[0].indent) + copy.slice(tokens[0].from, tokens.at(-1)?.to);
  // What is typed into the text itself goes before what the page has kept.
  const note = (key: string, { answer }: Piece, typed: string): void => {
    const known = answers.get(key) ?? answer ?? NO_ANSWER;
    answers.set(key, typed ? { ...known, lines: [typed] } : known);
  };

  const helpers = pieces.filter(({ names }) => names.length > 0 && !names.some((name) => sheet.definitions.has(name)));
  const withHelpers = (piece: Piece): string => {
    const needed = new Set([piece]);
    for (const { tokens } of needed)
      for (const helper of helpers.slice(0, 200))
        if (tokens.some(({ text }) => helper.names.includes(text))) needed.add(helper);
    // A helper may have been pasted under each question that uses it.
    return [...new Set([...needed].map(({ tokens }) => textBetween(tokens).trimStart()))].join('\n');
  };
  for (const { key } of sheet.blanks) {
    const own = pieces.filter(({ names }) => names.includes(key));
    const piece = own.find((it) => !isOpen(it)) ?? own[0];
    if (piece) note(key, piece, isOpen(piece) ? '' : withHelpers(piece));
  }

  const asked = new Map(sheet.terms.map((item) => [item.key, item]));
  const keys = new QuestionKeys();
  for (const piece of pieces) {
    const { tokens } = piece;
    const ends = [...tokens.keys()].filter((at) => tokens[at].kind === '→' || tokens[at].kind === '↠').slice(0, 100);
    const end = [tokens.length, ...ends.reverse()].find((at) => asked.has(`1 ${wordsOfQuestion(tokens.slice(0, at))}`));
    const item = end === undefined ? undefined : asked.get(keys.next(tokens.slice(0, end)));
    if (item === undefined) continue;
    const typed = item.settings.exercise === 'reduction' && end !== tokens.length ? textBetween(tokens) : '';
    const isTeachers = typed.trim() === sheet.source.slice(item.span.from, item.claims.at(-1)?.span.to).trim();
    note(item.key, piece, isTeachers && textOf(answers.get(item.key) ?? piece.answer ?? undefined) ? '' : typed);
  }
  return answers;
}
