// The tree: picking redexes in it, its forecast and motion, and how it leads.

import fc from 'fast-check';
import { contract, equal, readTerm, redexes } from '../../lib/core/index.js';
import { untyped } from '../support/arbitraries.ts';
import { extendedUntyped } from '../support/extended-arbitraries.ts';
import { caseFile } from '../support/terms.ts';
import { expect, linkTo, PRODUCT, packed, test } from './app.ts';

const treeOf = (page) => page.getByRole('group', { name: /^Tree/ });
const redexButton = (page, number) => treeOf(page).getByRole('button', { name: new RegExp(`^Node ${number}:`) });

/** The size of the labels in pixels, and whether all are in sight. */
const measure = (page) =>
  treeOf(page).evaluate((svg) => {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll('.tree-node .label')];
    const isInside = ({ left, right, top, bottom }) =>
      left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom;
    return {
      size: Math.round(160 * labels[0].getScreenCTM().a) / 10,
      isInSight: labels.every((label) => isInside(label.getBoundingClientRect())),
      folds: svg.querySelectorAll('.fold').length,
    };
  });

test.describe('with no motion', () => {
  test.use({ contextOptions: { reducedMotion: 'reduce' } });

  for (const [language, header, sources] of [
    ['paper', '', fc.sample(untyped(4), { seed: 21, numRuns: 60 })],
    ['extended', `${caseFile('extended-header.lc')}\n`, fc.sample(extendedUntyped(3), { seed: 21, numRuns: 60 })],
  ])
    test(`each numbered redex of a term in the ${language} language gives the reduct of the core`, async ({
      app,
      page,
    }) => {
      const read = (text) => readTerm(header + text);
      const rich = sources.filter(
        (source) => [...redexes(read(source))].length > 1 && source.length < 170 && !/let rec/.test(source),
      );
      let clicked = 0;
      for (const source of rich.slice(0, 11)) {
        await app.open(header + source);
        await expect(redexButton(page, 1)).toHaveCount(1);
        await app.press('a');
        const start = read(await app.term.innerText());
        const reducts = [...redexes(start)].map((redex) => contract(start, redex).result);
        const names = await app.term.locator('.handle:not(.hides)').evaluateAll((all) => all.map((it) => it.ariaLabel));
        for (const name of names) {
          // The same number on the board says which redex is meant.
          await app.term.getByRole('button', { name, exact: true }).dispatchEvent('click');
          await app.expectStep(1);
          const wanted = await app.term.innerText();
          await app.press('Home');
          await app.expectStep(0);
          await treeOf(page)
            .getByRole('button', { name: `Node ${name}`, exact: true })
            .click();
          await app.expectStep(1);
          expect(await app.term.innerText()).toBe(wanted);
          const reached = read(wanted);
          expect(
            reducts.some((reduct) => equal(reduct, reached)),
            `${source}, ${name}`,
          ).toBe(true);
          await app.press('Home');
          await app.expectStep(0);
          clicked++;
        }
        await page.goto('about:blank');
      }
      expect(clicked).toBeGreaterThan(20);
    });

  for (const [source, number, result] of [
    ['λz. (λa b. a) z ((λc. c) z) z', 1, 'λz. (λb. z) ((λc. c) z) z'],
    ['throw a (throw b (throw c ()))', 2, 'throw a (throw c ())'],
    ['@what-if any-beta\n(λx. 0) (throw α 1)', 2, 'throw α 1'],
  ])
    test(`redex ${number} of ${source} can be picked`, async ({ app, page }) => {
      await app.open(source);
      await redexButton(page, number).click();
      await expect(app.term).toHaveText(result);
    });

  test('the forecast shows each rule, and that of a redex that is pointed at', async ({ app, page }) => {
    await app.open('[(λx. f x x) 1, (λy. 0) 2]');
    await expect(treeOf(page).locator('.arrow')).toHaveCount(2);
    await redexButton(page, 2).hover();
    await expect(treeOf(page).locator('.note')).toHaveText('dropped');
    for (const [source, notes] of [
      ['catch α. f (throw α 1)', ['lands here', 'discarded']],
      ['lrec 0 f [1, 2]', ['head', 'tail']],
      ['@language extended\ntry raise 1 with 0 -> 5 | n -> n', ['lands here', 'taken']],
      ['@language extended\n2 + 3', ['= 5']],
    ]) {
      await page.goto(linkTo(source));
      await expect(treeOf(page).locator('.note')).toHaveText(notes);
    }
    expect(String(await app.download('Export', 'Tree as SVG'))).toContain('= 5');
  });

  test('a variable and its binder mark each other, in the tree and in the text', async ({ app, page }) => {
    await app.open('λx. f x (λx. x) x');
    await treeOf(page).getByRole('button', { name: 'Node x', exact: true }).first().hover();
    await expect(treeOf(page).locator('.linked')).toHaveCount(3);
    await expect(app.term.locator('.linked')).toHaveCount(1);
    await page.mouse.move(...(await app.pointOf('x', 2)));
    await expect(treeOf(page).locator('.linked')).toHaveCount(2);
  });

  for (const [width, height, mode, least] of [
    [1024, 768, 'present', 16],
    [390, 664, undefined, 12],
  ])
    test(`at ${width}×${height} the list product is in sight at every step, with labels of ${least} px`, async ({
      app,
      page,
    }) => {
      await page.setViewportSize({ width, height });
      await page.goto(packed({ source: `${PRODUCT}@view tree\nF [4, 0, 9]`, mode }, 2));
      const sizes = [];
      for (let step = 0; step <= 35; step++) {
        await expect(treeOf(page).locator('.region.next')).toHaveCount(step < 35 ? 1 : 0);
        await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 30))));
        const { size, isInSight, folds } = await measure(page);
        expect([step, isInSight, size >= least, mode ? folds : 0]).toEqual([step, true, true, 0]);
        if (size !== sizes.at(-1)) sizes.push(size);
        await app.press('s');
      }
      expect(sizes.length).toBeLessThanOrEqual(2);
    });

  test('a tree too large for its room folds what is far from the redex, and unfolds it on request', async ({
    app,
    page,
  }) => {
    await app.open(`[${Array.from({ length: 40 }, (_, at) => `[${at}, 1]`)}, (λx. x) [77]]`);
    await expect(redexButton(page, 1)).toBeInViewport();
    expect((await measure(page)).isInSight).toBe(true);
    const before = await treeOf(page).textContent();
    await treeOf(page).getByRole('button', { name: 'Show what is folded here' }).first().click();
    await expect(treeOf(page)).not.toHaveText(before);
    await app.click('Zoom in', 2);
    await expect(app.view.locator('.cut')).not.toHaveCount(0);
    await app.click('Fit');
    await expect(app.view.locator('.cut')).toHaveCount(0);
  });

  test('a link keeps what leads, the zoom and the folds, and the folds follow a step', async ({ app, page }) => {
    await app.open('(λx. [x, x]) (λy. f y y)');
    const step = await app.button('Step').boundingBox();
    await app.click('Enlarge');
    expect(await app.button('Step').boundingBox()).toEqual(step);
    await app.click('Fold λy');
    await app.press('s', '+');
    await expect(app.button('Unfold λy')).toHaveCount(2);
    const [link, look] = [await app.link(), await measure(page)];
    expect(link).toContain('#v1=');
    await page.goto('about:blank');
    await page.goto(link);
    await expect(app.button('Shrink')).toBeVisible();
    await expect(app.button('Unfold λy')).toHaveCount(2);
    expect(await measure(page)).toEqual(look);
  });

  test('while presenting, a button brings the tree in', async ({ app, page }) => {
    await page.goto(packed({ source: 'pred 3', mode: 'present', viewsOnRequest: true }));
    await app.click('Tree');
    expect((await treeOf(page).boundingBox()).width).toBeGreaterThan(1200);
    await app.press('s');
    await app.expectStep(1);
    await expect(page.locator('.film')).toHaveCount(0);
  });
});

test('a step is a film, Back plays it in reverse, and quick steps do not queue', async ({ app, page }) => {
  await app.open('@view tree\n(λx. [x, x]) 7');
  /** How far apart the copies are at some moments of the film. */
  const spreadAt = (time) =>
    page.locator('.tree').evaluate(async (tree, at) => {
      for (const clock of tree.getAnimations({ subtree: true })) Object.assign(clock, { currentTime: at }).pause();
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const [one, other] = [...tree.querySelectorAll('.it-travels')].map((it) => it.getBoundingClientRect().x);
      return Math.round(Math.abs(one - other));
    }, time);
  await treeOf(page).waitFor();
  await page.locator('.tree').evaluate((tree) => {
    new MutationObserver(() => {
      for (const clock of tree.getAnimations({ subtree: true })) clock.pause();
    }).observe(tree, { childList: true });
  });
  await app.press('s');
  await expect(page.locator('.it-travels')).toHaveCount(2);
  const [start, middle, end] = [await spreadAt(0), await spreadAt(380), await spreadAt(650)];
  expect([start, middle > 0, end > middle]).toEqual([0, true, true]);
  await app.press('b');
  await expect(redexButton(page, 1)).toHaveCount(1);
  expect([await spreadAt(0), await spreadAt(650)]).toEqual([end, 0]);
  await app.press('s', 'b', 's');
  await app.expectStep(1);
  await expect(page.locator('.film')).toHaveCount(1);
});

test('an arrow out of a numeral says which part it carries, and none goes to a `_`', async ({ app }) => {
  await app.open('@view tree\nlrec 0 (\\_ x. x) 4');
  await expect(app.view.locator('.note')).toHaveText(['tail 3']);
  await expect(app.view.locator('.arrow.passes')).toHaveCount(2);
});

test('a motion starts from the labels that were on screen', async ({ app }) => {
  await app.open('@view tree\n(\\x y. [x, y]) 1');
  await app.view.locator('.tree-node').first().waitFor();
  const first = await app.button('Step').evaluate(async (step) => {
    step.click();
    await Promise.resolve();
    return [...document.querySelectorAll('.film g[opacity="1.0"]')].map((it) => it.textContent);
  });
  expect(first.filter((label) => label.startsWith('λ'))).toEqual(['λx y']);
});
