import { describe, expect, test } from 'vitest';
import { finish } from '../../../src/core/support/task.ts';
import { assumptionsOf, type Judgement, judgementAt } from '../../../src/core/typing/derivation.ts';
import { type InferOptions, infer, type Typing } from '../../../src/core/typing/infer.ts';
import { brokenSignatures } from '../../../src/core/typing/signatures.ts';
import { printType, readProgram, readTerm } from '../../../src/library.ts';
import { typePrinter } from '../../../src/text/printing/print-type.ts';
import { rows, typed } from '../../support/concrete.ts';
import { faultsOf } from '../../support/derivation-checker.ts';
import { PRINTED_F, REPAIRED_F } from '../../support/terms.ts';

const typing = (source: string, options?: InferOptions) => finish(infer(readTerm(source), options)) as Typing;

test.each(rows`
  0                                   | ℕ
  []                                  | ['a]
  S                                   | ℕ → ℕ
  pred                                | ℕ → ℕ
  (*)                                 | ℕ → ℕ → ℕ
  nrec                                | 'a → (ℕ → 'a → 'a) → ℕ → 'a
  lrec                                | 'a → ('b → ['b] → 'a → 'a) → ['b] → 'a
  λx. catch α. x                      | ''a → ''a
  λx. catch α. [x]                    | ''a → [''a]
  λx. (λy. y) (throw α x)             | ''a → 'b
  id x = x; id id (id 1)              | ℕ
  λx:N. x                             | ℕ → ℕ
  λx:'a. S x                          | ℕ → ℕ
  λ(x : 'a) (y : 'a). x               | 'a → 'a → 'a
  (λx. x : ''a -> ''a)                | ''a → ''a
  ([] : [[unit]])                     | [ℕ]
  f : N -> N⏎f x = x⏎f                | ℕ → ℕ
  f : 'a -> 'a⏎f x = x⏎f f 1          | ℕ
  f : ''a -> ''a⏎f x = catch α. x⏎f 1 | ℕ
  f (x : 'a) = x⏎f f 1                | ℕ
`)('%s has type %s', (source, type) => expect(typed(source)).toBe(type));

test.each([PRINTED_F, REPAIRED_F])('the list product is typed', (program) =>
  expect(typed(`${program} F`)).toBe('[ℕ] → ℕ'),
);

test.each(rows`
  λx. x x                             | infinite    | argument   | x           | contain itself
  1 2                                 | mismatch    | function   | 1           | applied to an argument
  pred ()                             | mismatch    | argument   | ()          | comes from
  catch α. S (throw α ())             | mismatch    | catch      | S (throw α ()) | what is thrown
  [throw α 1, throw α ()]             | mismatch    | throw      | ()          | takes
  catch α. λx. x                      | arrow       | restriction | catch α. λx. x | arrow-free
  throw α [λx. x]                     | arrow       | restriction | throw α [λx. x] | lists of them
  (λx. catch α. x) (λy. y)            | arrow       | argument   | (λy. y)     | two ticks come from
  (λx. x : ''a)                       | arrow       | annotation | (λx. x : ''a) | two ticks stands only
  (() : N)                            | mismatch    | annotation | (() : N)    | is annotated
  let id = λx. x in id id             | infinite    | argument   | id          | contain itself
  f : N⏎f = ()⏎f                      | mismatch    | signature  | f           | its signature says
  f : 'a -> 'a⏎f x = ()⏎f             | too-general | signature  | f           | promises every type
  f : 'a -> 'a⏎f x = catch α. x⏎f     | too-general | signature  | f           | promises every type
  g : 'a -> 'a⏎g x = x⏎f : 'a -> 'b⏎f x = g x⏎f | too-general | signature | f | promises every type
  g : 'a -> 'b⏎g x = x⏎f : 'a -> 'a⏎f = g⏎f     | too-general | signature | f | promises every type
`)('%s fails: %s', (source, kind, demand, blamed, words) => {
  const { failure } = typing(source);
  const span = failure?.place.span;
  expect([failure?.kind, failure?.demand, source.slice(span?.from, span?.to)]).toEqual([kind, demand, blamed]);
  expect(typed(source)).toContain(words);
});

test('any-catch types a term that is stuck', () => {
  expect(typed('catch α. λx. throw α (λy. y)', { anyCatch: true })).toBe("'a → 'a");
  expect(typing('catch α. λx. throw α (λy. y)').failure?.kind).toBe('arrow');
});

test('an open term gets assumptions', () => {
  const print = typePrinter();
  const assumptions = assumptionsOf(typing('throw a (S (a x))').derivation.context);
  expect(assumptions.map(({ space, name, type }) => `${space} ${name} : ${print(type)}`)).toEqual([
    "variable a : 'a → ℕ",
    "variable x : 'a",
    'continuation a : ℕ',
  ]);
});

test('annotations count only until the first step', () =>
  expect(typing('(() : N)', { annotations: false }).failure).toBeNull());

test.each(rows`
  λx. S x     | λx. x      | fits
  λx. x       | λx. S x    | mismatch
  [x, 1]      | [x]        | fits
  λy. [x, y]  | λy. [S x]  | mismatch
  λx. x       | λx. catch α. x | arrow
`)('against the judgement of %s, %s: %s', (start, source, verdict) =>
  expect(typing(source, { against: typing(start).derivation }).failure?.kind ?? 'fits').toBe(verdict),
);

test('a signature is checked although no term uses it', () => {
  const { definitions } = readProgram('good : N\ngood = 1\nbad : N\nbad = ()');
  expect(finish(brokenSignatures(definitions, {})).map(({ term }) => term.origin?.definition?.name)).toEqual(['bad']);
});

describe('derivations', () => {
  test.each(['3', 'pred 2 + S 1', '[[0], [2]]', `${REPAIRED_F} F [2]`])(
    'of %s hold inside numerals and names',
    (source) => {
      const { derivation } = typing(source);
      expect([derivation.status, faultsOf(derivation)]).toEqual(['derived', []]);
    },
  );

  test('give the type of any subterm', () =>
    expect(printType(judgementAt(typing('(λx. x) 2').derivation, '100')?.type as never)).toBe('⊤ → ℕ → ℕ'));

  test('of an ill-typed term go as far as the failure', () => {
    const { derivation } = typing('[S 0, S ()]');
    expect(['', '01', '101', '1011'].map((path) => judgementAt(derivation, path)?.status)).toEqual([
      'open',
      'derived',
      'failed',
      'derived',
    ]);
  });

  test('are rejected by the checker when they are wrong', () => {
    const forged: Judgement = { ...typing('λx. x').derivation, type: typing('λx. ()').derivation.type };
    expect(faultsOf(forged)).toEqual(['']);
    expect(faultsOf(typing('catch α. λx. x', { whatIf: { anyCatch: true } }).derivation)).toEqual(['']);
  });
});
