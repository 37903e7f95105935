// The rows of a graph, from the top down, and the order within each.

import type { Edge } from '../../../core/confluence/index.ts';
import { components, type Task } from '../../../core/support/index.ts';
import type { ExploredGraph } from '../../../state/explored-graph.ts';

/** A term, or the place where a longer edge passes through a row. */
export type Seat = number | { readonly edge: Edge };

export interface Ranks {
  readonly rows: readonly (readonly Seat[])[];
  readonly rowOf: ReadonlyMap<number, number>;
}

const SWEEPS = 6;

/** By ν where that exists. Otherwise below all that lead to it, loops aside, or in a large partial graph by distance. */
function rowNumbers(
  { measures, graph }: ExploredGraph,
  ids: readonly number[],
  edges: readonly Edge[],
  byDistance: boolean,
): Map<number, number> {
  const { nu } = measures;
  if (nu) return new Map(ids.map((id) => [id, nu[0] - nu[id]]));
  const outgoing = new Map(ids.map((id) => [id, [] as number[]]));
  for (const { from, to } of edges) outgoing.get(from)?.push(to);
  const groups = components(graph.nodes.length, (id, nth) => outgoing.get(id)?.[nth]);
  const order = byDistance
    ? ids
    : groups.reverse().flatMap((group) => group.sort((a, b) => a - b).filter((id) => outgoing.has(id)));
  const [rows, done] = [new Map<number, number>(), new Set<number>()];
  for (const id of order) {
    // After a long run, a term may be joined to none that is drawn.
    const row = rows.get(id) ?? (id === 0 ? 0 : Math.max(...rows.values(), 0) + 1);
    rows.set(id, row);
    done.add(id);
    for (const to of outgoing.get(id) ?? [])
      if (!done.has(to) && !(byDistance && rows.has(to))) rows.set(to, Math.max(rows.get(to) ?? 0, row + 1));
  }
  return rows;
}

/** Each seat moves to the mean place of its neighbours, in sweeps down and up, which leaves few crossings. */
export function* rank(
  explored: ExploredGraph,
  ids: readonly number[],
  edges: readonly Edge[],
  isSmall: boolean,
): Task<Ranks> {
  const rowOf = rowNumbers(explored, ids, edges, !isSmall && !explored.measures.complete);
  const rows: Seat[][] = Array.from({ length: Math.max(...rowOf.values()) + 1 }, () => []);
  const [above, below] = [new Map<Seat, Seat[]>(), new Map<Seat, Seat[]>()];
  const seat = (it: Seat, row: number): void => {
    rows[row].push(it);
    above.set(it, []);
    below.set(it, []);
  };
  for (const id of ids) seat(id, rowOf.get(id) as number);
  for (const edge of edges) {
    const [top, bottom] = [edge.from, edge.to].sort((a, b) => (rowOf.get(a) as number) - (rowOf.get(b) as number));
    const [first, last] = [rowOf.get(top) as number, rowOf.get(bottom) as number];
    if (last === first) continue;
    const chain: Seat[] = [top];
    for (let row = first + 1; isSmall && row < last; row++) seat(chain[chain.push({ edge }) - 1], row);
    for (const [at, lower] of [...chain.slice(1), bottom].entries()) {
      below.get(chain[at])?.push(lower);
      above.get(lower)?.push(chain[at]);
    }
  }
  const places = new Map<Seat, number>();
  const note = (row: readonly Seat[]): void => {
    for (const [at, it] of row.entries()) places.set(it, (at + 0.5) / row.length);
  };
  for (const row of rows) note(row);
  for (let sweep = SWEEPS; sweep >= 0; sweep--) {
    for (const row of sweep % 2 === 0 ? rows : rows.toReversed()) {
      const pullOn = (it: Seat): number => {
        const neighbours = (sweep % 2 === 0 ? above : below).get(it) as Seat[];
        return neighbours.length === 0
          ? (places.get(it) as number)
          : neighbours.reduce<number>((sum, other) => sum + (places.get(other) as number), 0) / neighbours.length;
      };
      const pulls = new Map(row.map((it) => [it, pullOn(it)]));
      note(row.sort((a, b) => (pulls.get(a) as number) - (pulls.get(b) as number)));
    }
    yield sweep;
  }
  return { rows, rowOf };
}
