import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../../../src/core/support/task.ts';
import { contract, develop, equal, nextRedex, readTerm, redexes, run } from '../../../src/library.ts';
import { append, branchTips, deleteBranch, moveTo } from '../../../src/state/history/branches.ts';
import { record } from '../../../src/state/history/record.ts';
import { rowsOf } from '../../../src/state/history/rows.ts';
import { Timeline } from '../../../src/state/history/timeline.ts';
import {
  EMPTY_HISTORY,
  positionAfter,
  previous,
  redexMove,
  START,
  stepsTo,
  strategyMove,
} from '../../../src/state/history/tree.ts';
import { joinDiagram } from '../../../src/state/join-diagram.ts';
import { restoreSession } from '../../../src/state/link/restore.ts';
import { saveSession } from '../../../src/state/link/save.ts';
import { DEFAULT_SLIDE, sessionOf } from '../../../src/state/session.ts';
import { keyOf } from '../../support/terms.ts';

const action = fc.tuple(
  fc.constantFrom('value', 'normal', 'blackboard', 'pick', 'pick', 'back', 'back', 'develop', 'delete'),
  fc.nat(5),
);

/** Takes random actions, checking the term at the cursor against a plain stack of terms. */
function explore(start, actions) {
  const timeline = new Timeline(start, {});
  const termAt = (at, position) => finish(timeline.termAt(at, position));
  let history = EMPTY_HISTORY;
  let line = [start];
  const make = (move, results) => {
    history = finish(record(history, timeline, move));
    line.push(...results);
  };
  for (const [kind, number] of actions) {
    const term = line.at(-1);
    const all = [...redexes(term)];
    if (kind === 'back' && line.length > 1)
      [history, line] = [moveTo(history, previous(history, history.cursor)), line.slice(0, -1)];
    else if (kind === 'delete' && branchTips(history).length > 1) {
      const tips = branchTips(history);
      const doomed = tips[number % tips.length];
      history = deleteBranch(history, doomed);
      expect(new Set(branchTips(history))).toEqual(new Set(tips.filter((tip) => tip !== doomed)));
      line = line.slice(0, stepsTo(history, history.cursor) + 1);
    } else if (kind === 'blackboard' && nextRedex(term, kind)) {
      const lines = [];
      run(term, { strategy: kind, onLine: (it) => lines.push(it) });
      make(strategyMove(kind, Math.min(lines.length, number + 1)), lines.slice(0, number + 1));
    } else if (kind === 'pick' && all.length > 0)
      make(redexMove(all[number % all.length]), [contract(term, all[number % all.length]).result]);
    else if (kind === 'develop' && all.length > 0) make({ kind: 'parallel', marks: 'all' }, [develop(term)]);
    else if ((kind === 'value' || kind === 'normal') && nextRedex(term, kind)) {
      const { steps } = run(term, { strategy: kind, maxSteps: number + 1 });
      make(
        strategyMove(kind, steps),
        Array.from({ length: steps }, (_, at) => run(term, { strategy: kind, maxSteps: at + 1 }).result),
      );
    }
    expect(stepsTo(history, history.cursor)).toBe(line.length - 1);
    expect(equal(termAt(history, history.cursor), line.at(-1))).toBe(true);
    if (history.segments.size > 0) expect(branchTips(history)).toContainEqual(history.tip);
  }
  return { history, timeline, termAt };
}

test('a history stays true through steps, forks and deletions, and through a link', () =>
  fc.assert(
    fc.property(fc.array(action, { maxLength: 40, size: 'max' }), (actions) => {
      const start = readTerm('[pred 2, 1 + 1]');
      const { history, termAt } = explore(start, actions);
      const reopened = restoreSession(saveSession(sessionOf('', 0, { ...DEFAULT_SLIDE, history }))).slides.get(
        0,
      ).history;
      const fresh = new Timeline(start, {});
      const positions = (it) => [it.cursor, it.tip, ...branchTips(it)];
      for (const [at, position] of positions(history).entries()) {
        expect(equal(finish(fresh.termAt(reopened, positions(reopened)[at])), termAt(history, position))).toBe(true);
      }
    }),
    { seed: 3, numRuns: 300 },
  ));

test('both sides of a join diagram end in one term, and no term appears twice', () => {
  const statuses = new Set();
  fc.assert(
    fc.property(fc.array(action, { minLength: 8, maxLength: 20 }), (actions) => {
      const { history, timeline, termAt } = explore(readTerm('pred 3'), actions);
      const picked = [branchTips(history)[0] ?? START, history.cursor];
      const diagram = finish(joinDiagram(history, timeline, picked, strategyMove('value', 1)));
      statuses.add(diagram.status);
      if (diagram.status === 'one-path') return;
      expect(['joined', 'met']).toContain(diagram.status);
      const first = stepsTo(history, diagram.fork) + 1;
      const terms = diagram.ends.flatMap((end, side) =>
        Array.from({ length: stepsTo(diagram.history, end) - first + side }, (_, at) =>
          keyOf(termAt(diagram.history, positionAfter(diagram.history, end, first + at))),
        ),
      );
      expect(new Set(terms).size).toBe(terms.length);
      expect(equal(...diagram.ends.map((end) => termAt(diagram.history, end)))).toBe(true);
    }),
    { seed: 4, numRuns: 60 },
  );
  expect(statuses).toEqual(new Set(['one-path', 'joined', 'met']));
});

test('taking the same steps again starts no branch', () => {
  const { history } = explore(readTerm('pred 3'), [
    ['value', 2],
    ['back', 0],
    ['back', 0],
    ['pick', 0],
    ['normal', 3],
    ['back', 0],
    ['value', 5],
  ]);
  expect(branchTips(history)).toHaveLength(1);
});

test('any step of a long run is found again, and few rows list it', () => {
  const start = readTerm('300 * 300');
  const timeline = new Timeline(start, {});
  const history = finish(record(EMPTY_HISTORY, timeline, strategyMove('value', 360_000)));
  for (const step of [360_000, 1, 200_001, 200_000, 1024]) {
    const found = finish(timeline.termAt(history, { ...history.cursor, step }));
    expect(equal(found, run(start, { maxSteps: step }).result)).toBe(true);
  }
  expect(rowsOf(history, history.tip, { first: 2, last: 5 }).length).toBe(9);
});

test('a branch of many chosen steps folds too, and loses none in the count', () => {
  const history = Array(1000)
    .fill(redexMove({ rule: 'beta', path: '' }))
    .reduce(append, EMPTY_HISTORY);
  const rows = rowsOf(history, history.tip, { first: 1, last: 2, unfolded: [[500, 501]] });
  expect(rows.map(({ number }) => number)).toEqual([0, 1, 500, 501, 998, 999, 1000]);
});
