import type { Locator } from '@playwright/test';
import { illegible } from './legibility.ts';
import {
  button,
  byRule,
  choose,
  editor,
  expect,
  items,
  region,
  selected,
  test,
  tree,
  unfoldAll,
  visit,
} from './page.ts';
import { clickCode, marked, pointOf, PRODUCT, visitProgram } from './programs.ts';

const boxOf = (locator: Locator) =>
  locator.evaluate((element) => element.getBoundingClientRect().toJSON() as DOMRect);
const scrollOf = (locator: Locator) => locator.evaluate((element) => element.scrollTop);

test.beforeEach(({ page }) => visitProgram(page, PRODUCT));

test('a click folds and unfolds, and the line stays under the pointer', async ({ page }) => {
  const loop = byRule(page, 'typ_while');
  const before = await boxOf(loop);
  const [x, y] = [before.x + before.width / 2, before.y + before.height / 2];
  for (const expanded of ['false', 'true']) {
    await page.mouse.click(x, y);
    await expect(loop).toHaveAttribute('aria-expanded', expanded);
    await expect(byRule(page, 'typ_block')).toHaveCount(expanded === 'true' ? 1 : 0);
    const after = await boxOf(loop);
    expect(Math.abs(after.y - before.y)).toBeLessThanOrEqual(1);
    expect(after.left < x && x < after.right).toBe(true);
  }
});

test('folding the others leaves the way to the selection', async ({ page }) => {
  await clickCode(page, 'return');
  await expect(selected(page)).toHaveAttribute('data-rule', 'typ_retT');
  await button(page, 'Fold others').click();
  await expect(items(page, '[aria-expanded=true]')).toHaveCount(3);
  await expect(tree(page).getByText('+4', { exact: true })).toHaveCount(2);
});

test('focus makes a judgement the root, and breadcrumbs lead back', async ({ page }) => {
  await clickCode(page, 'while');
  await expect(selected(page)).toHaveAttribute('data-rule', 'typ_while');
  await button(page, 'Focus').click();
  await expect(items(page).first()).toHaveAttribute('data-rule', 'typ_while');
  const crumbs = page.getByRole('navigation').getByRole('button');
  await expect(crumbs).toHaveText(['typ_prog', 'typ_stmts', 'typ_while, line 3']);
  await crumbs.first().click();
  await expect(items(page).first()).toHaveAttribute('data-rule', 'typ_prog');
});

test('a tall tree pans by the wheel, by dragging and by its overview', async ({ page }) => {
  const overview = page.locator('.overview');
  await expect(overview).toBeHidden();
  await unfoldAll(page);
  const { x, y } = await boxOf(tree(page));
  await page.mouse.move(x + 5, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 5, y + 140, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => scrollOf(tree(page))).toBe(60);
  await overview.click({ position: { x: 5, y: 2 } });
  await expect.poll(() => scrollOf(tree(page))).toBe(0);
  await page.mouse.move(x + 5, y + 200);
  await page.mouse.wheel(0, 50);
  await expect.poll(() => scrollOf(tree(page))).toBe(50);
});

test('the keys and a pinch zoom, and 0 goes back to reading size', async ({ page }) => {
  const height = async () => (await boxOf(selected(page))).height;
  const reading = await height();
  await page.keyboard.press('+');
  await expect.poll(height).toBeCloseTo(reading * 1.25, 1);
  await page.keyboard.press('0');
  await expect.poll(height).toBeCloseTo(reading, 1);
  await tree(page).hover();
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, 30);
  await expect.poll(height).toBeLessThan(reading);
});

test('a narrower window has the tree laid out again', async ({ page }) => {
  await unfoldAll(page);
  await page.setViewportSize({ width: 800, height: 720 });
  await expect.poll(() => illegible(page)).toEqual([]);
});

test('the selected line stays in view when the pane gets shorter', async ({ page }) => {
  await unfoldAll(page);
  await selected(page).press('End');
  await expect(selected(page)).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 1280, height: 420 });
  await expect(selected(page)).toBeInViewport({ ratio: 1 });
});

test('the legend offers more only when it has more', async ({ page }) => {
  await visit(page);
  await page.setViewportSize({ width: 1024, height: 768 });
  await choose(page, 'Language', 'OAT');
  await choose(page, 'Examples', 'Including a file');
  await expect(region(page, 'Contexts').locator('p').last()).toBeInViewport({ ratio: 1 });
  await expect(button(page, 'More')).toBeHidden();
  await expect(page.getByRole('tab').last()).toBeInViewport({ ratio: 1 });
  await unfoldAll(page);
  await expect(button(page, 'More')).toBeVisible();
});

test('pointing at a judgement marks its code, and a lookup its declaration', async ({ page }) => {
  await unfoldAll(page);
  await byRule(page, 'typ_bop').first().hover();
  await expect.poll(marked(page, 'code-pointed')).toBe('total * n');
  await items(page).filter({ hasText: 'total : int ∈' }).first().hover();
  await expect.poll(marked(page, 'code-declared')).toBe('total');
  await expect(page.locator('.cm-line:has(.code-declared)')).toHaveText('int total = 1;');
  await expect(region(page, 'Contexts').locator('.found')).toHaveText('total');
});

test('the cursor reveals the innermost judgement, and a selection one around it', async ({
  page,
}) => {
  await clickCode(page, '- 1');
  await expect(selected(page)).toHaveAttribute('data-rule', 'typ_sub');
  for (let count = 0; count < 3; count++) await page.keyboard.press('Shift+ArrowRight');
  await expect(selected(page)).toContainText('n - 1 : int');
  await expect(selected(page)).toBeInViewport();
});

test('hovering over an expression gives its type, until the next edit', async ({ page }) => {
  await editor(page).focus();
  await page.mouse.move(...(await pointOf(page, 'total;')));
  await expect(page.locator('.type-tip')).toHaveText('total : int');
  await page.keyboard.insertText(' ');
  await expect(page.locator('.type-tip')).toHaveCount(0);
});

test('pointing at 𝒟₁ ties it to its definition', async ({ page }) => {
  await unfoldAll(page);
  await tree(page).locator('.reference').first().hover();
  await expect(tree(page).locator('.heading[data-pointed]')).toHaveText('𝒟1 =');
});

test('the legend defines a context, and pointing at it gives all of it', async ({ page }) => {
  await expect(region(page, 'Contexts')).toContainText('L2 = L1, total:int');
  await byRule(page, 'typ_while').locator('[data-context="L₂"]').first().hover();
  await expect(page.getByRole('tooltip').getByRole('listitem')).toHaveText([
    'n ↦ int',
    'total ↦ int',
  ]);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toBeHidden();
});

test('the card colours a metavariable like its value in the tree and the code', async ({
  page,
}) => {
  await clickCode(page, '= total * n');
  const card = region(page, 'Rule card');
  await expect(card.getByRole('heading')).toHaveText('typ_assn');
  await expect(card).toContainText('total is declared as int on line 2');
  const metavariable = card.locator('.conclusion [class^=colour-]', { hasText: 'exp' });
  const colour = String(await metavariable.getAttribute('class'));
  await expect(selected(page).locator(`.${colour}`)).toHaveText('total * n');
  await expect.poll(marked(page, colour)).toBe('total * n');
});

test('the sheet is searched, marks what is added, and leads to a rule’s uses', async ({ page }) => {
  await button(page, 'Rules').click();
  const rules = region(page, 'Rule sheet').getByRole('article');
  await expect(rules.filter({ hasText: 'typ_eq' })).toContainText('Added');
  await page.getByRole('checkbox', { name: 'Only those used here' }).check();
  await expect(rules.filter({ hasText: 'typ_eq' })).toHaveCount(0);
  await page.getByRole('searchbox').fill('typ_assn');
  await expect(rules).toHaveCount(1);
  await expect(rules).toContainText('Used 2 times');
  await button(page, 'line 5').click();
  await expect(selected(page)).toContainText('n = n - 1;');
  await expect(selected(page)).toBeInViewport();
});

test('the outline has the same lines, root first and indented, and folds', async ({ page }) => {
  const lines = await items(page).allTextContents();
  await button(page, 'Outline').click();
  await expect(button(page, 'Outline')).toHaveAttribute('aria-pressed', 'true');
  await expect(items(page)).toHaveText(lines);
  const [root, next] = [await boxOf(items(page).nth(0)), await boxOf(items(page).nth(1))];
  expect(next.x > root.x && next.y > root.y).toBe(true);
  await items(page).first().click();
  await expect(items(page)).toHaveCount(1);
});
