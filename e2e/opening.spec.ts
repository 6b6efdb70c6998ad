import { encodeLink } from '../src/storage/link.ts';
import {
  button,
  byRule,
  checking,
  choose,
  editor,
  expect,
  expectVerdict,
  items,
  menu,
  openFiles,
  programText,
  retype,
  selected,
  test,
  unfoldAll,
  verdict,
  visit,
  visitWith,
} from './page.ts';
import { SUM } from './programs.ts';

const MAIN = '#include "pet.decah"\n{ Pet pet = new Pet(); }';
const PET = 'class Pet {\n  int legs = 4;\n}';

test('each language keeps its program while another is on show', async ({ page }) => {
  await visit(page);
  await retype(page, SUM);
  await choose(page, 'Language', 'While');
  await expect(menu(page, 'Examples').locator(':checked')).toHaveText('A first loop');
  await expect(menu(page, 'returns')).toBeHidden();
  await choose(page, 'Language', 'OAT Core');
  expect(await programText(page)).toBe(SUM);
});

test('an option changes the verdict, and the page offers the switch back', async ({ page }) => {
  await visit(page);
  await choose(page, 'Language', 'While');
  await choose(page, 'Examples', 'Only with dynamic binding');
  await expectVerdict(page, 'ok');
  await choose(page, 'binding', 'static');
  await expectVerdict(page, 'type-error');
  await expect(page.getByText('It is well typed with binding = dynamic.')).toBeVisible();
  await button(page, 'Switch to dynamic').click();
  await expectVerdict(page, 'ok');
  await expect(menu(page, 'binding')).toHaveValue('dynamic');
});

test('a file’s extension picks the language, in any case', async ({ page }) => {
  await visitWith(page, 'MAIN.DECA', '{ println(1); }');
  await expect(menu(page, 'Language')).toHaveValue('deca');
  await expectVerdict(page, 'ok');
});

test('a file that is dropped on the editor is opened, and not pasted', async ({ page }) => {
  await visit(page);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['skip'], 'dropped.while'));
    return transfer;
  });
  await checking(page, () => editor(page).dispatchEvent('drop', { dataTransfer }));
  await expect(menu(page, 'Language')).toHaveValue('while');
  expect(await programText(page)).toBe('skip');
});

test('files open as tabs, and a judgement leads to its own, unless it is about them all', async ({
  page,
}) => {
  await visit(page);
  await openFiles(page, { 'pet.decah': PET, 'main.deca': MAIN });
  const current = page.getByRole('tab', { selected: true });
  await expect(page.getByRole('tab')).toHaveText(['main.deca', 'pet.decah']);
  await expect(current).toHaveText('main.deca');
  await unfoldAll(page);
  for (const rule of ['program', '3.1']) {
    await byRule(page, rule).click();
    await expect(selected(page)).toHaveAttribute('data-rule', rule);
    await expect(current).toHaveText('main.deca');
  }
  await items(page).filter({ hasText: /⊢ 4 :/ }).last().click();
  await expect(current).toHaveText('pet.decah');
  await expect.poll(() => programText(page)).toBe(PET);
  await page.getByRole('tab', { name: 'main.deca' }).click();
  await expect.poll(() => programText(page)).toBe(MAIN);
});

test('an error in an included file is shown in that file', async ({ page }) => {
  await visit(page);
  await openFiles(page, { 'main.deca': MAIN, 'pet.decah': PET.replace('4', 'true') });
  await expect(verdict(page)).toContainText('on line 2 of pet.decah');
  await expect(page.getByRole('tab', { selected: true })).toHaveText('pet.decah');
});

test('a missing include is named, and opening it mends the program', async ({ page }) => {
  await visitWith(page, 'main.deca', MAIN);
  await expectVerdict(page, 'refused');
  await expect(verdict(page)).toContainText('pet.decah');
  await openFiles(page, { 'pet.decah': PET });
  await expectVerdict(page, 'ok');
  expect(await programText(page)).toBe(MAIN);
});

test('a file that is not text is refused, and the program stays', async ({ page }) => {
  await visitWith(page, 'sum.oatc', SUM);
  await openFiles(page, { 'photo.deca': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1]) });
  await expectVerdict(page, 'refused');
  await expect(verdict(page)).toContainText('photo.deca was not opened. This is not a text file.');
  expect(await programText(page)).toBe(SUM);
});

test('a link opens its language, options and program', async ({ page }) => {
  const files = [{ name: 'main.oatc', text: 'return;' }];
  await visit(
    page,
    `./#${encodeLink({ language: 'oat-core', options: { returns: 'void' }, files })}`,
  );
  await expectVerdict(page, 'ok');
  await expect(menu(page, 'returns')).toHaveValue('void');
  await expect(byRule(page, 'typ_retVoid')).toBeVisible();
});

test('a damaged link says so, over an example', async ({ page }) => {
  await visit(page, './#1.damaged');
  await expect(verdict(page)).toContainText('This link is damaged.');
  await expect(selected(page)).toBeVisible();
});
