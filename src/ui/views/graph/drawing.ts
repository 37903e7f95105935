// Which terms of the graph are drawn, how large, and where. Every drawing runs from the top down and fills its room.

import type { Edge } from '../../../core/confluence/index.ts';
import type { Task } from '../../../core/support/index.ts';
import type { Definitions } from '../../../core/syntax/index.ts';
import type { ExploredGraph } from '../../../state/explored-graph.ts';
import { type BoxText, bestWrapped, figureText } from '../../shared/diagram/box-text.ts';
import type { Box, Point } from '../../shared/diagram/geometry.ts';
import type { Size } from '../../shared/use-size.ts';
import { type Ranks, rank, type Seat } from './ranks.ts';

/** Up to this many terms are written out, if they can then be read. More are dots, of which some are written. */
const MAX_BOXES = 40;
export const MAX_DRAWN = 2500;

export interface Drawing {
  readonly explored: ExploredGraph;
  readonly edges: readonly Edge[];
  readonly boxes: ReadonlyMap<number, Box>;
  /** Null for dots. */
  readonly texts: ReadonlyMap<number, BoxText> | null;
  readonly bends: ReadonlyMap<Edge, readonly Point[]>;
  /** The height of each row. */
  readonly rows: readonly number[];
  readonly bounds: Box;
}

const GAP = { across: 14, mostAcross: 70, down: 32, mostDown: 84, passing: 8 };
/** Around the terms: for the labels of ν on the left, for a loop on the right, and below for what is not explored. */
const MARGIN = { all: 10, nu: 58, loop: 80, frayed: 26 };

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function marginsOf({ measures }: ExploredGraph) {
  const { all, nu, loop, frayed } = MARGIN;
  return {
    left: measures.nu ? nu : all,
    right: measures.onLoop.size > 0 ? loop : all,
    top: all,
    bottom: measures.complete ? all : frayed,
  };
}

/** `bounds` is the room that the drawing needs before it is spread out. */
function inBoxes(
  explored: ExploredGraph,
  edges: readonly Edge[],
  { rows }: Ranks,
  texts: ReadonlyMap<number, BoxText>,
  room: Size,
  maxScale: number,
): { drawing: Drawing; bounds: Box } {
  const { left, right, top, bottom } = marginsOf(explored);
  const sizeOf = (seat: Seat): Size =>
    typeof seat === 'number' ? (texts.get(seat) as BoxText) : { width: GAP.passing, height: 0 };
  const widths = rows.map((row) => sum(row.map((seat) => sizeOf(seat).width)));
  const heights = rows.map((row) => Math.max(0, ...row.map((seat) => sizeOf(seat).height)));
  const tight = {
    width: Math.max(...rows.map((row, at) => widths[at] + (row.length - 1) * GAP.across)),
    height: sum(heights) + (rows.length - 1) * GAP.down,
  };
  const scale = Math.min(
    maxScale,
    room.width / (tight.width + left + right),
    room.height / (tight.height + top + bottom),
  );
  const [width, height] = [room.width / scale - left - right, room.height / scale - top - bottom];
  const down = Math.min(GAP.mostDown, (height - sum(heights)) / Math.max(1, rows.length - 1));
  const [boxes, bends] = [new Map<number, Box>(), new Map<Edge, Point[]>()];
  const middles: number[] = [];
  let [upper, widest] = [0, 0];
  for (const [at, row] of rows.entries()) {
    const across = Math.min(GAP.mostAcross, (width - widths[at]) / Math.max(1, row.length - 1));
    let x = -(widths[at] + (row.length - 1) * across) / 2;
    widest = Math.max(widest, -2 * x);
    middles.push(upper + heights[at] / 2);
    for (const seat of row) {
      const middle = x + sizeOf(seat).width / 2;
      if (typeof seat === 'number')
        boxes.set(seat, { x: middle, y: middles[at], width: sizeOf(seat).width, height: heights[at] });
      else
        bends.set(seat.edge, [
          ...(bends.get(seat.edge) ?? []),
          { x: middle, y: upper },
          { x: middle, y: upper + heights[at] },
        ]);
      x += sizeOf(seat).width + across;
    }
    upper += heights[at] + down;
  }
  const bounds = {
    x: (right - left) / 2,
    y: (upper - down + bottom - top) / 2,
    width: widest + left + right,
    height: upper - down + top + bottom,
  };
  return {
    drawing: { explored, edges, boxes, texts, bends, rows: middles, bounds },
    bounds: { ...bounds, width: tight.width + left + right, height: tight.height + top + bottom },
  };
}

/** In pixels. A row is as wide as its share of terms, but in a partial graph no row is narrower than one above it. */
function inDots(explored: ExploredGraph, edges: readonly Edge[], { rows }: Ranks, room: Size): Drawing {
  const { left, right } = marginsOf(explored);
  const [width, height] = [room.width - left - right - 30, room.height - 80];
  const most = Math.max(...rows.map(({ length }) => length));
  const pitch = Math.min(GAP.mostDown, height / Math.max(1, rows.length - 1));
  const boxes = new Map<number, Box>();
  let spread = 0;
  for (const [at, row] of rows.entries()) {
    const own = Math.min(width * Math.sqrt(row.length / most), row.length * 2 * GAP.mostAcross);
    spread = explored.measures.complete ? own : Math.max(spread, own);
    for (const [place, seat] of row.entries())
      if (typeof seat === 'number')
        boxes.set(seat, { x: ((place + 0.5) / row.length - 0.5) * spread, y: at * pitch, width: 0, height: 0 });
  }
  const bounds = { ...room, x: (right - left) / 2, y: ((rows.length - 1) * pitch) / 2 };
  return { explored, edges, boxes, texts: null, bends: new Map(), rows: rows.map((_, at) => at * pitch), bounds };
}

export function* draw(
  explored: ExploredGraph,
  definitions: Definitions,
  room: Size,
  scales: { least: number; most: number },
): Task<Drawing> {
  const { graph, termCount, visited, byStrategy } = explored;
  // The strategy's path is drawn to its end, so that the normal form is in the picture.
  const onPath = [...byStrategy].slice(0, MAX_DRAWN).map(({ to }) => to);
  const drawn = new Set([...Array(Math.min(termCount, MAX_DRAWN)).keys(), ...visited.keys(), ...onPath]);
  const ids = [...drawn];
  const edges = ids.flatMap((id) => graph.nodes[id].edges.filter(({ to }) => drawn.has(to)));
  if (ids.length <= MAX_BOXES) {
    const ranks = yield* rank(explored, ids, edges, true);
    const rows = ranks.rows.map((row) => row.filter((seat) => typeof seat === 'number'));
    const most = Math.max(...rows.map(({ length }) => length));
    const { drawing } = yield* bestWrapped(room, scales.most, (columns) => {
      // A row of fewer terms has wider lines.
      const texts = new Map(
        rows.flatMap((row) =>
          row.map(
            (id) =>
              [id, figureText(graph.nodes[id].term, definitions, Math.floor((columns * most) / row.length))] as const,
          ),
        ),
      );
      return inBoxes(explored, edges, ranks, texts, room, scales.most);
    });
    if (Math.min(room.width / drawing.bounds.width, room.height / drawing.bounds.height) >= scales.least)
      return drawing;
  }
  return inDots(explored, edges, yield* rank(explored, ids, edges, false), room);
}
