// Terms and values (Definition 2.1).
//
//   t, s ::= x | () | nil | (::) | lrec | λx. t | t s | catch α. t | throw α t
//   v, w ::= x | () | nil | (::) | (::) v | (::) v w | lrec | lrec v | lrec v w | λx. t
//
// Bound variables are de Bruijn indices, counted apart for λ and for catch; their names are hints for the printer.
// Nodes are immutable and shared, and each keeps the answers that steps keep asking for.

import type { ExtendedTerm, Sugar } from '../extended/term.ts';
import { type ContinuationSet, outsideCatch, singleton, union } from './continuation-set.ts';
import { ApplicationNode, NarrowNode } from './nodes.ts';
import type { DefinedName, Origin } from './origin.ts';

/** The index of a variable that nothing binds. Its name is then its identity. */
export const FREE = -1;

/** `?`, a term that is still to be written, is a free variable of this name. */
export const BLANK = '?';

export interface Facts {
  /** Nodes, counted as a tree. */
  readonly size: number;
  /** For a value, how many more values it can take and stay one. Otherwise `NO_VALUE`. */
  readonly room: number;
  /** How many enclosing λs its variables reach over. */
  readonly lambdaReach: number;
  /** The enclosing catches that it throws to. */
  readonly continuations: ContinuationSet;
  readonly origin: Origin | null;
  /** Filled in on demand by `hashOf`. */
  hash: number;
  /** Filled in on demand by `contentsOf`. */
  contents: number;
}

export interface Variable extends Facts {
  readonly kind: 'variable';
  readonly name: string;
  readonly index: number;
}

export interface Constant extends Facts {
  readonly kind: 'unit' | 'nil' | 'cons' | 'lrec';
  /** As written: `0` and `[]` are one term. */
  readonly name: string;
}

/** How a λ was written, if not as one: as the `let x =` around it, as a parameter there, or with a pattern. */
export type Written = 'let' | 'parameter' | 'pattern' | null;

export interface Lambda extends Facts {
  readonly kind: 'lambda';
  readonly name: string;
  /** A hint for the printer, like the name. */
  readonly written: Written;
  readonly body: Term;
}

export interface Application extends Facts {
  readonly kind: 'apply';
  readonly fn: Term;
  readonly arg: Term;
  readonly isNumeral: boolean;
}

export interface Catch extends Facts {
  readonly kind: 'catch';
  readonly name: string;
  readonly body: Term;
}

export interface Throw extends Facts {
  readonly kind: 'throw';
  readonly name: string;
  readonly index: number;
  readonly body: Term;
}

export type PaperTerm = Variable | Constant | Lambda | Application | Catch | Throw;

/** A program without `@language extended` has the paper's terms only. */
export type Term = PaperTerm | ExtendedTerm;

export const NO_VALUE = -1;
/** Far beyond every limit, and small enough that a sum of two stays a machine integer. */
export const SIZE_CEILING = 500_000_000;

export const isValue = (t: Term): boolean => t.room !== NO_VALUE;

/** A node with fewer than two children. */
export function node<T extends Term>(
  kind: T['kind'],
  name: string,
  index: number,
  body: Term | null,
  room: number,
  lambdaReach: number,
  continuations: ContinuationSet,
  origin: Origin | null,
  written: Written | Sugar = null,
  // The rest is for the leaves of the extended language.
  declared: unknown = null,
  value: bigint | null = null,
  size = body === null ? 1 : body.size + 1,
): T {
  return new NarrowNode(
    kind,
    size,
    room,
    lambdaReach,
    continuations,
    origin,
    0,
    0,
    name,
    index,
    body,
    written,
    declared,
    value,
  ) as Term as T;
}

export const variable = (name: string, index: number, origin: Origin | null = null): Variable =>
  node('variable', name, index, null, 0, index + 1, null, origin);

const constant = (kind: Constant['kind'], name: string, origin: Origin | null = null): Constant =>
  node(kind, name, FREE, null, kind === 'cons' || kind === 'lrec' ? 2 : 0, 0, null, origin);

export const unit = constant('unit', '()');
export const nil = constant('nil', '[]');
export const zero = constant('nil', '0');
export const cons = constant('cons', '(::)');
export const lrec = constant('lrec', 'lrec');

export const lambda = (name: string, body: Term, origin: Origin | null = null, written: Written = null): Lambda =>
  node('lambda', name, FREE, body, 0, Math.max(0, body.lambdaReach - 1), body.continuations, origin, written);

export const catchIn = (name: string, body: Term, origin: Origin | null = null): Catch =>
  node('catch', name, FREE, body, NO_VALUE, body.lambdaReach, outsideCatch(body.continuations), origin);

export function throwTo(name: string, index: number, body: Term, origin: Origin | null = null): Throw {
  const continuations = index === FREE ? body.continuations : union(body.continuations, singleton(index));
  return node('throw', name, index, body, NO_VALUE, body.lambdaReach, continuations, origin);
}

export function apply(fn: Term, arg: Term, origin: Origin | null = null): Application {
  const room = fn.room > 0 && isValue(arg) ? fn.room - 1 : NO_VALUE;
  const size = Math.min(fn.size + arg.size + 1, SIZE_CEILING);
  const reach = Math.max(fn.lambdaReach, arg.lambdaReach);
  const continuations = arg.continuations === null ? fn.continuations : union(fn.continuations, arg.continuations);
  const isWhole = room === 0 && isSuccessor(fn) && isNumeral(arg) && !arg.origin?.definition && !arg.origin?.claim;
  return new ApplicationNode('apply', size, room, reach, continuations, origin, 0, 0, fn, arg, isWhole);
}

// A part with a name or a type written on it must stay visible, so it is never swallowed by a numeral.
const isSuccessor = (t: Term): boolean =>
  t.kind === 'apply' &&
  t.fn.kind === 'cons' &&
  t.arg.kind === 'unit' &&
  !(t.origin?.claim || t.fn.origin?.claim || t.arg.origin?.claim);

/** Whether t is Sⁿ 0 with its end written `0`. Printing and typing take it in one piece. */
export const isNumeral = (t: Term): boolean =>
  t.kind === 'apply' ? t.isNumeral : (t.kind === 'nil' && t.name === '0') || t.kind === 'number';

export const leafWith = (t: Variable | Constant, origin: Origin | null): Term =>
  t.kind === 'variable' ? variable(t.name, t.index, origin) : constant(t.kind, t.name, origin);

/** α ∈ FCV t, where α is bound by the nearest catch around t. */
export const throwsToNearestCatch = (t: Term): boolean => t.continuations?.least === 0;

/** Whether t uses no binder around it. It may still have free names. */
export const isSelfContained = (t: Term): boolean => t.lambdaReach === 0 && t.continuations === null;

/** t read as `h :: rest`. */
export const asCons = (t: Term): { head: Term; tail: Term } | null =>
  t.kind === 'apply' && t.fn.kind === 'apply' && t.fn.fn.kind === 'cons' ? { head: t.fn.arg, tail: t.arg } : null;

/** The definition that t is, for a t that is known to be one. */
export const definitionOf = (t: Term): DefinedName => t.origin?.definition as DefinedName;
