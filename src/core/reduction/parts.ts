// The letters of each rule: where each stands in the redex, and where it lands in the result.

import { boundOccurrences, type Path, subtermAt, type Term } from '../syntax/index.ts';
import { parametersOf } from './calls.ts';
import { frameSide } from './contexts.ts';
import { extendedPartsOf } from './extended/parts.ts';
import type { Move } from './move.ts';
import type { Part } from './part.ts';
import type { RuleName } from './relation.ts';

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
        // A number has no places inside it.
        ...(subtermAt(redex, '1').kind === 'number' ? [] : [part('vₕ', '101', '001'), part('vₜ', '11', '01', '11')]),
      ];
    default:
      return extendedPartsOf(rule, redex, maxCopies);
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
      const head = '0'.repeat(steps);
      const parameters = parametersOf(subtermAt(subterm, head), steps);
      if (parameters.length < steps) return [];
      const body = `${head}${parameters[steps - 1]}0`;
      // Each level from a binder down to the body is one more binder.
      const usesOf = (binder: Path): Path[] =>
        boundOccurrences(subtermAt(subterm, body), maxCopies, parameters[steps - 1].length - binder.length);
      return [
        part('t', body, ''),
        ...parameters.map((binder, place) => ({ letter: 'v', from: `${head.slice(place + 1)}1`, to: usesOf(binder) })),
        ...(rule === 'rec' ? [{ letter: 'f', from: head, to: usesOf('') }] : []),
      ];
    }
  }
}
