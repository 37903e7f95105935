import { appOn, expect, OMEGA, PRODUCT, test } from './app.ts';

test('the first visit says what the page is, on a tree that leads, with few controls', async ({ app, page }) => {
  await app.open();
  await expect(page.locator('.caption')).toContainText(/λ-calculus.*confluence/);
  await expect(app.view.getByRole('button', { name: /^Node \d: .*β/ })).toHaveCount(2);
  expect((await app.view.locator('.tree').boundingBox()).height).toBeGreaterThan(300);
  await expect(page.getByText('press Step, or click a redex')).toBeVisible();
  const controls = page.locator(':is(button, [role=textbox]):not(.term *, .symbols *):visible');
  expect(await controls.count()).toBeLessThan(30);
});

test('the number of a redex starts the line under it', async ({ app }) => {
  await app.open('(throw a 1) ((\\x. x) 2)');
  const [number, line] = await Promise.all(
    [app.button(/^2: /), app.term.locator('.other-redex')].map((it) => it.boundingBox()),
  );
  expect(Math.abs(number.y + number.height / 2 - line.y)).toBeLessThan(7);
  expect(Math.abs(number.x + number.width / 2 - line.x)).toBeLessThan(12);
});

test('pred 3 reaches 2 along two paths, and its link opens both in a fresh browser', async ({ app, page, browser }) => {
  await app.open('');
  await app.editor.click();
  await page.keyboard.type('pred 3');
  await app.click('Step', 9);
  await expect(app.term).toHaveText('2');
  await expect(app.card).toContainText('Reached a value');

  await app.click('Back', 5);
  await page.mouse.click(...(await app.pointOf('lrec')));
  await expect(app.term).toContainText('() 1');
  await app.view.getByRole('button', { name: /^Node 3: cons redex/ }).click();
  await expect(app.term).toContainText('() 0');
  await app.click('Run');
  await expect(app.term).toHaveText('2');
  await app.expectStep(11);
  await expect(app.board).toContainText('catch3');

  const fresh = appOn(await (await browser.newContext()).newPage());
  await fresh.page.goto(await app.link());
  await expect(fresh.term).toHaveText('2');
  await expect(fresh.board).toHaveText(await app.board.textContent());
  await fresh.choose('1 other branch', 'Go to branch A');
  await fresh.expectStep(9);
});

test('the repaired product runs to 0 in 35 steps', async ({ app }) => {
  await app.open(`${PRODUCT}F [4, 0, 9]`);
  await app.click('Run');
  await expect(app.term).toHaveText('0');
  await app.expectStep(35);
});

test('the controls stay put while the term grows', async ({ app }) => {
  await app.open('3 * 3');
  const before = await app.button('Step').boundingBox();
  await app.click('Step', 12);
  expect(await app.button('Step').boundingBox()).toEqual(before);
});

test('Ω steps to itself, runs to the limit, can go on, and makes a short link', async ({ app, page }) => {
  await app.open(OMEGA);
  await app.click('Step');
  await app.expectStep(1);
  await expect(app.card).toContainText('steps to itself');
  await app.click('Run');
  await expect(page.getByText('limit of 1,000,000 steps')).toBeVisible();
  await app.click('Run');
  await app.expectStep('2,000,001');
  await app.click('Back');
  await app.expectStep('2,000,000');
  expect(new URL(await app.link()).hash.length).toBeLessThan(250);
});

test('a slow run shows progress, and Stop keeps the steps so far', async ({ app, page }) => {
  await app.open(`(\\x. x x) (\\x. (\\_. x x) ((\\y u. [${Array(3000).fill('y')}]) ()))`);
  await app.click('Run');
  await expect(page.getByText(/Running… \d/)).toBeVisible();
  await app.click('Stop');
  await expect(page.getByText(/Stopped after \d/)).toBeVisible();
  await expect(page.locator('.status strong')).not.toHaveText('Step 0');
});

test('Play takes steps by itself, and the history goes to any of them', async ({ app }) => {
  await app.open('pred 3');
  await app.choose('More ways to run', '30');
  await app.choose('More ways to run', 'Play');
  await expect(app.term).toHaveText('2');
  await app.board.getByRole('button', { name: 'catch α. throw α 2' }).click();
  await expect(app.term).toHaveText('catch α. throw α 2');
});

test('the card gives the rule, its letters and any renaming', async ({ app }) => {
  await app.open('g ((\\f. catch a. f ()) (\\y. throw a y))');
  for (const text of ['(λx. t) v → t[x := v]', 'v is λy. throw a y', "catch a is renamed to a'"]) {
    await expect(app.card).toContainText(text);
  }
});

for (const [source, outcome] of [
  ['throw a ()', 'an uncaught throw'],
  ['() ()', 'a stuck term'],
  ['\\x. (\\y. y) x', 'where this strategy does not go'],
]) {
  test(`${source} ends with ${outcome}`, async ({ app }) => {
    await app.open(source);
    await expect(app.card).toContainText(outcome);
  });
}

test('pointing previews a redex, links a variable to its binder, and lights up the other view', async ({
  app,
  page,
}) => {
  await app.open('[(\\x. x) 1, (\\y. y) 2]');
  await page.mouse.move(...(await app.pointOf('2')));
  await expect(app.card).toContainText('[(λx. x) 1, 2]');
  await expect(app.view.locator('.region.previewed')).toHaveCount(1);
  await app.view.getByRole('button', { name: 'Node x' }).hover();
  await expect(app.term.locator('.linked')).toHaveCount(1);
  await app.term.getByRole('button', { name: /^2: β/ }).focus();
  await expect(app.card).toContainText('further left');
});

test('a name opens on request, and a subtree folds', async ({ app }) => {
  await app.open('pred 3');
  await app.click('Open pred, which hides 1 redex');
  await expect(app.term).toHaveText('(λn. catch α. nrec 0 (λx. throw α x) n) 3');
  await app.view.getByRole('button', { name: 'Fold λn' }).click();
  await expect(app.view.getByRole('button', { name: 'Node nrec' })).toHaveCount(0);
  await app.press('2');
  await expect(app.term).toContainText('λs. lrec 0');
});

test('a step moves the argument, and reduced motion stills it', async ({ app, page }) => {
  await app.open('(\\x. [x, x]) ((\\y. y) 1)');
  await app.click('Step');
  await expect(app.term.locator('.travels', { hasText: '1' })).toHaveCount(1);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.click('Step');
  await expect(app.term).toHaveText('[1, 1]');
  await expect(app.term.locator('.travels')).toHaveCount(0);
});

test('the term stays where it is first painted after a long run', async ({ app, page }) => {
  await app.open('40 * 40');
  await page.evaluate(() => {
    window.tops = new Set();
    const note = () => {
      const line = document.querySelector('.line.current');
      if (line.textContent.includes('1600')) window.tops.add(line.getBoundingClientRect().top);
    };
    new MutationObserver(note).observe(document.querySelector('.board'), { childList: true, subtree: true });
  });
  await app.click('Run');
  await expect(page.locator('.earlier:not(.awaited) li').nth(25)).toBeAttached();
  const tops = await page.evaluate(() => [...window.tops]);
  expect(Math.max(...tops) - tops[0]).toBeLessThan(30);
});

test('the tree keeps its zoom through steps, and frames a new term afresh', async ({ app, page }) => {
  await app.open('pred 3');
  const scale = () => app.view.locator('svg > g').evaluate((it) => it.getScreenCTM().a);
  const own = await scale();
  await app.click('Zoom in');
  await app.click('Step');
  await app.expectStep(1);
  expect(await scale()).toBeCloseTo(1.5 * own);
  await app.editor.click();
  await app.press('Control+End');
  await page.keyboard.type('0');
  await expect(app.view).toContainText('30');
  expect(await scale()).toBeLessThan(1.1 * own);
});
