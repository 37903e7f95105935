// One fault in a student's copy costs no other answer.

import { expect, test } from 'vitest';
import { finish } from '../../../src/core/support/task.ts';
import { equal } from '../../../src/library.ts';
import { answersHandedIn } from '../../../src/teaching/marking/handed-in.ts';
import { markSheet } from '../../../src/teaching/marking/mark-sheet.ts';
import { pagesOf } from '../../../src/teaching/marking/sheet.ts';
import { readScript } from '../../../src/text/reading/program.ts';

const sheet = readScript('@language extended\nf = ?\nf 1 ->> 2\n\ng = ?\ng 1 ->> 1');
const verdictsOn = (copy) =>
  finish(markSheet(sheet, pagesOf(sheet), answersHandedIn(copy, sheet).answers))
    .map(({ verdict }) => verdict)
    .join(' ');

test.each([
  ['My helper:\nh = S\nf = h', 'right unanswered'],
  ['g =\nh = S\nf = h', 'right wrong'],
  ['g x = (x\nf = S', 'right wrong'],
  ['g = ; f = S', 'right wrong'],
  ['f (S n) = n + 2', 'wrong unanswered'],
  ['let f = S; g = \\x. (x)', 'right right'],
  ['go n = n + 1; f n = go n', 'right unanswered'],
  ['Easy.\nf n = let a = n in S a', 'right unanswered'],
  ['Types.\ndata P = P N\nf n = match P n with P a -> S a', 'right unanswered'],
  ['f = ?\nf = S', 'right unanswered'],
  ['h x = x\nf x = S (h x)\nh x = x\ng = h', 'right right'],
])('%j is marked %s', (copy, verdicts) => expect(verdictsOn(copy)).toBe(verdicts));

const marksOf = (sheetText, copy) => {
  const own = readScript(sheetText);
  const { answers, strays } = answersHandedIn(copy, own);
  return { marks: finish(markSheet(own, pagesOf(own), answers)), strays };
};

test('a claim counts for a blank that has none of its own, and names the others', () => {
  const { marks } = marksOf('double = ?\nquad = ?\nquad (double 1) ->> 8', 'double n = 0\nquad n = n * 4');
  expect(marks.map(({ verdict, reason }) => [verdict, /uses your `(\w+)`/.exec(reason)?.[1]])).toEqual([
    ['wrong', 'quad'],
    ['wrong', 'double'],
  ]);
});

test('a question is found up to renaming and folding, and an answer to none is reported', () => {
  const { marks, strays } = marksOf(
    'K = \\x y. x\n@exercise type\nK\n\n@exercise type\ncatch a. 1',
    '@answer a -> b -> a\n\\x. \\y. x\n\n@answer N\ncatch α. 1\n\n@answer N\n7',
  );
  expect([marks.map(({ verdict }) => verdict), strays]).toEqual([['right', 'right'], ['7']]);
});

test.each([
  ['→ W\n→ 42', 'wrong'],
  ['→ W\n→ W', 'right'],
  ['--> W', 'right'],
])('under a loop, every line of %j is checked', (lines, verdict) => {
  const text = 'W = (\\x. x x) (\\x. x x)\n@exercise reduction\nW\n';
  expect(marksOf(text, text + lines).marks[0].verdict).toBe(verdict);
});

test('large groups of functions are equal only if their bodies are', () => {
  const group = (result) =>
    readScript(
      `@language extended\n${[0, 1, 2, 3].map((at) => `f${at} n = if n == 0 then ${result} else f0 (f1 (f2 (f3 (n - 1))))`).join('\n')}\nf0`,
    ).terms[0].term;
  expect([group(7).kind, equal(group(7), group(7)), equal(group(7), group(8))]).toEqual(['member', true, false]);
});

const [BY_TERM, WHOLE] = ['@exercise term\n(\\x y. x) 1 2\n', '@exercise reduction\ncatch k. S (throw k 1)\n'];
test.each([
  [WHOLE, `${WHOLE}  -> catch k. throw k 1\n  -> catch k. 1\n  --> 0\n  -> 1`, 'wrong'],
  [WHOLE, `${WHOLE}  = catch k. throw k 1\n  = catch k. 1\n  = 1`, 'right'],
  [WHOLE, `${WHOLE}@answer \\to catch k. throw k 1 \\\\\n@answer \\to catch k. 1 \\to 1`, 'right'],
  [WHOLE, 'catch a. S (throw a 1)\n  --> catch a. throw a 1\n  --> catch a. 1\n  --> 1', 'right'],
  [BY_TERM, `${BY_TERM}  -> (\\y. 1) 2\n  -> 1`, 'right'],
  [BY_TERM, `@answer (\\x y. x) 1 2\n@answer (\\y. 1) 2 -> 1\n${BY_TERM}`, 'right'],
  [BY_TERM, `@answer (\\y. 1) 2\n@answer 1\n@answer 2\n${BY_TERM}`, 'partly'],
  [`${BY_TERM}  -> (\\y. 1) 2\n  -> 1`, `${BY_TERM}  -> (\\y. 1) 2\n  -> 1`, 'unanswered'],
  ['@exercise rule\ncatch k. throw k 1', '@Answer: (catch1), catch 3\ncatch k. throw k 1', 'right'],
  ['@exercise type\n\\x. x', '\\x. x : a -> a', 'right'],
  ['@exercise type\n\\x. catch k. x\n\n@exercise type\n1', '\\x. catch k. x\n@answer ”a -> ”a\n\n1', 'right'],
  ['f : N -> N\nf = ?\nf 1 ->> 2', '@answer f(n) = S n\nf : N -> N\nf = ?', 'right'],
  [
    '@language extended\n@exercise reduction\nif 1 == 1 + 0 then 2 else 3',
    '@answer ->if 1 == 1 then 2 else 3\n@answer ->if true then 2 else 3\n@answer ->2\nif 1 == 1 + 0 then 2 else 3',
    'right',
  ],
])('%j, edited to %j, is %s', (own, copy, verdict) => expect(marksOf(own, copy).marks[0].verdict).toBe(verdict));

const THROW = '@exercise reduction\ncatch a. throw a 1';

test.each([
  [THROW, `${THROW}\n  -> catch a. 1 --> by catch1\n  -> 1 --> a value`, 'right'],
  [THROW, `${THROW}\n  -> catch a. 1 --> 1 --> 2`, 'wrong'],
  [THROW, `${THROW} --> catch a. 1 --> pred 3`, 'wrong'],
  [`${THROW} --> 1`, `${THROW} --> 1`, 'unanswered'],
  ['@exercise type\npred', '@exercise type\n@answer N -> N\npred --> a function', 'right'],
  ['@exercise type\npred', '@exercise type\n@answer N -> N\npred ->> pred', 'right'],
  ['double = ?\nquad = ?\nquad (double 1) ->> 8', 'double n = n + n\nquad = ?', 'partly'],
])('a remark or an open question costs no right answer (%#)', (text, copy, verdict) =>
  expect(marksOf(text, copy).marks[0].verdict).toBe(verdict),
);
