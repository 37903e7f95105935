import { describe, expect, test } from 'vitest';
import { readProgram } from '../../../src/library.ts';
import { evaluated, mended, remarksOn, rows } from '../../support/concrete.ts';

describe('one message names the cause', () => {
  test.each(rows`
    λxy.x                               | binds one name
    λx y. xy                            | For an application
    prd 3                               | Did you mean
    try x with y -> y                   | catch α. t
    raise x                             | throw α t
    callcc f                            | name the continuation
    if x then y else z                  | nrec
    f n = if n == 0 then 1 else 2⏎f 1   | branch on a number
    if x == 0 then 1 else 2             | branch on a number
    match l with [] -> 0                | branch on a number
    (lambda (x) x)                      | λx. t
    let rec f n = f n in f 3            | recursion goes through
    true                                | branch with
    x == 0                              | no comparisons
    pred 1 == 0                         | no comparisons
    2 < 3                               | no comparisons
    6 / 2                               | no division
    5 - 1                               | no subtraction
    my-name                             | In a name write
    ;; isn't "readable"                 | A comment starts with
    let id = \x -> x⏎eval one :⏎  id a⏎  =b> a | Elsa
  `)('%j', (source, words) =>
    expect(remarksOn(source).map(({ message }) => message)).toEqual([expect.stringContaining(words)]),
  );
});

test.each(rows`
  (λxy.yx) a b                          | (λx y.y x) a b
  (λx.xy) z                             | (λx.x y) z
  (λx₁.λx₂.x₁x₂) a b                    | (λx₁.λx₂.x₁ x₂) a b
  K x y = x; I x = x; KI                | K x y = x; I x = x; K I
  (λxyz.xz(yz)) (λfx.f(fx))             | (λx y z.x z(y z)) (λf x.f(f x))
  (λxy.xy) a b                          | (λx y.x y) a b
  (λmn.λf.m(nf)) count                  | (λm n.λf.m(n f)) count
  ;; a note⏎pred 1 ;; another           | -- a note⏎pred 1 -- another
  ; a note⏎1                            | -- a note⏎1
  S (pred 1)⏎  --> S 0⏎  --> 1          | S (pred 1)⏎  -> S 0⏎  -> 1
  succ (succ 2)                         | S (S 2)
  twice f = f; twcie                    | twice f = f; twice
  val x = 1⏎x                           | x = 1⏎x
  (λx. x)⏎y                             | (λx. x)⏎  y
  catchα. x                             | catch α. x
  S K K                                 | S = λx y z. x z (y z)⏎K = λx y. x⏎⏎S K K
  PLUS m n f x = m f (n f x); PLUS 2 0  | PLUS m n f x = m f (n f x); PLUS (λf x. f (f x)) (λf x. x)
`)('%j has one hint, whose mend leaves none', (source, expected) => {
  expect(remarksOn(source)).toHaveLength(1);
  expect(mended(source)).toBe(expected);
  expect(remarksOn(expected)).toEqual([]);
});

test.each([
  ...['f x', 'pred 1\npred 2', 'x\n\ny', 'if c = c; if 1', 'λxs. xs', 'λx. xs', 'λn. len n', 'λx. x;\ny', 'a;;\nb'],
  ...[
    'true = λt f. t; true',
    'λtrue. true',
    'id == λx. x; id',
    'one == 1; one',
    'S (S 0)',
    'twice f x = f (f x); twice S 2',
  ],
  ...['let x = 1\n  ; y = 2 in x', 'catch error. throw error 1', 'λacc xs. lrec acc f xs'],
])('none for %j', (source) => expect(remarksOn(source)).toEqual([]));

test.each([String.raw`(\x\y.x) a b`, '(λxλy.x) a b', '(¥x.x) a', '(\uF06Cx.x) a', 'catch \uF061. throw α a'])(
  '%s is read',
  (source) => expect(evaluated(source)).toBe('a'),
);

test('control characters in a caption or an excerpt become text', () => {
  expect(readProgram('-- a\u001b[2Jb\u202e\n()').terms[0].caption).toBe('a<U+001B>[2Jb<U+202E>');
  expect(remarksOn('@view \u001b[2J\n()')[0].message).toContain('<U+001B>');
});
