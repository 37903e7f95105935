// The two stack-safe walks over terms that the rest builds on.
// Both use the call stack for small subterms, which is fastest, and the heap above them.

import { type Recursion, recurse } from '../recursion.ts';
import { apply, hasBody, subterms, type Term, type Throw, throwTo, withBody } from './term.ts';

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
    const waiting = subterms(t).find((child) => !filled(child));
    if (waiting === undefined) fill(pending.pop() as Term);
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

function rewriteLarge(root: Term, rewriter: Rewriter): Term {
  // Remembering results keeps shared subterms shared, where a plain walk would unfold them into a tree.
  const done = new Map<Term, { lambdas: number; catches: number; result: Term }>();
  const shortcut = (t: Term, lambdas: number, catches: number): Term | null => {
    if (t.size <= SMALL) return rewriteSmall(t, lambdas, catches, rewriter);
    const known = done.get(t);
    return known?.lambdas === lambdas && known.catches === catches
      ? known.result
      : rewriter.replace(t, lambdas, catches);
  };
  function* visit(t: Term, lambdas: number, catches: number): Recursion<Term> {
    const inner = [lambdas + +(t.kind === 'lambda'), catches + +(t.kind === 'catch')] as const;
    const [left, right] = subterms(t);
    const first = shortcut(left, ...inner) ?? (yield visit(left, ...inner));
    const second = right ? (shortcut(right, ...inner) ?? (yield visit(right, ...inner))) : first;
    const result = rebuild(t, first, second, catches, rewriter);
    done.set(t, { lambdas, catches, result });
    return result;
  }
  return shortcut(root, 0, 0) ?? recurse(visit(root, 0, 0));
}

export const rewrite = (t: Term, rewriter: Rewriter): Term =>
  t.size <= SMALL ? rewriteSmall(t, 0, 0, rewriter) : rewriteLarge(t, rewriter);
