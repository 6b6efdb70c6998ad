// One phrase at a time: following the cursor, brief judgements, the scope, and keeping one's place.
import type { Page } from '@playwright/test';
import { expectAccessible } from './axe.ts';
import {
  button,
  byRule,
  checking,
  editor,
  expect,
  items,
  linesOf,
  region,
  root,
  selected,
  test,
  tree,
  unfoldAll,
  verdict,
} from './page.ts';
import { clickCode, pointOf, PRODUCT, SHAPES, visitProgram } from './programs.ts';

const found = (page: Page) => region(page, 'Scope').locator('[data-found]');
const leftOut = (page: Page) => page.locator('.left-out');

test('the tree follows a click anywhere on a line, and the arrows go to the neighbours', async ({
  page,
}) => {
  await visitProgram(page, PRODUCT);
  const [x, y] = await pointOf(page, 'int total');
  await page.mouse.click(x + 300, y);
  await expect(root(page)).toContainText('int total = 1');
  await expect(editor(page).locator('.code-phrase')).toHaveText('int total = 1;');
  await button(page, 'Previous phrase').click();
  await expect(root(page)).toContainText('int n = 5');
  await expect(button(page, 'Previous phrase')).toBeDisabled();
  for (const rule of ['typ_decl', 'typ_while', 'typ_assn']) {
    await button(page, 'Next phrase').click();
    await expect(root(page)).toHaveAttribute('data-rule', rule);
  }
});

test('the keyboard alone moves the cursor, changes phrase and form, and lists a context', async ({
  page,
}) => {
  await visitProgram(page, PRODUCT);
  const { keyboard } = page;
  for (const key of ['i', 'ControlOrMeta+End']) await keyboard.press(key);
  await expect(root(page)).toHaveAttribute('data-rule', 'typ_retT');
  for (const key of ['Escape', '[']) await keyboard.press(key);
  await expect(root(page)).toContainText('n = n - 1;');
  await expect(selected(page)).toBeFocused();
  await keyboard.press('j');
  await expect(root(page)).toContainText('G0;L2;int ⊢');
  await keyboard.press('z');
  await expect(root(page)).toHaveAttribute('data-rule', 'typ_prog');

  await button(page, 'All 5 functions').press('Enter');
  const list = page.getByRole('dialog', { name: 'Functions' });
  await expect(list).toBeFocused();
  await expect(list.getByRole('row')).toHaveCount(5);
  await expectAccessible(page, 'the list of a context');
  await keyboard.press('Escape');
  await expect(button(page, 'All 5 functions')).toBeFocused();
});

test('judgements are brief and say what they leave out, and the choice of form lasts', async ({
  page,
}) => {
  await visitProgram(page, SHAPES, 'deca');
  await clickCode(page, 'new Square');
  await expect(selected(page)).toHaveText('⊢ new Square() : Square');
  await expect(leftOut(page)).toContainText(/Left out: T4, the class .* routine conditions/);
  await expectAccessible(page, 'a brief phrase');
  await button(page, 'Full form').click();
  await expect(selected(page)).toHaveText('T4, {}, 0 ⊢ new Square() : Square');
  await expect(items(page).filter({ hasText: 'Shape ≠ void' })).toHaveCount(1);
  await clickCode(page, 'println');
  await expect(root(page)).toContainText(/^T4, .*println/);
  await expect(leftOut(page)).toContainText('Nothing is left out');
});

test('a click on a method’s name shows the call, and the scope marks its declaration', async ({
  page,
}) => {
  await visitProgram(page, SHAPES, 'deca');
  await clickCode(page, 'aled(2)');
  await expect(selected(page)).toContainText('s.scaled(2) : float');
  await expect(root(page)).toContainText('float area = s.scaled(2);');
  await expect(found(page)).toContainText(/scaled.*\(int\) → float, a method.*line 2/);
  await expect(found(page)).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.cm-line:has(.code-declared)')).toContainText('float scaled');
});

test('a stack of scopes is listed by its variables, and names no other context', async ({
  page,
}) => {
  await visitProgram(
    page,
    'int top = 1;\nint f(int n) {\n  int k = n * n + top;\n  return k;\n}',
    'oat',
  );
  await clickCode(page, 'return');
  await leftOut(page).locator('[data-context^="Γ"]').first().click();
  const list = page.getByRole('dialog', { name: 'Variables' });
  await expect(list.getByRole('row')).toHaveText(['kintline 3', 'nintline 2', 'topintline 1']);
});

test('typing a new function leaves the folds of the others as they were', async ({ page }) => {
  const [one, two] = ['one', 'two'].map((name) => `int ${name}(int n) {\n  return n;\n}\n`);
  await visitProgram(page, one + two, 'oat');
  await unfoldAll(page);
  const functions = byRule(page, 'FDECL_FUNC');
  await functions.last().dblclick();
  await expect(functions.last()).toHaveAttribute('aria-expanded', 'false');
  await editor(page).focus();
  await checking(page, () => page.keyboard.type('int three(int n) { return 3; }\n'));
  await expect(functions).toHaveCount(3);
  await expect(functions.filter({ hasText: 'one' })).toHaveAttribute('aria-expanded', 'true');
  await expect(functions.filter({ hasText: 'two' })).toHaveAttribute('aria-expanded', 'false');
});

test('after a fix, Next error goes on from there', async ({ page }) => {
  await visitProgram(page, 'int n = 1;\nn = lost;\nn = gone;\nn = n + 1;\nn = away;');
  await button(page, 'Next error').click();
  await expect(verdict(page)).toContainText('2 of 3, on line 3');
  await page.mouse.dblclick(...(await pointOf(page, 'one;')));
  await checking(page, () => page.keyboard.insertText('2'));
  await expect(root(page)).toContainText('n = 2;');
  for (const key of ['Escape', 'e']) await page.keyboard.press(key);
  await expect(verdict(page)).toContainText('2 of 2, on line 5');
  await expect(tree(page).getByText('is not declared')).toBeInViewport();
});

test('a reload keeps the phrase, its selection and its form', async ({ page }) => {
  await visitProgram(page, PRODUCT);
  const first = page.url();
  await clickCode(page, '- 1');
  await button(page, 'Full form').click();
  await expect(selected(page)).toHaveAttribute('data-rule', 'typ_sub');
  await expect(root(page)).toContainText('G0;');
  const lines = await linesOf(page);
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  expect(link).not.toBe(first);
  await expect(page).toHaveURL(link);
  await page.reload();
  await expect.poll(() => linesOf(page)).toEqual(lines);
});
