// The tree of the current term, set into its room. Its scale is chosen once for the reduction, by looking ahead.

import { useMemo } from 'react';
import type { Forecast } from '../../../core/reduction/index.ts';
import type { Path } from '../../../core/syntax/index.ts';
import { show } from '../../../text/index.ts';
import type { Box } from '../../shared/diagram/geometry.ts';
import { termsAhead } from '../../shared/look-ahead.ts';
import { type Scene, useScene } from '../../shared/scene.ts';
import { PHONE, type TypeSizes, useTypeSizes } from '../../shared/type-sizes.ts';
import type { Size } from '../../shared/use-size.ts';
import { branchesOf } from './branches.ts';
import { type Folding, foldTree, type Interests } from './folding.ts';
import { LABEL, layOutTree, type Tree } from './layout.ts';

/** Around the nodes: room for outlines, numbers and arrows. */
export const MARGIN = { x: 20, top: 16, bottom: 24 };
/** A tree that leaves room is spread out: sideways by one of a few amounts, so that most steps keep theirs. */
const SPREAD = { across: [2, 1.6, 1.25], down: 1.5 };
/** In a narrow room the tree starts below these, in pixels. A wide one has a corner for them. */
const ZOOM_BUTTONS = 36;
/** So many nodes of the terms ahead are laid out. */
const NODES_AHEAD = 2500;
/** A term that was not foreseen shrinks the labels by a good step, so that the next one need not. */
const SHRINK = 0.85;

/** The size of a label in pixels. */
function labelRange({ mode, leads }: Scene, { text }: TypeSizes): [least: number, most: number] {
  if (innerWidth < PHONE) return [12, 20];
  if (mode === 'present') return [Math.max(12, text * 0.8), text * 1.5];
  return [Math.max(12, text * 0.85), text * (leads ? 1.9 : 1.4)];
}

/** How far a tree reaches from the middle of its root. */
interface Reach {
  readonly left: number;
  readonly right: number;
  readonly width: number;
  readonly height: number;
}

const reachOf = ({ bounds: { x, width, height } }: Tree): Reach => ({
  left: width / 2 - x,
  right: width / 2 + x,
  width,
  height,
});

const widest = (all: readonly Reach[]): Reach => {
  const most = (side: keyof Reach): number => Math.max(...all.map((reach) => reach[side]));
  return { left: most('left'), right: most('right'), width: most('width'), height: most('height') };
};

function reachAhead({ stage: { timeline, run }, definitions, whatIf }: Scene): Reach {
  const all: Reach[] = [];
  let left = NODES_AHEAD;
  for (const { term, guess } of termsAhead(timeline, run)) {
    if (left <= 0) break;
    left -= guess;
    all.push(reachOf(layOutTree(branchesOf(show(term, { definitions, budget: 300, abridges: true })[0], whatIf))));
  }
  return widest(all);
}

const scaleFor = ({ width, height }: Reach, size: Size): number =>
  Math.min(size.width / (width + 2 * MARGIN.x), size.height / (height + MARGIN.top + MARGIN.bottom));

function foldingOf(scene: Scene, forecast: Forecast | null): Folding {
  const { targets, showsAll, slide } = scene;
  const numbered = targets.list
    .filter(({ isQuiet }) => showsAll || !isQuiet)
    .slice(0, 50)
    .map(({ node }) => node.path);
  const involved = [
    forecast?.chosen,
    forecast?.jump?.from,
    forecast?.jump?.lands,
    ...(forecast?.passings ?? []).flatMap(({ from, to }) => [from, ...to]),
  ];
  const at = (distance: number, paths: readonly (Path | null | undefined)[]): Interests =>
    paths.flatMap((path) => (typeof path === 'string' ? [[path, distance] as const] : []));
  return {
    interests: [
      ...at(-6, slide.folds.unfolded),
      ...at(-2, [targets.nextNode?.path]),
      ...at(-1, involved),
      ...at(2, numbered),
    ],
    byUser: slide.folds.folded,
    numbered,
  };
}

export interface SetTree {
  readonly tree: Tree;
  readonly scale: number;
  /** The room in the picture's units. Its middle is at 0, 0. */
  readonly frame: Box;
  /** The scale at which nothing is folded for lack of room. */
  wholeScale(): number;
}

export function useTree(whole: Size, forecast: Forecast | null): SetTree {
  const scene = useScene();
  const size = useMemo(() => ({ ...whole, height: whole.height - (whole.width < PHONE ? ZOOM_BUTTONS : 0) }), [whole]);
  const { stage, definitions, nodes, whatIf, slide } = scene;
  const [least, most] = labelRange(scene, useTypeSizes(scene.mode)).map((pixels) => pixels / LABEL.size);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each stage has a new run, and only another strategy matters
  const ahead = useMemo(() => reachAhead(scene), [stage.timeline, stage.run.strategy, definitions]);
  const chosen = useMemo(
    () => ({ reach: ahead, scale: Math.max(least, Math.min(most, scaleFor(ahead, size))) }),
    [ahead, size, least, most],
  );
  const branches = useMemo(() => branchesOf(nodes[0], whatIf), [nodes, whatIf]);
  // Zooming out makes room for what was folded.
  const zoom = Math.min(1, slide.zoom?.factor ?? 1);

  // biome-ignore lint/correctness/useExhaustiveDependencies: the folding reads only these parts of the scene
  return useMemo(() => {
    const folded = foldTree(
      branches,
      foldingOf(scene, forecast),
      (it) =>
        scaleFor(reachOf(layOutTree(it)), size) >= (zoom < 1 ? Math.min(least, 0.999 * zoom * chosen.scale) : least),
    );
    const own = reachOf(layOutTree(folded));
    if (zoom === 1 && scaleFor(own, size) < chosen.scale) chosen.scale = Math.max(least, scaleFor(own, size) * SHRINK);
    const { scale } = chosen;
    const frame = { x: 0, y: 0, width: size.width / scale, height: size.height / scale };
    const [width, height] = [frame.width - 2 * MARGIN.x, frame.height - MARGIN.top - MARGIN.bottom];
    chosen.reach = widest([chosen.reach, own]);
    const { reach } = chosen;
    const across = SPREAD.across.find((it) => own.width * it <= width) ?? 1;
    const down = Math.max(1, Math.min(SPREAD.down, (height - LABEL.height) / Math.max(1, reach.height - LABEL.height)));
    // The root keeps its place, unless that would push a side out of the room.
    const usual = (reach.left + reach.right) * across <= width ? ((reach.left - reach.right) * across) / 2 : 0;
    const [leftmost, rightmost] = [own.left * across - width / 2, width / 2 - own.right * across];
    const x = leftmost > rightmost ? (leftmost + rightmost) / 2 : Math.max(leftmost, Math.min(rightmost, usual));
    const y = (LABEL.height - Math.max(frame.height, own.height)) / 2 + MARGIN.top;
    const skipped = (whole.height - size.height) / scale;
    return {
      tree: layOutTree(folded, { x, y: y + skipped / 2, across, down }),
      scale,
      wholeScale: () => scaleFor(reachOf(layOutTree(foldTree(branches, foldingOf(scene, forecast), () => true))), size),
      frame: { ...frame, height: frame.height + skipped },
    };
  }, [branches, scene.targets, scene.showsAll, slide.folds, forecast, chosen, size, least, zoom]);
}
