import { writeFile } from 'node:fs/promises';
import { expect, lookAt, packed, test } from './app.ts';

test('the title names the term, its line and its caption', async ({ app, page }) => {
  await app.open('-- One <b>less</b>.\npred 3\n(\\x. x) ()');
  await expect(page).toHaveTitle('pred 3 · One <b>less</b>. · λ::catch');
  await app.press('s', 's');
  await expect(page).toHaveTitle('pred 3, line 2 · One <b>less</b>. · λ::catch');
  await app.press('n');
  await expect(page).toHaveTitle('(λx. x) () · λ::catch');
});

test('the marked term and the whole board save as pictures', async ({ app, page }) => {
  await app.open('6 * 6');
  for (let left = 25; left > 0; left--) await app.press('s');
  const textOf = (svg) => svg.toString().replace(/<style.*?<\/style>|<[^>]*>|\s/g, '');
  const term = await app.download('Export', 'Term as SVG');
  expect(textOf(term)).toBe((await page.locator('.term-text').textContent()).replace(/\s/g, ''));
  expect(term.toString()).toContain('fill: rgb(255, 230, 176)');
  expect(textOf(await app.download('Export', 'Board as SVG'))).toMatch(/^6\*6→β/);
  const picture = await lookAt(page, await app.download('Export', 'Board as PNG'));
  expect(picture.height).toBeGreaterThan(2 * (await app.board.boundingBox()).height);
  expect(picture.colours).toBeGreaterThan(20);
});

test('an embed hands the clicker back before its first line and after its last', async ({ page }, info) => {
  const deck = info.outputPath('deck.html');
  await writeFile(
    deck,
    `<iframe width="700" height="440" src="${packed({ source: '(\\x. x) 1', mode: 'embed' })}"></iframe>
    <script>heard = []; onmessage = (e) => heard.push(JSON.parse(e.data).lambdaCatch); onkeydown = (e) => heard.push(e.key)</script>`,
  );
  await page.goto(`file://${deck}`);
  const term = page.frameLocator('iframe').getByRole('region', { name: 'Current term' });
  const press = async (key, heard) => {
    await page.keyboard.press(key);
    await expect.poll(() => page.evaluate('heard')).toEqual(heard);
  };
  await term.focus();
  await press('PageUp', ['previous']);
  await term.focus();
  await press('PageDown', ['previous']);
  await expect(term).toHaveText('1');
  await press('PageDown', ['previous', 'next']);
  await press('PageDown', ['previous', 'next', 'PageDown']);
});

test('the term is saved as a picture from any screen of a narrow window', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await app.open('pred 3');
  await app.show('Program');
  expect(String(await app.download('Menu', 'Term as SVG'))).toMatch(/^(?!.*NaN).*>pred</s);
});
