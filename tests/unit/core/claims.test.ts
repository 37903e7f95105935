import { expect, test } from 'vitest';
import { check, readProgram } from '../../../src/library.ts';
import { refusal } from '../../support/concrete.ts';

const OMEGA = '(λx. x x x) (λx. x x x)';

test.each([
  ['pred 1 ->> 0 ->* 0 →* 0 ↠ 0', 'holds holds holds holds'],
  ['[(λx. x) 1, (λx. x) 2]\n→β [(λx. x) 1, 2]\n  ->beta [1, 2]', 'holds holds'],
  ['[(λx. x) 1, (λx. x) 2] => [1, 2] ⇒ [1, 2] → [1, 2]', 'holds holds fails'],
  ['lrec nil f [] ->nil', 'holds'],
  ['S (S (throw a 1)) ⇒ throw a 1', 'holds'],
  ['(λx. [x]) 1 → [2] ↠ [2]', 'fails holds'],
  ['2 ↠ pred 3', 'fails'],
  [`${OMEGA} ↠ 1`, 'unknown'],
  ['@what-if any-beta\ncatch a. (λx. 0) (throw a 1) ↠ 1', 'holds'],
  ['@language extended\nmatch 1 with 0 -> 5 | n -> S (n + 1) →match S (1 + 1) →δ 3', 'holds holds'],
  [
    '@language extended\nfib n = if n < 2 then n else fib (n - 1) + fib (n - 2)\nfib 15 ↠ fib 14 + fib (15 - 2) ↠ 377 + fib 13 ↠ 610',
    'holds holds holds',
  ],
  ['f = ?\nf 1 ↠ 2', 'fails'],
])('%j: %s', (source, verdicts) => expect(check(source)[0].verdicts.join(' ')).toBe(verdicts));

test.each([
  ['catch a. S (throw a 1) → catch a. S 1', 'taken for a return'],
  ['[(λx. x) 1, (λx. [x, λx. x]) 1] → [(λx. x) 1, [1, λx. 1]]', 'Shadowing was ignored'],
  ['catch a. (λx. 0) (throw a 1) ↠ catch a. 0', 'A throw is no value'],
  ['catch a. throw a 1 →catch3 catch a. 1', 'but by catch1'],
  ['@strategy name\n(λx. 0) (throw a 1) →β throw a 1', 'β applies here too, but gives another term'],
  ['@strategy name\n(λx. 0) (throw a 1) →throw 0', 'throw applies here too, but gives another term'],
  ['pred 3 → 2', 'after 9 steps'],
  ['pred 3 ↠ 1', 'It reduces to `2`'],
  ['(λf. f ()) (λx. x) ⇒ ()', 'not in one parallel step'],
])('%s fails: %s', (source, reason) => expect(check(source)[0].reasons[0]).toContain(reason));

test('claims are no terms of the program', () => expect(readProgram('a → b\n  → c\nd').terms).toHaveLength(2));

test.each([
  ['a →', '1:3 Expected a term'],
  ['@branch beta\n\na', '1:1 `@branch` is about one term'],
  ['@branch bta\na', '1:1 Write a rule and its path'],
  ['@branch value 2\n@join A B\na', '2:1 There is no branch B'],
  ['@branch value 2\n@at A.3\na', '2:1 Branch A ends at line 2'],
  ['@exercise essay\na', '1:11 `@exercise` has no value `essay`'],
])('%j is refused', (source, message) => expect(refusal(source)).toContain(message));

test.each([
  ['try 2 * raise 3 with n -> n + 1 → try 2 * 4 with n -> n + 1', 'was resumed'],
  ['try 2 * raise 3 with n -> n + 1 → 2 * (3 + 1)', 'was resumed'],
  ['[(λx. x) (3 * 4)] → [3 + 4]', 'goes wrong in `3 + 4`'],
])('`%s` is told: %s', (claim, reason) =>
  expect(check(`@language extended\n(${claim.replace(' → ', ') → ')}`)[0].reasons[0]).toContain(reason),
);
