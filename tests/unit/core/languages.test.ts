// Another language is named once, and our own is never taken for one.

import { expect, test } from 'vitest';
import { evaluated, mended, remarksOn } from '../../support/concrete.ts';
import { EXAMPLES } from '../examples/opened.ts';

const sourceOf = (text) => `@language extended\n${text.replaceAll('⏎', '\n')}`;

test.each([
  ['let rec ev n = n = 0 || od (n - 1)⏎and od n = n <> 0 && ev (n - 1)⏎ev 4', /OCaml.*Leave out `and`/],
  ['check x = ()⏎f x = check x; 5⏎f 2', /OCaml.*let _ = s in t/],
  ['[1, 2; 3, 4]', /OCaml.*pairs/],
  ['(* the type of f *)', /OCaml or Standard ML,.*A comment starts with `--`\.$/],
  ['if true then List.length [1] else 0', /no modules/],
  ['f l = match l with h :: t as l -> 1', /no `as`/],
  ['[1] @ [2]', /append/],
  ['!r', /no references/],
  ['first p = #1 p⏎first (1, 2)⏎3', /Standard ML.*fst p/],
  ['fun f x = x⏎fun g x = x', /Standard ML.*no keyword/],
  ['let val x = 1 in x end', /Standard ML.*no `end`/],
  ['f (x : N, y : N) = x + y', /Standard ML.*f \(x, y\) = t/],
  ['g :: (Num a) => a -> a', /Haskell.*one colon/],
  ['g :: Bool', /Haskell.*one colon/],
  ['f (x:xs) = x', /Haskell.*two colons/],
  ['data T = A | B deriving Show', /Haskell/],
  ['[1..5]', /Haskell.*ranges/],
  ['f . f', /Haskell.*λx\. f \(g x\)/],
  ['import Data.Char', /Haskell/],
  ['7 `div` 2', /Haskell.*`div` is `\/`/],
  ['f n | n > 0 = 1', /Haskell.*guards/],
  ['[x * x | x <- [1, 2]]', /Haskell.*comprehensions/],
  ['map (+1) [1]', /Haskell.*section/],
  ['call/cc (λk. k 7)', /Scheme.*catch k/],
  ['(+ 1 2)', /Scheme.*1 \+ 2/],
  ['(define (f n)⏎  (* n 2))⏎(f 5)', /like Scheme,/],
  ['eval n: t =~> u', /Elsa/],
  ['(lambda x:Top. x) 1', /Pierce/],
  ['1 + catch k. 10 + k 7', /write `throw k t`/],
  ['λk. throw k 7', /only a `catch k` binds/],
  ['f = ?', /No claim tests `f`/],
])('%s', (text, words) =>
  expect(remarksOn(sourceOf(text)).map(({ message }) => message)).toEqual([expect.stringMatching(words)]),
);

test.each([
  ['fact 0 = 1⏎fact n = n * fact (n - 1)⏎fact 3', '6'],
  ['data T = A | B⏎f A = 1⏎f B = 2⏎f B', '2'],
  ['add [] n = n⏎add (x:xs) n = x + add xs n⏎add [1, 2] 4', '7'],
  ['fun len [] = 0⏎  | len (x::xs) = 1 + len xs;⏎len [1, 2]', '2'],
])('the mend of %s writes a match', (text, result) => expect(evaluated(mended(sourceOf(text)))).toBe(result));

test('our own programs are in no other language', () => {
  const own = ['f x = x; f 2', '(*) 2 ((*) 3 4)', 'end = 1⏎let x = 1 in end', '# 1 is a number⏎1', 'x = 1⏎x :: []'].map(
    sourceOf,
  );
  for (const source of [...own, ...EXAMPLES.map((it) => it.source)])
    expect(remarksOn(source).filter(({ message }) => /not read here/.test(message))).toEqual([]);
});

/** Each remark with the text that it points at. */
const placedRemarksOn = (source) =>
  remarksOn(source).map(({ span, message }) => [source.slice(span.from, span.to), message]);

test.each([
  ['1.5 + 2', '1.5'],
  ['pi = 3.14', '3.14'],
  ['[2, 0.25]', '0.25'],
  ['if 1.5 < 2 then 0 else 1', '1.5'],
  ['2 * .5', '.5'],
])('%s has a number that is not whole', (text, number) =>
  expect(placedRemarksOn(sourceOf(text))).toEqual([[number, expect.stringContaining('only whole numbers')]]),
);

test('the dot of a λ before a number is no decimal point', () => {
  expect(remarksOn(sourceOf('(λx1.5) 2'))).toEqual([]);
  expect(remarksOn(sourceOf('x.5'))[0].message).toContain('Is the `λ`');
});

test.each([
  'not true = false',
  'xor a b = a != b⏎xor true false = true',
  'data T = A | B⏎next t = match t with A -> B | B -> A⏎next A = B',
])('%s defines where it is meant to compare', (text) => {
  const source = sourceOf(text);
  expect(placedRemarksOn(source)).toEqual([['=', expect.stringMatching(/defines `\w+` anew.*To compare, write `==`/)]]);
  expect([evaluated(mended(source)), remarksOn(mended(source))]).toEqual(['true', []]);
});

test.each(['f true = 1', 'f true = 1⏎f false = 0', 'not b = b', 'f x = 1⏎f y = 2'])('%s is no comparison', (text) =>
  expect(remarksOn(sourceOf(text)).filter(({ message }) => message.includes('To compare'))).toEqual([]),
);
