import { readdirSync } from 'node:fs';
import type { About } from '../src/definition/language.ts';
import { illegible } from './legibility.ts';
import {
  choose,
  expect,
  expectVerdict,
  items,
  menu,
  programText,
  region,
  retype,
  selected,
  test,
  tree,
  unfoldAll,
  verdict,
  visit,
  visitWith,
} from './page.ts';

const folder = new URL('../src/languages/', import.meta.url);

for (const entry of readdirSync(folder, { withFileTypes: true })) {
  if (!entry.isDirectory()) continue;
  const { about } = (await import(`${folder.href}${entry.name}/about.ts`)) as { about: About };

  test(`every example of ${about.name} is legible as it opens, and all unfolded`, async ({
    page,
  }) => {
    test.slow();
    await visit(page);
    await choose(page, 'Language', about.name);
    for (const { title, verdict: expected, opens } of about.examples) {
      await choose(page, 'Examples', title);
      await expectVerdict(page, expected);
      if (expected === 'syntax-error') continue;
      await expect.poll(() => illegible(page), `${title}, as it opens`).toEqual([]);
      if (opens) await expect(selected(page)).toBeInViewport({ ratio: 1 });
      await unfoldAll(page);
      if (expected === 'type-error') await page.keyboard.press('e');
      await expect.poll(() => illegible(page), `${title}, unfolded`).toEqual([]);
    }
  });
}

test('the page opens on one tree in the textbook’s shape, and invites a click', async ({
  page,
}) => {
  await visit(page);
  await expect(verdict(page)).toContainText(/Well typed \d+ rule applications/);
  await expect(menu(page, 'Examples').locator(':checked')).toHaveText('A first derivation');
  expect(await items(page, '[data-status=ok]').count()).toBeGreaterThan(5);
  await expect(region(page, 'Rule card').getByRole('heading')).toHaveText('typ_bop');
  await expect(tree(page).locator('.badge, .bracket, .stem, .reference, .t-ellipsis')).toHaveCount(
    0,
  );
  await expect(page.getByRole('contentinfo')).toContainText('or click any other line');
});

test('an example that the reader has changed can be chosen again', async ({ page }) => {
  await visit(page);
  const [shown, original] = [menu(page, 'Examples').locator(':checked'), await programText(page)];
  await retype(page, 'return (;');
  await expect(shown).toHaveText('Examples');
  await page.reload();
  await expectVerdict(page, 'syntax-error');
  await expect(shown).toHaveText('Examples');
  await choose(page, 'Examples', 'A first derivation');
  await expect(shown).toHaveText('A first derivation');
  expect(await programText(page)).toBe(original);
});

test('a sum of 30,000 terms opens', async ({ page }) => {
  await visitWith(page, 'sum.oatc', `return 1${' + 1'.repeat(29_999)};`);
  await expectVerdict(page, 'ok');
  expect(await items(page).count()).toBeLessThan(100);
  await expect.poll(() => illegible(page)).toEqual([]);
});

test('the measure of legibility sees small, clipped and overlapping text', async ({ page }) => {
  await visit(page);
  await page.addStyleTag({
    content: `[aria-level="1"] { font-size: 12px !important; left: -40px !important }
      [aria-level="2"] { width: 20px !important }
      [aria-level="3"] { top: 0 !important; left: 0 !important }`,
  });
  const faults = (await illegible(page)).join('\n');
  for (const fault of ['is set at', 'is cut off', 'wider than its box', 'overlaps'])
    expect(faults).toContain(fault);
});
