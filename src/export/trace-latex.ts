// A trace as LaTeX.

import type { Definitions } from '../core/syntax/index.ts';
import { mathCharacter, widthOf } from './latex/characters.ts';
import { body, DOCUMENT_END, documentStart } from './latex/document.ts';
import { clipWord, codeLatex } from './latex/text.ts';
import { type Trace, type TraceEntry, type TraceRow, traceRows } from './trace.ts';
import { type UnderlinedWord, underlinedLines } from './underlining.ts';

export const TRACE_PACKAGES = ['amssymb'];

/** In em: what is left beside the arrow in the narrowest standard article. */
const TERM_WIDTH = 28;
const CELL_WIDTH = 0.45;
const [MOST_CELLS, FEWEST_CELLS] = [76, 8];
const LINES_KEPT_TOGETHER = 12;
/** In characters: what fits under the arrow. */
const LONGEST_LABEL = 7;

// Each line is a paragraph, so that a trace of any length breaks across pages and takes none of TeX's memory.
const stepLine = (arrow: string, term: string): string =>
  String.raw`\par\vskip.8ex\noindent\makebox[3.8em][l]{$${arrow}$}\mbox{$${term}$}\par`;
const furtherLine = (term: string): string =>
  String.raw`\nobreak\vskip.4ex\noindent\hspace*{3.8em}\mbox{$${term}$}\par`;

const lineWidth = (words: readonly UnderlinedWord[]): number =>
  words.reduce((sum, { text }) => sum + widthOf(clipWord(text)), words[0].column * CELL_WIDTH);

/** `layOut` counts cells, but here letters differ in width. */
function fittedLines(entry: TraceEntry, definitions: Definitions): UnderlinedWord[][] {
  for (let cells = MOST_CELLS; ; cells = Math.floor(cells * 0.88)) {
    const lines = underlinedLines(entry, definitions, cells);
    if (cells <= FEWEST_CELLS || lines.every((words) => lineWidth(words) <= TERM_WIDTH)) return lines;
  }
}

function lineLatex(words: readonly UnderlinedWord[]): string {
  let latex = words[0].column > 0 ? `\\hspace{${(words[0].column * CELL_WIDTH).toFixed(2)}em}` : '';
  let open: readonly number[] = [];
  for (const { text, role, underlines } of words) {
    const kept = open.filter((id) => underlines.includes(id)).length;
    latex += '}'.repeat(open.length - kept) + '\\underline{\\vphantom{(}'.repeat(underlines.length - kept);
    latex += codeLatex(text, () => role === 'name' || role === 'keyword' || role === 'constant');
    open = underlines;
  }
  return latex + '}'.repeat(open.length);
}

function rowLatex({ entry, arrow, label, gap }: TraceRow, definitions: Definitions): string[] {
  const short = [...label].length > LONGEST_LABEL ? `${[...label].slice(0, LONGEST_LABEL - 1).join('')}…` : label;
  const subscript = label && `_{${codeLatex(short, () => true)}}`;
  const [first, ...rest] = fittedLines(entry, definitions).map(lineLatex);
  return [
    ...(gap ? [stepLine('\\;\\vdots', `\\textit{${gap}}`)] : []),
    stepLine((arrow && mathCharacter(arrow)) + subscript, first),
    ...rest.map((line, at) => `${furtherLine(line)}${(at + 1) % LINES_KEPT_TOGETHER === 0 ? '\\pagebreak[0]' : ''}`),
  ];
}

/** What goes between `\begin{document}` and `\end{document}`. */
export function traceLatexBody(trace: Trace): string {
  const { caption, whatIf, definitions } = trace;
  const rows = traceRows(trace).flatMap((row) => rowLatex(row, definitions));
  return body(caption, whatIf, definitions, ['\\parskip=0pt\\smallskip', ...rows]);
}

export const traceLatex = (trace: Trace): string =>
  documentStart(TRACE_PACKAGES) + traceLatexBody(trace) + DOCUMENT_END;
