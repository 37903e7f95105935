// The two stack-safe walks over terms that the rest builds on.
// Both use the call stack for small subterms, which is fastest, and the heap above them.

import { childAt } from './path.ts';
import { apply, hasBody, type Term, type Throw, throwTo, withBody } from './term.ts';

/** A term this small is also this shallow. */
const SMALL = 400;

/** Calls `fill` on each node that is not `filled` yet, children first. For answers cached on the node. */
export function fillUpwards(root: Term, filled: (t: Term) => boolean, fill: (t: Term) => void): void {
  if (root.size <= SMALL) {
    if (filled(root)) return;
    if (root.kind === 'apply') {
      fillUpwards(root.fn, filled, fill);
      fillUpwards(root.arg, filled, fill);
    } else if (hasBody(root)) fillUpwards(root.body, filled, fill);
    fill(root);
    return;
  }
  const pending = [root];
  while (pending.length > 0) {
    const t = pending[pending.length - 1];
    const left = childAt(t, '0') as Term;
    const waiting = t.kind === 'apply' && filled(left) ? t.arg : left;
    if (filled(waiting)) fill(pending.pop() as Term);
    else if (waiting.size <= SMALL) fillUpwards(waiting, filled, fill);
    else pending.push(waiting);
  }
}

/** A change to the variables of a term. `lambdas` and `catches` count the binders passed on the way down. */
export interface Rewriter {
  /** Whether a rewritten node still is what the user wrote, as after mere renumbering. */
  readonly keepsOrigin: boolean;
  /** The result for t, or null to go on inside it. */
  replace(t: Term, lambdas: number, catches: number): Term | null;
  /** The index that a throw has afterwards. */
  target(t: Throw, catches: number): number;
}

function rebuild(t: Term, first: Term, second: Term, catches: number, rewriter: Rewriter): Term {
  const origin = rewriter.keepsOrigin ? t.origin : null;
  if (t.kind === 'apply') return apply(first, second, origin);
  if (t.kind === 'throw') return throwTo(t.name, rewriter.target(t, catches), first, origin);
  return hasBody(t) ? withBody(t, first, origin) : t;
}

function rewriteSmall(t: Term, lambdas: number, catches: number, rewriter: Rewriter): Term {
  const replaced = rewriter.replace(t, lambdas, catches);
  if (replaced !== null) return replaced;
  if (t.kind === 'apply') {
    const fn = rewriteSmall(t.fn, lambdas, catches, rewriter);
    return rebuild(t, fn, rewriteSmall(t.arg, lambdas, catches, rewriter), catches, rewriter);
  }
  if (!hasBody(t)) return t;
  const body = rewriteSmall(t.body, lambdas + +(t.kind === 'lambda'), catches + +(t.kind === 'catch'), rewriter);
  return rebuild(t, body, body, catches, rewriter);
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
    if (t.size <= SMALL) return rewriteSmall(t, lambdas, catches, rewriter);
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
      if (visit.term.kind === 'apply' && visit.first === null) {
        visit.first = result;
        break;
      }
      result = visit.result = rebuild(visit.term, visit.first ?? result, result, visit.catches, rewriter);
      if (isWorthKeeping(visit)) done.set(visit.term, visit);
    }
    const { term: parent, first, lambdas: outerLambdas, catches: outerCatches } = visit as Visit;
    term = childAt(parent, first === null ? '0' : '1') as Term;
    lambdas = outerLambdas + +(parent.kind === 'lambda');
    catches = outerCatches + +(parent.kind === 'catch');
  }
}

export const rewrite = (t: Term, rewriter: Rewriter): Term =>
  t.size <= SMALL ? rewriteSmall(t, 0, 0, rewriter) : rewriteLarge(t, rewriter);
