import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { button, byRule, expect, items, menu, test, unfoldAll, visit, visitWith } from './page.ts';

async function downloaded(page: Page, format: string) {
  await menu(page, 'Format').selectOption(format);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').click(),
  ]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

test('an export keeps the folds and has the legend', async ({ page }) => {
  await visitWith(page, 'sum.oatc', 'int a = 1;\nreturn a + 2;');
  await unfoldAll(page);
  await byRule(page, 'typ_bop').dblclick();
  await expect(byRule(page, 'typ_add')).toHaveCount(0);
  await button(page, 'Export').click();
  const text = (await downloaded(page, 'text')).bytes.toString();
  expect(text).toContain('typ_bop');
  expect(text).not.toContain('typ_add');
  expect(text).toContain('L₁ = ·, a:int');
});

test('an export is brief as the page is, or in full on request', async ({ page }) => {
  await visitWith(page, 'sum.oatc', 'int a = 1;\nreturn a + 2;');
  await button(page, 'Export').click();
  await menu(page, 'Format').selectOption('text');
  const source = page.getByRole('textbox', { name: 'Source' });
  await expect(source).toHaveValue(/^Left out: G₀[^]* ⊢ a \+ 2 : int/);
  await page.getByRole('checkbox', { name: 'Brief judgements' }).uncheck();
  await expect(source).toHaveValue(/^(?!Left)[^]*G₀;L₁ ⊢ a \+ 2 : int/);
});

test('an export while stepping is the tree at that step, or else the finished one', async ({
  page,
}) => {
  await visitWith(page, 'sum.oatc', 'return 1 + 2;');
  await button(page, 'Start').click();
  await expect(byRule(page, 'typ_bop')).toHaveCount(0);
  while ((await byRule(page, 'typ_bop').count()) === 0) {
    const sentence = await page.locator('.narration').textContent();
    await button(page, 'Step').click();
    await expect(page.locator('.narration')).not.toHaveText(sentence ?? '');
  }
  await button(page, 'Export').click();
  await menu(page, 'Format').selectOption('text');
  const source = page.getByRole('textbox', { name: 'Source' });
  await expect(source).toHaveValue(/not finished[^]*⊢ 1 \+ 2 : \?/);
  await expect(source).not.toHaveValue(/⊢ 2 : int/);
  await page.getByRole('checkbox', { name: 'Only as far as this step' }).uncheck();
  await expect(source).toHaveValue(/⊢ 2 : int[^]*⊢ 1 \+ 2 : int/);
});

test('every format downloads as what it says', async ({ page }) => {
  await visitWith(page, 'sum.oatc', 'print_string("</text><script>");');
  await button(page, 'Export').click();
  for (const [format, name, sign] of [
    ['ebproof', 'sum.tex', '\\infer1'],
    ['bussproofs', 'sum.tex', '\\UnaryInfC'],
    ['beamer', 'sum.tex', '{beamer}'],
    ['typst', 'sum.typ', '#set page'],
    ['svg', 'sum.svg', '&lt;/text&gt;&lt;script&gt;'],
    ['png', 'sum.png', 'IHDR'],
  ]) {
    const file = await downloaded(page, format);
    expect(file.name).toBe(name);
    expect(file.bytes.toString()).toContain(sign);
  }
});

test('printing gives the program and every line on show, without the controls', async ({
  page,
}) => {
  await visit(page);
  await unfoldAll(page);
  const count = await items(page).count();
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.locator('.printout [role=treeitem]')).toHaveCount(count);
  await expect(page.locator('.printout pre')).toContainText('price');
  await expect(button(page, 'Step')).toHaveCount(0);
});

for (const [name, content] of [
  ['Share', 'Embed code'],
  ['Export', 'Source'],
  ['Earlier', 'Bring back'],
]) {
  test(`axe finds nothing in the ${name} dialog`, async ({ page }) => {
    await visitWith(page, 'sum.oatc', 'return 1;');
    await button(page, name).click();
    await expect(page.getByRole('dialog').getByText(content, { exact: true })).toBeVisible();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });
}

test('a page can be cropped, for a slide', async ({ page }) => {
  await visitWith(page, 'sum.oatc', 'return 1;');
  await button(page, 'Export').click();
  await page.getByRole('checkbox', { name: 'Crop the page' }).check();
  await expect(page.getByRole('textbox', { name: 'Source' })).toHaveValue(/\{standalone\}/);
});
