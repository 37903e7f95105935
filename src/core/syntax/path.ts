// Positions in a term.

import { childAt, variablesBound, withChild } from './children.ts';
import type { Term } from './term.ts';

/** The way down from the root: '0' enters a node's first child and '1' its second. '' is the root. */
export type Path = string;

/** Whether `path` is `outer` or lies below it. On very long paths this is many times faster than `startsWith`. */
export const isWithin = (path: Path, outer: Path): boolean =>
  path.length >= outer.length && path.slice(0, outer.length) === outer;

/** For sorting: what lies inside comes first, so that a step at each place in turn moves none of those that follow. */
export const innerFirst = (a: { readonly path: Path }, b: { readonly path: Path }): number =>
  `${a.path}2` < `${b.path}2` ? -1 : 1;

function descend(start: Term, path: Path, from: number, to: number): Term {
  let term: Term | null = start;
  for (let depth = from; depth < to && term; depth++) term = childAt(term, path[depth]);
  if (term === null) throw new RangeError('The term has no such position.');
  return term;
}

/** The terms from the root down to `path`, both included. */
export function termsAlong(root: Term, path: Path): Term[] {
  const terms = new Array<Term>(path.length + 1);
  terms[0] = root;
  for (let depth = 0; depth < path.length; depth++) terms[depth + 1] = descend(terms[depth], path, depth, depth + 1);
  return terms;
}

// A view asks again and again about the places near one deep redex, so the way to just above it is remembered.
const DEEP = 4096;
const NEAR = 64;
const waypoints = new WeakMap<Term, { path: Path; term: Term }>();

export function subtermAt(root: Term, path: Path): Term {
  if (path.length < DEEP) return descend(root, path, 0, path.length);
  let waypoint = waypoints.get(root);
  if (!waypoint || !isWithin(path, waypoint.path)) {
    waypoint = { path: path.slice(0, -NEAR), term: descend(root, path, 0, path.length - NEAR) };
    waypoints.set(root, waypoint);
  }
  return descend(waypoint.term, path, waypoint.path.length, path.length);
}

export function replaceAt(root: Term, path: Path, replace: (subterm: Term) => Term): Term {
  const terms = termsAlong(root, path);
  let result = replace(terms[path.length]);
  for (let depth = path.length - 1; depth >= 0; depth--) result = withChild(terms[depth], path[depth], result);
  return result;
}

export const put = (root: Term, path: Path, subterm: Term): Term => replaceAt(root, path, () => subterm);

/** The paths in a body of the variables that the λ around it binds, or one `further` out; at most `limit` of them. */
export function boundOccurrences(body: Term, limit = Number.POSITIVE_INFINITY, further = 0): Path[] {
  const found: Path[] = [];
  const pending = [{ term: body, path: '', index: further }];
  for (let next = pending.pop(); next && found.length < limit; next = pending.pop()) {
    const { term, path, index } = next;
    if (term.lambdaReach <= index) continue;
    if (term.kind === 'variable' && term.index === index) found.push(path);
    const [first, second] = [term.first, term.second];
    if (second) pending.push({ term: second, path: `${path}1`, index: index + variablesBound(term, '1') });
    if (first) pending.push({ term: first, path: `${path}0`, index: index + variablesBound(term, '0') });
  }
  return found;
}
