// Chosen ways through the reductions of a term.

import { contract, redexes } from '../../src/core/reduction/step.ts';
import { PAPER } from '../../src/core/reduction/what-if.ts';
import { subterms } from '../../src/core/syntax/children.ts';
import type { Term } from '../../src/core/syntax/term.ts';

/** The terms met when each number picks a redex. It ends early at a normal form or a large term. */
export function walk(start: Term, choices: readonly number[], whatIf = PAPER): Term[] {
  const terms = [start];
  for (const choice of choices) {
    const term = terms[terms.length - 1];
    const all = [...redexes(term, whatIf)];
    if (all.length === 0 || term.size > 1500) break;
    terms.push(contract(term, all[choice % all.length], whatIf).result);
  }
  return terms;
}

export function pathsIn(t: Term, path = ''): string[] {
  return [path, ...subterms(t).flatMap((child, side) => pathsIn(child, path + side))];
}
