// Each text export of the built page is what the command line writes.

import { lambdaCatch } from '../unit/cli/command.ts';
import { expect, test } from './app.ts';

const PROGRAMS = {
  paper: '-- 100% of ℕ & “more”\ncatch α. (λx₁. S (throw α x₁)) 1',
  extended: '@language extended\nf x = if x <= 1 then (x, true) else raise x\ntry f 2 with n -> (n % 2, false)',
};

for (const [language, source] of Object.entries(PROGRAMS))
  test(`the exports of a program in the ${language} language`, async ({ app, page, context }) => {
    const written = (command) => lambdaCatch(`${command} -`, source).stdout;
    const saved = async (item) => String(await app.download('Export', item));
    await app.open(source);
    expect(await saved('Derivation as LaTeX')).toBe(written('type --format latex'));
    await app.show('Graph');
    await expect(app.button(/Shortest/)).toBeVisible();
    await expect(app.button('Grow all')).toHaveCount(0);
    expect(await saved('Graph as DOT')).toBe(written('graph --format dot'));
    await app.click('Run');
    await expect(app.card).toContainText('value');
    expect(await saved('Trace as text')).toBe(written('run --format text'));
    expect(await saved('Trace as LaTeX')).toBe(written('run --format latex'));
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await app.choose('Export', 'Copy as a written reduction');
    await expect(page.locator('.notice')).toContainText('Copied');
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toContain('→');
    expect(written('run --format lc')).toContain(copied.slice(copied.indexOf('\n  →')));
  });

test('LaTeX from the page has commands for its symbols', async ({ app }) => {
  await app.open('(λx. x) 1');
  await app.click('Step');
  const trace = String(await app.download('Export', 'Trace as LaTeX'));
  for (const command of ['\\lambda', '\\beta', '\\to']) expect(trace).toContain(command);
  expect(trace).not.toContain('[U+');
  expect(String(await app.download('Export', 'Derivation as LaTeX'))).toContain('\\vdash');
});
