// Terms (Definition 2.1), as bare data. `nodes.ts` builds them.
//
//   t, s ::= x | () | nil | (::) | lrec | λx. t | t s | catch α. t | throw α t
//
// Bound variables are de Bruijn indices, counted apart for λ and for catch; their names are hints for the printer.

import type { ContinuationSet } from './continuation-set.ts';
import type { Origin } from './origin.ts';
import type { Constructor } from './type.ts';

/** The index of a variable that nothing binds. Its name is then its identity. */
export const FREE = -1;

/** `?`, a term that is still to be written, is a free variable of this name. */
export const BLANK = '?';

/** All that a node is, apart from its children. A step that gives it other children keeps this. */
export interface Label {
  readonly kind: Term['kind'];
  /** The name space in which it binds its `name` over its first child. */
  readonly binds: 'variable' | 'continuation' | null;
  /** The variables that it binds over its second child. */
  readonly names: readonly string[];
  /** How many variables all that comes to, over each child. */
  readonly boundInFirst: number;
  readonly boundInSecond: number;
  readonly name: string;
  /** Of a variable, or of the target of a throw. */
  readonly index: number;
  readonly written: Written | Sugar;
  readonly declared: Constructor | Member['declared'] | null;
  readonly value: bigint | null;
  readonly ownSize: number;
  readonly staysValueFor: number;
}

/** Nodes are immutable and shared, and each keeps the answers that steps keep asking for. */
export interface Facts {
  readonly label: Label;
  /** Its children in reading order. Each kind also has them under their own names. */
  readonly first: Term | null;
  readonly second: Term | null;
  /** Nodes, counted as a tree. */
  readonly size: number;
  /** To how many more values a value can be applied and still be one. `NO_VALUE` for any other term. */
  readonly staysValueFor: number;
  /** How many enclosing λs its variables reach over. */
  readonly lambdaReach: number;
  /** FCV: the enclosing catches that it throws to. */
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

// The rest is ours, and only a program with `@language extended` has it.
//
//   t ::= … | C | op | raise | rec f x. t | match t with p → t | … | try t with p → t | …
//   p ::= x | C p … p
//
// Arms and patterns are nodes too, so that every node still has at most two children.

/** How it was written, where its kind does not say. A pair is a `tail` as the rest of a longer tuple. */
export type Sugar = 'if' | '&&' | '||' | 'let' | 'tail' | null;

/** A constructor other than the paper's `()`, `[]` and `(::)`. */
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

/** A pattern, and a body in which the pattern's `names` are bound from left to right. */
export interface Arm extends Facts {
  readonly kind: 'arm';
  readonly left: Term;
  readonly right: Term;
  readonly names: readonly string[];
}

export interface Arms extends Facts {
  readonly kind: 'arms';
  readonly left: Arm;
  readonly right: Arm | Arms;
}

/** A subject and its arms. */
export interface Match extends Facts {
  readonly kind: 'match' | 'try';
  readonly left: Term;
  readonly right: Arm | Arms;
  readonly written: Sugar;
}

export type ExtendedTerm = Data | NumberTerm | Word | Rec | Member | Arm | Arms | Match;

export type Term = PaperTerm | ExtendedTerm;

/** A term of one kind, of which more is known. */
export type Shape<Kind extends Term['kind'], Parts = unknown> = Extract<Term, { kind: Kind }> & Parts;
