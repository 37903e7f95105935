import { expect, test } from 'vitest';
import { rulesOf } from '../../../src/core/reduction/strategies.ts';
import { nextMove } from '../../../src/core/reduction/walker.ts';
import { finish } from '../../../src/core/support/task.ts';
import { readProgram } from '../../../src/library.ts';
import { Quoter } from '../../../src/teaching/explaining/quoting.ts';
import { markSheet } from '../../../src/teaching/marking/mark-sheet.ts';
import { pagesOf } from '../../../src/teaching/marking/sheet.ts';
import { markRedex, markRule, markTerm } from '../../../src/teaching/marking/step-answers.ts';
import { readScript } from '../../../src/text/reading/program.ts';

function mark(source, answer, marker = markTerm) {
  const { terms, definitions } = readProgram(source);
  const { term, settings } = terms[0];
  const options = { strategy: 'value', ...settings, whatIf: rulesOf(settings) };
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
  ['@language extended\ntry raise 1 with n -> n + 1', '2', 'after 2 steps'],
  ['pred 3', 'pred 3', 'same term'],
  ['pred 3', '(2', 'never closed'],
  ['pred 3', '7', 'outermost form'],
  ['catch a. (\\x. 0) (throw a 1)', 'catch a. 0', 'A throw is no value'],
  [
    '(\\x. \\y. x y) (\\z. y)',
    '\\w. (\\z. y) y',
    'The variable `y`, at the □ of `λw. (λz. y) □`, is not the right one',
  ],
  ['(\\x. \\y. x y) (\\z. y)', '\\y. (\\z. y) y', 'captured'],
  ['(\\x y. x) 1 2', '\\y. 1', 'context was dropped'],
  ['catch a. S ((\\x. x) 1)', '2', 'context was dropped'],
  ['(\\x. [x, \\x. x]) 1', '[1, \\x. 1]', 'Shadowing was ignored'],
  ['@strategy blackboard\n(\\x y. [x, \\y. y]) 1 2', '[1, \\y. 2]', 'Shadowing was ignored'],
  ['catch a. S (throw a 1)', 'catch a. S 1', 'taken for a return'],
  ['catch a. S (throw a 5)', '6', 'taken for a return'],
  ['catch a. S (S (throw a 1))', 'catch a. throw a 1', 'one frame a step'],
  ['catch a. throw a 1', '1', 'The catch was removed'],
  ['catch a. catch b. throw a 1', 'catch a. catch b. 1', 'meant for another'],
  ['(\\x. [x, x]) 1', '[1, x]', 'Only the first `x`'],
  ['(\\x. [x]) 1', '\\x. [1]', 'still there'],
  ['lrec r s [a, b]', 's a (lrec r s [b])', 'the tail is missing'],
  ['[(\\x. x) 1, 5]', '[1, 6]', 'in `6`, at the □ of `[1, □]`. The step leaves that part as it is'],
  ['@strategy blackboard\n(\\x y. x) 1 2', '(\\y. 1) 2', 'goes further'],
])('%s does not step to %s', (source, answer, reason) =>
  expect(mark(source, answer)).toMatchObject({ isRight: false, reason: expect.stringContaining(reason) }),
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
  expect(mark(source, rule, markRule)).toMatchObject({ isRight: false, reason: expect.stringContaining(reason) }),
);

test('the first hint does not say where the next redex is, and the second does', () => {
  const source = '[(\\x. x) 1, (\\y. y) 2]';
  for (const marker of [(asked) => markRedex(asked, '101', false), (asked) => markTerm(asked, '[(\\x. x) 1, 2]')]) {
    const first = mark(source, '', marker);
    expect(first.reason).not.toContain('λx');
    expect(mark(source, '', (asked) => marker({ ...asked, verdict: first })).reason).toContain('(λx. x) 1');
  }
});

test('an inner redex under a λ is said to lie there', () =>
  expect(mark('(\\x. (\\w. w) x) 1', '', (asked) => markRedex(asked, '00', false)).reason).toContain('under a λ'));

function verdictOn(source, lines) {
  const sheet = readScript(source);
  const answers = new Map([[sheet.terms[0].key, { lines, attempts: 1, shown: 0 }]]);
  return finish(markSheet(sheet, pagesOf(sheet), answers))[0].verdict;
}

test.each([
  ['redex', 'at root; at 01', 'at 0001; at 1; at root'],
  ['rule', 'β; β', 'β; δ; β'],
  ['term', '[(λy. y) 0]; [0]', '(λx. [0]) (1 + 2); (λx. [0]) 3; [0]'],
  ['reduction', '→β [(λy. y) 0]; →β [0]', '→β (λx. [0]) (1 + 2); →δ (λx. [0]) 3; →β [0]'],
])('a question about the %s is marked by name, or in applicative order', (kind, ...answers) => {
  const verdicts = ['name', 'applicative'].map((strategy) =>
    answers.map((answer) => {
      const source = `@language extended\n@strategy ${strategy}\n@exercise ${kind}\n(λx. [(λy. y) 0]) (1 + 2)`;
      return verdictOn(source, answer.split('; ')) === 'right';
    }),
  );
  expect(verdicts).toEqual([
    [true, false],
    [false, true],
  ]);
});

test.each([
  ['name', '(λx. [x]) ((λy. y) 1)', '(λx. [x]) 1', 'the outermost goes first'],
  ['name', '[λx. (λz. z) x, (λy. y) 1]', '[λx. x, (λy. y) 1]', 'call by name does not look inside'],
  ['name', '(λx. 0) (throw a 1)', 'throw a 1', 'another rule applies here too'],
  ['name', '(λx y. x) (f y)', 'λy. f y', 'captured'],
  ['applicative', '(λx. [x]) ((λy. y) 1)', '[(λy. y) 1]', 'the innermost goes first'],
  ['applicative', '[λx. (λz. z) x, (λy. y) 1]', '[λx. (λz. z) x, 1]', 'further left'],
  ['applicative', 'λy. (λx y. x) (f y)', 'λy y. f y', 'captured'],
  ['applicative', 'let x = (λy. y) 1 in (λz. z) x', 'let x = 1 in (λz. z) x', 'its body goes first'],
])('under %s, %s does not step to %s', (strategy, source, answer, reason) =>
  expect(mark(`@strategy ${strategy}\n${source}`, answer)).toMatchObject({
    isRight: false,
    reason: expect.stringContaining(reason),
  }),
);

test('a move is named in any case, as a rule is', () =>
  expect(verdictOn('@strategy blackboard\n@exercise rule\ncatch a. S (S (throw a 1))', ['Jump', 'Catch'])).toBe(
    'right',
  ));
