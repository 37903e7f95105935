// Puts the whole build into index.html. A chunk that is imported later lies there as text, so a browser does not
// compile it before the first paint. Chunks are CommonJS, since an inline ES module cannot be imported.

import type { Plugin } from 'vite';

/** Runs a chunk as an inline script, which any content security policy that admits the page allows too. */
const LOADER = `
  const loaded = {};
  window.requireChunk = (path) => {
    const name = path.replace('./', '');
    if (!loaded[name]) {
      const script = document.createElement('script');
      script.chunk = loaded[name] = {};
      script.text = '(function (exports, require) {' + document.getElementById(name).text + '\\n})(document.currentScript.chunk, requireChunk)';
      document.head.appendChild(script).remove();
    }
    return loaded[name];
  };
`.replace(/\n\s*/g, '');

/** Neither can stand in a script element. In minified code they occur only within strings and regular expressions. */
const inScript = (code: string): string => code.replace(/<(?=\/script|!--)/gi, '\\x3C');

/** The entry runs where it stands, unless index.html has said that the browser is too old. */
const entryScript = (name: string, code: string): string =>
  `<script>if ('popover' in HTMLElement.prototype) {${LOADER}(function (exports, require) {${inScript(code)}\n})(loaded['${name}'] = {}, requireChunk)}</script>\n`;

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
        output: { format: 'cjs', dynamicImportInCjs: false, strict: true, exports: 'named' },
      },
    },
  }),
  generateBundle(_, bundle) {
    const page = bundle['index.html'];
    if (page.type !== 'asset') return;
    let [styles, chunks, start] = ['', '', ''];
    for (const [name, file] of Object.entries(bundle)) {
      if (file.type === 'chunk' && file.isEntry) start = entryScript(name, file.code);
      else if (file.type === 'chunk')
        chunks += `<script type="text/plain" id="${name}">${inScript(file.code)}</script>\n`;
      else if (name.endsWith('.css')) styles += `<style>${file.source}</style>`;
      else continue;
      delete bundle[name];
    }
    page.source = String(page.source)
      .replace(/\s*<(?:script [^>]*src="[^"]*"><\/script|link rel="stylesheet"[^>]*)>/g, '')
      .replace('</head>', () => `${styles}\n</head>`)
      .replace('</body>', () => `${chunks}${start}</body>`);
  },
});
