import { expect, OMEGA, packed, test } from './app.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const DEPTH = 80_000;
const doubling = (levels, first, next) =>
  [`d0 = ${first}`, ...Array.from({ length: levels }, (_, at) => `d${at + 1} = ${next(`d${at}`)}`)].join('\n');

for (const [name, source] of Object.entries({
  calls: `${'f ('.repeat(DEPTH)}(\\x. x) y${')'.repeat(DEPTH)}`,
  binders: `(${'\\x. '.repeat(DEPTH)}x) y`,
  catches: `${'catch a. '.repeat(DEPTH)}()`,
  throws: `${'throw a ('.repeat(DEPTH)}()${')'.repeat(DEPTH)}`,
})) {
  test(`80,000 nested ${name} step, draw and export, with the redex in sight`, async ({ app, page }) => {
    await page.goto(packed({ source }));
    await expect(app.term.getByRole('button', { name: /next/ })).toBeInViewport();
    const drawn = {
      Typing: '.inference',
      Stack: 'code',
      Parallel: '.term-box, code',
      Graph: '.term-box',
      Tree: 'svg text',
    };
    for (const [view, selector] of Object.entries(drawn)) {
      await app.show(view);
      await expect(app.view.locator(selector).or(app.view.getByText('up to 500 redexes')).first()).toBeVisible();
    }
    await app.click('Step');
    await app.expectStep(1);
    const [, body] = String(await app.download('Export', 'Trace as LaTeX')).split('\\begin{document}');
    expect(body).toContain('\\underline');
    await app.click('Back');
    await app.click('Run');
    await expect(app.card).toContainText('Reached');
  });
}

test('a program beyond a limit is refused by name, and its text stays', async ({ app, page }) => {
  await app.open(`${doubling(30, '()', (d) => `${d} ${d}`)}\nd30`);
  await expect(page.getByRole('main')).toContainText('limit of 1,000,000 nodes');
  await app.editor.fill('pred 249990');
  await app.click('Run');
  await expect(app.term).toHaveText('249989');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.choose('File', 'Open a program')]);
  await chooser.setFiles({ name: 'long.lc', mimeType: 'text/plain', buffer: Buffer.from('x\n'.repeat(500_001)) });
  await expect(page.getByRole('main')).toContainText('limit of 1 MB');
  await expect(app.editor).toContainText('x');
});

test('a term that doubles stops at the size limit, on the last one that fitted', async ({ app, page }) => {
  await app.open(`d = \\x. \\f. f x x\n${'d ('.repeat(30)}()${')'.repeat(30)}`);
  await app.click('Run');
  await expect(page.getByRole('alert')).toContainText('size limit of 10,000,000 nodes');
  await app.expectStep(20);
  await app.click('Step');
  await expect(page.getByRole('alert')).toContainText('size limit');
  await app.click('Back');
  await app.expectStep(19);
});

test('a type that doubles is not shown, and the term still steps', async ({ app, page }) => {
  await app.open(`d = \\x. \\f. f x x\n${'d ('.repeat(30)}()${')'.repeat(30)}`);
  await expect(page.locator('.type-line')).toHaveText('type beyond the limit');
  await app.click('Step');
  await app.expectStep(1);
});

test('a small link that unpacks to a huge one is refused', async ({ page }) => {
  await page.goto(packed({ source: ' '.repeat(50_000_000) }));
  await expect(page.getByRole('alert')).toContainText('limit of 1 MB');
});

test('a link with endless steps leaves the page editable', async ({ app, page }) => {
  await page.goto(packed({ source: OMEGA, slides: [{ term: 0, moves: [{ run: 'value', steps: 1e12 }] }] }));
  await expect(page.getByText(/Replaying/)).toBeVisible();
  await app.editor.fill('pred 2');
  await expect(app.term).toHaveText('pred 2');
});

test('a link whose steps do not fit its program says so', async ({ app, page }) => {
  await page.goto(packed({ source: 'pred 3', slides: [{ term: 0, moves: [{ redex: ['nil', '0101'] }] }] }));
  await expect(page.getByRole('alert')).toContainText('do not fit');
  await expect(app.term).toHaveText('pred 3');
});

test('a history of 643,605 steps can be scrubbed', async ({ app, page }) => {
  await app.open('400 * 400');
  await app.click('Run');
  await expect(app.term).toHaveText('160000');
  await page.getByRole('slider').fill('300000');
  await app.click('Back');
  await app.expectStep('299,999');
  expect(await app.lines.count()).toBeLessThan(40);
});

test('a fault in one view does not blank the others', async ({ app, page }) => {
  await app.open('pred 3');
  await page.evaluate(() => {
    Object.defineProperty(SVGElement.prototype, '__zoom', {
      set() {
        throw new Error('planted');
      },
    });
  });
  await app.show('Confluence');
  await expect(app.view).toContainText('could not be drawn');
  await app.click('Step');
  await app.expectStep(1);
  await app.show('Rules');
  await expect(app.view).toContainText('catch α');
});

test('a slow development can be stopped', async ({ app, page }) => {
  await page.goto(packed({ source: `let x = 0; ${'x = S x; '.repeat(40_000)} in x` }));
  await app.expectStep(0);
  await app.press('d');
  await app.click('Stop');
  await app.click('Step');
  await app.expectStep(1);
});

test('a term that grows a million levels deep stays usable', async ({ app }) => {
  await app.open('(\\x. x x x) (\\x. x x x)');
  await app.click('Run');
  await app.expectStep('1,000,000');
  await app.click('Back');
  await app.expectStep('999,999');
  await expect(app.lines.last()).toContainText('β… ');
  await expect(app.term.getByRole('button', { name: /next/ })).toBeInViewport();
});
