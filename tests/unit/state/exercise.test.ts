import { expect, test } from 'vitest';
import { Quoter } from '../../../src/core/explaining/quoting.ts';
import { nextRedex, readProgram } from '../../../src/core/index.ts';
import { markTerm } from '../../../src/state/exercise.ts';

function mark(source, answer) {
  const { terms, definitions } = readProgram(source);
  const { term } = terms[0];
  return markTerm(
    { quoter: Quoter.of(term, definitions), strategy: 'value', whatIf: {}, next: nextRedex(term) },
    answer,
  );
}

test.each([
  ['(\\x y. x) 1', '\\z. S 0'],
  ['I = \\x. x\n(\\f. f) (\\y. y)', 'I'],
  ['pred 1', 'catch k. (\\r s. lrec r (\\_. s)) [] (\\x. throw k x) [()]'],
])('%s steps to %s, up to renaming and folding', (source, answer) => expect(mark(source, answer).isRight).toBe(true));

test.each([
  ['[(\\x. x) 1, (\\y. y) 2]', '[(\\x. x) 1, 2]', 'further left'],
  ['(\\x. [x]) ((\\y. y) 1)', '[(\\y. y) 1]', 'not a value yet'],
  ['(\\f. catch a. f ()) (\\y. throw a y)', 'catch a. (\\y. throw a y) ()', 'captured'],
  ['pred 3', '2', 'after 9 steps'],
  ['pred 3', 'pred 3', 'same term'],
  ['pred 3', '(2', 'never closed'],
  ['pred 3', '7', 'No step gives'],
])('%s does not step to %s', (source, answer, reason) =>
  expect(mark(source, answer)).toEqual({ isRight: false, reason: expect.stringContaining(reason) }),
);
