// The page on other people's sites, and in browsers that are old or that rewrite it.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, lookAt, packed, test } from './app.ts';

const SITE = 'http://localhost:1';
const html = () => readFileSync('dist/index.html', 'utf8');
const host = (page, path, body, headers = {}) =>
  page.route(SITE + path, (route) => route.fulfill({ body, headers, contentType: 'text/html; charset=utf-8' }));

test('without blob: the graph is drawn and saved', async ({ app, page }) => {
  await host(page, '/', html(), { 'content-security-policy': "default-src 'unsafe-inline' data:" });
  await page.goto(`${SITE}/#term=pred%201`);
  await app.show('Graph');
  await expect(app.view.locator('.term-box').nth(1)).toBeVisible();
  expect((await lookAt(page, await app.download('Export', 'Graph as PNG'))).colours).toBeGreaterThan(20);
});

test('the wheel over an embedded diagram scrolls the host', async ({ page }) => {
  const fragment = new URL(packed({ source: 'pred 1', mode: 'embed', slides: [{ term: 0, view: 'graph' }] })).hash;
  await host(page, '/app', html());
  await host(page, '/', `<iframe src="/app${fragment}" width="900" height="500"></iframe><p style="height: 3000px">`);
  await page.goto(SITE);
  await page.frameLocator('iframe').locator('.diagram > svg').hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
});

test('a frame with no address says that it has no link', async ({ page }) => {
  await page.setContent('<iframe width="1200" height="700"></iframe>');
  await page.locator('iframe').evaluate((frame, text) => frame.setAttribute('srcdoc', text), html());
  await page.frameLocator('iframe').getByRole('button', { name: 'Copy link' }).click();
  await expect(page.frameLocator('iframe').locator('.notice')).toContainText('no address');
});

test('a saved graph is whole wherever the camera is, and no larger than a phone can draw', async ({ app, page }) => {
  await page.goto(packed({ source: 'pred 8', slides: [{ term: 0, view: 'graph', graphTerms: 500 }] }));
  const boxes = async () =>
    String(await app.download('Export', 'Graph as SVG')).match(/<(rect|circle)|h0\.001/g).length;
  await expect(app.view).toContainText(/5\d\d terms/);
  await expect.poll(boxes).toBeGreaterThan(499);
  const whole = await boxes();
  await app.view.locator('svg').first().hover();
  for (let left = 8; left > 0; left--) await page.mouse.wheel(0, -400);
  expect(await boxes()).toBe(whole);
  const { width, height, colours } = await lookAt(page, await app.download('Export', 'Graph as PNG'));
  expect([Math.max(width, height) <= 4096, colours > 20]).toEqual([true, true]);
});

test('a browser that translates the page leaves terms alone, and breaks nothing', async ({ app, page }) => {
  await app.open('pred 3');
  // As Chrome does it: each text node is replaced by an element.
  const translate = () =>
    page.evaluate(() => {
      const walker = document.createTreeWalker(document.querySelector('.app'), NodeFilter.SHOW_TEXT);
      const nodes = [];
      while (walker.nextNode()) nodes.push(walker.currentNode);
      for (const node of nodes.filter(({ parentElement: it }) => !it.closest('[translate=no], font, svg'))) {
        node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data.toUpperCase() }));
      }
    });
  for (let step = 1; step <= 9; step++) {
    await translate();
    await expect(app.term.locator('font')).toHaveCount(0);
    await app.press('s');
    await app.expectStep(step);
  }
  await expect(app.term).toHaveText('2');
});

test('a browser that is too old is told so', async ({ page }) => {
  await page.addInitScript(() => delete HTMLElement.prototype.popover);
  await page.goto(packed({ source: 'pred 3' }));
  await expect(page.getByRole('alert')).toContainText('Firefox 125 or Safari 17');
  await expect(page.locator('.app')).toHaveCount(0);
});

for (const [device, options] of Object.entries({
  laptop: { viewport: { width: 1366, height: 768 } },
  tablet: { viewport: { width: 1024, height: 768 }, hasTouch: true, isMobile: true },
  phone: { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true },
}))
  test.describe(`on a slow line and a ${device}`, () => {
    test.use(options);
    test('the term steps before the file has arrived, and stays put when it has', async ({ app, page }) => {
      const cut = html().indexOf('<script data-late') + 1000;
      let sendRest = null;
      const server = createServer((_, response) => {
        response.writeHead(200, { 'content-type': 'text/html', connection: 'close' }).write(html().slice(0, cut));
        sendRest ??= () => response.end(html().slice(cut));
      });
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      try {
        await page.goto(`http://127.0.0.1:${server.address().port}/#term=pred%203`, { waitUntil: 'commit' });
        await app.click('Step');
        await app.expectStep(1);
        await expect(app.button('Examples')).toHaveCount(0);
        const before = await app.term.boundingBox();
        sendRest();
        await expect(page.locator('.cm-editor')).toBeAttached();
        await expect(app.button('Examples')).toBeVisible();
        expect(await app.term.boundingBox()).toEqual(before);
      } finally {
        server.closeAllConnections();
        server.close();
      }
    });
  });

test('a host that names the wrong encoding garbles nothing', async ({ app, page }) => {
  const body = readFileSync('dist/index.html');
  await page.route(`${SITE}/`, (route) => route.fulfill({ body, contentType: 'text/html; charset=windows-1252' }));
  await page.goto(`${SITE}/#term=%5Cx.x`);
  await expect(app.term).toHaveText('λx. x');
});

test('under a policy that admits scripts by their hashes, the whole page comes', async ({ app, page }) => {
  const hashes = [...html().matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(
    ([, code]) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
  );
  await host(page, '/', html(), { 'content-security-policy': `script-src ${hashes.join(' ')}` });
  await page.goto(`${SITE}/#term=pred%201`);
  await expect(app.button('Examples')).toBeVisible();
  await expect(app.editor).toBeVisible();
  await app.show('Graph');
  await expect(app.view.locator('.term-box').nth(1)).toBeVisible();
});

for (const share of [0.01, 0.2, 0.7, 0.9])
  test(`a file that is cut short at ${share} of its length says so`, async ({ page }) => {
    await host(page, '/', html().slice(0, share * html().length));
    await page.goto(`${SITE}/#term=pred%201`);
    await expect(page.getByRole('alert').filter({ hasText: 'cut short' })).toBeVisible();
  });
