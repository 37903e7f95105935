import { expect, test } from './app.ts';

test('an error is shown at its place, and loses neither text nor steps', async ({ app, page }) => {
  await app.open('pred 3');
  await app.click('Step', 2);
  await app.editor.fill('pred (3');
  await expect(page.locator('.problems')).toContainText('Error at line 1, column 6');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('(');
  await app.editor.fill('[]');
  await app.expectStep(0);
  await app.editor.fill('pred 3');
  await app.expectStep(2);
});

test('it completes names only when asked, and otherwise leaves the text alone', async ({ app, page }) => {
  await app.open('');
  await app.editor.click();
  await page.keyboard.type('pre');
  await expect(page.getByRole('option', { name: 'pred' })).toBeVisible();
  await page.keyboard.type('\n(\\lambda');
  await expect(app.editor.locator('.cm-line')).toHaveText(['pre', '(\\lambda']);
  await app.editor.fill('');
  await page.keyboard.type('nr');
  await page.getByRole('option', { name: 'nrec' }).click();
  await expect(app.editor).toHaveText('nrec');
});

test('AltGr, dead keys and input methods reach the text, and no key of the page fires', async ({ app, page }) => {
  await app.open('');
  await app.editor.click();
  const session = await page.context().newCDPSession(page);
  const CTRL_ALT = 3;
  // The text is typed only if nothing cancels the key.
  await page.evaluate(() =>
    addEventListener('keydown', (event) => {
      if (event.altKey && !event.defaultPrevented) document.execCommand('insertText', false, event.key);
    }),
  );
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: '\\', code: 'Minus', modifiers: CTRL_ALT });
  for (const [composing, done] of [
    ['´', 'é'],
    ['. に', '. 日'],
  ]) {
    await session.send('Input.imeSetComposition', { text: composing, selectionStart: 1, selectionEnd: 1 });
    await session.send('Input.insertText', { text: done });
  }
  await page.keyboard.type(' f s r 1');
  await expect(app.term).toHaveText('λé. 日 f s r 1');
});

test('a program shows one term at a time, each with its own steps', async ({ app, page }) => {
  await app.open('-- first\npred 1\n-- second <b>x</b>\npred 2');
  await app.click('Step');
  await app.click('Next term');
  await expect(app.term).toHaveText('pred 2');
  await expect(page.locator('.caption')).toHaveText('second <b>x</b>');
  await app.click('Previous term');
  await app.expectStep(1);
});

test('a hint changes nothing until its mend is clicked, and the mend can be undone', async ({ app, page }) => {
  await app.open('(λxy.yx) a b');
  await expect(page.locator('.problems p')).toHaveCount(1);
  await expect(app.term).toHaveText('(λxy. yx) a b');
  await page.locator('.mend').click();
  await expect(app.term).toHaveText('(λx y. y x) a b');
  await expect(page.locator('.problems p')).toHaveCount(0);
  await app.editor.press('Control+z');
  await expect(app.editor).toHaveText('(λxy.yx) a b');
});

test('files open by choice and by drop, in UTF-16 too, and save unchanged', async ({ app, page }) => {
  await app.open();
  const text = 'id = λx. x\r\nid )';
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.choose('File', 'Open a program')]);
  await chooser.setFiles({ name: 'a.lc', mimeType: 'text/plain', buffer: Buffer.from(`\uFEFF${text}`, 'utf16le') });
  await expect(page.locator('.cm-lintRange-error')).toHaveText(')');
  expect(String(await app.download('File', 'Save the program'))).toBe(text);

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['pred 7'], 'b.lc'));
    return transfer;
  });
  await app.editor.dispatchEvent('drop', { dataTransfer });
  await expect(app.editor).toHaveText('pred 7');
});

test('a long line never wraps inside an arrow', async ({ app }) => {
  await app.open(Array.from({ length: 24 }, (_, at) => `f${'o'.repeat(at)} : N${'->N'.repeat(14)}`).join('\n'));
  const rowsOfArrows = await app.editor.evaluate((editor) => {
    const [walker, range, rows] = [document.createTreeWalker(editor, NodeFilter.SHOW_TEXT), new Range(), new Set()];
    while (walker.nextNode())
      for (const { index } of walker.currentNode.textContent.matchAll(/->/g)) {
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + 2);
        rows.add(new Set([...range.getClientRects()].map(({ top }) => top)).size);
      }
    return [...rows];
  });
  expect(rowsOfArrows).toEqual([1]);
});

test('the editor follows the pager to a term far down', async ({ app, page }) => {
  await app.open(`pred 1${'\n'.repeat(90)}pred 2`);
  await app.press('n');
  await expect(page.locator('.current-term')).toHaveText('pred 2');
  await expect(page.locator('.current-term')).toBeInViewport();
});
