// The reduction graph as the page has it: what the user has visited, one step around that, and what they grew.

import type { Edge, GraphLimit, ReductionGraph } from '../core/confluence/graph.ts';
import { type GraphMeasures, measure } from '../core/confluence/graph-measures.ts';
import { nextRedex } from '../core/reduction/machine.ts';
import { contractIfSmall, type Step } from '../core/reduction/step.ts';
import type { Strategy } from '../core/reduction/strategies.ts';
import type { Task } from '../core/task.ts';
import type { Timeline } from './history/timeline.ts';
import { type History, keyOf, type Position, previous, START } from './history/tree.ts';
import { openParallel, visitsOf } from './history/visits.ts';

export interface ExploredGraph {
  readonly graph: ReductionGraph;
  /** The graph goes on growing in place: this is how far it had come. */
  readonly termCount: number;
  readonly edgeCount: number;
  readonly measures: GraphMeasures;
  readonly limit: GraphLimit | null;
  readonly current: number;
  /** For each visited term, where in the history it was first met. */
  readonly visited: ReadonlyMap<number, Position>;
  readonly taken: ReadonlySet<Edge>;
  readonly byStrategy: ReadonlySet<Edge>;
}

/** Terms around the visited ones. Beyond this the picture says nothing, so more come only on request. */
const MAX_UNASKED = 400;

function* strategyPath(graph: ReductionGraph, strategy: Strategy): Task<Set<Edge>> {
  const path = new Set<Edge>();
  for (let id = 0; ; ) {
    const { term, edges } = graph.nodes[id];
    const redex = nextRedex(term, strategy, graph.whatIf);
    const step = redex && contractIfSmall(term, redex, graph.whatIf);
    const to = step && graph.idOf(step.result);
    const edge = edges.find((it) => it.to === to);
    if (edge === undefined || path.has(edge)) return path;
    path.add(edge);
    id = edge.to;
    yield graph.nodes.length;
  }
}

export function* exploreGraph(
  graph: ReductionGraph,
  history: History,
  timeline: Timeline,
  strategy: Strategy,
  terms: number,
): Task<ExploredGraph> {
  const idAt = new Map([[keyOf(START), 0]]);
  const visited = new Map([[0, START]]);
  const taken = new Set<Edge>();
  for (const { position, redex, term } of yield* visitsOf(history, timeline)) {
    let id = idAt.get(keyOf(previous(history, position) as Position));
    const move = history.segments.get(position.segment)?.move;
    if (id !== undefined) {
      const steps: Step[] | null =
        move?.kind === 'parallel'
          ? yield* openParallel(graph.nodes[id].term, move.marks, graph.whatIf)
          : redex && [{ ...redex, result: term }];
      for (const step of steps ?? []) {
        const edge = graph.connect(id, step);
        taken.add(edge);
        id = edge.to;
      }
    }
    id = graph.add(term);
    idAt.set(keyOf(position), id);
    if (!visited.has(id)) visited.set(id, position);
    yield graph.nodes.length;
  }
  const current = graph.add(yield* timeline.termAt(history, history.cursor));
  if (!visited.has(current)) visited.set(current, history.cursor);

  yield* graph.expand(current, graph.nodes.length + MAX_UNASKED);
  for (const id of visited.keys()) if (graph.nodes.length < MAX_UNASKED) yield* graph.expand(id, MAX_UNASKED);
  const limit = terms > 0 ? yield* graph.explore(terms) : null;
  const byStrategy = yield* strategyPath(graph, strategy);
  yield graph.nodes.length;
  return {
    graph,
    termCount: graph.nodes.length,
    edgeCount: graph.edgeCount,
    measures: measure(graph),
    limit,
    current,
    visited,
    taken,
    byStrategy,
  };
}
