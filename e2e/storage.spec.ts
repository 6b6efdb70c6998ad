import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import {
  button,
  checking,
  choose,
  editor,
  expect,
  expectVerdict,
  menu,
  openFiles,
  programText,
  retype,
  test,
  visit,
} from './page.ts';

const [MINE, YOURS] = ['int mine = 1;\nreturn mine;', 'string yours = "y";\nprint_string(yours);'];

async function bringBack(page: Page, text: string) {
  await button(page, 'Earlier').click();
  const entry = page.getByRole('listitem').filter({ hasText: text });
  await checking(page, () => entry.getByRole('button', { name: 'Bring back' }).click());
}

test('the last keystroke survives a reload', async ({ page }) => {
  await visit(page);
  await retype(page, MINE);
  await expect(page).toHaveURL(/#1\./);
  await editor(page).pressSequentially(' // x');
  await page.reload();
  await expect.poll(() => programText(page)).toBe(`${MINE} // x`);
});

test('each language has its text in a later visit', async ({ page, context }) => {
  await visit(page);
  await retype(page, MINE);
  await choose(page, 'Language', 'While');
  await retype(page, 'skip');
  await page.close();

  const later = await context.newPage();
  await visit(later);
  expect(await programText(later)).toBe('skip');
  await choose(later, 'Language', 'OAT Core');
  expect(await programText(later)).toBe(MINE);
});

test('an example, a file, a link and a paste each leave the text to be brought back', async ({
  page,
}) => {
  await visit(page);
  await retype(page, MINE);
  const link = readFileSync('e2e/fixtures/link-1.txt', 'utf8').trim();
  for (const replace of [
    () => choose(page, 'Examples', 'Calls'),
    () => openFiles(page, { 'other.deca': '{ }' }),
    () => checking(page, () => page.evaluate((hash) => void (location.hash = hash), link)),
    () => retype(page, YOURS),
  ]) {
    await replace();
    expect(await programText(page)).not.toBe(MINE);
    await bringBack(page, 'int mine');
    expect(await programText(page)).toBe(MINE);
  }
});

test('two tabs keep their own texts', async ({ page, context }) => {
  await visit(page);
  await retype(page, MINE);
  const other = await context.newPage();
  await visit(other);
  await editor(other).press('ControlOrMeta+End');
  await editor(other).pressSequentially(' // second');
  await editor(page).pressSequentially(' // first');
  await Promise.all([page.reload(), other.reload()]);
  await expect.poll(() => programText(page)).toBe(`${MINE} // first`);
  await expect.poll(() => programText(other)).toBe(`${MINE} // second`);
});

test('a save of format 1 opens whole, beside entries that cannot be read', async ({ page }) => {
  const saved = readFileSync('e2e/fixtures/save-1.json', 'utf8');
  await page.addInitScript((json) => {
    localStorage.setItem('vdash.text.1', json);
    localStorage.setItem('vdash.text.2', '{"format":1,');
  }, saved);
  await visit(page);
  expect(await programText(page)).toBe(JSON.parse(saved).files[0].text);
  await expect(menu(page, 'binding')).toHaveValue('dynamic');
  await expectVerdict(page, 'ok');
});

for (const [name, words] of [
  ['QuotaExceededError', 'storage is full'],
  ['SecurityError', 'forbids storage'],
]) {
  test(`the page works and says so when ${words}`, async ({ page }) => {
    await page.addInitScript((error) => {
      const refuse = () => {
        throw new DOMException('', error);
      };
      if (error === 'SecurityError') Object.defineProperty(window, 'localStorage', { get: refuse });
      else Storage.prototype.setItem = refuse;
    }, name);
    await visit(page);
    await retype(page, MINE);
    await expectVerdict(page, 'ok');
    await expect(page.getByRole('alert')).toContainText(words);

    const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Save').click()]);
    expect(file.suggestedFilename()).toMatch(/\.oatc$/);
    expect(readFileSync(await file.path(), 'utf8')).toBe(MINE);
  });
}

test('a text so long that it is opened and saved in parts comes back whole', async ({ page }) => {
  const text = `${'// a line of comment\n'.repeat(30_000)}return 1;`;
  await visit(page);
  await openFiles(page, { 'long.oatc': text });
  await editor(page).press('ControlOrMeta+End');
  await checking(page, () => page.keyboard.insertText(' '));
  await page.reload();
  await expectVerdict(page, 'ok');
  const download = page.waitForEvent('download');
  await button(page, 'Save').click();
  expect(readFileSync(await (await download).path(), 'utf8') === `${text} `).toBe(true);
});
