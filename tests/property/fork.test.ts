// Local confluence by copies: the diamond that the join draws without a search.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { caseOfFork, copiesAfter } from '../../src/core/confluence/fork.ts';
import { oneStep } from '../../src/core/reduction/move.ts';
import { contract, equal, readTerm, redexes } from '../../src/library.ts';
import { forAll, untyped } from '../support/arbitraries.ts';
import { EXTENDED, extendedTyped, extendedUntyped } from '../support/extended-arbitraries.ts';

const closed = (term, taken, other) =>
  copiesAfter(term, taken, [other], {}).reduce((t, copy) => contract(t, copy).result, contract(term, taken).result);

test.each([
  ['the paper’s calculus', untyped(4), undefined],
  ['the extended calculus', fc.oneof(extendedUntyped(3), extendedTyped(3)), EXTENDED],
])('in %s, two redexes that do not overlap meet by the copies of each', (_, sources, options) => {
  const cases = new Set();
  forAll(600, sources, (source) => {
    const term = readTerm(source, options);
    const moves = term.size < 150 ? [...redexes(term)].slice(0, 8).map(oneStep) : [];
    for (const [at, a] of moves.entries())
      for (const b of moves.slice(0, at)) {
        const fork = caseOfFork(term, [a, b], {});
        cases.add(fork.kind === 'nested' ? Math.min(2, fork.copies) : fork.kind);
        if (fork.kind !== 'overlap') expect(equal(closed(term, a, b), closed(term, b, a))).toBe(true);
      }
  });
  expect([...cases]).toEqual(expect.arrayContaining(['apart', 0, 1, 2]));
});
