// What the page does when a part of it does not load, or there is no derivation to act on.
import { test as plainTest, type Page } from '@playwright/test';
import {
  button,
  checking,
  editor,
  expect,
  expectVerdict,
  items,
  retype,
  selected,
  test,
  verdict,
  visit,
} from './page.ts';
import { MISTAKEN, visitProgram } from './programs.ts';

const NOT_LOADED = 'This could not be loaded';

// The browser logs a request that fails, so these two do without the check for errors.
plainTest('a dialog that does not load says so, and leaves the page as it is', async ({ page }) => {
  await visit(page);
  await page.route('**/ShareDialog-*', (route) => route.abort());
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText(NOT_LOADED);
  await button(page, 'Close').click();
  await expectVerdict(page, 'ok');
});

plainTest('the editor of the rules says so if their text does not load', async ({ page }) => {
  await visit(page);
  await page.route('**/typing-*', (route) => route.abort());
  await page.keyboard.press('w');
  await expect(page.getByRole('alert')).toContainText(NOT_LOADED);
});

test('the keys that need a derivation do nothing after a syntax error', async ({ page }) => {
  await visit(page);
  await retype(page, 'return (;');
  await page.keyboard.press('Escape');
  for (const key of ['t', 'm', '?']) await page.keyboard.press(key);
  await expect(page.getByRole('dialog')).toContainText('Keys');
  await button(page, 'Close').click();
  await expect(button(page, 'Present')).toBeDisabled();
});

test('a syntax error is explained while a later type error is selected', async ({ page }) => {
  await visitProgram(page, MISTAKEN);
  await button(page, 'Next error').click();
  await expect(verdict(page)).toContainText('Type error 2 of 2');
  await editor(page).focus();
  await checking(page, () => page.keyboard.insertText(')'));
  await expect(verdict(page)).toContainText('Syntax error on line 1');
});

test('an error past those that the editor marks still has its line', async ({ page }) => {
  await visitProgram(page, `int n = 1;\n${'n = "";\n'.repeat(201)}return n;`);
  await selected(page).focus();
  for (let count = 0; count < 200; count++) await page.keyboard.press('e');
  await expect(verdict(page)).toContainText('Type error 201 of 201, on line 202');
});

/** Keeps a part of the page from arriving until the result is called. */
async function heldBack(page: Page, part: string): Promise<() => void> {
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(`**/${part}-*.js`, (route) => released.then(() => route.continue()));
  return release;
}

test('the tree keeps the keys and the focus until the outline has come', async ({ page }) => {
  await visit(page);
  const release = await heldBack(page, 'OutlineView');
  await selected(page).focus();
  await page.keyboard.press('2');
  await page.keyboard.press('End');
  await expect(items(page).last()).toBeFocused();
  release();
  await expect(page.locator('.outline [role=treeitem]').last()).toBeFocused();
});

test('a clicker’s steps count before the presentation has come', async ({ page }) => {
  await visit(page);
  const release = await heldBack(page, 'Presentation');
  await button(page, 'Present').click();
  await page.keyboard.press('PageDown');
  await expect(page.locator('footer .count')).toHaveText(/^2 \//);
  release();
  await expect(page.locator('.remote .count')).toHaveText(/^2 \//);
  await expect(selected(page)).toBeFocused();
});
