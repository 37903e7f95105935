// The page's font: DejaVu Sans Mono, cut down to the characters that terms and rules use.

import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

const require = createRequire(import.meta.url);
const subsetFont: (font: Buffer, text: string, options: object) => Promise<Buffer> = require('subset-font');

const RANGES = [
  [0x20, 0x7e],
  [0xa0, 0x17f], // accented Latin
  [0x391, 0x3c9], // Greek
  [0x410, 0x44f], // Cyrillic
  [0x2070, 0x209c], // superscripts and subscripts
];
const SYMBOLS = 'ᵢᵣᵤᵥ–—‘’“”…′ℕ←↑→↓↠⇒∅∈∉∪∷≠⊢⊤⋮⋯□▸▾◂◇✓✕−‹›ƛ';

/** Writes the font into the head, and asks for it there, so that it is decoded while the page's script is read. */
export const font = (): Plugin => ({
  name: 'font',
  async transformIndexHtml() {
    const letters = RANGES.flatMap(([from, to]) =>
      Array.from({ length: to - from + 1 }, (_, at) => String.fromCodePoint(from + at)),
    );
    const whole = await readFile(require.resolve('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf'));
    const subset = await subsetFont(whole, letters.join('') + SYMBOLS, {
      targetFormat: 'woff2',
      noLayoutClosure: true,
      noHinting: true,
    });
    const url = `data:font/woff2;base64,${subset.toString('base64')}`;
    const face = `@font-face { font-family: 'Catch Mono'; src: url(${url}) format('woff2'); }`;
    return [
      { tag: 'style', attrs: { id: 'font' }, children: face, injectTo: 'head' },
      { tag: 'script', children: `document.fonts.load('16px "Catch Mono"').catch(function () {})`, injectTo: 'head' },
    ];
  },
});
