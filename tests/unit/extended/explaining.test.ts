import { expect, test } from 'vitest';
import { nextMove } from '../../../src/core/reduction/walker.ts';
import { finish } from '../../../src/core/support/task.ts';
import { Quoter } from '../../../src/teaching/explaining/quoting.ts';
import { explainStep } from '../../../src/teaching/explaining/step.ts';
import { why } from '../../../src/teaching/explaining/why.ts';
import { read } from '../../support/concrete.ts';

const BY_VALUE = { strategy: 'value', whatIf: {} } as const;

function situation(source: string) {
  const { term, definitions } = read(`@language extended\n${source}`);
  return { ...BY_VALUE, quoter: Quoter.of(term, definitions), next: finish(nextMove(term, BY_VALUE)) };
}

test.each([
  ['(rec f x. f x) 1', 'f = f, x = x, v = 1', '`f` is called: `1` replaces `x`'],
  [
    'match [1, 2] with [] -> 0 | x :: y -> x',
    'v = [1, 2], p = x :: y, t = x',
    'the second pattern, `x :: y`, so `x` is `1` and `y` is `[2]`',
  ],
  ['if true then 1 else 2', '', 'The test is `true`, so the first branch'],
  ['if false then 1 else 2', '', 'The test is `false`, so the second branch'],
  ['false && x', '', 'the right side is never evaluated'],
  ['false || x', '', 'the right side decides'],
  ['2 * 3', '', '`2 * 3` is `6`'],
  ['f (raise 1)', 'E = f □, v = 1', 'The raise discards the frame'],
  ['try raise 1 with n -> n', 'v = 1, p = n, t = n', 'The raise has reached a `try`, where `1` matches its pattern'],
  ['try raise 1 with 0 -> 2', 'v = 1', 'No pattern of this `try` matches `1`'],
  ['try throw a 1 with n -> n', '', 'the throw to `a` passes it'],
  ['try 1 with n -> n', 'v = 1', 'the handler is dropped'],
])('the step of %s', (source, letters, words) => {
  const { quoter, next } = situation(source);
  const explanation = explainStep(quoter, next, {});
  expect(explanation.letters.map((pair) => pair.join(' = ')).join(', ')).toBe(letters);
  expect(explanation.sentence).toContain(words);
});

test.each([
  ['f x - 1', '', 'operand-not-value', '`f x` is not one yet'],
  ['1 - f x', '', 'operand-not-value', '`f x` is not one yet'],
  ['1 - true', '', 'operand-not-number', '`true` is none'],
  ['(λx. x) == 1', '', 'operand-not-data', '`λx. x` is not'],
  ['(f x, 1)', '', 'field-not-value', 'once `f x` is'],
  ['(rec g y. y) (f x)', '', 'rec-argument-not-value', 'The argument `f x`'],
  ['if f x then 1 else 2', '', 'subject-not-value', 'until `f x` is a value'],
  ['match x with 0 -> 1 | _ -> 2', '', 'match-waits', '`x` has a variable'],
  ['match 1 with 0 -> 2', '', 'no-arm', 'No pattern matches `1`'],
  ['try f x with n -> n', '', 'try-waits', '`f x` is none of these'],
  ['raise (f x)', '', 'raise-waits', '`f x` is not one yet'],
  ['raise 1', '', 'raise-needs-frame', 'here there is none'],
  ['f x (raise 1)', '', 'raise-behind-function', '`f x` is not one yet'],
  ['match x with 0 -> 1', '1', 'arm', 'no term by itself'],
])('why not in %s at "%s": %s', (source, path, kind, words) =>
  expect(why(situation(source), path)).toMatchObject({ kind, text: expect.stringContaining(words) }),
);
