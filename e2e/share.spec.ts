import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import {
  button,
  choose,
  expect,
  expectVerdict,
  items,
  linesOf,
  menu,
  openFiles,
  programText,
  retype,
  selected,
  test,
  verdict,
  visit,
  visitWith,
} from './page.ts';

const SUM = 'int a = 1;\nreturn a + 2 * a;';
const field = (page: Page, name: string) => page.getByRole('textbox', { name });
async function shared(page: Page, name: string) {
  await button(page, 'Share').click();
  const text = await field(page, name).inputValue();
  await button(page, 'Close').click();
  return text;
}

test('a link holds the options, every file, the folds, the focus and the view', async ({
  page,
  browser,
}) => {
  await visit(page);
  await openFiles(page, {
    'main.oat': '#include "one.oat"\nint two() { return one() + 1; }',
    'one.oat': 'int one() { return 1; }',
  });
  await choose(page, 'rules', 'course');
  await items(page, '[aria-level="2"]').last().click();
  await button(page, 'Focus').click();
  await expect(page.getByRole('navigation')).toBeVisible();
  await button(page, 'Outline').click();
  const link = await shared(page, 'Link');

  const other = await (
    await browser.newContext({ viewport: { width: 900, height: 500 } })
  ).newPage();
  await visit(other, link);
  await expect(button(other, 'Outline')).toHaveAttribute('aria-pressed', 'true');
  await expect(menu(other, 'rules')).toHaveValue('course');
  await expect(other.getByRole('tab')).toHaveText(['main.oat', 'one.oat']);
  expect(await linesOf(other)).toEqual(await linesOf(page));
});

test('the address follows the step without adding to the history, and a reload keeps it', async ({
  page,
}) => {
  await visitWith(page, 'sum.oatc', SUM);
  const entries = await page.evaluate(() => history.length);
  for (let count = 0; count < 9; count++) await button(page, 'Step').click();
  await expect(page.getByRole('slider')).toHaveValue('8');
  const [link, before] = [await shared(page, 'Link'), await linesOf(page)];
  await expect(page).toHaveURL(link);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.reload();
  await expect(page.getByRole('slider')).toHaveValue('8');
  expect(await linesOf(page)).toEqual(before);
});

test('a link of format 1 opens at its moment', async ({ page }) => {
  await visit(page, `./#${readFileSync('fixtures/first-formats/link-1.txt', 'utf8').trim()}`);
  expect(await programText(page)).toBe('int kept = 1;\nreturn kept + 2;\n');
  await expect(button(page, 'Outline')).toHaveAttribute('aria-pressed', 'true');
  await expect(items(page).first()).toHaveAttribute('data-rule', 'typ_stmts');
  await expect(selected(page)).toHaveAttribute('data-rule', 'typ_bop');
});

for (const [fragment, words] of [
  ['1.AAAA', 'damaged'],
  ['2.AAAA', 'newer version'],
]) {
  test(`the link #${fragment} is refused as ${words}, and the page still works`, async ({
    page,
  }) => {
    await visit(page, `./#${fragment}`);
    await expect(verdict(page)).toContainText(words);
    await retype(page, SUM);
    await expectVerdict(page, 'ok');
  });
}

test('Share gives a QR code only when the link fits one', async ({ page }) => {
  await visitWith(page, 'sum.oatc', SUM);
  await button(page, 'Share').click();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  await button(page, 'Close').click();

  const noise = Array.from(
    { length: 900 },
    (_, index) => `int v${(index * 2654435761) % 2 ** 32} = 1;`,
  );
  await retype(page, noise.join('\n'));
  await button(page, 'Share').click();
  await expect(page.getByText('too long for a QR code')).toBeVisible();
});

test('the embed code shows a whole small tree in a narrow column, and steps', async ({
  page,
  context,
}) => {
  await visitWith(page, 'sum.oatc', SUM);
  const lines = await items(page).allTextContents();
  const snippet = await shared(page, 'Embed code');
  const course = await context.newPage();
  await course.goto('./licences/inter.txt');
  await course.evaluate(
    (html) => void (document.body.innerHTML = html),
    `<div style="width: 700px">${snippet}</div>`,
  );

  const frame = course.frameLocator('iframe');
  await expect(frame.getByRole('status')).toHaveAttribute('data-verdict', 'ok');
  await expect(frame.getByRole('combobox', { name: 'Language' })).toHaveCount(0);
  await expect(frame.getByRole('link', { name: 'Open in Vdash' })).toBeVisible();
  await expect(frame.getByRole('treeitem')).toHaveText(lines);
  const pane = frame.getByRole('tree');
  expect(await pane.evaluate((each) => each.scrollHeight - each.clientHeight)).toBe(0);
  await frame.getByRole('button', { name: 'Step', exact: true }).click();
  await expect(frame.getByRole('treeitem')).toHaveCount(1);
});
