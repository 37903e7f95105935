// The answers in a student's copy of a sheet. The copy is only cut into items and never read as a whole, so that one
// answer that cannot be read costs no other, and nothing else that the student has changed counts.

import { isExtended } from '../extended/language.ts';
import {
  type Answer,
  isAboutAnswer,
  NO_ANSWER,
  QuestionKeys,
  readAnswer,
  wordsOfQuestion,
} from '../reading/answers.ts';
import { type Token, tokenize } from '../reading/lexer.ts';
import type { Script } from '../reading/program.ts';
import { type Answers, textOf } from './sheet.ts';

interface Piece {
  readonly tokens: Token[];
  readonly answer: Answer | null;
}

const CONTINUING = ['→', '↠', '|', '=', '::', '+', '*', 'operator', 'in', 'then', 'else', 'with', ')', ']', ','];

/** By layout alone: a bracket that is never closed must not swallow the rest. */
function piecesOf(copy: string, sheet: Script): Piece[] {
  const pieces: Piece[] = [];
  let above: Token[] = [];
  for (const token of tokenize(copy, isExtended(sheet.definitions))) {
    const last = pieces.at(-1)?.tokens;
    if (isAboutAnswer(token)) above.push(token);
    if (token.kind === 'comment' || token.kind === 'setting' || token.kind === 'end') continue;
    const isNextLine = token.line === (last?.at(-1)?.line ?? -2) + 1;
    const isAwaited = isNextLine && ['→', '↠', 'in'].includes(last?.at(-1)?.kind ?? '');
    const goesOn =
      last && (!token.startsLine || token.indent > last[0].indent || CONTINUING.includes(token.kind) || isAwaited);
    if (goesOn && above.length === 0) last.push(token);
    else pieces.push({ tokens: [token], answer: readAnswer(above) });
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
    for (const helper of needed) if (helpers.includes(helper)) helpers.splice(helpers.indexOf(helper), 1);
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
