// A forecast as it is drawn in the tree: plates under what travels, hatching, arrows and a few words.

import { afterMove, type Forecast, firstOf, type Move } from '../../../core/reduction/index.ts';
import { unlessTooLarge } from '../../../core/support/index.ts';
import { isSelfContained, type Path, subtermAt } from '../../../core/syntax/index.ts';
import { printBrief } from '../../../text/index.ts';
import { type Box, boundsOf } from '../../shared/diagram/geometry.ts';
import type { Scene } from '../../shared/scene.ts';
import { nodeAt, nodesOfPart, nodesWithin, type Tree, type TreeNode, wordBoxes } from './layout.ts';
import { regionAround } from './region.ts';
import type { Anchor, Route, Router } from './routes.ts';

export interface Annotations {
  /** Regions: what is passed, taken or thrown, and what is discarded. */
  readonly plates: readonly { readonly shape: string; readonly kind: 'value' | 'taken' | 'thrown' }[];
  readonly doomed: readonly string[];
  /** The variables that are about to be replaced, and the catch or try where a jump lands. */
  readonly slots: readonly Box[];
  readonly landing: Box | null;
  readonly arrows: readonly (Route & { readonly kind: 'passes' | 'jumps' })[];
  readonly notes: readonly (Box & { readonly text: string; readonly kind: 'passes' | 'jumps' | 'doomed' })[];
}

/** More arrows than this are a tangle. The variables are marked all the same. */
const MAX_ARROWS = 8;
/** The arrows into one pattern run side by side. With more variables than this, each value is named instead. */
const MAX_PATTERN_ARROWS = 2;
const QUICK_STEPS = 10_000;

/** The pieces of a set of nodes that hang together. */
function piecesOf(nodes: readonly TreeNode[]): TreeNode[][] {
  const pieces = new Map<TreeNode | null, TreeNode[]>();
  for (const node of nodes) {
    const piece = pieces.get(node.parent) ?? [];
    pieces.set(node, piece);
    piece.push(node);
  }
  return [...new Set(pieces.values())];
}

/** A note about a value stands under it, where no other value is as near. */
const underneath = (value: readonly TreeNode[]): Anchor => ({ ...boundsOf(value, 0), isAbove: true });

function resultText({ stage, whatIf, definitions }: Scene, move: Move): string | null {
  if (move.steps > QUICK_STEPS) return null;
  const result = unlessTooLarge(() =>
    afterMove(subtermAt(stage.term, move.path), { ...firstOf(move), path: '' }, whatIf),
  );
  return result && isSelfContained(result) ? `= ${printBrief(result, { definitions, abridges: true }, 20)}` : null;
}

export function annotate(tree: Tree, router: Router, scene: Scene, move: Move, forecast: Forecast): Annotations {
  const { passings, discarded, chosen, jump } = forecast;
  const root = nodeAt(tree, move.path);
  const plates: Annotations['plates'][number][] = [];
  const slots: Box[] = [];
  const arrows: Annotations['arrows'][number][] = [];
  const wanted: [text: string, kind: Annotations['notes'][number]['kind'], anchors: readonly Anchor[]][] = [];
  const onRoute = ({ points }: Route): Box[] =>
    [10, 8, 12, 6, 14, 4, 16].map((at) => ({ ...points[at], width: 0, height: 0 }));

  // A redex inside a name or a fold has no parts to point at.
  const isInSight = root.children.length > 0 && !root.branch.fold;
  /** Two values of one node that go to one place share an arrow. */
  const journeys: { source: TreeNode; place: Box; names: string[] }[] = [];
  for (const [nth, { name, from, to }] of (isInSight ? passings : []).entries()) {
    const value = nodesOfPart(tree, from);
    const places = [...new Set(to.map((path) => nodeAt(tree, path)))].filter((place) => !value.includes(place));
    if (places.length > 0) plates.push({ shape: regionAround(tree, value, 0.5), kind: 'value' });
    // A pattern says where its variables get their values, so one short arrow does for all their uses.
    const slot =
      chosen === null
        ? undefined
        : wordBoxes(nodeAt(tree, `${chosen}0`)).find(
            ({ word }) => word.node.form === 'slot' && (word.node.renamedFrom ?? word.text) === name,
          );
    const isTagged = move.rule === 'cons' || (slot && passings.length > MAX_PATTERN_ARROWS);
    if (isTagged && places.length > 0) wanted.push([slot ? `as ${name}` : name, 'passes', [underneath(value)]]);
    else if (slot && places.length > 0) journeys.push({ source: value[0], place: slot, names: [] });
    for (const place of places) {
      const isVariable = place.branch.node.form === 'variable' && to.includes(place.path) && move.rule !== 'cons';
      if (isVariable) slots.push(place);
      if (slot) continue;
      if (move.rule === 'cons') {
        const parameter = wordBoxes(place).filter(({ word }) => word.role === 'variable')[nth];
        journeys.push({
          source: value[0],
          place: (place.branch.node.form === 'lambda' && parameter) || place,
          names: [],
        });
        continue;
      }
      // Where the variable itself cannot be seen, the arrow says which it is.
      const names = isVariable || name === '' ? [] : [name];
      const shared = journeys.find((it) => it.source === value[0] && it.place === place);
      if (shared) shared.names.push(...names);
      else journeys.push({ source: value[0], place, names });
    }
  }
  for (const { source, place, names } of journeys.slice(0, MAX_ARROWS)) {
    const route = router.arrow(source, place);
    arrows.push({ ...route, kind: 'passes' });
    if (names.length > 0) wanted.push([`as ${names.join(', ')}`, 'passes', onRoute(route)]);
  }

  const taken = chosen === null || !isInSight ? [] : nodesWithin(tree, chosen);
  if (taken.length > 0) {
    plates.unshift({ shape: regionAround(tree, taken, 1), kind: 'taken' });
    wanted.push([move.rule === 'nil' ? 'the result' : 'taken', 'passes', taken.slice(0, 1)]);
  }

  const doomed = (isInSight ? discarded : []).flatMap(({ path, except }) => {
    const nodes = (except === null ? nodesWithin : nodesOfPart)(tree, path);
    const kept = except === null ? [] : nodesWithin(tree, except);
    const lost = (path === move.path ? [...new Set([root, ...nodes])] : nodes).filter(
      (node) => !kept.includes(node) && (path === move.path || node !== root),
    );
    const isHandler = /^(catch|try)/.test(move.rule) && path === move.path;
    if (lost.length > 0 && chosen === null)
      wanted.push([
        except === null ? 'dropped' : isHandler ? (jump ? 'passed' : 'no longer needed') : 'discarded',
        'doomed',
        lost.slice(0, 6),
      ]);
    return piecesOf(lost).map((piece) => regionAround(tree, piece, 2.5));
  });

  const [jumper, landing] = [jump?.from, jump?.lands].map((path) =>
    typeof path === 'string' && isInSight ? nodeAt(tree, path) : null,
  );
  if (jumper && chosen === null)
    plates.push({ shape: regionAround(tree, nodesOfPart(tree, jump?.from as Path), 0.5), kind: 'thrown' });
  if (jumper && landing && jumper !== landing) {
    const route = router.arrow(jumper, landing);
    arrows.push({ ...route, kind: 'jumps' });
    wanted.unshift(['lands here', 'jumps', [landing, ...onRoute(route)]]);
  }

  const result = forecast.isWorkedOut && resultText(scene, move);
  if (result) wanted.push([result, 'passes', [root]]);

  const notes = wanted.flatMap(([text, kind, anchors]) => {
    const place = router.note(text, anchors);
    return place ? { ...place, text, kind } : [];
  });
  return { plates, doomed, slots, landing, arrows, notes };
}
