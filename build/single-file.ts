// Puts the whole build into index.html: the code of the board first, and what is imported later at the end, so that
// the first term can be painted before the rest has arrived. Each chunk stands in the page exactly as it was bundled.
// Chunks are CommonJS, since an inline ES module cannot be imported.

import type { Plugin, Rolldown } from 'vite';

const LOADER = `
var chunks = {};
function requireChunk(path) {
  var chunk = chunks[path.replace('./', '')];
  if (!chunk.exports) chunk((chunk.exports = {}), requireChunk);
  return chunk.exports;
}`;

/** A browser trusts this mark above a host that names another encoding. */
const BYTE_ORDER_MARK = '\uFEFF';

function script({ fileName, code }: Rolldown.OutputChunk, attributes = ''): string {
  if (/<\/script|<!--/i.test(code)) throw new Error(`${fileName} holds text that would end its script element.`);
  return `<script${attributes}>chunks['${fileName}'] = function (exports, require) {${code}\n}</script>\n`;
}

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
    const page = bundle['index.html'] as Rolldown.OutputAsset;
    const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry) as Rolldown.OutputChunk;
    let [styles, first, late] = ['', '', ''];
    for (const [name, file] of Object.entries(bundle)) {
      if (file.type === 'asset' && !name.endsWith('.css')) continue;
      if (file.type === 'asset') styles += `<style>${file.source}</style>\n`;
      else if (file === entry || entry.imports.includes(name)) first += script(file);
      else late += script(file, ' data-late');
      delete bundle[name];
    }
    // index.html says whether the browser is too old.
    const start = `<script>if (!window.isTooOld) requireChunk('${entry.fileName}')</script>\n`;
    page.source =
      BYTE_ORDER_MARK +
      String(page.source)
        .replace(/\s*<(?:script [^>]*src="[^"]*"><\/script|link rel="stylesheet"[^>]*)>/g, '')
        .replace('</head>', () => `${styles}</head>`)
        .replace('</noscript>', () => `</noscript>\n<script>${LOADER}</script>\n${first}${start}${late}`);
  },
});
