// What the two pictures of a graph share: pointing, the look of a term, the ranks and the frayed end.

import type { ReactNode } from 'react';
import type { Edge } from '../../../core/confluence/index.ts';
import { type Box, rectangle, xy } from '../../shared/diagram/geometry.ts';
import type { BoxMark } from '../../shared/diagram/TermBox.tsx';
import type { Drawing } from './drawing.ts';

export type Pointed = { readonly edge: Edge } | { readonly id: number } | null;

export interface PictureProps {
  drawing: Drawing;
  pointed: Pointed;
  point(pointed: Pointed): void;
  visit(id: number): void;
}

export const pointing = (point: PictureProps['point'], pointed: Pointed) => ({
  onPointerEnter: () => point(pointed),
  onFocus: () => point(pointed),
  // A finger has left by the time of its click.
  onClickCapture: () => point(pointed),
  onPointerLeave: () => point(null),
  onBlur: () => point(null),
});

export function traitsOf({ explored }: Drawing, id: number): { isFinal: boolean; words: string; className: string } {
  const isFinal = explored.measures.normalForms.includes(id);
  const traits = {
    current: id === explored.current,
    visited: explored.visited.has(id),
    unexplored: !explored.graph.nodes[id].expanded,
    looping: explored.measures.onLoop.has(id),
  };
  const words = [id === 0 && 'start', isFinal && 'normal form', traits.looping && 'loop'].filter(Boolean).join(', ');
  return {
    isFinal,
    words: words && ` (${words})`,
    className: Object.entries(traits)
      .flatMap(([name, has]) => (has ? name : []))
      .join(' '),
  };
}

/** The redex of an edge that is pointed at, in the term above that edge. */
export const marksOn = ({ explored }: Drawing, pointed: Pointed, id: number): BoxMark[] =>
  pointed && 'edge' in pointed && pointed.edge.from === id
    ? [{ path: pointed.edge.path, kind: explored.byStrategy.has(pointed.edge) ? 'next' : 'other' }]
    : [];

/** The line and the label of each rank, or of every so many where they stand close. */
export function NuRanks({
  drawing: { explored, rows },
  across,
  unit,
}: {
  drawing: Drawing;
  across: Box;
  unit: number;
}): ReactNode {
  const { nu } = explored.measures;
  const { x, width } = rectangle(across);
  const every = Math.ceil((18 * unit) / (rows[1] - rows[0] || Number.POSITIVE_INFINITY)) || 1;
  return (
    nu &&
    rows.map(
      (y, at) =>
        (nu[0] - at) % every === 0 && (
          <g key={y} className="rank">
            <path d={`M${x + 58 * unit} ${y}H${x + width}`} />
            <text x={x + 2 * unit} y={y}>
              ν = {nu[0] - at}
            </text>
          </g>
        ),
    )
  );
}

/** Loose ends under each term whose steps are not all drawn, so that a partial graph does not look finished. */
export function Frayed({ drawing, unit }: { drawing: Drawing; unit: number }): ReactNode {
  const { graph } = drawing.explored;
  const isOpen = (id: number): boolean =>
    graph.nodes[id].expanded ? graph.nodes[id].edges.some(({ to }) => !drawing.boxes.has(to)) : !graph.isNormalForm(id);
  const ends = [...drawing.boxes]
    .filter(([id]) => isOpen(id))
    .flatMap(([, { x, y, height }]) =>
      [-9, 0, 9].map(
        (aside) => `M${xy({ x: x + 0.3 * aside * unit, y: y + height / 2 })}l${xy({ x: aside * unit, y: 20 * unit })}`,
      ),
    );
  return ends.length > 0 && <path className="frayed" d={ends.join('')} style={{ strokeDasharray: `${3 * unit}` }} />;
}
