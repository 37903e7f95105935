import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { AnswerBook } from '../../../src/state/answer-book.ts';
import { ADDRESS_PAUSE_MS, Desk } from '../../../src/state/desk.ts';
import { readFragment } from '../../../src/state/link/read.ts';
import { restoreSession } from '../../../src/state/link/restore.ts';
import { writeFragment } from '../../../src/state/link/write.ts';
import { sessionOf } from '../../../src/state/session.ts';
import { clearAnswers, keepText } from '../../../src/state/store/exercising.ts';
import { chooseTerm } from '../../../src/state/store/program.ts';
import { getState } from '../../../src/state/store/store.ts';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.useRealTimers());

/** As a browser's: a value that does not fit throws, and leaves the old one. */
function storageWith(entries = [], quota = Infinity) {
  const map = new Map(entries);
  return {
    get length() {
      return map.size;
    },
    key: (at) => [...map.keys()][at],
    getItem: (key) => map.get(key) ?? null,
    setItem(key, value) {
      if ([...new Map(map).set(key, value).values()].join('').length > quota) throw new Error('QuotaExceededError');
      map.set(key, value);
    },
    removeItem: (key) => map.delete(key),
  };
}

async function openTab(storage, fragment = '', own = storageWith(), isReturning = false) {
  const entries = [fragment];
  const tab = { entries, own, writes: 0 };
  const desk = new Desk({
    localStorage: () => storage,
    sessionStorage: () => own,
    fragment: () => entries.at(-1),
    setFragment(written, isNewEntry) {
      tab.writes++;
      entries.splice(entries.length - (isNewEntry ? 0 : 1), 1, written);
    },
  });
  const close = await desk.start('', () => sessionOf('first visit'), isReturning);
  onTestFinished(close);
  const type = (source) => {
    desk.type(() => ({ source, caret: 0 }), source.length);
    vi.advanceTimersByTime(0);
  };
  const drafts = () => desk.drafts.list().map(({ source }) => source);
  return Object.assign(tab, { desk, close, type, drafts: () => drafts().sort() });
}

test('a version 1 draft opens, whatever lies beside it', async () => {
  const tab = await openTab(
    storageWith([
      ['lambda-catch:draft:v1:mjf0k2ab3x9q1z', '{"source":"id = λx. x\\nid 2","savedAt":1797728400000}'],
      ['lambda-catch:draft:v1:broken', '{"sour'],
      ['someone-else', '{"source":"no"}'],
    ]),
  );
  expect(getState().source).toBe('id = λx. x\nid 2');
  tab.type('id = λx. x\nid 3');
  expect(tab.drafts()).toEqual(['id = λx. x\nid 3']);
});

test('a draft keeps all that a link keeps', async () => {
  const storage = storageWith();
  const slides = [{ term: 0, strategy: 'full', view: 'graph', moves: [{ run: 'full', steps: 2 }] }];
  const tab = await openTab(storage, await writeFragment(restoreSession({ source: 'pred 3\npred 4', slides })));
  expect(tab.drafts()).toEqual([]);
  tab.type('pred 3\npred 4\npred 5');
  await tab.desk.flush();
  const link = await writeFragment(getState());
  tab.desk.open(sessionOf('other'));
  await openTab(storage);
  expect(await writeFragment(getState())).toBe(link);
  expect(getState().slides.get(0)).toMatchObject({ strategy: 'full', view: 'graph' });
});

test('typing goes on in one draft, and a second tab forks it', async () => {
  const storage = storageWith();
  const first = await openTab(storage);
  first.type('a');
  first.type('ab');
  const second = await openTab(storage);
  second.type('ab2');
  first.type('ab1');
  expect(first.drafts()).toEqual(['ab1', 'ab2']);
});

test('going from a draft to an example and back neither loses nor doubles it', async () => {
  const tab = await openTab(storageWith());
  tab.type('mine');
  tab.desk.open(sessionOf('example'));
  tab.desk.open(tab.desk.drafts.list()[0]);
  tab.type('mine too');
  await tab.desk.flush();
  expect(tab.drafts()).toEqual(['mine too']);
});

test('opening a program first finishes the text, draft and address of the one before', async () => {
  const tab = await openTab(storageWith());
  const { openings } = getState();
  tab.desk.type(() => ({ source: 'half typed', caret: 0 }), 1e6);
  tab.desk.open(sessionOf('example'));
  await tab.desk.flush();
  expect(tab.drafts()).toEqual(['half typed']);
  expect((await Promise.all(tab.entries.map(readFragment))).map(({ source }) => source)).toEqual([
    'half typed',
    'example',
  ]);
  // The editor starts a new undo history whenever this changes.
  expect(getState().openings).toBe(openings + 1);
});

test('full storage is reported, and loses nothing that it had', async () => {
  const tab = await openTab(storageWith([], 200));
  tab.type('kept');
  expect(getState().isStorageWorking).toBe(true);
  tab.type('x'.repeat(300));
  expect([getState().isStorageWorking, tab.drafts()]).toEqual([false, ['kept']]);
  tab.type('fits');
  expect([getState().isStorageWorking, tab.drafts()]).toEqual([true, ['fits']]);
});

test('the address is written once, when the user pauses', async () => {
  const tab = await openTab(storageWith());
  for (let length = 1; length < 30; length++) {
    tab.type('x'.repeat(length));
    vi.advanceTimersByTime(ADDRESS_PAUSE_MS / 2);
  }
  vi.advanceTimersByTime(ADDRESS_PAUSE_MS);
  await vi.waitFor(() => expect(tab.writes).toBe(1));
  expect((await readFragment(tab.entries[0])).source).toBe('x'.repeat(29));
});

test('a reload before the pause opens what was on screen', async () => {
  const storage = storageWith();
  const tab = await openTab(storage, '#term=old');
  tab.type('new');
  tab.desk.leave();
  tab.desk.open(sessionOf('gone'));
  await openTab(storage, '#term=old', tab.own, true);
  expect(getState().source).toBe('new');
});

test('looking through a hand-in starts no draft, and answering does', async () => {
  const answers = [{ key: '1 1', lines: ['N'], attempts: 1, shown: 0 }];
  const tab = await openTab(
    storageWith(),
    await writeFragment(restoreSession({ source: '@exercise type\n1\n2', answers })),
  );
  chooseTerm(1);
  await tab.desk.flush();
  expect(tab.drafts()).toEqual([]);
  keepText('1 1', 'unit');
  await tab.desk.flush();
  expect(tab.drafts()).toHaveLength(1);
});

const SHEET = '-- First\n@exercise type\n1\n\n@exercise type\n()\n\n@exercise type\n[]';
const linkOf = (source, answers) => writeFragment(restoreSession({ source, answers }));
const given = () => Object.fromEntries([...getState().answers].map(([key, { lines }]) => [key, lines.join()]));
async function visit(storage, fragment, act = () => {}) {
  const tab = await openTab(storage, await fragment);
  await act(tab);
  await tab.desk.flush();
  tab.close();
  return given();
}

test('answers are kept by question, through visits and a second issue of the sheet', async () => {
  const storage = storageWith();
  await visit(storage, linkOf(SHEET), () => keepText('1 1', 'N'));
  await visit(storage, linkOf(SHEET), () => keepText('1 ( )', 'unit'));
  expect(await visit(storage, linkOf(`@exercise type\n2\n\n${SHEET.replace('First', 'Easy')}`))).toEqual({
    '1 1': 'N',
    '1 ( )': 'unit',
  });
  expect(await visit(storage, linkOf(SHEET.replaceAll('type', 'reduction')))).toEqual({});
  expect(await visit(storage, linkOf(SHEET), clearAnswers)).toEqual({});
  expect(await visit(storage, linkOf(SHEET))).toEqual({});
});

test('an older address of one’s own gets the newer answers, and another’s hand-in mixes with nothing', async () => {
  const storage = storageWith();
  const answer = (key, text) => ({ key, lines: [text], attempts: 0, shown: 0 });
  await visit(storage, linkOf(SHEET), () => [keepText('1 1', 'N'), keepText('1 ( )', 'unit')]);
  expect(await visit(storage, linkOf(SHEET, [answer('1 1', 'N')]))).toEqual({ '1 1': 'N', '1 ( )': 'unit' });
  expect(await visit(storage, linkOf(SHEET, [answer('1 1', 'theirs')]), () => keepText('1 [ ]', 'tried'))).toEqual({
    '1 1': 'theirs',
    '1 [ ]': 'tried',
  });
  expect(await visit(storage, linkOf(SHEET))).toEqual({ '1 1': 'N', '1 ( )': 'unit' });
});

test('the answers in two drafts of release 1.1 come back together, until the user starts afresh', async () => {
  const draft = (name, key, text) => [
    `lambda-catch:draft:v1:${name}`,
    JSON.stringify({ source: SHEET, answers: [{ key, lines: [text], attempts: 1, shown: 0 }], slides: [], savedAt: 1 }),
  ];
  const storage = storageWith([draft('a', '1 1', 'N'), draft('b', '1 ( )', 'unit')]);
  expect(await visit(storage, linkOf(SHEET))).toEqual({ '1 1': 'N', '1 ( )': 'unit' });
  await visit(storage, linkOf(SHEET), clearAnswers);
  expect(await visit(storage, linkOf(SHEET))).toEqual({});
});

test('a term that is issued again in another spelling keeps its answer', async () => {
  const storage = storageWith();
  await visit(storage, linkOf('@exercise type\nλf x. f x'), () => keepText('1 λ f x . f x', 'mine'));
  expect(Object.values(await visit(storage, linkOf('@exercise type\n\\g. \\y. g y')))).toEqual(['mine']);
});

test('a blank of another week’s sheet is another question', async () => {
  const storage = storageWith();
  await visit(storage, linkOf('f = ?\nf 1 ->> 2'), () => keepText('f', 'f = S'));
  expect(await visit(storage, linkOf('f = ?\nf 1 ->> 2\nf 2 ->> 3'))).toEqual({ f: 'f = S' });
  expect(await visit(storage, linkOf('f = ?\nf 1 ->> 0'))).toEqual({});
});

test('a solution that is typed under a question and taken out again is in no link', async () => {
  const question = '@exercise reduction\n(λx. x) 1';
  const tab = await openTab(storageWith(), await linkOf(question));
  tab.type(`${question} → 1`);
  expect(getState().answers.size).toBe(1);
  tab.type(question);
  expect(getState().answers.size).toBe(0);
});

test('clearing a sheet leaves another the answers that it does not share', async () => {
  const other = '@exercise type\n1\n\n@exercise type\nλx. x';
  const answers = ['1 1', '1 λ x . x'].map((key) => ({ key, lines: ['mine'], attempts: 1, shown: 0 }));
  const storage = storageWith([['lambda-catch:draft:v1:a', JSON.stringify({ source: other, answers, savedAt: 1 })]]);
  await visit(storage, linkOf(SHEET), clearAnswers);
  expect(await visit(storage, linkOf(SHEET))).toEqual({});
  expect(await visit(storage, linkOf(other))).toEqual({ '1 λ x . x': 'mine' });
});

test('a pause reads the stored answers only if another tab has changed them', async () => {
  const storage = storageWith();
  const { desk } = await openTab(storage, await linkOf(SHEET));
  keepText('1 1', 'N');
  const reads = vi.spyOn(storage, 'getItem');
  await desk.flush();
  expect(reads.mock.calls.flat().filter((key) => key.includes(':answer:'))).toEqual([]);

  // No event tells of these, as when this tab was frozen. The last goes back to an earlier state.
  const book = new AnswerBook(() => storage);
  for (const text of ['unit', 'other', 'unit']) {
    const { program, answers } = getState();
    book.write(program, new Map(answers).set('1 ( )', { lines: [text], attempts: 0, shown: 0 }), answers);
    await desk.flush();
    expect(given()).toEqual({ '1 1': 'N', '1 ( )': text });
  }
});

test('once another’s hand-in is cleared, one’s own answers come back', async () => {
  const storage = storageWith();
  await visit(storage, linkOf(SHEET), () => keepText('1 1', 'N'));
  const theirs = linkOf(SHEET, [{ key: '1 1', lines: ['theirs'], attempts: 0, shown: 0 }]);
  expect(await visit(storage, theirs, clearAnswers)).toEqual({ '1 1': 'N' });
});

describe('a draft of release 1.1', () => {
  const draft = (name, text, savedAt) => [
    `lambda-catch:draft:v1:${name}`,
    JSON.stringify({
      source: SHEET,
      answers: [{ key: '1 1', lines: [text], attempts: 1, shown: 0 }],
      slides: [],
      savedAt,
    }),
  ];

  test('keeps its answers when the student goes on in it', async () => {
    const storage = storageWith([draft('a', 'N', 1)]);
    await visit(storage, '', () => keepText('1 ( )', 'unit'));
    expect(await visit(storage, linkOf(SHEET))).toEqual({ '1 1': 'N', '1 ( )': 'unit' });
  });

  test('is not overruled by an older one', async () => {
    const storage = storageWith([draft('a', 'old', 1), draft('b', 'new', 2)]);
    await visit(storage, '', () => keepText('1 ( )', 'unit'));
    expect((await visit(storage, linkOf(SHEET)))['1 1']).toBe('new');
  });
});
