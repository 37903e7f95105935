// Marking a definition that is written in place of a `?`: it has to meet its signature and the claims that use it.

import { rulesOf } from '../../core/reduction/index.ts';
import type { Task } from '../../core/support/index.ts';
import { BLANK, FREE, isExtended, isNumeral, type Span, subterms, type Term } from '../../core/syntax/index.ts';
import { infer } from '../../core/typing/index.ts';
import {
  type Blank,
  type CutItem,
  cutIntoItems,
  endOfTerm,
  type ProgramTerm,
  ReadError,
  readScript,
  type Script,
  type Token,
  tokenize,
  withEdits,
  wordsOfQuestion,
} from '../../text/index.ts';
import { type Checked, checkLine, lineBefore } from '../checking/claims.ts';
import { typeErrorText } from '../explaining/type-of.ts';
import { type Marked, right, unreadable, wrong } from './marked.ts';
import { termsTesting } from './sheet.ts';
import { plainly } from './spelling.ts';

/** For each blank, by its name: a definition of that name, and any helpers. */
export type Fillings = ReadonlyMap<string, string>;

/** A blank's definition up to its `=`, and after it. */
export function templateOf({ source }: Script, { span }: Blank): [head: string, body: string] {
  const text = source.slice(span.from, span.to);
  const { to } = tokenize(text).find(({ kind }) => kind === '=') as Token;
  return [text.slice(0, to), text.slice(to).trimStart()];
}

/** The `data` lines that its signature and claims name, or that one of those names in turn. */
export function dataLinesFor(sheet: Script, blank: Blank, tests: readonly ProgramTerm[]): Span[] {
  const needed = new Set([
    blank.signature,
    ...tests.flatMap(({ span, claims }) => [span, ...claims.map((it) => it.span)]),
  ]);
  const lines = new Map(
    sheet.declarations.flatMap(({ type, span }) => [type, ...type.constructors].map(({ name }) => [name, span])),
  );
  for (const span of needed)
    for (const { text } of span ? tokenize(sheet.source.slice(span.from, span.to), true) : [])
      needed.add(lines.get(text) ?? null);
  return sheet.declarations.map(({ span }) => span).filter((span) => needed.has(span));
}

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
  if (
    last &&
    !isDefined &&
    ((last.item?.kind === 'term' &&
      !last.tokens.some((it, at) => it.kind === '=' && last.tokens[0].text === blank.key && at > 0)) ||
      last.tokens[0].kind === '=')
  ) {
    const [{ kind, from }] = last.tokens;
    const head =
      kind === 'λ' && !namesParameterOf(last, templateOf(sheet, blank)[0])
        ? `${blank.key} =`
        : templateOf(sheet, blank)[0];
    edits.push({ from, to: kind === '=' ? last.tokens[0].to : from, insert: `${head} ` });
  }
  return withEdits(
    text,
    edits.sort((a, b) => a.from - b.from),
  );
}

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
  return withEdits(
    text,
    edits.sort((a, b) => a.from - b.from),
  );
}

/** With one more blank filled. The new text goes last, so that nothing else moves. */
function filled({ source }: Script, { span: { from, to } }: Blank, text: string): Script {
  const gap = source.slice(from, to).replace(/[^\r\n]/g, ' ');
  return readScript(`${source.slice(0, from)}${gap}${source.slice(to)}\n;\n${text}`);
}

/** With as many of the fillings as can be read, and why each of the others cannot. */
export function fillIn(sheet: Script, fillings: Fillings): { script: Script; errors: Map<string, ReadError> } {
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

/** The first free variable that stands in a definition's own text. */
function freeNameIn(defined: Term): string | undefined {
  const pending = [defined];
  for (let t = pending.pop(); t; t = pending.pop()) {
    if (t.kind === 'variable' && t.index === FREE && (t === defined || !t.origin?.definition)) return t.name;
    if (t === defined || !(t.origin?.definition || isNumeral(t))) pending.push(...subterms(t));
  }
  return undefined;
}

/** The blanks that a filled term or its claims use, also by way of another answer. */
function blanksReached({ blanks }: Script, { term, claims }: ProgramTerm): string[] {
  const [seen, names] = [new Set([term, ...claims.map((it) => it.term)]), new Set<string | undefined>()];
  for (const t of seen) {
    names.add(t.origin?.definition?.name);
    if (!isNumeral(t)) for (const part of t.kind === 'member' ? t.declared.values() : subterms(t)) seen.add(part);
  }
  return blanks.map(({ key }) => key).filter((key) => names.has(key));
}

export interface MarkedBlank extends Marked {
  /** For each claim that tests it, in order. Empty if it did not get that far. */
  readonly claims: readonly Checked[];
}

export function* markBlank(
  sheet: Script,
  blank: Blank,
  { script, errors }: ReturnType<typeof fillIn>,
): Task<MarkedBlank> {
  const early = (marked: Marked): MarkedBlank => ({ ...marked, claims: [] });
  const { definitions, terms } = script;
  const [error, defined] = [errors.get(blank.key), definitions.get(blank.key) as Term];
  if (error) return early(unreadable(error.message));
  const free = freeNameIn(defined);
  if (free === BLANK) return early(unreadable('A `?` is still to be replaced.'));
  if (free) return early(wrong(`\`${free}\` is not defined.`));
  const tests = termsTesting(sheet, blank).map((index) => terms[index]);
  const typing =
    blank.signature && (yield* infer(defined, { whatIf: tests[0]?.settings.whatIf ?? blank.above.settings.whatIf }));
  if (blank.signature && typing === null) return early(wrong('It is too large to type.'));
  if (typing?.failure) return early(wrong(typeErrorText(defined, typing.failure, definitions)));

  const claims: Checked[] = [];
  for (const item of tests) {
    const others = blanksReached(sheet, item).filter((name) => name !== blank.key);
    const also =
      others.length > 0
        ? ` It also uses your ${others.map((name) => `\`${name}\``).join(' and ')}, where the fault may lie.`
        : '';
    for (const [at, line] of item.claims.entries()) {
      const checked = yield* checkLine(lineBefore(item, at), line, {
        definitions,
        whatIf: rulesOf(item.settings),
      });
      claims.push(checked);
      const text = `\`${script.source.slice(item.span.from, line.span.to).replace(/\s+/g, ' ').slice(0, 80)}\``;
      if (checked.verdict === 'unknown')
        return { ...wrong(`${text} could not be confirmed: it may loop.${also}`), claims };
      if (checked.verdict === 'fails') return { ...wrong(`${text} fails. ${checked.reason}${also}`), claims };
    }
  }
  return {
    ...right(
      `It meets ${[blank.signature && 'its signature', claims.length > 0 && 'every claim'].filter(Boolean).join(' and ') || 'all that is asked'}.`,
    ),
    claims,
  };
}
