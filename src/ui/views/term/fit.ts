// A term broken into lines for its room, and the geometry of those lines.

import { columnsOf, type Layout, layOut, type Shown, type Word } from '../../../text/index.ts';
import { CELL, cellAt } from '../../shared/font.ts';
import type { Size } from '../../shared/use-size.ts';

export interface Fitted extends Layout {
  readonly fontSize: number;
  readonly cell: number;
  readonly lineHeight: number;
  /** Whether the lines stand too close for numbers between them. */
  readonly isTight: boolean;
  readonly fits: boolean;
  /** Whether arms run together for lack of room. */
  readonly hasCrowdedArms: boolean;
}

/** Around the text, in pixels: room for outlines, and below for the numbers of the last line. */
export const PADDING = { x: 9, top: 6, bottom: 7 };
const SCROLL_BAR = 12;

export const heightOf = ({ lines, lineHeight }: Fitted): number =>
  lines.length * lineHeight + PADDING.top + PADDING.bottom;

interface Setting {
  readonly isTight: boolean;
  /** Gives up the indentation. */
  readonly fills?: boolean;
  /** Lines that will not be drawn need no measuring of the font, which is slow. */
  readonly isTrial?: boolean;
}

export function fit(nodes: readonly Shown[], room: Size, fontSize: number, setting: Setting): Fitted {
  const { isTight, fills = false, isTrial } = setting;
  const cell = isTrial ? fontSize * CELL : cellAt(fontSize);
  // The numbers between the lines do not shrink with the type.
  const lineHeight = Math.round(isTight ? fontSize * 1.5 : Math.max(fontSize * 1.55, fontSize * 1.05 + 15));
  const rows = Math.floor((room.height - PADDING.top - PADDING.bottom) / lineHeight);
  const columnsIn = (width: number): number => Math.max(12, Math.floor((width - 2 * PADDING.x) / cell));
  const columns = columnsIn(nodes.length > rows * 20 ? room.width - SCROLL_BAR : room.width);
  const layout = layOut(nodes, columns, 'unicode', fills);
  const fits = layout.lines.length <= rows && columnsOf(layout) <= columnsIn(room.width);
  return {
    ...layout,
    fontSize,
    cell,
    lineHeight,
    isTight,
    fits,
    hasCrowdedArms: fills && nodes.some(({ form, place }) => form === 'arm' && place > 2),
  };
}

/** Each node takes a cell at least, which rules out a size for a large term without trying it. */
export const mightFit = (nodes: readonly Shown[], room: Size, fontSize: number): boolean =>
  nodes.length * 1.5 * CELL * fontSize ** 2 <= room.width * room.height;

/** The words within `reach` of a point, the nearest first. All are in pixels from the start of the text. */
export function wordsNear({ lines, cell, lineHeight }: Fitted, x: number, y: number, reach: number): Word[] {
  const outside = (at: number, from: number, length: number): number => Math.max(0, from - at, at - from - length);
  const first = Math.max(0, Math.floor((y - reach) / lineHeight));
  return lines
    .slice(first, Math.max(0, Math.floor((y + reach) / lineHeight) + 1))
    .flatMap((words, offset) =>
      words.map((word) => ({
        word,
        distance: Math.hypot(
          outside(x, word.column * cell, word.width * cell),
          outside(y, (first + offset) * lineHeight, lineHeight),
        ),
      })),
    )
    .filter(({ distance }) => distance <= reach)
    .sort((a, b) => a.distance - b.distance)
    .map(({ word }) => word);
}
