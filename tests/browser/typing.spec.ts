import { readdirSync, readFileSync } from 'node:fs';
import { expect, packed, test } from './app.ts';

const FOLDER = 'src/examples/paper';

/** Runs in the page: steps to the end, and says where the redex's judgement was out of sight or too small. */
async function walk(least) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const faults = [];
  for (let [line, last] = [0, '']; line < 32; line++) {
    do await frame();
    while (!document.querySelector('.derivation'));
    const step = [...document.querySelectorAll('.stepping button')].find((it) => it.textContent === 'Step');
    const term = document.querySelector('.term').textContent;
    if (!step || step.ariaDisabled === 'true' || term === last || document.querySelector('.type-error')) break;
    const [room, judgement] = ['.derivation', '.derivation .redex > .conclusion'].map((it) =>
      document.querySelector(it),
    );
    const [outer, inner] = [room.getBoundingClientRect(), judgement?.getBoundingClientRect()];
    if (
      !inner ||
      inner.left < outer.left - 1 ||
      inner.right > outer.right + 1 ||
      inner.top < outer.top - 1 ||
      inner.bottom > outer.bottom + 1
    )
      faults.push(`${line}: out of sight`);
    else if (Number.parseFloat(getComputedStyle(judgement).fontSize) < least) faults.push(`${line}: small`);
    last = term;
    step.click();
  }
  return faults;
}

for (const [mode, width, least] of [
  ['explore', 1366, 13],
  ['present', 1024, 16],
])
  test(`${mode}: the redex's judgement is in sight at every step of the paper's examples`, async ({ app, page }) => {
    test.slow();
    await page.setViewportSize({ width, height: 768 });
    for (const file of readdirSync(FOLDER).filter((it) => !it.includes('sheet'))) {
      const source = `@view typing\n\n${readFileSync(`${FOLDER}/${file}`, 'utf8').replace(/^@(view|join|mark|at)\b.*\n/gm, '')}`;
      await page.goto('about:blank');
      await page.goto(packed({ source, mode }, 2));
      await expect(page.locator('.derivation')).toBeVisible();
      const count = Number(/of (\d+)/.exec((await page.locator('.term-chooser').allTextContents())[0])?.[1] ?? 1);
      for (let term = 1; term <= count; term++) {
        expect.soft(await page.evaluate(walk, least), `${file}, term ${term}`).toEqual([]);
        await app.press('n');
      }
    }
  });

test('a derivation reads as its term was written, and a small one opens whole', async ({ app }) => {
  await app.open('@language extended\n@view typing\nλx:ℕ. if true then x else 0');
  await expect(app.view.locator('.conclusion').last()).toHaveText('⊢ λx:ℕ. if true then x else 0 : ℕ → ℕ');
  await expect(app.view.getByRole('button', { name: 'if', exact: true })).toBeVisible();
  await app.open('λf x. f (f x)');
  await app.show('Typing');
  await expect(app.view.locator('.inference')).toHaveCount(7);
});

test('the argument’s derivation goes where the variable’s leaves were', async ({ app }) => {
  await app.open('@view typing\n(λx. [x, x]) ()');
  await expect(app.view.locator('.leaf')).toHaveCount(2);
  await expect(app.view.locator('.argument')).toHaveCount(1);
  await app.click('Step');
  await expect(app.view.locator('.grafted > .conclusion')).toHaveText(['⊢ () : ⊤', '⊢ () : ⊤']);
});

test('as a proof, a rule has a logical name only where it is that rule', async ({ app }) => {
  for (const [term, rule] of [
    ['λs. match s with inl a -> inr a | inr b -> inl b', /^∨Ea,b$/],
    ['λs. match s with inl (a, _) -> a | inr b -> b', /^matcha,b$/],
    ['λ(a, b). (b, a)', /^→I, ∧Ea,b$/],
  ]) {
    await app.open(`@language extended\n@view proof\n${term}`);
    await expect(app.view.locator('.rule-name').filter({ hasText: rule })).toHaveCount(1);
  }
  await app.open('@language extended\n@view proof\nrec f x. f x');
  await expect(app.view).toContainText('need not be a theorem');
});

test('as a proof, it is natural deduction, with the condition where it bites', async ({ app, page }) => {
  await app.open('λf. catch k. f (λx. throw k x)');
  await app.show('Typing');
  await app.view.getByLabel('As a proof').check();
  await expect(app.view.locator('.conclusion').last()).toHaveText('((A → B) → A) → A');
  await expect(app.view.locator('.condition')).toHaveText('A arrow-free');
  expect(String(await app.download('Export', 'Derivation as LaTeX'))).toContain('\\neg');
  expect(await app.link()).toContain('#v3=');
  await page.reload();
  await expect(app.view.getByLabel('As a proof')).toBeChecked();
  await app.open('@language extended\n@view proof\ncatch k. inr (λx. throw k (inl x))');
  await expect(app.view.locator('.broken')).toHaveText('A ∨ (A → B) is not arrow-free ✕');
});

test('a typed term that is stuck says so under its derivation', async ({ app }) => {
  await app.open('@what-if any-catch\n@view typing\ncatch a. \\x. throw a (\\y. y)');
  await expect(app.view.locator('.sentence')).toContainText('stuck');
});
