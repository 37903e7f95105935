// The text of Γ and Δ, on screen and in LaTeX alike.

import type { Type } from '../../core/syntax/index.ts';
import type { Assumption, Judgement } from '../../core/typing/index.ts';
import type { Quoter } from './quoting.ts';

export const assumptionText = (
  { name, binder, type }: Assumption,
  quoter: Quoter,
  typeText: (type: Type) => string,
): string => `${binder === null ? name : quoter.name(binder)} : ${typeText(type)}`;

/** The entry among `entries` that a judgement's rule looks up, if it is the rule for a variable or a throw. */
export function entryLookedUp({ term }: Judgement, entries: readonly Assumption[]): Assumption | undefined {
  if (term.kind !== 'variable' && term.kind !== 'throw') return undefined;
  const own = entries.filter(({ space }) => space === (term.kind === 'throw' ? 'continuation' : 'variable'));
  return own[own.length - 1 - term.index] ?? own.find(({ name }) => name === term.name);
}

/** The innermost `most` entries, and `kept` wherever it stands. */
export function entriesText(
  entries: readonly Assumption[],
  textOf: (entry: Assumption) => string,
  most: number,
  kept?: Assumption,
): string {
  const listed = entries.filter((entry, at) => entry === kept || at >= entries.length - most);
  return [...(listed.length < entries.length ? ['…'] : []), ...listed.map(textOf)].join(', ');
}

/** An empty Δ is left out. */
export const contextsText = (gamma: string, delta: string): string => (delta ? `${gamma || '·'}; ${delta}` : gamma);
