import type { Locator } from '@playwright/test';
import { illegible } from './legibility.ts';
import {
  button,
  byRule,
  editor,
  expect,
  items,
  region,
  root,
  selected,
  showWholeProgram,
  test,
  tree,
  unfoldAll,
} from './page.ts';
import { clickCode, marked, pointOf, visitProduct } from './programs.ts';

const boxOf = (locator: Locator) =>
  locator.evaluate((element) => element.getBoundingClientRect().toJSON() as DOMRect);
const scrollOf = (locator: Locator) => locator.evaluate((element) => element.scrollTop);

test.beforeEach(({ page }) => visitProduct(page));

test('a click selects a judgement and shows its code, without folding it', async ({ page }) => {
  const before = await items(page).allTextContents();
  await root(page).click();
  await expect(root(page)).toHaveAttribute('aria-selected', 'true');
  await byRule(page, 'typ_bop').click();
  await expect.poll(marked(page, 'code-selected')).toBe('total * n');
  await expect(items(page)).toHaveText(before);
});

test('a double click folds and unfolds, and the line stays under the pointer', async ({ page }) => {
  const product = byRule(page, 'typ_bop');
  const before = await boxOf(product);
  const [x, y] = [before.x + before.width / 2, before.y + before.height / 2];
  for (const expanded of ['false', 'true']) {
    await page.mouse.dblclick(x, y);
    await expect(product).toHaveAttribute('aria-expanded', expanded);
    await expect(byRule(page, 'typ_mul')).toHaveCount(expanded === 'true' ? 1 : 0);
    const after = await boxOf(product);
    expect(Math.abs(after.y - before.y)).toBeLessThanOrEqual(1);
    expect(after.left < x && x < after.right).toBe(true);
  }
});

test('the button on the selected bar folds, and the count of hidden lines unfolds', async ({
  page,
}) => {
  await byRule(page, 'typ_bop').click();
  await expect(selected(page)).toHaveAttribute('data-rule', 'typ_bop');
  await tree(page).locator('.fold').click();
  await tree(page).getByText('+5', { exact: true }).click();
  await expect(byRule(page, 'typ_mul')).toBeVisible();
});

test('folding the others leaves the way to the selection', async ({ page }) => {
  await showWholeProgram(page);
  await clickCode(page, 'return');
  await expect(selected(page)).toHaveAttribute('data-rule', 'typ_retT');
  await button(page, 'Fold others').click();
  await expect(items(page, '[aria-expanded=true]')).toHaveCount(3);
  await expect(tree(page).getByText('+4', { exact: true })).toHaveCount(2);
});

test('focus makes a judgement the root, and breadcrumbs lead back', async ({ page }) => {
  await byRule(page, 'typ_bop').click();
  await button(page, 'Focus').click();
  await expect(root(page)).toHaveAttribute('data-rule', 'typ_bop');
  const crumbs = page.getByRole('navigation').getByRole('button');
  await expect(crumbs).toHaveText(['Whole program', /^while/, 'line 4', 'typ_bop', '‹', '›']);
  for (const [index, rule] of [
    [2, 'typ_assn'],
    [1, 'typ_while'],
    [0, 'typ_prog'],
  ] as const) {
    await crumbs.nth(index).click();
    await expect(root(page)).toHaveAttribute('data-rule', rule);
  }
});

test('a tall tree pans by the wheel, by dragging and by its overview', async ({ page }) => {
  const overview = page.locator('.overview');
  await expect(overview).toBeHidden();
  await unfoldAll(page);
  await selected(page).press('Home');
  await overview.click({ position: { x: 5, y: 2 } });
  await expect.poll(() => scrollOf(tree(page))).toBe(0);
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

test('pointing at a judgement marks its code, and a lookup its declaration', async ({ page }) => {
  await unfoldAll(page);
  await byRule(page, 'typ_bop').first().hover();
  await expect.poll(marked(page, 'code-pointed')).toBe('total * n');
  await items(page).filter({ hasText: 'total : int ∈' }).first().hover();
  await expect.poll(marked(page, 'code-declared')).toBe('total');
  await expect(page.locator('.cm-line:has(.code-declared)')).toHaveText('int total = 1;');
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
  await page.setViewportSize({ width: 900, height: 720 });
  await unfoldAll(page);
  await tree(page).locator('.reference').first().hover();
  await expect(tree(page).locator('.heading[data-pointed]')).toHaveText('𝒟1 =');
});

test('the definitions are a click away, and pointing at a context gives all of it', async ({
  page,
}) => {
  await button(page, 'Definitions').click();
  await expect(region(page, 'Contexts')).toContainText('L2 = ·, n:int, total:int');
  await root(page).locator('[data-context="L₂"]').first().hover();
  await expect(page.getByRole('tooltip').getByRole('row')).toHaveText([
    'nintline 1',
    'totalintline 2',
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
  await rules.getByRole('button', { name: 'line 5' }).click();
  await expect(selected(page)).toContainText('n = n - 1;');
  await expect(selected(page)).toBeInViewport();
});

test('the outline has the same lines, root first and indented, and folds', async ({ page }) => {
  const lines = await items(page).allTextContents();
  await button(page, 'Outline').click();
  await expect(button(page, 'Outline')).toHaveAttribute('aria-pressed', 'true');
  await expect(items(page)).toHaveText(lines);
  const [first, next] = [await boxOf(items(page).nth(0)), await boxOf(items(page).nth(1))];
  expect(next.x > first.x && next.y > first.y).toBe(true);
  await items(page).first().locator('.twisty').click();
  await expect(items(page)).toHaveCount(1);
});
