import { expect, packed, test } from './app.ts';

const SLIDES = '-- one\npred 1\n\n-- two\npred 2\n\n-- three\npred 3';

test('after a click on a control of a slide, Space steps', async ({ app, page }) => {
  await page.goto(packed({ source: SLIDES, mode: 'present' }));
  await page.mouse.move(300, 300);
  await app.click(/^Next (slide|term)/);
  await app.press('Space');
  await expect(page.locator('.caption')).toHaveText('two');
  await expect(app.term).toContainText('catch');
});

test('keys work with Caps Lock, and in Russian and Greek', async ({ app, page }) => {
  await app.open(SLIDES);
  const session = await page.context().newCDPSession(page);
  const press = (key, code) => session.send('Input.dispatchKeyEvent', { type: 'keyDown', key, code });
  await press('N', 'KeyN');
  await expect(app.term).toHaveText('pred 2');
  await press('ы', 'KeyS');
  await app.expectStep(1);
  await press('ρ', 'KeyR');
  await expect(app.term).toHaveText('1');
});

test('a menu takes the arrows, and tabbing out closes it and gives the keys back', async ({ app, page }) => {
  await app.open('pred 3');
  await app.button('File').focus();
  await app.press('ArrowDown');
  const items = page.getByRole('menuitem');
  await expect(items.first()).toBeFocused();
  await app.press('ArrowDown');
  await expect(items.nth(1)).toBeFocused();
  await app.press('Home', 'ArrowUp');
  await expect(items.last()).toBeFocused();
  await app.press('Tab');
  await expect(page.getByRole('menu')).toHaveCount(0);
  await app.press('s');
  await app.expectStep(1);
});

test('V passes over the views that an exercise hides', async ({ app, page }) => {
  await page.goto(packed({ source: 'pred 3', exercise: 'redex' }));
  const chosen = page.getByRole('tab', { selected: true });
  for (let left = 4; left > 0; left--) {
    const before = await chosen.textContent();
    await app.press('v');
    await expect(chosen).not.toHaveText(before);
  }
});
