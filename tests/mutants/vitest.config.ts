// Runs the tests with the bug named in MUTANT planted as the file is loaded. Nothing on disk changes.

import { defineConfig } from 'vitest/config';
import { MUTANTS } from './mutants.ts';

const mutant = MUTANTS[process.env.MUTANT ?? ''];

export default defineConfig({
  plugins: [
    {
      name: 'plant-mutant',
      enforce: 'pre',
      transform: (code, id) =>
        mutant && id.endsWith(`/src/${mutant.file}`) ? code.replace(mutant.right, mutant.wrong) : null,
    },
  ],
  test: { include: ['tests/property/*.test.ts'], testTimeout: 120_000, bail: 1 },
});
