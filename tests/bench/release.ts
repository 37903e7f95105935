// Release 1.0, built from this repository's history, for the benchmarks to run beside today's code.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';

const COMMIT = 'ab51321';

const FOLDER = resolve('.cache', `release-${COMMIT}`);

/** The folder that holds its `lib` and `dist`, built with the tools and libraries of its own lock file. */
export function builtRelease(): string {
  if (existsSync(join(FOLDER, 'dist/index.html'))) return FOLDER;
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  execFileSync('tar', ['-x', '-C', FOLDER], { input: execFileSync('git', ['archive', COMMIT], { maxBuffer: 1e8 }) });
  console.log('Installing and building release 1.0, once.');
  execFileSync('npm', ['ci'], { cwd: FOLDER, stdio: ['ignore', 'ignore', 'inherit'] });
  return FOLDER;
}
