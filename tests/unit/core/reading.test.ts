import { describe, expect, test } from 'vitest';
import { readProgram, readTerm, run } from '../../../src/library.ts';
import { decodeSource } from '../../../src/text/reading/decode.ts';
import { tokenize } from '../../../src/text/reading/lexer.ts';
import { errorOf, evaluated, refusal, reprinted, rows } from '../../support/concrete.ts';
import { caseRows, keyOf } from '../../support/terms.ts';

const readsAs = (name: string, table: string[][]) =>
  test.each(table)(`${name}: %j`, (source, expected) => expect(reprinted(source)).toBe(expected));

interface Input {
  source: string;
  normalForm: string;
  error?: { line: number; mentions: string[] };
}

test.each(caseRows<Input>('inputs.jsonl'))('input $source', ({ source, normalForm, error }) => {
  if (!error)
    return expect(keyOf(run(readTerm(source), { strategy: 'full' }).result)).toBe(keyOf(readTerm(normalForm)));
  for (const words of [new RegExp(`^${error.line}:`), ...error.mentions]) expect(refusal(source)).toMatch(words);
});

describe('λ as other courses spell it', () =>
  test.each(rows`
    λx.λy.x
    λ x y . x
    λx,y.x
    λ x y, x
    λx→λy↦x
    \x y -> x
    \x->\y->x
    \\x. \\y. x
    fun x y => x
    fun x -> fun y -> x
    fn x => fn y => x
    fun (x : nat) (y : nat) -> x
    λ(x y : N). x
    \x:N -> \y:N -> x
    lambda x y. x
    lambda x, y: x
    lambda x: lambda y: x
    𝜆𝑥 𝑦. 𝑥
    𝛌𝐱.𝝀𝒚.𝘅
    λx·λy․x
    （λｘ　ｙ．ｘ）
    $\lambda x.\lambda y.x$
    $$\lambda x\,y\,.\,x$$
    \[ \lambda x\ y.~x \]
    \(\lambda x \cdot \lambda y \ldotp x\)
    \left(\lambda{x}{y}{.}\mathit{x}\right) \\
    \\lambda x y. x
    \lambda x{:}\mathbb{N}.\lambda y \colon \top. x
    \lambda x:\top\to\top.\lambda y: N \to N \to N.x
  `)('%s', (source) => expect(reprinted(source)).toBe('λx y. x')));

readsAs(
  'LaTeX',
  rows`
  \mathbf{catch}\ \alpha.\ \mathsf{throw}\;\alpha\;()   | catch α. throw α ()
  {\tt catch}~\beta_1. \text{throw } \beta_{1} 0        | catch β_1. throw β_1 0
  \lambda\alpha\beta.\alpha                             | λα β. α
  \lambda \_\,.\,\underline{3} \times \bar{2}           | λ_. 3 * 2
  \lambda x^{\prime} x^\prime^\prime. x'                | λx' x''. x'
  \lbrack 2 \cdot 3 \rbrack                             | [2 * 3]
`,
);

readsAs(
  'a name that is also a command or a word for λ',
  rows`
  \alpha. alpha          | λalpha. alpha
  \x -> \mu -> mu        | λx mu. mu
  \left right -> left    | λleft right. left
  \lambda. lambda        | λlambda. lambda
  λfn fun. fn fun        | λfn fun. fn fun
  fn x (λy. y)           | fn x (λy. y)
  [fn x, λy. y]          | [fn x, λy. y]
  lrecs inner letter     | lrecs inner letter
`,
);

readsAs('pasted characters', [
  ['𝐜𝐚𝐭𝐜𝐡 𝛼. 𝐭𝐡𝐫𝐨𝐰 𝛼 𝟏', 'catch α. throw α 1'],
  ['x′ x’’ x″', "x' x'' x''"],
  ['ﬁx ℎ', 'fix h'],
  ['λe\u0301. é', 'λé. é'],
  ['f\u00a0x\u2009y\u2061z', 'f x y z'],
  ['\ufeffpr\u00aded\u200b 3\u200e', 'pred 3'],
  ['1 ∗ 2 × 3 ∷ [ ]', '[1 * 2 * 3]'],
  ['a\r\nb\rc\u2028d\u0085e', 'a ; b ; c ; d ; e'],
  ['f\n\tx\n        y', 'f x y'],
]);

readsAs(
  'precedence',
  rows`
  a + b * c d :: e :: f          | a + b * c d :: e :: f
  ((a + b) + (c * d)) :: (e :: f) | a + b + c * d :: e :: f
  (+) a ((*) b c)                | a + b * c
  f λx. x y                      | f (λx. x y)
  a + catch α. b + c             | a + (catch α. b + c)
  throw α λx. x y                | throw α (λx. x y)
  throw α x :: y                 | (throw α x) :: y
  f(x)(y)                        | f x y
  [1; 2,]                        | [1, 2]
`,
);

readsAs(
  'layout',
  rows`
  f⏎  x⏎y                        | f x ; y
  f (x⏎y)                        | f (x y)
  a +⏎b⏎* c                      | a + b * c
  λx.⏎x                          | λx. x
  f =⏎1⏎f                        | f
  f⏎⏎  -- why⏎  x                | f x
  a;; b; # c⏎// d                | a ; b
`,
);

test('`let` is an application, and is not recursive', () =>
  expect(keyOf(readTerm('let x = x; f y = x in f'))).toBe(keyOf(readTerm('(λx. (λf. f) (λy. x)) x'))));

readsAs(
  'let',
  rows`
  let x = a; y = b in c          | let x = a in let y = b in c
  let x = a⏎    y = b⏎in c       | let x = a in let y = b in c
  let⏎  x = a⏎  y = b;⏎in⏎  c    | let x = a in let y = b in c
  let x = a in⏎let y = b in⏎c    | let x = a in let y = b in c
  let f x = x in f               | let f x = x in f
  let x = x in x                 | let x = x in x
  g let x = a in x               | g (let x = a in x)
  let (+) = f in a + b           | let plus = f in plus a b
  let x = a⏎let y = b⏎x y        | x y
`,
);

test.each(rows`
  b; b = a; a = 1                | b
  a := 1; b ≡ 2; c == 3; c       | c
  pred n = 7; pred 1             | 7
  S = (); 1 + 1                  | 2
  x = 1; (λx. x) 2               | 2
  c = z; (λz. c) 1               | c
  (+) a b = a; 1 + 2             | 1
  t = throw α 1; u = S t; catch α. catch β. u | 1
  t = throw α 1; catch α. S (catch α. t)      | 2
`)('definitions: %s', (source, result) => expect(evaluated(source)).toBe(result));

test('the comment above a term is its caption', () =>
  expect(readProgram('-- lost\n\n-- One,\n# two.\na -- no\nb').terms.map(({ caption }) => caption)).toEqual([
    'One, two.',
    '',
  ]));

test.each(rows`
  (λx. x                         | 1:1  | never closed
  Catch a. 1                     | 1:8  | small letters
  (f⏎g = 1                       | 1:1  | never closed
  f [1] [3,4⏎⏎g x⏎  -> y         | 1:7  | never closed
  S (f [1]⏎⏎catch a. throw a S 0 | 1:3  | never closed
  x[x := y]                      | 1:5  | to close
  λx. x)                         | 1:6  | Remove it
  [1, 2)                         | 1:6  | to close
  λ.x                            | 1:2  | Expected a variable
  λx.                            | 1:3  | Expected a term
  𝜆𝑥 𝑥 (                         | 1:6  | between the parameters and the body
  λlet. x                        | 1:2  | reserved
  catch α in x                   | 1:9  | catch α. …
  catchα. x                      | 1:1  | Put a space
  throw α f x                    | 1:9  | (throw α f) x
  throw α throw β x              | 1:9  | throw α (throw …)
  (x => x)                       | 1:4  | λx. t
  ^x. x                          | 1:1  | λx. t
  f(x, y)                        | 1:4  | no pairs
  1 : 2                          | 1:3  | to build a list
  (+ 1)                          | 1:1  | λx. x + 1
  (* note *) x                   | 1:1  | A comment starts with
  x — note                       | 1:3  | word processor
  f $ x                          | 1:3  | in brackets
  2x                             | 1:1  | start with a digit
  0 = λf x. x                    | 1:3  | numeral cannot be defined
  λx:Bool. x                     | 1:4  | Types are
  f x = y where y = 1            | 1:9  | Haskell
  f (let x = 1)                  | 1:13 | let x = t in s
  x : N                          | 1:1  | no definition
  x : N⏎x : N⏎x = 1              | 2:1  | two signatures
  a = b⏎b = c⏎c = a              | 3:5  | through
  a = 1⏎⏎a = 2                   | 3:1  | first on line 1
`)('%j is refused at %s', (source, place, words) => {
  expect(refusal(source).split(' ')[0]).toBe(place);
  expect(refusal(source)).toContain(words);
});

test('a place counts the characters as typed', () =>
  expect(refusal('\ufeffa\r\n𝑥\u200b ﬁ \u0007')).toMatch(/^2:6 The character U\+0007/));
test('half a character is called damage', () => expect(refusal('\ud835\u200b\udc65')).toMatch(/^1:1 .*damaged/));
test('readTerm wants exactly one term', () =>
  expect(['', 'a; b'].map((source) => errorOf(() => readTerm(source)))).toEqual([
    '1:1 Expected one term, but found none.',
    '1:4 Expected one term, but found a second.',
  ]));
test('tokens cover the text as typed', () =>
  expect(tokenize('𝜆𝑥. ﬁ -- c').map(({ from, to }) => '𝜆𝑥. ﬁ -- c'.slice(from, to))).toEqual([
    '𝜆',
    '𝑥',
    '.',
    'ﬁ',
    '-- c',
    '',
  ]));

describe('files', () => {
  const text = 'λ𝑥. 𝑥 -- é\r\n';
  const utf16 = (source: string) => Buffer.from(source, 'utf16le');
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', utf16(text)],
    ['UTF-16LE with a mark', utf16(`\ufeff${text}`)],
    ['UTF-16BE', utf16(text).swap16()],
    ['UTF-16BE with a mark', utf16(`\ufeff${text}`).swap16()],
  ])('in %s', (_, bytes) => expect(decodeSource(bytes)).toBe(text));

  test('may be empty', () => expect(decodeSource(new Uint8Array())).toBe(''));
  test('in a legacy code page are refused', () =>
    expect(errorOf(() => decodeSource(Buffer.from('x\n-- café!', 'latin1')))).toMatch(/^2:7 .*Save it as UTF-8/));
  test('in UTF-32 are refused', () =>
    expect(errorOf(() => decodeSource(Buffer.from([0xff, 0xfe, 0, 0, 120, 0, 0, 0])))).toContain('UTF-32'));
});

test('a word that the program defines gets no advice about other languages', () =>
  expect(() => readProgram('if b t e = b t e\nif (x')).toThrow(/Add the missing `\)`\.$/));

test.each([
  ['x => x', 'λx. t'],
  ['f :: N -> N', 'one colon'],
])('`%s` reads as a claim, with a hint of what was meant', (source, advice) => {
  expect(readProgram(source).hints.map(({ message }) => message)).toEqual([expect.stringContaining(advice)]);
});
