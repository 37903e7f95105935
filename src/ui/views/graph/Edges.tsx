// The edges of a graph, with their labels.

import { memo, type ReactNode } from 'react';
import type { Edge } from '../../../core/confluence/index.ts';
import { edgeLabel } from '../../../teaching/index.ts';
import { ArrowLabel, ArrowLine } from '../../shared/diagram/ArrowLine.tsx';
import { pressable } from '../../shared/diagram/Diagram.tsx';
import {
  type Arrow,
  arrow,
  type Box,
  between,
  grown,
  loop,
  overlap,
  type Point,
} from '../../shared/diagram/geometry.ts';
import { CELL } from '../../shared/font.ts';
import type { Drawing } from './drawing.ts';
import { type PictureProps, pointing } from './parts.tsx';

/** A point on the top or the bottom of a box, a little towards where the edge goes. */
const port = ({ x, y, width, height }: Box, towards: Point, side: 1 | -1): Box => ({
  x: x + Math.max(-0.4 * width, Math.min(0.4 * width, 0.3 * (towards.x - x))),
  y: y + (side * height) / 2,
  width: 0,
  height: 0,
});

/** `unit` is the length of a pixel of type, and `clearance` keeps an arrow off the dots at its ends. */
function arrowOfEdge({ boxes, bends }: Drawing, edge: Edge, unit: number, clearance = 0): Arrow {
  const [from, to] = [edge.from, edge.to].map((id) => grown(boxes.get(id) as Box, clearance));
  if (edge.from === edge.to) return loop(from, 9 * unit);
  // An edge against the flow swings out, so as not to lie on those that go with it.
  if (to.y === from.y || (to.y < from.y && clearance > 0)) {
    const aside =
      to.y === from.y
        ? { x: (from.x + to.x) / 2, y: from.y + 30 * unit + from.height / 2 }
        : { x: Math.max(from.x + from.width / 2, to.x + to.width / 2) + 70 * unit, y: (from.y + to.y) / 2 };
    return arrow(from, to, [aside], 9 * unit);
  }
  if (clearance > 0) return arrow(from, to, [], 7 * unit);
  const via = bends.get(edge) ?? [];
  if (to.y < from.y) {
    const [start, end] = [port(from, via.at(-1) ?? to, -1), port(to, via[0] ?? from, 1)].map((it) => ({
      ...it,
      x: it.x + 24,
    }));
    return arrow(start, end, via.toReversed(), 9);
  }
  return arrow(port(from, via[0] ?? to, 1), port(to, via.at(-1) ?? from, -1), via, 9);
}

/** More edges than this, all of one rule, are clearer without it written on each. */
const MAX_SAME_LABELS = 8;

export const soleRuleOf = (edges: readonly Edge[]): string | null =>
  edges.length > MAX_SAME_LABELS && edges.every((edge) => edgeLabel(edge) === edgeLabel(edges[0]))
    ? edgeLabel(edges[0])
    : null;

const LABEL = { size: 14, shares: [0.5, 0.36, 0.64, 0.25, 0.75] };

interface EdgesProps extends Pick<PictureProps, 'drawing' | 'point'> {
  edges: readonly Edge[];
  unit?: number;
  clearance?: number;
  /** What no label may cover. Null for no labels. */
  obstacles: readonly Box[] | null;
}

/** A label takes the first free place along its edge. One that finds none is left to the pointer. */
export const Edges = memo(function Edges({
  drawing,
  point,
  edges,
  unit = 1,
  clearance,
  obstacles,
}: EdgesProps): ReactNode {
  const { taken, byStrategy, current, measures } = drawing.explored;
  const isOnLoop = ({ from, to }: Edge): boolean =>
    (drawing.boxes.get(to) as Box).y <= (drawing.boxes.get(from) as Box).y &&
    measures.onLoop.has(from) &&
    measures.onLoop.has(to);
  const weight = (edge: Edge): number => 4 * +byStrategy.has(edge) + 2 * +taken.has(edge) + +(edge.from === current);
  const used = [...(obstacles ?? [])];
  const isSole = soleRuleOf(drawing.edges) !== null;
  const drawn = edges
    .toSorted((a, b) => weight(b) - weight(a))
    .map((edge) => {
      const line = arrowOfEdge(drawing, edge, unit, clearance);
      const size = {
        width: (edgeLabel(edge).length * CELL + 0.5) * LABEL.size * unit,
        height: 1.25 * LABEL.size * unit,
      };
      const [start, end] = line.ends ?? [];
      // On a short upright arrow a label would hide most of it.
      const beside = start && end && Math.abs(end.x - start.x) < 0.4 * Math.abs(end.y - start.y) ? [1, -1] : [];
      const places =
        start && end
          ? [
              ...beside.map((side) => ({ ...line.middle, x: line.middle.x + side * (size.width / 2 + 5 * unit) })),
              ...LABEL.shares.map((share) => between(start, end, share)),
            ]
          : [{ ...line.middle, x: line.middle.x + (edge.from === edge.to ? size.width / 2 : 0) }];
      const place =
        obstacles && !isSole
          ? places.map((it) => ({ ...it, ...size })).find((it) => !used.some((box) => overlap(box, it)))
          : undefined;
      if (place) used.push(place);
      return { edge, line, place };
    })
    .reverse();
  const classOf = (edge: Edge): string =>
    `${taken.has(edge) ? 'taken' : ''} ${isOnLoop(edge) ? 'looping' : byStrategy.has(edge) ? 'by-strategy' : ''}`;
  return (
    <>
      {drawn.map(({ edge, line }) => (
        <g
          key={`${edge.from} ${edge.to}`}
          className="edge"
          {...(edge.from === current && pressable(`Edge ${edgeLabel(edge)}`, () => point({ edge })))}
          {...pointing(point, { edge })}
        >
          {byStrategy.has(edge) && <path className="strategy-trail" d={line.line} />}
          <ArrowLine arrow={line} className={classOf(edge)} />
          <path className="reach screen-only" d={line.line} />
        </g>
      ))}
      {drawn.map(
        ({ edge, place }) =>
          place && (
            <g key={`${edge.from} ${edge.to}`} className={`arrow inert ${classOf(edge)}`}>
              <ArrowLabel at={place} text={edgeLabel(edge)} />
            </g>
          ),
      )}
    </>
  );
});
