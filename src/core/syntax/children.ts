// The children and binders of a node of any kind, as its builder gave them. The generic walks stand on this.

import { node } from './node.ts';
import type { Origin } from './origin.ts';
import { isNumeral } from './shapes.ts';
import type { Term } from './term.ts';

/** A node has at most two children, in the order in which they are read. */
export type Side = '0' | '1';

export const childAt = (t: Term, side: string): Term | null => (side === '0' ? t.first : t.second);

export const subterms = (t: Term): Term[] => [t.first, t.second].filter((child) => child !== null);

/** The variables that t binds over its child at `side`, outermost first. */
export const namesBound = ({ label }: Term, side: string): readonly string[] =>
  side === '1' ? label.names : label.binds === 'variable' ? [label.name] : [];

export const variablesBound = ({ label }: Term, side: string): number =>
  side === '0' ? label.boundInFirst : label.boundInSecond;

export const continuationsBound = ({ label }: Term): number => (label.binds === 'continuation' ? 1 : 0);

/** Whether evaluation leaves the child at `side` alone until a step has brought it out: the body of a λ or of an arm. */
export const isDelayed = (t: Term, side: string): boolean => t.kind === 'lambda' || (t.kind === 'arm' && side === '1');

/** A node like t around other children. */
export const withChildren = (
  t: Term,
  first: Term | null,
  second: Term | null = null,
  origin: Origin | null = null,
): Term => node(t.label, origin, first, second);

export const withChild = (parent: Term, side: string, child: Term): Term =>
  side === '0' ? node(parent.label, null, child, parent.second) : node(parent.label, null, parent.first, child);

export const withOrigin = (t: Term, origin: Origin): Term => node(t.label, origin, t.first, t.second);

export const renamed = (t: Term, name: string): Term => node({ ...t.label, name }, t.origin, t.first, t.second);

/** Each node of these terms and of the functions that they call, once. A numeral counts as one node. */
export function* nodesReached(roots: readonly Term[]): Generator<Term, void, void> {
  const seen = new Set(roots);
  for (const t of seen) {
    yield t;
    if (!isNumeral(t)) for (const part of t.kind === 'member' ? t.declared.values() : subterms(t)) seen.add(part);
  }
}

export function holdsKind(term: Term, kinds: readonly Term['kind'][]): boolean {
  for (const t of nodesReached([term])) if (kinds.includes(t.kind)) return true;
  return false;
}
