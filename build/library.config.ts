// The library and the command line, each as one file with no dependency. Within a file an engine knows which function
// a name stands for, so steps are about a sixth faster than across modules, and the command starts sooner.

import { readFileSync } from 'node:fs';
import { defineConfig, type RolldownOptions } from 'rolldown';

const bundle = (name: string, postBanner?: string): RolldownOptions => ({
  input: `src/${name}.ts`,
  platform: 'node',
  output: { file: `lib/${name}.js`, topLevelVar: false, postBanner },
});

export default defineConfig([
  bundle('core/index'),
  bundle('cli/main', `/* Holds parts of Valibot.\n${readFileSync('node_modules/valibot/LICENSE.md', 'utf8')}*/`),
]);
