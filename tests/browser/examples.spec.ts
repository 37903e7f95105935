// Every example, walked to its end at the three sizes that matter most.

import { expect, PRODUCT, test } from './app.ts';
import { inspect } from './layout.ts';

const MAX_LINES = 140;

const SIZES = {
  laptop: { viewport: { width: 1366, height: 768 }, leastType: 16 },
  projector: { viewport: { width: 1024, height: 768 }, leastType: 22, presents: true },
  phone: { viewport: { width: 390, height: 664 }, leastType: 13, hasTouch: true },
};

/** Steps by key inside the page, since a round trip for each of a thousand lines would take minutes. */
const WALK = `async () => {
  const inspect = ${inspect};
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const lines = [];
  for (;;) {
    do await frame(); while (!document.querySelector('.sheet'));
    lines.push(inspect());
    const step = [...document.querySelectorAll('.stepping button')].find((it) => it.textContent === 'Step');
    const hasLooped = lines.length > 1 && lines.at(-2).text === lines.at(-1).text;
    if (!step || step.ariaDisabled === 'true' || hasLooped || lines.length > ${MAX_LINES}) return lines;
    step.click();
  }
}`;

async function walkProgram({ page, press }, title, leastType) {
  const count = Number(/of (\d+)/.exec((await page.locator('.term-chooser').allTextContents())[0])?.[1] ?? 1);
  for (let term = 1; term <= count; term++) {
    // A definition to write has no term to look at, and two columns have a test of their own.
    if (
      await page
        .getByRole('textbox', { name: /^The definition of/ })
        .or(page.locator('.side-by-side'))
        .count()
    ) {
      await press('n');
      continue;
    }
    const lines = await page.evaluate(`(${WALK})()`);
    const where = `${title}, term ${term}`;
    expect
      .soft(lines.flatMap(({ faults }, at) => faults.map((fault) => `line ${at}: ${fault}`)).slice(0, 3), where)
      .toEqual([]);
    expect.soft(Math.min(...lines.map(({ size }) => size)), where).toBeGreaterThanOrEqual(leastType);
    expect
      .soft(lines.filter(({ size }, at) => at > 0 && size !== lines[at - 1].size).length, where)
      .toBeLessThanOrEqual(3);
    await expect(page.locator('.notice, .problems .error')).toHaveCount(0);
    await press('n');
  }
}

for (const [name, { leastType, presents, ...options }] of Object.entries(SIZES)) {
  test.describe(name, () => {
    test.use({ ...options, contextOptions: { reducedMotion: 'reduce' } });
    test.slow();

    test('every example is whole, legible and steady on every line', async ({ app, page }) => {
      await app.open();
      await app.click('Examples');
      const titles = await page.getByRole('menuitem').allTextContents();
      await app.press('Escape');
      expect(titles.length).toBeGreaterThan(12);
      for (const title of titles) {
        await app.choose('Examples', title);
        if (presents) await app.press('f');
        await walkProgram(app, title, leastType);
        if (presents) await app.click('Exit');
      }
    });

    test('so are long reductions rule by rule', async ({ app }) => {
      await app.open(`${PRODUCT}F [2, 3]\n10 + catch k. 20 + throw k 1\nlrec 0 (\\h _ r. h + r) [1, 2, 3]`);
      if (presents) await app.press('f');
      await walkProgram(app, 'rule by rule', leastType);
    });
  });
}
