import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../src/core/reduction/run.ts';
import { contract, redexes } from '../../src/core/reduction/step.ts';
import { finish } from '../../src/core/support/task.ts';
import type { Term } from '../../src/core/syntax/term.ts';
import { isValue } from '../../src/core/syntax/values.ts';
import { type InferOptions, infer, type Typing } from '../../src/core/typing/infer.ts';
import { typeOf } from '../../src/teaching/explaining/type-of.ts';
import { readTerm } from '../../src/text/reading/program.ts';
import { forAll, untyped, wellTyped, withChoices } from '../support/arbitraries.ts';
import { faultsOf } from '../support/derivation-checker.ts';
import { walk } from '../support/walks.ts';

const typing = (term: Term, options?: InferOptions) => finish(infer(term, options)) as Typing;

test('a term that is well typed by construction gets a type', () =>
  forAll(500, wellTyped(5), (source) => expect(typeOf(readTerm(source)).error).toBeNull()));

test('whatever part of a derivation is called derived follows the rules, and a failure is put in words', () =>
  forAll(1000, fc.oneof(untyped(3), wellTyped(3)), (source) => {
    const term = readTerm(source);
    const { derivation, failure } = typing(term);
    expect(faultsOf(derivation)).toEqual([]);
    expect(derivation.status === 'derived').toBe(failure === null);
    if (failure) expect(typeOf(term).error).toMatch(/^(?!.*(undefined|null|``)).*\.$/);
  }));

test('subject reduction: every reduct has the type, Γ and Δ of the start', () =>
  forAll(700, withChoices(fc.oneof(untyped(3), wellTyped(4)), 5), ([source, choices]) => {
    const start = readTerm(source);
    const { derivation, failure } = typing(start);
    if (failure) return;
    const reducts = [...redexes(start)].map((redex) => contract(start, redex).result);
    for (const term of [...reducts, ...walk(start, choices)]) {
      expect(typing(term, { against: derivation, annotations: false }).failure).toBeNull();
    }
  }));

test('progress: call by value takes a closed, well-typed term to a value', () =>
  forAll(700, withChoices(wellTyped(5), 3), ([source, choices]) => {
    const { status, result } = run(walk(readTerm(source), choices).at(-1) as Term);
    expect([status, isValue(result)]).toEqual(['done', true]);
  }));
