// Checks that take long, and workers that die.
import type { Page, Worker } from '@playwright/test';
import {
  button,
  checking,
  editor,
  expect,
  expectVerdict,
  items,
  programText,
  test,
  unfoldAll,
  verdict,
} from './page.ts';
import { PRODUCT, SUM, visitProgram } from './programs.ts';

function workerOf(page: Page): Worker {
  const worker = page.workers().at(-1);
  if (!worker) throw new Error('The page has no worker.');
  return worker;
}

/** Makes an edit whose check never ends, since this worker's answers are lost. */
async function startEndlessCheck(page: Page): Promise<void> {
  await workerOf(page).evaluate(() => {
    const post = self.postMessage.bind(self);
    self.postMessage = () =>
      post({ kind: 'checkProgress', checkProgress: { stage: 'deriving', fraction: 0.5 } });
  });
  await editor(page).focus();
  await page.keyboard.insertText('int m = 2; ');
  const bar = page.getByRole('progressbar', { name: 'Applying the rules' });
  await expect(bar).toHaveAttribute('value', '0.5');
}

test('a long check shows its progress, and can be cancelled and made again', async ({ page }) => {
  await visitProgram(page, SUM);
  await startEndlessCheck(page);
  await expectVerdict(page, 'checking');

  await button(page, 'Cancel').click();
  await expectVerdict(page, 'refused');
  await expect(verdict(page)).toContainText('You cancelled the check');
  expect(await programText(page)).toBe(`int m = 2; ${SUM}`);

  await checking(page, () => button(page, 'Check again').click());
  await expectVerdict(page, 'ok');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
});

test('an exception in an action is reported, and checking again brings back the folds', async ({
  page,
}) => {
  await visitProgram(page, PRODUCT);
  await unfoldAll(page);
  const count = await items(page).count();
  await workerOf(page).evaluate(() => {
    self.postMessage = () => {
      throw new RangeError('Out of memory');
    };
  });
  await button(page, 'Fold others').click();
  await expect(verdict(page)).toContainText(/The checker stopped \(.*Out of memory\)/);
  expect(await programText(page)).toBe(PRODUCT);

  await checking(page, () => button(page, 'Check again').click());
  await expect(items(page)).toHaveCount(count);
});

test('a worker that ends without a word is missed, and the next edit starts another', async ({
  page,
}) => {
  await visitProgram(page, SUM);
  await workerOf(page).evaluate(() => void setTimeout(() => self.close()));
  await expect(verdict(page)).toContainText('The checker stopped');

  await editor(page).focus();
  await page.keyboard.insertText('int m = 2; ');
  await expectVerdict(page, 'ok');
});

test('a check that crashed its tab does not start again by itself', async ({ page }) => {
  // A tab that crashes gets no event as it goes.
  await page.addInitScript(() =>
    addEventListener('pagehide', (event) => event.stopImmediatePropagation()),
  );
  await visitProgram(page, SUM);
  await startEndlessCheck(page);
  // Nor does its history entry keep its state.
  await page.evaluate(() => history.replaceState(null, ''));
  await page.reload();
  await expect(verdict(page)).toContainText('This tab crashed');
  expect(await programText(page)).toBe(`int m = 2; ${SUM}`);

  await checking(page, () => button(page, 'Check again').click());
  await expectVerdict(page, 'ok');
});
