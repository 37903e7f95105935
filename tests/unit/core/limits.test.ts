import { describe, expect, test } from 'vitest';
import { developmentMarks } from '../../../src/core/confluence/develop.ts';
import { MAX_MARKS, triangle } from '../../../src/core/confluence/triangle.ts';
import { LIMITS } from '../../../src/core/support/limits.ts';
import { finish } from '../../../src/core/support/task.ts';
import { hashOf, nodesHashed } from '../../../src/core/syntax/equality.ts';
import { apply, lambda, unit, variable } from '../../../src/core/syntax/nodes.ts';
import { FREE } from '../../../src/core/syntax/term.ts';
import {
  contract,
  develop,
  equal,
  graphOf,
  printTerm,
  printType,
  readTerm,
  run,
  SizeLimitError,
  type Term,
  typeOf,
} from '../../../src/library.ts';
import { writeDeep } from '../../../src/text/printing/print-deep.ts';
import { decodeSource, MAX_FILE_BYTES } from '../../../src/text/reading/decode.ts';
import { forAll, untyped } from '../../support/arbitraries.ts';
import { errorOf, refusal, typed } from '../../support/concrete.ts';
import { EXTENDED } from '../../support/extended-arbitraries.ts';

/** `d0` is `first`, and each later definition uses the one before twice. */
const doubling = (levels: number, first: string, next: (previous: string) => string): string =>
  [`d0 = ${first}`, ...Array.from({ length: levels }, (_, n) => `d${n + 1} = ${next(`d${n}`)}`), ''].join('\n');

const doubler = (levels: number): string => `d x f = f x x; ${'d ('.repeat(levels)}y${')'.repeat(levels)}`;

/** A value with exactly this many nodes as a tree, and few in memory. */
function valueOfSize(size: number): Term {
  if (size < 6) return size === 1 ? unit : lambda('x', valueOfSize(size - 1));
  if (size % 2 === 1) return lambda('x', valueOfSize(size - 1));
  const half = valueOfSize(size / 2 - 2);
  return lambda('x', apply(apply(variable('x', 0), half), half));
}

describe('source', () => {
  const padded = (bytes: number): string => `λx. x --${'é'.repeat(1000)}`.padEnd(bytes - 1001);
  test('at 1,000,000 bytes is read', () => expect(refusal(padded(LIMITS.sourceBytes))).toBe('no error'));
  test('one byte longer is refused', () => expect(refusal(padded(LIMITS.sourceBytes + 1))).toContain('limit of 1 MB'));
  test('in UTF-16 may be twice as many bytes, and no more', () => {
    expect(decodeSource(Buffer.from(`\ufeff${'x'.repeat(LIMITS.sourceBytes)}`, 'utf16le'))).toHaveLength(
      LIMITS.sourceBytes,
    );
    expect(errorOf(() => decodeSource(new Uint8Array(MAX_FILE_BYTES + 1)))).toContain('limit of 1 MB');
  });
});

describe('a term as written', () => {
  test('may have 1,000,000 nodes', () => expect(readTerm('λa b c. 249999').size).toBe(LIMITS.writtenNodes));
  test.each([
    'λa b c d. 249999',
    '250000',
    '9'.repeat(400),
    `${doubling(2000, 'x', (d) => `${d} ${d}`)}d2000`,
    `${doubling(2000, 'throw a x', (d) => `catch b. ${d} ${d}`)}catch a. d2000`,
  ])('is refused beyond that (%#)', (source) => expect(refusal(source)).toContain('limit of 1,000,000 nodes'));
  test('may leave an oversized definition unused', () =>
    expect(refusal(`${doubling(99, 'x', (d) => `${d} ${d}`)}d3`)).toBe('no error'));
});

describe('a type', () => {
  // The type of `d` applied n times has 6 · 2ⁿ − 5 nodes. Parameters of such types and a nest of lists add up to any size.
  const ofSize = (size: number): string => {
    const types: string[] = [];
    let rest = size - 1;
    for (let levels = 17; levels > 0; levels--) {
      for (; rest >= 6 * 2 ** levels - 4; rest -= 6 * 2 ** levels - 4)
        types.push(`${'d ('.repeat(levels)}()${')'.repeat(levels)}`);
    }
    const parameters = types.map((_, n) => `p${n}`);
    const uses = types.map((term, n) => `(k [p${n}, ${term}] `).join('');
    return `d x f = f x x; k a b = b; λ${parameters.join(' ')}. ${uses}${'['.repeat(rest)}()${']'.repeat(rest)}${')'.repeat(types.length)}`;
  };
  test('of 1,000,000 nodes is shown', () => {
    const { type } = typeOf(readTerm(ofSize(LIMITS.typeNodes)));
    expect(type?.size).toBe(LIMITS.typeNodes);
    expect(type && printType(type).length).toBeGreaterThan(LIMITS.typeNodes);
  });
  test('with one node more is not', () =>
    expect(typed(ofSize(LIMITS.typeNodes + 1))).toContain('limit of 1,000,000 nodes'));
  test('that doubles 200 times is refused, and its term still steps', () => {
    expect(typed(doubler(200))).toContain('limit of 1,000,000 nodes');
    expect(run(readTerm(doubler(200)), { maxSteps: 3 }).steps).toBe(3);
  });
  test('that doubles is cut short in an error', () =>
    expect(typed(`${doubler(200).replace('; ', '; S (')})`).length).toBeLessThan(600));
  test('is not inferred for a term beyond the written size', () =>
    expect(typeOf(valueOfSize(LIMITS.writtenNodes + 1)).error).toContain('limit for typing'));
});

describe('a term during reduction', () => {
  /** One β step makes a term of `size` nodes. */
  const growingTo = (size: number): Term => {
    const [x, f] = [variable('x', 0), variable('f', FREE)];
    const head = size % 2 === 1 ? f : apply(f, lambda('y', f));
    return apply(lambda('x', apply(apply(head, x), x)), valueOfSize((size - head.size - 2) / 2));
  };
  test('may reach 10,000,000 nodes', () =>
    expect(run(growingTo(LIMITS.termNodes))).toMatchObject({ status: 'done', result: { size: LIMITS.termNodes } }));
  test('stops before one node more, and keeps the last term that fitted', () => {
    const term = growingTo(LIMITS.termNodes + 1);
    const { status, steps, result } = run(term);
    expect([status, steps, result === term, graphOf(term).complete]).toEqual(['size-limit', 0, true, false]);
    expect(() => contract(term, { rule: 'beta', path: '' })).toThrow(SizeLimitError);
    expect(() => develop(term)).toThrow(SizeLimitError);
  });
  test.each([doubler(200), doubler(200).replace('; ', '; λy. ')])('stops when it doubles at each step (%#)', (source) =>
    expect(run(readTerm(source), { strategy: 'full' })).toMatchObject({ status: 'size-limit', steps: 20 }),
  );
  test('stays shared in memory when it is renumbered', () => {
    const { result } = run(readTerm(doubler(18).replace('; ', '; λy. ')), { strategy: 'full' });
    const before = nodesHashed();
    hashOf(result);
    expect(nodesHashed() - before).toBeLessThan(result.size / 100);
  });
  test('is printed however deep it is', () => {
    let term: Term = variable('y', 999_999);
    for (let depth = 0; depth < 1_000_000; depth++) term = lambda('y', term);
    expect(printTerm(term)).toMatch(/^\\x1\. \\x2\. .* \\x1000000\. x1$/);
  });
  test.each([
    ['f (', ')'],
    ['(', ' y)'],
    ['λx. y (λy. catch a. throw a (x (', ')))'],
    ['rec f x. match x with [] -> ', ' | y :: _ -> (f, y)'],
    ['try y with (x, y) -> if x then y else ', ''],
    ['try y with [] -> (match y with x -> ', ') | x -> x'],
  ])('reads back when printed in pieces: %s', (open, close) => {
    const source = `${`(${open}`.repeat(2500)}y${`${close})`.repeat(2500)}`;
    const [term, words] = [readTerm(source, EXTENDED), []];
    writeDeep(term, '[]', (word) => words.push(word));
    expect([words.length > 1, equal(readTerm(words.join(''), EXTENDED), term)]).toEqual([true, true]);
  });
  test('reads back when printed as a deep one', () =>
    forAll(200, untyped(4, { variables: ['x1', 'x_1', 'y'], continuations: ['a1', 'b'] }), (source) => {
      const words: string[] = [];
      writeDeep(readTerm(source), 'nil', (word) => words.push(word));
      expect(equal(readTerm(words.join('')), readTerm(source))).toBe(true);
    }));
});

describe('a run', () => {
  test('stops after 1,000,000 steps', () =>
    expect(run(readTerm('(λx. x x) (λx. x x)'))).toMatchObject({ status: 'step-limit', steps: LIMITS.steps }));
  test('that ends at its limit is done', () => expect(run(readTerm('pred 3'), { maxSteps: 9 }).status).toBe('done'));
  test('can go on from its limit', () => {
    const { status, result } = run(readTerm('pred 3'), { maxSteps: 8 });
    expect([status, run(result).steps]).toEqual(['step-limit', 1]);
  });
});

describe('a graph', () => {
  test('that just fits is complete', () => expect(graphOf(readTerm('pred 3'), { maxTerms: 87 }).complete).toBe(true));
  test('with one term more is partial', () =>
    expect(graphOf(readTerm('pred 3'), { maxTerms: 86 })).toMatchObject({ complete: false, terms: 86 }));
  test('stops at 100,000 terms', () =>
    expect(graphOf(readTerm('2 * 2'))).toMatchObject({ complete: false, terms: 100_000 }));
  test('of ever deeper terms stops for memory', () =>
    expect(graphOf(readTerm('(λx. x x x) (λx. x x x)'))).toMatchObject({
      complete: false,
      terms: expect.toSatisfy((terms) => terms < 5000),
    }));
});

test('a triangle follows at most 500 redexes', () => {
  const [at, beyond] = [MAX_MARKS, MAX_MARKS + 1].map((count) => readTerm(`f ${'(catch a. x) '.repeat(count)}`));
  expect([developmentMarks(at, {}, MAX_MARKS)?.length, finish(triangle(at, [], {}))?.closing?.length]).toEqual([
    500, 500,
  ]);
  expect(finish(triangle(beyond, [], {}))).toBeNull();
});
