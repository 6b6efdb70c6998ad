import { readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { decodeLink, encodeLink } from '../src/storage/link.ts';
import {
  button,
  byRule,
  expect,
  expectVerdict,
  items,
  menu,
  region,
  selected,
  test,
  visit,
  visitWith,
} from './page.ts';

const move = (page: Page) => region(page, 'Your move');
const feedback = (page: Page) => page.locator('.feedback');
const status = (page: Page) => page.getByRole('status');

async function practise(page: Page, name: string, text: string) {
  await visitWith(page, name, text);
  await button(page, 'Practise').click();
  await expect(menu(page, 'Rule')).toBeVisible();
}

/** Does something, and waits for the next question, which replaces the control that took the answer. */
async function answering(page: Page, act: () => Promise<unknown>) {
  const control = await move(page).locator('[data-first]').elementHandle();
  await act();
  await page.waitForFunction((element) => !element?.isConnected, control);
}

/** With the pointer. A string is a rule, a list fills the blanks, and `true` says that it holds. */
async function makes(page: Page, ...moves: (string | string[] | true)[]) {
  for (const each of moves) {
    await answering(page, async () => {
      if (each === true) return button(page, 'It holds').click();
      if (typeof each === 'string') return move(page).locator(`[data-name="${each}"]`).click();
      for (const [index, text] of each.entries())
        await move(page).getByRole('textbox').nth(index).fill(text);
      await button(page, 'Check').click();
    });
  }
}

test('OAT Core by keyboard alone, with a mistake and hints on the way', async ({ page }) => {
  const { keyboard } = page;
  const types = async (text: string) => {
    await expect(move(page).locator('[data-first]')).toBeFocused();
    await keyboard.type(text);
    await keyboard.press('Enter');
  };
  await visit(
    page,
    `./#${encodeLink({ language: 'oat-core', options: {}, files: [{ name: 'a.oatc', text: 'int x = 1; return x;' }] })}`,
  );
  await keyboard.press('y');
  await expect(menu(page, 'Rule')).toBeFocused();
  await answering(page, () => types('typ_prog'));
  await types('typ_assn');
  await expect(feedback(page)).toContainText('typ_assn does not fit. Its conclusion has x = exp;');
  for (const text of ['sdecl', 'typ_decl', 'const', '']) await answering(page, () => types(text));

  await keyboard.press('Escape');
  await expect(selected(page)).toBeFocused();
  await keyboard.press('h');
  await expect(feedback(page)).toContainText('outermost construct of return x;');
  await keyboard.press('m');
  await answering(page, () => types('typ_retT'));
  await keyboard.press('ArrowDown');
  await keyboard.press('ArrowDown');
  await answering(page, () => keyboard.press('Enter'));
  await types('string');
  await expect(feedback(page)).toContainText('x : string ∈ L1 does not hold');
  await expect(status(page)).not.toContainText('✓');
  await types('int');
  await expect(status(page)).toContainText('✓ Derived');
  await expect(move(page)).toContainText(/Mistakes\s*2\s*Hint\s*1/);
});

test('While, with undo', async ({ page }) => {
  await practise(page, 'a.while', 'assume x : Int; while x < 1 do skip od');
  await makes(page, 'program', 'while');
  await answering(page, () => button(page, 'Undo').click());
  await expect(byRule(page, 'while')).toHaveCount(0);
  await makes(page, 'while', 'oprel', 'var', ['Int'], ['Bool']);
  await expect(status(page)).toContainText('✓ Derived');
});

test('Drei, by the side of ∨ that the checker does not take', async ({ page }) => {
  await practise(page, 'a.drei', '{ do 1 == 2; }');
  await makes(page, 'PROGRAM', 'COMPOUND', 'DO', 'OBJCOMP');
  await answering(page, () => move(page).locator('.side').last().click());
  await makes(page, ['Int']);
  await expect(status(page)).toContainText('✓ Derived');
});

test('OAT from a selected judgement, with another middle class', async ({ page }) => {
  const classes = ['A', 'B <: A', 'C <: B', 'D <: C'].map(
    (each) => `class ${each} { new ()() {} };`,
  );
  await visitWith(page, 'a.oat', `${classes.join('\n')}\nA a = new D();`);
  await button(page, 'Rules').click();
  await page.locator('article[data-name=SC_TRANS] .uses button').first().click();
  await expect(selected(page)).toContainText('D <: A');
  await button(page, 'Practise').click();
  await expect(button(page, 'Whole program')).toBeVisible();
  await makes(
    page,
    'SC_TRANS',
    ['B'],
    'SC_TRANS',
    ['C'],
    'SC_INHERITANCE',
    'SC_INHERITANCE',
    'SC_INHERITANCE',
  );
  await expect(status(page)).toContainText('✓ Derived');
});

test('ill-typed Deca, where nothing gives the answer away', async ({ page }) => {
  await practise(page, 'a.deca', '{ while (1) { } }');
  await expect(
    page.locator('[data-verdict], .cm-lintRange-error, [data-status=failed]'),
  ).toHaveCount(0);
  await expect(items(page)).toHaveCount(1);
  await button(page, 'Rules').click();
  await expect(page.locator('article').first()).toBeVisible();
  await expect(page.locator('.uses')).toHaveCount(0);
  await button(page, 'Tree').click();

  await makes(page, 'program');
  await button(page, 'Cannot hold').click();
  await expect(feedback(page)).toContainText('the derivation does not stop here');
  await makes(page, '1.1', '2.1', '3.1', '3.4', '3.18', '3.25', '3.29');
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations).toEqual([]);
  await button(page, 'Cannot hold').click();
  await expect(status(page)).toContainText('✓ Found');
  await button(page, 'Leave').click();
  await expectVerdict(page, 'type-error');
});

test('an exercise and an attempt travel as links, and an attempt is verified again', async ({
  page,
}) => {
  await practise(page, 'a.oatc', 'return 1 + 2;');
  await makes(page, 'typ_prog', 'typ_retT', 'typ_bop', 'typ_const', 'typ_const', ['int']);
  await button(page, 'Share').click();
  const link = page.getByRole('textbox', { name: 'Link', exact: true });
  const attempt = await link.inputValue();
  await page.getByLabel('The exercise').check();
  await expect(link).not.toHaveValue(attempt);
  const exercise = await link.inputValue();
  const forged = JSON.stringify(decodeLink(new URL(attempt).hash)).replace('["int"]', '["string"]');

  const opens = async (address: string) => {
    const other = await page.context().newPage();
    await other.goto(address);
    await expect(move(other)).toBeVisible();
    return other;
  };
  await expect(items(await opens(exercise))).toHaveCount(1);
  await expect(status(await opens(attempt))).toContainText('✓ Derived');
  const doubtful = await opens(`./#${encodeLink(JSON.parse(forged))}`);
  await expect(feedback(doubtful)).toContainText('not allowed by the rules');
  await expect(status(doubtful)).not.toContainText('✓');
});

test('an attempt outlasts leaving and reloading, and exports as a worksheet', async ({ page }) => {
  await practise(page, 'a.oatc', 'return 1;');
  await makes(page, 'typ_prog', 'typ_retT');
  await button(page, 'Leave').click();
  await expectVerdict(page, 'ok');
  await expect(selected(page)).toBeFocused();
  await button(page, 'Practise').click();
  await expect(selected(page)).toContainText('1 : ?');
  await page.waitForURL(
    ({ hash }) => hash !== '' && decodeLink(hash).exercise?.moves?.length === 2,
  );
  await page.reload();
  await expect(selected(page)).toContainText('1 : ?');

  await button(page, 'Export').click();
  await menu(page, 'Format').selectOption('text');
  const source = page.getByRole('textbox', { name: 'Source' });
  await expect(source).toHaveValue(/⊢ 1 : ______/);
  await page.getByLabel('Solution').check();
  await expect(source).toHaveValue(/typ_const/);
});

test('the first format of attempts still opens', async ({ page }) => {
  const fragment = readFileSync('fixtures/first-formats/attempt-1.txt', 'utf8').trim();
  await page.goto(`./#${fragment}`);
  await expect(status(page)).toContainText('✓ Derived');
});

test('an attempt is saved, shared by default, and offered when its exercise opens again', async ({
  page,
  context,
}) => {
  const link = () => page.getByRole('textbox', { name: 'Link' }).inputValue();
  await practise(page, 'sum.oatc', 'return 1 + 2;');
  await button(page, 'Share').click();
  const exercise = await link();
  await button(page, 'Close').click();
  await makes(page, 'typ_prog');
  await button(page, 'Share').click();
  expect(decodeLink(new URL(await link()).hash).exercise.moves).toHaveLength(1);

  const later = await context.newPage();
  await later.goto(exercise);
  await expect(later.getByRole('alert')).toContainText('You made one move in this exercise');
  await expect(byRule(later, 'typ_prog')).toHaveCount(0);
  await button(later, 'Resume').click();
  await expect(byRule(later, 'typ_prog')).toBeVisible();
  await expect(later.getByRole('alert')).toHaveCount(0);
});
