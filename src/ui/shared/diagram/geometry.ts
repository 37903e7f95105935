// Points, boxes and arrows.

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** By its centre. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export function boundsOf(boxes: Iterable<Box>, margin: number): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x - width / 2);
    right = Math.max(right, x + width / 2);
    top = Math.min(top, y - height / 2);
    bottom = Math.max(bottom, y + height / 2);
  }
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left + 2 * margin,
    height: bottom - top + 2 * margin,
  };
}

export const holds = (box: Box, { x, y }: Point): boolean =>
  Math.abs(x - box.x) <= box.width / 2 && Math.abs(y - box.y) <= box.height / 2;

export const rectangle = ({ x, y, width, height }: Box) => ({ x: x - width / 2, y: y - height / 2, width, height });

export const between = (a: Point, b: Point, share: number): Point => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** Where the line from the centre of a box towards a point leaves it. */
function exit(box: Box, towards: Point): Point {
  const GAP = 2;
  const share = Math.min(
    (box.width / 2 + GAP) / Math.abs(towards.x - box.x),
    (box.height / 2 + GAP) / Math.abs(towards.y - box.y),
  );
  return between(box, towards, Math.min(share, 1));
}

export interface Arrow {
  readonly line: string;
  readonly head: string;
  readonly middle: Point;
  /** Of a straight stretch, along which a label may be moved. */
  readonly ends?: readonly [Point, Point];
}

export const xy = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function headAt(tip: Point, from: Point, size: number): string {
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
  const barb = (turn: number): string =>
    xy({ x: tip.x - size * Math.cos(angle + turn), y: tip.y - size * Math.sin(angle + turn) });
  return `M${xy(tip)}L${barb(0.4)}L${barb(-0.4)}Z`;
}

/** A smooth arrow from box to box that passes near each of `via`. */
export function arrow(from: Box, to: Box, via: readonly Point[] = [], headSize = 8): Arrow {
  const points = [exit(from, via[0] ?? to), ...via, exit(to, via.at(-1) ?? from)];
  const tip = points[points.length - 1];
  const bends = via.map(
    (point, at) => `L${xy(between(points[at], point, 0.5))}Q${xy(point)} ${xy(between(point, points[at + 2], 0.5))}`,
  );
  const half = (points.length - 1) / 2;
  const middle =
    via.length === 1
      ? between(between(points[0], tip, 0.5), via[0], 0.75)
      : between(points[Math.floor(half)], points[Math.ceil(half)], 0.5);
  return {
    line: `M${xy(points[0])}${bends.join('')}L${xy(tip)}`,
    head: headAt(tip, points[points.length - 2], headSize),
    middle,
    ends: via.length === 1 ? undefined : [points[0], points[1]],
  };
}

/** An arrow from a box back to itself, on its right. */
export function loop({ x, y, width }: Box, headSize = 8): Arrow {
  const REACH = 44;
  const [start, tip] = [
    { x: x + width / 2, y: y - 5 },
    { x: x + width / 2 + 2, y: y + 5 },
  ];
  const [out, back] = [
    { x: start.x + REACH, y: y - 30 },
    { x: start.x + REACH, y: y + 30 },
  ];
  return {
    line: `M${xy(start)}C${xy(out)} ${xy(back)} ${xy(tip)}`,
    head: headAt(tip, back, headSize),
    middle: { x: start.x + REACH + 2, y },
  };
}

export const grown = (box: Box, by: number): Box => ({
  ...box,
  width: box.width + 2 * by,
  height: box.height + 2 * by,
});

export const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
