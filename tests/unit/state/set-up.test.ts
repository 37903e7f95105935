import { expect, test } from 'vitest';
import { readFragment } from '../../../src/state/link/read.ts';
import { restoreSession } from '../../../src/state/link/restore.ts';
import { saveSession } from '../../../src/state/link/save.ts';
import { writeFragment } from '../../../src/state/link/write.ts';
import { sessionOf } from '../../../src/state/session.ts';
import { setUpEdits } from '../../../src/state/set-up.ts';
import { chooseTerm, openSession } from '../../../src/state/store/program.ts';
import { getState } from '../../../src/state/store/store.ts';
import { withEdits } from '../../../src/text/reading/errors.ts';
import { readScript } from '../../../src/text/reading/program.ts';
import { EXAMPLES } from '../examples/opened.ts';

const LECTURE = `-- Week 3
I = λx. x   -- the identity

-- A diamond
[I 1, I 2]
pred 3; pred 4

@view graph -- a default for one term
I (I 1)
catch a. (λx. 0) (throw a 1)
catch a. λx. throw a (λy. y)
S (S (throw a 1))
(1 + 2) * 3
I 5 → 5
  I 6
`.replace('→ 5\n  I 6', '→ 5\nI 6');

const START = [0, 0];
const SLIDES = [
  {
    view: 'join',
    moves: [{ redex: ['beta', '01'] }, { from: START, redex: ['beta', '101'] }],
    at: START,
    join: [
      [1, 1],
      [2, 1],
    ],
  },
  {
    moves: [
      { run: 'value', steps: 9 },
      { from: [1, 4], redex: ['cons', '01'] },
      { run: 'full', steps: 2, skipped: true },
    ],
    at: [1, 2],
    tip: [3, 2],
  },
  { view: 'graph', graphTerms: 64, graphOutsideLambda: true, strategy: 'normal' },
  { exercise: 'rule' },
  {
    whatIf: ['any-beta'],
    moves: [{ redex: ['beta', '0'] }, { from: START, redex: ['throw', '0'] }],
    at: START,
    tip: [1, 1],
  },
  { whatIf: ['any-catch'], view: 'typing' },
  {
    view: 'parallel',
    moves: [
      {
        parallel: [
          ['throw', '1'],
          ['throw', ''],
        ],
      },
    ],
    at: START,
    marks: [['throw', '1']],
  },
  { strategy: 'blackboard', moves: [{ run: 'blackboard', steps: 2, over: ['I'], into: ['*'] }] },
  { moves: [{ written: 0 }], at: START },
  { moves: [{ parallel: 'all' }] },
].map((slide, term) => ({ term, ...slide }));

function visitAll(session) {
  openSession(session);
  for (const index of getState().program.terms.keys()) chooseTerm(index);
  chooseTerm(0);
  return getState();
}

const written = (state) => withEdits(state.source, setUpEdits(state.program, state));

test('a lecture of ten slides survives link → file → link', async () => {
  const linked = visitAll(
    await readFragment(await writeFragment(restoreSession({ source: LECTURE, over: ['I'], slides: SLIDES }))),
  );
  const file = written(linked);
  const reopened = visitAll(sessionOf(file));
  const relinked = await readFragment(await writeFragment(reopened));
  expect(saveSession(relinked).slides).toEqual(saveSession(linked).slides);
  expect(reopened.program.terms.map(({ caption }) => caption)).toEqual(
    linked.program.terms.map(({ caption }) => caption),
  );
  expect(reopened.program.definitions.get('I').origin.definition.isSteppedOver).toBe(true);
  expect(written(reopened)).toBe(file);
  expect(file).toContain(
    '-- A diamond\n@view join\n@branch beta at 01\n@branch beta at 101\n@at B.0\n@join A.1 B.1\n[I 1, I 2]',
  );
  expect(file).toContain('@branch value 9\n@branch from A.4, cons at 01, full 2 skipped\n@at B.2\npred 3;');
});

test.each(EXAMPLES)('$title says all of its set-up itself', ({ source }) =>
  expect(written(visitAll(sessionOf(source)))).toBe(source),
);

test('a choice against a standing setting is written, and one that is taken back is removed', () => {
  const source = '@over I K\r\n@view stack\r\n\r\nI x = x\r\nK x = x\r\n@strategy full\r\nI 1\r\n';
  const session = restoreSession({ source, into: ['K'], slides: [{ term: 0 }] });
  expect(withEdits(source, setUpEdits(readScript(source), session))).toBe(
    '@over I\r\n@view stack\r\n\r\nI x = x\r\nK x = x\r\n@view none\r\nI 1\r\n',
  );
});
