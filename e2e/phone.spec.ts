import type { Page } from '@playwright/test';
import { expectAccessible } from './axe.ts';
import { illegible } from './legibility.ts';
import {
  button,
  byRule,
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
  visit,
} from './page.ts';
import { pointOf, PRODUCT, SHAPES, visitProgram } from './programs.ts';

const heightOf = async (locator: ReturnType<typeof tree>) =>
  (await locator.boundingBox())?.height ?? 0;
const expectOneRow = async (page: Page) =>
  expect(await heightOf(page.getByRole('banner'))).toBeLessThan(50);

test.use({ viewport: { width: 375, height: 667 }, hasTouch: true });

test('the header is one row, and its menu has the rest', async ({ page }) => {
  await visitProgram(page, 'skip', 'while');
  await expectOneRow(page);
  await button(page, 'Menu').tap();
  await expect(page.getByRole('combobox', { name: 'binding' })).toBeInViewport({ ratio: 1 });
  await expectAccessible(page, 'the menu');
  await button(page, 'Outline').tap();
  await expect(page.locator('.outline')).toBeVisible();
  await expect(button(page, 'Menu')).toHaveAttribute('aria-expanded', 'false');
  await button(page, 'Menu').tap();
  await button(page, 'Practise').tap();
  await expect(region(page, 'Your derivation')).toBeVisible();
  await expectOneRow(page);
});

test('the first screen is one whole tree, and nothing runs off the side', async ({ page }) => {
  await visit(page);
  for (const line of await items(page).all()) await expect(line).toBeInViewport({ ratio: 1 });
  await expect(items(page, '[aria-expanded=false]')).toHaveCount(0);
  await expectAccessible(page, 'the first screen');
  await unfoldAll(page);
  await expect.poll(() => illegible(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test('taps choose a line, fold, step, and give the view back', async ({ page }) => {
  await visitProgram(page, PRODUCT);
  await page.touchscreen.tap(...(await pointOf(page, 'n - 1')));
  await expect(root(page)).toContainText('n = n - 1;');
  await byRule(page, 'typ_bop').tap();
  await expect(selected(page)).toHaveAttribute('data-rule', 'typ_bop');
  await tree(page).locator('.fold').tap();
  await expect(selected(page)).toHaveAttribute('aria-expanded', 'false');
  const lines = await linesOf(page);
  await button(page, 'Step').tap();
  await expect(items(page)).toHaveCount(1);
  await expect(button(page, 'Finish')).toBeInViewport({ ratio: 1 });
  await expectAccessible(page, 'a step');
  await button(page, 'Finish').tap();
  await expect.poll(() => linesOf(page)).toEqual(lines);
});

test('an error’s sentence is in view on opening, and after Next error', async ({ page }) => {
  await visitProgram(
    page,
    SHAPES.replace('Shape s', 'Square s').replace('Square()', 'Shape()').replace('(2)', '(2, 3)'),
    'deca',
  );
  await expect(verdict(page).getByText('is not a subclass of')).toBeInViewport({ ratio: 1 });
  await expect.poll(() => illegible(page)).toEqual([]);
  await expectAccessible(page, 'an error');
  await button(page, 'Next error').tap();
  await expect(verdict(page).getByText('Too many arguments')).toBeInViewport({ ratio: 1 });
});

test('a tap on a context opens its list, which scrolls, until a tap elsewhere', async ({
  page,
}) => {
  const many = Array.from({ length: 60 }, (_, index) => `int v${index} = 1;\n`).join('');
  await visitProgram(page, `${many}return v1 * lost;`);
  await tree(page).locator('[data-context]').first().tap();
  const list = page.getByRole('dialog', { name: 'Variables' });
  await expect(list).toBeInViewport({ ratio: 1 });
  await expect(list.getByRole('row').last()).not.toBeInViewport();
  await list.tap();
  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(list.getByRole('row').last()).toBeInViewport();
  await button(page, 'Fold others').tap();
  await expect(list).toBeHidden();
});

test('on its side, the tree has over half of the height', async ({ page }) => {
  await page.setViewportSize({ width: 667, height: 375 });
  await visit(page);
  await expectOneRow(page);
  expect(await heightOf(tree(page))).toBeGreaterThan(0.55 * 375);
  for (const line of await items(page).all()) await expect(line).toBeInViewport({ ratio: 1 });
  await expect(region(page, 'Code')).toBeInViewport({ ratio: 1 });
  await expectAccessible(page, 'a phone on its side');
});

test('it presents, with the buttons that a tap brings up', async ({ page }) => {
  await visit(page);
  await button(page, 'Menu').tap();
  await button(page, 'Present').tap();
  await expect(items(page)).toHaveCount(1);
  await expect(selected(page)).toBeInViewport({ ratio: 1 });
  await button(page, 'Step').tap();
  await expect(tree(page)).toContainText('typ_decl');
  await button(page, 'Exit').tap();
  await expect(byRule(page, 'typ_bop')).toContainText(': int');
});
