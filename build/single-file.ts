// Puts the whole build into index.html. The chunks that are imported later lie at its end, deflated, since a browser
// scans all that has arrived before it paints. Chunks are CommonJS, since an inline ES module cannot be imported.

import { deflateSync } from 'node:zlib';
import type { Plugin, Rolldown } from 'vite';

/** `late-code.ts` sets `lateCode`. It is compiled as inline scripts, which any policy that admits the page allows too. */
const LOADER = `
  window.chunks = {};
  window.requireChunk = function (path) {
    var name = path.replace('./', '');
    if (!chunks[name]) {
      var script = document.createElement('script');
      script.text = lateCode[name];
      document.head.appendChild(script).remove();
    }
    var chunk = chunks[name];
    if (!chunk.exports) chunk(chunk.exports = {}, requireChunk);
    return chunk.exports;
  };
`.replace(/\n\s*/g, '');

const BEYOND_ASCII = /[^\0-\x7f]/gu;
const hex = (character: string): string => (character.codePointAt(0) as number).toString(16);

// The file is ASCII throughout: one other character makes a browser decode, hold and scan two bytes for each.

/** `</script` and `<!--` cannot stand in a script element, and in minified code occur only within strings and patterns. */
const inScript = (code: string): string =>
  code.replace(/<(?=\/script|!--)|[^\0-\x7f]/gi, (it) => `\\u${hex(it).padStart(4, '0')}`);
const inStyle = (css: string): string => css.replace(BEYOND_ASCII, (it) => `\\${hex(it)} `);
const inMarkup = (html: string): string => html.replace(BEYOND_ASCII, (it) => `&#x${hex(it)};`);

/** The brackets tell a browser that the function is about to run, so that it reads it once. */
const defining = (name: string, code: string): string =>
  `chunks['${name}'] = (function (exports, require) {${inScript(code)}\n})`;

export const singleFile = (): Plugin => ({
  name: 'single-file',
  apply: 'build',
  enforce: 'post',
  config: () => ({
    base: './',
    build: {
      assetsDir: '',
      cssCodeSplit: false,
      modulePreload: false,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: {
        transform: { define: { 'import.meta': '{}' } },
        output: {
          format: 'cjs',
          dynamicImportInCjs: false,
          strict: true,
          exports: 'named',
          codeSplitting: { groups: [{ name: 'react', test: /node_modules[\\/](react|react-dom|scheduler)[\\/]/ }] },
        },
      },
    },
  }),
  generateBundle(_, bundle) {
    const page = bundle['index.html'];
    if (page.type !== 'asset') return;
    const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry) as Rolldown.OutputChunk;
    let [styles, first] = ['', ''];
    const lateCode: Record<string, string> = {};
    for (const [name, file] of Object.entries(bundle)) {
      if (file.type !== 'chunk') {
        if (!name.endsWith('.css')) continue;
        styles += `<style>${inStyle(String(file.source))}</style>`;
      } else if (file === entry || entry.imports.includes(name))
        first += `<script>${defining(name, file.code)}</script>\n`;
      else lateCode[name] = defining(name, file.code);
      delete bundle[name];
    }
    const packed = deflateSync(JSON.stringify(lateCode), { level: 9 }).toString('base64');
    const late = `<script type="text/plain" id="late-code">${packed}</script>\n`;
    // index.html says whether the browser is too old.
    const start = `<script>if (!window.isTooOld) requireChunk('${entry.fileName}')</script>\n`;
    page.source = inMarkup(String(page.source))
      .replace(/\s*<(?:script [^>]*src="[^"]*"><\/script|link rel="stylesheet"[^>]*)>/g, '')
      .replace('</head>', () => `${styles}\n</head>`)
      .replace('</noscript>', () => `</noscript>\n<script>${LOADER}</script>\n${first}${start}${late}`);
  },
});
