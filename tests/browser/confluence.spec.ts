import { expect, OMEGA, PRODUCT, test } from './app.ts';

test('pred 3 forks, joins, and is walked along the longest path of its graph', async ({ app, page }) => {
  await app.open('pred 3');
  await app.press('s', 's', 's', 's', 's', 'b', '2');
  await app.choose('1 other branch', 'Join with branch A');
  await expect(app.view).toContainText('They meet after 1 step on the left and 1 step on the right, the nearest');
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

test('the graph grows around a clicked term and leaves the others where they are', async ({ app }) => {
  await app.open('[(\\x. x) 1, (\\y. y) 2, (\\z. z) (\\u. (\\v. v) u)]');
  await app.show('Graph');
  const places = () =>
    app.view
      .locator('.term-box rect')
      .evaluateAll((all) => all.map((it) => `${it.getAttribute('x')} ${it.getAttribute('y')}`));
  await expect(app.view.locator('.term-box')).toHaveCount(5);
  await expect(app.view).not.toContainText('Shortest');
  const before = await places();
  await app.view.getByRole('button', { name: 'Edge β' }).last().focus();
  await expect(app.view.locator('mark')).toHaveText('(λx. x) 1');
  await app.view.getByRole('button', { name: /^Go to \[\(λx. x\) 1, 2,/ }).press('Enter');
  await expect(app.view.locator('.term-box')).toHaveCount(8);
  expect(await places()).toEqual(expect.arrayContaining(before));
  await app.view.getByLabel('Outside λ').check();
  await app.click('Grow all');
  await expect(app.view).toContainText('8 terms, 12 edges outside λ');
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

test('a graph grows on a click that comes while it is being laid out', async ({ app, page }) => {
  await page.addInitScript(() => {
    Worker.prototype.postMessage = () => {};
  });
  await app.open('pred 3');
  await app.show('Graph');
  await expect(app.view.getByRole('button', { name: 'Stop', includeHidden: true })).toBeAttached();
  await app.button('Grow all').click({ force: true });
  await expect(app.view).toContainText('87 terms, 253 edges');
});
