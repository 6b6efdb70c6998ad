// A student's whole path: open an example, find its mistake, mend it, step, and look a rule up.
import type { Locator, Page } from '@playwright/test';
import {
  button,
  byRule,
  checking,
  choose,
  editor,
  expect,
  expectVerdict,
  items,
  menu,
  region,
  selected,
  test,
  verdict,
  visit,
} from './page.ts';
import { clickCode, pointOf } from './programs.ts';

const card = (page: Page) => region(page, 'Rule card').getByRole('heading');

async function tabTo(page: Page, target: Locator) {
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press('Tab');
  }
  await expect(target).toBeFocused();
}

test.beforeEach(({ page }) => visit(page));

test('with the mouse', async ({ page }) => {
  await choose(page, 'Examples', 'A string in a sum');
  await expect(card(page)).toHaveText('typ_bop: the third premise fails');

  await page.mouse.dblclick(...(await pointOf(page, 'ame;')));
  await checking(page, () => page.keyboard.insertText('1'));
  await expectVerdict(page, 'ok');

  await clickCode(page, 'return');
  await expect(card(page)).toHaveText('typ_retT');
  await button(page, 'Focus').click();
  await expect(items(page)).toHaveCount(3);
  await selected(page).dblclick();
  await expect(items(page)).toHaveCount(1);

  await button(page, 'Step').click();
  await expect(selected(page)).toHaveAttribute('data-status', 'pending');
  await button(page, 'Over').click();
  await expect(selected(page)).toHaveAttribute('data-status', 'ok');
  await button(page, 'Finish').click();

  await button(page, 'Rules').click();
  await page
    .getByRole('article')
    .filter({ hasText: 'typ_bop' })
    .getByRole('button', { name: /^line/ })
    .click();
  await expect(selected(page)).toContainText('size + 1 : int');
});

test('with the keyboard alone', async ({ page }) => {
  const { keyboard } = page;
  await tabTo(page, menu(page, 'Examples'));
  await checking(page, () => keyboard.type('A s'));
  await expect(verdict(page)).toContainText('1 type error on line 5');

  await tabTo(page, editor(page));
  for (const key of ['ControlOrMeta+End', 'ArrowUp', 'ArrowUp', 'End', 'ArrowLeft'])
    await keyboard.press(key);
  for (let count = 0; count < 'name'.length; count++) await keyboard.press('Shift+ArrowLeft');
  await checking(page, () => keyboard.press('1'));
  await expectVerdict(page, 'ok');

  await keyboard.press('Escape');
  await expect(selected(page)).toBeFocused();
  for (const key of ['z', 'Home']) await keyboard.press(key);
  await expect(byRule(page, 'typ_prog')).toBeFocused();
  await keyboard.press('Enter');
  await expect(items(page)).toHaveCount(1);
  await keyboard.press('ArrowRight');
  await keyboard.press('ArrowRight');
  await expect(byRule(page, 'typ_stmts')).toBeFocused();
  await keyboard.press('ArrowDown');
  await expect(card(page)).toHaveText('typ_sdecl');
  await keyboard.press('f');
  await expect(selected(page)).toHaveAttribute('aria-level', '1');
  await keyboard.press('u');
  await expect(selected(page)).toHaveAttribute('aria-level', '2');

  await keyboard.press('n');
  await expect(selected(page)).toHaveAttribute('data-status', 'pending');
  await keyboard.press('v');
  await expect(selected(page)).toHaveAttribute('data-status', 'ok');
  await keyboard.press('q');
  await expect(card(page)).toHaveText('typ_sdecl');
  await expect(selected(page)).toBeFocused();

  await keyboard.press('3');
  await tabTo(page, page.getByRole('searchbox'));
  await keyboard.type('typ_bop');
  await expect(page.getByRole('article')).toHaveCount(1);
  await tabTo(page, button(page, 'line 5'));
  await keyboard.press('Enter');
  await expect(selected(page)).toContainText('size + 1 : int');
  await expect(selected(page)).toBeFocused();
});
