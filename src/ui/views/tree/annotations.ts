// A forecast as it is drawn in the tree: plates under what travels, hatching, arrows and a few words.

import { afterMove, type Forecast, type Move, withoutQuiet } from '../../../core/reduction/index.ts';
import { unlessTooLarge } from '../../../core/support/index.ts';
import { isSelfContained, type Path, subtermAt, type Term } from '../../../core/syntax/index.ts';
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

/** The way of a value to one of its places. */
interface Journey {
  readonly source: TreeNode;
  readonly place: Box;
  readonly note: string;
}

/** Two values of one node that go to one place share an arrow. */
function merged(journeys: readonly Journey[]): Journey[] {
  return journeys.flatMap((journey) => {
    const alike = journeys.filter(({ source, place }) => source === journey.source && place === journey.place);
    const note = alike
      .flatMap((it) => it.note || [])
      .join(', ')
      .replaceAll(', as ', ', ');
    return alike[0] === journey ? { ...journey, note } : [];
  });
}

const parameterOf = (node: TreeNode, nth: number) =>
  node.branch.node.form === 'lambda' ? wordBoxes(node).filter(({ word }) => word.role === 'variable')[nth] : undefined;

const slotOf = (pattern: TreeNode, name: string): Box | undefined =>
  wordBoxes(pattern).find(({ word }) => word.node.form === 'slot' && (word.node.renamedFrom ?? word.text) === name);

/** Empty for a term that means nothing out of its place. */
const briefly = (term: Term, { definitions }: Scene): string =>
  isSelfContained(term) ? printBrief(term, { definitions, abridges: true }, 20) : '';

function resultText(scene: Scene, move: Move): string | null {
  const { stage, whatIf } = scene;
  if (move.steps > QUICK_STEPS) return null;
  const result = unlessTooLarge(() =>
    afterMove(subtermAt(stage.term, move.path), { ...withoutQuiet(move), path: '' }, whatIf),
  );
  const text = result && briefly(result, scene);
  return text ? `= ${text}` : null;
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
  const journeys = (isInSight ? passings : []).flatMap(({ name, from, to }, nth): Journey | Journey[] => {
    const value = nodesOfPart(tree, from);
    const places = [...new Set(to.map((path) => nodeAt(tree, path)))].filter((place) => !value.includes(place));
    if (places.length === 0) return [];
    plates.push({ shape: regionAround(tree, value, 0.5), kind: 'value' });
    const [source] = value;
    if (move.rule === 'cons') {
      // A numeral or a name is one node for both head and tail, so each arrow has to say what it carries.
      const hasNodes = nodesWithin(tree, from).length > 0;
      if (hasNodes) wanted.push([name, 'passes', [underneath(value)]]);
      const note = hasNodes ? '' : `${name} ${briefly(subtermAt(scene.stage.term, from), scene)}`.trim();
      return places.flatMap((place, at) => {
        const parameter = parameterOf(place, nth);
        return parameter?.word.text === '_' ? [] : { source, place: parameter ?? place, note: at === 0 ? note : '' };
      });
    }
    const isVariable = ({ branch, path }: TreeNode): boolean => branch.node.form === 'variable' && to.includes(path);
    slots.push(...places.filter(isVariable));
    // A pattern says where its variables get their values, so one short arrow does for all their uses.
    const slot = chosen === null ? undefined : slotOf(nodeAt(tree, `${chosen}0`), name);
    if (slot && passings.length <= MAX_PATTERN_ARROWS) return { source, place: slot, note: '' };
    if (slot) wanted.push([`as ${name}`, 'passes', [underneath(value)]]);
    // Where the variable itself cannot be seen, the arrow says which it is.
    return slot ? [] : places.map((place) => ({ source, place, note: isVariable(place) || !name ? '' : `as ${name}` }));
  });
  for (const { source, place, note } of merged(journeys).slice(0, MAX_ARROWS)) {
    const route = router.arrow(source, place);
    arrows.push({ ...route, kind: 'passes' });
    if (note) wanted.push([note, 'passes', onRoute(route)]);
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
