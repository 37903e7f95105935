// What a node remembers of the text that it was read from. No rule looks at it.

import type { Type } from './type.ts';

/** Offsets into the source as it was typed. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The offsets alone, of a token or an expression that must not be handed out whole. */
export const spanOf = ({ from, to }: Span): Span => ({ from, to });

/** A type that the user wrote. A node can carry several, as a chain. */
export interface Claim {
  /** `(t : T)`, `λx:T. t` or `name : T`. */
  readonly kind: 'annotation' | 'parameter' | 'signature';
  readonly type: Type;
  /** The definition that it is written in, or '' for a term. Its type variables are shared there. */
  readonly owner: string;
  readonly next: Claim | null;
}

/** One per definition, compared by identity: the user's `S` is not the prelude's. */
export interface DefinedName {
  readonly name: string;
  readonly isPrelude: boolean;
  /** Whether `blackboard` takes a call of it in one move, unless it is told otherwise. */
  readonly isSteppedOver: boolean;
  /** Whether it throws to a continuation that it does not catch, and so takes it from the place of use. */
  readonly throwsOut: boolean;
  /** The names of those continuations. */
  readonly throwsTo: readonly string[];
  /** The definitions with a `?` that it relies on, itself included. */
  readonly blanks: readonly string[];
}

/** A node that reduction rebuilds has no origin. That is how a name lasts exactly while its term is intact. */
export interface Origin {
  /** Null inside the prelude. */
  readonly span: Span | null;
  readonly definition: DefinedName | null;
  readonly claim: Claim | null;
}
