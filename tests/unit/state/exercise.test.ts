import { expect, test } from 'vitest';
import { Quoter } from '../../../src/core/explaining/quoting.ts';
import { readProgram } from '../../../src/core/index.ts';
import { nextMove } from '../../../src/core/reduction/walker.ts';
import { finish } from '../../../src/core/task.ts';
import { markRule, markTerm } from '../../../src/state/exercise.ts';

function mark(source, answer, marker = markTerm) {
  const { terms, definitions } = readProgram(source);
  const { term, settings } = terms[0];
  const options = { strategy: 'value', whatIf: {}, ...settings };
  return marker({ ...options, quoter: Quoter.of(term, definitions), next: finish(nextMove(term, options)) }, answer);
}

test.each([
  ['(\\x y. x) 1', '\\z. S 0'],
  ['I = \\x. x\n(\\f. f) (\\y. y)', 'I'],
  ['@strategy blackboard\n1 + 2 * 3', '1 + 6'],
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

test.each([
  ['(\\y. y) (throw a 1)', 'beta', 'is no value'],
  ['catch a. throw b 1', 'catch1', 'goes to `b` and not to `a`'],
  ['catch a. throw a 1', 'catch3', 'a throw is no value'],
  ['catch a. throw a 1', 'throw', 'no frame'],
  ['lrec 0 f [1]', 'nil', 'is not empty'],
  ['lrec 0 f []', 'cons', 'is the empty list'],
  ['@strategy blackboard\n1 + 2', 'call', 'not entered'],
  ['@strategy blackboard\n1 + throw a 2', 'throw', 'a whole move'],
  ['catch a. 1', 'beta', 'needs the shape'],
])('the rule for %s is not %s', (source, rule, reason) =>
  expect(mark(source, rule, markRule)).toEqual({ isRight: false, reason: expect.stringContaining(reason) }),
);
