// The examples of the README and of docs/library-and-command-line.md, run against the built package.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../../../src/library.ts';
import { lambdaCatch } from './command.ts';

const read = (file: string) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
const MANUAL = read('docs/library-and-command-line.md');
const blocks = (language: string) =>
  [...(MANUAL + read('README.md')).matchAll(/```(\w*)\n(.*?)```/gs)].filter(([, tag]) => tag === language);

const SESSIONS = blocks('console').flatMap(([, , block]) => block.split(/^\$ /m).slice(1));

test('there are commands to run', () => expect(SESSIONS).not.toHaveLength(0));

test.each(SESSIONS.map((session) => [session.split('\n')[0], session]))('%s', (_, session) => {
  const [, input, args, shown] = session.match(/^echo '(.*)' \| (?:npx )?lambda-catch (.*)\n([\s\S]*)/) ?? [];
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

test('the lecture in docs/teaching.md is well-typed, with a caption on each slide', () => {
  const { terms } = library.readProgram(/```lc\n(.*?)```/s.exec(read('docs/teaching.md'))[1]);
  expect(terms.map(({ term, caption }) => [library.typeOf(term).error, caption !== ''])).toEqual([
    [null, true],
    [null, true],
  ]);
});
