import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './app.ts';

for (const colorScheme of ['light', 'dark']) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme, contextOptions: { reducedMotion: 'reduce' } });
    const audit = async (page) => {
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
    };

    test('axe finds nothing in any view', async ({ app, page }) => {
      await app.open('-- A caption\npred 3');
      await app.press('s', 's', 's', 's', 's', 'b', '2', 'd', 'b');
      for (const view of ['Tree', 'Stack', 'Graph', 'Join', 'Parallel', 'Typing', 'Rules']) {
        await app.show(view);
        await expect(app.view.locator('text, .inference, .frame').first()).toBeVisible();
        await audit(page);
      }
    });

    test('axe finds nothing in errors, menus, exercises, help or a presentation', async ({ app, page }) => {
      await app.open('(\\x. x x) (\\yz. y)');
      await app.whatIf('β took any argument');
      await app.show('Typing');
      await app.press('w', '1');
      await app.click('Examples');
      await audit(page);
      await app.press('Escape');
      await app.choose('Exercise', 'Type the next term');
      await app.click('Check');
      await audit(page);
      await app.click('End exercise');
      await app.press('?');
      await audit(page);
      await app.click('Close');
      await app.click('Present');
      await audit(page);
    });
  });
}

test('a step is announced', async ({ app, page }) => {
  await app.open('(\\x. x) 1');
  await app.press('s');
  await expect(page.locator('.announcer')).toHaveText('After 1 step, by β: 1. The strategy stops here.');
});

test('the tree and the tabs work by keyboard', async ({ app, page }) => {
  await app.open('(\\x. x) 1');
  await app.view.getByRole('group').focus();
  await app.press('ArrowDown', 'Enter');
  await expect(app.term).toHaveText('1');
  await page.getByRole('tab', { name: 'Tree' }).focus();
  await app.press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Stack', selected: true })).toBeFocused();
});

for (const [name, viewport] of [
  ['a phone', { width: 390, height: 780 }],
  ['200% zoom', { width: 683, height: 384 }],
]) {
  test.describe(name, () => {
    test.use({ viewport, hasTouch: true });
    test('everything fits and takes a tap', async ({ app, page }) => {
      await app.open('[(\\x. x) 1, (\\y. y) 2]');
      await page.touchscreen.tap(...(await app.pointOf('2')));
      await app.button('Step').tap();
      await expect(app.term).toHaveText('[1, 2]');
      await app.show('Views');
      for (const view of ['Stack', 'Graph', 'Join', 'Parallel', 'Typing', 'Rules']) {
        await app.show(view);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
      }
      await app.show('Program');
      await app.editor.fill('');
      await app.button('Insert λ').tap();
      await app.button('Insert α').tap();
      await expect(app.editor).toHaveText('λα');
    });
  });
}
