// A mark that has been earned is not lost, and a sheet works on paper, in a sandbox and by ear.

import { readFileSync } from 'node:fs';
import { appOn, expect, linkTo, test } from './app.ts';

const SHEET =
  '-- Sheet 3\n-- Due on Friday.\n\n@exercise term\n(λx y. x y) (λz. z)\n\n-- Double it.\ndouble = ?\ndouble 2 ↠ 4\n\n@exercise rule\nS (throw a 1)';
async function answer(app, text) {
  await app.card.getByRole('textbox').fill(text);
  await app.click('Check');
}

test('a right answer stands through Enter, a wrong one and a stray key', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open(SHEET);
  await expect(page.getByText('Sheet 3 Due on Friday.', { exact: true })).toBeVisible();
  await app.card.getByRole('textbox').fill('--> λy. (λz. z) y (β)');
  await app.press('Enter');
  await expect(app.button('Continue')).toBeFocused();
  await app.press('Enter');
  await expect(app.button('Next question')).toBeFocused();
  await expect(app.button(/Go on with/)).toHaveCount(0);
  await app.lines.first().getByRole('button').click();
  await answer(app, '7');
  await expect(app.card).toContainText('Your right answer stands');
  await app.click('Question 2');
  await answer(app, 'λn. n + n');
  await expect(app.card).toContainText('Right');
  await app.card.getByRole('textbox').pressSequentially('q');
  await expect(app.card).toContainText('will be handed in: λn. n + n');
  await app.click('Hand in');
  await expect(page.locator('.notice')).toContainText('Not finished: question 3.');
  await expect(app.button(/, right$/)).toHaveCount(2);
});

test('two tabs share their answers', async ({ app, context }) => {
  const other = appOn(await context.newPage());
  await Promise.all([app.open(SHEET), other.open(SHEET)]);
  await answer(app, 'λy. (λz. z) y');
  await other.click('Question 2');
  await answer(other, 'double n = n + n');
  for (const tab of [app, other]) await expect(tab.button(/, right$/)).toHaveCount(2);
});

test('ending a question asks first, and costs nothing after a right answer', async ({ app, page }) => {
  await app.open('@exercise type\n1');
  await app.choose('Exercise', 'End the exercise');
  await expect(page.locator('.notice')).toContainText('will not count');
  await app.card.getByRole('textbox').fill('N');
  await app.card.getByRole('textbox').dispatchEvent('keydown', { key: 'Enter', keyCode: 229, bubbles: true });
  await expect(app.card).not.toContainText('Right');
  await app.click('Check');
  await expect(app.card.getByRole('button', { name: 'Hand in' })).toBeFocused();
  await app.choose('Exercise', 'End the exercise');
  await expect(app.button('Question 1, right')).toBeVisible();
});

test('a rule question names its redex, and no mark gives the rule away', async ({ app }) => {
  await app.open(SHEET);
  await app.click('Question 3');
  await expect(app.card).toContainText('Highlighted: S (throw a 1)');
  await expect(app.term.locator('.doomed')).toHaveCount(0);
});

test('in a sandbox Check works, and saving says why it may not', async ({ page }) => {
  const body = readFileSync('dist/index.html', 'utf8');
  await page.route('http://localhost:1/app', (route) =>
    route.fulfill({ body, contentType: 'text/html; charset=utf-8' }),
  );
  const frame = `<iframe sandbox="allow-scripts" width="1200" height="700" src="/app${new URL(linkTo('@exercise type\n1')).hash}"></iframe>`;
  await page.route('http://localhost:1/', (route) => route.fulfill({ body: frame, contentType: 'text/html' }));
  await page.goto('http://localhost:1/');
  const app = appOn(page.frameLocator('iframe'));
  await answer(app, 'N');
  await expect(app.card).toContainText('Right');
  await expect(app.page.getByRole('alert')).toContainText('Your answers are not being kept');
  await app.click('Save a file');
  await expect(app.page.locator('.notice')).toContainText('allow-downloads');
});

test('a reduction, a lecture and a sheet print whole', async ({ app, page }) => {
  const printed = page.locator('.printout');
  for (const [source, selector, count, text] of [
    ['pred 3', '.row', 10, /^\s*pred 3.*catch3\s*2$/s],
    ['I = λx. x\n\n-- One\nI 1\n\n-- Two\nI (I 2)', '.row', 5, /I = λx\. x.*One.*Two/s],
    [SHEET, '.room', 3, /Due on Friday.*1\. .*2\. Double it.*double 2 ↠ 4.*3\. /s],
  ]) {
    await page.emulateMedia({ media: 'screen' });
    await app.open(source);
    if (source === 'pred 3') await app.click('Run').then(() => app.expectStep(9));
    await page.emulateMedia({ media: 'print' });
    await expect(printed.locator(selector)).toHaveCount(count);
    await expect(printed).toHaveText(text);
    await expect(page.locator('.app')).toBeHidden();
  }
});
