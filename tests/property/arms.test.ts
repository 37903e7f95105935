import { expect, test } from 'vitest';
import { subterms, withChildren } from '../../src/core/syntax/children.ts';
import { contract, printTerm, readProgram, readTerm, redexes, run } from '../../src/library.ts';
import { forAll, fromChoices, withChoices } from '../support/arbitraries.ts';
import { EXTENDED } from '../support/extended-arbitraries.ts';
import { allSteps, key, naiveStrategies, toNaive } from '../support/naive-extended.ts';

/** Curried calls around nested matches, so that one substitution follows another into the same arms. */
const calls = fromChoices((pick) => {
  const build = (depth, scope) => {
    const leaf = () => pick([...scope, ...scope, '1', '[2, 3]', '(λq. q)']);
    if (depth === 0) return leaf();
    const [x, y] = [`x${depth}`, `y${depth}`];
    const inner = (...more) => build(depth - 1, [...scope, ...more]);
    return pick([
      () => `((λ${x} ${y}. ${inner(x, y)}) ${leaf()} ${leaf()})`,
      () => `((λ${x}. (λ${y}. ${inner(x, y)}) 8) (3 + 4))`,
      () => `(match ${leaf()} with S ${x} -> (${leaf()}, match ${x} with S ${y} -> ${inner(x, y)}))`,
      () => `((rec ${x} ${y}. ${inner(x, y)}) ${leaf()})`,
      () => `((λf. (f ${leaf()} 1, f ${leaf()} 2)) (rec g ${x} ${y}. (${x}, ${inner(x, y)})))`,
      () => `(match ${pick(['[]', '[4]', leaf()])} with [] -> ${inner()} | ${x} :: ${y} -> ${inner(x, y)})`,
      () => `(try raise ${leaf()} with ${x} -> ${inner(x)})`,
      () => `(${inner()}, ${leaf()})`,
      () => `(λ${x}. ${inner(x)})`,
    ])();
  };
  return `(λa b c. ${build(4, ['a', 'b', 'c'])}) 5 [6, 7] (λz. z)`;
});

const rebuilt = (t) => withChildren(t, ...subterms(t).map(rebuilt));
const everyNode = (t) => [t, ...subterms(t).flatMap(everyNode)];
const factsOf = (t) => everyNode(t).map(({ size, lambdaReach }) => [size, lambdaReach]);

test.each(['value', 'normal'])(
  'arms that calls have substituted into are those of the naive stepper, under %s',
  (strategy) =>
    forAll(300, calls, (source) => {
      const start = readTerm(source, EXTENDED);
      let naive = toNaive(start);
      for (let maxSteps = 1; maxSteps <= 14; maxSteps++) {
        naive = naiveStrategies[strategy](naive, false)?.result ?? naive;
        const { result } = run(start, { strategy, maxSteps });
        expect(key(toNaive(result))).toBe(key(naive));
        expect(factsOf(result)).toEqual(factsOf(rebuilt(result)));
      }
    }),
);

test('in any order of steps', () =>
  forAll(200, withChoices(calls, 8), ([source, choices]) => {
    let term = readTerm(source, EXTENDED);
    for (const choice of choices) {
      const [ours, naive] = [[...redexes(term)], allSteps(toNaive(term), false)];
      if (ours.length === 0) break;
      term = contract(term, ours[choice % ours.length]).result;
      expect(key(toNaive(term))).toBe(key(naive[choice % ours.length].result));
    }
  }));

test('a substitution that reaches further out than the one before it', () => {
  const source = '(λb. (λa. match b with S x -> (b, match x with S y -> (a, x))) 1) (3 + 4)';
  const { result } = run(readTerm(source, EXTENDED), { strategy: 'normal' });
  expect(printTerm(result, { definitions: EXTENDED })).toBe('(7, (1, 6))');
});

test.each([
  'loop k = loop (λx. if x then loop else 0)',
  'loop k = let rec go n = (λx. if x then n else 0, k) in loop (fst (go 1))',
  'loop k = match (k, 1) with (old, n) -> loop (λx. if x then n else 0)',
])('a loop keeps no value that it does not use: %s', (definition) => {
  const [{ term }] = readProgram(`@language extended\n${definition}\nloop 0`).terms;
  const objectsKept = (maxSteps) => {
    const seen = new Set([run(term, { maxSteps }).result]);
    for (const object of seen) for (const it of Object.values(object)) if (it && typeof it === 'object') seen.add(it);
    return seen.size;
  };
  expect(objectsKept(2000)).toBeLessThan(2 * objectsKept(20));
});

test('functions that call each other keep their names through the arms of an `if`', () => {
  const { terms, definitions } = readProgram(`@language extended
even n k = if n == 0 then k else odd (n - 1) k
odd n k = if n == 0 then not k else even (n - 1) k
even 2 true`);
  expect(printTerm(run(terms[0].term, { maxSteps: 4 }).result, { definitions })).toBe('odd (2 - 1) true');
});
