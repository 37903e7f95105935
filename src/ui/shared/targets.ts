// What can be clicked in a term, and what the click does. The text and the tree both use this.

import {
  awaitedArgument,
  clausesAt,
  firstRedexes,
  hasRedex,
  isOneStep,
  isReadyCall,
  isWaiting,
  type Redex,
  takesMoves,
} from '../../core/reduction/index.ts';
import { childAt, isDelayed, isJump, isJumpRule, isWithin, type Path, type Term } from '../../core/syntax/index.ts';
import { giveVerdict } from '../../state/store/exercising.ts';
import { open, select, toggleMark } from '../../state/store/looking.ts';
import { contractRedex, forward, step, takeMoveAt } from '../../state/store/stepping.ts';
import { type AppState, getState, slideOf } from '../../state/store/store.ts';
import {
  looksLikeRedex,
  markRedex,
  moveText,
  obstacleAt,
  pickText,
  QUESTIONS,
  ruleLabel,
} from '../../teaching/index.ts';
import { isLeftOut, isLet, type Shown, shownAt } from '../../text/index.ts';
import type { Scene, Target, Targets, Tool } from './scene.ts';

export function toolOf(state: AppState): Tool {
  const { exercise, verdict, asking } = state;
  if (exercise === null) return asking ? 'ask' : slideOf(state).view === 'parallel' ? 'mark' : 'contract';
  const { goesByLine, redexes } = QUESTIONS[exercise];
  if (redexes === 'next' || (goesByLine && verdict?.isRight)) return 'hint';
  return redexes === 'asked' ? 'guess' : 'none';
}

export const MANY_HIDDEN = 10;

export const isName = ({ form, term }: Shown): boolean =>
  (form === 'name' || form === 'operator') && Boolean(term.origin?.definition);
const isFolded = (node: Shown): boolean => node.form === 'name' || node.form === 'operator' || isLeftOut(node);

/** Whether the way from its parent enters the body of a λ or of an arm, where call by value does not go. */
function isBehindBinder({ parent, path }: Shown): boolean {
  // A gap leads to the next redex, and of the forms of an application only a `let` hides a λ.
  if (parent === null || parent.form === 'gap' || (parent.term.kind === 'apply' && !isLet(parent))) return false;
  let { term } = parent;
  for (let depth = parent.path.length; depth < path.length; term = childAt(term, path[depth++]) as Term)
    if (isDelayed(term, path[depth])) return true;
  return false;
}

/** The subterm that the next line rewrites, if there is just one. */
export const nextPathOf = ({ next, leap }: Pick<Scene, 'next' | 'leap'>): Path | null =>
  leap && 'within' in leap ? leap.within : (next?.path ?? null);

/** Whether it is the `f a` of `f a b`, where f takes both. The blackboard does not see that as a call. */
const isPartOfCall = ({ place, parent, term }: Shown): boolean =>
  place === 0 && (parent?.form === 'apply' || parent?.form === 'infix') && isWaiting(term);

/** The `lrec r` inside `lrec r s l` is no separate question. */
const isCandidate = (node: Shown, waits: boolean): boolean =>
  !isFolded(node) &&
  (looksLikeRedex(node.term) || (waits && (isCall(node) || isJump(node.term)))) &&
  !(node.place === 0 && node.parent?.form === 'apply' && obstacleAt(node.term).kind.startsWith('lrec'));

const isCall = (node: Shown): boolean =>
  node.term.kind === 'apply' && !isPartOfCall(node) && (isWaiting(node.term.fn) || awaitedArgument(node.term) !== null);

type Setting = Pick<Scene, 'next' | 'leap' | 'whatIf' | 'strategy'>;

export function targetsOf(nodes: readonly Shown[], { next, leap, whatIf, strategy }: Setting, tool: Tool): Targets {
  const nextPath = nextPathOf({ next, leap });
  const holder = nextPath === null ? null : shownAt(nodes[0], nextPath);
  const waits = takesMoves(strategy) && tool !== 'mark';
  const list: (Omit<Target, 'number'> & { number: number })[] = [];
  const byNode = new Map<Shown, Target>();
  const hidden = new Map<Shown, number>();
  // By node: whether it lies under a λ or in an arm that the strategy has not entered.
  const isShielded: boolean[] = [];
  const add = (node: Shown, redex: Redex | null, isNext: boolean): void => {
    const kind = tool === 'guess' || redex === null ? 'candidate' : isNext ? 'next' : 'other';
    const isJumped =
      next?.kind === 'jump' && isWithin(node.path, next.path) && isWithin(next.path + next.subject, node.path);
    const isPartOfMove = tool !== 'guess' && !isNext && waits && (isJumped || isPartOfCall(node));
    const isQuiet = isPartOfMove || (tool === 'contract' && !isNext && isShielded[node.id]);
    const target = { node, redex, kind, isQuiet, isPartOfMove, number: 0 } as const;
    list.push(target);
    if (!byNode.has(node)) byNode.set(node, target);
  };
  for (const node of tool === 'hint' || tool === 'none' ? [] : nodes) {
    const { parent } = node;
    isShielded[node.id] =
      parent !== null && (isShielded[parent.id] || (isBehindBinder(node) && !isWithin(nextPath ?? '', node.path)));
    const rules =
      node.form === 'elided' || (tool === 'guess' && waits && isPartOfCall(node)) ? [] : clausesAt(node.term, whatIf);
    // Only single steps can be marked.
    const isNext = node === holder && next !== null && (next.kind === 'step' || tool !== 'mark');
    if (isNext) add(node, next, true);
    const isTaken = (rule: string): boolean =>
      isNext && node.path === next.path && (rule === next.rule || next.kind !== 'step');
    for (const { rule } of rules) if (!isTaken(rule)) add(node, { rule, path: node.path }, false);
    if (waits && !byNode.has(node) && node.form !== 'elided' && isReadyCall(node.term) && !isPartOfCall(node))
      add(node, { rule: 'beta', path: node.path }, false);
    if (!byNode.has(node) && (tool === 'ask' || tool === 'guess') && isCandidate(node, waits)) add(node, null, false);
    if (!isFolded(node) || tool === 'guess' || !hasRedex(node.term, whatIf)) continue;
    const inside = firstRedexes(node.term, whatIf, MANY_HIDDEN + 1);
    const count = inside.filter(({ path }) => path !== '' || node.form === 'elided').length;
    if (count > 0) hidden.set(node, Math.min(count, MANY_HIDDEN));
  }
  // A redex keeps its number while the user asks why.
  const rank = ({ kind, node, isPartOfMove }: Target): number =>
    tool !== 'contract' && tool !== 'ask'
      ? 0
      : kind === 'next'
        ? -1
        : kind === 'candidate'
          ? 2
          : +(isPartOfMove || isShielded[node.id]);
  for (const [at, target] of list.toSorted((a, b) => rank(a) - rank(b)).entries()) target.number = at + 1;
  return { nextNode: tool === 'guess' || tool === 'none' ? null : holder, list, byNode, hidden };
}

const isHead = ({ form, place, parent }: Shown): boolean =>
  form === 'operator' || form === 'section' || (place === 0 && parent?.form === 'apply');

/** What a click on the text of `node` is about: the innermost target around it. */
export function targetAround(node: Shown, { byNode }: Targets, tool: Tool): Target | null {
  let firstStep: Target | null = null;
  for (let at: Shown | null = node; at; at = at.parent) {
    const target = byNode.get(at);
    if (target?.isPartOfMove) firstStep ??= target;
    else if (target) return firstStep && target.kind !== 'next' ? firstStep : target;
    // A question is about the very subterm, or about the application that it heads.
    if (tool === 'ask' && !isHead(at)) break;
  }
  return firstStep;
}

/** The redex that pointing at a target previews. A candidate must not give itself away. */
export const previewOf = (target: Target | null): Redex | null =>
  target && target.kind !== 'candidate' ? target.redex : null;

/** On the blackboard a click on another call takes all of it, as a move. */
export const takesMove = (target: Target | null | undefined, { strategy, tool }: Scene): boolean =>
  takesMoves(strategy) &&
  tool === 'contract' &&
  target?.kind === 'other' &&
  !target.isPartOfMove &&
  !isJumpRule(target.redex?.rule);

/** "β redex", "jump" or "subterm". */
export function kindOf({ node, redex, kind }: Target, { next, whatIf }: Scene): string {
  if (kind === 'candidate' || redex === null) return 'subterm';
  if (kind === 'other' && redex.rule === 'beta' && node.term.kind === 'apply' && node.term.fn.kind === 'apply')
    return 'call';
  return kind === 'next' && next && next.kind !== 'step'
    ? `${moveText(next, whatIf).label} move`
    : `${ruleLabel(redex.rule)} redex`;
}

/** Quoting each subterm in its label is too slow where there are more than this. */
const MAX_QUOTED = 12;

/** The label of a target, which is one of `count`. */
export function describe(target: Target, scene: Scene, count: number): string {
  const text = count <= MAX_QUOTED ? ` ${scene.quoter.print(target.node.path, 30)}` : '';
  return `${target.number}: ${target.kind === 'next' ? 'next ' : ''}${kindOf(target, scene)}${text}`;
}

/** Whether a click on this node shows its definition. A click that marks, guesses or asks is about the term around it. */
export const showsDefinition = (node: Shown, tool: Tool): boolean =>
  isName(node) && tool !== 'mark' && tool !== 'guess' && !(tool === 'ask' && isHead(node));

/** Shift marks and Alt asks, whatever the tool. */
export function activate(
  node: Shown,
  target: Target | null,
  scene: Scene,
  keys: { shiftKey?: boolean; altKey?: boolean; detail?: number } = {},
): void {
  const { tool, next, stage } = scene;
  const { path } = target?.node ?? node;
  const redex = target?.redex;
  const isWholeMove = target?.kind === 'next' && next !== null && !isOneStep(next);
  // A view that is drawn a moment late still shows another term.
  if (tool === 'hint' || tool === 'none' || stage.term !== getState().stage?.term) return;
  // The second half of a double click would take whatever redex has come to stand there.
  if ((keys.detail ?? 0) > 1 && tool === 'contract' && target?.kind !== 'next') return;
  if (tool === 'guess') {
    const verdict = next && markRedex({ ...scene, next }, path, isFolded(target?.node ?? node));
    if (next && verdict) giveVerdict(verdict, pickText(verdict.isRight ? next.path : path));
  } else if (keys.altKey) select(node.path);
  else if (isLeftOut(node) || (node.form === 'gap' && target?.node !== node)) open(node.path);
  else if (tool === 'ask' || !redex) select(path);
  else if (isWholeMove || (target?.kind === 'next' && tool === 'contract' && !keys.shiftKey && next !== stage.next))
    (next === stage.next ? step : forward)();
  else if (tool === 'mark' || (keys.shiftKey && !takesMove(target, scene)))
    toggleMark({ rule: redex.rule, path: redex.path });
  else if (takesMove(target, scene)) takeMoveAt(redex.path);
  else contractRedex(redex);
}
