// The whole shown tree of a term, for views that need more than its text.

import {
  continuationsBound,
  isSelfContained,
  isWithin,
  namesBound,
  type Path,
  subtermAt,
  type Term,
  termsAlong,
} from '../../core/syntax/index.ts';
import { walkOrRestart } from './naming.ts';
import { binderPaths, type NamesAround, type Shown, type ShowOptions, type Visitor } from './shown.ts';

/** The nodes in reading order: the root is first, and each node stands at its `id`. */
export function show(term: Term, options: ShowOptions): Shown[] {
  let nodes: Shown[] = [];
  const enter = (node: Shown): void => {
    nodes.push(node);
    node.children = [];
    node.parent?.children.push(node);
  };
  walkOrRestart(term, options, () => {
    nodes = [];
    return { enter, leave() {} };
  });
  return nodes;
}

/** The names that the binders around `path` have among `nodes`, so that a subterm printed alone agrees with them. */
export function namesAround(nodes: readonly Shown[], path: Path): NamesAround {
  const around = { variables: [] as string[], continuations: [] as string[] };
  if (isSelfContained(subtermAt(nodes[0].term, path))) return around;
  // By the depth of each binder, and the name that it had.
  const renamed = new Map<string, string>();
  for (const node of nodes) {
    if (node.renamedFrom === null) continue;
    for (const binder of node.form === 'slot' ? [armPathOf(nodes[0].term, node)] : binderPaths(node))
      if (isWithin(path, binder)) renamed.set(`${binder.length} ${node.renamedFrom}`, node.text);
  }
  for (const [depth, t] of termsAlong(nodes[0].term, path).slice(0, -1).entries()) {
    const onScreen = (name: string): string => (renamed.size > 0 && renamed.get(`${depth} ${name}`)) || name;
    for (const name of namesBound(t, path[depth])) around.variables.push(onScreen(name));
    if (continuationsBound(t) > 0) around.continuations.push(onScreen(t.label.name));
  }
  return around;
}

const armPathOf = (root: Term, { path }: Shown): Path =>
  path.slice(
    0,
    termsAlong(root, path).findLastIndex(({ kind }) => kind === 'arm'),
  );

/** The same for the binders inside the subterm at `path`, by their paths from there. */
export const namesInside = (nodes: readonly Shown[], path: Path): Map<Path, string> =>
  new Map(
    nodes
      .filter((node) => node.renamedFrom !== null)
      .flatMap((node) => binderPaths(node).map((binder) => [binder, node.text] as const))
      .filter(([binder]) => isWithin(binder, path))
      .map(([binder, name]) => [binder.slice(path.length), name]),
  );

/** Visits the nodes that `show` has made, or those of one subtree. */
export function replay(nodes: readonly Shown[], visitor: Visitor): void {
  let open: Shown | null = null;
  for (const node of nodes) {
    for (; open && open !== node.parent; open = open.parent) visitor.leave(open);
    visitor.enter(node);
    open = node;
  }
  for (; open && open !== nodes[0].parent; open = open.parent) visitor.leave(open);
}
