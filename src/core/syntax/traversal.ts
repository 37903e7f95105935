// The two stack-safe walks over terms that the rest builds on.
// Both use the call stack for small subterms, which is fastest, and the heap above them.

import { type Arm, type Arms, arm, arms, match } from '../extended/term.ts';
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

/** How many large nodes one rewrite may visit on the call stack. Often a term is large only for a part that stays. */
const LARGE_ON_STACK = 32;

/** The result for a large node, so that shared subterms stay shared. For so few, a list is cheaper than a map. */
interface Rewritten {
  readonly term: Term;
  readonly lambdas: number;
  readonly catches: number;
  readonly result: Term;
  readonly earlier: Rewritten | null;
}

/** The state of one rewrite. */
interface Pass {
  readonly rewriter: Rewriter;
  largeLeft: number;
  latest: Rewritten | null;
  done: Map<Term, Visit> | null;
}

const rewriteOnStack = (t: Term, lambdas: number, catches: number, pass: Pass): Term =>
  pass.rewriter.replace(t, lambdas, catches) ??
  (t.size <= SMALL ? rewriteInside(t, lambdas, catches, pass) : rewriteLarge(t, lambdas, catches, pass));

function rewriteLarge(term: Term, lambdas: number, catches: number, pass: Pass): Term {
  for (let known = pass.latest; known; known = known.earlier)
    if (known.term === term && known.lambdas === lambdas && known.catches === catches) return known.result;
  const isOnStack = firstChild(term) === null || pass.largeLeft-- > 0;
  const result = (isOnStack ? rewriteInside : rewriteOnHeap)(term, lambdas, catches, pass);
  if (result !== term) pass.latest = { term, lambdas, catches, result, earlier: pass.latest };
  return result;
}

/** Steps spend most of their time here, so the kinds that fill the body of a function are spelled out. */
function rewriteInside(t: Term, lambdas: number, catches: number, pass: Pass): Term {
  const origin = pass.rewriter.keepsOrigin ? t.origin : null;
  if (t.kind === 'apply') {
    const fn = rewriteOnStack(t.fn, lambdas, catches, pass);
    return apply(fn, rewriteOnStack(t.arg, lambdas, catches, pass), origin);
  }
  if (t.kind === 'lambda') return lambda(t.name, rewriteOnStack(t.body, lambdas + 1, catches, pass), origin, t.written);
  if (t.kind === 'arm')
    return arm(t.left, t.names, rewriteOnStack(t.right, lambdas + t.names.length, catches, pass), origin);
  if (t.kind === 'arms' || t.kind === 'match') {
    const left = rewriteOnStack(t.left, lambdas, catches, pass);
    const right = rewriteOnStack(t.right, lambdas, catches, pass) as Arm | Arms;
    return t.kind === 'arms' ? arms(left as Arm, right, origin) : match(t.kind, left, right, origin, t.written);
  }
  const firstPart = firstChild(t);
  if (firstPart === null) return t;
  const secondPart = secondChild(t);
  const first = rewriteOnStack(firstPart, lambdas + variablesBound(t, '0'), catches + continuationsBound(t), pass);
  const second = secondPart ? rewriteOnStack(secondPart, lambdas + variablesBound(t, '1'), catches, pass) : first;
  return rebuild(t, first, second, catches, pass.rewriter);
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

function rewriteOnHeap(root: Term, rootLambdas: number, rootCatches: number, pass: Pass): Term {
  pass.done ??= new Map();
  const { rewriter, done } = pass;
  const shortcut = (t: Term, lambdas: number, catches: number): Term | null => {
    if (t.size <= SMALL || firstChild(t) === null) return rewriteOnStack(t, lambdas, catches, pass);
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

export const rewrite = (t: Term, rewriter: Rewriter): Term =>
  rewriteOnStack(t, 0, 0, { rewriter, largeLeft: LARGE_ON_STACK, latest: null, done: null });
