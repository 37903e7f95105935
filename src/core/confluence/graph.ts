// The reduction graph: terms up to renaming, with one edge for each pair of terms that a step connects.

import { LIMITS } from '../limits.ts';
import type { RuleName } from '../reduction/rules.ts';
import { contractIfSmall, type Redex, redexes, type Step } from '../reduction/step.ts';
import type { WhatIf } from '../reduction/what-if.ts';
import { nodesHashed, TermMap } from '../syntax/equality.ts';
import type { Term } from '../syntax/term.ts';
import type { Task } from '../task.ts';

/** It carries the first redex found that makes the step. */
export interface Edge extends Redex {
  readonly from: number;
  readonly to: number;
  /** Other rules that give the same term. */
  otherRules?: RuleName[];
}

export interface GraphNode {
  readonly term: Term;
  readonly edges: Edge[];
  /** The edge by which it was first reached. */
  readonly discovery: Edge | null;
  /** Whether `edges` holds all of its steps. */
  expanded: boolean;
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

  /** The id of a term, which is added if it is new. */
  add(term: Term): number {
    return this.idOf(term) ?? this.insert(term, null);
  }

  /** Records a step from the term `from`, and returns its edge. */
  connect(from: number, { rule, path, result }: Step, known = this.idOf(result)): Edge {
    const { edges } = this.nodes[from];
    const twin = known === undefined ? undefined : edges.find((edge) => edge.to === known);
    if (twin) {
      if (twin.rule !== rule && !twin.otherRules?.includes(rule)) twin.otherRules = [...(twin.otherRules ?? []), rule];
      return twin;
    }
    const edge = { from, to: known ?? this.nodes.length, rule, path };
    if (known === undefined) this.insert(result, edge);
    edges.push(edge);
    this.edgeCount++;
    return edge;
  }

  /** Adds every step from one term. Returns the limit that kept some out, if any. */
  *expand(id: number, maxTerms: number = LIMITS.graphTerms): Task<GraphLimit | null> {
    const node = this.nodes[id];
    if (node.expanded) return null;
    let limit: GraphLimit | null = null;
    for (const redex of redexes(node.term, this.whatIf, this.underLambda)) {
      const step = contractIfSmall(node.term, redex, this.whatIf);
      if (step === null) {
        limit = 'size';
        continue;
      }
      // The nodes that hashing finds new are those that the step built.
      const hashedBefore = nodesHashed();
      const known = this.idOf(step.result);
      const built = nodesHashed() - hashedBefore;
      if (known === undefined && this.nodes.length >= maxTerms) return 'terms';
      if (known === undefined) this.kept += built;
      if (this.kept > MAX_NODES_KEPT || this.work > maxNodesBuilt(this.nodes.length)) return 'memory';
      this.connect(id, step, known);
      const before = this.work;
      this.work += built + 1;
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

  private insert(term: Term, discovery: Edge | null): number {
    this.ids.add(term, this.nodes.length);
    return this.nodes.push({ term, edges: [], discovery, expanded: false }) - 1;
  }
}
