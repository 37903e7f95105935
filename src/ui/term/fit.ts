// The largest type in which a term fits its room, and the geometry of its lines.

import { type Extent, type Layout, layOut, type Word } from '../../core/printing/layout.ts';
import type { Shown } from '../../core/printing/shown.ts';
import { CELL } from '../shared/font.ts';
import type { Size } from '../shared/use-size.ts';

export interface Fitted extends Layout {
  readonly fontSize: number;
  readonly cell: number;
  readonly lineHeight: number;
}

/** Around the text, in pixels: room for outlines, and above for the handles of the first line. */
export const PADDING = { x: 14, top: 12, bottom: 4 };
const SCROLL_BAR = 12;
const SHRINK = 0.88;

// Handles stand between the lines and do not shrink with the type.
const lineHeightOf = (fontSize: number): number => Math.round(fontSize * 1.42 + 15);

export function fit(nodes: readonly Shown[], room: Size, largest: number, smallest: number): Fitted {
  for (let size = largest; ; size *= SHRINK) {
    const fontSize = Math.round(Math.max(size, smallest));
    const [cell, lineHeight] = [fontSize * CELL, lineHeightOf(fontSize)];
    const columns = Math.max(12, Math.floor((room.width - 2 * PADDING.x - SCROLL_BAR) / cell));
    const rows = Math.max(1, Math.floor((room.height - PADDING.top - PADDING.bottom) / lineHeight));
    const isLast = size <= smallest;
    // Each node takes a cell at least, which rules out most sizes for a large term without trying them.
    if (!isLast && nodes.length > rows * columns) continue;
    const layout = layOut(nodes, columns);
    const fits = layout.lines.length <= rows && layout.lines.every((line) => endOf(line) <= columns);
    if (fits || isLast) return { ...layout, fontSize, cell, lineHeight };
  }
}

export const endOf = (line: readonly Word[]): number => line[line.length - 1].column + line[line.length - 1].width;

/** The columns that a node covers on one of its lines. */
export const spanOn = ({ lines }: Layout, extent: Extent, line: number): [number, number] => [
  line === extent.firstLine ? extent.from : lines[line][0].column,
  line === extent.lastLine ? extent.to : endOf(lines[line]),
];

/** The word at a point, in pixels from the start of the text. */
export function wordAt(fitted: Fitted, x: number, y: number): Word | null {
  const column = x / fitted.cell;
  return (
    fitted.lines[Math.floor(y / fitted.lineHeight)]?.find(
      (word) => column >= word.column && column < word.column + word.width,
    ) ?? null
  );
}

export const columnsOf = ({ lines }: Layout): number => lines.reduce((most, line) => Math.max(most, endOf(line)), 0);
