// Folding a tree until it fits its room. What lies farthest from the redex goes first.

import { isWithin, type Path } from '../../../core/syntax/index.ts';
import { type Branch, labelOf } from './branches.ts';

/** What the reader needs to see, and how far from there it counts as lying: the redex at 0, and lesser things further. */
export type Interests = readonly (readonly [path: Path, distance: number])[];

export interface Folding {
  readonly interests: Interests;
  readonly byUser: readonly Path[];
  /** The redexes that must keep their numbers in sight, even from inside a fold. */
  readonly numbered: readonly Path[];
}

/** More nodes than this cannot be taken in, and would slow a step down. */
const MAX_NODES = 250;
const MAX_BADGES = 9;
const STEP = { up: 1, down: 1.2, aside: 0.2 };
/** A leaf with so few characters is no wider than its fold. */
const SHORT = 3;

/** From the root down to the node that shows `path`. */
function wayTo(root: Branch, path: Path): Branch[] {
  const way: Branch[] = [];
  for (let at: Branch | undefined = root; at; at = at.parts.find(({ node }) => isWithin(path, node.path))) way.push(at);
  return way;
}

/** All nodes, the nearest to something of interest first. */
function byDistance(root: Branch, interests: Interests, partsOf: (branch: Branch) => readonly Branch[]): Branch[] {
  const distances = new Map<Branch, number>();
  const lower = (branch: Branch, to: number): void =>
    void distances.set(branch, Math.min(to, distances.get(branch) ?? to));
  for (const [path, distance] of [...interests, ['', 0] as const])
    for (const [up, branch] of wayTo(root, path).reverse().entries()) lower(branch, distance + up * STEP.up);
  const all = [root];
  for (const branch of all) {
    const parts = partsOf(branch);
    const known = parts.map((part) => distances.get(part) ?? Number.POSITIVE_INFINITY);
    const nearest = known.reduce((best, distance, at) => (distance < known[best] ? at : best), 0);
    for (const [at, part] of parts.entries()) {
      lower(part, (distances.get(branch) as number) + STEP.down + Math.abs(at - nearest) * STEP.aside);
      all.push(part);
    }
  }
  return all.sort((a, b) => (distances.get(a) as number) - (distances.get(b) as number));
}

/** The largest part of a tree that `fits`, with a fold for each piece that is left out. */
export function foldTree(
  root: Branch,
  { interests, byUser, numbered }: Folding,
  fits: (folded: Branch) => boolean,
): Branch {
  const isFolded = ({ node, parts }: Branch): boolean => parts.length > 0 && byUser.includes(node.path);
  const partsOf = (branch: Branch): readonly Branch[] => (isFolded(branch) ? [] : branch.parts);
  const order = byDistance(root, interests, partsOf);
  const parents = new Map(order.flatMap((branch) => partsOf(branch).map((part) => [part, branch] as const)));

  const fold = (by: 'user' | 'room', hides: readonly Branch[], sign: string, below: Branch | null = null): Branch => {
    const [first] = hides;
    const isHidden = (path: Path): boolean =>
      hides.some(({ node }) => isWithin(path, node.path)) && !(below && isWithin(path, below.node.path));
    const words = [...(by === 'user' ? first.words : []), { text: sign, role: 'omitted' as const, node: first.node }];
    return {
      ...first,
      words,
      parts: [],
      isRedex: false,
      fold: { by, hides, badges: Math.min(MAX_BADGES, numbered.filter(isHidden).length) },
    };
  };

  function keeping(count: number): Branch {
    const kept = new Set([root, ...order.slice(0, count)]);
    const onWay = new Set<Branch>();
    for (const branch of kept)
      for (let at: Branch | undefined = branch; at && !onWay.has(at); at = parents.get(at)) onWay.add(at);
    /** Down through the nodes that only lead to one that is kept. */
    const endOfChain = (start: Branch): Branch => {
      let at = start;
      for (let next = [at]; next.length === 1; next = kept.has(at) ? [] : at.parts.filter((part) => onWay.has(part)))
        [at] = next;
      return at;
    };
    // Its depth is at most twice the number of nodes that are kept.
    const copy = (branch: Branch): Branch => {
      if (isFolded(branch)) return fold('user', [branch], ' …');
      const parts: Branch[] = [];
      let run: Branch[] = [];
      const endRun = (): void => {
        if (run.length === 1 && run[0].parts.length === 0 && labelOf(run[0]).length <= SHORT) parts.push(run[0]);
        else if (run.length > 0) parts.push(fold('room', run, '…'));
        run = [];
      };
      for (const part of branch.parts) {
        if (!onWay.has(part)) {
          run.push(part);
          continue;
        }
        endRun();
        const end = endOfChain(part);
        parts.push(
          end === part || parents.get(end) === part
            ? copy(part)
            : { ...fold('room', [part], '⋮', end), parts: [copy(end)] },
        );
      }
      endRun();
      return { ...branch, parts };
    };
    return copy(root);
  }

  let [enough, tooMany] = [1, Math.min(order.length, MAX_NODES)];
  const most = keeping(tooMany);
  if (fits(most)) return most;
  while (tooMany - enough > 1) {
    const middle = (enough + tooMany) >> 1;
    if (fits(keeping(middle))) enough = middle;
    else tooMany = middle;
  }
  return keeping(enough);
}
