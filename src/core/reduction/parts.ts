// The letters of each rule: where each stands in the redex, and where it lands in the result.

import { boundOccurrences, isWithin, type Path, subtermAt } from '../syntax/path.ts';
import type { Term } from '../syntax/term.ts';
import { frameSide } from './contexts.ts';
import type { Move } from './move.ts';
import type { RuleName } from './rules.ts';

export interface Part {
  readonly letter: string;
  /** From the root of the redex. */
  readonly from: Path;
  /** From the root of the result: none if the rule drops it, several if it copies it. */
  readonly to: readonly Path[];
}

const part = (letter: string, from: Path, ...to: Path[]): Part => ({ letter, from, to });

/** `maxCopies` bounds the places listed for the argument of a β. */
export function partsOf(rule: RuleName, redex: Term, maxCopies?: number): Part[] {
  switch (rule) {
    case 'beta':
      return [part('t', '00', ''), { letter: 'v', from: '1', to: boundOccurrences(subtermAt(redex, '00'), maxCopies) }];
    case 'throw':
      return [part('throw α t', frameSide(redex) as Path, '')];
    case 'catch1':
      return [part('t', '00', '0')];
    case 'catch2':
      return [part('throw β v', '0', '')];
    case 'catch3':
      return [part('v', '0', '')];
    case 'nil':
      return [part('vᵣ', '001', ''), part('vₛ', '01')];
    case 'cons':
      return [
        part('vᵣ', '001', '1001'),
        part('vₛ', '01', '000', '101'),
        part('vₕ', '101', '001'),
        part('vₜ', '11', '01', '11'),
      ];
  }
}

/** The same for a whole move. Nothing of a call that is stepped over can be followed into its result. */
export function partsOfMove({ kind, rule, steps, subject }: Move, subterm: Term, maxCopies?: number): Part[] {
  switch (kind) {
    case 'step':
      return partsOf(rule, subterm, maxCopies);
    case 'jump':
      return [part('throw α t', subject, '')];
    case 'catch':
      return [part('v', '00', '')];
    case 'over':
      return [];
    case 'call': {
      const body = '0'.repeat(2 * steps);
      const argument = (_: unknown, place: number): Part => ({
        letter: 'v',
        from: `${'0'.repeat(steps - 1 - place)}1`,
        to: boundOccurrences(subtermAt(subterm, body), maxCopies, steps - 1 - place),
      });
      return [part('t', body, ''), ...Array.from({ length: steps }, argument)];
    }
  }
}

/** Where the subterm at `path` is after the redex at `at` is contracted. */
export function residuals(path: Path, at: Path, parts: readonly Part[]): Path[] {
  if (!isWithin(path, at)) return [path];
  const holder = parts.find(({ from }) => path.startsWith(from, at.length));
  return holder ? holder.to.map((to) => at + to + path.slice(at.length + holder.from.length)) : [];
}
