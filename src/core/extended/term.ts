// The terms that the extended language adds. None of this is in the paper.
//
//   t ::= … | C | op | raise | rec f x. t | match t with p → t | … | try t with p → t | …
//   v ::= … | C v … v | op | op v | raise | rec f x. t
//   p ::= x | C p … p
//
// Arms and patterns are nodes too, so that every node still has at most two children.

import { union } from '../syntax/continuation-set.ts';
import { MatchNode } from '../syntax/nodes.ts';
import type { Origin } from '../syntax/origin.ts';
import {
  type Facts,
  FREE,
  type Lambda,
  NO_VALUE,
  node,
  SIZE_CEILING,
  type Term,
  type Written,
} from '../syntax/term.ts';
import { flatConstructorOf, NOT_FLAT } from './constructors.ts';
import type { Constructor } from './data.ts';
import { OPERATORS, type Operator } from './operators.ts';
import type { Postponed } from './postponed.ts';

/** How it was written, where that is not what its kind says. A hint for the printer. */
export type Sugar = 'if' | '&&' | '||' | 'let' | 'flat' | null;

/** A constructor other than the paper's `()`, `[]` and `(::)`. A pair is `flat` as the tail of a longer tuple. */
export interface Data extends Facts {
  readonly kind: 'data';
  readonly name: string;
  readonly declared: Constructor;
  readonly written: Sugar;
}

/** The list of so many `()`, at least one, in a single node. */
export interface NumberTerm extends Facts {
  readonly kind: 'number';
  readonly value: bigint;
}

/** A `slot` is a variable of a pattern. */
export interface Word extends Facts {
  readonly kind: 'operator' | 'raise' | 'slot';
  readonly name: string;
  /** Its entry in the table, if it is an operator. */
  readonly declared: Operator | null;
}

/** `rec f x. t` binds f over `λx. t`. */
export interface Rec extends Facts {
  readonly kind: 'rec';
  readonly name: string;
  readonly written: Written;
  readonly body: Lambda;
}

/** One of several functions that call each other, where they are too many to spell out as `rec` terms. */
export interface Member extends Facts {
  readonly kind: 'member';
  readonly name: string;
  /** The function of each member, in which the members are such nodes again. */
  readonly declared: ReadonlyMap<string, Lambda>;
}

interface Fork<Kind, Left, Right> extends Facts {
  readonly kind: Kind;
  readonly left: Left;
  readonly right: Right;
}

interface Choice<Kind, Left, Right> extends Fork<Kind, Left, Right> {
  /** Filled in on demand by `postpone`. */
  uses: readonly number[] | null | undefined;
}

/** A pattern, and a body in which the pattern's `names` are bound from left to right. */
export interface Arm extends Choice<'arm', Term, Term> {
  readonly names: readonly string[];
  /** The constructor of the pattern, if that is flat. */
  readonly flat: string;
}

export interface Arms extends Choice<'arms', Arm, Arm | Arms> {}

/** A subject and its arms. */
export interface Match extends Fork<'match' | 'try', Term, Arm | Arms> {
  readonly written: Sugar;
  /** The arms as they stand before the substitution that is `postponed`. Their patterns are those of `right`. */
  readonly held: Arm | Arms;
  readonly postponed: Postponed | null;
  /** Filled in on demand by `heldArmFor`. */
  taken: Arm | 'waits' | 'differs' | undefined;
}

export type ExtendedTerm = Data | NumberTerm | Word | Rec | Member | Arm | Arms | Match;

// These and `node` make all the terms here. Past four object shapes in all, an engine looks fields up slowly.
function choice<T extends Arm | Arms>(
  kind: T['kind'],
  left: Term,
  right: Term,
  origin: Origin | null,
  names: readonly string[],
  flat: string,
): T {
  return {
    kind,
    size: Math.min(left.size + right.size + 1, SIZE_CEILING),
    room: NO_VALUE,
    lambdaReach: Math.max(left.lambdaReach, right.lambdaReach - names.length),
    continuations: union(left.continuations, right.continuations),
    origin,
    hash: 0,
    contents: 0,
    left,
    right,
    names,
    flat,
    uses: undefined,
  } as Term as T;
}

function matchNode(
  kind: Match['kind'],
  left: Term,
  held: Arm | Arms,
  postponed: Postponed | null,
  origin: Origin | null,
  written: Sugar,
): Match {
  const right = postponed === null ? held : postponed;
  const size = Math.min(left.size + right.size + 1, SIZE_CEILING);
  const reach = Math.max(left.lambdaReach, right.lambdaReach);
  const continuations =
    held.continuations === null ? left.continuations : union(left.continuations, held.continuations);
  return new MatchNode(
    kind,
    size,
    NO_VALUE,
    reach,
    continuations,
    origin,
    0,
    0,
    left,
    held,
    postponed,
    written,
    undefined,
  );
}

export const data = (declared: Constructor, origin: Origin | null = null, written: Sugar = null): Data =>
  node('data', declared.name, FREE, null, declared.fields.length, 0, null, origin, written, declared);

export const numberNode = (value: bigint, size: number, origin: Origin | null = null): NumberTerm =>
  node('number', '', FREE, null, 0, 0, null, origin, null, null, value, size);

export const word = (kind: Word['kind'], name: string, origin: Origin | null = null): Word =>
  node(kind, name, FREE, null, kind === 'operator' ? 1 : 0, 0, null, origin, null, OPERATORS.get(name));

export const raise = word('raise', 'raise');

export const rec = (name: string, body: Lambda, origin: Origin | null = null, written: Written = null): Rec =>
  node('rec', name, FREE, body, 0, Math.max(0, body.lambdaReach - 1), body.continuations, origin, written);

export const member = (name: string, group: Member['declared'], origin: Origin | null): Member =>
  node('member', name, FREE, null, 0, 0, null, origin, null, group);

export const functionOf = ({ name, declared }: Member): Lambda => declared.get(name) as Lambda;

export const isRecursive = (t: Term): t is Rec | Member => t.kind === 'rec' || t.kind === 'member';

export const arm = (pattern: Term, names: readonly string[], body: Term, origin: Origin | null = null): Arm =>
  choice('arm', pattern, body, origin, names, flatConstructorOf(pattern));

export const arms = (first: Arm, rest: Arm | Arms, origin: Origin | null = null): Arms =>
  choice('arms', first, rest, origin, [], NOT_FLAT);

export const match = (
  kind: Match['kind'],
  subject: Term,
  choices: Arm | Arms,
  origin: Origin | null = null,
  written: Sugar = null,
): Match => matchNode(kind, subject, choices, null, origin, written);

/** A node like t around another subject, with its own arms or with postponed ones. */
export const withSubject = (t: Match, subject: Term, postponed = t.postponed): Match =>
  matchNode(t.kind, subject, postponed === null ? t.held : postponed.held, postponed, null, t.written);

/** The arms in order, each with its path from the match. */
export function* armsOf({ right }: { right: Arm | Arms }): Generator<{ arm: Arm; path: string }, void, void> {
  let [rest, path] = [right, '1'];
  for (; rest.kind === 'arms'; rest = rest.right, path += '1') yield { arm: rest.left, path: `${path}0` };
  yield { arm: rest, path };
}
