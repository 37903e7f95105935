// Arrows and notes among the nodes of a tree. Each takes the shortest way, or the nearest place, that covers no label.

import {
  type Arrow,
  type Box,
  between,
  grown,
  headAt,
  holds,
  overlap,
  type Point,
  xy,
} from '../../shared/diagram/geometry.ts';
import type { Tree } from './layout.ts';

const DIRECTIONS: readonly Point[] = [
  { x: 0, y: 1 },
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];
const BULGES = [16, 30, 50, 80, 120];
const SAMPLES = 20;
const COST = { covering: 260, crossing: 14, crossingAnArrow: 45, sharingAnEnd: 40, bending: 180 };
const NOTE = { height: 16, cell: 7.7 };

const beside = (box: Box, { x, y }: Point, distance: number): Point => ({
  x: box.x + x * (box.width / 2 + distance),
  y: box.y + y * (box.height / 2 + distance),
});

/** Whether an arrow would leave and arrive heading the same way, with no way to make between the two. */
function doublesBack(from: Box, out: Point, to: Box, back: Point): boolean {
  const [start, end] = [beside(from, out, 0), beside(to, back, 0)];
  return out.x === -back.x && out.y === -back.y && (end.x - start.x) * out.x + (end.y - start.y) * out.y < 10;
}

function along([a, b, c, d]: readonly Point[], t: number): Point {
  const s = 1 - t;
  const mix = (axis: 'x' | 'y'): number =>
    s * s * (s * a[axis] + 3 * t * b[axis]) + t * t * (3 * s * c[axis] + t * d[axis]);
  return { x: mix('x'), y: mix('y') };
}

const SHARES = Array.from({ length: SAMPLES + 1 }, (_, at) => at / SAMPLES);

/** The squares of a grid that something passes through. */
class Squares {
  private readonly used = new Set<number>();
  private static readonly SIDE = 5;

  private static keyOf({ x, y }: Point): number {
    return Math.round(x / Squares.SIDE) * 4096 + Math.round(y / Squares.SIDE);
  }

  add({ x, y, width, height }: Box): void {
    for (let dx = -width / 2; dx <= width / 2 + 1; dx += Squares.SIDE)
      for (let dy = -height / 2; dy <= height / 2 + 1; dy += Squares.SIDE)
        this.used.add(Squares.keyOf({ x: x + dx, y: y + dy }));
  }

  has(point: Point): boolean {
    return this.used.has(Squares.keyOf(point));
  }
}

/** The length of a line, and a price for each sharp turn. */
function effortOf(points: readonly Point[]): number {
  let [effort, last] = [0, { x: 0, y: 0 }];
  for (let at = 1; at < points.length; at++) {
    const [x, y] = [points[at].x - points[at - 1].x, points[at].y - points[at - 1].y];
    const length = Math.sqrt(x * x + y * y) || 1;
    effort += length + (at > 1 ? COST.bending * (1 - (x * last.x + y * last.y) / length) : 0);
    last = { x: x / length, y: y / length };
  }
  return effort;
}

const cheapest = <T>(choices: readonly T[], costOf: (choice: T) => number): T =>
  choices.map((choice) => ({ choice, cost: costOf(choice) })).reduce((best, it) => (it.cost < best.cost ? it : best))
    .choice;

export type Anchor = Box & { readonly isAbove?: boolean };

export interface Route extends Arrow {
  readonly points: readonly Point[];
}

/** Remembers what it has placed, and keeps clear of that too. */
export class Router {
  private readonly taken: Box[];
  private readonly covered = new Squares();
  private readonly crossed = new Squares();
  private readonly underArrows = new Squares();
  /** Along the edges and the arrows. */
  private readonly lines: Point[] = [];
  private readonly tips: Point[] = [];

  constructor(
    tree: Tree,
    private readonly frame: Box,
    badges: readonly Box[],
  ) {
    this.taken = [...tree.nodes, ...badges];
    for (const box of this.taken) this.covered.add(box);
    const edges = tree.nodes.flatMap((node) => {
      const steps = node.parent ? Math.ceil(Math.abs(node.x - node.parent.x) / 10) + 1 : 0;
      return Array.from({ length: steps }, (_, at) =>
        between(beside(node, DIRECTIONS[3], 0), beside(node.parent as Box, DIRECTIONS[0], 0), (at + 0.5) / steps),
      );
    });
    this.cross(edges);
  }

  private cross(points: readonly Point[]): void {
    for (const point of points) this.crossed.add({ ...point, width: 5, height: 5 });
    this.lines.push(...points);
  }

  arrow(from: Box, to: Box): Route {
    const curves = DIRECTIONS.flatMap((out) =>
      DIRECTIONS.filter((back) => !doublesBack(from, out, to, back)).flatMap((back) =>
        BULGES.map((bulge) => [
          beside(from, out, 3),
          beside(from, out, bulge),
          beside(to, back, bulge),
          beside(to, back, 4),
        ]),
      ),
    );
    const priceAt = (point: Point): number => {
      if (!holds(this.frame, point) || this.covered.has(point)) return COST.covering;
      if (this.underArrows.has(point)) return COST.crossingAnArrow;
      return this.crossed.has(point) ? COST.crossing : 0;
    };
    const curve = cheapest(curves, (it) => {
      const points = SHARES.map((share) => along(it, share));
      const sharesEnd = this.tips.some(({ x, y }) => x === it[3].x && y === it[3].y);
      return points
        .slice(1, -1)
        .reduce((sum, point) => sum + priceAt(point), effortOf(points) + (sharesEnd ? COST.sharingAnEnd : 0));
    });
    const points = SHARES.map((share) => along(curve, share));
    this.cross(points);
    // Arrows may leave a value together.
    for (const point of points.slice(3)) this.underArrows.add({ ...point, width: 10, height: 10 });
    this.tips.push(curve[3]);
    return {
      line: `M${xy(curve[0])}C${curve.slice(1).map(xy).join(' ')}`,
      head: headAt(curve[3], along(curve, 0.93), 8.5),
      middle: points[SAMPLES / 2],
      points,
    };
  }

  /** A place for some words beside one of `anchors`, the first if it can. Null if every place would cover a label. */
  note(text: string, anchors: readonly Anchor[]): Box | null {
    const size = { width: [...text].length * NOTE.cell + 4, height: NOTE.height };
    const places = anchors.flatMap((anchor, rank) =>
      [anchor.isAbove ? 3 : 9, 18, 32].flatMap((distance) =>
        [...DIRECTIONS, { x: 1, y: -1 }, { x: -1, y: -1 }, { x: 1, y: 1 }, { x: -1, y: 1 }].map(({ x, y }) => ({
          ...size,
          x: anchor.x + x * ((anchor.width + size.width) / 2 + distance),
          y: anchor.y + y * ((anchor.height + size.height) / 2 + distance * Math.abs(x ? 0.3 : 1)),
          cost: distance + 3 * rank + (x && y ? 4 : 0) + (anchor.isAbove && (x || y < 0) ? 100 : 0),
        })),
      ),
    );
    const inside = { ...this.frame, width: this.frame.width - size.width, height: this.frame.height - size.height };
    const free = places.filter((place) => holds(inside, place) && !this.taken.some((box) => overlap(box, place)));
    if (free.length === 0) return null;
    const place = cheapest(
      free,
      (it) => it.cost + this.lines.filter((point) => holds(grown(it, 2), point)).length * COST.crossing,
    );
    this.taken.push(place);
    return place;
  }
}
