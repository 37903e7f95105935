import { describe, expect, test } from 'vitest';
import { printTerm, printType, readProgram, readTerm, run, type Type, typeOf } from '../../../src/library.ts';
import { cellsOf } from '../../../src/text/printing/layout.ts';
import { printBrief, printLine } from '../../../src/text/printing/print.ts';
import { show } from '../../../src/text/printing/show.ts';
import { evaluated, read, reprinted, rows } from '../../support/concrete.ts';

test.each(rows`
  (f x) (g y)                    | f x (g y)
  (throw α x) y                  | (throw α x) y
  λx. (λy. (catch α. x))         | λx y. catch α. x
  a + (b + c)                    | a + (b + c)
  (a :: b) :: c                  | (a :: b) :: c
  (a + b) * c                    | (a + b) * c
  (+) 1                          | (+) 1
  a :: b :: []                   | [a, b]
  () :: () :: 0                  | 2
  [(), ()]                       | [(), ()]
  S (S 0)                        | 2
  f 0 [] nil                     | f 0 [] nil
  (λx:N. x : N -> N)             | λx. x
`)('%s is printed %s', (source, expected) => expect(reprinted(source)).toBe(expected));

test.each(rows`
  (λx. λy. x) y                                | λy'. y
  (λx. λy. x y') y                             | λy''. y y'
  (λx. λy. y) y                                | λy. y
  (λx. λpred. x) pred                          | λpred'. pred
  (λx. catch a. x) (λy. a y)                   | λy. a y
  k = λx y. x; (λf. [f]) k                     | [k]
  k = λx y. x; k 1                             | λy. 1
  t = λx. throw α x; (λf y. catch α. f) t      | λy. catch α'. t
`)('names after %s', (source, expected) => expect(evaluated(source)).toBe(expected));

test.each(rows`
  λx y. [S x]        | ascii | \x y. [S x]
  λx y. [1]          | plain | \x. \y. (::) ((::) () nil) nil
  nil = (); [[]]     | plain | (::) [] []
  λlambda x. x       | ascii | \ lambda x. x
`)('%s in %s', (source, style, expected) => {
  const { term, definitions } = read(source);
  expect(printTerm(term, { definitions, style: style as 'ascii' })).toBe(expected);
});

test('a name is unfolded for a reader who does not know it', () =>
  expect(printTerm(read('k x = x; k').term)).toBe('λx. x'));

test.each([
  ['unicode', "(ℕ → 'a) → ⊤ → ['a]"],
  ['ascii', "(N -> 'a) -> unit -> ['a]"],
  ['plain', "([unit] -> 'a) -> unit -> ['a]"],
] as const)('a type in %s', (style, text) =>
  expect(printType(typeOf(readTerm('λf (u : unit). [f 1]')).type as Type, { style })).toBe(text),
);

describe('line breaking', () => {
  test.each([
    ['f x y', 5, ['f x y']],
    ['function (first argument) (second argument)', 28, ['function (first argument)', '  (second argument)']],
    ['λx y. catch α. throw α (long x y)', 28, ['λx y.', '  catch α.', '    throw α (long x y)']],
    ['λalpha beta gamma. x', 12, ['λalpha beta', '  gamma. x']],
    ['[alpha, beta, gamma, delta]', 16, ['[alpha, beta,', '  gamma, delta]']],
  ])('%s in %i columns', (source, width, lines) =>
    expect(printTerm(readTerm(source), { width }).split('\n')).toEqual(lines),
  );

  test('counts cells', () => expect(['λx', '日本', 'x\u0302', '𝔸'].map(cellsOf)).toEqual([2, 4, 1, 1]));
});

describe('showing part of a term', () => {
  test('a brief keeps its brackets balanced', () =>
    expect(printBrief(readTerm('f (g (h (i (j (k x)))))'), {}, 14)).toMatch(/^f (\(g …\)|…|\(g \(h …\)\))$/));
  test('a context has its hole', () =>
    expect(printLine(readTerm('[1, f x]'), { focus: '101', reveal: 'hole' })).toBe('[1, □]'));
  test('a name opens on request', () => expect(printLine(readTerm('S x'), { opened: new Set(['0']) })).toBe('() :: x'));
  test('a deep context keeps both ends', () => {
    const term = readTerm(`top (${'f ('.repeat(999)}redex${')'.repeat(1000)}`);
    expect(printLine(term, { budget: 50, focus: '1'.repeat(1000) })).toMatch(/^top \(f .{0,40}….{0,80}redex\)+$/);
  });
  test('a variable knows its λ, and a throw its catch', () => {
    const nodes = show(readTerm('λa. catch a. λb. throw a a'), {});
    expect(nodes.map((node) => node.binder?.id)).toEqual([undefined, undefined, undefined, 1, 0]);
  });
});

test.each([
  ['catch a. [I 1, throw a [I 2], I 3]', 0, 'catch a. [I 1, throw a [I 2], I 3]'],
  ['let x = I 1; f y z = x in f x', 0, 'let x = I 1 in let f y z = x in f x'],
  ['let x = I 1; f y z = x in f x', 1, 'let x = 1 in let f y z = x in f x'],
  ['let x = I 1; f y z = x in f x', 2, 'let f y z = 1 in f 1'],
  ['let x = I 1; f y z = x in f x', 3, '(λy z. 1) 1'],
  ['(λx. let y = x in [x, y]) y', 1, "let y' = y in [y, y']"],
  ['S (let x = 1 in x)', 0, 'S (let x = 1 in x)'],
])('%s stays as written: after %i steps', (source, maxSteps, text) =>
  expect(evaluated(`I x = x; ${source}`, { maxSteps })).toBe(text),
);

test('a chain of lets that is too long takes a line for each', () =>
  expect(printTerm(readTerm('let first = 1; second = 2; z = 3 in z'), { width: 34 })).toBe(
    'let first = 1 in\nlet second = 2 in\nlet z = 3 in\nz',
  ));

test('long lists of () are counted rightly, whichever of their tails were counted before', () => {
  const { definitions } = readProgram('@language extended');
  const counted = (text) => printTerm(run(readTerm(text, definitions)).result, { definitions });
  for (const length of [63, 64, 65, 200]) {
    const cells = (end) => `${'() :: '.repeat(length)}${end}`;
    expect(counted(`let l = ${cells('[]')} in (l + 0, S l + 0, l + l)`)).toBe(
      `(${length}, ${length + 1}, ${2 * length})`,
    );
    expect(counted(`(${cells(2n ** 70n)}) + 0`)).toBe(`${2n ** 70n + BigInt(length)}`);
  }
});
