import type { Page } from '@playwright/test';
import {
  button,
  byRule,
  expect,
  items,
  linesOf,
  menu,
  region,
  retype,
  root,
  selected,
  test,
  tree,
} from './page.ts';
import { clickCode, marked, MISTAKEN, visitProduct } from './programs.ts';

const progress = (page: Page) => page.getByRole('slider', { name: 'Progress' });
const sentence = (page: Page) => page.locator('footer [aria-live]');

async function runTo(page: Page, code: string) {
  await button(page, 'Start').click();
  await clickCode(page, code);
  await button(page, 'To cursor').click();
}

test.beforeEach(({ page }) => visitProduct(page));

test('it starts at the phrase on show, and reaches an expression’s type in a few steps', async ({
  page,
}) => {
  await button(page, 'Step').click();
  await expect(items(page)).toHaveText(['L2 ⊢ total = total * n; ⇒ ?']);
  await expect(tree(page)).not.toContainText('typ_assn');
  await button(page, 'Step').click();
  await expect(tree(page)).toContainText('typ_assn');
  for (let left = 2; left > 0; left--) await page.keyboard.press('n');
  await expect(selected(page)).toHaveText('⊢ total * n : ?');
  await expect(sentence(page)).toContainText('Rule typ_assn needs the type of total * n.');
  await button(page, 'Back').click();
  await expect(sentence(page)).toContainText('It is declared on line 2');
});

test('it offers the next phrase and goes on there, and Escape gives back the view', async ({
  page,
}) => {
  const lines = await linesOf(page);
  await button(page, 'Start').click();
  await progress(page).press('End');
  await expect(sentence(page)).toContainText('Next comes line 5.');
  await button(page, 'Step').click();
  await expect(items(page)).toHaveText(['L2 ⊢ n = n - 1; ⇒ ?']);
  await page.keyboard.press('Escape');
  await expect.poll(() => linesOf(page)).toEqual(lines);
});

test('it starts at the reader’s focus, and has every move on request', async ({ page }) => {
  await byRule(page, 'typ_bop').click();
  await button(page, 'Focus').click();
  await button(page, 'Step').click();
  await expect(items(page)).toHaveText(['⊢ total * n : ?']);
  await expect(progress(page)).toHaveAttribute('aria-valuetext', '1 of 8');
  await button(page, 'Every move').click();
  await expect(progress(page)).toHaveAttribute('aria-valuetext', '1 of 13');
});

test('it runs to the cursor, over a goal, and out of a rule', async ({ page }) => {
  await runTo(page, 'n - 1');
  await expect(selected(page)).toContainText('⊢ n : ?');
  await expect.poll(marked(page, 'code-selected')).toBe('n');
  await expect(region(page, 'Rule card')).toContainText('Which rule fits this goal?');
  await button(page, 'Over').click();
  await expect(selected(page)).toContainText('⊢ n : int');
  await expect(byRule(page, 'typ_bop')).toContainText('n - 1 : ?');
  await button(page, 'Out').click();
  await expect(selected(page)).toContainText('n - 1 : int');
});

test('what is already drawn does not move', async ({ page }) => {
  await runTo(page, 'total * n');
  await expect(selected(page)).toContainText('⊢ total : ?');
  const placesOf = () =>
    Promise.all([root(page), byRule(page, 'typ_bop')].map((line) => line.boundingBox()));
  const before = await placesOf();
  await button(page, 'Out').click();
  await expect(byRule(page, 'typ_bop')).toContainText('total * n : int');
  expect(await placesOf()).toEqual(before);
  await expect(selected(page)).toBeInViewport();
});

test('the scrubber goes to any step, and Finish gives the reader’s view back', async ({ page }) => {
  const lines = await items(page).allTextContents();
  await button(page, 'Start').click();
  await progress(page).press('End');
  await expect(items(page).first()).toHaveAttribute('data-status', 'ok');
  await progress(page).press('Home');
  await expect(items(page)).toHaveCount(1);
  await button(page, 'Finish').click();
  await expect(progress(page)).toBeHidden();
  await expect(items(page)).toHaveText(lines);
});

test('it plays at the chosen speed, pauses, and stops at the end', async ({ page }) => {
  await runTo(page, '1;');
  await expect(selected(page)).toContainText('⊢ 1 : ?');
  await menu(page, 'Speed').selectOption('0.5');
  await button(page, 'Play').click();
  await button(page, 'Pause').click();
  await menu(page, 'Speed').selectOption('8');
  await button(page, 'Play').click();
  await expect(items(page).first()).toHaveAttribute('data-status', 'ok');
  await expect(button(page, 'Play')).toBeVisible();
});

test('it runs to each error, and an edit ends it', async ({ page }) => {
  await retype(page, MISTAKEN);
  await button(page, 'Start').click();
  await button(page, 'To error').click();
  await expect(sentence(page)).toContainText('but "five" has type string.');
  await expect(selected(page)).toBeInViewport();
  await button(page, 'To error').click();
  await expect(sentence(page)).toContainText('lost is not declared here.');
  await expect(selected(page)).toBeInViewport();
  await retype(page, `${MISTAKEN}\n`);
  await expect(progress(page)).toBeHidden();
});
