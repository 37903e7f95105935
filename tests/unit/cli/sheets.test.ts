import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFragment } from '../../../src/state/link/write.ts';
import { DEFAULT_SLIDE, sessionOf } from '../../../src/state/session.ts';

const SHEET = `@exercise reduction
catch a. S (throw a 1)

@exercise type
catch a. S (throw a 1)

length : ['a] -> N
length = ?
length [] ->> 0
length [x, y] ->> 2

double = ?
double 2 ->> 4
`;
const LENGTH = 'length = lrec 0 (\\_ _ n. S n)';
const STEPS = '\n  -> catch a. throw a 1\n  -> catch a. 1\n  -> 1';

const folder = mkdtempSync(join(tmpdir(), 'lambda-catch-'));
function fileWith(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
const call = (...args) => spawnSync(process.execPath, ['lib/cli/main.js', ...args], { encoding: 'utf8' });
const mark = (copy, ...flags) =>
  call('check', fileWith('sheet.lc', SHEET), '--answers', fileWith('copy.lc', copy), ...flags);
const solved = SHEET.replace('1)\n', `1)${STEPS}\n`)
  .replace('type\n', 'type\n@answer N\n@attempts 3\n')
  .replace('length = ?', LENGTH)
  .replace('double = ?', 'double n = add n n\nadd = (+)');

test.each([
  ['nothing', SHEET, 'unanswered unanswered unanswered unanswered'],
  ['everything', solved, 'right right right right'],
  ['a bracket that is never closed', solved.replace(LENGTH, 'length = (lrec 0'), 'right right wrong right'],
  ['a loop', solved.replace('add = (+)', 'add = (\\x. x x x) (\\x. x x x)'), 'right right right wrong'],
  ['a weaker claim', solved.replace(LENGTH, 'length l = 0').replace('->> 2', '->> 0'), 'right right wrong right'],
  ['a weaker signature', solved.replace(LENGTH, 'length l = l').replace("['a] ->", 'N ->'), 'right right wrong right'],
  ['an easier term', solved.replace(`S (throw a 1)${STEPS}`, '1 -> 1'), 'wrong unanswered right right'],
  ['a skipped step', solved.replace('\n  -> catch a. 1', ''), 'wrong right right right'],
  ['a reduction that stops too soon', solved.replace('\n  -> 1', ''), 'partly right right right'],
  ['a line that ends in `=`', solved.replace('n = add n n', 'n =\nadd n n'), 'right right right right'],
  ['a line that ends in a dot', solved.replace('n. S n', 'n.\nS n'), 'right right right right'],
  [
    'a line that ends too soon',
    solved.replace('double n = add n n', 'double n = add n n\nlost ='),
    'right right right right',
  ],
  ['a helper that a broken answer shares', solved.replace(LENGTH, 'length = add (0'), 'right right wrong right'],
  ['a helper that both answers use', solved.replace('S n)', 'add 1 n)'), 'right right right right'],
  [
    'a helper named as another answer’s variable',
    solved.replaceAll('add', 'm').replace('n. S n', 'm. S m'),
    'right right right right',
  ],
  ['a prelude of its own', solved.replace('add = (+)', 'add = pred\npred a b = 4'), 'right right right wrong'],
])('a copy with %s', (_, copy, verdicts) =>
  expect(
    JSON.parse(mark(copy, '--json').stdout)
      .questions.map(({ verdict }) => verdict)
      .join(' '),
  ).toBe(verdicts),
);

test.each(['double n = (n + n\nswap (a, b) = (b, a)', 'double n =\nlet swap p = (snd p, fst p)'])(
  'a broken answer does not take in the next: %j',
  (copy) => {
    const sheet = '@language extended\ndouble n = ?\nswap (a, b) = ?\ndouble 1 ->> 2\nswap (1, 2) ->> (2, 1)';
    const answers = fileWith('copy.lc', `@language extended\n${copy}`);
    expect(JSON.parse(call('check', fileWith('sheet.lc', sheet), '--json', '--answers', answers).stdout).right).toBe(1);
  },
);

test('the table counts what is right and was not shown', () =>
  expect(mark(solved.replace('@attempts 3', '@attempts 3, shown 1')).stdout).toMatch(/copy\.lc +3\/4 +✓ +✓3s +✓ +✓\n/));

test('an answer stays text in a spreadsheet', () =>
  expect(mark(solved.replace('@answer N', '@answer =HYPERLINK("x"),1'), '--format', 'csv').stdout).toContain(
    `,2,type,wrong,3,0,"'=HYPERLINK(""x""),1",`,
  ));

test('a copy that cannot be opened costs no other', () => {
  const { status, stdout } = call(
    'check',
    fileWith('sheet.lc', SHEET),
    '--json',
    '--answers',
    'http://x/#v1=AAAAz',
    fileWith('b.lc', solved),
  );
  expect([
    status,
    ...stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).right),
  ]).toEqual([1, 0, 4]);
});

test('check prints a line for each term, and fails unless all claims hold', () =>
  expect(call('check', fileWith('a.lc', 'pred 3 ->> 2 -> 1\n5'), '--json')).toMatchObject({
    status: 1,
    stdout: '{"verdicts":["holds","fails"]}\n{"verdicts":[]}\n',
  }));

test('a link serves as a file, with what it has chosen', () => {
  const link = call('link', fileWith('a.lc', 'λx. (λy. y) x'), '--strategy', 'full').stdout.trim();
  for (const given of [link, fileWith('link.txt', `${link}\n`)])
    expect(call('run', given, '--json').stdout).toBe('{"status":"done","steps":1,"result":"\\\\x. x"}\n');
});

test('a link that steps into a name of the prelude does so here too', async () => {
  const link = await writeFragment({ ...sessionOf('@strategy blackboard\npred 3'), over: new Map([['pred', false]]) });
  expect(JSON.parse(call('run', link, '--json').stdout).moves).toBeGreaterThan(1);
});

test('a saved page with no program is refused', () =>
  expect(
    call('run', fileWith('page.html', '<!doctype html><meta name="lambda-catch-link" content="#">')),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('holds no program'),
  }));

test.each([
  ['id x = x\n\n-- Twice.\n@branch value 2\n@at A\nid (id 1) ->> 1 -- so\nk = 2; id k; 5\nz = 0', []],
  [
    '@language extended\ndata t = A | B\nf x = match x with A -> 1 | B -> 2\n  f B + 1\nf A',
    ['--strategy', 'blackboard'],
  ],
  ['  f x = x\n  f ()\n  g y = y\n  g []\n', []],
  ['@what-if none\n(\\x. 0) (y y)', ['--what-if', 'any-beta']],
])('a run is written as a program whose claims hold: %j', (source, flags) => {
  const { stdout } = call('run', fileWith('a.lc', source), '--format', 'lc', ...flags);
  expect(call('check', fileWith('b.lc', stdout), '--json')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('holds'),
  });
  expect(stdout.match(/--.*/g)).toEqual(source.match(/--.*/g));
});

test('a link made from a link keeps the names that it steps over', async () => {
  const link = await writeFragment({
    ...sessionOf('@strategy blackboard\nf x = S (pred x)\nf 3'),
    over: new Map([['f', true]]),
  });
  expect(JSON.parse(call('run', call('link', link).stdout.trim(), '--json').stdout).moves).toBe(1);
});

test('a question that was ended in the teacher’s link is still marked, as on the page', async () => {
  const link = await writeFragment(sessionOf(SHEET, 0, { ...DEFAULT_SLIDE, strategy: 'blackboard' }));
  const { stdout } = call('check', link, '--json', '--answers', fileWith('copy.lc', solved));
  expect(JSON.parse(stdout)).toMatchObject({ right: 4, of: 4 });
});
