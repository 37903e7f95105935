// The terms that the extended language adds. None of this is in the paper.
//
//   t ::= … | C | op | raise | rec f x. t | match t with p → t | … | try t with p → t | …
//   v ::= … | C v … v | op | op v | raise | rec f x. t
//   p ::= x | C p … p
//
// Arms and patterns are nodes too, so that every node still has at most two children.

import { type ContinuationSet, union } from '../syntax/continuation-set.ts';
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
  /** Filled in on demand by `postpone`. */
  uses: readonly number[] | null | undefined;
}

/** A pattern, and a body in which the pattern's `names` are bound from left to right. */
export interface Arm extends Fork<'arm', Term, Term> {
  readonly names: readonly string[];
  /** Filled in on demand by `armFor`. */
  head: string | null | undefined;
}

export interface Arms extends Fork<'arms', Arm, Arm | Arms> {}

/** A subject and its arms. */
export interface Match extends Fork<'match' | 'try', Term, Arm | Arms> {
  readonly written: Sugar;
  /** The arms as they stand before the substitution that is `postponed`. Their patterns are those of `right`. */
  readonly held: Arm | Arms;
  readonly postponed: Postponed | null;
}

export type ExtendedTerm = Data | NumberTerm | Word | Rec | Member | Arm | Arms | Match;

const NO_NAMES: readonly string[] = [];

// All come from `node`, `leaf` or `ForkNode`, so that the engine sees two more object shapes and not many.
function leaf<T extends ExtendedTerm>(
  kind: T['kind'],
  origin: Origin | null,
  size: number,
  room: number,
  name: string,
  written: Sugar,
  declared: Constructor | Operator | Member['declared'] | null,
  value: bigint | null,
): T {
  return {
    kind,
    size,
    room,
    lambdaReach: 0,
    continuations: null,
    origin,
    hash: 0,
    contents: 0,
    name,
    written,
    declared,
    value,
  } as Term as T;
}

/** A class, for the sake of `right`. */
class ForkNode implements Facts {
  readonly kind: string;
  readonly size: number;
  readonly room: number;
  readonly lambdaReach: number;
  readonly continuations: ContinuationSet;
  readonly origin: Origin | null;
  hash: number;
  contents: number;
  readonly left: Term;
  readonly held: Term;
  readonly postponed: Postponed | null;
  readonly written: Sugar;
  readonly names: readonly string[];
  uses: undefined;
  head: undefined;

  constructor(
    kind: string,
    left: Term,
    held: Term,
    postponed: Postponed | null,
    origin: Origin | null,
    written: Sugar,
    names: readonly string[],
  ) {
    this.kind = kind;
    this.size = Math.min(left.size + (postponed ? postponed.size : held.size) + 1, SIZE_CEILING);
    this.room = NO_VALUE;
    this.lambdaReach = Math.max(left.lambdaReach, postponed ? postponed.lambdaReach : held.lambdaReach - names.length);
    this.continuations =
      held.continuations === null ? left.continuations : union(left.continuations, held.continuations);
    this.origin = origin;
    this.hash = 0;
    this.contents = 0;
    this.left = left;
    this.held = held;
    this.postponed = postponed;
    this.written = written;
    this.names = names;
    this.uses = undefined;
    this.head = undefined;
  }

  get right(): Term {
    return this.postponed ? this.postponed.arms() : this.held;
  }
}

export const data = (declared: Constructor, origin: Origin | null = null, written: Sugar = null): Data =>
  leaf('data', origin, 1, declared.fields.length, declared.name, written, declared, null);

export const numberNode = (value: bigint, size: number, origin: Origin | null = null): NumberTerm =>
  leaf('number', origin, size, 0, '', null, null, value);

export const word = (kind: Word['kind'], name: string, origin: Origin | null = null): Word =>
  leaf(kind, origin, 1, kind === 'operator' ? 1 : 0, name, null, OPERATORS.get(name) ?? null, null);

export const raise = word('raise', 'raise');

export const rec = (name: string, body: Lambda, origin: Origin | null = null, written: Written = null): Rec =>
  node('rec', name, FREE, body, 0, Math.max(0, body.lambdaReach - 1), body.continuations, origin, written);

export const member = (name: string, group: Member['declared'], origin: Origin | null): Member =>
  leaf('member', origin, 1, 0, name, null, group, null);

export const functionOf = ({ name, declared }: Member): Lambda => declared.get(name) as Lambda;

export const isRecursive = (t: Term): t is Rec | Member => t.kind === 'rec' || t.kind === 'member';

export const arm = (pattern: Term, names: readonly string[], body: Term, origin: Origin | null = null): Arm =>
  new ForkNode('arm', pattern, body, null, origin, null, names) as Arm;

export const arms = (first: Arm, rest: Arm | Arms, origin: Origin | null = null): Arms =>
  new ForkNode('arms', first, rest, null, origin, null, NO_NAMES) as Arms;

export const match = (
  kind: Match['kind'],
  subject: Term,
  choices: Arm | Arms,
  origin: Origin | null = null,
  written: Sugar = null,
): Match => new ForkNode(kind, subject, choices, null, origin, written, NO_NAMES) as Match;

/** A node like t around another subject, with its own arms or with postponed ones. */
export const withSubject = (t: Match, subject: Term, postponed = t.postponed): Match =>
  new ForkNode(t.kind, subject, (postponed ?? t).held, postponed, null, t.written, NO_NAMES) as Match;

/** The arms in order, each with its path from the match. */
export function* armsOf({ right }: { right: Arm | Arms }): Generator<{ arm: Arm; path: string }, void, void> {
  let [rest, path] = [right, '1'];
  for (; rest.kind === 'arms'; rest = rest.right, path += '1') yield { arm: rest.left, path: `${path}0` };
  yield { arm: rest, path };
}
