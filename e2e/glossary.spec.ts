import AxeBuilder from '@axe-core/playwright';
import { button, expect, expectVerdict, openFiles, region, test, visit } from './page.ts';

test('the Rules view explains its symbols, and finds one that is searched for', async ({
  page,
}) => {
  await visit(page);
  await openFiles(page, { 'one.oat': 'int one = 1;' });
  await expectVerdict(page, 'ok');
  await button(page, 'Rules').click();
  const sheet = region(page, 'Rule sheet');
  await sheet.getByText('Notation', { exact: true }).click();
  for (const name of ['lhs_or_call', 'cid_ext', 'cid_opt'])
    await expect(sheet.getByRole('definition').filter({ hasText: name })).toBeVisible();
  expect((await new AxeBuilder({ page }).include('.glossary').analyze()).violations).toEqual([]);

  await page.getByRole('searchbox').fill('lc');
  await expect(sheet.getByRole('definition')).toHaveText([/a left-hand side or a call/]);
});
