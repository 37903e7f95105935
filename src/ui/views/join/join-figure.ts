// The boxes and arrows of a join: a diamond that suits its room.

import type { Definitions } from '../../../core/syntax/index.ts';
import type { Leg, Sides, Stop } from '../../../state/join-sides.ts';
import { type BoxText, figureText } from '../../shared/diagram/box-text.ts';
import { type Arrow, arrow, type Box, boundsOf } from '../../shared/diagram/geometry.ts';
import type { Size } from '../../shared/use-size.ts';

export interface JoinFigure {
  readonly boxes: ReadonlyMap<Stop, { readonly box: Box; readonly text: BoxText }>;
  readonly bounds: Box;
}

const GAP = { rows: 42, sides: 26, mostRows: 80 };
/** The sides stand at least so far from the middle. */
const LEAST_OFFSET = 110;

/** Where the sides never meet, their ends stand side by side. */
export function joinFigure(
  { diagram, top, bottom, legs }: Sides,
  definitions: Definitions,
  columns: number,
  room: Size,
  maxScale: number,
): JoinFigure {
  const chains = legs.map((side) => side.map(({ to }) => to).filter((stop) => stop !== bottom));
  const stops = [top, ...chains.flat(), ...(bottom ? [bottom] : [])];
  // The top and the bottom have the width of both sides.
  const texts = new Map(
    stops.map((stop) => [
      stop,
      figureText(
        stop.term,
        definitions,
        stop === top || stop === bottom ? Math.round(1.6 * columns) : columns,
        stop.copies.flat()[0]?.path,
      ),
    ]),
  );
  const sizeOf = (stop: Stop): Size => texts.get(stop) as BoxText;
  const heightOf = (chain: readonly Stop[]): number => chain.reduce((sum, stop) => sum + sizeOf(stop).height, 0);
  const rows = Math.max(...chains.map(({ length }) => length));
  const gaps = Math.max(rows + (bottom ? 1 : 0), 2 * +(bottom !== null));
  const offsets = chains.map((chain) =>
    diagram.status === 'one-path'
      ? 0
      : Math.max(LEAST_OFFSET, ...chain.map((stop) => sizeOf(stop).width / 2 + GAP.sides)),
  );
  const solid = Math.max(...chains.map(heightOf)) + heightOf(bottom ? [top, bottom] : [top]);
  const width = Math.max(2 * (offsets[0] + offsets[1]), sizeOf(top).width);
  const scale = Math.min(maxScale, room.width / (width + 24));
  const gap = Math.max(GAP.rows, Math.min(GAP.mostRows, (room.height / scale - solid - 24) / Math.max(1, gaps)));
  const between = Math.max(...chains.map(heightOf)) + gaps * gap;

  const boxes = new Map<Stop, { box: Box; text: BoxText }>();
  const place = (stop: Stop, x: number, upper: number): void => {
    const text = texts.get(stop) as BoxText;
    boxes.set(stop, { text, box: { x, y: upper + text.height / 2, width: text.width, height: text.height } });
  };
  place(top, 0, -sizeOf(top).height);
  for (const [side, chain] of chains.entries()) {
    // The shorter side is spread over the same height, so that the figure stays a diamond.
    const own = (between - heightOf(chain)) / (chain.length + (bottom ? 1 : 0));
    for (const [row, stop] of chain.entries())
      place(stop, (side === 0 ? -1 : 1) * offsets[side], (row + 1) * own + heightOf(chain.slice(0, row)));
  }
  if (bottom) place(bottom, 0, between);
  const middles =
    diagram.status === 'one-path'
      ? []
      : [-1, 1].map((side) => ({ x: side * LEAST_OFFSET, y: 0, width: 110, height: 0 }));
  return { boxes, bounds: boundsOf([...[...boxes.values()].map(({ box }) => box), ...middles], 12) };
}

/** A side that is a single arrow bows out, to keep the figure a diamond. */
export function arrowOfLeg({ from, to, side }: Leg, { boxes }: JoinFigure): Arrow {
  const [start, end] = [from, to].map((stop) => boxes.get(stop)?.box as Box);
  const isWholeSide = from.role === 'fork' && to.role === 'meeting';
  return arrow(
    start,
    end,
    isWholeSide ? [{ x: (side === 0 ? -1.6 : 1.6) * LEAST_OFFSET, y: (start.y + end.y) / 2 }] : [],
    10,
  );
}
