// The page as a reader finds it, by roles and names. Waits are on its state, and never on time.
import { test as base, expect, type Locator, type Page } from '@playwright/test';

export { expect };

/** Every test fails if its page throws, or logs an error. */
export const test = base.extend({
  page: async ({ page }, run) => {
    const errors = errorsOf(page);
    await run(page);
    expect(errors, 'errors in the page').toEqual([]);
  },
});

/** A list that grows as the page throws or logs errors. */
export function errorsOf(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return errors;
}

const named = (page: Page, role: Parameters<Page['getByRole']>[0], name: string): Locator =>
  page.getByRole(role, { name, exact: true });

export const button = (page: Page, name: string): Locator => named(page, 'button', name);
export const menu = (page: Page, name: string): Locator => named(page, 'combobox', name);
export const region = (page: Page, name: string): Locator => named(page, 'region', name);
export const editor = (page: Page): Locator => named(page, 'textbox', 'Program');
export const tree = (page: Page): Locator => named(page, 'tree', 'Derivation');
const fileInput = (page: Page): Locator => page.getByLabel('Open file', { exact: true });
export const verdict = (page: Page): Locator => page.locator('[role=status][data-verdict]');

/** The lines on show, or those of them that match a CSS selector such as `[data-status=failed]`. */
export const items = (page: Page, selector = ''): Locator =>
  page.locator(`[role=tree] [role=treeitem]${selector}`);
export const byRule = (page: Page, rule: string): Locator => items(page, `[data-rule="${rule}"]`);
export const selected = (page: Page): Locator => items(page, '[aria-selected=true]');

export async function expectVerdict(page: Page, expected: string): Promise<void> {
  await expect(verdict(page)).toHaveAttribute('data-verdict', expected);
}

/** Loads the page, or a link to it, and waits for its first verdict. */
export async function visit(page: Page, address = './'): Promise<void> {
  await page.goto(address);
  await page.locator('[data-verdict]:not([data-verdict=checking])').waitFor();
  await page.evaluate(async () => void (await document.fonts.ready));
}

/** Changes the program and waits for its verdict, which may read the same as the one before. */
export async function checking(page: Page, change: () => Promise<unknown>): Promise<void> {
  const watch = await verdict(page).evaluateHandle((status) => ({
    done: new Promise<void>((resolve) => {
      const observer = new MutationObserver(() => {
        if (status.dataset.verdict === 'checking') return;
        observer.disconnect();
        resolve();
      });
      observer.observe(status, { attributeFilter: ['data-verdict'] });
    }),
  }));
  await change();
  await watch.evaluate(({ done }) => done);
  await page.locator('[data-verdict]:not([data-verdict=checking])').waitFor();
}

/** Opens files, given as contents by name. */
export async function openFiles(
  page: Page,
  files: Readonly<Record<string, string | Buffer>>,
): Promise<void> {
  const payloads = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(content),
  }));
  await checking(page, () => fileInput(page).setInputFiles(payloads));
}

/** Loads the page and opens one program in it. The name's extension picks the language. */
export async function visitWith(page: Page, name: string, text: string): Promise<void> {
  await visit(page);
  await openFiles(page, { [name]: text });
}

export async function choose(page: Page, name: string, label: string): Promise<void> {
  await checking(page, () => menu(page, name).selectOption({ label }));
}

/** Replaces all of the text in the editor. */
export async function retype(page: Page, text: string): Promise<void> {
  await editor(page).press('ControlOrMeta+a');
  await checking(page, () => page.keyboard.insertText(text));
}

/** The text in the editor. Of a long program, it is only the part that is drawn. */
export async function programText(page: Page): Promise<string> {
  return (await editor(page).locator('.cm-line').allTextContents()).join('\n');
}

export const root = (page: Page): Locator => items(page, '[aria-level="1"]');

export async function showWholeProgram(page: Page): Promise<void> {
  await button(page, 'Whole program').click();
  await expect(button(page, 'Whole program')).toHaveAttribute('aria-current', 'location');
}

/** All of the whole program's derivation. */
export async function unfoldAll(page: Page): Promise<void> {
  await showWholeProgram(page);
  await button(page, 'Unfold all').click();
  await expect(items(page, '[aria-expanded=false]')).toHaveCount(0);
}

/** Each line on show, with its fold and whether it is selected. */
export function linesOf(page: Page): Promise<string[]> {
  return items(page).evaluateAll((all) =>
    all.map((item) => [item.ariaLabel, item.ariaExpanded, item.ariaSelected].join()),
  );
}
