// The reduction graph: terms up to renaming, with one edge for each pair of terms that a step connects.

import {
  contractIfSmall,
  hasRedex,
  type Redex,
  type RuleName,
  redexes,
  type Step,
  type WhatIf,
} from '../reduction/index.ts';
import { LIMITS, type Task } from '../support/index.ts';
import { nodesHashed, type Term, TermMap } from '../syntax/index.ts';

/** It carries the first redex found that makes the step. */
export interface Edge extends Redex {
  readonly from: number;
  readonly to: number;
  /** Other rules that give the same term. */
  otherRules?: RuleName[];
}

interface GraphNode {
  readonly term: Term;
  readonly edges: Edge[];
  /** Whether `edges` holds all of its steps. */
  expanded: boolean;
  /** The edge by which it was first reached. */
  readonly discovery: Edge | null;
}

/** Why a search left terms out: the number of terms, the size of one, or the size of all together. */
export type GraphLimit = 'terms' | 'size' | 'memory';

// Deep terms share little with their reducts, so their number alone does not bound memory or time.
const MAX_NODES_KEPT = 8_000_000;
const maxNodesBuilt = (terms: number): number => 10_000_000 + 1500 * terms;
const WORK_PER_YIELD = 4096;

export class ReductionGraph {
  /** A term's id is its place here. The start is 0. */
  readonly nodes: GraphNode[] = [];
  edgeCount = 0;
  /** Nodes of terms made so far: a measure of the time spent. */
  work = 0;
  private kept = 0;
  private readonly ids = new TermMap<number>();

  constructor(
    start: Term,
    readonly whatIf: WhatIf,
    readonly underLambda = true,
  ) {
    this.add(start);
  }

  idOf(term: Term): number | undefined {
    return this.ids.get(term);
  }

  isNormalForm(id: number): boolean {
    return this.nodes[id].edges.length === 0 && !hasRedex(this.nodes[id].term, this.whatIf);
  }

  /** The id of a term, which is added if it is new. */
  add(term: Term): number {
    return this.idOf(term) ?? this.insert(term, null);
  }

  /** Records a step from the term `from`, and returns its edge. */
  connect(from: number, step: Step): Edge {
    return this.record(from, step, this.idOf(step.result));
  }

  /** Adds every step from one term. Returns the limit that kept some out, if any. */
  *expand(id: number, maxTerms: number = LIMITS.graphTerms): Task<GraphLimit | null> {
    const node = this.nodes[id];
    if (node.expanded) return null;
    let limit: GraphLimit | null = null;
    for (const redex of redexes(node.term, this.whatIf, this.underLambda)) {
      const before = this.work;
      const met = this.follow(id, redex, maxTerms);
      if (met === 'size') limit = met;
      else if (met) return met;
      if (Math.floor(before / WORK_PER_YIELD) !== Math.floor(this.work / WORK_PER_YIELD)) yield this.nodes.length;
    }
    node.expanded = limit === null;
    return limit;
  }

  /** Expands every term, breadth first. Returns null if the graph is then complete. */
  *explore(maxTerms: number = LIMITS.graphTerms): Task<GraphLimit | null> {
    let limit: GraphLimit | null = null;
    for (let id = 0; id < this.nodes.length && (limit === null || limit === 'size'); id++) {
      limit = (yield* this.expand(id, maxTerms)) ?? limit;
    }
    return limit;
  }

  /** The edges by which a term was first reached, from a term that was added by itself. */
  routeTo(id: number): Edge[] {
    const route: Edge[] = [];
    for (let edge = this.nodes[id].discovery; edge; edge = this.nodes[edge.from].discovery) route.push(edge);
    return route.reverse();
  }

  /** Records the step at a redex, unless a limit keeps it out. */
  private follow(from: number, redex: Redex, maxTerms: number): GraphLimit | null {
    const step = contractIfSmall(this.nodes[from].term, redex, this.whatIf);
    if (step === null) return 'size';
    // The nodes that have no hash yet are those that the step has built.
    const hashedBefore = nodesHashed();
    const known = this.idOf(step.result);
    const built = nodesHashed() - hashedBefore;
    if (known === undefined && this.nodes.length >= maxTerms) return 'terms';
    if (known === undefined) this.kept += built;
    if (this.kept > MAX_NODES_KEPT || this.work > maxNodesBuilt(this.nodes.length)) return 'memory';
    this.record(from, step, known);
    this.work += built + 1;
    return null;
  }

  /** `known` is the id of the result, unless that is new. */
  private record(from: number, step: Step, known: number | undefined): Edge {
    const edge = this.link(from, known ?? this.nodes.length, step);
    if (known === undefined) this.insert(step.result, edge);
    return edge;
  }

  private link(from: number, to: number, { rule, path }: Redex): Edge {
    const { edges } = this.nodes[from];
    const twin = to < this.nodes.length ? edges.find((edge) => edge.to === to) : undefined;
    if (twin) {
      if (twin.rule !== rule && !twin.otherRules?.includes(rule)) twin.otherRules = [...(twin.otherRules ?? []), rule];
      return twin;
    }
    const edge = { from, to, rule, path };
    edges.push(edge);
    this.edgeCount++;
    return edge;
  }

  private insert(term: Term, discovery: Edge | null): number {
    const id = this.nodes.push({ term, edges: [], expanded: false, discovery }) - 1;
    this.ids.add(term, id);
    return id;
  }
}
