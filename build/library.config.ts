// The library and the command line, each as one file with no dependency.

import { readFileSync } from 'node:fs';
import { defineConfig, type RolldownOptions } from 'rolldown';

const bundle = (input: string, file: string, postBanner?: string): RolldownOptions => ({
  input,
  platform: 'node',
  output: { file, topLevelVar: false, postBanner },
});

export default defineConfig([
  bundle('src/library.ts', 'lib/core/index.js'),
  bundle(
    'src/cli/main.ts',
    'lib/cli/main.js',
    `/* Holds parts of Valibot.\n${readFileSync('node_modules/valibot/LICENSE.md', 'utf8')}*/`,
  ),
]);
