import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { appOn, expect, lookAt, OMEGA, test } from './app.ts';

test('a lecture is given by keys alone', async ({ app, page }) => {
  await app.open(`-- A diamond\n[(\\x. x) 1, (\\y. y) 2]\n\n-- A loop\n${OMEGA}\n\n-- The end\npred 1`);
  await app.press('f');
  await expect(app.editor).toBeHidden();
  const size = () => app.term.locator('.sheet').evaluate((sheet) => Number.parseFloat(sheet.style.fontSize));
  await expect.poll(size).toBeGreaterThan(30);
  const before = await size();
  await app.press('-');
  await expect.poll(size).toBeLessThan(before);

  await app.press('PageDown', 'PageUp', '2');
  await expect(app.term).toHaveText('[(λx. x) 1, 2]');
  await app.press('v', 'v', 'v', 'v');
  await expect(app.view).toContainText('They meet');
  await app.press('ArrowRight', 'ArrowRight');
  await expect(page.locator('.caption')).toHaveText('A loop');
  await app.press('PageDown', 'PageDown');
  await expect(page.locator('.caption')).toHaveText('The end');
  await app.press('ArrowLeft');
  await app.expectStep(1);
  await app.press('?');
  await expect(page.getByRole('dialog')).toContainText('PageDown');
  await app.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await app.press('Escape');
  await expect(app.editor).toBeVisible();
});

test('an exercise on the next redex hides the answer, and travels in its link', async ({ app, page }) => {
  await app.open('(\\x. x) ((\\y. y) 1) :: (\\z. z) []');
  await app.choose('Exercise', 'Pick the next redex');
  await app.link();
  await page.reload();
  await expect(app.card).toContainText('Which redex is next?');
  await expect(page.locator('.redex, .next')).toHaveCount(0);
  await app.press('s', '1');
  await expect(app.card).toContainText(/Not quite.*not a value yet/);
  await app.press('3');
  await expect(app.card).toContainText(/Not quite.*further left/);
  await app.press('2');
  await expect(app.card).toContainText('Right');
  await app.click('Continue');
  await app.expectStep(1);
});

test('an exercise on the rule', async ({ app }) => {
  await app.open('catch a. throw a 1');
  await app.choose('Exercise', 'Name its rule');
  await app.click('catch2');
  await expect(app.card).toContainText(/Not quite.*goes to a itself/);
  await app.click('catch1');
  await expect(app.card).toContainText('Right');
});

test('an exercise on the next term', async ({ app, page }) => {
  await app.open('(\\x y. x) y');
  await app.choose('Exercise', 'Type the next term');
  for (const [answer, verdict] of [
    ['\\y. y', 'A variable was captured'],
    ['\\z. y', 'Right'],
  ]) {
    await page.getByLabel('The next term').fill(answer);
    await app.click('Check');
    await expect(app.card).toContainText(verdict);
  }
});

test('the saved copy runs from disk with no network, its program and font inside', async ({ app, browser }, info) => {
  await app.open('-- </script><img src=//x.invalid/y>\npred 3');
  await app.click('Step', 2);
  const file = info.outputPath('copy.html');
  await writeFile(file, await app.download('File', 'Save this page'));

  const copy = appOn(await (await browser.newContext({ offline: true })).newPage());
  const requests = [];
  copy.page.on('request', (request) => requests.push(request.url()));
  await copy.page.goto(pathToFileURL(file).href);
  await copy.expectStep(2);
  await copy.click('Run');
  await expect(copy.term).toHaveText('2');
  await copy.show('Graph');
  await expect(copy.view.locator('.term-box').first()).toBeVisible();
  expect(requests.filter((url) => !/^(data|blob):/.test(url))).toEqual([pathToFileURL(file).href]);
  await copy.click('Help');
  for (const notice of ['Bitstream', 'react-dom', 'd3-zoom'])
    await expect(copy.page.getByRole('dialog')).toContainText(notice);
});

test('the bundled font has every symbol of the rules', async ({ app, page }) => {
  await app.open('pred 3');
  await app.show('Rules');
  await page.evaluate(() => document.fonts.ready);
  const session = await page.context().newCDPSession(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { root } = await session.send('DOM.getDocument');
  const { nodeIds } = await session.send('DOM.querySelectorAll', {
    nodeId: root.nodeId,
    selector: 'code, .inference span, .type-line',
  });
  const fonts = await Promise.all(nodeIds.map((nodeId) => session.send('CSS.getPlatformFontsForNode', { nodeId })));
  expect(new Set(fonts.flatMap((it) => it.fonts.map((font) => font.isCustomFont)))).toEqual(new Set([true]));
});

test('the snippet embeds a compact view of the served page', async ({ app, page }) => {
  const server = spawn(process.execPath, ['lib/cli/main.js', '--port', '0']);
  try {
    const [address] = /http:\S+/.exec(String((await once(server.stdout, 'data'))[0]));
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.goto(`${address}#term=pred%203`);
    await app.choose('Export', 'snippet');
    await expect(page.locator('.notice')).toContainText('Snippet copied');
    const snippet = await page.evaluate(() => navigator.clipboard.readText());
    await page.goto(`${address}course-notes`);
    await page.evaluate((html) => {
      document.body.innerHTML = html;
    }, snippet);
    const frame = page.frameLocator('iframe');
    await frame.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(frame.getByRole('region', { name: 'Current term' })).toHaveText('2');
    await expect(frame.getByRole('textbox')).toBeHidden();
  } finally {
    server.kill();
  }
});

test('the trace, the derivation and each diagram export', async ({ app, page }) => {
  await app.open('[(\\x. x) 1, (\\y. y) 2]');
  await app.press('s', 'b', '2', 's');
  const text = async (item) => String(await app.download('Export', item));
  expect(await text('Trace as text')).toContain('[1, 2]');
  const [, body] = (await text('Trace as LaTeX')).split('\\begin{document}');
  expect(body.match(/\\underline/g)).toHaveLength(2);
  expect(await text('Derivation as LaTeX')).toContain('bussproofs');
  for (const view of ['Tree', 'Join', 'Graph']) {
    await app.show(view);
    await expect(app.view.locator('text').first()).toBeVisible();
    expect(await text(`${view} as SVG`)).toMatch(/^<svg[^>]*xmlns.*font\/woff2.*<text/s);
    expect((await lookAt(page, await app.download('Export', `${view} as PNG`))).colours).toBeGreaterThan(20);
  }
  expect(await text('Graph as DOT')).toContain('digraph');
});

test('typing, rehearsing and looking at another example lose nothing of a prepared lecture', async ({ app, page }) => {
  await app.open('I x = x\n\n@view join\n@branch beta at 01\n@branch beta at 101\n[I 1, I 2] ↠ [1, 2]\n\npred 3');
  await app.press('s', 'b');
  const prepared = await app.link();
  await app.editor.locator('.current-term').click();
  await app.press('End', ...Array(' ↠ [1, 2]'.length).fill('ArrowLeft'));
  await page.keyboard.type(' :: []', { delay: 30 });
  await expect(app.term).toHaveText('[[I 1, I 2]]');
  for (let left = 6; left > 0; left--) await page.keyboard.press('Backspace', { delay: 30 });
  await expect(app.term).toHaveText('[I 1, I 2]');
  expect(await app.link()).toBe(prepared);

  await app.press('Escape');
  await app.show('Parallel');
  await app.press('1', '2', 'PageDown');
  await expect(app.term).toHaveText('[1, 2]');
  await app.press('PageUp');
  await app.link();
  await app.choose('Examples', 'Exceptions');
  await app.link();
  await page.goBack();
  await expect(app.button('Contract 2 marked')).toBeVisible();
});

test('one key rewinds a rehearsed lecture, and keeps its branches', async ({ app }) => {
  await app.open('pred 2\n[(\\x. x) 1, (\\y. y) 2]');
  await app.press('s');
  await app.expectStep(1);
  await app.press('n');
  await app.expectStep(0);
  await app.press('2');
  await app.expectStep(1);
  await app.press('Shift+Home');
  await expect(app.term).toHaveText('pred 2');
  await app.press('n');
  await app.expectStep(0);
  await app.press('f', 'PageDown');
  await expect(app.term).toHaveText('[(λx. x) 1, 2]');
});

test('a diagram that is laid out anew keeps no line of the old layout', async ({ app, page }) => {
  await app.open(
    '@language extended\nhead l = match l with [] -> raise 0 | h :: _ -> h\n@view join\n@branch delta at 001\n@branch beta at 01\ntry (1 + 2, head []) with _ -> (0, 0)',
  );
  await expect(app.view.locator('text.code').first()).toBeVisible();
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.press('f', 'PageDown');
  const lines = () => app.view.locator('text.code').allTextContents();
  await app.link();
  const redrawn = await lines();
  await page.reload();
  await expect.poll(async () => (await lines()).toSorted()).toEqual(redrawn.toSorted());
});

test('after a question from the room, Home returns to the rehearsed branch and view', async ({ app, page }) => {
  await app.open('1\n\n@view tree\n@branch beta at 101, value 2\n[(\\x. x) 1, (\\y. y) 2, (\\z. z) 3]');
  await app.press('f', 'n');
  await expect(app.card).toContainText('Out of turn');
  await expect(page.locator('.context, .context-path[d^=M]')).toHaveCount(0);
  await app.press('3');
  await app.click(/^Compare/);
  await expect(app.view.locator('.term-box')).toHaveCount(4);
  await app.press('Escape');
  await page.waitForFunction(() => document.fullscreenElement === null);
  await app.press('f', 'Home');
  await expect(app.view.locator('.tree')).toBeVisible();
  await app.press('PageDown');
  await expect(app.term).toHaveText('[(λx. x) 1, 2, (λz. z) 3]');
  await expect(page.locator('.term .context')).toHaveCount(1);
});

test('under a tree, a slide gives the definition that the next step enters', async ({ app }) => {
  await app.open('twice f x = f (f x)\n@view tree\ntwice g');
  await app.press('f');
  await expect(app.card).toContainText('twice = λf x. f (f x)');
});
