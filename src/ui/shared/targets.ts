// What can be clicked in a term, and what the click does. The text and the tree both use this.

import { looksLikeRedex, obstacleAt } from '../../core/explaining/obstacles.ts';
import { ruleLabel } from '../../core/explaining/rule-texts.ts';
import { type Shown, shownAt } from '../../core/printing/shown.ts';
import { rulesAt } from '../../core/reduction/rules.ts';
import { firstRedexes, type Redex, sameRedex } from '../../core/reduction/step.ts';
import { markRedex } from '../../state/exercise.ts';
import { giveVerdict } from '../../state/store/exercising.ts';
import { open, select, toggleMark } from '../../state/store/looking.ts';
import { contractRedex } from '../../state/store/stepping.ts';
import type { AppState } from '../../state/store/store.ts';
import type { Scene } from './scene.ts';

/** What a click on the term does. An exercise hides the redexes: `guess` asks for the next, `hint` shows only that. */
export type Tool = 'contract' | 'mark' | 'ask' | 'guess' | 'hint' | 'none';

export function toolOf({ exercise, verdict, asking, slide }: AppState): Tool {
  if (exercise === null) return asking ? 'ask' : slide.view === 'parallel' ? 'mark' : 'contract';
  if (exercise === 'rule' || verdict?.isRight) return 'hint';
  return exercise === 'redex' ? 'guess' : 'none';
}

export interface Target {
  readonly node: Shown;
  readonly redex: Redex | null;
  /** A `candidate` is not given away as a redex or as none. */
  readonly kind: 'next' | 'other' | 'candidate';
  /** From 1, in reading order. */
  readonly number: number;
}

export interface Targets {
  readonly tool: Tool;
  /** The node that is the strategy's redex or hides it, if that may be shown. */
  readonly nextNode: Shown | null;
  readonly list: readonly Target[];
  readonly byNode: ReadonlyMap<Shown, Target>;
  /** How many redexes each folded node hides, up to `MANY_HIDDEN`. */
  readonly hidden: ReadonlyMap<Shown, number>;
}

export const MANY_HIDDEN = 10;

const isFolded = ({ form }: Shown): boolean => form === 'name' || form === 'operator' || form === 'elided';

/** The `lrec r` inside `lrec r s l` is no separate question. */
const isCandidate = (node: Shown): boolean =>
  !isFolded(node) &&
  looksLikeRedex(node.term) &&
  !(node.place === 0 && node.parent?.form === 'apply' && obstacleAt(node.term).kind.startsWith('lrec'));

export function targetsOf(nodes: readonly Shown[], { next, whatIf }: Scene, tool: Tool): Targets {
  const holder = next && shownAt(nodes[0], next.path);
  const list: Target[] = [];
  const byNode = new Map<Shown, Target>();
  const hidden = new Map<Shown, number>();
  const add = (node: Shown, redex: Redex | null): void => {
    const kind = tool === 'guess' || redex === null ? 'candidate' : sameRedex(redex, next) ? 'next' : 'other';
    const target = { node, redex, kind, number: list.length + 1 } as const;
    list.push(target);
    if (!byNode.has(node)) byNode.set(node, target);
  };
  for (const node of tool === 'hint' || tool === 'none' ? [] : nodes) {
    const own = node.form === 'elided' ? [] : rulesAt(node.term, whatIf).map((rule) => ({ rule, path: node.path }));
    if (node === holder && own.length === 0 && next) own.push(next);
    for (const redex of own) add(node, redex);
    if (own.length === 0 && (tool === 'ask' || tool === 'guess') && isCandidate(node)) add(node, null);
    const inside = isFolded(node) && tool !== 'guess' ? firstRedexes(node.term, whatIf, MANY_HIDDEN + 1) : [];
    const count = inside.filter(({ path }) => path !== '' || node.form === 'elided').length;
    if (count > 0) hidden.set(node, Math.min(count, MANY_HIDDEN));
  }
  return { tool, nextNode: tool === 'guess' || tool === 'none' ? null : holder, list, byNode, hidden };
}

/** What a click on the text of `node` is about: the innermost target around it. */
export function targetAround(node: Shown, { byNode, tool }: Targets): Target | null {
  for (let at: Shown | null = node; at; at = at.parent) {
    const target = byNode.get(at);
    if (target) return target;
    // A question is about the very subterm, or about the application that it heads.
    if (tool === 'ask' && !(at.place === 0 && at.parent?.form === 'apply')) break;
  }
  return null;
}

/** The redex that pointing at a target previews. A candidate must not give itself away. */
export const previewOf = (target: Target | null): Redex | null =>
  target && target.kind !== 'candidate' ? target.redex : null;

/** Quoting each subterm in its label is too slow where there are more than this. */
const MAX_QUOTED = 12;

/** The label of a target, which is one of `count`. */
export function describe({ node, redex, kind, number }: Target, scene: Scene, count: number): string {
  const what = kind === 'candidate' || redex === null ? 'subterm' : `${ruleLabel(redex.rule)} redex`;
  return `${number}: ${kind === 'next' ? 'next ' : ''}${what}${count <= MAX_QUOTED ? ` ${scene.quoter.print(node.path, 30)}` : ''}`;
}

/** Shift marks and Alt asks, whatever the tool. */
export function activate(
  node: Shown,
  target: Target | null,
  scene: Scene,
  tool: Tool,
  keys: { shiftKey?: boolean; altKey?: boolean } = {},
): void {
  const { path } = target?.node ?? node;
  const redex = target?.redex;
  if (tool === 'hint' || tool === 'none') return;
  if (tool === 'guess') {
    if (scene.next) giveVerdict(markRedex({ ...scene, next: scene.next }, path, isFolded(target?.node ?? node)));
  } else if (keys.altKey) select(node.path);
  else if (node.form === 'elided' || (node.form === 'gap' && target?.node !== node)) open(node.path);
  else if (tool === 'ask' || !redex) select(path);
  else if (tool === 'mark' || keys.shiftKey) toggleMark(redex);
  else contractRedex(redex);
}
