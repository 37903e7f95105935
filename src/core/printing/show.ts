// The whole shown tree of a term, for views that need more than its text.

import { namesBound } from '../syntax/children.ts';
import { isWithin, type Path, subtermAt, termsAlong } from '../syntax/path.ts';
import { isSelfContained, type Term } from '../syntax/term.ts';
import { walkIfNothingIsCaptured, walkShown } from './naming.ts';
import { binderPath, type NamesAround, type Shown, type ShowOptions, type Visitor } from './shown.ts';

/** The nodes in reading order: the root is first, and each node stands at its `id`. */
export function show(term: Term, options: ShowOptions): Shown[] {
  let nodes: Shown[] = [];
  const enter = (node: Shown): void => {
    nodes.push(node);
    node.parent?.children.push(node);
  };
  if (walkIfNothingIsCaptured(term, options, enter)) return nodes;
  nodes = [];
  walkShown(term, options, { enter, leave() {} });
  return nodes;
}

/** The names that the binders around `path` have among `nodes`, so that a subterm printed alone agrees with them. */
export function namesAround(nodes: readonly Shown[], path: Path): NamesAround {
  const renamed = nodes.filter((node) => node.renamedFrom !== null && isWithin(path, binderPath(node)));
  const byDepth = new Map(renamed.map((node) => [binderPath(node).length, node.text]));
  const around = { variables: [] as string[], continuations: [] as string[] };
  if (isSelfContained(subtermAt(nodes[0].term, path))) return around;
  for (const [depth, t] of termsAlong(nodes[0].term, path).slice(0, -1).entries()) {
    for (const name of namesBound(t, path[depth])) around.variables.push(byDepth.get(depth) ?? name);
    if (t.kind === 'catch') around.continuations.push(byDepth.get(depth) ?? t.name);
  }
  return around;
}

/** The same for the binders inside the subterm at `path`, by their paths from there. */
export const namesInside = (nodes: readonly Shown[], path: Path): Map<Path, string> =>
  new Map(
    nodes
      .filter((node) => node.renamedFrom !== null && isWithin(binderPath(node), path))
      .map((node) => [binderPath(node).slice(path.length), node.text]),
  );

/** Visits the nodes that `show` has made. */
export function replay(nodes: readonly Shown[], visitor: Visitor): void {
  let open: Shown | null = null;
  for (const node of nodes) {
    for (; open && open !== node.parent; open = open.parent) visitor.leave(open);
    visitor.enter(node);
    open = node;
  }
  for (; open; open = open.parent) visitor.leave(open);
}
