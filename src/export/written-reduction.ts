// A trace in the notation of programs, so that it can be pasted into one and checked.

import { printTerm } from '../text/index.ts';
import { PAGE_COLUMNS, type Trace, traceRows } from './trace.ts';

export function writtenReduction(trace: Trace): string {
  const rows = traceRows(trace);
  const arrows = rows.map(({ arrow, label }) => (arrow === '→' ? arrow + label : arrow));
  const margin = 3 + Math.max(...arrows.map(({ length }) => length));
  const lines = rows.map(({ entry }, at) => {
    const lead = at === 0 ? '' : `  ${arrows[at]}`.padEnd(margin);
    const text = printTerm(entry.term, { definitions: trace.definitions, width: PAGE_COLUMNS - margin });
    return lead + text.replaceAll('\n', `\n${' '.repeat(Math.max(lead.length, 2))}`);
  });
  return `${lines.join('\n')}\n`;
}
