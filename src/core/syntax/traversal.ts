// The two stack-safe walks over terms that the rest builds on.
// Both use the call stack for small subterms, which is fastest, and the heap above them.

import type { Match } from '../extended/term.ts';
import { childAt, continuationsBound, firstChild, secondChild, variablesBound, withChildren } from './children.ts';
import { apply, lambda, type Term, type Throw, throwTo } from './term.ts';

/** A term this small is also this shallow. */
const SMALL = 400;

/** Calls `fill` on each node that is not `filled` yet, children first. For answers cached on the node. */
export function fillUpwards(root: Term, filled: (t: Term) => boolean, fill: (t: Term) => void): void {
  if (root.size <= SMALL) {
    if (filled(root)) return;
    const first = firstChild(root);
    const second = secondChild(root);
    if (first) fillUpwards(first, filled, fill);
    if (second) fillUpwards(second, filled, fill);
    fill(root);
    return;
  }
  const pending = [root];
  while (pending.length > 0) {
    const t = pending[pending.length - 1];
    const first = firstChild(t);
    const waiting = first && filled(first) ? secondChild(t) : first;
    if (waiting === null || filled(waiting)) fill(pending.pop() as Term);
    else if (waiting.size <= SMALL) fillUpwards(waiting, filled, fill);
    else pending.push(waiting);
  }
}

/** A change to the variables of a term. `lambdas` and `catches` count the binders passed on the way down. */
export interface Rewriter {
  /** Whether a rewritten node still is what the user wrote, as after mere renumbering. */
  readonly keepsOrigin: boolean;
  /** Set in a call of a `rec`. If that has a name, so do those in it: see `extended/recursion.ts`. */
  readonly call?: 'named' | 'unnamed' | null;
  /** The result for t, or null to go on inside it. */
  replace(t: Term, lambdas: number, catches: number): Term | null;
  /** The index that a throw has afterwards. */
  target(t: Throw, catches: number): number;
  /** t around its changed subject, with the change to its arms put off. Null to make it now. */
  postpone?(t: Match, subject: Term, lambdas: number): Match | null;
}

function rebuild(t: Term, first: Term, second: Term, catches: number, rewriter: Rewriter): Term {
  const origin = rewriter.keepsOrigin ? t.origin : null;
  if (t.kind === 'apply') return apply(first, second, origin);
  if (t.kind === 'throw') return throwTo(t.name, rewriter.target(t, catches), first, origin);
  const keepsName = t.kind === 'rec' && t.origin?.definition && rewriter.call === 'named';
  return withChildren(t, first, second, keepsName ? t.origin : origin);
}

/** Often a term is large only for a part that stays. So many large nodes are visited on the call stack, shared or not. */
const LARGE_ON_STACK = 12;

/** The state of one rewrite. */
interface Pass {
  largeLeft: number;
  /** Whether small subterms are left to `rewriteOnStack`. */
  readonly usesStack: boolean;
  done: Map<Term, Visit> | null;
}

function rewriteOnStack(t: Term, lambdas: number, catches: number, rewriter: Rewriter, pass: Pass): Term {
  const replaced = rewriter.replace(t, lambdas, catches);
  if (replaced !== null) return replaced;
  if (t.size > SMALL && pass.largeLeft-- <= 0 && firstChild(t))
    return rewriteOnHeap(t, lambdas, catches, rewriter, pass);
  return rewriteInside(t, lambdas, catches, rewriter, pass);
}

/** Steps spend most of their time here, so the two commonest kinds are spelled out. */
function rewriteInside(t: Term, lambdas: number, catches: number, rewriter: Rewriter, pass: Pass): Term {
  const origin = rewriter.keepsOrigin ? t.origin : null;
  if (t.kind === 'apply') {
    const fn = rewriteOnStack(t.fn, lambdas, catches, rewriter, pass);
    return apply(fn, rewriteOnStack(t.arg, lambdas, catches, rewriter, pass), origin);
  }
  if (t.kind === 'lambda')
    return lambda(t.name, rewriteOnStack(t.body, lambdas + 1, catches, rewriter, pass), origin, t.written);
  return rewriteOther(t, lambdas, catches, rewriter, pass);
}

function rewriteOther(t: Term, lambdas: number, catches: number, rewriter: Rewriter, pass: Pass): Term {
  if (t.kind === 'match' || t.kind === 'try') {
    const subject = rewriteOnStack(t.left, lambdas, catches, rewriter, pass);
    const postponed = rewriter.postpone === undefined ? null : rewriter.postpone(t, subject, lambdas);
    if (postponed !== null) return postponed;
    return rebuild(t, subject, rewriteOnStack(t.right, lambdas, catches, rewriter, pass), catches, rewriter);
  }
  const firstPart = firstChild(t);
  if (firstPart === null) return t;
  const secondPart = secondChild(t);
  const first = rewriteOnStack(
    firstPart,
    lambdas + variablesBound(t, '0'),
    catches + continuationsBound(t),
    rewriter,
    pass,
  );
  const second = secondPart
    ? rewriteOnStack(secondPart, lambdas + variablesBound(t, '1'), catches, rewriter, pass)
    : first;
  return rebuild(t, first, second, catches, rewriter);
}

/** A node on the way down. It stays as the record of its result, so that shared subterms stay shared. */
interface Visit {
  readonly term: Term;
  readonly lambdas: number;
  readonly catches: number;
  readonly parent: Visit | null;
  first: Term | null;
  result: Term | null;
}

/** True where two large subterms meet, and once in 64 nodes along a chain, so that little is ever done twice. */
const isWorthKeeping = ({ term, parent }: Visit): boolean =>
  parent !== null && parent.term.size >> 6 !== term.size >> 6;

function rewriteOnHeap(root: Term, rootLambdas: number, rootCatches: number, rewriter: Rewriter, pass: Pass): Term {
  pass.done ??= new Map();
  const { done } = pass;
  const shortcut = (t: Term, lambdas: number, catches: number): Term | null => {
    if (pass.usesStack && t.size <= SMALL) return rewriteOnStack(t, lambdas, catches, rewriter, pass);
    if (firstChild(t) === null) return rewriter.replace(t, lambdas, catches) ?? t;
    const known = done.get(t);
    return known?.lambdas === lambdas && known.catches === catches
      ? known.result
      : rewriter.replace(t, lambdas, catches);
  };
  let visit: Visit | null = null;
  for (let term = root, lambdas = rootLambdas, catches = rootCatches; ; ) {
    let result = shortcut(term, lambdas, catches);
    if (result === null) visit = { term, lambdas, catches, parent: visit, first: null, result: null };
    for (; result !== null; visit = visit.parent) {
      if (visit === null) return result;
      if (visit.first === null && secondChild(visit.term) !== null) {
        visit.first = result;
        break;
      }
      result = visit.result = rebuild(visit.term, visit.first ?? result, result, visit.catches, rewriter);
      if (isWorthKeeping(visit)) done.set(visit.term, visit);
    }
    const { term: parent, first, lambdas: outerLambdas, catches: outerCatches } = visit as Visit;
    const side = first === null ? '0' : '1';
    term = childAt(parent, side) as Term;
    lambdas = outerLambdas + variablesBound(parent, side);
    catches = outerCatches + continuationsBound(parent);
  }
}

/** A small term has no large node, so its pass never changes. */
const SMALL_PASS: Pass = { largeLeft: 0, usesStack: true, done: null };

/** `lambdas` is the number of binders that count as passed already. */
export const rewrite = (t: Term, rewriter: Rewriter, lambdas = 0): Term =>
  rewriteOnStack(
    t,
    lambdas,
    0,
    rewriter,
    t.size <= SMALL ? SMALL_PASS : { largeLeft: LARGE_ON_STACK, usesStack: true, done: null },
  );

/** The same, for reading a program. Each further kind of rewriter that `rewriteOnStack` meets slows every step after. */
export const rewriteOnce = (t: Term, rewriter: Rewriter): Term =>
  rewriteOnHeap(t, 0, 0, rewriter, { largeLeft: 0, usesStack: false, done: null });
