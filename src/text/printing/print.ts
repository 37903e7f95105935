// Terms as text.

import type { Definitions, Term } from '../../core/syntax/index.ts';
import { plainNil } from './forms.ts';
import { layOut } from './layout.ts';
import { walkOrRestart, walkShown } from './naming.ts';
import { onOneLine, type Write } from './notation.ts';
import { isTooDeep, writeDeep } from './print-deep.ts';
import { show } from './show.ts';
import type { ShowOptions, Style, Visitor } from './shown.ts';

const needsDeepPrinter = (term: Term, { style, budget }: ShowOptions): boolean =>
  budget === undefined && isTooDeep(term, style !== 'plain');

/** One line, piece by piece, for text that may be longer than any string. */
export function streamTerm(term: Term, options: ShowOptions, word: Write): void {
  if (needsDeepPrinter(term, options)) writeDeep(term, plainNil(options.definitions), word);
  else walkShown(term, options, onOneLine(options.style ?? 'unicode', word));
}

/** On one line. It keeps no tree, so a term at the size limit fits in memory. */
export function printLine(term: Term, options: ShowOptions = {}): string {
  let chunks: string[] = [];
  const words: string[] = [];
  let count = 0;
  const word = (text: string): void => {
    words[count++] = text;
    if (count < 4096) return;
    chunks.push(words.join(''));
    count = 0;
  };
  const start = (): Visitor => {
    [chunks, count] = [[], 0];
    return onOneLine(options.style ?? 'unicode', word);
  };
  if (needsDeepPrinter(term, options)) writeDeep(term, plainNil(options.definitions), word);
  else walkOrRestart(term, options, start);
  return chunks.join('') + words.slice(0, count).join('');
}

export interface PrintOptions {
  /** `unicode` by default. `plain` is ASCII with no folded names, numerals or operators. */
  readonly style?: Style;
  /** The names that may be folded. By default the prelude's. */
  readonly definitions?: Definitions;
  /** Breaks and indents lines to fit this many columns. By default there is one line. */
  readonly width?: number;
}

/** More text than anyone reads; laying it out would only cost memory. */
const LONGEST_LAID_OUT = 500_000;

/** Text that reads back, with the same definitions, as the same term. */
export function printTerm(term: Term, { style, definitions, width }: PrintOptions = {}): string {
  const line = printLine(term, { style, definitions });
  if (width === undefined || line.length <= width || line.length > LONGEST_LAID_OUT) return line;
  const { lines } = layOut(show(term, { style, definitions }), width, style);
  return lines.map((words) => ' '.repeat(words[0].column) + words.map(({ text }) => text).join('')).join('\n');
}

/** At most about `length` characters, for a label or a sentence. */
export function printBrief(term: Term, options: ShowOptions, length: number): string {
  let text = '';
  // Leaving out whole subterms keeps the brackets balanced, so that is tried first.
  for (let budget = length; budget >= 2; budget = Math.floor(budget * 0.6)) {
    text = printLine(term, { ...options, budget });
    if (text.length <= length) return text;
  }
  const characters = [...text.slice(0, 2 * length)];
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join('')}…`;
}
