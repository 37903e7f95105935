// Positions in a term.

import { apply, hasBody, type Term, withBody } from './term.ts';

/** The way down from the root: '1' enters an argument, '0' a function or a body. '' is the root. */
export type Path = string;
export type Side = '0' | '1';

export function childAt(t: Term, side: string): Term | null {
  if (t.kind === 'apply') return side === '0' ? t.fn : t.arg;
  return hasBody(t) && side === '0' ? t.body : null;
}

export function withChild(parent: Term, side: string, child: Term): Term {
  if (parent.kind === 'apply') return side === '0' ? apply(child, parent.arg) : apply(parent.fn, child);
  if (hasBody(parent)) return withBody(parent, child);
  throw new RangeError(`A ${parent.kind} has no subterms.`);
}

/** The terms from the root down to `path`, both included. */
export function termsAlong(root: Term, path: Path): Term[] {
  const terms = [root];
  for (let depth = 0; depth < path.length; depth++) {
    const child = childAt(terms[depth], path[depth]);
    if (child === null) throw new RangeError('The term has no such position.');
    terms.push(child);
  }
  return terms;
}

export const subtermAt = (root: Term, path: Path): Term => termsAlong(root, path)[path.length];

export function replaceAt(root: Term, path: Path, replace: (subterm: Term) => Term): Term {
  const terms = termsAlong(root, path);
  let result = replace(terms[path.length]);
  for (let depth = path.length - 1; depth >= 0; depth--) result = withChild(terms[depth], path[depth], result);
  return result;
}

/** The paths of the variables that the λ at the root binds, from its body; at most `limit` of them. */
export function boundOccurrences(body: Term, limit = Number.POSITIVE_INFINITY): Path[] {
  const found: Path[] = [];
  const pending = [{ term: body, path: '', index: 0 }];
  for (let next = pending.pop(); next && found.length < limit; next = pending.pop()) {
    const { term, path, index } = next;
    if (term.lambdaReach <= index) continue;
    if (term.kind === 'variable' && term.index === index) found.push(path);
    if (hasBody(term)) pending.push({ term: term.body, path: `${path}0`, index: index + +(term.kind === 'lambda') });
    if (term.kind === 'apply') {
      pending.push({ term: term.arg, path: `${path}1`, index }, { term: term.fn, path: `${path}0`, index });
    }
  }
  return found;
}
