// The reduction graph: terms up to renaming, with one edge for each pair of terms that a step connects.

import { LIMITS, unlessTooLarge } from '../limits.ts';
import { hasRedex } from '../reduction/contents.ts';
import { contractBy, type RuleName } from '../reduction/rules.ts';
import { type Redex, redexes, type Step } from '../reduction/step.ts';
import type { WhatIf } from '../reduction/what-if.ts';
import { isDelayed } from '../syntax/children.ts';
import { hashOf, nodesHashed } from '../syntax/equality.ts';
import { isWithin, type Path } from '../syntax/path.ts';
import type { Term } from '../syntax/term.ts';
import type { Task } from '../task.ts';
import {
  builtUpTo,
  endingIn,
  equalSplits,
  equalsWhole,
  hashAbove,
  type Split,
  sizeOf,
  splitAboveRedexes,
  unsplit,
  wayDown,
  withPart,
} from './graph-terms.ts';

/** It carries the first redex found that makes the step. */
export interface Edge extends Redex {
  readonly from: number;
  readonly to: number;
  /** Other rules that give the same term. */
  otherRules?: RuleName[];
}

class GraphNode {
  readonly edges: Edge[] = [];
  /** Whether `edges` holds all of its steps. */
  expanded = false;

  private whole: Term | null = null;

  constructor(
    /** Its part holds all the redexes. */
    readonly split: Split,
    /** The edge by which it was first reached. */
    readonly discovery: Edge | null,
    /** The id of an earlier term with the same hash. */
    readonly rival: number | undefined,
  ) {}

  get term(): Term {
    this.whole ??= builtUpTo(this.split, 0);
    return this.whole;
  }
}

/** Why a search left terms out: the number of terms, the size of one, or the size of all together. */
export type GraphLimit = 'terms' | 'size' | 'memory';

// Deep terms share little with their reducts, so their number alone does not bound memory or time.
const MAX_NODES_KEPT = 8_000_000;
const maxNodesBuilt = (terms: number): number => 10_000_000 + 1500 * terms;
const WORK_PER_YIELD = 4096;

/** The depth from which it pays to compare a step with the one before it. */
const TOWER = 32;

/** A step that has been recorded, at a path in the part of its term. */
interface Taken {
  readonly path: Path;
  readonly redex: Term;
  readonly reduct: Term;
  readonly to: number;
}

export class ReductionGraph {
  /** A term's id is its place here. The start is 0. */
  readonly nodes: GraphNode[] = [];
  edgeCount = 0;
  /** Nodes of terms made so far: a measure of the time spent. */
  work = 0;
  private kept = 0;
  private readonly lastByHash = new Map<number, number>();

  constructor(
    start: Term,
    readonly whatIf: WhatIf,
    readonly underLambda = true,
  ) {
    this.add(start);
  }

  idOf(term: Term): number | undefined {
    return this.find(hashOf(term), (other) => equalsWhole(other, term));
  }

  isNormalForm(id: number): boolean {
    return this.nodes[id].edges.length === 0 && !hasRedex(this.nodes[id].split.part, this.whatIf);
  }

  /** The id of a term, which is added if it is new. */
  add(term: Term): number {
    return this.idOf(term) ?? this.insert(unsplit(term), hashOf(term), null);
  }

  /** Records a step from the term `from`, and returns its edge. */
  connect(from: number, { rule, path, result }: Step): Edge {
    const known = this.idOf(result);
    if (known !== undefined) return this.link(from, known, { rule, path });
    const edge = this.link(from, this.nodes.length, { rule, path });
    this.insert(unsplit(result), hashOf(result), edge);
    return edge;
  }

  /** Adds every step from one term. Returns the limit that kept some out, if any. */
  *expand(id: number, maxTerms: number = LIMITS.graphTerms): Task<GraphLimit | null> {
    const node = this.nodes[id];
    if (node.expanded) return null;
    const mayEnter = (t: Term, side: string): boolean => this.underLambda || !isDelayed(t, side);
    const start = node.split.depth > 0 ? node.split : splitAboveRedexes(node.split.part, this.whatIf, mayEnter);
    let limit: GraphLimit | null = null;
    let last: Taken | null = null;
    for (const redex of redexes(start.part, this.whatIf, this.underLambda)) {
      const before = this.work;
      const taken: Taken | GraphLimit = this.follow(id, start, redex, last, maxTerms);
      if (typeof taken !== 'string') last = taken;
      else if (taken === 'size') limit = taken;
      else return taken;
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

  /** Records the step at a redex in the part of `start`, unless a limit keeps it out. */
  private follow(
    from: number,
    start: Split,
    { rule, path }: Redex,
    last: Taken | null,
    maxTerms: number,
  ): Taken | GraphLimit {
    // The redexes of a tower, such as nested throws, all give one term. That shows without going back to the root.
    const outer = last && last.path.length >= TOWER && isWithin(path, last.path) ? last : null;
    const near = outer ? wayDown(outer.redex, path.slice(outer.path.length)) : wayDown(start.part, path);
    const redex = near.terms[near.path.length];
    const reduct = unlessTooLarge(() => contractBy(rule, redex));
    if (reduct === null || sizeOf(start) - redex.size + reduct.size > LIMITS.termNodes) return 'size';

    // The limits count the new nodes of the whole result, built or not: those that hashing finds, and the way to them.
    const hashedBefore = nodesHashed();
    hashOf(reduct);
    const built = nodesHashed() - hashedBefore + start.depth + path.length;

    const found =
      outer && equalsWhole(endingIn(near, reduct), outer.reduct)
        ? outer.to
        : this.lookUp(start, endingIn(outer ? wayDown(start.part, path) : near, reduct));
    const isNew = typeof found !== 'number';
    if (isNew && this.nodes.length >= maxTerms) return 'terms';
    if (isNew) this.kept += built;
    if (this.kept > MAX_NODES_KEPT || this.work > maxNodesBuilt(this.nodes.length)) return 'memory';
    const to = isNew ? this.nodes.length : found;
    const edge = this.link(from, to, { rule, path: start.way.path.slice(0, start.depth) + path });
    if (isNew) this.insert(found.split, found.hash, edge);
    this.work += built + 1;
    return { path, redex, reduct, to };
  }

  /** The id of `start` with a changed part, or if that term is new, what it takes to add it. */
  private lookUp(start: Split, changed: Split): number | { split: Split; hash: number } {
    const hash = hashAbove(start, hashAbove(changed, hashOf(changed.part)));
    const result = (): Split => withPart(start, builtUpTo(changed, 0));
    const known = this.find(hash, (other) =>
      other.way === start.way && other.depth === start.depth
        ? equalsWhole(changed, other.part)
        : equalSplits(result(), other),
    );
    return known ?? { split: result(), hash };
  }

  private find(hash: number, isWanted: (split: Split) => boolean): number | undefined {
    let id = this.lastByHash.get(hash);
    while (id !== undefined && !isWanted(this.nodes[id].split)) id = this.nodes[id].rival;
    return id;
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

  private insert(split: Split, hash: number, discovery: Edge | null): number {
    const id = this.nodes.push(new GraphNode(split, discovery, this.lastByHash.get(hash))) - 1;
    this.lastByHash.set(hash, id);
    return id;
  }
}
