// Views with more lines than the page draws at once.
import type { Page } from '@playwright/test';
import {
  button,
  expect,
  items,
  region,
  selected,
  showWholeProgram,
  test,
  tree,
  unfoldAll,
} from './page.ts';
import { visitProgram } from './programs.ts';

const declarations = (count: number): string =>
  Array.from({ length: count }, (_, index) => `int v${index} = ${index} + 1;\n`).join('') +
  'return v0;';

/** The lines in the pane's visible area: how many, and how many of them are only bare text. */
function inView(page: Page): Promise<{ some: boolean; bare: number }> {
  return tree(page).evaluate((pane) => {
    const { top, bottom } = pane.getBoundingClientRect();
    const seen = [...pane.querySelectorAll('[role=treeitem], .gap')].filter((line) => {
      const box = line.getBoundingClientRect();
      return box.bottom > top && box.top < bottom;
    });
    return {
      some: seen.length > 3,
      bare: seen.filter((line) => line.matches('.bare, .gap')).length,
    };
  });
}

async function expectDrawnInView(page: Page): Promise<void> {
  await expect.poll(() => inView(page)).toEqual({ some: true, bare: 0 });
  expect(await region(page, 'Result').locator('*').count()).toBeLessThan(3000);
}

for (const view of ['Tree', 'Outline']) {
  test(`a long ${view.toLowerCase()} is drawn where the reader is, and keeps the focus`, async ({
    page,
  }) => {
    await visitProgram(page, declarations(120));
    await button(page, view).click();
    await unfoldAll(page);
    await expectDrawnInView(page);

    await selected(page).focus();
    await tree(page).evaluate((pane) => pane.scrollTo(0, pane.scrollHeight / 2));
    await expectDrawnInView(page);
    await expect(selected(page)).toBeFocused();
    await expect(selected(page)).not.toBeInViewport();

    await page.keyboard.press('End');
    await expect(selected(page)).toContainText('v0');
    await expect(selected(page)).toBeInViewport();
    await expect(selected(page)).toBeFocused();
    await expectDrawnInView(page);
    await button(page, 'Definitions').click();
    await expect(region(page, 'Contexts')).toContainText('v119');
    await expect(region(page, 'Contexts').getByText('v119')).toBeInViewport();
  });
}

test('a view of some hundred lines has them all, for a screen reader and on paper', async ({
  page,
}) => {
  await visitProgram(page, declarations(40));
  await unfoldAll(page);
  await expect(items(page, '[data-rule=typ_bop]')).toHaveCount(40);
  await expect(items(page, '.bare')).not.toHaveCount(0);
  await expectDrawnInView(page);

  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.locator('.printout [data-rule=typ_bop]:not(.bare)')).toHaveCount(40);
});

test('a second “Unfold all” opens the next batch', async ({ page }) => {
  await visitProgram(page, declarations(260));
  await showWholeProgram(page);
  const height = () => tree(page).evaluate((pane) => pane.scrollHeight);
  const heights = [await height()];
  for (const press of [() => button(page, 'Unfold all').click(), () => page.keyboard.press('a')]) {
    await press();
    await expect.poll(height).toBeGreaterThan(1.2 * (heights.at(-1) ?? 0));
    heights.push(await height());
    if (heights.length === 2)
      await expect(page.getByText(/^1,5\d\d lines are on show/)).toBeVisible();
  }
  await expectDrawnInView(page);
});
