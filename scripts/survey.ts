// Opens each program of an index in the built page at 1280×720, and prints what cannot be read,
// and each well-typed program that does not show the type of an expression at once.
// Usage: npm run survey -- PATH/index.tsv [PART-OF-A-FILE-NAME...]
// The index has the columns file, language and options. Programs that do not parse are left out.
import { basename, dirname, resolve } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { preview } from 'vite';
import { findBrowser } from '../e2e/browser.ts';
import { illegible } from '../e2e/legibility.ts';
import { checking, errorsOf, expect, root, tree, verdict, visit } from '../e2e/page.ts';
import { Refusal } from '../src/base/limits.ts';
import { nodesOf } from '../src/checker/derivation.ts';
import { readSource } from '../src/cli/io/files.ts';
import { DiskIncludes } from '../src/cli/io/includes.ts';
import type { Verdict } from '../src/definition/language.ts';
import { analyse, type Derived } from '../src/driver/analyse.ts';
import { loadLanguage } from '../src/languages/index.ts';
import { encodeLink, type LinkContents } from '../src/storage/link.ts';
import { rolesOf } from '../src/view/phrases/roles.ts';
import { optionsOf, readIndex, type Row } from './rows.ts';

interface Program {
  readonly shared: LinkContents;
  readonly verdict: Verdict;
  /** A selector for the lines that give an expression its type, if it is well typed and has any. */
  readonly typings: string | undefined;
}

const MOST_PRESSES = 8;

function typingsIn({ derivation, system, verdict }: Derived): string | undefined {
  const typings = nodesOf(derivation).filter((node) => rolesOf(system).isExpression(node));
  const selectors = new Set(typings.map(({ rule }) => `[data-rule="${rule?.name}"]`));
  return verdict === 'ok' && selectors.size > 0 ? `:is(${[...selectors].join()})` : undefined;
}

/** A row's program with the files that it includes, or nothing if it has no derivation. */
async function programOf(row: Row, folder: string): Promise<Program | undefined> {
  const { language = '' } = row;
  const options = optionsOf(row);
  try {
    const file = readSource(resolve(folder, row.file ?? ''));
    const texts = new Map([[basename(file.name), file.text]]);
    const onDisk = new DiskIncludes(file).find;
    const analysis = analyse({
      language: await loadLanguage(language),
      file,
      options,
      includes: (name, includer) => {
        const included = onDisk(name, includer);
        if (included) texts.set(name, included.text);
        return included;
      },
    });
    const files = [...texts].map(([name, text]) => ({ name, text }));
    const shared = { language, options, files };
    return (
      analysis.derivation && { shared, verdict: analysis.verdict, typings: typingsIn(analysis) }
    );
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

async function faultsOf(page: Page, program: Program): Promise<string[]> {
  const fragment = encodeLink(program.shared);
  await checking(page, () =>
    page.evaluate((hash) => {
      // Otherwise the same program twice in a row would be no change of address.
      history.replaceState(null, '', '#');
      location.hash = hash;
    }, fragment),
  );
  const shown = await verdict(page).getAttribute('data-verdict');
  return shown === program.verdict ? illegible(page) : [`The page says ${shown}.`];
}

function isInView(page: Page, selector: string): Promise<boolean> {
  return tree(page).evaluate((pane, wanted) => {
    const { top, bottom } = pane.getBoundingClientRect();
    return [...pane.querySelectorAll(`[role=treeitem]${wanted}`)]
      .map((line) => line.getBoundingClientRect())
      .some((box) => top <= box.top && box.bottom <= bottom);
  }, selector);
}

/** Until such a line is in view with its rule. One more than the most stands for never. */
async function pressesTo(page: Page, selector: string): Promise<number> {
  const progress = page.getByRole('slider');
  const place = async (): Promise<string> =>
    (await progress.count()) > 0
      ? `${await progress.inputValue()} ${await root(page).textContent()}`
      : '';
  for (let presses = 1; presses <= MOST_PRESSES; presses++) {
    const before = await place();
    await page.keyboard.press('n');
    await expect.poll(place, { intervals: [5] }).not.toBe(before);
    if (await isInView(page, selector)) return presses;
    const isLast = (await progress.inputValue()) === (await progress.getAttribute('max'));
    if (isLast && (await page.getByText('Next comes').count()) === 0) break;
  }
  return MOST_PRESSES + 1;
}

const [path, ...only] = process.argv.slice(2);
if (path === undefined) {
  console.error('Usage: npm run survey -- PATH/index.tsv [PART-OF-A-FILE-NAME...]');
  process.exit(2);
}
const index = resolve(process.env.INIT_CWD ?? '', path);
const rows = readIndex(index).filter(
  ({ file = '' }) => only.length === 0 || only.some((part) => file.includes(part)),
);

const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch(await findBrowser());
const counts = { opened: 0, legible: 0, connected: 0, oneRow: 0, typed: 0, inView: 0 };
const presses: number[] = [];
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    reducedMotion: 'reduce',
  });
  const errors = errorsOf(page);
  await visit(page, server.resolvedUrls?.local[0]);
  for (const row of rows) {
    const program = await programOf(row, dirname(index));
    if (!program) continue;
    const faults = await faultsOf(page, program);
    const lacks = async (marks: string): Promise<number> =>
      Number((await tree(page).locator(marks).count()) === 0);
    counts.opened++;
    counts.legible += Number(faults.length === 0);
    counts.connected += await lacks('.reference');
    counts.oneRow += await lacks('.reference, .bracket');
    if (program.typings !== undefined) {
      counts.typed++;
      if (await isInView(page, program.typings)) counts.inView++;
      else faults.push('No expression has its type in view.');
      const needed = await pressesTo(page, program.typings);
      presses.push(needed);
      if (needed > MOST_PRESSES) faults.push(`${MOST_PRESSES} steps reach no expression.`);
    }
    faults.push(...errors.splice(0));
    if (faults.length > 0) process.exitCode = 1;
    for (const fault of faults)
      console.log(`${[row.file, row.options].join(' ').trim()}: ${fault}`);
  }
} finally {
  await browser.close();
  await server.close();
}
const { opened, legible, connected, oneRow, typed, inView } = counts;
const reached = presses.filter((count) => count <= MOST_PRESSES).sort((a, b) => a - b);
console.log(`${legible} of ${opened} programs open legibly. ${rows.length - opened} rows have no derivation.
${connected} open as one connected figure, and ${oneRow} of those have no premises in rows.
${inView} of ${typed} well-typed programs with an expression open on the type of one.
Step reaches one within ${MOST_PRESSES} presses in ${reached.length}: ${reached[reached.length >> 1] ?? 0} at the median, and ${reached.at(-1) ?? 0} at the most.`);
