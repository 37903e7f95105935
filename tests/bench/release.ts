// Release 1.0, built from this repository's history, for the benchmarks to run beside today's code.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

const COMMIT = 'ab51321';

const FOLDER = resolve('.cache', `release-${COMMIT}`);

/** The folder that holds its `lib` and `dist`, built with the tools and libraries of this checkout. */
export function builtRelease(): string {
  if (existsSync(join(FOLDER, 'dist/index.html'))) return FOLDER;
  mkdirSync(FOLDER, { recursive: true });
  execFileSync('tar', ['-x', '-C', FOLDER], { input: execFileSync('git', ['archive', COMMIT], { maxBuffer: 1e8 }) });
  if (!existsSync(join(FOLDER, 'node_modules'))) symlinkSync(resolve('node_modules'), join(FOLDER, 'node_modules'));
  execFileSync('npm', ['run', 'build'], { cwd: FOLDER, stdio: 'ignore' });
  return FOLDER;
}
