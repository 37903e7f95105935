import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Machine } from '../../src/core/reduction/machine.ts';
import { partsOf } from '../../src/core/reduction/parts.ts';
import { PAPER_RULE_NAMES } from '../../src/core/reduction/rules.ts';
import { contract, redexes } from '../../src/core/reduction/step.ts';
import { type ContinuationSet, outsideCatch, reach, singleton, union } from '../../src/core/syntax/continuation-set.ts';
import { equal, hashOf } from '../../src/core/syntax/equality.ts';
import { subtermAt } from '../../src/core/syntax/path.ts';
import type { Term } from '../../src/core/syntax/term.ts';
import { isValue } from '../../src/core/syntax/values.ts';
import { readTerm } from '../../src/text/reading/program.ts';
import { closedUntyped, forAll, tangled, untyped, wellTyped, withChoices } from '../support/arbitraries.ts';
import { allSteps, naiveStrategies } from '../support/naive-stepper.ts';
import { isValue as isNaiveValue, key } from '../support/naive-terms.ts';
import { keyOf, toNamed } from '../support/terms.ts';
import { pathsIn, walk } from '../support/walks.ts';

const anyTerm = fc.oneof(untyped(4), untyped(6), closedUntyped(6), wellTyped(5), tangled(5), tangled(7));

describe.each([false, true])('with any-beta %s', (anyBeta) => {
  const whatIf = { anyBeta };

  test('all reducts agree with the naive stepper', () => {
    const rulesSeen = new Set<string>();
    forAll(700, anyTerm, (source) => {
      const term = readTerm(source);
      const steps = [...redexes(term, whatIf)].map((redex) => contract(term, redex, whatIf));
      const expected = allSteps(toNamed(term), anyBeta).map(
        ({ rule, path, result }) => `${rule} ${path} ${key(result)}`,
      );
      expect(steps.map(({ rule, path, result }) => `${rule} ${path} ${keyOf(result)}`)).toEqual(expected);
      expect(isValue(term)).toBe(isNaiveValue(toNamed(term)));
      for (const { rule } of steps) rulesSeen.add(rule);
    });
    expect(rulesSeen).toEqual(new Set(PAPER_RULE_NAMES));
  });

  test.each(['value', 'full', 'normal'])('a run of %s agrees with the naive stepper at every step', (strategy) =>
    forAll(1000, anyTerm, (source) => {
      const machine = new Machine(readTerm(source), strategy, whatIf);
      let named = toNamed(machine.term());
      for (let steps = 0; steps < 60 && machine.term().size < 1500; steps++) {
        const step = naiveStrategies[strategy](named, anyBeta);
        expect(machine.rule && `${machine.rule} ${machine.path()}`).toBe(step ? `${step.rule} ${step.path}` : null);
        if (!step) break;
        machine.step();
        named = step.result;
      }
      expect(keyOf(machine.term())).toBe(key(named));
    }),
  );
});

test('a term too large for the call stack walk steps like any other', () =>
  forAll(100, untyped(5), (source) => {
    const term = readTerm(
      `λw. catch a. (λx. ${`y (λz. catch b. x ${source} (`.repeat(60)}x w${'))'.repeat(60)}) (λy. throw a w)`,
    );
    const [redex] = redexes(term);
    expect(keyOf(contract(term, redex).result)).toBe(
      key(naiveStrategies.normal(toNamed(term), false)?.result as never),
    );
  }));

test('each letter of a rule lands where partsOf says', () => {
  // Indices change as a part moves; its shape and names do not.
  const shape = (t: Term): string => `${pathsIn(t).map((path) => (subtermAt(t, path) as { name?: string }).name)}`;
  forAll(400, anyTerm, (source) => {
    const term = readTerm(source);
    for (const { rule, path } of redexes(term)) {
      const [redex, result] = [term, contract(term, { rule, path }).result].map((t) => subtermAt(t, path));
      const parts = partsOf(rule, redex);
      for (const { from, to } of rule === 'beta' ? parts.slice(1) : parts) {
        for (const place of to) expect(shape(subtermAt(result, place))).toBe(shape(subtermAt(redex, from)));
      }
      if (rule !== 'beta') continue;
      const [body, argument] = parts.map(({ from }) => subtermAt(redex, from).size);
      expect(result.size).toBe(body + parts[1].to.length * (argument - 1));
    }
  });
});

test('terms are equal, and hash alike, exactly up to renaming', () =>
  forAll(300, withChoices(untyped(3), 4), ([source, choices]) => {
    const terms = choices.flatMap((choice) => walk(readTerm(source), [choice, ...choices]));
    for (const a of terms) {
      const same = terms.map((b) => keyOf(a) === keyOf(b));
      expect(terms.map((b) => equal(a, b))).toEqual(same);
      expect(terms.map((b) => hashOf(a) === hashOf(b))).toEqual(same);
    }
  }));

test('the set of continuations behaves as a plain Set', () =>
  forAll(300, fc.array(fc.tuple(fc.nat(3), fc.nat(12), fc.nat(50)), { minLength: 40, maxLength: 80 }), (operations) => {
    const sets: [ContinuationSet, Set<number>][] = [[null, new Set()]];
    for (const [operation, index, other] of operations) {
      const [heap, plain] = sets[sets.length - 1];
      const [otherHeap, otherPlain] = operation === 1 ? sets[other % sets.length] : [singleton(index), [index]];
      if (operation === 0) sets.push([outsideCatch(heap), new Set([...plain].filter((n) => n > 0).map((n) => n - 1))]);
      else sets.push([union(heap, otherHeap), new Set([...plain, ...otherPlain])]);
    }
    for (const [heap, plain] of sets) {
      const members: number[] = [];
      for (let [rest, passed] = [heap, 0]; rest; [rest, passed] = [outsideCatch(rest), passed + 1]) {
        if (rest.least === 0) members.push(passed);
      }
      expect(`${members} ${reach(heap)}`).toBe(`${[...plain].sort((a, b) => a - b)} ${Math.max(-1, ...plain) + 1}`);
    }
  }));
