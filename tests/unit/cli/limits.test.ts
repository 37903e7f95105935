import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { json, lambdaCatch, MAIN } from './command.ts';

const nested = (open: string, core: string, depth: number) => `${open.repeat(depth)}${core}${')'.repeat(depth)}`;
const DOUBLING = `d = \\x f. f x x\n${nested('d (', '()', 40)}`;
const HUGE_REDUCT = `(\\x. f${' x'.repeat(200)}) 100000`;

test.each([
  ['run --max-steps 3', '(\\x. x x) (\\x. x x)', { status: 'step-limit', steps: 3 }, 'limit of 3 steps'],
  ['run', '(\\x. x x) (\\x. x x)', { status: 'step-limit', steps: 1_000_000 }, '1,000,000 steps'],
  ['run', DOUBLING, { status: 'size-limit', result: null }, '10,000,000 nodes'],
  ['reducts', HUGE_REDUCT, { reducts: [{ rule: 'beta', term: null }] }, '10,000,000 nodes'],
  ['develop', HUGE_REDUCT, { development: null }, '10,000,000 nodes'],
  ['type', DOUBLING, { type: null }, '1,000,000 nodes'],
  ['graph --max-terms 86', 'pred 3', { complete: false, terms: 86, shortest: null, longest: null }, '86 terms'],
  ['graph', HUGE_REDUCT, { complete: false, terms: 1 }, '10,000,000 nodes'],
])('`%s` names the limit, and goes on to the next term (%#)', (command, input, line, limit) => {
  const { status, lines, stderr } = json(command, `${input}\n\n()`);
  expect(lines).toMatchObject([line, {}]);
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining(limit) });
});

test('meeting a limit exactly is no failure', () => {
  expect(json('run --max-steps 9', 'pred 3')).toMatchObject({ status: 0, lines: [{ status: 'done' }] });
  expect(json('graph --max-terms 87', 'pred 3')).toMatchObject({ status: 0, lines: [{ complete: true }] });
});

test('a program that fills the limit leaves no room for a link', () => {
  expect(json('link', `()${' '.repeat(999_998)}`)).toEqual({
    status: 1,
    lines: [{ link: null }],
    stderr: expect.stringContaining('1 MB'),
  });
});

test.each(['run', 'run --format latex', 'type --format latex', 'develop'])('`%s` takes 80,000 levels', (command) => {
  const { status, stderr } = lambdaCatch(`${command} -`, nested('catch a. (', '()', 80_000));
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test('large output arrives whole through a pipe', () => {
  const [{ result }] = json('run', 'pred 200001').lines;
  expect(result === nested('(::) () (', '(::) () nil', 199_999)).toBe(true);
});

test('a reader that stops early ends the command quietly', async () => {
  const child = spawn(process.execPath, [MAIN, 'reducts', '-', '--json']);
  child.stdin.end(nested('throw a (', '()', 20_000));
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});
