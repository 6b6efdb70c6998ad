import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { button, editor, expect, items, selected, test, tree, visit, visitWith } from './page.ts';

const count = (page: Page) => page.locator('.remote .count');
const smallestType = (page: Page) =>
  items(page)
    .locator('.t-code')
    .first()
    .evaluate((code) => {
      const line = code.closest<HTMLElement>('[role=treeitem]') as HTMLElement;
      return (
        (parseFloat(getComputedStyle(code).fontSize) * line.getBoundingClientRect().height) /
        line.offsetHeight
      );
    });

async function present(page: Page) {
  await button(page, 'Present').click();
  await expect(count(page)).toHaveText(/^1 \//);
}

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
]) {
  test(`at ${viewport.width}×${viewport.height} every step is large and in view`, async ({
    page,
  }) => {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await visit(page);
    await present(page);
    await expect(page.getByRole('banner')).toHaveCount(0);
    await expect.poll(() => smallestType(page)).toBeGreaterThanOrEqual(28);
    await expect(editor(page).locator('.cm-line').nth(4)).toBeInViewport({ ratio: 0.9 });
    for (let step = 2; step <= 40; step++) {
      await page.keyboard.press('PageDown');
      await expect(count(page)).toHaveText(new RegExp(`^${step} /`));
      await expect(selected(page)).toBeInViewport({ ratio: 0.99 });
    }
    await page.keyboard.press('+');
    await expect.poll(() => smallestType(page)).toBeGreaterThanOrEqual(32);
  });
}

test('a clicker steps and blanks, and Escape leaves', async ({ page }) => {
  await visit(page);
  await present(page);
  for (const key of ['PageDown', 'ArrowRight', 'ArrowDown', ' ', 'PageUp'])
    await page.keyboard.press(key);
  await expect(count(page)).toHaveText(/^4 \//);
  expect(
    (
      await new AxeBuilder({ page })
        .disableRules('page-has-heading-one')
        .exclude('.remote')
        .analyze()
    ).violations,
  ).toEqual([]);

  await page.keyboard.press('b');
  await expect(page.getByRole('img', { name: 'blank' })).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('img', { name: 'blank' })).toHaveCount(0);
  await expect(count(page)).toHaveText(/^4 \//);

  await expect(editor(page)).toBeVisible();
  await page.keyboard.press('i');
  await expect(editor(page)).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Present')).toBeVisible();
});

test('coarse steps keep to what is unfolded, and hold each type back for a step', async ({
  page,
}) => {
  await visitWith(page, 'sum.oatc', 'return 1 + 2;');
  await items(page, '[data-rule=typ_const]').first().click();
  await expect(items(page, '[aria-expanded=false]')).toHaveCount(1);
  await present(page);
  await page.keyboard.press('k');
  await expect(button(page, 'Coarse')).toHaveAttribute('aria-pressed', 'true');

  const seen: string[] = [];
  const total = Number((await count(page).innerText()).split('/')[1]);
  for (let step = 2; step <= total; step++) {
    await page.keyboard.press('PageDown');
    await expect(count(page)).toHaveText(`${step} / ${total}`);
    seen.push((await selected(page).innerText()).replace(/^.*⊢ /s, ''));
  }
  expect(seen.filter((line) => /^1( \+ 2)? :/.test(line))).toEqual([
    '1 + 2 : ?',
    '1 : ?',
    '1 : int',
    '1 + 2 : int',
  ]);
  await expect(tree(page).locator('[data-rule=typ_int]')).toHaveCount(1);
});
