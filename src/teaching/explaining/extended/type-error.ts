// The type errors that only the extended language has, in words.

import { type Match, type Path, subtermAt, termsAlong } from '../../../core/syntax/index.ts';
import type { ExtendedDemand, TypeFailure } from '../../../core/typing/index.ts';
import { printBrief } from '../../../text/index.ts';
import type { Quoter } from '../quoting.ts';

export const exceptionClash = (subject: string, found: string, expected: string): string =>
  `${subject} has type ${found}, but what is raised or handled elsewhere has type ${expected}. All exceptions of a term have one type.`;

/** The types are quoted already. */
export function extendedClash(
  quoter: Quoter,
  demand: ExtendedDemand,
  path: Path,
  found: string,
  expected: string,
): string {
  const subterm = quoter.quote(path);
  const owner = termsAlong(quoter.root, path.slice(0, -1)).findLast(({ kind }) => kind === 'match' || kind === 'try') as
    | Match
    | undefined;
  const sign = owner?.written === '&&' || owner?.written === '||' ? owner.written : null;
  switch (demand) {
    case 'pattern':
      return `The pattern ${subterm} has type ${found}, but what is matched has type ${expected}.`;
    case 'handler':
      return exceptionClash(`The pattern ${subterm}`, found, expected);
    case 'condition':
      return `${subterm} has type ${found}, but \`${sign ?? 'if'}\` tests a ${expected}.`;
    case 'arm':
      if (sign) return `Both sides of \`${sign}\` need the type \`bool\`, and here ${found} meets ${expected}.`;
      return owner?.kind === 'try'
        ? `The handler ${subterm} has type ${found}, but the body of the \`try\` has type ${expected}.`
        : `The branch ${subterm} has type ${found}, but the first branch has type ${expected}.`;
    case 'group':
      return `In ${subterm}, or a function that it calls, the type ${found} stands where ${expected} is needed.`;
    case 'recursion':
      return `${subterm} has type ${found}, but inside itself it is used at ${expected}.`;
  }
}

export function uncoveredMatch(quoter: Quoter, { missed, place }: TypeFailure): { message: string; detail: string } {
  const subterm = quoter.quote(place.path);
  if (missed === 'unknown' || missed === undefined)
    return {
      message: `The patterns of ${subterm} are too intricate: checking that they cover every case met its limit.`,
      detail: 'Split it into several smaller matches.',
    };
  const pattern = printBrief(missed, { definitions: quoter.definitions }, 80);
  return {
    message: `A case is missing: nothing in ${subterm} matches \`${pattern}\`.`,
    detail: 'A `match` must cover its type, or the term could get stuck. Add an arm for that case.',
  };
}

/** Why the constant at `path` takes no functions, if it is one that says so. */
export function restrictionOf(quoter: Quoter, path: Path): string | null {
  const { kind } = subtermAt(quoter.root, path);
  if (kind === 'operator') return 'Only data can be compared: there is no telling whether two functions are equal.';
  return kind === 'raise' || kind === 'try'
    ? 'Only arrow-free values can be raised: a function could carry a throw out of its catch and leave the term stuck.'
    : null;
}
