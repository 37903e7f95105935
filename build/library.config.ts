// Puts Valibot into the one compiled file that uses it, so that the command line reads links with no dependency.

import { readFileSync } from 'node:fs';
import { defineConfig } from 'vite';

export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  build: {
    lib: { entry: 'lib/state/link/schema.js', formats: ['es'], fileName: 'schema' },
    outDir: 'lib/state/link',
    emptyOutDir: false,
    minify: false,
    rolldownOptions: {
      external: /^\./,
      makeAbsoluteExternalsRelative: false,
      output: {
        postBanner: `/* Holds parts of Valibot.\n${readFileSync('node_modules/valibot/LICENSE.md', 'utf8')}*/`,
      },
    },
  },
});
