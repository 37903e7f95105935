// A term broken into the lines of a box, at the width that suits a figure.

import type { Task } from '../../../core/support/index.ts';
import type { Definitions, Path, Term } from '../../../core/syntax/index.ts';
import { columnsOf, type Layout, layOut, type Shown, show } from '../../../text/index.ts';
import { CELL } from '../font.ts';
import type { Size } from '../use-size.ts';
import type { Box } from './geometry.ts';

export const FONT_SIZE = 14;
/** Below this the type of a term cannot be read. */
export const LEAST_SCALE = 11 / FONT_SIZE;
export const LINE_HEIGHT = 20;
export const BOX_PADDING = { x: 8, y: 4 };

export interface BoxText extends Layout {
  readonly root: Shown;
  readonly width: number;
  readonly height: number;
}

interface Shape {
  readonly columns: number;
  readonly maxLines: number;
  /** Lines are filled, and not indented. */
  readonly fills?: boolean;
  /** What must not be left out. */
  readonly focus?: Path;
}

/** The whole term if it fits that shape, and otherwise as much as does. */
export function boxText(term: Term, definitions: Definitions, { columns, maxLines, fills, focus }: Shape): BoxText {
  for (let budget = columns * maxLines; ; budget = Math.floor(budget * 0.7)) {
    const nodes = show(term, { definitions, budget, focus, abridges: true });
    const layout = layOut(nodes, columns, 'unicode', fills);
    if (layout.lines.length > maxLines && budget > 2) continue;
    return {
      ...layout,
      root: nodes[0],
      width: columnsOf(layout) * FONT_SIZE * CELL + 2 * BOX_PADDING.x,
      height: layout.lines.length * LINE_HEIGHT + 2 * BOX_PADDING.y,
    };
  }
}

/** The widths that a term may be wrapped to, in characters. */
const COLUMNS = [70, 52, 40, 32, 26, 21, 17, 15, 13];

/** Of the figures that each width gives, the one that can be drawn largest. Fewer lines are worth a little size. */
export function* bestWrapped<Figure extends { bounds: Box }>(
  room: Size,
  maxScale: number,
  figureFor: (columns: number) => Figure,
): Task<Figure> {
  let [best, bestScale] = [null as Figure | null, 0];
  for (const columns of COLUMNS) {
    const figure = figureFor(columns);
    const [across, down] = [room.width / figure.bounds.width, room.height / figure.bounds.height];
    const scale = Math.min(maxScale, across, down);
    if (scale > 1.08 * bestScale) [best, bestScale] = [figure, scale];
    // Narrower terms only make it taller.
    if (across >= Math.min(maxScale, down)) break;
    yield columns;
  }
  return best as Figure;
}

/** Broken by its structure, unless filled lines make it smaller. */
export function figureText(term: Term, definitions: Definitions, columns: number, focus?: Path): BoxText {
  const [broken, filled] = [false, true].map((fills) =>
    boxText(term, definitions, { columns, maxLines: Math.ceil(200 / columns), fills, focus }),
  );
  return columns >= 40 || (broken.height <= filled.height && columnsOf(broken) <= columns) ? broken : filled;
}

export const plainText = ({ lines }: BoxText): string =>
  lines.map((words) => words.map(({ text }) => text).join('')).join(' ');
