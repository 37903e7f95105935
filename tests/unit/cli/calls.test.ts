import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { json, lambdaCatch } from './command.ts';

test('--help and --version', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(lambdaCatch('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  expect(lambdaCatch('run -h')).toEqual({ status: 0, stdout: expect.stringContaining('Usage:'), stderr: '' });
});

test.each([
  ['step -', 'must be run, reducts, type, develop, graph, check or link'],
  ['run', 'needs a file'],
  ['run a.lc b.lc', 'one file'],
  ['run - --fast', 'no option --fast'],
  ['run - --strategy lazy', 'value, blackboard, textbook, full, normal, name or applicative'],
  ['run - --strategy --json', '--strategy needs a value'],
  ['run - --max-steps -1', 'whole number'],
  ['run - --max-steps=1.5', 'whole number'],
  ['run - --json=yes', 'takes no value'],
  ['run - --what-if any-beta,any', 'any-beta or any-catch'],
  ['run - --format dot', 'text, latex or lc'],
  ['run - --format latex --json', 'one of --json and --format'],
  ['type - --trace', 'does not apply to `type`'],
  ['graph - --max-terms 0', 'from 1 up'],
  ['link - --base nowhere', 'whole URL'],
  ['--port 65536', 'up to 65,535'],
  ['--json', 'without a command'],
])('`%s` is refused', (args, words) => {
  expect(lambdaCatch(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
});

test('options may come first, and take their value after =', () => {
  expect(json('--strategy=full --what-if=any-catch,any-beta run', '\\f. (\\x. ()) (f f)').lines).toEqual([
    { status: 'done', steps: 1, result: '\\f. ()' },
  ]);
});

test('an error names the file, line and column', () => {
  const folder = mkdtempSync(join(tmpdir(), 'lambda-catch-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'my terms.lc');
  expect(lambdaCatch(['run', file])).toMatchObject({ status: 2, stderr: expect.stringContaining('no such file') });
  expect(lambdaCatch(['run', folder])).toMatchObject({ status: 2, stderr: expect.stringContaining('folder') });
  writeFileSync(file, '()\nλx. x )\n');
  expect(lambdaCatch(['run', file])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`${file}:2:7: `),
  });
});

test.each([
  ['no term', 'I = \\x. x\n', /^-:1:10: The program has no term/],
  ['nothing', '', /^-:1:1: The program has no term/],
  ['a legacy encoding', Buffer.from('caf\xe9 x', 'latin1'), /^-:1:4: .*UTF-8/],
  ['more than 1 MB', `()${' '.repeat(999_999)}`, /^-:1:1: .*1 MB/],
  ['far more than 1 MB', ' '.repeat(5_000_000), /^-:1:1: .*1 MB/],
])('input with %s is refused', (_, input, message) => {
  expect(json('run', input)).toEqual({ status: 2, lines: [], stderr: expect.stringMatching(message) });
});

test.each([
  ['UTF-8 with a mark', Buffer.from('\uFEFF(λx. x) ()\r\n')],
  ['UTF-16LE', Buffer.from('\uFEFF(λx. x) ()\r\n', 'utf16le')],
  ['UTF-16BE', Buffer.from('\uFEFF(λx. x) ()\r\n', 'utf16le').swap16()],
  ['exactly 1 MB', `(\\x. x) ()${' '.repeat(999_990)}`],
])('input in %s is read', (_, input) => {
  expect(json('run', input)).toEqual({ status: 0, lines: [{ status: 'done', steps: 1, result: '()' }], stderr: '' });
});

test('hints go to standard error and change nothing else', () => {
  expect(json('type', 'λxy. x')).toEqual({
    status: 0,
    lines: [{ type: "'a -> 'b" }],
    stderr: expect.stringMatching(/^-:1:2: hint: /),
  });
});
