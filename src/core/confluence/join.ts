// Finding a common reduct of two terms: what confluence (Theorem 3.10) promises for two reducts of one term.

import { hasRedex, type Order, type Redex, type Walker, type WhatIf, walkerOn } from '../reduction/index.ts';
import { LIMITS, type Task } from '../support/index.ts';
import { equal, nodesHashed, type Term, TermMap } from '../syntax/index.ts';
import { ReductionGraph } from './graph.ts';

/** The way from one of the two terms to the meeting point: chosen redexes, or so many steps of a strategy. */
export type Route = readonly Redex[] | { readonly strategy: Order; readonly count: number };

export type Join =
  /** `nearest`: no other meeting point has a shorter longer side. */
  | { readonly status: 'joined'; readonly routes: Pair<Route>; readonly meeting: Term; readonly nearest: boolean }
  /** All the reducts of both are known, and none is shared. */
  | { readonly status: 'apart'; readonly routes: Pair<Route> | null }
  /** `routes` lead to two different normal forms, if those were found. */
  | { readonly status: 'unknown'; readonly routes: Pair<Route> | null };

type Pair<T> = readonly [T, T];

// In nodes built: about a quarter of a second each.
const SEARCH_WORK = 600_000;
const WATCHED_WORK = 300_000;
const WATCHED_STEPS = 2000;

const redexesTo = (graph: ReductionGraph, id: number): Redex[] =>
  graph.routeTo(id).map(({ rule, path }) => ({ rule, path }));

function closestMeeting([left, right]: Pair<ReductionGraph>, nearest: boolean): Join | null {
  let best: Join | null = null;
  let bestLength = Number.POSITIVE_INFINITY;
  for (const [id, { term }] of left.nodes.entries()) {
    const other = right.idOf(term);
    if (other === undefined) continue;
    const routes = [redexesTo(left, id), redexesTo(right, other)] as const;
    const length = routes[0].length + routes[1].length;
    if (length < bestLength) [best, bestLength] = [{ status: 'joined', routes, meeting: term, nearest }, length];
  }
  return best;
}

/** Grows both graphs by one step at a time. Returns null when they grow too large. */
function* searchBothWays(graphs: Pair<ReductionGraph>): Task<Join | null> {
  const expanded = [0, 0];
  for (let [depth, checked] = [0, 0]; ; depth++) {
    const sizes = graphs.map((graph) => graph.nodes.length);
    // Only new terms can make a new meeting, and two long thin graphs would otherwise be compared over and over.
    const hasMet = graphs.some((graph, side) =>
      graph.nodes.slice(expanded[side]).some(({ term }) => graphs[1 - side].idOf(term) !== undefined),
    );
    if (hasMet) return closestMeeting(graphs, true);
    if (sizes[0] + sizes[1] === checked) return { status: 'apart', routes: routesToNormalForms(graphs) };
    checked = sizes[0] + sizes[1];
    for (const [side, graph] of graphs.entries()) {
      for (; expanded[side] < sizes[side]; expanded[side]++) {
        const expansion = graph.expand(expanded[side]);
        let next = expansion.next();
        for (; !next.done && graph.work < SEARCH_WORK / 2; next = expansion.next()) yield depth;
        if (next.value !== null || graph.work >= SEARCH_WORK / 2) return closestMeeting(graphs, false);
      }
    }
  }
}

function routesToNormalForms(graphs: Pair<ReductionGraph>): Pair<Route> | null {
  const [left, right] = graphs.map((graph) => graph.nodes.findIndex(({ term }) => !hasRedex(term, graph.whatIf)));
  return left < 0 || right < 0 ? null : [redexesTo(graphs[0], left), redexesTo(graphs[1], right)];
}

/** Follows a strategy from both terms for a while, comparing each term with all that the other side is known to reach. */
function* watchStrategy(graphs: Pair<ReductionGraph>, strategy: Order): Task<Join | null> {
  const walkers = graphs.map(({ nodes, whatIf }) => walkerOn(nodes[0].term, { strategy, whatIf }));
  const seen = [new TermMap<number>(), new TermMap<number>()];
  for (let [count, work] = [1, 0]; count <= WATCHED_STEPS && work < WATCHED_WORK; count++) {
    for (const [side, walker] of walkers.entries()) {
      if ((yield* walker.walk(1)).steps === 0) continue;
      const meeting = walker.term();
      const hashedBefore = nodesHashed();
      const [id, otherCount] = [graphs[1 - side].idOf(meeting), seen[1 - side].get(meeting)];
      work += nodesHashed() - hashedBefore;
      const other = id !== undefined ? redexesTo(graphs[1 - side], id) : otherCount && { strategy, count: otherCount };
      const own = { strategy, count };
      if (other) return { status: 'joined', routes: side === 0 ? [own, other] : [other, own], meeting, nearest: false };
      if (seen[side].get(meeting) === undefined) seen[side].add(meeting, count);
    }
    yield count;
  }
  return null;
}

/** Normalizes both terms. Two runs that have met stay together, so bisection finds where they first do. */
function* normalizeBoth(terms: Pair<Term>, strategy: Order, whatIf: WhatIf): Task<Join | null> {
  const start = (): Walker[] => terms.map((term) => walkerOn(term, { strategy, whatIf }));
  const agree = (pair: Walker[]): boolean => equal(pair[0].term(), pair[1].term());
  const routes = (counts: number[]): Pair<Route> => [
    { strategy, count: counts[0] },
    { strategy, count: counts[1] },
  ];
  const ends = start();
  const lengths: number[] = [];
  for (const walker of ends) {
    const { status, steps } = yield* walker.walk(LIMITS.steps);
    if (status !== 'done') return null;
    lengths.push(steps);
  }
  if (!agree(ends)) return { status: 'unknown', routes: routes(lengths) };

  // Counted in steps before the end: the runs agree at `together`, and `walkers` stand at `apart`.
  let [together, apart] = [0, Math.min(...lengths)];
  let [walkers, meeting] = [start(), ends[0]];
  for (const [side, walker] of walkers.entries()) yield* walker.walk(lengths[side] - apart);
  if (agree(walkers)) [together, meeting] = [apart, walkers[0]];
  while (apart - together > 1) {
    const middle = (together + apart) >> 1;
    const probes = walkers.map((walker) => walker.copy());
    for (const probe of probes) yield* probe.walk(apart - middle);
    if (agree(probes)) [together, meeting] = [middle, probes[0]];
    else [apart, walkers] = [middle, probes];
    yield middle;
  }
  return {
    status: 'joined',
    routes: routes(lengths.map((length) => length - together)),
    meeting: meeting.term(),
    nearest: false,
  };
}

/** Always joins two reducts of a well-typed term whose normal form is within the limits. */
export function* join(terms: Pair<Term>, whatIf: WhatIf): Task<Join> {
  const graphs = [new ReductionGraph(terms[0], whatIf), new ReductionGraph(terms[1], whatIf)] as const;
  const searched = yield* searchBothWays(graphs);
  if (searched) return searched;
  let best: Join = { status: 'unknown', routes: null };
  for (const strategy of ['full', 'normal'] as const) {
    best = (yield* watchStrategy(graphs, strategy)) ?? (yield* normalizeBoth(terms, strategy, whatIf)) ?? best;
    if (best.status === 'joined') break;
  }
  return best;
}
