// Several files on the page: the verdict, a link and a printout must each be about what is on show.
import { createHash } from 'node:crypto';
import type { Page } from '@playwright/test';
import {
  button,
  checking,
  editor,
  expect,
  expectVerdict,
  openFiles,
  programText,
  test,
  verdict,
  visit,
  visitWith,
} from './page.ts';

const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true });
const PROGRAM = { 'main.deca': '#include "a.decah"\n{ A a = new A(); }', 'a.decah': 'class A { }' };

test('each of two unrelated programs has its own verdict', async ({ page }) => {
  await visit(page);
  await openFiles(page, { 'good.deca': '{ }', 'wrong.deca': '{ boolean b = 1; }' });
  await expectVerdict(page, 'ok');
  await checking(page, () => tab(page, 'wrong.deca').click());
  await expectVerdict(page, 'type-error');
  await expect(page.getByRole('tab')).toHaveText(['good.deca', 'wrong.deca']);
  await checking(page, () => tab(page, 'good.deca').click());
  await expectVerdict(page, 'ok');
  expect(await programText(page)).toBe('{ }');
});

test('a file that nothing includes is said not to be checked', async ({ page }) => {
  await visit(page);
  await openFiles(page, { 'main.deca': '// #include "a.decah"\n{ }', 'a.decah': 'class {' });
  await tab(page, 'a.decah').click();
  await expect(verdict(page)).toContainText(/a.decah is not checked.* main.deca: ✓ Well typed/);
});

test('an include can be opened after its program, and again when it has changed', async ({
  page,
}) => {
  await visitWith(page, 'main.deca', PROGRAM['main.deca']);
  await expectVerdict(page, 'refused');
  await openFiles(page, { 'a.decah': 'class B { }' });
  await expectVerdict(page, 'type-error');
  await openFiles(page, { 'a.decah': PROGRAM['a.decah'] });
  await expectVerdict(page, 'ok');
  await expect(page.getByRole('tab')).toHaveText(Object.keys(PROGRAM));
});

test('the standard library has a tab, which cannot be edited', async ({ page }) => {
  await visitWith(page, 'sine.deca', '#include "Math.decah"\n{ println(new Math().sin(1.0)); }');
  await expectVerdict(page, 'ok');
  await page.getByRole('tab', { name: /Math.decah.*built in/ }).click();
  await expect(editor(page)).toContainText('class Math');
  await expect(editor(page)).toHaveAttribute('contenteditable', 'false');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.locator('.printout h3')).toHaveText(['sine.deca', 'Math.decah']);
});

test('a link opens on the tab that it was made at', async ({ page, context }) => {
  await visit(page);
  await openFiles(page, PROGRAM);
  await tab(page, 'a.decah').click();
  await button(page, 'Share').click();
  const other = await context.newPage();
  await visit(other, await page.getByRole('textbox', { name: 'Link' }).inputValue());
  await expect(other.getByRole('treeitem').first()).toBeVisible();
  await expect(tab(other, 'a.decah')).toHaveAttribute('aria-selected', 'true');
});

test('a link too long for Chromium comes with a warning', async ({ page }) => {
  const noise = createHash('shake256', { outputLength: 1_700_000 }).digest('base64');
  await visitWith(page, 'long.oatc', `${noise.replace(/.{1,800}/g, '// $&\n')}return 1;`);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('over 2 MB');
});

test('printing gives every file whole, and a long program after its derivation', async ({
  page,
}) => {
  await visit(page);
  const files = { ...PROGRAM, 'a.decah': `${'// comment\n'.repeat(700)}${PROGRAM['a.decah']}` };
  await openFiles(page, files);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.locator('.printout .legend ~ section pre')).toHaveText(Object.values(files));
});

test('the Rules view exports and prints its sheet', async ({ page }) => {
  await visit(page);
  await button(page, 'Rules').click();
  await button(page, 'Export').click();
  await expect(page.getByRole('textbox', { name: 'Source' })).toHaveValue(/The typing rules of/);
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.locator('.rule-sheet article').last()).toBeVisible();
  await expect(page.getByText('The typing rules of OAT Core', { exact: true })).toBeVisible();
  await expect(page.locator('.printout')).toHaveCount(0);
  await expect(editor(page)).toBeHidden();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a lecturer’s comments are presented, even in a file named like an example', async ({
  page,
}) => {
  await visitWith(page, 'first.oatc', 'return 1 + 2; // Ask the hall');
  await button(page, 'Present').click();
  await expect(page.locator('.excerpt')).toContainText('Ask the hall');
});
