import { expect, OMEGA, PRODUCT, packed, test } from './app.ts';

test('pred 3 forks, joins, and is walked along the longest path of its graph', async ({ app, page }) => {
  await app.open('pred 3');
  await app.press('s', 's', 's', 's', 's', 'b', '2');
  await app.choose('1 other branch', 'Join with branch A');
  await expect(app.view).toContainText('They meet after 1 step on the left and 1 step on the right');
  await app.view.locator('.meeting').click();
  await app.expectStep(6);
  await expect(app.view.locator('.meeting.current')).toHaveCount(1);

  await app.show('Graph');
  await app.click('Grow all');
  await expect(app.view).toContainText('87 terms, 253 edges');
  await expect(app.view.locator('.dot')).toHaveCount(87);
  await expect(app.button(/Shortest 9/)).toBeVisible();
  await app.choose('More ways to run', '30');
  await app.click(/Longest, ν\(t\) = 18/);
  await app.expectStep(18);
  await expect(app.term).toHaveText('2');

  await app.link();
  await page.reload();
  await expect(app.view).toContainText('87 terms');
});

test('a term met again is marked, and a branch can be deleted', async ({ app }) => {
  await app.open('[(\\x. x) 1, (\\y. y) 2]');
  await app.press('s', 's', 'Home', '2', 's');
  await expect(app.button('Same term on branch A')).toBeVisible();
  await app.choose('1 other branch', 'Delete branch B');
  await app.expectStep(0);
  await expect(app.button(/other branch/)).toHaveCount(0);
});

test('any two terms of the history can be picked', async ({ app, page }) => {
  await app.open('pred 3');
  await app.click('Run');
  await app.show('Join');
  await page.getByLabel('Join term 1').check();
  await page.getByLabel('Join term 8').check();
  await expect(app.view).toContainText('One term was reached from the other');
  await expect(app.view.locator('.term-box')).toHaveCount(2);
});

for (const source of ['2 * 2', `${PRODUCT}F [2, 3]`]) {
  test(`far branches of ${source.split('\n').at(-1)} join`, async ({ app }) => {
    await app.open(source);
    await app.press('d', 'd', 'd', 'Home', ...Array(22).fill('s'));
    await app.show('Join');
    await expect(app.view).toContainText('They meet after');
    const terms = app.view.locator('.term-box');
    await expect(terms.first()).toBeVisible();
    const before = await terms.count();
    await app.view
      .getByRole('button', { name: /^Unfold/ })
      .first()
      .press('Enter');
    await expect.poll(() => terms.count()).toBeGreaterThan(before);
  });
}

test('Ω shows its loop', async ({ app }) => {
  await app.open(OMEGA);
  await app.show('Graph');
  await expect(app.view).toContainText('1 term, 1 edge');
  await expect(app.view).toContainText('It has a loop');
  await expect(app.view.locator('.edge')).toHaveCount(1);
});

test('a large graph grows around a clicked term, and looks partial until it is whole', async ({ app }) => {
  await app.open('[(\\x. x) 1, (\\y. y) 2, (\\z. z) (\\u. (\\v. v) ((\\w. w) (S u)) + u)]');
  await app.show('Graph');
  await expect(app.view.locator('.frayed')).toHaveCount(1);
  await expect(app.view).not.toContainText('Shortest');
  const terms = app.view.getByRole('button', { name: /^Go to/ });
  const before = await terms.count();
  await app.view.getByRole('button', { name: 'Edge β' }).last().focus();
  await expect(app.view.locator('mark')).toHaveText('(λx. x) 1');
  await expect(app.view.locator('.term-box .mark').first()).toBeVisible();
  await terms.nth(2).press('Enter');
  await expect.poll(() => terms.count()).toBeGreaterThan(before);
  await app.view.getByLabel('Outside λ').check();
  await expect(app.view).toContainText('8 terms, 12 edges outside λ');
  await expect(app.view.locator('.frayed')).toHaveCount(0);
});

test('a search that explodes can be stopped, and claims nothing', async ({ app }) => {
  await app.open('9 * 9');
  await app.show('Graph');
  await app.click('Grow all');
  await expect(app.view).toContainText('Searching');
  await app.click('Stop');
  await expect(app.view).toContainText('so far');
  await expect(app.view).not.toContainText('Longest');
});

test('marked redexes contract at once, and the step opens into single ones', async ({ app }) => {
  await app.open('[(\\x. x) 1, (\\y. y) 2, (\\z. z) 3]');
  await app.show('Parallel');
  await app.press('1', '3');
  await expect(app.view).toContainText('gives s ⇒ t◇');
  await expect(app.view.getByRole('button', { name: 'Go to t◇, [1, 2, 3]' })).toBeVisible();
  await app.click('Contract 2 marked');
  await expect(app.term).toHaveText('[1, (λy. y) 2, 3]');
  await app.expectStep(1);
  await app.click(/2 redexes at once/);
  await expect(app.board.locator('.single-steps li')).toHaveCount(2);
});

test('a throw jumps a whole compound context', async ({ app }) => {
  await app.open('catch a. f (g (throw a 1) 2)');
  await app.show('Parallel');
  await app.press('1');
  await app.click('Let the throw jump further');
  await app.click('Contract 3 marked');
  await expect(app.term).toHaveText('catch a. throw a 1');
});

test('dull steps can be skipped, and stay in the history folded', async ({ app }) => {
  await app.open('[pred 3, 2 + 2]');
  await app.press('w', '2');
  await app.click('Wider');
  await app.click('Evaluate it to its end');
  await expect(app.term).toHaveText('[pred 3, 4]');
  await app.choose('More ways to run', 'throw');
  await app.expectStep(19);
  await expect(app.button(/\d+ lines/)).toHaveText(['↠ 13', '↠ 6']);
  await app.click(/6 lines/);
  await expect(app.lines).toHaveCount(7);
});

test('a line reached by another redex is one click from its diamond, also later', async ({ app }) => {
  await app.open('pred 3');
  await app.press('s', 's', 's', 's', '2');
  await expect(app.button('Compare with the strategy’s step')).toBeVisible();
  await app.click('Run');
  await app.click(/^Compare/);
  await expect(app.view).toContainText('The two redexes lie apart');
  await expect(app.view.locator('.term-box')).toHaveCount(4);
  await expect(app.term).toHaveText('2');
});

test('the first visit leads to a diamond in two clicks', async ({ app }) => {
  await app.open();
  await app.click(/^Node 2: /);
  await app.click(/^Compare/);
  await expect(app.view.locator('.term-box')).toHaveCount(4);
  await expect(app.view).toContainText('lie apart');
});

test('each redex keeps its mark on its copies and on their arrows', async ({ app }) => {
  await app.open('(\\f. [f, f]) (\\y. (\\z. z) y)');
  await app.press('2');
  await app.click(/^Compare/);
  await expect(app.view).toContainText('The amber step copies your redex, so that side takes it twice.');
  const count = (selector) => app.view.locator(selector).count();
  expect([await count('.arrow.next'), await count('.arrow.other')]).toEqual([2, 3]);
  expect(await count('.term-box:has(.mark.other)')).toBe(3);
  expect(await count('.term-box:has(.mark.next)')).toBe(2);
});

test('the clicker builds a diamond arrow by arrow, and a link without that choice shows it whole', async ({
  app,
  page,
}) => {
  await page.goto(packed({ source: '@view join\n(\\f. [f, f]) (\\y. (\\z. z) y)', mode: 'present' }));
  const arrows = page.locator('.diagram .arrow');
  await expect(arrows).toHaveCount(5);
  await app.click('Arrow by arrow');
  await expect(arrows).toHaveCount(0);
  await app.press('PageDown', 'PageDown', 'PageDown', 'PageUp');
  await expect(arrows).toHaveCount(2);
  await app.link();
  await page.reload();
  await expect(arrows).toHaveCount(2);
});

test('a finished graph is ranked by ν, and so are the lines of the board', async ({ app }) => {
  await app.open('catch k. (throw k 1) ((\\x. x) 2)');
  await app.press('s');
  await app.show('Graph');
  await expect(app.view.locator('.rank')).toHaveText(['ν = 4', 'ν = 3', 'ν = 2', 'ν = 1', 'ν = 0']);
  await expect(app.board).toContainText(/ν = 4.*ν = 2/);
});

for (const [source, terms] of [
  ['throw α1 (throw α2 (throw α3 (throw α4 (throw α5 ()))))', 16],
  ['[(λa. a) 1, (λb. b) 2, catch k. throw k 3]', 12],
])
  test(`the graph of ${source} can be read on a slide`, async ({ page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await page.goto(packed({ source: `@view graph\n${source}`, mode: 'present' }));
    await expect(page.locator('.term-box')).toHaveCount(terms);
    const { room, boxes, sizes } = await page.locator('.diagram > svg').evaluate((svg) => ({
      room: svg.getBoundingClientRect(),
      boxes: [...svg.querySelectorAll('.term-box .body, .label text, .rank text')].map((it) =>
        it.getBoundingClientRect(),
      ),
      sizes: [...svg.querySelectorAll('text')].map(
        (it) => Number.parseFloat(getComputedStyle(it).fontSize) * it.getScreenCTM().a,
      ),
    }));
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(12);
    expect(
      boxes.filter(
        (it) => it.left < room.left || it.right > room.right || it.top < room.top || it.bottom > room.bottom,
      ),
    ).toEqual([]);
    expect(boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b)))).toEqual([]);
  });

test('a graph that is too large to draw whole still shows the way to its normal form', async ({ app }) => {
  await app.open('I x = x\n@view graph\n@graph 5000\n[I 1, I 1, I 1, I 1, I 1, I 1, I 1, I 1, I 1, I 1, I 1, I 1]');
  await expect(app.view).toContainText('The first 2,500 terms are drawn', { timeout: 30_000 });
  await expect(app.button(/^Go to .*normal form/)).toBeVisible();
});

test('a diamond that the text asks for stays while the user steps', async ({ app }) => {
  await app.open('@view join\n(\\f. [f, f]) (\\y. (\\x. x) y)');
  await app.click('Step');
  await app.expectStep(1);
  await expect(app.view.locator('.term-box.current:not(.fork)')).toHaveCount(1);
  await expect(app.view).toContainText('copies');
});
