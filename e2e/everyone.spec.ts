import { expectAccessible } from './axe.ts';
import { illegible } from './legibility.ts';
import {
  button,
  byRule,
  editor,
  expect,
  items,
  menu,
  programText,
  retype,
  selected,
  test,
  unfoldAll,
  visit,
} from './page.ts';
import { MISTAKEN, SUM, visitProgram } from './programs.ts';

for (const theme of ['Light', 'Dark', 'High contrast']) {
  test(`axe finds no violation in any view in the theme ${theme}`, async ({ page }) => {
    test.slow();
    await visitProgram(page, MISTAKEN);
    await button(page, 'Keys and display').click();
    await menu(page, 'Theme').selectOption({ label: theme });
    await expectAccessible(page, 'the keys');
    await button(page, 'Close').click();
    await expectAccessible(page, 'a failure in the tree');
    await button(page, 'Outline').click();
    await expectAccessible(page, 'the outline');
    await button(page, 'Rules').click();
    await page.getByRole('searchbox').fill('integers');
    await expect(page.getByRole('article')).toHaveCount(3);
    await expectAccessible(page, 'the sheet');
    await button(page, 'Start').click();
    await button(page, 'To error').click();
    await expect(selected(page)).toContainText('"five" : string');
    await expectAccessible(page, 'a step');
    await retype(page, `${MISTAKEN} +`);
    await expectAccessible(page, 'a syntax error');
  });
}

test('a judgement has a spoken form, and its place among its siblings', async ({ page }) => {
  await visitProgram(page, SUM);
  await unfoldAll(page);
  await expect(byRule(page, 'typ_bop')).toHaveAccessibleName(
    'in G 0 and L 1, n + 2 has type int, by rule typ_bop.',
  );
  await expect(byRule(page, 'typ_var')).toHaveAttribute('aria-posinset', '2');
  await expect(byRule(page, 'typ_var')).toHaveAttribute('aria-setsize', '3');
  await expect(items(page, '[tabindex="0"]')).toHaveCount(1);
});

test('? lists the keys, which do nothing while the reader types', async ({ page }) => {
  await visitProgram(page, SUM);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Unfold everything');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('i');
  await expect(editor(page)).toBeFocused();
  await page.keyboard.type('n2?');
  expect(await programText(page)).toBe(`n2?${SUM}`);
  await expect(button(page, 'Tree')).toHaveAttribute('aria-pressed', 'true');
});

test('the theme follows the system until it is chosen, and choices are kept', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await visit(page);
  const root = page.locator('html');
  await expect(root).toHaveAttribute('data-theme', 'dark');
  const height = async () => (await selected(page).boundingBox())?.height ?? 0;
  const usual = await height();
  await button(page, 'Keys and display').click();
  await menu(page, 'Theme').selectOption('light');
  await menu(page, 'Text size').selectOption('1.5');
  await page.reload();
  await expect(root).toHaveAttribute('data-theme', 'light');
  await expect.poll(height).toBeCloseTo(usual * 1.5, 1);
  await expect.poll(() => illegible(page)).toEqual([]);
});
