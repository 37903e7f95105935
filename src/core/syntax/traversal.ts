// The two stack-safe walks over terms that the rest builds on.
// Both use the call stack for small subterms, which is fastest, and the heap above them.

import { childAt, continuationsBound, variablesBound, withChildren } from './children.ts';
import { throwTo } from './nodes.ts';
import type { Term, Throw } from './term.ts';

/** A term this small is also this shallow. */
const SMALL = 400;

/** Calls `fill` on each node that is not `filled` yet, children first. For answers cached on the node. */
export function fillUpwards(root: Term, filled: (t: Term) => boolean, fill: (t: Term) => void): void {
  if (root.size <= SMALL) {
    if (filled(root)) return;
    const first = root.first;
    const second = root.second;
    if (first) fillUpwards(first, filled, fill);
    if (second) fillUpwards(second, filled, fill);
    fill(root);
    return;
  }
  const pending = [root];
  while (pending.length > 0) {
    const t = pending[pending.length - 1];
    const first = t.first;
    const waiting = first && filled(first) ? t.second : first;
    if (waiting === null || filled(waiting)) fill(pending.pop() as Term);
    else if (waiting.size <= SMALL) fillUpwards(waiting, filled, fill);
    else pending.push(waiting);
  }
}

/** A change to the variables of a term. `lambdas` and `catches` count the binders passed on the way down. */
export interface Rewriter {
  /** The result for t, or null to go on inside it. */
  replace(t: Term, lambdas: number, catches: number): Term | null;
  /** The index that a throw has afterwards. */
  target(t: Throw, catches: number): number;
  /** Whether t, once rewritten, still is what the user wrote, as after mere renumbering. */
  keepsOrigin(t: Term): boolean;
}

function rebuild(t: Term, first: Term, second: Term | null, catches: number, rewriter: Rewriter): Term {
  const origin = rewriter.keepsOrigin(t) ? t.origin : null;
  return t.kind === 'throw'
    ? throwTo(t.name, rewriter.target(t, catches), first, origin)
    : withChildren(t, first, second, origin);
}

function rewriteOnStack(t: Term, lambdas: number, catches: number, rewriter: Rewriter): Term {
  const replaced = rewriter.replace(t, lambdas, catches);
  const { label, first, second } = t;
  if (replaced !== null || first === null) return replaced ?? t;
  const newFirst = rewriteOnStack(first, lambdas + label.boundInFirst, catches + continuationsBound(t), rewriter);
  const newSecond = second === null ? null : rewriteOnStack(second, lambdas + label.boundInSecond, catches, rewriter);
  return rebuild(t, newFirst, newSecond, catches, rewriter);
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

function rewriteOnHeap(root: Term, rewriter: Rewriter): Term {
  const done = new Map<Term, Visit>();
  const shortcut = (t: Term, lambdas: number, catches: number): Term | null => {
    if (t.size <= SMALL || t.first === null) return rewriteOnStack(t, lambdas, catches, rewriter);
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
      if (visit.first === null && visit.term.second !== null) {
        visit.first = result;
        break;
      }
      result = visit.result = rebuild(
        visit.term,
        visit.first ?? result,
        visit.first && result,
        visit.catches,
        rewriter,
      );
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
  t.size <= SMALL ? rewriteOnStack(t, 0, 0, rewriter) : rewriteOnHeap(t, rewriter);
