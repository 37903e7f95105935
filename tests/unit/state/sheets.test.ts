import { beforeEach, expect, test, vi } from 'vitest';
import { finish } from '../../../src/core/support/task.ts';
import { sessionOf } from '../../../src/state/session.ts';
import { setUpEdits } from '../../../src/state/set-up.ts';
import { choosePage, clearAnswers, giveVerdict, keepText, pagesIn } from '../../../src/state/store/exercising.ts';
import { setStrategy } from '../../../src/state/store/pacing.ts';
import { chooseTerm, edit, openSession } from '../../../src/state/store/program.ts';
import { restartAll } from '../../../src/state/store/stepping.ts';
import { getState, slideOf } from '../../../src/state/store/store.ts';
import { markSheet } from '../../../src/teaching/marking/mark-sheet.ts';
import { withNextLine } from '../../../src/teaching/marking/reduction-answer.ts';
import { pagesOf, templateOf } from '../../../src/teaching/marking/sheet.ts';
import { withEdits } from '../../../src/text/reading/errors.ts';
import { readScript } from '../../../src/text/reading/program.ts';

// With the clock stopped, all work ends in its first slice, however busy the machine is.
beforeEach(() => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  return () => clock.mockRestore();
});

function marks(source, ...texts) {
  const sheet = readScript(source);
  const pages = pagesOf(sheet);
  const answers = new Map(pages.map(({ key }, at) => [key, { lines: [texts[at]], attempts: 1, shown: 0 }]));
  return finish(markSheet(sheet, pages, answers));
}

test.each([
  ['@strategy blackboard\n250 * 250', '↠ 62500', 'whole reduction, in 1 move'],
  ['(λx. x x) (λx. x x)', '→ (λx. x x) (λx. x x)', 'goes on for ever'],
  [
    'I = λx. x\n@exercise reduction\n'.concat('I '.repeat(70)),
    Array.from({ length: 60 }, (_, at) => `→ ${'I '.repeat(69 - at)}`).join('\n'),
    'the first 60 steps',
  ],
])('a right reduction is told what it covers (%#)', (source, answer, reason) =>
  expect(marks(`@exercise reduction\n${source}`, answer)).toEqual([
    { verdict: 'right', reason: expect.stringContaining(reason) },
  ]),
);

test('a term with no step asks for no rule', () => expect(marks('@exercise rule\n1', 'beta')).toEqual([null]));

test('two answers can each have a helper of one name', () =>
  expect(
    marks('f = ?\nf 1 ↠ 2\ng = ?\ng 1 ↠ 0', 'f = go\ngo = S', "g go' = go go'\ngo = pred").map(
      ({ verdict }) => verdict,
    ),
  ).toEqual(['right', 'right']));

test.each(['f ＝ ?', 'f x \\equiv ?', 'f (x : N) := ?'])('%s has a template', (source) => {
  const sheet = readScript(source);
  expect(templateOf(sheet, sheet.blanks[0])).toEqual([source.slice(0, -2), '?']);
});

test.each([
  ['→(λx. x) 1', '(λx. x) 1'],
  ['→β f 1', 'f 1'],
  ['->nil', 'nil'],
  ['f 1', 'f 1'],
])('the line after %s starts as %s', (line, copy) => expect(withNextLine(line, 'start')).toBe(`${line}\n→ ${copy}`));

test.each(['reduction', 'rule'])('a question about the %s opens at its first line', (kind) => {
  openSession(sessionOf(`@exercise ${kind}\n@branch value 1\n@at A\n(λx. x) ((λy. y) 1)`));
  expect(getState().stage.current.number).toBe(0);
});

test('a question takes no strategy from the page before it', () => {
  openSession(sessionOf('pred 1\n@exercise rule\npred 2'));
  setStrategy('blackboard');
  chooseTerm(1);
  expect(slideOf().strategy).toBe('value');
});

test('an answer follows an edit of its line, and no other edit', () => {
  const sheet = (answer) => `@exercise type\n@answer ${answer}\n1`;
  const given = () => [...getState().answers.values()].flatMap(({ lines }) => lines);
  openSession(sessionOf(sheet('unit')));
  edit(sheet('N'), 0);
  expect(given()).toEqual(['N']);
  keepText('1 1', 'newer');
  edit(`${sheet('N')}2`, 0);
  edit(sheet('N'), 0);
  expect(getState().answers.get('1 1').lines).toEqual(['newer']);
  clearAnswers();
  edit(`${sheet('N')}\n2`, 0);
  expect(given()).toEqual([]);
});

test('rewinding a lecture reaches the slides that were not visited', () => {
  openSession(sessionOf('1\n@branch value 2\n@at A\npred 3'));
  restartAll();
  chooseTerm(1);
  expect([getState().stage.current.number, getState().stage.prepared !== null]).toEqual([0, true]);
});

test('dropping a full-width `＠over` line drops nothing else', () => {
  const [before, after] = ['@strategy blackboard\nH x = S x\nH 1\n', 'H 3'];
  const source = `${before}＠over H\n${after}`;
  const session = { ...sessionOf(source), over: new Map([['H', false]]) };
  expect(withEdits(source, setUpEdits(readScript(source), session))).toBe(before + after);
});

test('on a slow device too, a line that is done is not asked again after a look at another question', () => {
  openSession(sessionOf('@exercise rule\ncatch a. throw a 1\n@exercise term\npred 1'));
  giveVerdict({ isRight: true, reason: '', misses: 0 }, 'catch1');
  let now = 0;
  vi.mocked(performance.now).mockImplementation(() => 20 * now++);
  choosePage(pagesIn(getState())[1]);
  expect(getState().slides.get(0).history.cursor.step).toBe(1);
});
