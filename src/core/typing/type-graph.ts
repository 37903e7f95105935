// Types under inference: a graph of nodes that unification links together.
// There is no occurs check at each link, which would be quadratic on deep types. `isFinite` looks once at the end.

import { NONE, type Recursion, recurse, Table, type Task } from '../support/index.ts';
import {
  arrowType,
  type Constructor,
  type DataType,
  dataType,
  listType,
  type Type,
  typeVariable,
  unitType,
} from '../syntax/index.ts';
import type { Site, Unknown } from './sites.ts';

/** A `rigid` variable stands for one unknown type and equals only itself. The arguments of `data` are a chain of cells. */
const KINDS = ['variable', 'arrow', 'list', 'unit', 'rigid', 'rigidArrowFree', 'data', 'cell'] as const;
type Kind = (typeof KINDS)[number];

/** `SITE` is where a node comes from, and `RESTRICTED_BY` what asked for it to be arrow-free. */
const [KIND, FIRST, SECOND, SITE, LINK, RESTRICTED_BY, COLUMNS] = [0, 1, 2, 3, 4, 5, 6];

export type Conflict =
  | { readonly kind: 'mismatch'; readonly expected: Site; readonly found: Site }
  | {
      readonly kind: 'arrow';
      readonly restrictedBy: Site;
      readonly found: Site;
      readonly hiddenIn: Constructor | null;
    };

/** Constraints or nodes between two chances to pause. */
export const SLICE = 4096;

const [UNSEEN, OPEN, DONE] = [0, 1, 2];

export class TypeGraph {
  private readonly nodes = new Table(COLUMNS);
  /** For each `data` node. */
  private readonly declared = new Map<Unknown, DataType>();
  private resolved = new Map<Unknown, Type>();

  node(kind: Kind, site: Site, first: Unknown = NONE, second: Unknown = NONE): Unknown {
    const { nodes } = this;
    const node = nodes.add();
    nodes.set(node, KIND, KINDS.indexOf(kind));
    nodes.set(node, FIRST, first);
    nodes.set(node, SECOND, second);
    nodes.set(node, SITE, site);
    return node;
  }

  kind(node: Unknown): Kind {
    return KINDS[this.nodes.get(node, KIND)];
  }

  first(node: Unknown): Unknown {
    return this.nodes.get(node, FIRST);
  }

  second(node: Unknown): Unknown {
    return this.nodes.get(node, SECOND);
  }

  data(declared: DataType, site: Site, args: readonly Unknown[] = []): Unknown {
    const cells = args.reduceRight((rest, first) => this.node('cell', site, first, rest), NONE);
    const node = this.node('data', site, cells);
    this.declared.set(node, declared);
    return node;
  }

  /** Nodes for a type that is given. `variable` supplies those for its variables. */
  from(root: Type, site: Site, variable: (id: string, arrowFree: boolean) => Unknown): Unknown {
    const made = new Map<Type, Unknown>();
    const graph = this;
    function* visit(type: Type): Recursion<Unknown> {
      let node = made.get(type);
      if (node) return node;
      if (type.kind === 'variable') node = variable(type.id, type.arrowFree);
      else if (type.kind === 'unit') node = graph.node('unit', site);
      else if (type.kind === 'list') node = graph.node('list', site, yield visit(type.element));
      else if (type.kind === 'arrow') node = graph.node('arrow', site, yield visit(type.from), yield visit(type.to));
      else {
        const args: Unknown[] = [];
        for (const argument of type.args) args.push(yield visit(argument));
        node = graph.data(type.declared, site, args);
      }
      made.set(type, node);
      return node;
    }
    return recurse(visit(root));
  }

  /** Undoes all unification. */
  reset(): void {
    const { nodes } = this;
    for (let node = 1; node <= nodes.length; node++) {
      nodes.set(node, LINK, NONE);
      nodes.set(node, RESTRICTED_BY, NONE);
    }
    this.resolved = new Map();
  }

  private find(start: Unknown): Unknown {
    const { nodes } = this;
    let root = start;
    while (nodes.get(root, LINK)) root = nodes.get(root, LINK);
    for (let node = start; node !== root; ) {
      const next = nodes.get(node, LINK);
      nodes.set(node, LINK, root);
      node = next;
    }
    return root;
  }

  /** Asks for a type ψ. The restriction passes through lists and the arguments of data types, and stays on variables. */
  restrict(start: Unknown, by: Site): Conflict | null {
    const { nodes } = this;
    const pending = [start];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const node = this.find(next);
      if (nodes.get(node, RESTRICTED_BY)) continue;
      const hiddenIn = this.declared.get(node)?.hidesArrowIn ?? null;
      if (this.kind(node) === 'arrow' || this.kind(node) === 'rigid' || hiddenIn)
        return { kind: 'arrow', restrictedBy: by, found: nodes.get(node, SITE), hiddenIn };
      nodes.set(node, RESTRICTED_BY, by);
      if (this.second(node)) pending.push(this.second(node));
      if (this.first(node)) pending.push(this.first(node));
    }
    return null;
  }

  /** For two nodes that are no variables. */
  private areAlike(a: Unknown, b: Unknown): boolean {
    const kind = this.kind(a);
    return kind === this.kind(b) && !kind.startsWith('rigid') && this.declared.get(a) === this.declared.get(b);
  }

  unify(expected: Unknown, found: Unknown): Conflict | null {
    const { nodes } = this;
    const pending: Unknown[] = [];
    for (let one = expected, other = found; one; other = pending.pop() ?? NONE, one = pending.pop() ?? NONE) {
      const a = this.find(one);
      const b = this.find(other);
      if (a === b) continue;
      const gone = this.kind(b) === 'variable' || this.kind(a) !== 'variable' ? b : a;
      const kept = gone === b ? a : b;
      if (this.kind(gone) !== 'variable' && !this.areAlike(a, b))
        return { kind: 'mismatch', expected: nodes.get(a, SITE), found: nodes.get(b, SITE) };
      nodes.set(gone, LINK, kept);
      const restrictedBy = nodes.get(gone, RESTRICTED_BY);
      const conflict = restrictedBy && this.restrict(kept, restrictedBy);
      if (conflict) return conflict;
      if (this.second(a) && this.second(b)) pending.push(this.second(a), this.second(b));
      if (this.first(a) && this.first(b)) pending.push(this.first(a), this.first(b));
    }
    return null;
  }

  /** Whether no type contains itself. */
  *isFinite(): Task<boolean> {
    const { nodes } = this;
    const states = new Uint8Array(nodes.length + 1);
    states[NONE] = DONE;
    const trail: Unknown[] = [];
    let started = 0;
    /** Null until it knows. */
    const burst = (): boolean | null => {
      for (let work = 0; work < 4 * SLICE; work++) {
        if (trail.length === 0) {
          if (started++ === nodes.length) return true;
          if (!nodes.get(started, LINK) && this.first(started)) trail.push(started);
          continue;
        }
        const node = trail[trail.length - 1];
        if (states[node] === UNSEEN) states[node] = OPEN;
        const first = this.find(this.first(node));
        const next = states[first] === DONE ? this.find(this.second(node)) : first;
        if (states[next] === DONE) states[trail.pop() as Unknown] = DONE;
        else if (states[next] === OPEN) return false;
        else trail.push(next);
      }
      return null;
    };
    for (let answer = burst(); ; answer = burst()) {
      if (answer !== null) return answer;
      yield 0;
    }
  }

  /** The type that a node stands for, in a finite graph. */
  resolve(start: Unknown): Type {
    const graph = this;
    function* visit(unfound: Unknown): Recursion<Type> {
      const node = graph.find(unfound);
      let type = graph.resolved.get(node);
      if (type) return type;
      const [kind, declared] = [graph.kind(node), graph.declared.get(node)];
      if (declared) {
        const args: Type[] = [];
        for (let cell = graph.first(node); cell; cell = graph.second(cell)) args.push(yield visit(graph.first(cell)));
        type = dataType(declared, args);
      } else if (kind === 'arrow') type = arrowType(yield visit(graph.first(node)), yield visit(graph.second(node)));
      else if (kind === 'list') type = listType(yield visit(graph.first(node)));
      else if (kind === 'unit') type = unitType;
      else
        type = typeVariable(`${node - 1}`, graph.nodes.get(node, RESTRICTED_BY) !== NONE || kind === 'rigidArrowFree');
      graph.resolved.set(node, type);
      return type;
    }
    return recurse(visit(start));
  }
}
