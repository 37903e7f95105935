// One fault in a student's copy costs no other answer.

import { expect, test } from 'vitest';
import { finish } from '../../../src/core/support/task.ts';
import { answersHandedIn } from '../../../src/teaching/marking/handed-in.ts';
import { markSheet } from '../../../src/teaching/marking/mark-sheet.ts';
import { pagesOf } from '../../../src/teaching/marking/sheet.ts';
import { readScript } from '../../../src/text/reading/program.ts';

const sheet = readScript('@language extended\nf = ?\nf 1 ->> 2\n\ng = ?\ng 1 ->> 1');
const verdictsOn = (copy) =>
  finish(markSheet(sheet, pagesOf(sheet), answersHandedIn(copy, sheet)))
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
