// A problem sheet: its pages, and the answers that it holds.

import { nextRedex, PAPER } from '../../core/reduction/index.ts';
import type { Answer, Blank, Exercise, Script, Settings } from '../../text/index.ts';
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

export const termsTesting = (sheet: Script, { key }: Blank): number[] =>
  [...sheet.terms.keys()].filter((index) => blankTestedBy(sheet, index)?.key === key);

/** In the order of the text. `chosen` overrides the settings of a term. */
export function pagesOf(sheet: Script, chosen: (index: number) => Settings | undefined = () => undefined): Page[] {
  const written = sheet.blanks.map((blank): [number, Page] => [
    blank.start,
    { kind: 'write', key: blank.key, caption: blank.caption, blank, index: termsTesting(sheet, blank)[0] },
  ]);
  const shown = sheet.terms.flatMap(({ key, term, caption, blanks, start, settings: own }, index): [number, Page][] => {
    const settings = { ...own, ...chosen(index) };
    const { exercise = null, strategy = 'value', whatIf = PAPER } = settings;
    const hasNoLine =
      goesByLine(exercise) && nextRedex(term, strategy === 'blackboard' ? 'value' : strategy, whatIf) === null;
    return blanks.length > 0 ? [] : [[start, { kind: hasNoLine ? null : exercise, key, caption, index, settings }]];
  });
  return [...written, ...shown].sort(([a], [b]) => a - b).map(([, page]) => page);
}

/** The answers that a program holds in its `@answer` lines. */
export const answersIn = ({ terms, blanks }: Script): Map<string, Answer> =>
  new Map([...terms, ...blanks].flatMap(({ key, above: { answer } }) => (answer ? [[key, answer]] : [])));

export const textOf = (answer: Answer | undefined): string => answer?.lines.join('\n') ?? '';
