// npm run bench:page [-- opening|clicks|tree|typing|work]
// The page's speed and size in Chromium. With BESIDE=path/to/index.html, another build is measured in turns with it.

import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { appOn, OMEGA, PAGE, PRODUCT, packed } from '../browser/app.ts';
import { findChromium } from '../browser/chromium.ts';
import { barePage } from './bare-page.ts';

const browser = await chromium.launch({ executablePath: await findChromium() });
const PAGES = [PAGE, ...(process.env.BESIDE ? [pathToFileURL(process.env.BESIDE).href] : [])];
const report = (what, ...figures) => console.log(`${what.padEnd(58)} ${figures.join('; beside it: ')}`);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const newPage = () => browser.newPage({ viewport: { width: 1366, height: 768 } });

async function opened(address, source) {
  const app = appOn(await newPage());
  await app.page.goto(`${address}#term=${encodeURIComponent(source)}`);
  await app.editor.waitFor();
  await app.page.waitForTimeout(1000);
  return app;
}

async function compare(what, measure, addresses = PAGES) {
  const figures = [];
  for (const address of addresses) figures.push(await measure(address));
  report(what, ...figures);
}

// From the start of navigation to the first task after the frame that paints the term.
const FIRST_TERM = `window.firstTerm = new Promise((resolve) => new MutationObserver((_, observer) => {
  if (!document.querySelector('.term-text')) return;
  observer.disconnect();
  requestAnimationFrame(() => scheduler.postTask(() => resolve(performance.now()), { priority: 'user-blocking' }));
}).observe(document, { childList: true, subtree: true }))`;

async function timeToOpen(address) {
  const { send, close } = await barePage(browser);
  await send('Page.enable');
  await send('Emulation.setDeviceMetricsOverride', { width: 1366, height: 768, deviceScaleFactor: 1, mobile: false });
  await send('Page.addScriptToEvaluateOnNewDocument', { source: FIRST_TERM });
  // The blank page and its process have to be up first.
  await pause(500);
  await send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await send('Page.navigate', { url: packed({ source: `${PRODUCT}F [4, 0, 9]` }).replace(PAGE, address) });
  const { result } = await send('Runtime.evaluate', { expression: 'firstTerm', awaitPromise: true });
  await close();
  return result.value;
}

// The click is made at the start of a frame, and the clock stops in the first task after that frame's paint.
const CLICK_TO_PAINT = `(name) => new Promise((resolve) => requestAnimationFrame(() => {
  const button = [...document.querySelectorAll('.stepping button')].find((it) => it.textContent === name);
  const before = document.querySelector('.status strong').textContent;
  const start = performance.now();
  button.click();
  scheduler.postTask(() => {
    const hasStepped = document.querySelector('.status strong').textContent !== before;
    resolve(hasStepped ? performance.now() - start : Infinity);
  }, { priority: 'user-blocking' });
}))`;

const clickToPaint = (source, stepsInARow, prepare?) => async (address) => {
  const app = await opened(address, source);
  await prepare?.(app);
  const times = [];
  while (times.length < 27) {
    for (let left = stepsInARow; left > 0; left--) {
      times.push(await app.page.evaluate(`(${CLICK_TO_PAINT})('Step')`));
      await app.page.waitForTimeout(200);
    }
    await app.press('Home');
  }
  await app.page.close();
  return `median ${median(times).toFixed(1)} ms`;
};

const longTasks = (source, act) => async (address) => {
  const app = await opened(address, source);
  await app.page.evaluate(`window.longTasks = [];
    new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((it) => it.duration))).observe({ type: 'longtask' })`);
  await act(app);
  await app.page.waitForTimeout(1000);
  const tasks = await app.page.evaluate('longTasks');
  await app.page.close();
  return tasks.length === 0 ? 'none' : `${tasks.length}, longest ${Math.max(...tasks)} ms`;
};

const fillBoard = async (app) => {
  // Presses that come faster than the page can step are dropped, so the board is asked.
  const isFull = () => app.page.locator('.status strong', { hasText: /Step 1,\d+/ }).count();
  while (!(await isFull())) await app.press(...'ssssssssss');
};
const run = (steps) => async (app) => {
  await app.press('r');
  await app.expectStep(steps);
};
const growGraph = (terms) => async (app) => {
  await app.show('Graph');
  await app.click('Grow all');
  await app.page.locator('.view-bar strong', { hasText: terms }).waitFor({ timeout: 60_000 });
  await app.page.locator('.overview').waitFor({ timeout: 60_000 });
};
const type = (text) => async (app) => {
  await app.editor.click();
  await app.press('Control+End');
  await app.page.keyboard.type(text, { delay: 80 });
};

const LARGE = `[${Array(334).fill('(\\x. S x) 2')}]`;
const CLAIMS = Array.from(
  { length: 100 },
  (_, n) => `catch a. S (throw a ${n})\n  -> catch a. throw a ${n}\n  ->> ${n}`,
).join('\n');

async function opening() {
  await compare(
    'size of the page, gzipped',
    (address) => `${(gzipSync(readFileSync(new URL(address))).length / 1000).toFixed(0)} kB`,
  );
  const times = PAGES.map(() => []);
  while (times[0].length < 15) for (const [at, address] of PAGES.entries()) times[at].push(await timeToOpen(address));
  report(
    'link to first term, processor slowed four times',
    ...times.map((all) => `median ${median(all).toFixed(0)} ms`),
  );
}

async function clicks() {
  await compare('click to paint, the list product', clickToPaint(`${PRODUCT}F [4, 0, 9]`, 27));
  await compare('click to paint, a small tree that leads', clickToPaint('@view tree\npred 3', 9), [PAGE]);
  await compare('click to paint, a term of 2,000 shown nodes', clickToPaint(LARGE, 27));
  await compare('click to paint, after 1,000 lines', clickToPaint('40 * 40', 27, fillBoard), [PAGE]);
  await compare('click to paint, pred 100000', clickToPaint('pred 100000', 9));
}

/** 100 nodes in its tree. */
const BUSHY = `@view tree\n[${Array(3).fill(`(λf. [f 1, f 2]) (λx. [${Array(3).fill('[S (S x), x]')}])`)}]`;

const CLICK_IN_TREE = `new Promise((resolve) => requestAnimationFrame(() => {
  const start = performance.now();
  document.querySelector('[aria-label^="Node 1:"]').dispatchEvent(new MouseEvent('click', { bubbles: true }));
  scheduler.postTask(() => resolve(document.querySelector('.film') ? performance.now() - start : Infinity), { priority: 'user-blocking' });
}))`;

async function tree() {
  const times = [];
  let nodes = 0;
  const tasks = await longTasks(BUSHY, async (app) => {
    nodes = await app.page.locator('.tree-node').count();
    while (times.length < 15) {
      times.push(await app.page.evaluate(CLICK_IN_TREE));
      await app.page.waitForTimeout(900);
      await app.press('b');
      await app.page.waitForTimeout(900);
    }
  })(PAGE);
  report(`click in a tree of ${nodes} nodes to its first motion`, `median ${median(times).toFixed(1)} ms`);
  report('tasks over 50 ms while it moves', tasks);
}

async function typing() {
  await compare('tasks over 50 ms, typing into a term of 2,000 nodes', longTasks(LARGE, type(' :: []')));
  await compare('tasks over 50 ms, typing into a sheet of 200 claims', longTasks(CLAIMS, type('\npred 3 ->> 2')), [
    PAGE,
  ]);
}

async function work() {
  await compare('tasks over 50 ms, Run of Ω', longTasks(OMEGA, run('1,000,000')));
  await compare('tasks over 50 ms, Run of 400 * 400', longTasks('400 * 400', run('643,605')));
  await compare('tasks over 50 ms, graph of pred 8', longTasks('pred 8', growGraph('19,689')), [PAGE]);
}

const wanted = process.argv.slice(2);
for (const part of [opening, clicks, tree, typing, work])
  if (wanted.length === 0 || wanted.includes(part.name)) await part();
await browser.close();
