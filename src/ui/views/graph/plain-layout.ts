// A layout that needs no worker, for a host that forbids one: layers by distance from the start, and straight edges.

import type { LayoutRequest, LayoutResult } from './layout-protocol.ts';

export function plainLayout({ sizes, edges, gap: [along, across] }: LayoutRequest): LayoutResult {
  const sources = sizes.map((): number[] => []);
  for (const [from, to] of edges) if (from < to) sources[to].push(from);
  // Terms are numbered as they were found, so each comes after one that leads to it.
  const depths: number[] = [];
  const layers: number[][] = [];
  for (const id of sizes.keys()) {
    depths[id] = Math.max(-1, ...sources[id].map((from) => depths[from])) + 1;
    layers[depths[id]] ??= [];
    layers[depths[id]].push(id);
  }
  const places = sizes.map(() => ({ x: 0, y: 0 }));
  const pull = (id: number): number => sources[id].reduce((sum, from) => sum + places[from].x / sources[id].length, 0);
  let top = 0;
  for (const layer of layers) {
    const height = Math.max(...layer.map((id) => sizes[id][1]));
    let left = -layer.reduce((sum, id) => sum + sizes[id][0] + along, -along) / 2;
    for (const id of layer.toSorted((a, b) => pull(a) - pull(b))) {
      places[id] = { x: left + sizes[id][0] / 2, y: top + height / 2 };
      left += sizes[id][0] + along;
    }
    top += height + across;
  }
  return { places, bends: edges.map(() => []) };
}
