import { expect, test } from 'vitest';
import { triangle } from '../../src/core/confluence/triangle.ts';
import { afterMove } from '../../src/core/reduction/move.ts';
import { nextMove } from '../../src/core/reduction/walker.ts';
import { finish } from '../../src/core/support/task.ts';
import { hashOf } from '../../src/core/syntax/equality.ts';
import { subtermAt } from '../../src/core/syntax/path.ts';
import { infer } from '../../src/core/typing/infer.ts';
import { contract, equal, printTerm, readTerm, redexes, run, typeOf } from '../../src/library.ts';
import { explainMove } from '../../src/teaching/explaining/move.ts';
import { explainOutcome } from '../../src/teaching/explaining/outcome.ts';
import { Quoter } from '../../src/teaching/explaining/quoting.ts';
import { why } from '../../src/teaching/explaining/why.ts';
import { diagnose } from '../../src/teaching/marking/diagnose.ts';
import { writeDeep } from '../../src/text/printing/print-deep.ts';
import { forAll, withChoices } from '../support/arbitraries.ts';
import { EXTENDED as definitions, extendedTyped, extendedUntyped } from '../support/extended-arbitraries.ts';
import { allSteps, isRaise, isValue, key, naiveStrategies, toNaive } from '../support/naive-extended.ts';

const read = (source) => readTerm(source, definitions);
const keyOf = (term) => key(toNaive(term));

/** The term and some of its reducts, each by a chosen redex of the one before. */
function walk(source, choices, whatIf = {}) {
  const terms = [read(source)];
  for (const choice of choices) {
    const all = [...redexes(terms.at(-1), whatIf)];
    if (all.length === 0 || terms.at(-1).size > 400) break;
    terms.push(contract(terms.at(-1), all[choice % all.length], whatIf).result);
  }
  return terms;
}

test.each([false, true])('the reducts are those of the naive stepper (any-beta: %s)', (anyBeta) =>
  forAll(500, extendedUntyped(3), (source) => {
    const term = read(source);
    const ours = [...redexes(term, { anyBeta })].map((it) => [it.rule, keyOf(contract(term, it, { anyBeta }).result)]);
    expect(ours).toEqual(allSteps(toNaive(term), anyBeta).map(({ rule, result }) => [rule, key(result)]));
  }),
);

test.each(['value', 'full', 'normal'])('%s takes the steps of the naive stepper', (strategy) =>
  forAll(200, extendedUntyped(3), (source) => {
    const rules = [];
    const { result } = run(read(source), { strategy, maxSteps: 8, onStep: (rule) => rules.push(rule) });
    let naive = toNaive(read(source));
    const expected = [];
    while (expected.length < 8) {
      const step = naiveStrategies[strategy](naive, false);
      if (!step) break;
      expected.push(step.rule);
      naive = step.result;
    }
    expect([rules, keyOf(result)]).toEqual([expected, key(naive)]);
  }),
);

test('what is printed reads back, in every style and width', () =>
  forAll(400, withChoices(extendedUntyped(4), 4), ([source, choices]) => {
    for (const term of walk(source, choices, { anyBeta: true })) {
      const texts = [{}, { style: 'ascii', width: 30 }, { style: 'plain', width: 50 }].map((options) =>
        printTerm(term, { definitions, ...options }),
      );
      texts.push('');
      writeDeep(term, '[]', (text) => texts.push(texts.pop() + text));
      for (const text of texts) expect(equal(read(text), term) && hashOf(read(text)) === hashOf(term), text).toBe(true);
    }
  }));

test('if t ⇒ s then s ⇒ t◇', () =>
  forAll(700, withChoices(extendedUntyped(4), 30), ([source, choices]) => {
    const term = read(source);
    const marks = [...redexes(term)].filter((_, at) => choices[at] % 2 === 0);
    expect(finish(triangle(term, marks, {}))?.closing).toBeInstanceOf(Array);
  }));

test('a step keeps the type', () =>
  forAll(250, withChoices(extendedTyped(3), 6), ([source, choices]) => {
    const [start, ...reducts] = walk(source, choices);
    const { derivation: against, failure } = finish(infer(start));
    expect(failure).toBeNull();
    for (const term of reducts) expect(finish(infer(term, { against, annotations: false })).failure).toBeNull();
  }));

test('a closed, well-typed term ends as a value or an uncaught raise, on the blackboard too', () =>
  forAll(400, extendedTyped(4), (source) => {
    const [byValue, onBoard] = ['value', 'blackboard'].map((strategy) => run(read(source), { strategy }));
    const end = toNaive(byValue.result);
    expect([byValue.status, isValue(end) || isRaise(end)]).toEqual(['done', true]);
    expect(keyOf(onBoard.result)).toBe(key(end));
  }));

test('every subterm, move, end and wrong answer has its words, and a redex fits back into its context', () =>
  forAll(150, withChoices(extendedUntyped(3), 3), ([source, choices]) => {
    const terms = walk(source, choices);
    for (const [at, term] of terms.entries()) {
      const quoter = Quoter.of(term, definitions);
      const situation = { quoter, strategy: ['value', 'blackboard', 'full'][choices[0] % 3], whatIf: {} };
      const next = finish(nextMove(term, situation));
      const texts = quoter.nodes.map(({ path }) => why({ ...situation, next }, path).text);
      texts.push(next ? explainMove(quoter, next, {}).sentence : explainOutcome(quoter, {}, situation.strategy).text);
      const [result, answer] = [next && afterMove(term, next, {}), terms.at(at - 1)];
      if (next && !equal(answer, result)) texts.push(diagnose({ ...situation, next }, answer, result));
      texts.push(typeOf(term, { definitions }).error ?? 'It is typed.');
      for (const text of texts) expect(text).toMatch(/^(?!.*(undefined|null|``)).*\.`?$/);
      for (const { path } of [...redexes(term)].filter((it) => subtermAt(term, it.path).size > 1).slice(0, 3)) {
        const whole = { abridges: false };
        const context = quoter.print('', 1e5, { ...whole, focus: path, reveal: 'hole' });
        const text = context.replace('□', () => `(${quoter.print(path, 1e5, whole)})`);
        if (!text.includes('…')) expect(equal(read(text), term), text).toBe(true);
      }
    }
  }));
