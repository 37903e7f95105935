// The answers in a student's copy of a sheet. The copy is only cut into items and never read as a whole, so that one
// answer that cannot be read costs no other, and nothing else that the student has changed counts.

import { isExtended } from '../extended/language.ts';
import {
  type Answer,
  isAboutAnswer,
  MAX_WORDS,
  NO_ANSWER,
  QuestionKeys,
  readAnswer,
  wordsOfQuestion,
} from '../reading/answers.ts';
import { bracketsOpened, type Token, tokenize } from '../reading/lexer.ts';
import type { Script } from '../reading/program.ts';
import { CONTINUING, UNFINISHED } from '../reading/token-stream.ts';
import { type Answers, textOf } from './sheet.ts';

interface Piece {
  readonly tokens: Token[];
  readonly answer: Answer | null;
}

/** Whether the line that starts there is a definition, a signature or one of the sheet's terms. */
function startsItem(tokens: readonly Token[], start: number, { terms }: Script): boolean {
  let end = start + 1;
  while (end < start + MAX_WORDS && tokens[end].kind !== 'end' && !tokens[end].startsLine) end++;
  const line = tokens.slice(start, end).filter(({ kind }) => kind !== 'comment');
  const isDefinition = nameDefined({ tokens: line, answer: null }) !== null && !line.some(({ kind }) => kind === 'in');
  const words = `${wordsOfQuestion(line)} `;
  const isAsked = terms.some(({ key }) => words.startsWith(`${key.slice(key.indexOf(' ') + 1)} `));
  return isDefinition || isAsked || (line[0].kind === 'name' && line[1]?.kind === ':');
}

/** By layout alone. An unfinished line or an open bracket takes in the next line, but never a gap or another item. */
function piecesOf(copy: string, sheet: Script): Piece[] {
  const pieces: Piece[] = [];
  const tokens = tokenize(copy, isExtended(sheet.definitions));
  let above: Token[] = [];
  let openBrackets = 0;
  for (const [at, token] of tokens.entries()) {
    const last = pieces.at(-1)?.tokens ?? [];
    const before = last.at(-1);
    if (isAboutAnswer(token)) above.push(token);
    if (token.kind === 'comment' || token.kind === 'setting' || token.kind === 'end') continue;
    const isAwaited = (): boolean =>
      token.line === (before as Token).line + 1 &&
      (openBrackets > 0 || UNFINISHED.includes((before as Token).kind)) &&
      !startsItem(tokens, at, sheet);
    const isJoining = CONTINUING.includes(token.kind) || token.kind === ',' || bracketsOpened(token) < 0;
    const goesOn = before && (!token.startsLine || token.indent > last[0].indent || isJoining || isAwaited());
    if (goesOn && above.length === 0) last.push(token);
    else {
      pieces.push({ tokens: [token], answer: readAnswer(above) });
      openBrackets = 0;
    }
    openBrackets += bracketsOpened(token);
    above = [];
  }
  return pieces;
}

/** The name that a piece defines, if it looks like a definition. */
function nameDefined({ tokens }: Piece): string | null {
  const [first, ...rest] = tokens.filter(({ kind }, at) => at > 1 || (kind !== 'let' && kind !== 'rec'));
  const sign = rest.find(({ kind }) => kind === '=' || kind === '→' || kind === '↠');
  const isSignature = rest[0]?.kind === ':';
  return first?.kind === 'name' && !isSignature && sign?.kind === '=' && !/^\d/.test(rest[0].text) ? first.text : null;
}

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

  const helpers = pieces.filter(
    (piece) => nameDefined(piece) !== null && !sheet.definitions.has(nameDefined(piece) as string),
  );
  const withHelpers = (piece: Piece): string => {
    const needed = new Set([piece]);
    for (const { tokens } of needed)
      for (const helper of helpers.slice(0, 200))
        if (tokens.some(({ text }) => text === nameDefined(helper))) needed.add(helper);
    return [...needed].map(({ tokens }) => textBetween(tokens).trimStart()).join('\n');
  };
  for (const { key } of sheet.blanks) {
    const piece = pieces.find((it) => nameDefined(it) === key);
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
