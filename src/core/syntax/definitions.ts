// The names that a program defines, and the language that it is in.

import { PAIR } from './extended/data.ts';
import type { Term } from './term.ts';

/** By name. In the extended language it holds the constructors too, which have no `DefinedName`. */
export type Definitions = ReadonlyMap<string, Term>;

/** No program can hide the constructor of pairs, so whatever reads or prints with its definitions knows its language. */
export const isExtended = (definitions: Definitions): boolean => definitions.has(PAIR.name);
