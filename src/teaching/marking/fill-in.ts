// Putting the definitions that a student has written into a sheet, each in place of its `?`.

import { isExtended, type Span } from '../../core/syntax/index.ts';
import {
  type Blank,
  type CutItem,
  cutIntoItems,
  endOfTerm,
  type Mend,
  ReadError,
  readScript,
  type Script,
  type Token,
  tokenize,
  withEdits,
  wordsOfQuestion,
} from '../../text/index.ts';
import { type Answers, templateOf, textOf } from './sheet.ts';
import { plainly } from './spelling.ts';

/** For each blank, by its name: a definition of that name, and any helpers. */
type Fillings = ReadonlyMap<string, string>;

export const fillingsIn = ({ blanks }: Script, answers: Answers): Map<string, string> =>
  new Map(blanks.flatMap(({ key }) => (textOf(answers.get(key)).trim() ? [[key, textOf(answers.get(key))]] : [])));

export interface FilledIn {
  readonly script: Script;
  /** Why each of the fillings that are left out cannot be read. */
  readonly errors: ReadonlyMap<string, ReadError>;
}

const edited = (text: string, edits: Mend['edits']): string =>
  withEdits(
    text,
    edits.toSorted((a, b) => a.from - b.from),
  );

/** The answer as definitions: without the sheet's own lines, and with a head if it is only a body. */
function asDefinitions(sheet: Script, blank: Blank, answer: string): string {
  const curried = (line: string, name: string, parameters: string): string =>
    isExtended(sheet.definitions) ? line : `${name} ${parameters.replaceAll(',', ' ')} =`;
  const text = plainly(answer)
    .replace(/^(\w+) *\(([\w, ]+)\) *=/gm, curried)
    .replace(/^ *(\S+?) *::?(?!=)[^=;\n]*$(?!\n +(?:->|→))/gm, (line, name) => (name === blank.key ? '' : line));
  const items = cutIntoItems(text, sheet.definitions, () => false);
  const wordsIn = ({ from, to }: Span): string =>
    wordsOfQuestion(tokenize(sheet.source.slice(from, to), isExtended(sheet.definitions)).slice(0, -1));
  const given = new Set(
    [
      ...sheet.declarations.map(({ span }) => span),
      ...sheet.terms.map((it) => ({ from: it.span.from, to: endOfTerm(it) })),
    ].map(wordsIn),
  );
  const isRepeated = ({ item, tokens }: CutItem): boolean =>
    item?.kind === 'signature' ? item.signature.name === blank.key : given.has(wordsOfQuestion(tokens));
  const edits = items
    .filter(isRepeated)
    .map(({ tokens }) => ({ from: tokens[0].from, to: (tokens.at(-1) as Token).to, insert: '' }));
  const own = items.filter((it) => !isRepeated(it));
  const last = own.at(-1);
  const isDefined = own.some(
    ({ item }) => item?.kind === 'definitions' && item.bindings.some(({ name }) => name === blank.key),
  );
  if (last && !isDefined && isBodyAlone(last, blank)) {
    const [[{ kind, from, to }], [head]] = [last.tokens, templateOf(sheet, blank)];
    const isWhole = kind === 'λ' && !namesParameterOf(last, head);
    edits.push({ from, to: kind === '=' ? to : from, insert: isWhole ? `${blank.key} = ` : `${head} ` });
  }
  return edited(text, edits);
}

/** What starts with the name and has an `=` was meant as a definition, even where it reads as a term. */
const isBodyAlone = ({ item, tokens }: CutItem, { key }: Blank): boolean =>
  tokens[0].kind === '=' ||
  (item?.kind === 'term' && !(tokens[0].text === key && tokens.some(({ kind }) => kind === '=')));

/** After `f x = ?`, the body `λy. x` goes on from that head, and `λx y. x` is all of f. */
function namesParameterOf({ tokens }: CutItem, head: string): boolean {
  const parameters = tokenize(head).flatMap(({ kind, text }, at) => (at > 0 && kind === 'name' ? text : []));
  const bound = tokens
    .slice(
      0,
      tokens.findIndex(({ kind }) => kind === '.' || kind === '→'),
    )
    .map(({ text }) => text);
  return parameters.some((name) => !bound.includes(name) && tokens.some(({ text }) => text === name));
}

/** The names of its helpers. Throws a ReadError unless the text, on top of the sheet, holds only fit definitions. */
function helpersIn(sheet: Script, { key }: Blank, text: string): string[] {
  const own = readScript(text, sheet.definitions);
  const refuse = (message: string): never => {
    throw new ReadError(text, own.terms[0]?.span ?? { from: 0, to: 0 }, message);
  };
  if (own.terms.length > 0) refuse('This line is a term by itself. Indent it to continue the line above.');
  if (/^\s*[@＠]/mu.test(text.replace(/[\r\u0085\u2028\u2029]/g, '\n').replace(/\p{Cf}/gu, '')))
    refuse('An answer has no settings.');
  if (own.definitions.get(key) === sheet.definitions.get(key)) refuse(`\`${key}\` is not defined here.`);
  const words = new Set(
    sheet.source
      .replace(/(?:--|#|\/\/|^\s*@).*/gm, '')
      .normalize('NFKC')
      .split(/[^\p{L}\p{N}_']+|λ/u),
  );
  const helpers = [...own.definitions.keys()].filter(
    (name) => name !== key && own.definitions.get(name) !== sheet.definitions.get(name),
  );
  const taken = helpers.find((name) => sheet.definitions.has(name) || words.has(name.normalize('NFKC')));
  return taken ? refuse(`The sheet uses the name \`${taken}\`, so give your helper another.`) : helpers;
}

/** Two answers may each have a helper of one name, so the later one gets primes. */
function apartFrom(script: Script, helpers: readonly string[], text: string): string {
  const clashing = helpers.filter((name) => script.definitions.has(name));
  if (clashing.length === 0) return text;
  const wordsOf = (source: string): Token[] => tokenize(source, isExtended(script.definitions));
  const words = wordsOf(text);
  const used = new Set([...wordsOf(script.source), ...words].map((word) => word.text));
  const edits = clashing.flatMap((name) => {
    let fresh = name;
    while (used.has(fresh)) fresh += "'";
    used.add(fresh);
    return words.filter((word) => word.text === name).map(({ from, to }) => ({ from, to, insert: fresh }));
  });
  return edited(text, edits);
}

/** With one more blank filled. The new text goes last, so that nothing else moves. */
function filled({ source }: Script, { span: { from, to } }: Blank, text: string): Script {
  const gap = source.slice(from, to).replace(/[^\r\n]/g, ' ');
  return readScript(`${source.slice(0, from)}${gap}${source.slice(to)}\n;\n${text}`);
}

export function fillIn(sheet: Script, fillings: Fillings): FilledIn {
  let script = sheet;
  const errors = new Map<string, ReadError>();
  for (const blank of sheet.blanks) {
    if (!fillings.has(blank.key)) continue;
    const text = asDefinitions(sheet, blank, fillings.get(blank.key) as string);
    try {
      script = filled(script, blank, apartFrom(script, helpersIn(sheet, blank, text), text));
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      errors.set(blank.key, error);
    }
  }
  return { script, errors };
}
