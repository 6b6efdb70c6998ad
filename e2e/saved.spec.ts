// Text as people really bring it: saved in some encoding, pasted, too large, or in another language.
import type { Page } from '@playwright/test';
import { constants, deflateRawSync } from 'node:zlib';
import { MISTAKEN, savedAs, SAVINGS } from '../src/testing/saved.ts';
import {
  button,
  checking,
  editor,
  expect,
  expectVerdict,
  menu,
  openFiles,
  programText,
  retype,
  test,
  verdict,
  visit,
  visitWith,
} from './page.ts';
import { SUM } from './programs.ts';

const marked = (page: Page) => editor(page).locator('.cm-lintRange-error');

async function paste(page: Page, text: string) {
  const clipboardData = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.setData('text/plain', text);
    return transfer;
  }, text);
  await editor(page).press('ControlOrMeta+a');
  await checking(page, () =>
    editor(page).evaluate(
      (element, clipboardData) =>
        element.dispatchEvent(new ClipboardEvent('paste', { clipboardData })),
      clipboardData,
    ),
  );
}

test('however a file was saved, its error is marked in the same place', async ({ page }) => {
  await visit(page);
  // The command's tests try every pair, through the same decoder.
  for (const [index, [name, save]] of Object.entries(SAVINGS).entries()) {
    const { files, column } = MISTAKEN[index % MISTAKEN.length];
    await openFiles(page, savedAs(save, files));
    await expect(verdict(page), name).toContainText('1 type error on line 3');
    const line = Object.values(files).at(-1).split('\n')[2];
    await expect(marked(page), name).toHaveText(line[column - 1]);
  }
});

test('pasted text reads as it would from a file', async ({ page }) => {
  await visit(page);
  await paste(page, '\uFEFFint\u00A0x = 1;\r\nreturn y;\r');
  await expect(verdict(page)).toContainText('1 type error on line 2');
  await expect(marked(page)).toHaveText('y');
  await paste(page, 'return 2 – 1;');
  await expect(verdict(page)).toContainText('is a long dash (U+2013). Type - in its place.');
});

test('text in another language gets an offer to switch, which keeps it', async ({ page }) => {
  const text = '{ int x = 1; println(x); }';
  await visitWith(page, 'mine.oatc', SUM);
  await retype(page, text);
  await expect(page.getByText('This looks like Deca.')).toBeVisible();
  await checking(page, () => button(page, 'Switch to Deca').click());
  await expectVerdict(page, 'ok');
  await expect(menu(page, 'Language')).toHaveValue('deca');
  await expect(page.getByText('mine.deca')).toBeVisible();
  expect(await programText(page)).toBe(text);
});

test('a file of 50 MB is refused, and the program stays', async ({ page }) => {
  await visitWith(page, 'sum.oatc', SUM);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(50e6).fill(32)], 'large.oatc'));
    return transfer;
  });
  await checking(page, () => editor(page).dispatchEvent('drop', { dataTransfer }));
  await expectVerdict(page, 'refused');
  await expect(verdict(page)).toContainText('larger than 4 MB');
  expect(await programText(page)).toBe(SUM);
});

test('a link that would unpack to a gigabyte is refused', async ({ page }) => {
  // Blocks that end on a byte can be repeated, so the gigabyte itself is never made.
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20, ' '), {
    finishFlush: constants.Z_FULL_FLUSH,
  });
  const packed = Buffer.concat([Buffer.of(0x78, 0x9c), ...Array(1024).fill(megabyte)]);
  await visit(page, `./#1.${packed.toString('base64url')}`);
  await expectVerdict(page, 'refused');
  await expect(verdict(page)).toContainText('more than 16 MB');
});
