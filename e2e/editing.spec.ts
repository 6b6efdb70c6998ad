import {
  button,
  byRule,
  checking,
  choose,
  editor,
  expect,
  expectVerdict,
  items,
  region,
  retype,
  selected,
  test,
  tree,
  unfoldAll,
  verdict,
  visit,
} from './page.ts';
import { clickCode, marked, MISTAKEN, PRODUCT, SUM, visitProgram } from './programs.ts';

test('the program is checked as it is typed, and its errors are marked', async ({ page }) => {
  await visitProgram(page, SUM);
  await editor(page).press('ControlOrMeta+End');
  await page.keyboard.type(' n = lost;');
  await expect.poll(marked(page, 'cm-lintRange-error')).toBe('lost');
  await expectVerdict(page, 'type-error');
  await retype(page, SUM);
  await expectVerdict(page, 'ok');
  await expect.poll(marked(page, 'cm-lintRange-error')).toBe('');
});

test('under a syntax error the last derivation stays, dimmed', async ({ page }) => {
  await visitProgram(page, SUM);
  await unfoldAll(page);
  const ink = () => byRule(page, 'typ_bop').evaluate((line) => getComputedStyle(line).color);
  const [lines, full] = [await items(page).allTextContents(), await ink()];
  await retype(page, SUM.replace('2', ''));
  await expect(verdict(page)).toContainText(/Syntax error on line 2\..*;/);
  expect(await items(page).allTextContents()).toEqual(lines);
  await expect.poll(ink).not.toBe(full);
  await expect(button(page, 'Step')).toBeDisabled();
  await retype(page, SUM);
  await expect.poll(ink).toBe(full);
});

test('the focus and the selection survive an edit', async ({ page }) => {
  await visitProgram(page, PRODUCT);
  await editor(page).focus();
  await checking(page, () => page.keyboard.insertText('int more = 0; '));
  await clickCode(page, '= total * n');
  await expect(selected(page)).toContainText('L3 ⊢ total = total * n;');
  await button(page, 'Focus').click();
  await expect(selected(page)).toHaveAttribute('aria-level', '1');
  // Moving the cursor would move the selection, so the edit is one that is undone.
  await checking(page, () => editor(page).press('ControlOrMeta+z'));
  await expect(selected(page)).toContainText('L2 ⊢ total = total * n;');
  await expect(selected(page)).toHaveAttribute('aria-level', '1');
});

test('choosing an example can be undone', async ({ page }) => {
  await visitProgram(page, MISTAKEN);
  await choose(page, 'Examples', 'Calls');
  await checking(page, () => editor(page).press('ControlOrMeta+z'));
  await expect(editor(page)).toContainText('n = "five";');
});

test.describe('a failure', () => {
  test('is shown in place: the premise, expected, found, and both places', async ({ page }) => {
    await visitProgram(page, MISTAKEN);
    await expect(verdict(page)).toContainText('Type error 1 of 2, on line 2');
    await expect(selected(page)).toHaveAttribute('data-status', 'failed');
    await expect(selected(page)).toHaveAttribute('data-rule', 'typ_assn');
    await expect(tree(page).getByText('needs int')).toBeInViewport();
    await expect(tree(page).getByText('but "five" has type string.')).toBeInViewport();
    await expect(region(page, 'Rule card')).toContainText('the second premise fails');
    await expect.poll(marked(page, 'cm-lintRange-error')).toBe('"five"lost');
    await expect.poll(marked(page, 'code-declared')).toBe('intn');
  });

  test('marks its ancestors, and leaves what holds', async ({ page }) => {
    await visitProgram(page, MISTAKEN);
    await unfoldAll(page);
    await expect(byRule(page, 'typ_stmts')).toHaveAttribute('data-status', 'incomplete');
    await expect(byRule(page, 'typ_scall')).toHaveAttribute('data-status', 'ok');
  });

  test('leads to the next, and round again', async ({ page }) => {
    await visitProgram(page, MISTAKEN);
    await button(page, 'Next error').click();
    await expect(verdict(page)).toContainText('Type error 2 of 2, on line 4');
    await expect(selected(page)).toContainText('lost');
    await expect(selected(page)).toBeInViewport();
    await button(page, 'Next error').click();
    await expect(verdict(page)).toContainText('Type error 1 of 2');
  });

  test('where no rule applies gives each candidate and its reason', async ({ page }) => {
    await visit(page);
    await retype(page, 'return;');
    await expect(region(page, 'Rule card').getByRole('heading')).toHaveText('No rule applies');
    await expect(page.getByRole('list', { name: 'Candidates' })).toContainText(
      'typ_retVoid: its conclusion is',
    );
  });
});

test('colours follow an edit far above the lines in view', async ({ page }) => {
  await visitProgram(page, `${'print_int(1);\n'.repeat(1000)}return 1;`);
  const colourOfLastLine = page
    .locator('.cm-line', { hasText: 'return' })
    .locator('[class^=token-]');
  await editor(page).press('ControlOrMeta+End');
  await expect(colourOfLastLine).toHaveClass(['token-keyword', 'token-number']);
  await editor(page).press('ControlOrMeta+Home');
  await page.keyboard.type('/*');
  await editor(page).press('ControlOrMeta+End');
  await expect(colourOfLastLine).toHaveClass(['token-comment']);
});
