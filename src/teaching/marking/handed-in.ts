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

/** Whether the line that starts there is one of the sheet's definitions, signatures or terms. */
function isFromSheet(tokens: readonly Token[], start: number, { terms, definitions }: Script): boolean {
  let end = start + 1;
  while (end < start + MAX_WORDS && tokens[end].kind !== 'end' && !tokens[end].startsLine) end++;
  const line = tokens.slice(start, end);
  const name = line[1]?.kind === ':' ? line[0].text : line.some(({ kind }) => kind === 'in') ? null : nameDefined(line);
  const words = `${wordsOfQuestion(line)} `;
  return (
    definitions.has(name ?? '') || terms.some(({ key }) => words.startsWith(`${key.slice(key.indexOf(' ') + 1)} `))
  );
}

function namesOf({ item, tokens }: CutItem): string[] {
  if (item === null) return [nameDefined(tokens) ?? []].flat();
  if (item.kind === 'data') return item.declaration.type.constructors.map(({ name }) => name);
  return item.kind === 'definitions' ? item.bindings.map(({ name }) => name) : [];
}

const piecesOf = (copy: string, sheet: Script): Piece[] =>
  cutIntoItems(copy, sheet.definitions, (tokens, at) => isFromSheet(tokens, at, sheet)).map((cut) => ({
    tokens: cut.tokens,
    names: namesOf(cut),
    answer: readAnswer(cut.above.filter(isAboutAnswer)),
  }));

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
    return [...needed].map(({ tokens }) => textBetween(tokens).trimStart()).join('\n');
  };
  for (const { key } of sheet.blanks) {
    const piece = pieces.find(({ names }) => names.includes(key));
    if (piece) note(key, piece, piece.tokens.some(({ kind }) => kind === '?') ? '' : withHelpers(piece));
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
