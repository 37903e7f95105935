import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { card } from './build/card.ts';
import { font } from './build/font.ts';
import { notices } from './build/notices.ts';
import { singleFile } from './build/single-file.ts';

export default defineConfig({
  plugins: [react(), font(), notices(), card(), singleFile()],
  build: { rolldownOptions: { checks: { pluginTimings: false } } },
});
