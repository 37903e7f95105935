// Terms as a graph search holds them: split into a way down and the part at its end.
//
// A step far down would rebuild the whole way to it. Split, its result is hashed and compared without being built,
// and a long way on which nothing can happen is shared by all the terms that follow.

import { isJump } from '../extended/jumps.ts';
import { hasRedex } from '../reduction/contents.ts';
import { ruleAt } from '../reduction/rules.ts';
import type { WhatIf } from '../reduction/what-if.ts';
import { childAt, withChild } from '../syntax/children.ts';
import { equal, hashOf, hashWithChild, sameNode } from '../syntax/equality.ts';
import { type Path, termsAlong } from '../syntax/path.ts';
import { isValue, type Term } from '../syntax/term.ts';

/** The nodes of a hashed term from its root downwards, and the side on which each is left. */
export interface Way {
  readonly terms: readonly Term[];
  readonly path: Path;
}

/** The term at the top of `way`, with `part` in place of what it has at `depth`. */
export interface Split {
  readonly way: Way;
  readonly depth: number;
  readonly part: Term;
}

const NOWHERE: Way = { terms: [], path: '' };

/** A shorter way is not worth sharing. */
const LONG = 1000;

export const unsplit = (part: Term): Split => ({ way: NOWHERE, depth: 0, part });

export const wayDown = (root: Term, path: Path): Way => ({ terms: termsAlong(root, path), path });

export const endingIn = (way: Way, part: Term): Split => ({ way, depth: way.path.length, part });

export const sizeOf = ({ way, depth, part }: Split): number =>
  depth === 0 ? part.size : way.terms[0].size - way.terms[depth].size + part.size;

/** The hash of the whole term, if its part had this one. */
export function hashAbove({ way: { terms, path }, depth }: Split, partHash: number): number {
  let hash = partHash;
  for (let level = depth - 1; level >= 0; level--) hash = hashWithChild(terms[level], path[level], hash);
  return hash;
}

/** The subterm at a depth on the way. */
export function builtUpTo({ way: { terms, path }, depth, part }: Split, top: number): Term {
  let term = part;
  for (let level = depth - 1; level >= top; level--) term = withChild(terms[level], path[level], term);
  return term;
}

/** Whether the whole term equals another. Nothing is built, unless it has to be compared with a number. */
export function equalsWhole(split: Split, whole: Term): boolean {
  const { terms, path } = split.way;
  let other = whole;
  for (let level = 0; level < split.depth; level++) {
    if (other.kind === 'number') return equal(builtUpTo(split, level), other);
    if (!sameNode(terms[level], other)) return false;
    const aside = path[level] === '0' ? '1' : '0';
    const sibling = childAt(terms[level], aside);
    if (sibling && !equal(sibling, childAt(other, aside) as Term)) return false;
    other = childAt(other, path[level]) as Term;
  }
  return equal(split.part, other);
}

export function equalSplits(a: Split, b: Split): boolean {
  if (a.way !== b.way) return equalsWhole(a, builtUpTo(b, 0));
  const top = Math.min(a.depth, b.depth);
  return equal(builtUpTo(a, top), builtUpTo(b, top));
}

/** Splits a hashed term just above all its redexes, if that is far down. */
export function splitAboveRedexes(root: Term, whatIf: WhatIf, mayEnter: (t: Term, side: string) => boolean): Split {
  if (root.size < LONG) return unsplit(root);
  const terms = [root];
  const sides: string[] = [];
  const holdsRedex = (t: Term | null): boolean => t !== null && hasRedex(t, whatIf);
  for (let t = root; ruleAt(t, whatIf) === null; terms.push(t)) {
    const isFirst = holdsRedex(childAt(t, '0'));
    const side = isFirst ? '0' : '1';
    if (isFirst === holdsRedex(childAt(t, '1')) || !mayEnter(t, side)) break;
    sides.push(side);
    t = childAt(t, side) as Term;
  }
  const depth = sides.length;
  return depth < LONG ? unsplit(root) : { way: { terms, path: sides.join('') }, depth, part: terms[depth] };
}

const isPending = (t: Term): boolean => !isValue(t) && !isJump(t);

/** Whether no rule further out can tell two subterms apart. As in `Machine.step`, only values, jumps and FCV matter. */
const actAlike = (a: Term, b: Term): boolean =>
  a.continuations === b.continuations && (a.kind === 'lambda' ? b.kind === 'lambda' : isPending(a) && isPending(b));

/** A term from `splitAboveRedexes` with another part, which is widened until it again holds all the redexes. */
export function withPart({ way, depth: from }: Split, changed: Term): Split {
  let depth = from;
  let part = changed;
  for (; depth >= LONG && !actAlike(part, way.terms[depth]); depth--)
    part = withChild(way.terms[depth - 1], way.path[depth - 1], part);
  const split = depth < LONG ? unsplit(builtUpTo({ way, depth, part }, 0)) : { way, depth, part };
  hashOf(split.part);
  return split;
}
