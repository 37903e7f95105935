import { expect, test } from 'vitest';
import { clausesAt } from '../../src/core/reduction/relation.ts';
import { subtermAt } from '../../src/core/syntax/path.ts';
import { contract, readTerm, redexes } from '../../src/library.ts';
import { forAll } from '../support/arbitraries.ts';
import { EXTENDED, extendedUntyped } from '../support/extended-arbitraries.ts';
import { pathsIn } from '../support/walks.ts';

test.each([false, true])('at most one clause of the table applies, or a call and a jump (any-beta: %s)', (anyBeta) => {
  const seen = new Set<string>();
  forAll(300, extendedUntyped(3), (source) => {
    const [term, whatIf] = [readTerm(source, EXTENDED), { anyBeta }];
    const reducts = [...redexes(term, whatIf)].slice(0, 3).map((redex) => contract(term, redex, whatIf).result);
    for (const t of [term, ...reducts].flatMap((root) => pathsIn(root).map((path) => subtermAt(root, path)))) {
      const rules = clausesAt(t, whatIf)
        .map(({ rule }) => rule)
        .join(' ');
      expect(rules).toMatch(anyBeta ? /^(\w*|(beta|rec) (throw|raise))$/ : /^\w*$/);
      seen.add(rules);
    }
  });
  expect([...seen]).toEqual(
    expect.arrayContaining(['beta', 'throw', 'match', 'delta', ...(anyBeta ? ['beta throw'] : [])]),
  );
});
