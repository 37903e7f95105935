// Lays out a reduction graph in layers, off the page's thread.

import {
  coordCenter,
  coordGreedy,
  coordSimplex,
  decrossDfs,
  decrossTwoLayer,
  graph,
  layeringLongestPath,
  layeringSimplex,
  sugiyama,
} from 'd3-dag';
import type { LayoutRequest, LayoutResult } from './layout-protocol.ts';

/** The better methods take seconds beyond these sizes. */
const MAX_SIMPLEX_EDGES = 60;
const MAX_DECROSSED_EDGES = 600;

/** The edges that close a loop. The library lays out only graphs without. */
function closingEdges({ sizes, edges }: LayoutRequest): Set<number> {
  const outgoing = sizes.map((): number[] => []);
  for (const [at, [from]] of edges.entries()) outgoing[from].push(at);
  const [seen, isOpen, closing] = [new Set<number>(), new Set<number>(), new Set<number>()];
  for (const root of sizes.keys()) {
    for (const trail = seen.has(root) ? [] : [root]; trail.length > 0; ) {
      const node = trail[trail.length - 1];
      seen.add(node);
      isOpen.add(node);
      const edge = outgoing[node].pop();
      if (edge === undefined) isOpen.delete(trail.pop() as number);
      else if (isOpen.has(edges[edge][1])) closing.add(edge);
      else if (!seen.has(edges[edge][1])) trail.push(edges[edge][1]);
    }
  }
  return closing;
}

function layOut(request: LayoutRequest): LayoutResult {
  const { sizes, edges, gap } = request;
  const dag = graph<number, undefined>();
  const nodes = sizes.map((_, id) => dag.node(id));
  const closing = closingEdges(request);
  const links = edges.map(([from, to], at) => (closing.has(at) ? null : dag.link(nodes[from], nodes[to], undefined)));
  const [isSmall, isMedium] = [edges.length <= MAX_SIMPLEX_EDGES, edges.length <= MAX_DECROSSED_EDGES];
  sugiyama()
    .layering(isMedium ? layeringSimplex() : layeringLongestPath())
    .decross(isMedium ? decrossTwoLayer() : decrossDfs())
    .coord(isSmall ? coordSimplex() : isMedium ? coordGreedy() : coordCenter())
    .nodeSize(({ data }: { data: number }) => sizes[data])
    .gap(gap)(dag);
  return {
    places: nodes.map(({ x, y }) => ({ x, y })),
    // The edges of a large graph are drawn straight: their bends would be most of the message.
    bends: links.map((link) => (link && isMedium ? link.points.slice(1, -1).map(([x, y]) => ({ x, y })) : [])),
  };
}

addEventListener('message', ({ data }: MessageEvent<LayoutRequest>) => postMessage(layOut(data)));
