// The answers in a student's copy of a sheet: in `@answer` lines, in place of a `?`, or written out behind a term.

import {
  type Answer,
  endOfTerm,
  NO_ANSWER,
  type ProgramTerm,
  QuestionKeys,
  type Script,
  wordsOfQuestion,
} from '../../text/index.ts';
import { matchQuestions, wordsOfKey } from './matching.ts';
import { type Piece, piecesOf } from './pieces.ts';
import { type Answers, textOf } from './sheet.ts';
import { plainly, withoutComments, withoutRemarks } from './spelling.ts';

/** What a copy holds about one question. */
interface Found {
  readonly key: string;
  /** In `@answer` and `@attempts` lines. */
  readonly noted: Answer | null;
  /** The definition that stands in place of a `?`. */
  readonly defined?: string;
  /** The term with all that is written behind it. */
  readonly writtenOut?: string;
}

export interface HandedIn {
  readonly answers: Answers;
  /** The questions of answers that fit none of the sheet's. */
  readonly strays: readonly string[];
}

/** Each helper, and each sign that may end a question, costs a pass over some tokens. */
const [MAX_HELPERS, MAX_SIGNS] = [200, 100];

const endOf = ({ tokens, end }: Piece): number => end ?? tokens[tokens.length - 1].to;
const textOfPiece = (copy: string, piece: Piece): string => copy.slice(piece.tokens[0].from, endOf(piece));
const hasBlank = ({ tokens }: Piece): boolean => tokens.some(({ kind }) => kind === '?');
const definesNameOf = ({ definitions }: Script, { names }: Piece): boolean =>
  names.some((name) => definitions.has(name));

function withHelpers(copy: string, piece: Piece, helpers: readonly Piece[]): string {
  const needed = new Set([piece]);
  for (const { tokens } of needed)
    for (const helper of helpers) if (tokens.some(({ text }) => helper.names.includes(text))) needed.add(helper);
  // A helper may have been pasted under each question that uses it.
  return [...new Set([...needed].map((it) => textOfPiece(copy, it)))].join('\n');
}

function* foundForBlanks(copy: string, pieces: readonly Piece[], sheet: Script): Iterable<Found> {
  const helpers = pieces.filter((it) => it.names.length > 0 && !definesNameOf(sheet, it)).slice(0, MAX_HELPERS);
  for (const { key } of sheet.blanks) {
    const own = pieces.filter(({ names }) => names.includes(key));
    const noted = pieces.find((it) => it.answer && (it.signatureOf === key || it.names.includes(key)))?.answer ?? null;
    const filled = own.find((it) => !hasBlank(it));
    if (noted || own.length > 0) yield { key, noted, defined: filled && withHelpers(copy, filled, helpers) };
  }
}

/** The sheet's own definition of a name is no answer to a question about that name. */
const isSheetsDefinition = (piece: Piece, sheet: Script): boolean =>
  piece.bodyLength === undefined &&
  piece.tokens[1]?.kind === '=' &&
  !piece.tokens[1].startsLine &&
  definesNameOf(sheet, piece);

/** The places of the signs at which a term may end, and its reduction or its type begin. */
const signsIn = ({ tokens }: Piece): number[] =>
  [...tokens.keys()]
    .filter((at) => ['→', '↠', '=', ':'].includes(tokens[at].kind) || tokens[at].text === '==')
    .slice(0, MAX_SIGNS);

function* foundForTerms(copy: string, pieces: readonly Piece[], sheet: Script): Iterable<Found> {
  const asked = new Set(sheet.terms.map(({ key }) => wordsOfKey(key)));
  const keys = new QuestionKeys();
  for (const piece of pieces) {
    if (piece.signatureOf !== undefined || isSheetsDefinition(piece, sheet)) continue;
    const { tokens, names, answer: noted } = piece;
    const signs = signsIn(piece);
    const askedLength = [tokens.length, ...signs.toReversed()].find((at) =>
      asked.has(wordsOfQuestion(tokens.slice(0, at))),
    );
    if (askedLength === undefined && names.length > 0) {
      // It may answer a `?` that this issue of the sheet lacks.
      if (noted && !sheet.blanks.some(({ key }) => names.includes(key))) yield { key: names[0], noted };
      continue;
    }
    const length = askedLength ?? piece.bodyLength ?? signs[0] ?? tokens.length;
    const key = keys.next(tokens.slice(0, length));
    const behind = copy.slice(tokens[length - 1]?.to ?? tokens[0].from, endOf(piece));
    const isWrittenOut =
      withoutComments(plainly(withoutRemarks(`_${behind}`, sheet.definitions).slice(1))).trim() !== '';
    if (askedLength === undefined && !noted && !isWrittenOut) continue;
    yield {
      key,
      noted,
      writtenOut: isWrittenOut ? ' '.repeat(tokens[0].indent) + textOfPiece(copy, piece) : undefined,
    };
  }
}

/** The questions whose answer can be written behind the term. */
const WRITTEN_OUT: readonly unknown[] = ['reduction', 'term', 'type'];

/** Whether what stands behind a term answers its question. What the sheet itself has there mostly does not. */
function isAnswer(
  writtenOut: string,
  item: ProgramTerm,
  noted: Answer,
  sheet: Script,
  isSheetItself: boolean,
): boolean {
  const { settings, claims, span } = item;
  if (!WRITTEN_OUT.includes(settings.exercise)) return false;
  // A claim is no type, and does not replace one that was given.
  if (settings.exercise === 'type' && textOf(noted) && !/[^:]:(?!:)/.test(writtenOut)) return false;
  const [text, own] = [writtenOut.trim(), sheet.source.slice(span.from, endOfTerm(item)).trim()];
  // In the teacher's text a `-->` behind the term is a comment.
  const isSheetsComment = !isSheetItself && text.length > own.length && sheet.source.startsWith(text, span.from);
  if (text !== own) return !isSheetsComment;
  const statesResult = claims.length === 1 && claims[0].arrow === '↠';
  return !textOf(noted) && !statesResult && (settings.exercise === 'reduction' || isSheetItself);
}

/** What is typed into the text goes before the answers of a link, and those before `@answer` lines. */
function readCopy(copy: string, sheet: Script, inLink: Answers, isSheetItself: boolean): HandedIn {
  const pieces = piecesOf(copy, sheet);
  const given = new Map(inLink);
  const written = new Map<string, string>();
  for (const { key, noted, defined, writtenOut } of [
    ...foundForBlanks(copy, pieces, sheet),
    ...foundForTerms(copy, pieces, sheet),
  ]) {
    const answer = given.get(key) ?? noted ?? NO_ANSWER;
    given.set(key, defined ? { ...answer, lines: [defined] } : answer);
    if (writtenOut) written.set(key, writtenOut);
  }

  const { matched, strays } = matchQuestions([...given.keys()], sheet, copy);
  const items = new Map(sheet.terms.map((item) => [item.key, item]));
  const answers = new Map<string, Answer>();
  for (const [key, sheetKey] of matched) {
    const [answer, item, text] = [given.get(key) as Answer, items.get(sheetKey), written.get(key)];
    const isWritten = text && item && isAnswer(text, item, answer, sheet, isSheetItself);
    answers.set(sheetKey, isWritten ? { ...answer, lines: text.split(/\r\n?|\n/) } : answer);
  }
  return { answers, strays: strays.filter((key) => textOf(given.get(key)).trim()).map(wordsOfKey) };
}

/** `inLink` are the answers that a link holds beside its text. */
export const answersHandedIn = (copy: string, sheet: Script, inLink: Answers = new Map()): HandedIn =>
  readCopy(copy, sheet, inLink, false);

const answersByScript = new WeakMap<Script, Answers>();

/** The answers that a program holds itself, read as its teacher's command would read them. */
export function answersIn(script: Script): Answers {
  if (!answersByScript.has(script)) {
    const { source, terms } = script;
    const mayHold = /[@＠]a(?:nswer|ttempts)/i.test(source) || terms.some(({ settings }) => settings.exercise);
    const all = mayHold ? [...readCopy(source, script, new Map(), true).answers] : [];
    answersByScript.set(
      script,
      new Map(all.filter(([, answer]) => textOf(answer) || answer.attempts + answer.shown > 0)),
    );
  }
  return answersByScript.get(script) as Answers;
}
