// What is known while one definition or term is elaborated.

import { Binders } from './binders.ts';

export interface Scope {
  readonly owner: string;
  readonly variables: Binders;
  readonly continuations: Binders;
  readonly throwsTo: Set<string>;
  /** The program's definitions that it uses and that are not made yet, where those may be recursive. */
  readonly uses: Set<string>;
  /** The definitions with a `?` that it relies on. */
  readonly blanks: Set<string>;
}

export const newScope = (owner: string): Scope => ({
  owner,
  variables: new Binders(),
  continuations: new Binders(),
  throwsTo: new Set(),
  uses: new Set(),
  blanks: new Set(),
});
