// The answers in a student's copy of a sheet. The copy is only cut into items and never read as a whole, so that one
// answer that cannot be read costs no other, and nothing else that the student has changed counts.

import {
  type Answer,
  type CutItem,
  cutIntoItems,
  endOfTerm,
  isAboutAnswer,
  MAX_WORDS,
  NO_ANSWER,
  QuestionKeys,
  readAnswer,
  type Script,
  type Token,
  wordsOfQuestion,
} from '../../text/index.ts';
import { matchQuestions } from './matching.ts';
import { type Answers, statesResult, textOf } from './sheet.ts';
import { plainly, withoutComments } from './spelling.ts';

interface Piece {
  readonly tokens: readonly Token[];
  /** What it defines or declares. */
  readonly names: readonly string[];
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
  const isAsked = terms.some(({ key }) => words.startsWith(`${key.slice(key.indexOf(' ') + 1)} `));
  return isDefinition || isAsked || line[0].kind === 'data' || (line[0].kind === 'name' && line[1]?.kind === ':');
}

/** One `let` may hold several definitions, and each is a piece. */
function piecesIn({ item, tokens, above, below }: CutItem): Piece[] {
  const answer = readAnswer([...above, ...below].filter(isAboutAnswer));
  if (item?.kind === 'signature') return [{ tokens, answer, names: [], signatureOf: item.signature.name }];
  if (item?.kind === 'data')
    return [{ tokens, answer, names: item.declaration.type.constructors.map(({ name }) => name) }];
  if (item?.kind === 'term')
    return [
      {
        tokens,
        answer,
        names: [nameDefined(tokens) ?? []].flat(),
        bodyLength:
          item.claims.length > 0
            ? tokens.findIndex(({ from }) => from === item.claims[0].arrowSpan.from)
            : tokens.length,
      },
    ];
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

/** A line of a reduction that is no claim in a program: it is numbered, or its arrow reads as a comment. */
const GOES_ON = /^[^\S\r\n]*(?:--+>.*)?(?:(?:\r\n?|\n)[^\S\r\n]*(?:--+>|\(?\d+[.)] |->|[→↠=](?!==)).*)*/;

function piecesOf(copy: string, sheet: Script): Piece[] {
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

/** The questions whose answer can be written behind the term. */
const WRITTEN_OUT: readonly unknown[] = ['reduction', 'term', 'type'];

/** In place of a link's answers, where a program is read with no sheet to hold it against. */
const OWN_TEXT: Answers = new Map();

const isOpen = ({ tokens }: Piece): boolean => tokens.some(({ kind }) => kind === '?');

/** `kept` are the answers that a link holds beside its text. `strays` are the questions of answers that fit none of the sheet's. */
export function answersHandedIn(
  copy: string,
  sheet: Script,
  kept: Answers = new Map(),
): { answers: Answers; strays: string[] } {
  const answers = new Map(kept);
  const pieces = piecesOf(copy, sheet);
  const textBetween = (tokens: readonly Token[], end = tokens.at(-1)?.to): string =>
    ' '.repeat(tokens[0].indent) + copy.slice(tokens[0].from, end);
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
    const aside = pieces.find((it) => it.answer && (it.signatureOf === key || it.names.includes(key)));
    if (aside) note(key, aside, '');
    const piece = own.find((it) => !isOpen(it)) ?? own[0];
    if (piece) note(key, piece, isOpen(piece) ? '' : withHelpers(piece));
  }

  const asked = new Map(sheet.terms.map((item) => [item.key, item]));
  const keys = new QuestionKeys();
  const written = new Map<string, string>();
  for (const piece of pieces) {
    const { tokens } = piece;
    // The sheet's own definition of a name is no answer to a question about that name.
    if (
      piece.bodyLength === undefined &&
      tokens[1]?.kind === '=' &&
      !tokens[1].startsLine &&
      piece.names.some((name) => sheet.definitions.has(name))
    )
      continue;
    if (piece.signatureOf !== undefined) continue;
    const ends = [...tokens.keys()]
      .filter((at) => ['→', '↠', '=', ':'].includes(tokens[at].kind) || tokens[at].text === '==')
      .slice(0, 100);
    const known = [tokens.length, ...ends.toReversed()].find((at) =>
      asked.has(`1 ${wordsOfQuestion(tokens.slice(0, at))}`),
    );
    if (known === undefined && piece.names.length > 0) {
      if (piece.answer && !sheet.blanks.some(({ key }) => piece.names.includes(key))) note(piece.names[0], piece, '');
      continue;
    }
    const end = known ?? piece.bodyLength ?? ends[0] ?? tokens.length;
    const key = keys.next(tokens.slice(0, end));
    if (known !== undefined || piece.answer || end < tokens.length) note(key, piece, '');
    const onward = textBetween(tokens, piece.end).slice(tokens[0].indent + tokens[end - 1]?.to - tokens[0].from);
    if (withoutComments(plainly(onward)).trim()) written.set(key, textBetween(tokens, piece.end));
  }
  const { matched, strays } = matchQuestions([...answers.keys()], sheet, copy);
  const own = new Map<string, Answer>();
  for (const [key, sheetKey] of matched) {
    const [answer, item, typed = ''] = [answers.get(key) as Answer, asked.get(sheetKey), written.get(key)];
    const isTeachers =
      item &&
      typed.trim() === sheet.source.slice(item.span.from, endOfTerm(item)).trim() &&
      (textOf(answer) || statesResult(item.claims) || (item.settings.exercise !== 'reduction' && kept !== OWN_TEXT));
    own.set(
      sheetKey,
      typed && WRITTEN_OUT.includes(item?.settings.exercise) && !isTeachers
        ? { ...answer, lines: typed.split(/\r\n?|\n/) }
        : answer,
    );
  }
  return {
    answers: own,
    strays: strays.filter((key) => textOf(answers.get(key)).trim()).map((key) => key.replace(/^\d+ /, '')),
  };
}

const held = new WeakMap<Script, Answers>();

/** The answers that a program holds itself, read as its teacher's command would read them. */
export function answersIn(script: Script): Answers {
  if (!held.has(script)) {
    const { source, terms } = script;
    const mayHold = /[@＠]a(?:nswer|ttempts)/i.test(source) || terms.some(({ settings }) => settings.exercise);
    const all = mayHold ? [...answersHandedIn(source, script, OWN_TEXT).answers] : [];
    held.set(script, new Map(all.filter(([, answer]) => textOf(answer) || answer.attempts + answer.shown > 0)));
  }
  return held.get(script) as Answers;
}
