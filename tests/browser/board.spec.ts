import { expect, PRODUCT, packed, test } from './app.ts';
import { inspect } from './layout.ts';

const PAPER = `@over H\n${PRODUCT}\n-- At a 0 it stops.\nF [4, 0, 9]`;
const ON_BOARD = `@strategy blackboard\n${PAPER}`;

test('F [4, 0, 9] is written downwards in 7 moves, and a click goes back to a line', async ({ app, page }) => {
  await app.open(PAPER);
  await app.click('Blackboard');
  await app.click('Step', 7);
  await expect(app.term).toHaveText('0');
  await expect(page.locator('.place')).toHaveText('Line 7, after 35 single steps');
  await expect(app.board.locator('.line-arrow')).toHaveText([
    '→ β',
    '→ cons',
    '↠ H',
    '→ cons',
    '↠ H',
    '↠ jump',
    '↠ catch',
  ]);
  await expect(app.lines.locator('u').nth(2)).toHaveText('H 4 [0, 9]');
  await app.click('catch a. H 4 [0, 9] (lrec 1 H [0, 9])');
  await app.expectLine(2);
  expect(await app.link()).toContain('#v2=');
  await page.reload();
  await app.click('5 ahead');
  await expect(app.term).toHaveText('0');
});

test('a move opens in place, before and after it is taken, and a single step of it can be visited', async ({ app }) => {
  await app.open('@strategy blackboard\n10 + catch k. 20 + throw k 1');
  await app.click('2 single steps');
  await expect(app.card.locator('.single-steps li')).toHaveText([/β.*λm/, /throw.*catch k. throw k 1/]);
  await app.click('Run');
  await app.click(/↠ \+ \(45 single steps/);
  await expect(app.board.locator('.single-steps li')).toHaveCount(45);
  await app.click('nrec 1 (λ_ y. S y) 10');
  await expect(app.term).toHaveText('nrec 1 (λ_ y. S y) 10');
});

test('the switch is offered before the arithmetic is entered, and not otherwise', async ({ app }) => {
  await app.open('(\\x. x + 2) 3');
  await expect(app.card).not.toContainText('blackboard');
  await app.click('Step');
  await app.click('Step over it on the blackboard');
  await app.click('Step');
  await expect(app.term).toHaveText('5');
});

test('a name shows its definition, and is stepped into or over from the term', async ({ app, page }) => {
  await app.open(`@strategy blackboard\n${PRODUCT}catch a. H 4 []`);
  await page.mouse.click(...(await app.pointOf('H')));
  await app.card.getByRole('button', { name: 'nrec' }).click();
  await expect(app.card.locator('.definition')).toHaveText([/^H = λx _\. nrec/, 'nrec = λr s. lrec r (λ_. s)']);
  await app.click('Step over');
  await expect(app.term).toHaveText('catch a. λh. 4 * h');
  await app.click('Back');
  await app.button('Definition of H').press('Enter');
  await page.getByLabel('Step over every call').check();
  await app.click('Step into');
  await expect(app.term).toContainText('nrec');
  await app.click('Back');
  await expect(app.card).toContainText('H is stepped over');
});

test('an exercise on the blackboard asks for moves, and gives definitions', async ({ app, page }) => {
  await app.open(`@strategy blackboard\n1 + pred 3`);
  await app.choose('Exercise', 'Pick the next redex');
  await app.click('Definitions');
  await expect(app.card).toContainText('pred = λn. catch α.');
  await page.mouse.click(...(await app.pointOf('1')));
  await expect(app.card).toContainText(/Not quite.*waits for all its arguments/);
  await page.mouse.click(...(await app.pointOf('3')));
  await app.click('Continue');
  await app.choose('Exercise', 'Name its rule');
  await app.click('over');
  await expect(app.card).toContainText('Right');
});

test('redexes under a λ keep quiet until they are pointed at or asked for', async ({ app, page }) => {
  await app.open('[(\\x. x) 1, \\u. (\\y. y) 2, (\\z. z) 3]');
  const numbered = app.term.locator('.handle:not(.waits)');
  await expect(numbered).toHaveCount(1);
  await page.mouse.move(...(await app.pointOf('2')));
  await expect(app.card).toContainText('under a λ');
  await app.click('1 more redex');
  await expect(numbered).toHaveCount(3);
  await page.mouse.click(...(await app.pointOf('2')));
  await expect(app.term).toContainText('λu. 2');
});

test('the stack shows what a jump discards and where it lands, and is linked with the term', async ({ app, page }) => {
  await app.open('@strategy blackboard\n@view stack\n1 + catch a. 2 + catch b. 3 + throw a 4');
  await expect(app.view.locator('.stack').getByRole('button')).toHaveText([
    'throw a 4 in the hole',
    '3 + □ discarded',
    'catch b. □ passed',
    '2 + □ discarded later',
    'catch a. □ ◂ lands here',
    '1 + □',
  ]);
  await expect(app.term.locator('.doomed')).toHaveCount(1);
  await page.mouse.move(...(await app.pointOf('2')));
  await expect(app.view.locator('.stack .pointed')).toContainText('2 + □');
  await app.view.getByRole('button', { name: '1 + □' }).hover();
  await expect(app.term.locator('.pointed-frame')).toHaveCount(1);
});

test('panes resize and fold, a wide view takes room, and the tabs stay put', async ({ app, page }) => {
  await app.open('pred 3');
  const width = async (part) => (await part.boundingBox()).width;
  const [tab, narrow] = [await page.getByRole('tab', { name: 'Confluence' }).boundingBox(), await width(app.view)];
  await app.show('Graph');
  expect(await width(app.view)).toBeGreaterThan(narrow + 100);
  expect((await page.getByRole('tab', { name: 'Confluence' }).boundingBox()).x).toBeCloseTo(tab.x, -1);
  await app.show('Tree');
  await page
    .getByRole('separator', { name: 'Width of the view' })
    .dragTo(app.board, { targetPosition: { x: 550, y: 300 } });
  expect(await width(app.view)).toBeGreaterThan(narrow + 60);
  await app.click('Fold the editor away');
  await expect(app.editor).toBeHidden();
  await app.click('Show the editor');
  await expect(app.editor).toBeVisible();
});

test.describe('presenting', () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  test('a slide has the start, the last lines and the definitions, and its controls fade', async ({ app, page }) => {
    await app.open(PAPER);
    await app.press('f', ...Array(17).fill('PageDown'));
    await expect(app.lines.first()).toHaveText('F [4, 0, 9]');
    await expect(app.lines.last().locator('u')).toHaveText('(λ_ y _ _ h. S y * h) ()');
    await expect(page.getByRole('region', { name: 'Definitions' })).toContainText('(λy _ _ h. S y * h) x ()');
    await expect(app.view).toHaveCount(0);
    await expect(page.locator('.slide-bar')).toHaveCSS('opacity', '0');
    await page.mouse.move(300, 300);
    await expect(page.locator('.slide-bar')).toHaveCSS('opacity', '1');

    const sizes = () =>
      page.locator('.caption, .line-text, .card, .definitions, .sheet').evaluateAll((all) => {
        const size = (name) => Number.parseFloat(getComputedStyle(all.find((it) => it.matches(name))).fontSize);
        return ['.caption', '.line-text', '.card', '.definitions', '.sheet'].map(size);
      });
    await app.press('Home', 's');
    const before = await sizes();
    await app.press('+');
    await expect.poll(async () => (await sizes()).map((size, at) => size > before[at])).not.toContain(false);
  });

  test('a released presentation keeps its tree', async ({ app, page }) => {
    await page.goto(packed({ source: 'pred 3', mode: 'present', slides: [{ term: 0 }] }));
    await expect(app.view).toContainText('pred');
  });

  test('the clicker follows a prepared skip and fork, and says so beforehand', async ({ app, page }) => {
    const skip = { run: 'value', steps: 9, within: '101', skipped: true };
    const moves = [skip, { run: 'value', steps: 1 }, { from: [1, 9], redex: ['beta', '1101'] }];
    const source = '[(\\x. x) 1, pred 3, (\\y. y) 5]\n\n-- Next\n()';
    await page.goto(packed({ source, mode: 'present', slides: [{ term: 0, moves, at: [0, 0] }] }));
    await expect(app.card).toContainText('pred 3 is worked out in one go');
    await app.press('PageDown');
    await expect(app.term).toHaveText('[(λx. x) 1, 2, (λy. y) 5]');
    await expect(app.card).toContainText('replaces y');
    await app.press('PageDown');
    await expect(app.term).toHaveText('[(λx. x) 1, 2, 5]');
    await app.press('PageUp', 'PageUp');
    await app.expectStep(0);
    await app.press('PageDown', 'PageDown', 'PageDown', 'PageDown');
    await expect(page.locator('.caption')).toHaveText('Next');
  });
});

test.describe('a phone', () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test('what a tap changes is in sight', async ({ app, page }) => {
    await app.open();
    await app.show('Program');
    await app.choose('Examples', 'Diamonds');
    await expect(app.term).toBeInViewport({ ratio: 1 });
    await app.show('Views');
    await app.show('Stack');
    await app.view.getByRole('button').last().tap();
    await expect(app.card).toBeInViewport({ ratio: 0.99 });
    await expect(app.term).toBeInViewport({ ratio: 1 });
    await app.choose('Menu', 'Type the next term');
    await page.getByLabel('The next term').tap();
    await page.setViewportSize({ width: 390, height: 330 });
    for (const part of [app.term, app.button('Check')]) await expect(part).toBeInViewport({ ratio: 1 });
  });

  test('every target is 44 px, and a tap between redexes offers them', async ({ app, page }) => {
    await app.open(ON_BOARD);
    await app.click('Step', 4);
    const small = await page
      .locator('button:not(.handle, .name-handle)')
      .evaluateAll((all) =>
        all
          .filter((it) => it.checkVisibility() && Math.min(it.offsetWidth, it.offsetHeight) < 44)
          .map((it) => it.textContent),
      );
    expect(small).toEqual([]);
    await page.touchscreen.tap(...(await app.pointOf('H', 1)));
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /cons redex/ })
      .tap();
    await expect(app.term).toContainText('H 9 []');
  });
});

for (const view of [undefined, 'stack', 'graph', 'typing']) {
  test(`an embed of 700 px shows its slide whole, with the view ${view}`, async ({ app, page }) => {
    await page.setViewportSize({ width: 700, height: 440 });
    await page.goto(packed({ source: PAPER, mode: 'embed', slides: [{ term: 0, strategy: 'blackboard', view }] }, 2));
    for (let line = 0; line < 7; line++) {
      await app.expectLine(line);
      await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
      expect((await page.evaluate(inspect)).faults).toEqual([]);
      await app.click('Step');
    }
  });
}
