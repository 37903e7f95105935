// Running the built command, as a user would.

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const MAIN = fileURLToPath(new URL('../../../lib/cli/main.js', import.meta.url));

/** `args` is split at spaces. */
export function lambdaCatch(args: string | string[], input: string | Uint8Array = '') {
  const words = typeof args === 'string' ? args.split(' ') : args;
  const options = { input, encoding: 'utf8', maxBuffer: 1 << 28 } as const;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=2048', MAIN, ...words],
    options,
  );
  return { status, stdout, stderr };
}

/** Runs a command with `--json` on standard input. */
export function json(args: string, input: string | Uint8Array) {
  const { status, stdout, stderr } = lambdaCatch(`${args} - --json`, input);
  const lines = stdout.split('\n').slice(0, -1);
  return { status, stderr, lines: lines.map((line) => JSON.parse(line)) };
}
