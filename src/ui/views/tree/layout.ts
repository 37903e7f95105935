// Where each node of a tree stands. Lengths are in the picture's own units, in which labels have 16.

import { type HierarchyNode, hierarchy, tree } from 'd3-hierarchy';
import { isWithin, type Path } from '../../../core/syntax/index.ts';
import { cellsOf } from '../../../text/index.ts';
import { type Box, boundsOf, type Point } from '../../shared/diagram/geometry.ts';
import { CELL } from '../../shared/font.ts';
import { type Branch, type LabelWord, labelOf } from './branches.ts';

export const LABEL = { size: 16, height: 22, padding: 4 };
export const BADGE = 17;
/** From one level to the next, where room is short. */
const LEVEL = 35;
const GAP = { siblings: 7, cousins: 9, redex: 5, mostRedexes: 3 };

export interface TreeNode extends Box {
  readonly branch: Branch;
  readonly path: Path;
  readonly depth: number;
  readonly parent: TreeNode | null;
  readonly children: TreeNode[];
}

export interface Tree {
  /** In reading order, so the root is first. */
  readonly nodes: readonly TreeNode[];
  /** The nodes of each level, from left to right. */
  readonly levels: readonly (readonly TreeNode[])[];
  readonly bounds: Box;
}

const textWidth = (text: string): number => cellsOf(text) * LABEL.size * CELL;

const widthOf = (branch: Branch): number =>
  Math.max(LABEL.height, textWidth(labelOf(branch)) + 2 * LABEL.padding) + (branch.fold?.badges ?? 0) * (BADGE + 2);

/** The room between two neighbours of one level grows with the outlines that pass between them. */
function gapBetween(a: HierarchyNode<Branch>, b: HierarchyNode<Branch>): number {
  let [left, right] = [0, 0];
  for (let [p, q]: (typeof a | null)[] = [a, b]; p && q && p !== q; [p, q] = [p.parent, q.parent])
    [left, right] = [left + +p.data.isRedex, right + +q.data.isRedex];
  const outlines = Math.min(left, GAP.mostRedexes) + Math.min(right, GAP.mostRedexes);
  return (a.parent === b.parent ? GAP.siblings : GAP.cousins) + outlines * GAP.redex;
}

/** How a tree is set into its room: where its root stands, and by how much it is spread out. */
export interface Setting extends Point {
  readonly across: number;
  readonly down: number;
}

const TIGHT: Setting = { x: 0, y: 0, across: 1, down: 1 };

export function layOutTree(root: Branch, setting: Setting = TIGHT): Tree {
  const placed = tree<Branch>()
    .nodeSize([setting.across, LEVEL * setting.down])
    .separation((a, b) => (widthOf(a.data) + widthOf(b.data)) / 2 + gapBetween(a, b))(
    hierarchy(root, ({ parts }) => parts),
  );
  const nodes = new Map<unknown, TreeNode>();
  const levels: TreeNode[][] = [];
  placed.eachBefore((it) => {
    const { data: branch, depth } = it;
    const parent = nodes.get(it.parent) ?? null;
    const box = { x: setting.x + it.x, y: setting.y + it.y, width: widthOf(branch), height: LABEL.height };
    const node = { ...box, branch, path: branch.node.path, depth, parent, children: [] };
    nodes.set(it, node);
    parent?.children.push(node);
    levels[depth] ??= [];
    levels[depth].push(node);
  });
  return { nodes: [...nodes.values()], levels, bounds: boundsOf(nodes.values(), 0) };
}

const holdsPath = ({ branch }: TreeNode, path: Path): boolean =>
  (branch.fold?.hides ?? [branch]).some(({ node }) => isWithin(path, node.path));

/** The node for the subterm at `path`, or the one whose label or fold holds it. */
export function nodeAt({ nodes }: Tree, path: Path): TreeNode {
  for (let node = nodes[0]; ; ) {
    const child = node.children.find((it) => holdsPath(it, path));
    if (child === undefined) return node;
    node = child;
  }
}

/** The nodes that show nothing but parts of the subterm at `path`. */
export const nodesWithin = ({ nodes }: Tree, path: Path): TreeNode[] =>
  nodes.filter(({ branch }) => (branch.fold?.hides ?? [branch]).every(({ node }) => isWithin(node.path, path)));

/** The nodes of a redex: its subtree, or a label with the first few of its children, as for the `(+) 2` of `2 + 3`. */
export const nodesOfRedex = (within: Tree, path: Path): TreeNode[] => [
  ...new Set([nodeAt(within, path), ...nodesWithin(within, path)]),
];

/** The nodes of a part, or the one that holds it where it has none of its own. */
export function nodesOfPart(within: Tree, path: Path): TreeNode[] {
  const own = nodesWithin(within, path);
  return own.length > 0 ? own : [nodeAt(within, path)];
}

/** Where each word of a label stands. */
export function wordBoxes({ branch, x, y, height }: TreeNode): (Box & { word: LabelWord })[] {
  let left = x - (textWidth(labelOf(branch)) + (branch.fold?.badges ?? 0) * (BADGE + 2)) / 2;
  return branch.words.map((word) => {
    const width = textWidth(word.text);
    left += width;
    return { word, x: left - width / 2, y, width, height };
  });
}

export const edge = (from: Point, to: Point): string =>
  `M${from.x.toFixed(1)} ${(from.y + LABEL.height / 2).toFixed(1)}L${to.x.toFixed(1)} ${(to.y - LABEL.height / 2).toFixed(1)}`;
