// Which names `blackboard` steps over: what the program says, unless the user has chosen otherwise.

import { type DefinedName, type Definitions, definitionOf } from '../core/syntax/index.ts';
import { isConstructor } from '../text/index.ts';

/** A run records this, so that its lines stay as they were when the choice changes later. */
export interface Pace {
  /** The program's own names that are stepped over, and the prelude's that are not. */
  readonly over: readonly string[];
  readonly into: readonly string[];
}

export type OverChoices = ReadonlyMap<string, boolean>;

export const USUAL_PACE: Pace = { over: [], into: [] };

export const samePace = (a: Pace, b: Pace): boolean => `${a.over} ${a.into}` === `${b.over} ${b.into}`;

export const isSteppedOverBy = (choices: OverChoices, { name, isSteppedOver }: DefinedName): boolean =>
  choices.get(name) ?? isSteppedOver;

export function paceOf(definitions: Definitions, choices: OverChoices): Pace {
  const pace = { over: [] as string[], into: [] as string[] };
  for (const [name, term] of definitions) {
    if (isConstructor(term)) continue;
    const defined = definitionOf(term);
    if (isSteppedOverBy(choices, defined) !== defined.isPrelude) pace[defined.isPrelude ? 'into' : 'over'].push(name);
  }
  return pace;
}

export function stepsOverAt(pace: Pace): (name: DefinedName) => boolean {
  const [over, into] = [new Set(pace.over), new Set(pace.into)];
  return ({ name, isPrelude }) => (isPrelude ? !into.has(name) : over.has(name));
}
