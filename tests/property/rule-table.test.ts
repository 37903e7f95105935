import { expect, test } from 'vitest';
import { contract, readTerm, redexes } from '../../src/core/index.ts';
import { RULE_NAMES, RULES, rulesAt } from '../../src/core/reduction/rules.ts';
import { subtermAt } from '../../src/core/syntax/path.ts';
import { forAll } from '../support/arbitraries.ts';
import { EXTENDED, extendedUntyped } from '../support/extended-arbitraries.ts';
import { pathsIn } from '../support/walks.ts';

test.each([false, true])('the quick search for a rule agrees with the table of rules (any-beta: %s)', (anyBeta) =>
  forAll(300, extendedUntyped(3), (source) => {
    const [term, whatIf] = [readTerm(source, EXTENDED), { anyBeta }];
    const reducts = [...redexes(term, whatIf)].slice(0, 3).map((redex) => contract(term, redex, whatIf).result);
    for (const t of [term, ...reducts].flatMap((root) => pathsIn(root).map((path) => subtermAt(root, path))))
      expect(rulesAt(t, whatIf).toSorted()).toEqual(
        RULE_NAMES.filter((rule) => RULES[rule].matches(t, whatIf)).toSorted(),
      );
  }),
);
