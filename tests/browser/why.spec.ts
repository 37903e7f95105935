import { expect, test } from './app.ts';

test('the derivation opens on request, and is linked with the term both ways', async ({ app, page }) => {
  await app.open('(\\x. S x) y');
  await app.show('Typing');
  await expect(app.view).toContainText('assumes y : ℕ');
  await page.mouse.move(...(await app.pointOf('S')));
  await expect(page.locator('.type-line')).toHaveText('S : ℕ → ℕ');
  await expect(app.view.locator('.pointed')).toHaveCount(1);
  await app.view.getByRole('button', { name: /⊢ y : ℕ/ }).hover();
  await expect(app.term.locator('.pointed')).toHaveCount(1);
  const more = app.view.getByRole('button', { name: /^Open the derivation/ });
  while ((await more.count()) > 0) await more.first().click();
  await expect(app.view).toContainText('⊢ (::) : ⊤ → ℕ → ℕ');
});

test('the starting type still fits where the principal one grows more general', async ({ app }) => {
  await app.open('(\\l : [N]. l) []');
  await app.show('Typing');
  await app.click('Step');
  await expect(app.view).toContainText(
    "the starting type [ℕ] still fits. The principal type has become more general: ['a]",
  );
});

test('a type error is marked in the editor, the term and the derivation', async ({ app, page }) => {
  await app.open('\\x. x x');
  await app.show('Typing');
  await expect(app.view).toContainText('infinite');
  await expect(app.view.locator('.failed')).toHaveCount(1);
  await expect(app.term.locator('.ill-typed')).toHaveCount(1);
  await expect(page.locator('.cm-lintRange-warning')).toHaveText('x');
});

test('"Why?" names the condition that fails, and why a redex waits', async ({ app, page }) => {
  await app.open('(\\x. x) ((\\y. y) (\\z. (\\w. w) z))');
  await app.click('Why?');
  await page.mouse.click(...(await app.pointOf('λ')));
  await expect(app.card).toContainText('is not a value yet');
  await app.press('2');
  await expect(app.card).toContainText('it lies under a λ');
  await app.expectStep(0);
});

test('Church 2 + 2 explains where it stops, and offers any-beta', async ({ app }) => {
  await app.open('two f x = f (f x)\nplus m n f x = m f (n f x)\nplus two two');
  await app.click('Run');
  await app.click('Go on with the full strategy');
  await app.click('Run');
  await expect(app.term).toHaveText('λf x. (λx. f (f x)) (f (f x))');
  await expect(app.card).toContainText('no bug');
  await app.click(/any-beta/);
  await app.click('Run');
  await expect(app.term).toHaveText('λf x. f (f (f (f x)))');
});

test('any-beta loses confluence', async ({ app, page }) => {
  await app.open('catch α. (λx. 0) (throw α 1)');
  await app.whatIf('β took any argument');
  await expect(page.locator('.banner')).toContainText(
    'Not the paper’s calculus. β takes any argument, so confluence is lost',
  );
  await app.show('Join');
  await expect(app.view).toContainText('No common reduct exists: they end in two different normal forms');
  await expect(app.view.locator('.term-box.apart')).toHaveText(['0', '1']);
  await expect(app.view).toContainText('which is no value');
  await app.show('Graph');
  await expect(app.view).toContainText('Two different normal forms, 0 and 1');
});

test('any-catch loses progress', async ({ app, page }) => {
  await app.open('catch α. λx. throw α (λy. y)');
  await app.show('Typing');
  await expect(app.view).toContainText('arrow-free');
  await app.click(/any-catch/);
  await expect(page.locator('.banner')).toContainText('progress is lost');
  await expect(app.card).toContainText('progress fails');
  await expect(app.view).toContainText("The principal type is 'a → 'a");
});

test('the rules sheet lights up the rule in use', async ({ app }) => {
  await app.open('catch a. ()');
  await app.show('Rules');
  await expect(app.view.locator('.reduction[aria-current=true]')).toContainText('catch3');
});
