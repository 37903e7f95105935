// A problem sheet: its pages, and what each of them shows.

import { nextRedex, orderOf, PAPER } from '../../core/reduction/index.ts';
import type { Span } from '../../core/syntax/index.ts';
import {
  type Answer,
  type Blank,
  type Exercise,
  type ProgramTerm,
  type Script,
  type Settings,
  type Token,
  tokenize,
} from '../../text/index.ts';
import { goesByLine } from './questions.ts';

/** One page of a sheet: a definition to write, a term with an exercise, or a term that is only shown. */
export type Page = { readonly key: string; readonly caption: string } & (
  | { readonly kind: 'write'; readonly blank: Blank; readonly index: number | undefined }
  | { readonly kind: Exercise | null; readonly index: number; readonly settings: Settings }
);

export type Answers = ReadonlyMap<string, Answer>;

/** The blank that a term's claims test: the last of those that it uses. */
export const blankTestedBy = ({ terms, blanks }: Script, index: number): Blank | undefined =>
  blanks.findLast(({ key }) => terms[index].blanks.includes(key));

/** A blank with no claim of its own is tested by all that use it. */
export function termsTesting(sheet: Script, { key }: Blank): number[] {
  const using = [...sheet.terms.keys()].filter((index) => sheet.terms[index].blanks.includes(key));
  const own = using.filter((index) => blankTestedBy(sheet, index)?.key === key);
  return own.some((index) => sheet.terms[index].claims.length > 0) ? own : using;
}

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

/** In the order of the text. `chosen` overrides the settings of a term. */
export function pagesOf(sheet: Script, chosen: (index: number) => Settings = () => ({})): Page[] {
  const written = sheet.blanks.map((blank): [number, Page] => [
    blank.start,
    { kind: 'write', key: blank.key, caption: blank.caption, blank, index: termsTesting(sheet, blank)[0] },
  ]);
  const shown = sheet.terms.flatMap(({ key, term, caption, blanks, start, settings: own }, index): [number, Page][] => {
    const settings = { ...own, ...chosen(index) };
    const { exercise = null, strategy = 'value', whatIf = PAPER } = settings;
    const hasNoLine = goesByLine(exercise) && nextRedex(term, orderOf(strategy), whatIf) === null;
    return blanks.length > 0 ? [] : [[start, { kind: hasNoLine ? null : exercise, key, caption, index, settings }]];
  });
  return [...written, ...shown].sort(([a], [b]) => a - b).map(([, page]) => page);
}

export const textOf = (answer: Answer | undefined): string => answer?.lines.join('\n') ?? '';

const startOf = (sheet: Script, page: Page): number =>
  (page.kind === 'write' ? page.blank : sheet.terms[page.index]).start;

/** The prose that stands after the page before and above this one. That of the first page has the sheet's title. */
export function proseAbove(sheet: Script, pages: readonly Page[], at: number): string {
  const [from, to] = [pages[at - 1] ? startOf(sheet, pages[at - 1]) : -1, startOf(sheet, pages[at])];
  return [
    ...sheet.terms,
    ...sheet.items.map(({ span, above }) => ({ start: span.from, above })),
    ...sheet.declarations.map(({ span, above }) => ({ start: span.from, above })),
  ]
    .filter(({ start, above }) => from < start && start <= to && above.prose)
    .sort((a, b) => a.start - b.start)
    .map(({ above }) => above.prose)
    .join('\n');
}
