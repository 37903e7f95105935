import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { card } from './build/card.ts';
import { font } from './build/font.ts';
import { notices } from './build/notices.ts';

export default defineConfig({
  plugins: [react(), font(), notices(), card(), viteSingleFile()],
  build: { modulePreload: false, rolldownOptions: { checks: { pluginTimings: false } } },
});
