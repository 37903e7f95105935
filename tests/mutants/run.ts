// npm run mutants [-- WORD]
// Plants one bug at a time, and fails unless a property finds a counterexample for each.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { MUTANTS } from './mutants.ts';

interface Report {
  success: boolean;
  testResults: { assertionResults: { title: string; failureMessages: string[] }[] }[];
}

function runProperties(suites: string[], mutant: string): Report {
  const options = ['--config', 'tests/mutants/vitest.config.ts', '--reporter', 'json'];
  const files = suites.map((suite) => `tests/property/${suite}.test.ts`);
  const { stdout } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...options, ...files], {
    env: { ...process.env, MUTANT: mutant },
    encoding: 'utf8',
  });
  return JSON.parse(stdout);
}

const chosen = Object.entries(MUTANTS).filter(([name]) => name.includes(process.argv[2] ?? ''));
if (!runProperties([...new Set(chosen.map(([, { caughtBy }]) => caughtBy))], '').success) {
  throw new Error('The properties fail with no bug planted.');
}

let survivors = 0;
for (const [name, { file, right, caughtBy }] of chosen) {
  if (readFileSync(`src/${file}`, 'utf8').split(right).length !== 2) {
    throw new Error(`"${name}" cannot be planted: ${file} must hold \`${right}\` exactly once.`);
  }
  // A time-out, or a file that does not load, is no counterexample.
  const killer = runProperties([caughtBy], name)
    .testResults.flatMap(({ assertionResults }) => assertionResults)
    .find(({ failureMessages }) => failureMessages.some((message) => message.includes('Counterexample')));
  console.log(killer ? `caught    ${name}: ${killer.title}` : `SURVIVED  ${name}`);
  if (!killer) survivors++;
}
console.log(`${chosen.length - survivors} of ${chosen.length} planted bugs were caught.`);
process.exitCode = survivors === 0 ? 0 : 1;
