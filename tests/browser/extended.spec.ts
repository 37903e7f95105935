import { readFileSync } from 'node:fs';
import { expect, packed, test } from './app.ts';
import { inspect } from './layout.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const course = (name) => readFileSync(`tests/cases/course/${name}.lc`, 'utf8');

for (const name of ['early-exit', 'exceptions', 'static-and-dynamic', 'trees']) {
  test(`${name}.lc can be read at every line of a presentation`, async ({ app, page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    const source = `@strategy blackboard\n\n${course(name)}`;
    await page.goto(packed({ source, mode: 'present', viewsOnRequest: true }, 2));
    await expect(page.getByText('extended calculus')).toBeVisible();
    for (let clicks = 0; clicks < 45; clicks++) {
      await expect.poll(async () => (await page.evaluate(inspect)).faults).toEqual([]);
      expect((await page.evaluate(inspect)).size).toBeGreaterThan(19);
      await app.press('PageDown');
    }
    await expect(page.getByText('4 of 4').or(page.getByText('3 of 4'))).toBeVisible();
  });
}

test('one click turns the language on, and the page says whose it is', async ({ app, page }) => {
  await app.open('fact n = if n == 0 then 1 else n * fact (n - 1)\nfact 3');
  await app.click('Use the extended language');
  await app.click('Step', 4);
  await expect(app.term).toHaveText('3 * fact 2');
  await expect(app.button(/^Calculus/)).toContainText('extended (ours)');
  await app.show('Rules');
  await expect(app.view).toContainText(/The paper’s rules.*The extended language: ours.*try3/);
  await app.link();
  await page.reload();
  await app.click('Run');
  await app.expectStep(18);
});

test('the stack shows a throw going to its text and a raise to its call', async ({ app }) => {
  await app.open(`@view stack\n\n${course('static-and-dynamic')}`);
  const fates = app.view.locator('.frame small');
  await app.click('Step', 2);
  await expect(fates).toHaveText(['in the hole', 'passed', 'discarded later', '◂ lands here']);
  await app.click('Next term');
  await app.click('Step', 2);
  await expect(fates).toHaveText(['in the hole', '◂ lands here']);
});

test('every view and export works halfway through a real program', async ({ app }) => {
  await app.open(course('trees'));
  await app.press('n', 's', 's', 's', 's', 'b', '2');
  const expected = {
    Tree: 'Leaf',
    Stack: 'in the hole',
    Graph: 'terms',
    Join: 'They meet',
    Parallel: 't◇',
    Typing: 'bool',
  };
  for (const [view, words] of Object.entries(expected)) {
    await app.show(view);
    await expect(app.view).toContainText(words);
  }
  for (const item of ['Trace as text', 'Trace as LaTeX', 'Derivation as LaTeX'])
    expect(String(await app.download('Export', item))).toContain('With the extended language');
});

test('a wrong arm is named in an exercise', async ({ app, page }) => {
  await page.goto(packed({ source: '@language extended\nmatch [4] with [] -> 0 | x :: _ -> x', exercise: 'term' }, 2));
  await page.getByLabel('The next term').fill('0');
  await app.click('Check');
  await expect(app.card).toContainText('[4] does not match []');
});

test('rule by rule, the stack has a frame for each step of a throw', async ({ app }) => {
  await app.open('@language extended\n@view stack\ncatch k. (throw k 1) + 6');
  await expect(app.view.locator('.frame small')).toHaveText([
    'in the hole',
    'discarded',
    'discarded later',
    /lands here/,
  ]);
});
