// Each redex of the board as it stands in the tree: the label that takes it, its region and its number.

import { isWithin } from '../../../core/syntax/index.ts';
import type { Box } from '../../shared/diagram/geometry.ts';
import type { Scene, Target } from '../../shared/scene.ts';
import { BADGE, nodeAt, nodesOfRedex, type Tree, type TreeNode } from './layout.ts';
import { regionAround } from './region.ts';

export interface TreeRedex {
  readonly target: Target;
  /** The node at its root, or the fold that hides it. */
  readonly host: TreeNode;
  /** Whether the label of the host takes it. Otherwise only its number does. */
  readonly ownsLabel: boolean;
  readonly isShown: boolean;
  readonly badge: Box;
  region(): string;
}

/** An outline stands off further for each that lies inside it, up to so many. */
const [PADDING, PER_NESTING, MOST_NESTED] = [3, 4, 2];

/** Numbers stand beside the label, away from the edge that comes from above. In a fold they stand inside it. */
function badgeOf(host: TreeNode, place: number): Box | null {
  const size = { width: BADGE, height: BADGE };
  const { fold } = host.branch;
  if (fold)
    return place < fold.badges
      ? { ...size, x: host.x + host.width / 2 - (fold.badges - place - 0.5) * (BADGE + 2) - 2, y: host.y }
      : null;
  const side = host.parent && host.parent.x < host.x - 1 ? 1 : -1;
  return { ...size, x: host.x + side * (host.width / 2 + 9 + place * (BADGE + 1)), y: host.y - 13 };
}

/** Outer ones first, so that inner ones are drawn over them. */
export function redexesIn(tree: Tree, { targets, showsAll }: Pick<Scene, 'targets' | 'showsAll'>): TreeRedex[] {
  const isShown = ({ isQuiet }: Target): boolean => showsAll || !isQuiet;
  const counts = new Map<TreeNode, number>();
  const hosted = targets.list
    .toSorted((a, b) => +isShown(b) - +isShown(a) || a.number - b.number)
    .flatMap((target) => {
      const host = nodeAt(tree, target.node.path);
      const place = counts.get(host) ?? 0;
      counts.set(host, place + 1);
      const badge = badgeOf(host, place);
      return badge
        ? { target, host, badge, ownsLabel: place === 0 && !host.branch.fold, isShown: isShown(target) }
        : [];
    })
    .sort((a, b) => a.target.node.id - b.target.node.id);
  const nesting = hosted.map(() => 0);
  for (let at = hosted.length - 1; at >= 0; at--)
    for (
      let inner = at + 1;
      inner < hosted.length && isWithin(hosted[inner].target.node.path, hosted[at].target.node.path);
      inner++
    )
      if (hosted[inner].isShown) nesting[at] = Math.max(nesting[at], nesting[inner] + 1);
  return hosted.map((it, at) => ({
    ...it,
    region: () =>
      regionAround(
        tree,
        nodesOfRedex(tree, it.target.node.path),
        PADDING + PER_NESTING * Math.min(nesting[at], MOST_NESTED),
      ),
  }));
}
