import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { appOn, expect, OMEGA, test } from './app.ts';

const SHEET = 'src/examples/paper/12-sheet.lc';
const marksFor = (copy) =>
  JSON.parse(
    execFileSync(process.execPath, ['lib/cli/main.js', 'check', SHEET, '--json', '--answers', copy]),
  ).questions.map(({ kind, verdict, attempts, shown }) => `${kind} ${verdict} ${attempts} ${shown}`);

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, contextOptions: { reducedMotion: 'reduce' } });

  test('a sheet with every kind of question is answered, handed in and marked', async ({
    app,
    page,
    context,
  }, info) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await app.open();
    await app.choose('Examples', 'Problem sheet on the paper');
    const answer = async (text, verdict) => {
      await app.card.getByRole('textbox').fill(text);
      await app.click('Check');
      await expect(app.card.getByRole('status')).toContainText(verdict);
      await expect(app.card.getByRole('status')).toBeInViewport();
    };

    await page.touchscreen.tap(...(await app.pointOf('λ', 1)));
    await app.click('subterm (λy. y) 1');
    await app.click('Continue');
    await app.click('Question 2');
    for (const rule of 'throw Continue catch1 catch2 Continue catch1 Continue catch3 Continue'.split(' '))
      await app.click(rule);
    await app.click('Next question');
    await answer('\\x. x x x', 'captured');
    await app.click('Show answer');
    await app.click('Show it');
    await app.click('Question 4');
    await answer('catch α. 5', 'A throw is no value');
    await answer('-> catch a. throw a 3\n-> catch a. 3\n-> 3', 'Right');
    await app.click('Next question');
    await expect(page.locator('.type-line')).toHaveCount(0);
    await answer('a -> [a]', 'ticks');
    await app.click('Question 6');
    await answer('length l = 0', 'fails');
    await answer('length = lrec 0 (\\_ _ n. S n)', 'Right');
    await expect(page.getByRole('button', { name: /^Question \d, right/ })).toHaveCount(3);

    await app.click('Hand in');
    await expect(page.locator('.notice')).toContainText('with your answers');
    const expected = [
      'redex partly 1 0',
      'rule right 5 0',
      'term wrong 1 1',
      'reduction right 2 0',
      'type wrong 1 0',
      'write right 2 0',
    ];
    expect(marksFor(await page.evaluate(() => navigator.clipboard.readText()))).toEqual(expected);
    for (const item of ['set-up and answers', 'Save this page']) {
      await writeFile(info.outputPath('copy'), await app.download('Menu', item));
      expect(marksFor(info.outputPath('copy'))).toEqual(expected);
    }
    await app.link();
    await page.reload();
    await expect(page.getByRole('button', { name: /^Question \d, right/ })).toHaveCount(3);
  });
});

test('claims are marked as they are typed', async ({ app, page }) => {
  await app.open('');
  await app.editor.fill('catch a. S (throw a 1)\n  -> catch a. S 1\n  ->> 2');
  await expect(page.locator('.problems')).toContainText(/Wrong step at line 2.*taken for a return/);
  await expect(app.editor.locator('.holds')).toHaveText(['->>']);
});

test('the clicker follows the paper line by line, and stops at no wrong line without saying so', async ({ app }) => {
  await app.open();
  await app.choose('Examples', 'List product');
  await app.press('f', 'PageDown', 'PageDown', 'PageDown');
  await expect(app.term).toContainText('(λh. 4 * h)');
  await expect(app.card).toContainText('This line does not follow');
  await app.press('PageDown', 'PageDown', 'PageDown');
  await expect(app.term).toHaveText('0');
  await expect(app.board.locator('.unproved')).toHaveCount(1);
});

test('the set-up goes into the text as one edit, and the board is copied out as claims', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open('pred 1\n[(\\x. x) 1, (\\y. y) 2]');
  await app.press('n', 's');
  await app.expectStep(1);
  await app.press('b');
  // A number is about the term on screen, so it does not wait its turn as a step does.
  await app.expectStep(0);
  await app.press('2', 's');
  await app.expectStep(2);
  await app.show('Join');
  await app.choose('File', 'Write the set-up');
  await expect(app.editor).toContainText('@view join@branch value 1@branch beta at 101, value 1@at B.2');
  await app.expectStep(2);
  await app.choose('Export', 'written reduction');
  await expect(page.locator('.notice')).toContainText('Copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    '[(λx. x) 1, (λy. y) 2]\n  →β [(λx. x) 1, 2]\n  →β [1, 2]\n',
  );
  await app.editor.press('Control+z');
  await expect(app.editor).not.toContainText('@');
});

test('answers outlive a slip of the finger, and a return by the teacher’s link', async ({ app, page, context }) => {
  const sheet = '@exercise type\npred\n\n@exercise reduction\n(\\x. x) ((\\y. y) 1)';
  const done = page.getByRole('button', { name: /^Question 1, right/ });
  await app.open(sheet);
  await app.card.getByRole('textbox').fill('N -> N');
  await app.click('Check');
  await app.choose('Exercise', 'Clear all');
  await expect(done).toHaveCount(0);
  await app.click('Undo');
  await expect(done).toHaveCount(1);
  await app.link();

  const later = appOn(await context.newPage());
  await later.open(sheet);
  await expect(later.button('Start afresh')).toBeVisible();
  await expect(later.button(/^Question 1, right/)).toBeVisible();
});

test('an answer that is still being typed outlives a reload, and goes when all are cleared', async ({ app, page }) => {
  await app.open('@exercise reduction\npred 1');
  const field = app.card.getByRole('textbox');
  await field.fill('→ half an answer');
  await page.reload();
  await expect(field).toHaveValue('→ half an answer');
  await app.choose('Exercise', 'Clear all answers');
  await expect(field).toHaveValue('');
});

test('a definition is checked once for each press, and shows no other question’s term', async ({ app }) => {
  await app.open('@exercise type\nλx. x\nk = ?');
  await app.click('Question 2');
  await expect(app.view).toBeEmpty();
  await app.card.getByRole('textbox').fill('k = 1');
  await app.click('Check');
  await expect(app.card.getByRole('status')).toContainText('Right');
  await app.click('Show the editor');
  await app.editor.press('Control+End');
  await app.editor.pressSequentially(' -- note');
  expect(String(await app.download('File', 'set-up and answers'))).toContain('@attempts 1\n');
});

test('a question about a loop ends, and the clicker goes through a sheet', async ({ app }) => {
  await app.open(`@exercise rule\n${OMEGA}\n-- Second.\n@exercise type\npred 1`);
  await app.click('β');
  await app.click('Continue');
  await expect(app.card).toContainText('the question ends here');
  await app.click('Present');
  await expect(app.button('Blackboard')).toHaveCount(0);
  await app.press('PageDown');
  await expect(app.page.locator('.caption')).toHaveText('Second.');
});

test('a question that goes line by line is found again as it was left', async ({ app }) => {
  await app.open('@exercise rule\ncatch a. throw a 1\n@exercise term\npred 1');
  await app.click('catch1');
  await app.click(/^Question 2/);
  await app.card.getByRole('textbox').fill('catch a.');
  await app.click(/^Question 1/);
  await app.expectStep(1);
  await app.click(/^Question 2/);
  await expect(app.card.getByRole('textbox')).toHaveValue('catch a.');
});

test('a definition to write shows the data types that it needs, and an answer that loops is told so', async ({
  app,
}) => {
  await app.open(`@language extended
data Unused = U
data Colour = Red | Black
data Tree = Leaf | Node Colour Tree Tree
size : Tree -> N
size t = ?
size Leaf ->> 0`);
  await expect(app.card.getByRole('listitem')).toHaveText([/^data Colour/, /^data Tree/, /^size :/, /^size Leaf/]);
  await app.card.getByRole('textbox').fill('size t = size t');
  await app.click('Check');
  await expect(app.card.getByRole('status')).toContainText('goes round in a loop');
});
