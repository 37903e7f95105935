// The two stack-safe walks over terms that the rest builds on.
// Both use the call stack for small subterms, which is fastest, and the heap above them.

import { childAt, continuationsBound, firstChild, secondChild, variablesBound, withChildren } from './children.ts';
import { apply, type Term, type Throw, throwTo } from './term.ts';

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
  /** Whether a `rec` keeps its origin even so: see `extended/recursion.ts`. */
  readonly keepsRec?: boolean;
  /** The result for t, or null to go on inside it. */
  replace(t: Term, lambdas: number, catches: number): Term | null;
  /** The index that a throw has afterwards. */
  target(t: Throw, catches: number): number;
}

function rebuild(t: Term, first: Term, second: Term, catches: number, rewriter: Rewriter): Term {
  const origin = rewriter.keepsOrigin ? t.origin : null;
  if (t.kind === 'apply') return apply(first, second, origin);
  if (t.kind === 'throw') return throwTo(t.name, rewriter.target(t, catches), first, origin);
  return withChildren(t, first, second, t.kind === 'rec' && rewriter.keepsRec ? t.origin : origin);
}

function rewriteSmall(t: Term, lambdas: number, catches: number, rewriter: Rewriter): Term {
  const replaced = rewriter.replace(t, lambdas, catches);
  if (replaced !== null) return replaced;
  if (t.kind === 'apply') {
    const fn = rewriteSmall(t.fn, lambdas, catches, rewriter);
    return rebuild(t, fn, rewriteSmall(t.arg, lambdas, catches, rewriter), catches, rewriter);
  }
  const firstPart = firstChild(t);
  if (firstPart === null) return t;
  const secondPart = secondChild(t);
  const first = rewriteSmall(firstPart, lambdas + variablesBound(t, '0'), catches + continuationsBound(t), rewriter);
  const second = secondPart ? rewriteSmall(secondPart, lambdas + variablesBound(t, '1'), catches, rewriter) : first;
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

function rewriteLarge(root: Term, rewriter: Rewriter): Term {
  const done = new Map<Term, Visit>();
  const shortcut = (t: Term, lambdas: number, catches: number): Term | null => {
    if (t.size <= SMALL || firstChild(t) === null) return rewriteSmall(t, lambdas, catches, rewriter);
    const known = done.get(t);
    return known?.lambdas === lambdas && known.catches === catches
      ? known.result
      : rewriter.replace(t, lambdas, catches);
  };
  let visit: Visit | null = null;
  for (let term = root, lambdas = 0, catches = 0; ; ) {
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

export const rewrite = (t: Term, rewriter: Rewriter): Term =>
  t.size <= SMALL ? rewriteSmall(t, 0, 0, rewriter) : rewriteLarge(t, rewriter);
