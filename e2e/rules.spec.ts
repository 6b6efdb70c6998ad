import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { encodeLink } from '../src/storage/link.ts';
import {
  button,
  checking,
  choose,
  expect,
  expectVerdict,
  menu,
  openFiles,
  programText,
  region,
  test,
  verdict,
  visit,
} from './page.ts';

const OWN = readFileSync('src/languages/oat-core/typing.rules', 'utf8');
const SHADOWING = OWN.replace('     x ∉ L\n', '     \n');

const text = (page: Page) => page.getByRole('textbox', { name: 'Typing rules' });
const notice = (page: Page) => page.getByRole('complementary', { name: 'State of the typing' });
const list = (page: Page, name: string) => page.getByRole('list', { name }).getByRole('listitem');
const linkTo = (rules: string, embed?: boolean) =>
  `./#${encodeLink({ language: 'oat-core', options: {}, files: [{ name: 'a.oatc', text: 'int x = 1; int x = 2;' }], rules, embed })}`;

test('deleting a premise changes the verdict, and the edit is kept, shared and reset', async ({
  page,
  browser,
}) => {
  await visit(page);
  await choose(page, 'Examples', 'No shadowing');
  await button(page, 'Rules').click();
  await region(page, 'Rule sheet').getByRole('button', { name: 'Edit typ_decl' }).click();
  await expect(text(page)).toBeFocused();
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');

  await expect(verdict(page)).toContainText(/The rules have a fault on line \d+/);
  await expect(list(page, 'Faults')).toContainText(['stops before it fits']);
  await expect(text(page).locator('.cm-lintRange-error').first()).toBeVisible();

  for (let count = 0; count < 4; count++) await page.keyboard.press('Backspace');
  await expectVerdict(page, 'ok');
  await expect(notice(page)).toContainText('The rules are edited. typ_decl is changed.');
  await expect(region(page, 'Preview').locator('.premises > *')).toHaveCount(1);
  await expect(list(page, 'Changed verdicts')).toHaveText([
    'No shadowing was ill typed, now well typed',
  ]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').click(),
  ]);
  expect([file.suggestedFilename(), readFileSync(await file.path(), 'utf8')]).toEqual([
    'oat-core.rules',
    SHADOWING,
  ]);

  await page.reload();
  await expectVerdict(page, 'ok');
  await choose(page, 'Examples', 'A loop');
  await button(page, 'Rules').click();
  await expect(page.locator('article', { hasText: 'Changed' })).toHaveAttribute(
    'data-name',
    'typ_decl',
  );
  await checking(page, () => list(page, 'Changed verdicts').getByRole('button').click());
  expect(await programText(page)).toContain('int x = 0;');
  await expectVerdict(page, 'ok');

  await button(page, 'Share').click();
  const address = await page.getByRole('dialog').getByRole('textbox').first().inputValue();
  await page.keyboard.press('Escape');
  const other = await browser.newPage({ serviceWorkers: 'block' });
  await visit(other, address);
  await expect(verdict(other)).toContainText(/Well typed.*under edited rules/);
  await other.close();

  await button(page, 'Reset').click();
  await expectVerdict(page, 'type-error');
  await button(page, 'Undo the reset').click();
  await expectVerdict(page, 'ok');
  await button(page, 'Reset').click();
  await button(page, 'Earlier').click();
  await page
    .getByRole('listitem')
    .filter({ hasText: 'edited rules' })
    .first()
    .getByRole('button', { name: 'Bring back' })
    .click();
  await expectVerdict(page, 'ok');
});

test('a rules file opens in its language, and outlasts the program', async ({ page }) => {
  await visit(page);
  await choose(page, 'Language', 'While');
  await openFiles(page, { 'mine.rules': SHADOWING });
  await expect(verdict(page)).toContainText('These rules are for OAT Core, and not for While.');
  await openFiles(page, { 'oat-core (1).rules': SHADOWING });
  await openFiles(page, { 'twice.oatc': 'int x = 1; int x = 2;' });
  await expect(verdict(page)).toContainText(/Well typed.*under edited rules/);
  await button(page, 'Present').click();
  await expect(notice(page)).toHaveText('The rules are edited. They are not OAT Core’s own.');
});

test('an earlier version’s rules file opens whole, and says where it differs', async ({ page }) => {
  const rules = readFileSync('fixtures/first-formats/while-1.rules', 'utf8');
  const files = [{ name: 'a.while', text: 'assume i : Int; i := 1' }];
  await visit(page, `./#${encodeLink({ language: 'while', options: {}, files, rules })}`);
  await expectVerdict(page, 'ok');
  await expect(notice(page).getByRole('paragraph')).toHaveText(
    'The rules are edited. var is reworded, decl-none is reworded and proc-none is reworded. ' +
      'The declarations differ. No example changes its verdict.',
  );
  await button(page, 'Show the edit').click();
  await button(page, 'the declarations').click();
  await expect(text(page)).toContainText('= extendAll(Γ, assumed)');
  await expect(list(page, 'Warnings')).toHaveCount(0);
});

test('an experiment opens under its rules, and the card leads to a rule’s text', async ({
  page,
}) => {
  await visit(page);
  await choose(page, 'Examples', 'Shadowing allowed');
  await expectVerdict(page, 'ok');
  await expect(menu(page, 'Examples').locator(':checked')).toHaveText('Shadowing allowed');
  await checking(page, () => button(page, 'Reset').click());
  await expectVerdict(page, 'type-error');
  await expect(menu(page, 'Examples').locator(':checked')).toHaveText('Examples');
  await region(page, 'Rule card').getByRole('button', { name: 'Edit typ_decl' }).click();
  await expect(region(page, 'Preview').getByRole('heading')).toHaveText('typ_decl');

  // In place of the second premise, one that is typed in ASCII and one that is clicked together.
  await page.keyboard.press('End');
  for (let count = 0; count < 4; count++) await page.keyboard.press('Backspace');
  await page.keyboard.type(' /= "a"   x ');
  await button(page, 'Symbols').click();
  await button(page, '∉ notin').click();
  await page.keyboard.type(' {"b"}');
  await expect(region(page, 'Preview').locator('.premises > *')).toHaveText([
    /exp/,
    'x ≠ a',
    'x ∉ {b}',
  ]);
  await expectVerdict(page, 'ok');
  await button(page, 'Tidy these lines').click();
  await expect(text(page)).not.toContainText('is already declared');
});

test('an experiment ends with the next example from the menu', async ({ page }) => {
  await visit(page);
  await choose(page, 'Examples', 'Shadowing allowed');
  await button(page, 'Rules').click();
  await checking(page, () => list(page, 'Changed verdicts').getByRole('button').click());
  await expect(verdict(page)).toContainText(/Well typed.*under edited rules/);
  await choose(page, 'Examples', 'A loop');
  await expect(notice(page)).toBeHidden();
  await choose(page, 'Examples', 'No shadowing');
  await expectVerdict(page, 'type-error');
});

test('an experiment whose rules the reader has changed goes on', async ({ page }) => {
  await visit(page);
  await choose(page, 'Examples', 'Shadowing allowed');
  await button(page, 'Show the edit').click();
  await text(page).press('ControlOrMeta+End');
  await checking(page, () => page.keyboard.insertText('# Mine.'));
  await choose(page, 'Examples', 'No shadowing');
  await expect(verdict(page)).toContainText(/Well typed.*under edited rules/);
  await expect(text(page)).toContainText('# Mine.');
});

test('an embedded page says that its rules are edited', async ({ page }) => {
  await visit(page, linkTo(SHADOWING, true));
  await expectVerdict(page, 'ok');
  await expect(notice(page)).toHaveText('The rules are edited. They are not OAT Core’s own.');
});

test('rules that loop end in a message, and can be reset', async ({ page }) => {
  await visit(page, linkTo(OWN.replace('G;L₁ ⊢ decl ⇒ L₂\n─', 'G;L₁;rt ⊢ decl; ⇒ L₂\n─')));
  await expectVerdict(page, 'refused');
  await expect(notice(page)).toContainText(/\d examples change their verdict/);
  await button(page, 'Reset').click();
  await expectVerdict(page, 'type-error');
});

test('a printout says that the rules are edited', async ({ page }) => {
  await visit(page, linkTo(SHADOWING));
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.locator('.printout')).toContainText('They are not OAT Core’s own.');
});
