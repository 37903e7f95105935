import { expect, test } from 'vitest';
import { printTerm, readProgram, readTerm, run } from '../../../src/library.ts';
import { evaluated, read, refusal, reprinted, typed } from '../../support/concrete.ts';

const extended = (source) => `@language extended\n${source}`;
const clique = (count, body = '1') => {
  const names = Array.from({ length: count }, (_, at) => `f${at}`);
  return names
    .map((name) => `${name} x = if x == 0 then ${body} else ${names.map((it) => `${it} (x - 1)`).join(' + ')}\n`)
    .join('');
};

test.each([
  'if a && (b || c) then (1, 2, 3) else (1, (2, 3))',
  'let rec go m = match m with [] → 1 | 0 :: _ → 0 | [x, S y] → x in go l',
  'let (x, y) = p in λ(a, b) c. rec f n. try f n with inl e → raise e',
  'match a with 0 → (λx. (match x with y → y)) | _ → match b with z → z',
  'a - (b - c) * d / e :: l == (x < y) :: []',
])('%s stays as it is written', (source) =>
  expect(reprinted(extended(source)).replace(/[()]/g, '')).toBe(
    source.replace(/[()]/g, '').replace('x < y :: []', '[x < y]'),
  ),
);

test.each([
  ['if a && (b || c) then (1, 2, 3) else (1, (2, 3))', 'if a && (b || c) then (1, 2, 3) else (1, (2, 3))'],
  ['(a && b) || (c && d)', 'a && b || c && d'],
  ['(a - (b - c)) - ((d * e) / f)', 'a - (b - c) - d * e / f'],
  ['match (λx. x) with y → (match y with z → z)', 'match (λx. x) with y → match y with z → z'],
  ['match a with 0 → (λx. (match x with y → y)) | _ → 1', 'match a with 0 → λx. (match x with y → y) | _ → 1'],
  [
    'if a then (if b then 1 else 2) else (if c then 3 else 4)',
    'if a then (if b then 1 else 2) else if c then 3 else 4',
  ],
])('%s has the brackets of %s', (source, printed) => expect(reprinted(extended(source))).toBe(printed));

test.each([
  ['case [1] of [] => 0 | x :: _ => x', '1'],
  ['1 ≤ 2 && 2 ≥ 3 || not (1 ≠ 1)', 'true'],
  ['even n = n % 2 = 0\n(even 4, 3 > 4)', '(true, false)'],
  ['f (x, y) = x + y\n(\\(a, b). f (b, a)) (1, 2)', '3'],
  ['([(), ()] == 2, [] == 0, S 999999999999, pred 1000000000000)', '(true, true, 1000000000000, 999999999999)'],
  ['data Nat = Z | S Nat\nplus a b = match a with Z -> b | S n -> S (plus n b)\nplus (S Z) (S Z)', 'S (S Z)'],
  ['match red with green -> 1 | red -> 2\ndata color = red | green', '2'],
  ['fact n = if n == 0 then 1 else n * fact (n - 1)\nfact 25', '15511210043330985984000000'],
  ['sum n = if n == 0 then 0 else n + sum (n - 1)\nsum 100000', '5000050000'],
  ['e n = if n == 0 then throw a 1 else o (n - 1)\no n = e (n - 1)\ncatch a. 5 + e 4', '1'],
  ['(\\y. \\x. match x with (y1, _) -> y | y -> y) y1', "λx. match x with (y1', _) → y1 | y → y"],
])('%s gives %s', (source, result) => expect(evaluated(extended(source))).toBe(result));

test.each([2, 3, 6])('%i functions that all call each other take one step a call, and keep their names', (count) => {
  const { term, definitions } = read(extended(`${clique(count)}f1 2`));
  const lines = [];
  const { result } = run(term, { onLine: (line) => lines.push(line) });
  const texts = lines.map((line) => printTerm(line, { definitions }));
  expect([texts[0].slice(0, 33), printTerm(result)]).toEqual(['if 2 == 0 then 1 else f0 (2 - 1) ', `${count ** 2}`]);
  expect(texts.filter((text) => text.includes('rec'))).toEqual([]);
  expect(texts.map((text) => readTerm(text, definitions).size)).toEqual(lines.map(({ size }) => size));
  expect(typed(extended(`${clique(count)}f1`))).toBe('ℕ → ℕ');
  expect(typed(extended(`${clique(count, 'true')}f1`))).toContain('`bool`');
});

test.each([
  ['x = 1 :: x', '2:1 `x` is recursive but has no parameter'],
  ['1 < 2 < 3', '2:7 Comparisons do not chain'],
  ['if true then 1', '2:14 Expected `else`'],
  ['match 1 with\n  0 -> 2\n  S n -> 3', '4:7 This looks like another arm'],
  ['match (1, 1) with (x, x) -> x', '2:23 `x` stands twice'],
  ['data T = B nat\nmatch x with B -> 1', '3:14 `B` has 1 field'],
  ['match x with f y -> 1', '2:14 `f` is no constructor'],
  ["data T = A 'a", "2:12 `'a` is no parameter of `T`"],
  ["data T 'a = A T", "2:15 `T` takes 1 type, as in `(T 'a)`"],
  ['data T = A | A', '2:14 `A` is declared twice'],
  ['true = 1', '2:1 `true` is a constructor already'],
  [`1${'0'.repeat(10_000)}`, '2:1 This number is longer than the limit of 10,000 digits'],
])('%j is refused', (source, message) => expect(refusal(extended(source))).toContain(message));

test.each([
  ['fact 0 = 1\nfact n = n * fact (n - 1)', 'tell its cases apart'],
  ['match 3 with _ -> 1 | 1 -> 2', 'never taken'],
  ['data T = Leaf | Node\n\\x. match x with Lef -> 1 | Node -> 2', '`Lef` is no constructor'],
  ['if True then 1 else 2', 'Did you mean `true`?'],
])('%j gets one hint', (source, words) =>
  expect(readProgram(extended(source)).hints.map(({ message }) => message)).toEqual([expect.stringContaining(words)]),
);

test.each([
  ['match 3 with 0 -> 1 | 1 -> 2', 'matches `2`'],
  ['\\p. match p with (true, _) -> 1 | (_, []) -> 2', 'matches `(false, _ :: _)`'],
  ['data A = Nil | A B\ndata B = Fan (nat -> A)\ncatch a. Nil', 'The constructor `Fan` of `B` holds a function'],
  ['(\\x. x) == (\\x. x)', 'Only data can be compared'],
  ['(raise 1, raise true)', 'All exceptions of a term have one type'],
  ['if 0 then 1 else 2', '`if` tests a `bool`'],
  ['f : nat * nat -> bool + unit\nf (x, y) = inl (x < y)\nf', 'ℕ * ℕ → bool + ⊤'],
  ['\\x. try x with 0 -> \\y. y', "('a → 'a) → 'a → 'a"],
])('typing %j says %s', (source, words) => expect(typed(extended(source))).toContain(words));

test('endless squaring stops at the size limit', () =>
  expect(run(read(extended('sq n = sq (n * n)\nsq 2')).term).status).toBe('size-limit'));

test('patterns that encode a hard formula meet a limit', () => {
  let seed = 7;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const clause = () => {
    const row = Array(60).fill('_');
    for (let left = 3; left > 0; left--) row[random(60)] = String(random(2) === 0);
    return `(${row}) -> 0`;
  };
  expect(typed(extended(`\\x. match x with ${Array.from({ length: 400 }, clause).join(' | ')}`))).toContain(
    'met its limit',
  );
});

test.each(['if true then □ else 2', 'match 1 with x -> □', 'try □ with x -> x', '(1, □)'])(
  '%s nests 20,000 deep',
  (form) => {
    const [before, after] = form.split('□');
    const source = extended(`${before.repeat(20_000)}1${after.repeat(20_000)}`);
    expect(typed(source)).toMatch(/^ℕ/);
    expect(evaluated(source)).toMatch(/^\(?1/);
  },
);

test.each(['if x then 1 else 2', '(1, 2)', 'f x = f x', '5 - 2', 'fst p', 'x == 0', 'data T = A | B'])(
  'without the line, %j is offered it',
  (source) => {
    const mendOf = () => {
      try {
        return readProgram(source).hints[0].mend;
      } catch (error) {
        return error.mend;
      }
    };
    expect(readProgram(mendOf().edits[0].insert + source).hints).toEqual([]);
  },
);

test('without the line, its words are names', () =>
  expect(evaluated('match = 1\ntrue = match\nif = \\x. x\nif true')).toBe('true'));

test('products that wait fill their lines', () => {
  const { terms, definitions } = readProgram('@language extended\n6 * (5 * (4 * (3 * f (3 - 1))))');
  expect(printTerm(terms[0].term, { definitions, width: 26 })).toBe('6 * (5 * (4 * (3 *\n  f (3 - 1))))');
});

test('a pattern with many variables gives each its own value', () => {
  const [numbers, names] = ['', 'x'].map((prefix) => Array.from({ length: 80 }, (_, at) => prefix + at).join(', '));
  expect(evaluated(extended(`match (${numbers}) with (${names}) -> [${names}]`))).toBe(`[${numbers}]`);
});

test('a raise that is applied keeps its brackets', () => expect(reprinted(extended('raise 1 2'))).toBe('(raise 1) 2'));
