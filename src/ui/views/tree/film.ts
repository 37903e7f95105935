// A move as a film: where each label starts and ends, and what happens to it on the way.

import { isDiscardedBy } from '../../../core/reduction/index.ts';
import { isWithin, type Path } from '../../../core/syntax/index.ts';
import { between, type Point } from '../../shared/diagram/geometry.ts';
import type { Transition } from '../../shared/use-motion.ts';
import { labelOf } from './branches.ts';
import { nodeAt, type Tree, type TreeNode } from './layout.ts';

/**
 * A label `stays` in the term or `travels` as part of a value or a jump. It `appears` out of a name or the rule, `waits` as a
 * variable for its value, `fades` as the rule uses it up, `changes` into another label, `merges` into a result, or `falls` away.
 */
export type Cue = 'stays' | 'travels' | 'appears' | 'waits' | 'fades' | 'changes' | 'merges' | 'falls';

export interface Actor {
  readonly node: TreeNode;
  readonly cue: Cue;
  readonly from: Point;
  readonly to: Point;
  /** Whether it is the top of what travels, and so leaves a trail. */
  readonly leads: boolean;
}

/** An edge that is there throughout, or only before or after. */
export interface Link {
  readonly upper: Actor;
  readonly lower: Actor;
  readonly life: 'stays' | 'goes' | 'comes';
}

export interface Film {
  readonly actors: readonly Actor[];
  readonly links: readonly Link[];
  readonly isBack: boolean;
}

/** What is discarded falls down, and aside from what is kept. */
const FALL = { x: 45, y: 70 };

/** The places in the term that a label stands for: `λx y` has two, and so has `lrec` with its arguments. */
const placesOf = ({ path, branch }: TreeNode): Path[] => [
  ...new Set([path, ...branch.words.map(({ node }) => node.path)]),
];

export function filmOf(earlier: Tree, later: Tree, { move, fates, forecast, isBack }: Transition): Film {
  const root = nodeAt(earlier, move.path);
  const carried = [...forecast.passings.map(({ from }) => from), ...(forecast.jump ? [forecast.jump.from] : [])];
  const [arriving, sources] = [new Map<TreeNode, Actor>(), new Map<TreeNode, TreeNode>()];
  const leaving: Actor[] = [];
  for (const node of later.nodes) {
    const paths = placesOf(node).flatMap((path) => fates.before(path) ?? []);
    const origin = paths.length > 0 ? nodeAt(earlier, paths[0]) : root;
    const isSame =
      paths.length > 0 && (placesOf(origin).includes(paths[0]) || labelOf(origin.branch) === labelOf(node.branch));
    const isCarried = paths.length > 0 && carried.some((from) => isWithin(paths[0], from));
    const readsAlike = isSame && labelOf(origin.branch) === labelOf(node.branch);
    const cue = isCarried ? 'travels' : readsAlike ? 'stays' : 'appears';
    if (isSame && cue === 'appears')
      leaving.push({ node: origin, cue: 'changes', from: origin, to: node, leads: false });
    if (isSame) sources.set(node, origin);
    const leads = cue === 'travels' && (!node.parent || arriving.get(node.parent)?.cue !== 'travels');
    arriving.set(node, { node, cue, from: origin, to: node, leads });
  }

  const departing = new Map<TreeNode, Actor>();
  for (const [node, source] of sources) if (!departing.has(source)) departing.set(source, arriving.get(node) as Actor);
  const aside = forecast.jump ? Math.sign(root.x - nodeAt(earlier, forecast.jump.from).x) : 0;
  const uses = new Set(move.rule === 'cons' ? [] : forecast.passings.flatMap(({ to }) => to));
  /** A variable waits where its value will land, which is beside what stands beside it now. */
  const landingOf = ({ path }: TreeNode): Point => {
    const [parent] = fates.after(path.slice(0, -1));
    return nodeAt(later, parent === undefined ? move.path : parent + path.slice(-1));
  };
  for (const node of earlier.nodes.filter((it) => !departing.has(it))) {
    const [place] = fates.after(node.path);
    const exit = (cue: Cue, to: Point): Actor => ({ node, cue, from: node, to, leads: false });
    const actor = uses.has(node.path)
      ? exit('waits', landingOf(node))
      : place !== undefined || forecast.isWorkedOut
        ? exit('merges', nodeAt(later, place ?? move.path))
        : isDiscardedBy(forecast, node.path) ||
            (node === root && forecast.discarded.some(({ path }) => path === move.path))
          ? exit('falls', { x: node.x + aside * FALL.x, y: node.y + FALL.y })
          : exit('fades', node);
    departing.set(node, actor);
    leaving.push(actor);
  }

  const links: Link[] = [];
  const lasting = new Set<TreeNode>();
  for (const [node, lower] of arriving) {
    if (!node.parent) continue;
    const source = sources.get(node);
    const stays = source?.parent != null && source.parent === sources.get(node.parent);
    if (stays) lasting.add(source);
    links.push({ upper: arriving.get(node.parent) as Actor, lower, life: stays ? 'stays' : 'comes' });
  }
  for (const [node, lower] of departing)
    if (node.parent && !lasting.has(node))
      links.push({ upper: departing.get(node.parent) as Actor, lower, life: 'goes' });
  const inFront = ({ cue }: Actor): number => +(cue === 'travels');
  return { actors: [...leaving, ...arriving.values()].sort((a, b) => inFront(a) - inFront(b)), links, isBack };
}

/** From 0 to 1, smoothly, while the film goes from `start` to `end`. */
function during(time: number, start: number, end: number): number {
  const share = Math.max(0, Math.min(1, (time - start) / (end - start)));
  return share * share * (3 - 2 * share);
}

/** When each part moves, and how strongly it shows. What stays makes room first, so that the values are seen to land. */
const TIMING: Readonly<Record<Cue, { moves: [number, number]; shows(time: number): number }>> = {
  stays: { moves: [0.03, 0.62], shows: () => 1 },
  travels: { moves: [0.2, 0.95], shows: () => 1 },
  appears: { moves: [0.03, 0.62], shows: (time) => during(time, 0.15, 0.55) },
  waits: { moves: [0.03, 0.62], shows: (time) => 1 - during(time, 0.65, 0.85) },
  fades: { moves: [0, 1], shows: (time) => 1 - during(time, 0.05, 0.45) },
  changes: { moves: [0.03, 0.62], shows: (time) => 1 - during(time, 0.15, 0.55) },
  merges: { moves: [0.05, 0.8], shows: (time) => 1 - during(time, 0.4, 0.75) },
  falls: { moves: [0.05, 1.15], shows: (time) => 1 - during(time, 0.45, 0.95) },
};

export const placeAt = ({ cue, from, to }: Actor, time: number): Point =>
  between(from, to, during(time, ...TIMING[cue].moves));

export const opacityAt = ({ cue }: Actor, time: number): number => TIMING[cue].shows(time);

export function linkOpacityAt({ upper, lower, life }: Link, time: number): number {
  if (life === 'stays') return 1;
  if (life === 'comes') return lower.cue === 'appears' ? opacityAt(lower, time) : during(time, 0.7, 0.95);
  const holdsTogether = upper.cue === lower.cue || lower.cue === 'waits';
  return holdsTogether && lower.cue !== 'stays'
    ? Math.min(opacityAt(upper, time), opacityAt(lower, time))
    : 1 - during(time, 0.05, 0.4);
}
