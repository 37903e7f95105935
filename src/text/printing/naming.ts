// Names for binders. Each keeps the user's name, unless that would capture something inside it.
// A first walk finds the binders that would; a second gives them fresh names.

import {
  type Arm,
  continuationsBound,
  escapingThrows,
  FREE,
  isSelfContained,
  type Lambda,
  type Match,
  namesBound,
  type Term,
  termsAlong,
  type Word,
} from '../../core/syntax/index.ts';
import { walkForms } from './forms.ts';
import { typePrinter } from './print-type.ts';
import { binderPath, hasPattern, type Shown, type ShowOptions, type Visitor } from './shown.ts';

/** A binder in scope. Its node is null if it is outside what is shown. */
interface Bound {
  readonly name: string;
  readonly node: Shown | null;
  /** How many binders of its kind are around it. */
  readonly level: number;
}

class NameSpace {
  readonly bound: Bound[] = [];
  /** The shown binders that still hold each name, innermost last. */
  private readonly holders = new Map<string, Bound[]>();

  constructor(outer: readonly string[] = []) {
    for (const name of outer) this.bind(name, null);
  }

  bind(name: string, node: Shown | null): void {
    const binder = { name, node, level: this.bound.length };
    this.bound.push(binder);
    if (node === null) return;
    const holders = this.holders.get(name) ?? [];
    this.holders.set(name, holders);
    holders.push(binder);
  }

  unbind(): void {
    const binder = this.bound.pop() as Bound;
    const holders = this.holders.get(binder.name);
    if (holders?.at(-1) === binder) holders.pop();
  }

  lookUp(index: number): Bound | undefined {
    return index === FREE ? undefined : this.bound[this.bound.length - 1 - index];
  }

  /** Takes `name` away from each binder that stands between a use and its `target`. */
  clearWay(name: string, target: Bound | undefined, renamed: Set<number>): void {
    if (target?.node && renamed.has(target.node.id)) return;
    const holders = this.holders.get(name) ?? [];
    while (holders.length > 0 && holders[holders.length - 1].level > (target?.level ?? -1)) {
      renamed.add(((holders.pop() as Bound).node as Shown).id);
    }
  }
}

/** The arm whose pattern is the first child of a node. */
const armOf = ({ form, term }: Shown): Arm =>
  (form === 'arm' ? term : ((form === 'destructure' ? term : (term as Lambda).body) as Match).right) as Arm;

/** The variables that a node with a pattern binds, each with its node unless that is left out. */
function boundByPattern(owner: Shown, slots: readonly Shown[]): [string, Shown | null][] {
  const { names } = armOf(owner);
  const isWhole = slots.length === names.length;
  const shown = new Map(isWhole ? [] : slots.map((slot) => [(slot.term as Word).name, slot]));
  const bound = names.map((name, at): [string, Shown | null] => {
    const slot = isWhole ? slots[at] : shown.get(name);
    return [slot?.text ?? name, slot ?? null];
  });
  // `λ(x, y). t` has a parameter that is not shown.
  return owner.term.kind === 'lambda' ? [['', null], ...bound] : bound;
}

/** Walks the forms while keeping track of the binders in scope. */
function walkScoped(
  root: Term,
  options: ShowOptions,
  foldsThrowers: boolean,
  visit: (node: Shown, variables: NameSpace, continuations: NameSpace) => void,
  leave: (node: Shown) => void,
): void {
  const variables = new NameSpace(options.around?.variables);
  const continuations = new NameSpace(options.around?.continuations);
  /** Where a node binds its name over all its children. */
  const spaceOf = ({ form, text, term }: Shown): NameSpace | null => {
    if (form === 'lambda' || form === 'parameter') return text === '' ? null : variables;
    if (form === 'rec' || form === 'letrec' || (form === 'definition' && term.kind === 'rec')) return variables;
    return form === 'catch' ? continuations : null;
  };
  /** The slots that have been met in each open pattern, and what was bound on the way into each open node. */
  const patterns: Shown[][] = [];
  const entered: { node: Shown; spaces: NameSpace[] }[] = [];
  const bindAbove = (node: Shown, parent: Shown): void => {
    const spaces: NameSpace[] = [];
    const bind = (space: NameSpace, name: string, binder: Shown | null): void => {
      space.bind(name, binder);
      spaces.push(space);
    };
    if (parent.form === 'let') bind(variables, parent.text, parent);
    else if (parent.form !== 'gap')
      for (const [name, slot] of boundByPattern(parent, patterns.pop() ?? [])) bind(variables, name, slot);
    else if (!isSelfContained(node.term)) {
      const steps = node.path.slice(parent.path.length);
      for (const [depth, t] of termsAlong(parent.term, steps).slice(0, -1).entries()) {
        for (const name of namesBound(t, steps[depth])) bind(variables, name, null);
        if (continuationsBound(t) > 0) bind(continuations, t.label.name, null);
      }
    }
    entered.push({ node, spaces });
  };
  // A definition that throws out may be folded only where the names of its catches still mean the same.
  const mayFold = (t: Term): boolean =>
    !t.origin?.definition?.throwsOut ||
    (foldsThrowers &&
      escapingThrows(t).every(({ name, index }) => (continuations.lookUp(index)?.name ?? name) === name));
  const visitor: Visitor = {
    enter(node) {
      const { parent, form } = node;
      if (parent && node.isLast && (parent.form === 'let' || parent.form === 'gap' || hasPattern(parent)))
        bindAbove(node, parent);
      if (options.names && (form === 'let' || form === 'slot' || spaceOf(node)))
        node.text = options.names.get(binderPath(node)) ?? node.text;
      const claim = options.annotates && form === 'lambda' && node.term.origin?.claim;
      if (claim && claim.kind === 'parameter') node.annotation = typePrinter('unicode', true)(claim.type, 40);
      visit(node, variables, continuations);
      if (form === 'slot') patterns.at(-1)?.push(node);
      if (hasPattern(node)) patterns.push([]);
      spaceOf(node)?.bind(node.text, node);
    },
    leave(node) {
      spaceOf(node)?.unbind();
      if (entered.at(-1)?.node === node) for (const space of entered.pop()?.spaces ?? []) space.unbind();
      leave(node);
    },
  };
  walkForms(root, options, visitor, mayFold);
}

/** Gives a variable or throw its binder, and that binder's name. */
function resolve(node: Shown, variables: NameSpace, continuations: NameSpace): void {
  const { form, term } = node;
  if ((form !== 'variable' && form !== 'throw') || term.kind !== form) return;
  const target = (form === 'throw' ? continuations : variables).lookUp(term.index);
  node.text = target?.name ?? node.text;
  node.binder = target?.node ?? null;
}

function findCaptures(root: Term, options: ShowOptions, foldsThrowers: boolean, visitor?: Visitor) {
  const renamed = new Set<number>();
  const used = new Set<string>();
  const mustKeepName: number[] = [];
  const visit = (node: Shown, variables: NameSpace, continuations: NameSpace): void => {
    const { form, term, text } = node;
    used.add(text);
    if (form === 'constant' && term.kind === 'data') variables.clearWay(text, undefined, renamed);
    else if (form === 'name') {
      variables.clearWay(text, undefined, renamed);
      for (const { name, index } of term.origin?.definition?.throwsOut ? escapingThrows(term) : []) {
        const target = continuations.lookUp(index);
        used.add(name);
        continuations.clearWay(name, target, renamed);
        if (target?.node) mustKeepName.push(target.node.id);
      }
    } else if ((form === 'variable' || form === 'throw') && term.kind === form) {
      const space = form === 'throw' ? continuations : variables;
      const target = space.lookUp(term.index);
      used.add(target?.name ?? text);
      space.clearWay(target?.name ?? text, target, renamed);
    }
    if (visitor && renamed.size === 0) {
      resolve(node, variables, continuations);
      visitor.enter(node);
    }
  };
  walkScoped(root, options, foldsThrowers, visit, (node) => renamed.size === 0 && visitor?.leave(node));
  return { renamed, used, foldsThrowers, isSound: !mustKeepName.some((id) => renamed.has(id)) };
}

/** Hands out x', x'', x3, x4, … so that nested binders differ and neighbouring ones need not. */
class FreshNames {
  private readonly byBase = new Map<string, { names: string[]; inUse: number; tried: number }>();
  constructor(private readonly used: Set<string>) {}

  take(base: string): string {
    const entry = this.byBase.get(base) ?? { names: [], inUse: 0, tried: 0 };
    this.byBase.set(base, entry);
    while (entry.names.length <= entry.inUse) {
      const candidate = ++entry.tried <= 2 ? base + "'".repeat(entry.tried) : base + entry.tried;
      if (!this.used.has(candidate)) entry.names.push(candidate);
      this.used.add(candidate);
    }
    return entry.names[entry.inUse++];
  }

  release(base: string): void {
    const entry = this.byBase.get(base);
    if (entry) entry.inUse--;
  }
}

/** Visits the shown nodes in reading order, each with its final name and its binder. */
export const walkShown = (root: Term, options: ShowOptions, visitor: Visitor): void =>
  walkRenamed(root, options, visitor, findCaptures(root, options, true));

/** The same, in one walk where nothing is captured. Otherwise it starts over, and what the first visitor saw is void. */
export function walkOrRestart(root: Term, options: ShowOptions, start: () => Visitor): void {
  const first = findCaptures(root, options, true, start());
  if (first.renamed.size > 0) walkRenamed(root, options, start(), first);
}

function walkRenamed(root: Term, options: ShowOptions, visitor: Visitor, first: ReturnType<typeof findCaptures>): void {
  const { renamed, used, foldsThrowers } = first.isSound ? first : findCaptures(root, options, false);
  const fresh = new FreshNames(used);
  const visit = (node: Shown, variables: NameSpace, continuations: NameSpace): void => {
    if (renamed.has(node.id)) [node.renamedFrom, node.text] = [node.text, fresh.take(node.text)];
    resolve(node, variables, continuations);
    visitor.enter(node);
  };
  const leave = (node: Shown): void => {
    // The variable of a pattern is in use long after its own node, so its name is not handed out again.
    if (node.renamedFrom !== null && node.form !== 'slot') fresh.release(node.renamedFrom);
    visitor.leave(node);
  };
  walkScoped(root, options, foldsThrowers, visit, leave);
}
