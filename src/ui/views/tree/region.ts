// The outline around some nodes of a tree. It is as near to convex as it can be without taking in any other node.

import { between, type Point, xy } from '../../shared/diagram/geometry.ts';
import type { Tree, TreeNode } from './layout.ts';

const CORNER = 9;

/** The least x that a string has at each y, when it is pulled tight around the left of some points. */
function tightLeft(points: readonly Point[]): (y: number) => number {
  const hull: Point[] = [];
  const isDent = (a: Point, b: Point, c: Point): boolean => (b.x - a.x) * (c.y - a.y) >= (c.x - a.x) * (b.y - a.y);
  for (const point of points) {
    while (hull.length > 1 && isDent(hull[hull.length - 2], hull[hull.length - 1], point)) hull.pop();
    hull.push(point);
  }
  return (y) => {
    const at = Math.max(
      1,
      hull.findIndex((point) => point.y >= y),
    );
    const [a, b] = [hull[at - 1], hull[at]];
    return a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y || 1);
  };
}

/** One side from top to bottom. `towards` is -1 for the left and 1 for the right, which is worked out in a mirror. */
function sideOf(tree: Tree, rows: readonly TreeNode[][], towards: -1 | 1, padding: number): Point[] {
  const corners = rows.flatMap((row, at) => {
    const node = towards < 0 ? row[0] : row[row.length - 1];
    const level = tree.levels[node.depth];
    const neighbour = level[level.indexOf(node) + towards];
    const x = -towards * node.x - node.width / 2 - padding;
    const limit = neighbour
      ? Math.min(x, (-towards * neighbour.x + neighbour.width / 2 + x + padding) / 2 + 1)
      : Number.NEGATIVE_INFINITY;
    const [above, below] = [
      at === 0 ? padding : Math.min(padding, 5),
      at === rows.length - 1 ? padding : Math.min(padding, 5),
    ];
    return [node.y - node.height / 2 - above, node.y + node.height / 2 + below].map((y) => ({ x, y, limit }));
  });
  const tight = tightLeft(corners);
  return corners.map(({ y, limit }) => ({ x: -towards * Math.max(limit, tight(y)), y }));
}

function rounded(all: readonly Point[]): string {
  const around = (points: readonly Point[], at: number): Point[] =>
    [-1, 0, 1].map((offset) => points.at((at + offset) % points.length) as Point);
  const corners = all.filter((_, at) => {
    const [a, b, c] = around(all, at);
    return Math.abs((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) > 1;
  });
  const towards = (from: Point, to: Point): string =>
    xy(between(from, to, Math.min(0.5, CORNER / Math.hypot(to.x - from.x, to.y - from.y))));
  const curves = corners.map((_, at) => {
    const [a, b, c] = around(corners, at);
    return `${at === 0 ? 'M' : 'L'}${towards(b, a)}Q${xy(b)} ${towards(b, c)}`;
  });
  return `${curves.join('')}Z`;
}

/** `nodes` are in reading order. Empty if there are none. */
export function regionAround(tree: Tree, nodes: readonly TreeNode[], padding: number): string {
  const byDepth: TreeNode[][] = [];
  for (const node of nodes) {
    byDepth[node.depth] ??= [];
    byDepth[node.depth].push(node);
  }
  const rows = byDepth.filter(Boolean);
  return rows.length === 0
    ? ''
    : rounded([...sideOf(tree, rows, -1, padding), ...sideOf(tree, rows, 1, padding).reverse()]);
}
