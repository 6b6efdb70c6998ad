import type { Page } from '@playwright/test';
import {
  button,
  byRule,
  expect,
  items,
  menu,
  region,
  retype,
  selected,
  test,
  tree,
} from './page.ts';
import { clickCode, marked, MISTAKEN, SUM, visitProgram } from './programs.ts';

const progress = (page: Page) => page.getByRole('slider', { name: 'Progress' });
const sentence = (page: Page) => page.locator('footer [aria-live]');

async function runTo(page: Page, code: string) {
  await button(page, 'Start').click();
  await clickCode(page, code);
  await button(page, 'To cursor').click();
}

test.beforeEach(({ page }) => visitProgram(page, SUM));

test('the goal comes first, then its rule, then a premise with ? for its output', async ({
  page,
}) => {
  await button(page, 'Step').click();
  await expect(items(page)).toHaveCount(1);
  await expect(sentence(page)).toContainText('The goal is');
  await expect(tree(page)).not.toContainText('typ_prog');
  await button(page, 'Step').click();
  await expect(tree(page)).toContainText('typ_prog');
  await button(page, 'Step').click();
  await expect(selected(page)).toContainText('⇒ ?');
  await expect(sentence(page)).toContainText('typ_prog asks for');
  await button(page, 'Back').click();
  await expect(items(page)).toHaveCount(1);
});

test('it runs to the cursor, over a goal, and out of a rule', async ({ page }) => {
  await runTo(page, 'n + 2');
  await expect(selected(page)).toContainText('⊢ n : ?');
  await expect.poll(marked(page, 'code-selected')).toBe('n');
  await expect(region(page, 'Rule card')).toContainText('Which rule fits this goal?');
  await button(page, 'Over').click();
  await expect(selected(page)).toContainText('⊢ n : int');
  await expect(byRule(page, 'typ_bop')).toContainText('n + 2 : ?');
  await button(page, 'Out').click();
  await expect(selected(page)).toContainText('n + 2 : int');
});

test('what is already drawn does not move', async ({ page }) => {
  const placeOf = async () => {
    const [line, root] = [
      await items(page).nth(2).boundingBox(),
      await items(page).first().boundingBox(),
    ];
    return line && root && [line.x, line.y - root.y];
  };
  await runTo(page, 'return');
  await expect(selected(page)).toContainText('return n + 2; ⇒ ?');
  const before = await placeOf();
  await button(page, 'Over').click();
  await expect(byRule(page, 'typ_bop')).toContainText('n + 2 : int');
  expect(await placeOf()).toEqual(before);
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
  await runTo(page, '2;');
  await expect(selected(page)).toContainText('⊢ 2 : ?');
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
