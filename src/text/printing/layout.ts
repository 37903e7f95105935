// Breaking a shown term into indented lines on a grid of character cells.

import { groupsRight, isOperation } from '../../core/syntax/index.ts';
import { leadOf, needsBrackets, notation, type Role } from './notation.ts';
import { replay } from './show.ts';
import { isInDefinition, isLet, type Shown, type Style } from './shown.ts';

export interface Word {
  readonly text: string;
  readonly role: Role;
  /** A space belongs to the node whose children it separates. */
  readonly node: Shown;
  readonly column: number;
  readonly width: number;
}

/** Where a node stands, brackets included. `to` is one past its last cell. */
export interface Extent {
  firstLine: number;
  from: number;
  lastLine: number;
  to: number;
}

export interface Layout {
  /** No line is empty; its indentation is the column of its first word. */
  readonly lines: Word[][];
  /** By node id. */
  readonly extents: Extent[];
}

const INDENT = 2;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** The cells that a word takes in a monospaced font. */
export const cellsOf = (text: string): number =>
  (text.length === 1 ? text < '\u2e80' : /^[ -\u02ff]*$/.test(text))
    ? text.length
    : [...text.replace(/\p{M}/gu, '')].length + (text.match(WIDE)?.length ?? 0);

/** Whether a node goes on with its parent's chain, as in `f a b` or `a :: b :: c`, and so shares its indentation. */
function continuesChain({ form, place, parent, text, term }: Shown): boolean {
  if (form === 'section' || form === 'parameter') return true;
  // The sums and products that a recursion leaves waiting, as in `3 * (2 * (1 * …))`, would make a staircase.
  if (form === 'infix' && parent?.form === 'infix' && isOperation(term) && isOperation(parent.term)) return true;
  if (form === 'infix') return parent?.text === text && parent.form === (groupsRight(text) ? 'infix' : 'section');
  if (form === 'lambda') return parent?.form === 'lambda' || parent?.form === 'rec';
  if (parent?.form !== form) return false;
  return form === 'apply'
    ? place === 0
    : form === 'if'
      ? place === 2
      : form === 'logic' && place === 1 && parent.text === text;
}

/** A block takes several lines by design, each under its first word. */
const isBlock = ({ form }: Shown): boolean => form === 'match' || form === 'try' || form === 'if';

function endsInBlock(node: Shown): boolean {
  let last: Shown | undefined = node;
  for (let left = 24; left > 0 && (last?.form === 'infix' || last?.form === 'apply'); left--)
    last = last.children.at(-1);
  return last !== undefined && isBlock(last);
}

/** After no more cells than this, a block starts on the same line. */
const HANG = 8;

/** The comma or operator that follows a node with no chance to break the line. */
function cellsAfter({ parent, place }: Shown): number {
  if (parent?.form === 'section') return place === 0 ? 1 + parent.text.length : 0;
  return (parent?.form === 'list' || parent?.form === 'tuple') && place < parent.children.length - 1 ? 1 : 0;
}

/** For each node on one line: its width, the width up to its first gap, and the closers that follow it. */
function measure(nodes: readonly Shown[], style: Style) {
  const [starts, ends, nextGap] = [0, 0, 0].map(() => new Array<number>(nodes.length).fill(0));
  const firstGap = new Array<number>(nodes.length).fill(0);
  let offset = 0;
  const opened: number[] = [];
  const closed: number[] = [];
  const gap = (): void => {
    while (opened.length > 0) firstGap[opened.pop() as number] = offset;
    while (closed.length > 0) nextGap[closed.pop() as number] = offset;
    offset++;
  };
  const sink = {
    open(node: Shown) {
      starts[node.id] = offset;
      opened.push(node.id);
    },
    close(node: Shown) {
      ends[node.id] = offset;
      closed.push(node.id);
    },
    word(text: string) {
      offset += cellsOf(text);
    },
    gap,
  };
  replay(nodes, notation(style, sink));
  gap();
  const MAX_CLOSERS = 6;
  return {
    whole: (id: number): number => Math.min(nextGap[id], ends[id] + MAX_CLOSERS) - starts[id],
    head: (id: number): number => Math.min(firstGap[id], ends[id] + MAX_CLOSERS) - starts[id],
  };
}

/** With `fills`, lines are filled and not indented, for a term that has no room to show its shape. */
export function layOut(nodes: readonly Shown[], width: number, style: Style = 'unicode', fills = false): Layout {
  const widths = measure(nodes, style);
  const deepestIndent = fills ? 0 : Math.max(INDENT, Math.floor(width * 0.45));
  const lines: Word[][] = [[]];
  const extents: Extent[] = [];
  const indents: number[] = [];
  /** Where the first word of each node stands, or that of its chain. */
  const starts: number[] = [];
  let column = 0;

  const newLine = (indent: number): void => {
    lines.push([]);
    column = indent > deepestIndent ? INDENT : indent;
  };
  const word = (text: string, role: Role, node: Shown): void => {
    const cells = cellsOf(text);
    if ((text === ')' || text === ']') && column + cells + cellsAfter(node) > width) newLine(indents[node.id]);
    lines[lines.length - 1].push({ text, role, node, column, width: cells });
    column += cells;
  };
  // The body of a `let`, the branches of an `if` and the arms of a `match` stand under the keyword.
  const indentOf = (next: Shown, parent: Shown): number => {
    const isAligned = isBlock(parent) || (isLet(parent) && next.isLast);
    if (!isAligned || indents[parent.id] > deepestIndent) return indents[parent.id];
    return starts[parent.id] + (parent.form === 'try' && next.place > 1 ? 'with'.length - 1 : 0);
  };
  const breaksInBlock = (next: Shown, parent: Shown, cells: number): boolean => {
    const { firstLine, from } = extents[parent.id];
    const isBroken = firstLine < lines.length - 1;
    if (parent.form === 'if' && next.place === 1) return isBroken || column + cells > width;
    const followsBrokenIf = continuesChain(parent) && extents[(parent.parent as Shown).id].firstLine < firstLine;
    return isBroken || followsBrokenIf || from + widths.whole(parent.id) > width;
  };
  /** As in `f x = match x with`: it starts on the line of the `=`, and its arms are indented from the `f`. */
  const trails = (node: Shown): boolean =>
    (node.form === 'match' || (node.form === 'catch' && isInDefinition(node.parent))) &&
    node.parent?.form === 'parameter' &&
    indents[node.parent.id] + widths.whole(node.id) > width;
  const headOf = (node: Shown): number =>
    node.form === 'match' ? 'match  with'.length + widths.whole(node.id + 1) : widths.head(node.id);
  /** What does not fit after `try`, `then` or `else` goes below it, so that blocks do not drift to the right. */
  const dropsBelowKeyword = (node: Shown): boolean => {
    const { parent, place, id } = node;
    const followsKeyword =
      parent?.form === 'try' ? place === 0 : parent?.form === 'if' && place > 0 && !continuesChain(node);
    return followsKeyword && column + widths.whole(id) > width && indents[(parent as Shown).id] <= deepestIndent;
  };
  const breaksBefore = (next: Shown, parent: Shown): boolean => {
    const indent = indentOf(next, parent);
    const lead = (leadOf(next)?.length ?? -1) + 1;
    // Past the deepest indentation the shape can no longer be shown, so lines are simply filled.
    if (indent > deepestIndent) {
      const isShort = widths.whole(next.id) <= width / (fills ? 5 : 2);
      return column + 1 + lead + (isShort ? widths.whole : widths.head)(next.id) > width && column > INDENT;
    }
    if (column <= indent) return false;
    if (trails(next) && column + 1 + headOf(next) <= width) return false;
    if (isBlock(parent)) return breaksInBlock(next, parent, 1 + lead + widths.whole(next.id));
    if (
      column - indent <= HANG &&
      indent + widths.whole(next.id) > width &&
      endsInBlock(next) &&
      !isLet(parent) &&
      parent.form !== 'parameter' &&
      column + HANG < deepestIndent
    )
      return false;
    // One `let` of a chain that does not fit on a line takes a line of its own.
    if (isLet(parent) && next.isLast && parent.parent && isLet(parent.parent) && parent.isLast)
      if (extents[parent.id].firstLine > extents[parent.parent.id].firstLine) return true;
    const isParameter =
      next.form === 'lambda' && (parent.form === 'rec' || (style !== 'plain' && continuesChain(next)));
    if (isParameter) return column + 1 + widths.head(next.id) > width;
    const previous = parent.children[next.place - 1];
    const last = previous?.form === 'apply' && continuesChain(previous) ? previous.children[1] : previous;
    const followsBlock = last !== undefined && extents[last.id].firstLine < lines.length - 1;
    const chunk = next.form === 'infix' && continuesChain(next) ? next.children[0] : next;
    return (followsBlock && parent.form !== 'infix') || column + 1 + lead + widths.whole(chunk.id) > width;
  };

  const sink = {
    word,
    open(node: Shown) {
      if (dropsBelowKeyword(node)) {
        lines[lines.length - 1].pop();
        newLine(starts[(node.parent as Shown).id] + INDENT);
      }
      extents[node.id] = { firstLine: lines.length - 1, from: column, lastLine: 0, to: 0 };
      const outer = node.parent ? indents[node.parent.id] : 0;
      indents[node.id] = continuesChain(node) || outer > deepestIndent ? outer : column + INDENT;
      starts[node.id] = node.parent && continuesChain(node) ? starts[node.parent.id] : column + +needsBrackets(node);
      if (trails(node) && column > outer) starts[node.id] = indents[node.id] = outer;
    },
    close(node: Shown) {
      extents[node.id].lastLine = lines.length - 1;
      extents[node.id].to = column;
    },
    gap(next: Shown) {
      const parent = next.parent as Shown;
      const breaks = breaksBefore(next, parent);
      if (breaks) newLine(indentOf(next, parent));
      else word(' ', 'punctuation', parent);
      // Arms under each other all have their bar.
      if (breaks && !fills && parent.form === 'match' && next.place === 1)
        for (const text of '| ') word(text, 'punctuation', parent);
    },
  };
  replay(nodes, notation(style, sink));
  return { lines, extents };
}

export const endOf = (line: readonly Word[]): number => line[line.length - 1].column + line[line.length - 1].width;

export const columnsOf = ({ lines }: Layout): number => lines.reduce((most, line) => Math.max(most, endOf(line)), 0);

/** The columns that a node covers on one of its lines. */
export const spanOn = ({ lines }: Layout, extent: Extent, line: number): [number, number] => [
  line === extent.firstLine ? extent.from : lines[line][0].column,
  line === extent.lastLine ? extent.to : endOf(lines[line]),
];
