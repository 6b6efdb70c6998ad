import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { decodeLink } from '../src/storage/link.ts';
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
  visitWith,
} from './page.ts';

const [MINE, YOURS] = ['int mine = 1;\nreturn mine;', 'string yours = "y";\nprint_string(yours);'];

function textInAddress(page: Page) {
  const { hash } = new URL(page.url());
  return hash && decodeLink(hash).files[0].text;
}

const entries = (page: Page) => page.getByRole('dialog').getByRole('listitem');

async function typeAtEnd(page: Page, text: string) {
  await editor(page).press('ControlOrMeta+End');
  await checking(page, () => page.keyboard.insertText(text));
}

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
  const link = readFileSync('fixtures/first-formats/link-1.txt', 'utf8').trim();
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

for (const [how, join] of Object.entries({
  'brings back': (page: Page) => bringBack(page, 'int mine'),
  opens: (page: Page) => openFiles(page, { 'mine.oatc': MINE }),
})) {
  test(`a tab that ${how} another’s text keeps it while the other edits`, async ({
    page,
    context,
  }) => {
    const other = await context.newPage();
    await visit(other);
    await visitWith(page, 'mine.oatc', MINE);
    await join(other);
    await expect
      .poll(() => page.evaluate(() => Object.values(localStorage).includes('sealed')))
      .toBe(true);
    await typeAtEnd(page, ' // edited');
    await other.reload();
    await expect.poll(() => programText(other)).toBe(MINE);
    await button(other, 'Earlier').click();
    await expect(entries(other)).toHaveCount(2);
  });
}

test('pasting over an include, a text with the same header or a short one leaves a copy', async ({
  page,
}) => {
  const header = '// Exercise 3, for the fourth week of the course\n';
  await visitWith(page, 'a.oatc', `${header}return 1;`);
  await retype(page, `${header}return 2;`);
  await bringBack(page, 'return 1;');
  expect(await programText(page)).toBe(`${header}return 1;`);

  await openFiles(page, { 'b.while': 'skip' });
  await retype(page, 'skip; skip');
  await openFiles(page, { 'c.deca': '#include "c.decah"', 'c.decah': 'class Old { }' });
  await page.getByRole('tab', { name: 'c.decah' }).click();
  await retype(page, 'class New { }');
  await button(page, 'Earlier').click();
  await expect(entries(page).locator('pre')).toHaveText([
    'class New { }',
    'class Old { }',
    'skip; skip',
    'skip',
    'return 1;',
    'return 2;',
  ]);
});

test('typed work has a name of its own and one entry, however often it is reloaded', async ({
  page,
}) => {
  await visit(page);
  for (const text of [' // one', ' two', ' three']) {
    await typeAtEnd(page, text);
    await page.reload();
    await expectVerdict(page, 'ok');
  }
  await expect(page.locator('.file-name')).toHaveText('untitled.oatc');
  await button(page, 'Rename').click();
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await page.keyboard.type('week 3');
  await checking(page, () => page.keyboard.press('Enter'));

  await checking(page, () => button(page, 'New').click());
  await checking(page, () => page.keyboard.insertText(MINE));
  await button(page, 'Earlier').click();
  await expect(entries(page).locator('strong')).toHaveText(['untitled.oatc', 'week 3.oatc']);
  await entries(page).last().getByRole('button', { name: 'Rename' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('week 4');
  await page.keyboard.press('Enter');
  await expect(entries(page).locator('strong')).toHaveText(['untitled.oatc', 'week 4.oatc']);
});

test('a changed option is there in a later visit', async ({ page, context }) => {
  await visit(page);
  await choose(page, 'Language', 'While');
  await choose(page, 'binding', 'dynamic');
  const later = await context.newPage();
  await visit(later);
  await expect(menu(later, 'binding')).toHaveValue('dynamic');
});

test('all work goes to a file, is deleted with care, and comes back from the file', async ({
  page,
}) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => Boolean((document.title = 'asked to persist'));
  });
  await visitWith(page, 'yours.oatc', YOURS);
  await typeAtEnd(page, ' ');
  await expect(page).toHaveTitle('asked to persist');
  await button(page, 'Earlier').click();
  const download = page.waitForEvent('download');
  await button(page, 'Download all').click();
  const backup = await (await download).path();

  await button(page, 'Delete').dblclick();
  await expect(button(page, 'Delete for good')).toBeVisible();
  await expect(entries(page)).toHaveCount(1);
  await button(page, 'Delete for good').click();
  await expect(entries(page)).toHaveCount(0);

  await page.getByLabel('Restore from a file').setInputFiles(backup);
  await expect(entries(page)).toContainText(['yours.oatc']);
});

test('work that a full storage refused outlasts a reload, and is saved once there is room', async ({
  page,
}) => {
  await visitWith(page, 'old.oatc', `${YOURS}\n// ${'-'.repeat(1000)}`);
  await page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(String(size), 'x'.repeat(size));
      } catch {
        // A smaller piece may fit.
      }
    }
  });
  await openFiles(page, { 'mine.oatc': MINE });
  await typeAtEnd(page, ' // last');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect(await programText(page)).toBe(`${MINE} // last`);

  await button(page, 'Earlier').click();
  await entries(page)
    .filter({ hasText: 'old.oatc' })
    .getByRole('button', { name: 'Delete' })
    .click();
  await button(page, 'Delete for good').click();
  await button(page, 'Close').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await page.evaluate(() => Object.values(localStorage).join())).toContain('// last');
});

test('a save of format 1 opens whole, beside entries that cannot be read', async ({ page }) => {
  const saved = readFileSync('fixtures/first-formats/save-1.json', 'utf8');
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

    await expect.poll(() => textInAddress(page)).toBe(MINE);
    await page.reload();
    await expect(page.getByRole('alert')).toContainText(words);
    await choose(page, 'Examples', 'Calls');
    await bringBack(page, 'int mine');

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
