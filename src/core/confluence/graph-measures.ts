// What is known about a reduction graph.

import { PAPER, type WhatIf } from '../reduction/index.ts';
import { components, counted, finish, formatCount, LIMITS } from '../support/index.ts';
import type { Term } from '../syntax/index.ts';
import { type Edge, type GraphLimit, ReductionGraph } from './graph.ts';

export interface GraphMeasures {
  /** Whether every term that the start reduces to is there. */
  readonly complete: boolean;
  readonly normalForms: number[];
  /** To a normal form. Null where there is none, or the graph is partial. */
  readonly shortest: Edge[] | null;
  /** Its length is the paper's ν(t) (Definition 4.1). Null where there is a loop, or the graph is partial. */
  readonly longest: Edge[] | null;
  /** ν of each term, by its id. Null as for `longest`. */
  readonly nu: Int32Array | null;
  /** The terms that reduce to themselves, in one step or more. */
  readonly onLoop: Set<number>;
}

/** A shortest path from `start` to a term that is wanted, if the graph has one. */
export function shortestPath({ nodes }: ReductionGraph, start: number, wanted: (id: number) => boolean): Edge[] | null {
  const reachedBy = new Map<number, Edge | null>([[start, null]]);
  for (const id of reachedBy.keys()) {
    if (wanted(id)) {
      const path: Edge[] = [];
      for (let edge = reachedBy.get(id); edge; edge = reachedBy.get(edge.from)) path.push(edge);
      return path.reverse();
    }
    for (const edge of nodes[id].edges) if (!reachedBy.has(edge.to)) reachedBy.set(edge.to, edge);
  }
  return null;
}

function longestPath(
  { nodes }: ReductionGraph,
  reductsFirst: readonly number[],
): Pick<GraphMeasures, 'longest' | 'nu'> {
  const lengths = new Int32Array(nodes.length);
  const best: Edge[] = [];
  for (const id of reductsFirst) {
    for (const edge of nodes[id].edges)
      if (lengths[edge.to] >= lengths[id]) [lengths[id], best[id]] = [lengths[edge.to] + 1, edge];
  }
  const path: Edge[] = [];
  for (let edge = best[0]; edge; edge = best[edge.to]) path.push(edge);
  return { longest: path, nu: lengths };
}

export function measure(graph: ReductionGraph): GraphMeasures {
  const { nodes } = graph;
  const isNormal = (id: number): boolean => graph.isNormalForm(id);
  const complete = nodes.every((node) => node.expanded);
  const groups = components(nodes.length, (id, nth) => nodes[id].edges[nth]?.to);
  const loops = ([id, other]: number[]): boolean => other !== undefined || nodes[id].edges.some(({ to }) => to === id);
  const onLoop = new Set(groups.filter(loops).flat());
  // A graph that is kept outside λ misses paths, so its lengths say nothing about the term.
  const isWhole = complete && graph.underLambda;
  return {
    complete,
    normalForms: [...nodes.keys()].filter(isNormal),
    shortest: isWhole ? shortestPath(graph, 0, isNormal) : null,
    ...(isWhole && onLoop.size === 0 ? longestPath(graph, groups.flat()) : { longest: null, nu: null }),
    onLoop,
  };
}

export const graphLimitMessage = (limit: GraphLimit, maxTerms: number): string =>
  ({
    terms: `The graph is partial: it met the limit of ${counted(maxTerms, 'term')}.`,
    size: `The graph is partial: a term would pass the size limit of ${formatCount(LIMITS.termNodes)} nodes.`,
    memory: 'The graph is partial: its terms are so large that together they met the memory limit.',
  })[limit];

export interface GraphSummary {
  readonly complete: boolean;
  readonly terms: number;
  readonly edges: number;
  readonly normalForms: Term[];
  /** A length that does not exist or is not known is null. */
  readonly shortest: number | null;
  readonly longest: number | null;
}

export function summarize(graph: ReductionGraph): GraphSummary {
  const { complete, normalForms, shortest, longest } = measure(graph);
  return {
    complete,
    terms: graph.nodes.length,
    edges: graph.edgeCount,
    normalForms: normalForms.map((id) => graph.nodes[id].term),
    shortest: shortest?.length ?? null,
    longest: longest?.length ?? null,
  };
}

/** Searches the reduction graph of a term, as far as `maxTerms`. */
export function graphOf(
  term: Term,
  options: { readonly whatIf?: WhatIf; readonly maxTerms?: number } = {},
): GraphSummary {
  const graph = new ReductionGraph(term, options.whatIf ?? PAPER);
  finish(graph.explore(options.maxTerms));
  return summarize(graph);
}
