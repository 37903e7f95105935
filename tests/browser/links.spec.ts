import { readFileSync } from 'node:fs';
import { appOn, expect, linkTo, PAGE, test } from './app.ts';

test('a link written by hand keeps its plus', async ({ app, page }) => {
  await page.goto(`${PAGE}#term=2+3`);
  await expect(app.term).toHaveText('2 + 3');
});

test('a released link opens as it was', async ({ app, page }) => {
  const { fragment, term } = JSON.parse(readFileSync('tests/cases/links/v1.json', 'utf8'))[0];
  await page.goto(PAGE + fragment);
  await expect(app.term).toHaveText(term);
});

test('a cut link says so, and the page still works', async ({ app, page }) => {
  await app.open('pred 3');
  await app.click('Step');
  const link = await app.link();
  expect(link).toMatch(/[A-Za-z0-9]$/);
  await page.goto('about:blank');
  await page.goto(link.slice(0, -9));
  await expect(page.getByRole('alert')).toContainText('cut short or damaged');
  await app.editor.fill('S 1');
  await expect(app.term).toHaveText('2');
});

test('typing and stepping add nothing to the history of the browser', async ({ app, page }) => {
  await app.open('pred 3');
  const visited = [];
  page.on('framenavigated', (frame) => visited.push(frame.url()));
  const length = await page.evaluate(() => history.length);
  await app.editor.pressSequentially('S (');
  await app.editor.fill('pred 4');
  await app.click('Step', 3);
  await app.link();
  expect(await page.evaluate(() => history.length)).toBe(length);
  expect(visited.length).toBeLessThan(4);
});

test('a long link comes with a warning', async ({ app, page }) => {
  await app.open(`[${Array.from({ length: 900 }, (_, at) => `x${(at * 7919) % 10007}`)}]`);
  await app.click('Copy link');
  await expect(page.locator('.notice')).toContainText('cut a link after 2,000');
});

test('a link beats a draft without destroying it, and two tabs keep their own', async ({ app, page, context }) => {
  await app.open();
  await app.editor.fill('pred 11');
  await expect(app.term).toHaveText('pred 11');
  const other = appOn(await context.newPage());
  await other.open();
  await expect(other.term).toHaveText('pred 11');
  await other.editor.fill('pred 12');
  await expect(other.term).toHaveText('pred 12');
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain('pred 12');
  await app.editor.fill('pred 13');
  await app.link();
  await page.reload();
  await expect(app.term).toHaveText('pred 13');

  await page.goto(linkTo('pred 14'));
  await expect(app.term).toHaveText('pred 14');
  await app.editor.fill('pred 15');
  for (const draft of ['pred 12', 'pred 13', 'pred 15']) {
    await app.choose('File', draft);
    await expect(app.term).toHaveText(draft);
  }
});

test('blocked storage is reported, and breaks nothing', async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('denied', 'SecurityError');
      },
    }),
  );
  await app.open();
  await app.editor.fill('pred 5');
  await expect(page.getByRole('alert')).toContainText('not being kept');
  await app.click('Run');
  await expect(app.term).toHaveText('4');
});

test('undo never crosses from one program to another', async ({ app, page }) => {
  await app.open();
  await app.editor.fill('pred 21');
  await app.choose('Examples', 'Numerals');
  await app.choose('File', 'pred 21');
  await app.editor.click();
  await app.press('Control+z', 'Control+z');
  await expect(app.editor).toHaveText('pred 21');
  await app.link();
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('draft')))).toHaveLength(1);
});

test('an edited lecture reopens with no fragment as it was set up', async ({ app, page }) => {
  await app.open();
  await app.choose('Examples', 'Diamonds');
  await app.editor.press('Control+Home');
  await page.keyboard.type('-- week 3\n');
  const link = await app.link();
  await page.goto('about:blank');
  await app.open();
  await expect(app.view).toContainText('copies the pink redex');
  expect(await app.link()).toBe(link);
});
