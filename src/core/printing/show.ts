// The whole shown tree of a term, for views that need more than its text.

import { type Path, termsAlong } from '../syntax/path.ts';
import type { Term } from '../syntax/term.ts';
import { walkShown } from './naming.ts';
import type { NamesAround, Shown, ShowOptions, Visitor } from './shown.ts';

/** The nodes in reading order: the root is first, and each node stands at its `id`. */
export function show(term: Term, options: ShowOptions): Shown[] {
  const nodes: Shown[] = [];
  const enter = (node: Shown): void => {
    nodes.push(node);
    node.parent?.children.push(node);
  };
  walkShown(term, options, { enter, leave() {} });
  return nodes;
}

/** The names that the binders around `path` have among `nodes`, so that a subterm printed alone agrees with them. */
export function namesAround(nodes: readonly Shown[], path: Path): NamesAround {
  const renamed = nodes.filter((node) => node.renamedFrom !== null && path.startsWith(node.path));
  const byDepth = new Map(renamed.map((node) => [node.path.length, node.text]));
  const around = { variables: [] as string[], continuations: [] as string[] };
  for (const [depth, t] of termsAlong(nodes[0].term, path).slice(0, -1).entries()) {
    if (t.kind === 'lambda') around.variables.push(byDepth.get(depth) ?? t.name);
    if (t.kind === 'catch') around.continuations.push(byDepth.get(depth) ?? t.name);
  }
  return around;
}

/** Visits a tree that `show` has made. */
export function replay(root: Shown, visitor: Visitor): void {
  const pending = [{ node: root, entered: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, entered } = next;
    if (entered) visitor.leave(node);
    else {
      visitor.enter(node);
      pending.push({ node, entered: true });
      for (const child of node.children.toReversed()) pending.push({ node: child, entered: false });
    }
  }
}
