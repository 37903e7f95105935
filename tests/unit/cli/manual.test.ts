// The examples of docs/library-and-command-line.md, run against the built package.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../../../src/core/index.ts';
import { lambdaCatch } from './command.ts';

const MANUAL = readFileSync('docs/library-and-command-line.md', 'utf8').replaceAll('\r\n', '\n');
const blocks = (language: string) => [...MANUAL.matchAll(/```(\w*)\n(.*?)```/gs)].filter(([, tag]) => tag === language);

const SESSIONS = blocks('console').flatMap(([, , block]) => block.split(/^\$ /m).slice(1));

test.each(SESSIONS.map((session) => [session.split('\n')[0], session]))('%s', (_, session) => {
  const [, input, args, shown] = session.match(/^echo '(.*)' \| lambda-catch (.*)\n([\s\S]*)/) ?? [];
  const { stdout, stderr } = lambdaCatch(args, input);
  expect(stdout + stderr).toBe(shown);
});

test('the library example prints what its comments say', () => {
  const [[, , code]] = blocks('js');
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], { input: code, encoding: 'utf8' });
  expect(stdout + stderr).toBe([...code.matchAll(/; \/\/ (.*\n)/g)].map(([, printed]) => printed).join(''));
});

test('every export is described', () => {
  expect(Object.keys(library).filter((name) => !MANUAL.includes(`\`${name}`))).toEqual([]);
});
