import type { Page } from '@playwright/test';
import { illegible } from './legibility.ts';
import { button, byRule, expect, items, root, test, tree } from './page.ts';
import { visitProduct } from './programs.ts';

/** The kinds of motion that marks go through, from an action until the tree has come to rest. */
async function motionOf(page: Page, action: () => Promise<unknown>): Promise<string[]> {
  const before = await items(page).allTextContents();
  const seen = await tree(page).evaluateHandle((pane) => {
    const kinds = new Set<string>();
    new MutationObserver((records) => {
      for (const { target, addedNodes } of records) {
        const { style } = target as HTMLElement;
        if (style?.translate) kinds.add('glide');
        if (style?.opacity && !(target as Element).matches('.ghost')) kinds.add('fade in');
        for (const node of addedNodes)
          if ((node as Element).className === 'ghost') kinds.add('fade out');
      }
    }).observe(pane, { subtree: true, childList: true, attributeFilter: ['style'] });
    return kinds;
  });
  await action();
  await expect.poll(() => items(page).allTextContents()).not.toEqual(before);
  await expect(tree(page).locator('[data-gliding], .ghost')).toHaveCount(0);
  return seen.evaluate((kinds) => [...kinds].sort());
}

test.beforeEach(({ page }) => visitProduct(page));

test('a fold, a step and a change of phrase glide, and come to rest in their places', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const fold = () => byRule(page, 'typ_bop').dblclick();
  expect(await motionOf(page, fold)).toEqual(expect.arrayContaining(['fade out', 'glide']));
  expect(await motionOf(page, fold)).toEqual(expect.arrayContaining(['fade in', 'glide']));
  expect(await motionOf(page, () => button(page, 'Focus').click())).toContain('glide');
  expect(await motionOf(page, () => page.keyboard.press(']'))).toEqual(
    expect.arrayContaining(['fade in', 'fade out']),
  );
  await motionOf(page, () => button(page, 'Step').click());
  await page.keyboard.press('n');
  expect(await motionOf(page, () => page.keyboard.press('n'))).toContain('fade in');
  await expect(tree(page).locator('[style*=translate]:not(.canvas), [style*=opacity]')).toHaveCount(
    0,
  );
  expect(await illegible(page)).toEqual([]);
});

test('a line that stays keeps its element, however quickly the reader moves', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const element = await root(page).elementHandle();
  await byRule(page, 'typ_bop').click();
  for (let left = 7; left > 0; left--) await page.keyboard.press('Enter');
  await expect(byRule(page, 'typ_bop')).toHaveAttribute('aria-expanded', 'false');
  await expect(tree(page).locator('[data-gliding], .ghost')).toHaveCount(0);
  expect(await root(page).evaluate((now, then) => now === then, element)).toBe(true);
  await expect.poll(() => illegible(page)).toEqual([]);
});

test('reduced motion turns it all off', async ({ page }) => {
  expect(await motionOf(page, () => byRule(page, 'typ_bop').dblclick())).toEqual([]);
  expect(await motionOf(page, () => page.keyboard.press(']'))).toEqual([]);
});
