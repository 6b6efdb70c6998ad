// src/storage/released.test.ts opens all of the fixtures. Here the page opens one of each kind.
import { readFileSync } from 'node:fs';
import { expect, expectVerdict, items, programText, test, verdict, visit } from './page.ts';

const fixture = (id: string) => JSON.parse(readFileSync(`fixtures/724999d/${id}.json`, 'utf8'));

test('a released save, link, attempt and edited rules file open in the page', async ({ page }) => {
  const { entry, result } = fixture('deca').save;
  await page.addInitScript((json) => localStorage.setItem('vdash.text.1', json), entry);
  await visit(page);
  expect(await programText(page)).toBe(JSON.parse(entry).files[0].text);
  await expectVerdict(page, result.verdict);

  const [folded] = fixture('oat-core').links;
  await page.goto(`./#${folded.link}`);
  await expect(items(page)).toHaveCount(folded.lines.split(', ').length);
  await expect(items(page, '[aria-expanded=false]')).toHaveCount(
    folded.lines.match(/folded/g).length,
  );

  const [edited] = fixture('oat').experiments;
  await page.goto(`./#${edited.link}`);
  await expect(verdict(page)).toContainText(/Well typed.*under edited rules/);

  const [, derived] = fixture('drei').attempts;
  await page.goto(`./#${derived.link}`);
  await expect(page.getByRole('status')).toContainText('✓ Derived');
});
