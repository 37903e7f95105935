// The reduction graph as the page has it: what the user has visited, one step around that, and what they grew.

import { type Edge, type GraphLimit, type GraphMeasures, measure, ReductionGraph } from '../core/confluence/index.ts';
import { contract, isOneStep, type Move, stepsIn, stepsOfMove } from '../core/reduction/index.ts';
import { SizeLimitError, type Task } from '../core/support/index.ts';
import { openUp } from './history/open-up.ts';
import type { Timeline } from './history/timeline.ts';
import { type History, keyOf, type Position, previous, START, type StrategyMove } from './history/tree.ts';
import { visitsOf } from './history/visits.ts';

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
  /** The term at each position, by the key of that position. */
  readonly idAt: ReadonlyMap<string, number>;
  readonly taken: ReadonlySet<Edge>;
  readonly byStrategy: ReadonlySet<Edge>;
}

/** Terms around the visited ones. Beyond this the picture says nothing, so more come only on request. */
const MAX_UNASKED = 400;

/** A graph of up to so many terms, from a term of so many nodes, is shown whole unasked. */
const SMALL = { terms: 30, nodes: 300 };

function* isSmall({ nodes: [{ term }], whatIf, underLambda }: ReductionGraph): Task<boolean> {
  return (
    term.size <= SMALL.nodes && (yield* new ReductionGraph(term, whatIf, underLambda).explore(SMALL.terms)) === null
  );
}

function* strategyPath(graph: ReductionGraph, timeline: Timeline, run: StrategyMove): Task<Set<Edge>> {
  const path = new Set<Edge>();
  // Its own terms, since the graph keeps only one spelling of each and a move depends on the names.
  let [id, term] = [0, timeline.start];
  try {
    for (let move = yield* timeline.firstMove(term, run); move; move = yield* timeline.firstMove(term, run)) {
      const steps = isOneStep(move) ? [contract(term, move, graph.whatIf)] : stepsOfMove(term, move, graph.whatIf);
      for (const { result } of steps) {
        const to = graph.idOf(result);
        const edge = graph.nodes[id].edges.find((it) => it.to === to);
        if (edge === undefined || path.has(edge)) return path;
        path.add(edge);
        [id, term] = [edge.to, result];
        yield graph.nodes.length;
      }
    }
  } catch (error) {
    if (!(error instanceof SizeLimitError)) throw error;
  }
  return path;
}

export function* exploreGraph(
  graph: ReductionGraph,
  history: History,
  timeline: Timeline,
  run: StrategyMove,
  terms: number,
): Task<ExploredGraph> {
  const idAt = new Map([[keyOf(START), 0]]);
  const visited = new Map([[0, START]]);
  const taken = new Set<Edge>();
  for (const { position, move, term } of yield* visitsOf(history, timeline)) {
    let id = idAt.get(keyOf(previous(history, position) as Position));
    const recorded = history.segments.get(position.segment)?.move;
    if (id !== undefined && (move || recorded?.kind === 'parallel')) {
      const what = recorded?.kind === 'parallel' ? recorded.marks : (move as Move);
      const steps =
        move && stepsIn(move) === 1
          ? [{ ...move, result: term }]
          : yield* openUp(graph.nodes[id].term, what, graph.whatIf);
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
  idAt.set(keyOf(history.cursor), current);
  if (!visited.has(current)) visited.set(current, history.cursor);

  yield* graph.expand(current, graph.nodes.length + MAX_UNASKED);
  for (const id of visited.keys()) if (graph.nodes.length < MAX_UNASKED) yield* graph.expand(id, MAX_UNASKED);
  const wanted = terms > 0 || !(yield* isSmall(graph)) ? terms : SMALL.terms;
  const limit = wanted > 0 ? yield* graph.explore(wanted) : null;
  const byStrategy = yield* strategyPath(graph, timeline, run);
  yield graph.nodes.length;
  return {
    graph,
    termCount: graph.nodes.length,
    edgeCount: graph.edgeCount,
    measures: measure(graph),
    limit,
    current,
    visited,
    idAt,
    taken,
    byStrategy,
  };
}
