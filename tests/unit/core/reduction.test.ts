import { describe, expect, test } from 'vitest';
import { Machine } from '../../../src/core/reduction/machine.ts';
import {
  contract,
  nextRedex,
  printTerm,
  readProgram,
  readTerm,
  redexes,
  run,
  type Strategy,
} from '../../../src/library.ts';
import { evaluated, read, rows } from '../../support/concrete.ts';
import { caseFile, PRINTED_F, REPAIRED_F } from '../../support/terms.ts';

function reducts(source: string, anyBeta = false): string {
  const term = readTerm(source);
  const steps = [...redexes(term, { anyBeta })].map((redex) => contract(term, redex, { anyBeta }));
  return steps.map(({ rule, result }) => `${rule}: ${printTerm(result)}`).join(' ; ') || 'none';
}

function rulesOf(source: string, strategy?: Strategy): string {
  const rules: string[] = [];
  run(readTerm(source), { strategy, onStep: (rule) => rules.push(rule) });
  return rules.join(' ');
}

test.each(rows`
  (λx. x x) y                              | beta: y y
  (λx. x) (f y)                            | none
  (λx. x) (lrec a b)                       | beta: lrec a b
  (λx y. x) y                              | beta: λy'. y
  (λf. catch α. f ()) (λy. throw α y)      | beta: catch α'. (λy. throw α y) ()
  (λa. catch a. throw a a) b               | beta: catch a. throw a b ; catch1: (λa. catch a. a) b
  (throw α x) y                            | throw: throw α x
  f (throw α (g x))                        | throw: throw α (g x)
  f x (throw α x)                          | none
  throw β (throw α x)                      | throw: throw α x
  λx. throw α x                            | none
  catch α. throw α (f x)                   | catch1: catch α. f x
  catch α. throw β x                       | catch2: throw β x
  catch α. throw β (f x)                   | none
  catch α. throw β (λx. throw α x)         | none
  catch α. λx. throw β x                   | catch3: λx. throw β x
  catch α. λx. throw α x                   | none
  lrec r s []                              | nil: r
  lrec r (f s) []                          | none
  lrec r s (h :: t)                        | cons: s h t (lrec r s t)
  lrec r s (f h :: t)                      | none
`)('the reducts of %s', (source, expected) => expect(reducts(source)).toBe(expected));

test('contract refuses a redex that is not there', () => {
  expect(() => contract(readTerm('f x'), { rule: 'beta', path: '' })).toThrow(RangeError);
  expect(() => contract(readTerm('f x'), { rule: 'beta', path: '00' })).toThrow(RangeError);
});

describe('known runs', () => {
  test.each([1, 3, 50])('pred %i takes the same nine steps', (n) => {
    expect(rulesOf(`pred ${n}`)).toBe('beta beta beta cons beta beta throw catch1 catch3');
    expect(evaluated(`pred ${n}`)).toBe(`${n - 1}`);
  });

  test.each([
    ['2 + 3', '5', 13],
    ['2 * 3', '6', 47],
    ['4 * 9', '36', 185],
    ['30 * 30', '900', 3875],
    [`${PRINTED_F} F [2, 3]`, '0', 10],
    [`${REPAIRED_F} F [2, 3]`, '6', 130],
    [`${REPAIRED_F} F [4, 0, 9]`, '0', 35],
    [`${REPAIRED_F} F [4, 0, 9, 9, 9, 9]`, '0', 35],
  ])('%s is %s in %i steps', (source, result, steps) =>
    expect([evaluated(source), run(read(source).term).steps]).toEqual([result, steps]),
  );

  test('the speed workloads', () =>
    expect(readProgram(caseFile('speed.lc')).terms.map(({ term }) => run(term).steps)).toEqual([2059, 8747, 747]));
});

describe('strategies', () => {
  test.each(rows`
    λx. (λy. y) x                                           | value  | λx. (λy. y) x
    λx. (λy. y) x                                           | full   | λx. x
    f x ((λy. y) z)                                         | value  | f x ((λy. y) z)
    f x ((λy. y) z)                                         | normal | f x z
    catch α. λx. (λy. x) (λz. throw α z)                    | full   | λx. x
    catch α. throw β (λx. f (f ((λy. x) (λz. throw α z))))  | normal | throw β (λx. f (f x))
  `)('%s under %s is %s', (source, strategy, result) =>
    expect(evaluated(source, { strategy: strategy as Strategy })).toBe(result),
  );

  const lambdaFirst = '(λx. catch α. x) :: (λy. y (λz. lrec z z [])) f';
  test('full goes back to a λ that it passed, once call by value is stuck', () =>
    expect(rulesOf(lambdaFirst, 'full')).toBe('beta catch3 nil'));
  test('normal takes the leftmost', () => expect(rulesOf(lambdaFirst, 'normal')).toBe('catch3 beta nil'));
  test('the path of the next redex leads through its evaluation context', () =>
    expect(nextRedex(readTerm('catch α. S ((λx. x) 0)'))).toEqual({ rule: 'beta', path: '01' }));

  test('a copy of a machine goes on by itself', () => {
    const machine = new Machine(readTerm('pred 3'), 'value', {});
    machine.copy().step();
    expect(printTerm(machine.term())).toBe('pred 3');
  });

  test('a copy of a machine keeps the context of the redex', () => {
    const copy = new Machine(readTerm('[x, (λy. y) z]'), 'value', {}).copy();
    copy.step();
    expect(printTerm(copy.term())).toBe('[x, z]');
  });
});

describe('any-beta', () => {
  test('offers both rules', () =>
    expect(reducts('catch α. (λx. 0) (throw α 1)', true)).toBe('beta: catch α. 0 ; throw: catch α. throw α 1'));
  test('strategies take β', () =>
    expect(evaluated('catch α. (λx. 0) (throw α 1)', { whatIf: { anyBeta: true } })).toBe('0'));

  const churchSum = 'two f x = f (f x); (λm n f x. m f (n f x)) two two';
  test('is what Church 2 + 2 needs', () => {
    expect(evaluated(churchSum, { strategy: 'full' })).toBe('λf x. (λx. f (f x)) (f (f x))');
    expect(evaluated(churchSum, { strategy: 'normal', whatIf: { anyBeta: true } })).toBe('λf x. f (f (f (f x)))');
  });
});
