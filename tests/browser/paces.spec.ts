import { readFileSync } from 'node:fs';
import { expect, packed, test } from './app.ts';

const example = (name) => readFileSync(`src/examples/control/${name}.lc`, 'utf8');

test('the definition explains a line of the textbook, which opens into its moves', async ({ app, page }) => {
  await app.open(example('02-data'));
  await app.press('n');
  await app.click('Step', 5);
  await expect(app.term).toHaveText('place 3 (place 1 [2])');
  await expect(app.card).toContainText('[2] matches y :: r, and 1 <= 2 is true.');
  await expect(app.card.locator('mark')).toHaveText(['y :: r', 'x :: l']);
  await app.click('↠ place (2 smaller moves)');
  await expect(app.board.locator('.single-steps li')).toHaveCount(2);
  await app.click('Every rule');
  await app.click('Step');
  await app.expectLine(6);
  expect(await app.link()).toContain('#v3=');
  await page.reload();
  await app.expectLine(6);
});

test('a caller’s test is not taken for the function’s, and each case that is taken is marked', async ({ app }) => {
  await app.open(
    '@language extended\npick b = (if b then 1 else 2) + (if b then 3 else 0)\nsel b = if b then 1 else 2\n@strategy textbook\nif sel false == 2 then pick true else 6',
  );
  await expect(app.card).toContainText('The test is false. With its result, 2 == 2 is true.');
  await app.click('Step');
  await expect(app.card.locator('mark')).toHaveText(['1', '3']);
});

test('a local function keeps its name, unless another has it too', async ({ app }) => {
  const go = 'let rec go l = match l with [] -> # | _ :: r -> 1 + go r in go';
  await app.open(`@language extended\n@strategy textbook\n${go.replace('#', '0')} [5, 0]`);
  await app.click('Step', 2);
  await expect(app.term).toHaveText('1 + go [0]');
  await app.open(`@language extended\n[${go.replace('#', '0')}, ${go.replace('#', '1')}]`);
  await app.click('Run');
  await expect(app.term).toHaveText('[rec go …, rec go …]');
});

test('on one clicker, the column that ends first waits for the other', async ({ app, page }) => {
  await page.goto(packed({ source: example('08-by-name'), mode: 'present' }, 3));
  const lasts = app.board.locator('.last .line-text');
  await expect(lasts).toHaveCount(2);
  await app.press('PageDown', 'PageDown', 'PageDown');
  await expect(lasts).toHaveText(['12', '6 + 6']);
  await app.press('PageDown');
  await expect(app.board.locator('.ending')).toHaveText([/after 3 steps/, /after 4 steps/]);
  await app.press('PageUp');
  await expect(lasts).toHaveText(['12', '6 + 6']);
  await app.press('PageDown', 'PageDown');
  await expect(page.locator('.caption')).toContainText('loops');
  await app.press('PageDown');
  await expect(app.board.locator('.ending')).toHaveText([/never ends/, /a value after 1 step/]);
});

test('an order turns any-beta on and off by itself, and a result says what it is', async ({ app, page }) => {
  await app.open('two = λf x. f (f x)\nfour = λs z. s (s (s (s z)))\ntwo two');
  await app.choose('More strategies', 'Applicative order');
  await expect(page.locator('.banner.calm')).toContainText('β takes any argument');
  await app.click('Run');
  await expect(app.card).toContainText('It is four, and the Church numeral 4.');
  await app.choose('More strategies', 'Call by value');
  await expect(page.locator('.banner')).toHaveCount(0);
  await app.choose('More strategies', 'Two side by side');
  await expect(app.board.getByRole('heading')).toHaveText([/Call by value/, /Call by name/]);
});
