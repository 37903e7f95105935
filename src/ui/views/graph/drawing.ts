// Which terms of the graph are drawn, how large, and where.

import type { Edge } from '../../../core/confluence/index.ts';
import type { Definitions } from '../../../core/syntax/index.ts';
import type { ExploredGraph } from '../../../state/explored-graph.ts';
import { type Box, boundsOf, type Point } from '../../shared/diagram/geometry.ts';
import { type BoxText, boxText } from '../../shared/diagram/TermBox.tsx';
import type { LayoutRequest, LayoutResult } from './layout-protocol.ts';

/** Up to this many terms are written out in boxes, from the top down. More are dots, from left to right. */
const MAX_BOXES = 20;
export const MAX_DRAWN = 2500;
/** Up to this many new terms are fitted in around the old ones, which stay where they are. */
const MAX_FITTED_IN = 24;
export const DOT = 11;

export interface Plan {
  readonly explored: ExploredGraph;
  readonly ids: readonly number[];
  readonly edges: readonly Edge[];
  /** Null for dots. */
  readonly texts: ReadonlyMap<number, BoxText> | null;
}

export interface Drawing extends Plan {
  readonly boxes: ReadonlyMap<number, Box>;
  readonly bends: ReadonlyMap<Edge, readonly Point[]>;
  /** Whether some terms were fitted in, so that a fresh layout could look better. */
  readonly isPatched: boolean;
  readonly layerGap: number;
}

export function planOf(explored: ExploredGraph, definitions: Definitions): Plan {
  const { graph, termCount, visited } = explored;
  const drawn = new Set([...Array(Math.min(termCount, MAX_DRAWN)).keys(), ...visited.keys()]);
  const ids = [...drawn];
  const edges = ids.flatMap((id) => graph.nodes[id].edges.filter(({ to }) => drawn.has(to)));
  // A finished graph is framed whole, and narrow boxes let its wide layers fit.
  const columns = explored.measures.complete && ids.length > 10 ? 24 : 50;
  const texts =
    ids.length > MAX_BOXES
      ? null
      : new Map(ids.map((id) => [id, boxText(graph.nodes[id].term, definitions, columns, 6)]));
  return { explored, ids, edges, texts };
}

const sizeOf = ({ texts }: Plan, id: number): { width: number; height: number } =>
  texts?.get(id) ?? { width: DOT, height: DOT };

/** The space between neighbours in a layer, and between layers. */
const gapOf = ({ texts }: Plan): [number, number] => (texts ? [20, 38] : [5, 45]);
/** Dots are spread out to about this many times as wide as high, which is the shape of their frame. */
const ASPECT = 2.1;

export function requestFor(plan: Plan): LayoutRequest {
  const numbers = new Map(plan.ids.map((id, at) => [id, at]));
  return {
    sizes: plan.ids.map((id) => [sizeOf(plan, id).width, sizeOf(plan, id).height]),
    edges: plan.edges.map(({ from, to }) => [numbers.get(from) as number, numbers.get(to) as number]),
    gap: gapOf(plan),
  };
}

/** From the layout's axes to the screen's, and back. */
const turned = (plan: Plan, { x, y }: Point): Point => (plan.texts ? { x, y } : { x: y, y: x });

function boxAt(plan: Plan, id: number, place: Point): Box {
  const { width, height } = sizeOf(plan, id);
  return { ...turned(plan, place), width, height };
}

export function laidOut(plan: Plan, { places, bends }: LayoutResult): Drawing {
  const { width, height } = boundsOf(
    [...places, ...bends.flat()].map((point) => ({ ...point, width: DOT, height: DOT })),
    0,
  );
  const stretch = plan.texts ? 1 : Math.min(40, Math.max(1, (ASPECT * width) / height));
  const stretched = ({ x, y }: Point): Point => ({ x, y: y * stretch });
  return {
    ...plan,
    boxes: new Map(plan.ids.map((id, at) => [id, boxAt(plan, id, stretched(places[at]))])),
    bends: new Map(plan.edges.map((edge, at) => [edge, bends[at].map((point) => turned(plan, stretched(point)))])),
    isPatched: false,
    layerGap: (gapOf(plan)[1] + DOT) * stretch - DOT,
  };
}

/** The old drawing with a few new terms, each in the nearest free place after those that lead to it. Null if there are many. */
export function fittedIn(plan: Plan, old: Drawing): Drawing | null {
  const added = plan.ids.filter((id) => !old.boxes.has(id));
  if (old.explored.graph !== plan.explored.graph || !old.texts !== !plan.texts || added.length > MAX_FITTED_IN)
    return null;
  const boxes = new Map(old.boxes);
  const [gapAlong, gapAcross] = [gapOf(plan)[0], old.layerGap];
  for (const id of added) {
    const { width, height } = sizeOf(plan, id);
    const others = [...boxes.values()].map((box) => ({ ...box, ...turned(plan, box) }));
    const sources = plan.edges
      .flatMap(({ from, to }) => (to === id && boxes.get(from)) || [])
      .map((box) => ({ ...box, ...turned(plan, box) }));
    const above = (sources.length > 0 ? sources : others).reduce((lowest, box) => (box.y > lowest.y ? box : lowest));
    const y = above.y + above.height / 2 + gapAcross + height / 2;
    const row = others.filter((box) => Math.abs(box.y - y) < (box.height + height + gapAcross) / 2);
    const clearance = (box: Box): number => (box.width + width) / 2 + gapAlong;
    const [x] = [above.x, ...row.flatMap((box) => [box.x - clearance(box), box.x + clearance(box)])]
      .filter((candidate) => row.every((box) => Math.abs(box.x - candidate) > clearance(box) - 1))
      .sort((a, b) => Math.abs(a - above.x) - Math.abs(b - above.x));
    boxes.set(id, boxAt(plan, id, { x, y }));
  }
  const texts = plan.texts && new Map([...plan.texts, ...(old.texts ?? [])]);
  return {
    ...plan,
    texts,
    boxes,
    bends: old.bends,
    layerGap: old.layerGap,
    isPatched: old.isPatched || added.length > 0,
  };
}
