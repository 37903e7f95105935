// The one description of a node's children and binders. Every generic walk is built on it, so a new kind of term is
// added here, and the compiler then asks for it wherever kinds are told apart.

import {
  type Arm,
  type Arms,
  arm,
  arms,
  data,
  match,
  member,
  numberNode,
  rec,
  withSubject,
  word,
} from '../extended/term.ts';
import type { Origin } from './origin.ts';
import { apply, catchIn, type Lambda, lambda, leafWith, type Term, throwTo } from './term.ts';

/** A node has at most two children, in the order in which they are read. */
export type Side = '0' | '1';

export function firstChild(t: Term): Term | null {
  switch (t.kind) {
    case 'apply':
      return t.fn;
    case 'lambda':
    case 'catch':
    case 'throw':
    case 'rec':
      return t.body;
    case 'match':
    case 'try':
    case 'arms':
    case 'arm':
      return t.left;
    case 'variable':
    case 'unit':
    case 'nil':
    case 'cons':
    case 'lrec':
    case 'data':
    case 'number':
    case 'operator':
    case 'raise':
    case 'slot':
    case 'member':
      return null;
  }
}

export function secondChild(t: Term): Term | null {
  if (t.kind === 'apply') return t.arg;
  return t.kind === 'arm' || t.kind === 'arms' || t.kind === 'match' || t.kind === 'try' ? t.right : null;
}

export function childAt(t: Term, side: string): Term | null {
  if (t.kind === 'apply') return side === '0' ? t.fn : t.arg;
  if (side !== '0') return secondChild(t);
  return t.kind === 'match' || t.kind === 'try' ? t.left : firstChild(t);
}

export const subterms = (t: Term): Term[] => [firstChild(t), secondChild(t)].filter((child) => child !== null);

const NONE: readonly string[] = [];

/** The variables that t binds over its child at `side`, outermost first. */
export const namesBound = (t: Term, side: string): readonly string[] =>
  t.kind === 'lambda' || t.kind === 'rec' ? [t.name] : t.kind === 'arm' && side === '1' ? t.names : NONE;

/** How many those are. */
export const variablesBound = (t: Term, side: string): number =>
  t.kind === 'lambda' || t.kind === 'rec' ? 1 : t.kind === 'arm' && side === '1' ? t.names.length : 0;

export const continuationsBound = (t: Term): number => (t.kind === 'catch' ? 1 : 0);

/** Whether evaluation leaves the child at `side` alone until a step has brought it out: the body of a λ or of an arm. */
export const isDelayed = (t: Term, side: string): boolean => t.kind === 'lambda' || (t.kind === 'arm' && side === '1');

/** A node like t around other children. It ignores those that it has no place for. */
export function withChildren(t: Term, first: Term, second: Term, origin: Origin | null = null): Term {
  switch (t.kind) {
    case 'apply':
      return apply(first, second, origin);
    case 'lambda':
      return lambda(t.name, first, origin, t.written);
    case 'catch':
      return catchIn(t.name, first, origin);
    case 'throw':
      return throwTo(t.name, t.index, first, origin);
    case 'variable':
    case 'unit':
    case 'nil':
    case 'cons':
    case 'lrec':
      return leafWith(t, origin);
    case 'rec':
      return rec(t.name, first as Lambda, origin, t.written);
    case 'match':
    case 'try':
      return match(t.kind, first, second as Arm | Arms, origin, t.written);
    case 'arms':
      return arms(first as Arm, second as Arm | Arms, origin);
    case 'arm':
      return arm(first, t.names, second, origin);
    case 'member':
      return member(t.name, t.declared, origin);
    case 'data':
      return data(t.declared, origin, t.written);
    case 'number':
      return numberNode(t.value, t.size, origin);
    case 'operator':
    case 'raise':
    case 'slot':
      return word(t.kind, t.name, origin);
  }
}

export function withChild(parent: Term, side: string, child: Term): Term {
  // Most steps pass through applications only.
  if (parent.kind === 'apply') return side === '0' ? apply(child, parent.arg) : apply(parent.fn, child);
  if (side === '0' && (parent.kind === 'match' || parent.kind === 'try')) return withSubject(parent, child);
  return side === '0'
    ? withChildren(parent, child, secondChild(parent) as Term)
    : withChildren(parent, firstChild(parent) as Term, child);
}

export const withOrigin = (t: Term, origin: Origin): Term =>
  withChildren(t, firstChild(t) as Term, secondChild(t) as Term, origin);
