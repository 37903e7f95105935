// Types under inference: a graph of nodes that unification links together.
// There is no occurs check at each link, which would be quadratic on deep types. `isFinite` looks once at the end.

import { type Constructor, type DataType, dataType } from '../extended/data.ts';
import { type Recursion, recurse } from '../recursion.ts';
import { arrowType, listType, type Type, typeVariable, unitType } from '../syntax/type.ts';
import type { Task } from '../task.ts';

/** `Site` is the place in the term that a node, or its restriction, comes from. */
export interface TypeNode<Site> {
  /** A `rigid` variable stands for one unknown type and equals only itself. The arguments of `data` are a chain of cells. */
  readonly kind: 'variable' | 'rigid' | 'rigidArrowFree' | 'unit' | 'list' | 'arrow' | 'data' | 'cell';
  readonly declared: DataType | null;
  readonly first: TypeNode<Site> | null;
  readonly second: TypeNode<Site> | null;
  readonly site: Site;
  readonly id: number;
  link: TypeNode<Site> | null;
  /** What asked for this type to be arrow-free. */
  restrictedBy: Site | null;
}

export type Conflict<Site> =
  | { readonly kind: 'mismatch'; readonly expected: Site; readonly found: Site }
  | {
      readonly kind: 'arrow';
      readonly restrictedBy: Site;
      readonly found: Site;
      readonly hiddenIn: Constructor | null;
    };

export const SLICE = 4096;

const [UNSEEN, OPEN, DONE] = [0, 1, 2];

export class TypeGraph<Site> {
  private readonly nodes: TypeNode<Site>[] = [];
  private resolved = new Map<TypeNode<Site>, Type>();

  node(
    kind: TypeNode<Site>['kind'],
    site: Site,
    first: TypeNode<Site> | null = null,
    second: TypeNode<Site> | null = null,
    declared: DataType | null = null,
  ) {
    const node: TypeNode<Site> = {
      kind,
      declared,
      first,
      second,
      site,
      id: this.nodes.length,
      link: null,
      restrictedBy: null,
    };
    this.nodes.push(node);
    return node;
  }

  data(declared: DataType, site: Site, args: readonly TypeNode<Site>[] = []): TypeNode<Site> {
    const cells = args.reduceRight<TypeNode<Site> | null>((rest, first) => this.node('cell', site, first, rest), null);
    return this.node('data', site, cells, null, declared);
  }

  /** Nodes for a type that is given. `variable` supplies those for its variables. */
  from(root: Type, site: Site, variable: (id: string, arrowFree: boolean) => TypeNode<Site>): TypeNode<Site> {
    const made = new Map<Type, TypeNode<Site>>();
    const graph = this;
    function* visit(type: Type): Recursion<TypeNode<Site>> {
      let node = made.get(type);
      if (node) return node;
      if (type.kind === 'variable') node = variable(type.id, type.arrowFree);
      else if (type.kind === 'unit') node = graph.node('unit', site);
      else if (type.kind === 'list') node = graph.node('list', site, yield visit(type.element));
      else if (type.kind === 'arrow') node = graph.node('arrow', site, yield visit(type.from), yield visit(type.to));
      else {
        const args: TypeNode<Site>[] = [];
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
    for (const node of this.nodes) {
      node.link = null;
      node.restrictedBy = null;
    }
    this.resolved = new Map();
  }

  find(start: TypeNode<Site>): TypeNode<Site> {
    let root = start;
    while (root.link) root = root.link;
    for (let node = start; node.link && node.link !== root; ) {
      const next: TypeNode<Site> = node.link;
      node.link = root;
      node = next;
    }
    return root;
  }

  /** Asks for a type ψ. The restriction passes through lists and the arguments of data types, and stays on variables. */
  restrict(start: TypeNode<Site>, by: Site): Conflict<Site> | null {
    const pending = [start];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const node = this.find(next);
      if (node.restrictedBy !== null) continue;
      const hiddenIn = node.declared?.hidesArrowIn ?? null;
      if (node.kind === 'arrow' || node.kind === 'rigid' || hiddenIn)
        return { kind: 'arrow', restrictedBy: by, found: node.site, hiddenIn };
      node.restrictedBy = by;
      if (node.second) pending.push(node.second);
      if (node.first) pending.push(node.first);
    }
    return null;
  }

  unify(expected: TypeNode<Site>, found: TypeNode<Site>): Conflict<Site> | null {
    const pending: TypeNode<Site>[] = [];
    for (
      let one: TypeNode<Site> | undefined = expected, other = found;
      one;
      other = pending.pop() as TypeNode<Site>, one = pending.pop()
    ) {
      const a = this.find(one);
      const b = this.find(other);
      if (a === b) continue;
      const gone = b.kind === 'variable' || a.kind !== 'variable' ? b : a;
      const kept = gone === b ? a : b;
      if (gone.kind !== 'variable' && (a.kind !== b.kind || a.declared !== b.declared || a.kind.startsWith('rigid'))) {
        return { kind: 'mismatch', expected: a.site, found: b.site };
      }
      gone.link = kept;
      const conflict = gone.restrictedBy && this.restrict(kept, gone.restrictedBy);
      if (conflict) return conflict;
      if (a.second && b.second) pending.push(a.second, b.second);
      if (a.first && b.first) pending.push(a.first, b.first);
    }
    return null;
  }

  /** Whether no type contains itself. */
  *isFinite(): Task<boolean> {
    const { nodes } = this;
    const states = new Uint8Array(nodes.length);
    const trail: TypeNode<Site>[] = [];
    let started = 0;
    /** Null until it knows. A plain function, whose loop engines optimise far better. */
    const burst = (): boolean | null => {
      for (let work = 0; work < 4 * SLICE; work++) {
        if (trail.length === 0) {
          if (started === nodes.length) return true;
          const start = nodes[started++];
          if (start.link === null && start.first !== null) trail.push(start);
          continue;
        }
        const node = trail[trail.length - 1];
        if (states[node.id] === UNSEEN) states[node.id] = OPEN;
        const first = node.first && this.find(node.first);
        const second = node.second && this.find(node.second);
        const next = first && states[first.id] !== DONE ? first : second && states[second.id] !== DONE ? second : null;
        if (next === null) states[(trail.pop() as TypeNode<Site>).id] = DONE;
        else if (states[next.id] === OPEN) return false;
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
  resolve(start: TypeNode<Site>): Type {
    const graph = this;
    function* visit(unfound: TypeNode<Site>): Recursion<Type> {
      const node = graph.find(unfound);
      let type = graph.resolved.get(node);
      if (type) return type;
      if (node.declared) {
        const args: Type[] = [];
        for (let cell = node.first; cell?.first; cell = cell.second) args.push(yield visit(cell.first));
        type = dataType(node.declared, args);
      } else if (node.first && node.second) type = arrowType(yield visit(node.first), yield visit(node.second));
      else if (node.first) type = listType(yield visit(node.first));
      else if (node.kind === 'unit') type = unitType;
      else type = typeVariable(`${node.id}`, node.restrictedBy !== null || node.kind === 'rigidArrowFree');
      graph.resolved.set(node, type);
      return type;
    }
    return recurse(visit(start));
  }
}
