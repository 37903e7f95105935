// A trace as plain text, for a monospaced font.

import { excerpt } from '../text/index.ts';
import { calculusNotice } from './calculus-notice.ts';
import { PAGE_COLUMNS, type Trace, traceRows } from './trace.ts';
import { type UnderlinedWord, underlinedLines } from './underlining.ts';

const ARROW_COLUMNS = '→catch1'.length;

/** The words, and below them one line for each level of redexes. */
function withUnderlines(words: readonly UnderlinedWord[]): string[] {
  const levels = Math.max(...words.map(({ underlines }) => underlines.length));
  const rule = (level: number): string =>
    words.map(({ underlines, width }) => (level < underlines.length ? '‾' : ' ').repeat(width)).join('');
  const rules = Array.from({ length: levels }, (_, level) => rule(level).trimEnd());
  return [words.map(({ text }) => text).join(''), ...rules.reverse()].map((line) => ' '.repeat(words[0].column) + line);
}

export function traceText(trace: Trace, hasNotice = true): string {
  const rows = traceRows(trace);
  const digits = String(rows.at(-1)?.number ?? 0).length;
  const arrowColumns = rows.reduce((most, { label }) => Math.max(most, 1 + excerpt(label).length), ARROW_COLUMNS);
  const margin = (number: string, arrow: string): string => `${number.padStart(digits)} ${arrow.padEnd(arrowColumns)} `;
  const blank = margin('', '');
  const comments = [trace.caption, hasNotice && calculusNotice(trace.whatIf, trace.definitions)]
    .filter(Boolean)
    .map((text) => `-- ${text}`);
  const steps = rows.flatMap(({ entry, number, arrow, label, gap }) => {
    const lines = underlinedLines(entry, trace.definitions, PAGE_COLUMNS - blank.length).flatMap(withUnderlines);
    const first = margin(String(number), arrow + excerpt(label));
    return [...(gap ? [margin('', '⋮') + gap] : []), ...lines.map((line, at) => (at === 0 ? first : blank) + line)];
  });
  return `${[...comments, ...steps].join('\n')}\n`;
}
