// A term of a trace, broken into lines, with the underlines of its redexes.

import type { Definitions, Path } from '../core/syntax/index.ts';
import { type Extent, isNameFor, layOut, type Shown, show, shownAt, type Word } from '../text/index.ts';
import type { TraceEntry } from './trace.ts';

export interface UnderlinedWord extends Word {
  /** The ids of the redexes that it is part of, outermost first. */
  readonly underlines: readonly number[];
}

/** Nodes shown before the redex, in it and after it. */
const BUDGET = 150;
const MAX_REDEXES = 200;
const MAX_NESTED_UNDERLINES = 3;
const MAX_NESTED_NAMES = 8;

/** Unfolds the names that hide a redex. */
function showRedexes({ term, redexes }: TraceEntry, definitions: Definitions): { nodes: Shown[]; marked: Shown[] } {
  const paths = redexes.slice(0, MAX_REDEXES).map(({ path }) => path);
  const opened = new Set<Path>();
  for (let round = 0; ; round++) {
    const nodes = show(term, {
      definitions,
      budget: BUDGET,
      focus: paths[0],
      reveal: 'subterm',
      opened,
      abridges: true,
    });
    const marked = paths.map((path) => shownAt(nodes[0], path));
    const hiding = marked.filter((node, at) => isNameFor(node) && node.path !== paths[at]);
    if (hiding.length === 0 || round === MAX_NESTED_NAMES) return { nodes, marked };
    for (const { path } of hiding) opened.add(path);
  }
}

const covers = ({ firstLine, from, lastLine, to }: Extent, line: number, column: number): boolean =>
  (line > firstLine || (line === firstLine && column >= from)) &&
  (line < lastLine || (line === lastLine && column < to));

export function underlinedLines(entry: TraceEntry, definitions: Definitions, width: number): UnderlinedWord[][] {
  const { nodes, marked } = showRedexes(entry, definitions);
  const ids = [...new Set(marked.map(({ id }) => id))].sort((a, b) => a - b);
  const { lines, extents } = layOut(nodes, width);
  return lines.map((words, line) =>
    words.map((word) => ({
      ...word,
      underlines: ids.filter((id) => covers(extents[id], line, word.column)).slice(0, MAX_NESTED_UNDERLINES),
    })),
  );
}
