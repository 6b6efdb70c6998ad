import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { cutOffInHall } from './legibility.ts';
import {
  button,
  byRule,
  checking,
  choose,
  editor,
  expect,
  items,
  linesOf,
  programText,
  root,
  selected,
  test,
  tree,
  visit,
} from './page.ts';
import { clickCode, visitProduct, visitProgram } from './programs.ts';

const count = (page: Page) => page.locator('.remote .count');
const sentence = (page: Page) => page.locator('footer [aria-live]');
// A line's text is replaced as it is drawn again, so it is found and measured in one go.
const smallestType = (page: Page) =>
  tree(page).evaluate((pane) => {
    const code = pane.querySelector('[role=treeitem] .t-code');
    const line = code?.closest<HTMLElement>('[role=treeitem]');
    if (!code || !line) return 0;
    const scale = line.getBoundingClientRect().height / line.offsetHeight;
    return parseFloat(getComputedStyle(code).fontSize) * scale;
  });

async function present(page: Page) {
  await button(page, 'Present').click();
  await expect(count(page)).toHaveText(/^1 \//);
}

/** Presses Page Down up to the last step of the phrase in hand, and calls `look` at each. */
async function clickThrough(page: Page, look: () => Promise<void>) {
  const total = Number((await count(page).innerText()).split('/')[1]);
  for (let step = 1; step <= total; step++) {
    if (step > 1) await page.keyboard.press('PageDown');
    await expect(count(page)).toHaveText(`${step} / ${total}`);
    await look();
  }
}

for (const [language, example, width, height] of [
  ['Deca', 'Ints as floats', 1024, 768],
  ['OAT', 'Subclasses and transitivity', 1024, 768],
  ['Drei', 'A class and a call', 1024, 768],
  ['While', 'A first loop', 1280, 720],
  ['OAT Core', 'A string in a sum', 1920, 1080],
] as const) {
  test(`at ${width}×${height}, every step of “${example}” is large and whole`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await visit(page);
    await choose(page, 'Language', language);
    await choose(page, 'Examples', example);
    await present(page);
    await expect(page.getByRole('banner')).toHaveCount(0);
    await expect.poll(() => smallestType(page)).toBeGreaterThanOrEqual(28);
    const box = await tree(page).boundingBox();
    expect(box && box.width * box.height).toBeGreaterThanOrEqual(0.6 * width * height);
    await clickThrough(page, () => expect.poll(() => cutOffInHall(page)).toEqual([]));
  });
}

test('a rule with more premises than the screen has room for is drawn smaller, and whole', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await visitProgram(
    page,
    `class Box { new (int wide, int high, int deep)() { } };
class Cube <: Box { new (int side)(side, side, side) { } };
int program(int argc, string[] argv) { return 0; }`,
    'oat',
  );
  await clickCode(page, 'new (int side)');
  await expect(root(page)).toHaveAttribute('data-rule', 'CTOR_INHERITANCE');
  await present(page);
  const sizes: number[] = [];
  await clickThrough(page, async () => {
    await expect.poll(() => cutOffInHall(page)).toEqual([]);
    sizes.push(await smallestType(page));
  });
  expect(Math.min(...sizes)).toBeLessThan(Math.max(...sizes));
});

test('two keys reach every phrase, and a press after the last step does not wrap round', async ({
  page,
}) => {
  await visitProduct(page);
  await present(page);
  await expect(editor(page)).toHaveText('total = total * n;');
  for (let left = 60; left > 0; left--) await page.keyboard.press('PageDown');
  await expect(root(page)).toHaveText('L2;int ⊢ return total; ⇒ L2');
  await expect(sentence(page)).not.toContainText('Next comes');
  for (let left = 80; left > 0; left--) await page.keyboard.press('PageUp');
  await expect(items(page)).toHaveText(['· ⊢ int n = 5 ⇒ ?']);
});

test('it starts from the prepared focus and folds, and Escape restores them and the editor’s history', async ({
  page,
}) => {
  await visitProgram(page, 'int n = 5;\nreturn (n + 1) * (n - 2);');
  await editor(page).focus();
  await checking(page, () => page.keyboard.insertText('int more = 0; '));
  await page.keyboard.press('ControlOrMeta+End');
  await byRule(page, 'typ_bop').first().click();
  await button(page, 'Focus').click();
  await button(page, 'Unfold all').click();
  await byRule(page, 'typ_bop').last().dblclick();
  await expect(byRule(page, 'typ_sub')).toHaveCount(0);
  const prepared = await linesOf(page);

  await present(page);
  await expect(items(page)).toHaveText(['⊢ (n + 1) * (n - 2) : ?']);
  const seen = new Set<string | null>();
  await clickThrough(
    page,
    async () => void seen.add(await selected(page).getAttribute('data-rule')),
  );
  expect([seen.has('typ_add'), seen.has('typ_sub')]).toEqual([true, false]);
  await page.keyboard.press('Escape');
  await expect.poll(() => linesOf(page)).toEqual(prepared);
  await expect(selected(page)).toBeFocused();
  await checking(page, () => editor(page).press('ControlOrMeta+z'));
  expect(await programText(page)).not.toContain('more');
});

test('its buttons cover neither the code nor the tree, and a key sends them away', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await visit(page);
  await present(page);
  const remote = page.locator('.remote');
  const [buttons, pane] = [await remote.boundingBox(), await tree(page).boundingBox()];
  expect(buttons!.y).toBeGreaterThan(pane!.y + pane!.height - 8);
  await page.mouse.move(500, 300);
  await page.keyboard.press('PageDown');
  await expect(remote).toHaveCSS('opacity', '0');
});

test('a clicker steps and blanks, and the type can be made larger', async ({ page }) => {
  await visit(page);
  await present(page);
  for (const key of ['PageDown', 'ArrowRight', 'ArrowDown', ' ', 'PageDown', 'PageDown', 'PageUp'])
    await page.keyboard.press(key);
  await expect(count(page)).toHaveText(/^6 \//);
  await expect(page.getByRole('table', { name: 'Scope' })).toContainText(/price.*int.*line 3/);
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
  await expect(count(page)).toHaveText(/^6 \//);

  await page.keyboard.press('+');
  await expect.poll(() => smallestType(page)).toBeGreaterThanOrEqual(32);
  await page.keyboard.press('i');
  await expect(editor(page)).toHaveCount(0);
  await button(page, 'Exit').click();
  await expect(button(page, 'Present')).toBeVisible();
});
