import { expect, test, vi } from 'vitest';
import { callHeadedBy } from '../../../src/core/reduction/calls.ts';
import { finish } from '../../../src/core/support/task.ts';
import { definitionOf } from '../../../src/core/syntax/shapes.ts';
import { printTerm } from '../../../src/library.ts';
import { branchTips, pairToJoin } from '../../../src/state/history/branches.ts';
import { joinDiagram } from '../../../src/state/join-diagram.ts';
import { sessionOf } from '../../../src/state/session.ts';
import { joinPositions, setView } from '../../../src/state/store/looking.ts';
import { setSteppedOver, setStrategy } from '../../../src/state/store/pacing.ts';
import { chooseTerm, edit, openSession } from '../../../src/state/store/program.ts';
import * as stepping from '../../../src/state/store/stepping.ts';
import { getState, slideOf } from '../../../src/state/store/store.ts';

const F = 'F = λl. catch α. lrec 1 H l\nH = λx _. nrec (λ_. throw α 0) (λy _ _ h. S y * h) x ()\n';
const named = (name) => definitionOf(getState().program.definitions.get(name));

/** Does each in turn, and gives the term on stage with its line and its single steps. */
async function after(...actions) {
  for (const action of actions) {
    action();
    await vi.waitFor(() => expect(getState().busy).toBe(null), { interval: 1, timeout: 60_000 });
  }
  const { stage, program } = getState();
  return `${printTerm(stage.term, program)} at ${stage.current.number}, ${stage.steps}`;
}
const open = (source) => () => openSession(sessionOf(source));
const { step, run, back, forward, restart } = stepping;

test('the pace can change at any line, and single steps are counted throughout', async () => {
  const board = () => setStrategy('blackboard');
  expect(await after(open(`@over H\n${F}F [4, 0, 9]`), board, run)).toBe('0 at 7, 35');
  expect(await after(back, back, () => setStrategy('value'), step)).toBe('catch α. (λh. 4 * h) (throw α 0) at 6, 32');
  expect(await after(board, run)).toBe('0 at 8, 35');
});

test('lines that are written stay as they are when `@over` changes', async () => {
  const source = `@strategy blackboard\n\n@over H\n${F}F [4, 0, 9]`;
  const written = await after(open(source), step, step, step);
  expect(await after(() => edit(source.replace('@over H', ''), 0))).toBe(written);
  expect(await after(step, step)).toContain('nrec');
});

test('a name is entered or stepped over once, or for every call', async () => {
  const into = () => stepping.takeCall(named('+'), callHeadedBy(getState().stage.term, '0100'), false);
  expect(await after(open('@strategy blackboard\n[1 + 1, 2 + 2]'), into)).toBe('[nrec 1 (λ_ y. S y) 1, 2 + 2] at 1, 2');
  expect(await after(restart, () => setSteppedOver(named('+'), false), step, run)).not.toContain('at 2,');
  expect(await after(restart, () => setSteppedOver(named('+'), true), run)).toBe('[2, 4] at 2, 22');
});

test('a skip is one line on the way forward and on the way back', async () => {
  const skipped = await after(open('[pred 3, pred 2]'), () => stepping.evaluateSubterm('101'));
  expect(getState().stage.current.arrival).toEqual({ kind: 'fold', count: 9, within: '101' });
  expect(await after(back)).toBe('[pred 3, pred 2] at 0, 0');
  expect(await after(forward)).toBe(skipped);
});

test('a setting holds until a click or an edit changes it, and does not leak to the next term', async () => {
  const source = '@view stack\n@strategy full\na\n\nb';
  const setUp = () => `${slideOf().view} ${slideOf().strategy}`;
  await after(
    open(source),
    () => setView('rules'),
    () => edit(source.replace('full', 'normal'), 0),
  );
  expect(setUp()).toBe('rules normal');
  await after(() => chooseTerm(1));
  expect(setUp()).toBe('null value');
});

test('an edit keeps the steps that still apply, whatever is typed on the way', async () => {
  const typed = (text) => () => edit(`I x = x\n[I 1, (${text})]`, 0);
  const fork = () => stepping.contractRedex({ rule: 'beta', path: '101' });
  await after(open('I x = x\n[I 1, (I 2)]'), step, back, fork);
  expect(await after(typed('I '), typed('I 5'))).toBe('[I 1, 5] at 1, 1');
  expect(branchTips(slideOf().history)).toHaveLength(2);
  expect(await after(typed('S 5'))).toBe('[I 1, 6] at 0, 0');
  expect(branchTips(slideOf().history)).toHaveLength(1);
});

test('stepping along a join leaves its two ends as they are', async () => {
  const fork = () =>
    stepping.forkAndJoin([
      { rule: 'throw', path: '0' },
      { rule: 'beta', path: '01' },
    ]);
  await after(open('catch α. (throw α 1) ((λx. x) 2)'), fork, () => joinPositions([]));
  const pair = pairToJoin(slideOf());
  expect(await after(step, step, step)).toBe('1 at 3, 3');
  expect(pairToJoin(slideOf())).toEqual(pair);
});

test('on the blackboard two calls join in one move each', async () => {
  await after(open('@strategy blackboard\n(1 + 2) * (3 + 4)'), step, back, () => stepping.takeMoveAt('1'));
  const { timeline, run: byMoves } = getState().stage;
  const { history, ends } = finish(joinDiagram(slideOf().history, timeline, pairToJoin(slideOf()), byMoves));
  expect(ends.map((end) => printTerm(finish(timeline.termAt(history, end))))).toEqual(['3 * 7', '3 * 7']);
});
