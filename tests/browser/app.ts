// The built page, as a user reaches it: by roles and names.

import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import { test as base, expect } from '@playwright/test';

export const PAGE = pathToFileURL('dist/index.html').href;
export const linkTo = (source) => `${PAGE}#term=${encodeURIComponent(source)}`;
export const packed = (session, version = 1) =>
  `${PAGE}#v${version}=${deflateSync(JSON.stringify(session)).toString('base64url')}z`;

export const OMEGA = '(\\x. x x) (\\x. x x)';
export const PRODUCT = `F = \\l. catch a. lrec 1 H l
H = \\x _. nrec (\\_. throw a 0) (\\y _ _ h. S y * h) x ()
`;

export function appOn(page) {
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const app = {
    page,
    button,
    term: page.getByRole('region', { name: 'Current term' }),
    card: page.getByRole('region', { name: 'Explanation' }),
    view: page.getByRole('tabpanel'),
    editor: page.getByRole('textbox', { name: 'Program' }),
    board: page.getByRole('region', { name: 'Reduction' }),
    lines: page.locator('.earlier > ol > li > .line'),
    async open(source?) {
      await page.goto(source === undefined ? PAGE : linkTo(source));
      await expect(page.locator('.app')).toBeVisible();
      await expect(page.locator('.cm-editor')).toBeAttached();
    },
    async click(name, times = 1) {
      for (let left = times; left > 0; left--) await button(name).click();
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async show(name) {
      const isOfConfluence = ['Join', 'Graph', 'Parallel'].includes(name);
      await page.getByRole('tab', { name: isOfConfluence ? 'Confluence' : name }).click();
      if (isOfConfluence) await app.click(name);
    },
    async choose(menu, item) {
      await app.click(menu);
      await page.getByRole('menu').locator('button', { hasText: item }).first().click();
    },
    async download(menu, item) {
      const [file] = await Promise.all([page.waitForEvent('download'), app.choose(menu, item)]);
      return readFile(await file.path());
    },
    expectStep: (steps) => expect(page.locator('.status strong')).toHaveText(`Step ${steps}`),
    expectLine: (line) => expect(page.locator('.status strong')).toHaveText(`Line ${line}`),
    whatIf: (item) => app.choose(/^Calculus/, item),
    /** The address, once it has caught up with the screen. */
    async link() {
      await page.evaluate(() => dispatchEvent(new Event('blur')));
      let last = '';
      const isSettled = () => {
        const before = last;
        last = page.url();
        return last === before && /#v\d=/.test(last);
      };
      await expect.poll(isSettled, { intervals: [250] }).toBe(true);
      return last;
    },
    /** The middle of the nth occurrence of `text` in the term. */
    async pointOf(text, nth = 0) {
      await page.evaluate(() => Promise.allSettled(document.getAnimations().map((animation) => animation.finished)));
      return app.term.evaluate(
        (region, [wanted, skip]) => {
          const walker = document.createTreeWalker(region, NodeFilter.SHOW_TEXT);
          const found = [];
          while (walker.nextNode())
            for (const { 0: word, index } of walker.currentNode.textContent.matchAll(/[^\s()[\],.]+|\S/gu))
              if (word === wanted) found.push([walker.currentNode, index]);
          const [node, index] = found[skip];
          const range = document.createRange();
          range.setStart(node, index);
          range.setEnd(node, index + wanted.length);
          const { x, y, width, height } = range.getBoundingClientRect();
          return [x + width / 2, y + height / 2];
        },
        [text, nth],
      );
    },
  };
  return app;
}

/** Every test also fails on an uncaught error, and on a part of the page that could not be drawn. */
export const test = base.extend({
  app: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(appOn(page));
    expect(errors).toEqual([]);
    await expect(page.getByText('could not be drawn')).toHaveCount(0);
  },
});

export { expect };

/** The size of a saved picture, and how many colours it has: a blank one has one. */
export const lookAt = (page, bytes) =>
  page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (it) => it.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    return { width: image.width, height: image.height, colours: new Set(pixels).size };
  }, bytes.toString('base64'));
