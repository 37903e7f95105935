// Names for binders. Each keeps the user's name, unless that would capture something inside it.
// A first walk finds the binders that would; a second gives them fresh names.

import { escapingThrows } from '../syntax/escaping-throws.ts';
import { termsAlong } from '../syntax/path.ts';
import { FREE, isSelfContained, type Term } from '../syntax/term.ts';
import { walkForms } from './forms.ts';
import { binderPath, type Shown, type ShowOptions, type Visitor } from './shown.ts';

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

const isLetBody = ({ parent, place }: Shown): boolean => parent?.form === 'let' && place === 1;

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
  const spaceOf = (kind: string): NameSpace | null =>
    kind === 'lambda' || kind === 'parameter' ? variables : kind === 'catch' ? continuations : null;
  const bindersInGap = (gap: Shown, node: Shown): Term[] =>
    isSelfContained(node.term)
      ? []
      : termsAlong(gap.term, node.path.slice(gap.path.length))
          .slice(0, -1)
          .filter((t) => spaceOf(t.kind));
  // A definition that throws out may be folded only where the names of its catches still mean the same.
  const mayFold = (t: Term): boolean =>
    !t.origin?.definition?.throwsOut ||
    (foldsThrowers &&
      escapingThrows(t).every(({ name, index }) => (continuations.lookUp(index)?.name ?? name) === name));
  const visitor: Visitor = {
    enter(node) {
      if (node.parent?.form === 'gap')
        for (const t of bindersInGap(node.parent, node)) spaceOf(t.kind)?.bind((t as { name: string }).name, null);
      if (isLetBody(node)) variables.bind((node.parent as Shown).text, node.parent);
      if (options.names && (node.form === 'let' || spaceOf(node.form)))
        node.text = options.names.get(binderPath(node)) ?? node.text;
      visit(node, variables, continuations);
      spaceOf(node.form)?.bind(node.text, node);
    },
    leave(node) {
      spaceOf(node.form)?.unbind();
      if (isLetBody(node)) variables.unbind();
      if (node.parent?.form === 'gap') for (const t of bindersInGap(node.parent, node)) spaceOf(t.kind)?.unbind();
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

function findCaptures(root: Term, options: ShowOptions, foldsThrowers: boolean, enter?: (node: Shown) => void) {
  const renamed = new Set<number>();
  const used = new Set<string>();
  const mustKeepName: number[] = [];
  const visit = (node: Shown, variables: NameSpace, continuations: NameSpace): void => {
    const { form, term, text } = node;
    used.add(text);
    if (form === 'name') {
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
    if (enter) {
      resolve(node, variables, continuations);
      enter(node);
    }
  };
  walkScoped(root, options, foldsThrowers, visit, () => {});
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

/** The usual case, in one walk. If it returns false, some of the names that it gave out were wrong. */
export const walkIfNothingIsCaptured = (root: Term, options: ShowOptions, enter: (node: Shown) => void): boolean =>
  findCaptures(root, options, true, enter).renamed.size === 0;

/** Visits the shown nodes in reading order, each with its final name and its binder. */
export function walkShown(root: Term, options: ShowOptions, visitor: Visitor): void {
  const first = findCaptures(root, options, true);
  const { renamed, used, foldsThrowers } = first.isSound ? first : findCaptures(root, options, false);
  const fresh = new FreshNames(used);
  const visit = (node: Shown, variables: NameSpace, continuations: NameSpace): void => {
    if (renamed.has(node.id)) [node.renamedFrom, node.text] = [node.text, fresh.take(node.text)];
    resolve(node, variables, continuations);
    visitor.enter(node);
  };
  const leave = (node: Shown): void => {
    if (node.renamedFrom !== null) fresh.release(node.renamedFrom);
    visitor.leave(node);
  };
  walkScoped(root, options, foldsThrowers, visit, leave);
}
