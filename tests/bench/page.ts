// The page's speed and size, in Chromium. Run with `npm run bench:page`.

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { appOn, OMEGA } from '../browser/app.ts';
import { findChromium } from '../browser/chromium.ts';

const browser = await chromium.launch({ executablePath: await findChromium() });
const report = (what, figure) => console.log(`${what.padEnd(58)} ${figure}`);

async function opened(source) {
  const app = appOn(await browser.newPage({ viewport: { width: 1366, height: 768 } }));
  await app.open(source);
  await app.page.waitForTimeout(1000);
  return app;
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

async function clickToPaint(what, source, stepsInARow) {
  const app = await opened(source);
  const times = [];
  while (times.length < 45) {
    for (let left = stepsInARow; left > 0; left--) {
      times.push(await app.page.evaluate(`(${CLICK_TO_PAINT})('Step')`));
      await app.page.waitForTimeout(200);
    }
    await app.press('Home');
  }
  times.sort((a, b) => a - b);
  report(
    `click to paint, ${what}`,
    `median ${times[times.length >> 1].toFixed(1)} ms, slowest ${times.at(-1).toFixed(1)} ms`,
  );
  await app.page.close();
}

async function longestTask(what, source, act) {
  const app = await opened(source);
  await app.page.evaluate(`window.longTasks = [];
    new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((it) => it.duration))).observe({ type: 'longtask' })`);
  await act(app);
  await app.page.waitForTimeout(1000);
  const tasks = await app.page.evaluate('longTasks');
  report(
    `tasks over 50 ms, ${what}`,
    tasks.length === 0 ? 'none' : `${tasks.length}, longest ${Math.max(...tasks)} ms`,
  );
  await app.page.close();
}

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

report('size of the page, gzipped', `${(gzipSync(readFileSync('dist/index.html')).length / 1000).toFixed(0)} kB`);
await clickToPaint('a term of 2,000 shown nodes', `[${Array(334).fill('(\\x. S x) 2')}]`, 45);
await clickToPaint('pred 100000', 'pred 100000', 9);
await longestTask('Run of Ω', OMEGA, run('1,000,000'));
await longestTask('Run of 400 * 400', '400 * 400', run('643,605'));
await longestTask('graph of 1 * 1', '1 * 1', growGraph('1,918'));
await longestTask('graph of pred 8', 'pred 8', growGraph('19,689'));
await longestTask('typing pred 100000 into the first example', undefined, type('\npred 100000'));
await longestTask('typing into a term of 2,000 nodes', `[${Array(334).fill('(\\x. S x) 2')}]`, type(' :: []'));
await browser.close();
