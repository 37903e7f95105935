// SVG paths around and under the text of a node.

import { type Extent, endOf, spanOn } from '../../../text/index.ts';
import type { Fitted } from './fit.ts';

type Point = readonly [number, number];

/** The ink of a line is one em high, from the top of a bracket to the foot of `_`. Marks keep to the gap between. */
export const inkTop = ({ lineHeight, fontSize }: Fitted, line: number): number =>
  (line + 0.5) * lineHeight - 0.42 * fontSize;
const gapOf = ({ lineHeight, fontSize }: Fitted): number => lineHeight - fontSize;

function rounded(corners: readonly Point[], radius: number): string {
  const points = corners.filter(([x, y], at) => x !== corners.at(at - 1)?.[0] || y !== corners.at(at - 1)?.[1]);
  const towards = ([x, y]: Point, [toX, toY]: Point): string => {
    const share = Math.min(0.5, radius / Math.hypot(toX - x, toY - y));
    return `${x + (toX - x) * share} ${y + (toY - y) * share}`;
  };
  const curves = points.map(
    (point, at) =>
      `${towards(point, points.at(at - 1) as Point)}Q${point.join(' ')} ${towards(point, points[(at + 1) % points.length])}`,
  );
  return `M${curves.join('L')}Z`;
}

/** One shape for all the lines of a node, notched only where other text shares its first or last line. */
export function outline(fitted: Fitted, extent: Extent, margin: number): string {
  const { cell, lines } = fitted;
  const { firstLine, lastLine } = extent;
  if (lastLine === firstLine + 1 && extent.to <= extent.from) {
    // The two lines do not overlap, so there is no one shape around them.
    return [firstLine, lastLine]
      .map((line) => {
        const [from, to] = spanOn(fitted, extent, line);
        return outline(fitted, { firstLine: line, lastLine: line, from, to }, margin);
      })
      .join('');
  }
  let [left, right] = [extent.from, extent.to];
  for (let line = firstLine; line <= lastLine; line++) {
    const [from, to] = spanOn(fitted, extent, line);
    [left, right] = [Math.min(left, from), Math.max(right, to)];
  }
  const top = (line: number): number => inkTop(fitted, line) - gapOf(fitted) * 0.24 - margin * 0.8;
  const bottom = (line: number): number => inkTop(fitted, line) + fitted.fontSize + gapOf(fitted) * 0.32 + margin * 0.7;
  const [start, end] = [extent.from, extent.to < endOf(lines[lastLine]) ? extent.to : right];
  const [x0, x1, xStart, xEnd] = [
    left * cell - margin,
    right * cell + margin,
    start * cell - margin,
    end * cell + margin,
  ];
  const lowNotch: Point[] =
    end < right
      ? [
          [x1, bottom(lastLine - 1)],
          [xEnd, bottom(lastLine - 1)],
        ]
      : [];
  const highNotch: Point[] =
    start > left
      ? [
          [x0, top(firstLine + 1)],
          [xStart, top(firstLine + 1)],
        ]
      : [];
  return rounded(
    [
      [xStart, top(firstLine)],
      [x1, top(firstLine)],
      ...lowNotch,
      [xEnd, bottom(lastLine)],
      [x0, bottom(lastLine)],
      ...highNotch,
    ],
    7,
  );
}

/** A line under each line of a node, between `firstLine` and `lastLine`. `level` lowers it, to keep nested ones apart. */
export function underline(fitted: Fitted, extent: Extent, level: number, [firstLine, lastLine]: Point): string {
  const { cell, fontSize } = fitted;
  const drop = fitted.isTight ? 2.5 : 3.2 + level * 4;
  let path = '';
  for (let line = Math.max(firstLine, extent.firstLine); line <= Math.min(lastLine, extent.lastLine); line++) {
    const [from, to] = spanOn(fitted, extent, line);
    path += `M${from * cell + 2} ${inkTop(fitted, line) + fontSize + drop}H${to * cell - 2}`;
  }
  return path;
}
