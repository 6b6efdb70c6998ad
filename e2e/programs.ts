// Small programs that several tests read, and ways to point at their code.
import type { Page } from '@playwright/test';
import { encodeLink } from '../src/storage/link.ts';
import { editor, expect, selected, visit } from './page.ts';

export const PRODUCT = `int n = 5;
int total = 1;
while (n) {
  total = total * n;
  n = n - 1;
}
return total;`;

/** Its mistakes are on lines 2 and 4. */
export const MISTAKEN = `int n = 5;
n = "five";
print_int(n);
return n + lost;`;

export const SHAPES = `class Shape {
  float scaled(int by) { return by; }
}
class Square extends Shape { }
{
  Shape s = new Square();
  float area = s.scaled(2);
  println(area);
}`;

export const SUM = 'int n = 1;\nreturn n + 2;';

/** Loads the page straight on a program, which is quicker than opening a file. */
export async function visitProgram(page: Page, text: string, language = 'oat-core'): Promise<void> {
  const files = [{ name: language === 'oat-core' ? 'main.oatc' : `main.${language}`, text }];
  await visit(page, `./#${encodeLink({ language, options: {}, files })}`);
}

/** The middle of the first character of `part`, where it last stands in the editor. */
export async function pointOf(page: Page, part: string): Promise<[x: number, y: number]> {
  await expect(editor(page)).toContainText(part);
  // The editor reuses its lines as marks change, so the line is found and measured in one go.
  return editor(page).evaluate((content, wanted): [number, number] => {
    const lines = [...content.querySelectorAll('.cm-line')];
    const element = lines.findLast(({ textContent }) => textContent.includes(wanted)) ?? content;
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    let offset = element.textContent.lastIndexOf(wanted);
    let node = walker.nextNode() as Text;
    for (; offset >= node.length; node = walker.nextNode() as Text) offset -= node.length;
    const range = new Range();
    range.setStart(node, offset);
    range.setEnd(node, offset + 1);
    const { x, y, width, height } = range.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  }, part);
}

/** Puts the cursor just before `part`. */
export async function clickCode(page: Page, part: string): Promise<void> {
  const [x, y] = await pointOf(page, part);
  await page.mouse.click(x - 2, y);
}

/** Loads `PRODUCT`, with the assignment of line 4 on show. */
export async function visitProduct(page: Page): Promise<void> {
  await visitProgram(page, PRODUCT);
  await clickCode(page, '= total * n');
  await expect(selected(page)).toContainText('total = total * n;');
  await editor(page).blur();
}

/** The code that wears a class, for `expect.poll`. The editor may draw one mark in pieces. */
export function marked(page: Page, className: string): () => Promise<string> {
  return async () => (await editor(page).locator(`.${className}`).allTextContents()).join('');
}
