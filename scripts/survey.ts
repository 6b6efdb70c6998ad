// Opens each program of an index in the built page at 1280×720, and prints what cannot be read.
// Usage: npm run survey -- PATH/index.tsv [PART-OF-A-FILE-NAME...]
// The index has the columns file, language and options. Programs that do not parse are left out.
import { basename, dirname, resolve } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { preview } from 'vite';
import { findBrowser } from '../e2e/browser.ts';
import { illegible } from '../e2e/legibility.ts';
import { checking, errorsOf, verdict, visit } from '../e2e/page.ts';
import { analyse } from '../src/checker/analyse.ts';
import { includesOnDisk, readSource } from '../src/cli/files.ts';
import { Refusal } from '../src/kernel/limits.ts';
import { loadLanguage } from '../src/languages/index.ts';
import type { Verdict } from '../src/languages/language.ts';
import { encodeLink, type Shared } from '../src/view/link.ts';
import { optionsOf, readIndex, type Row } from './rows.ts';

interface Program {
  readonly shared: Shared;
  readonly verdict: Verdict;
}

/** A row's program with the files that it includes, or nothing if it has no derivation. */
async function programOf(row: Row, folder: string): Promise<Program | undefined> {
  const { language = '' } = row;
  const options = optionsOf(row);
  try {
    const file = readSource(resolve(folder, row.file ?? ''));
    const texts = new Map([[basename(file.name), file.text]]);
    const onDisk = includesOnDisk();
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
    return (
      analysis.derivation && { shared: { language, options, files }, verdict: analysis.verdict }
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
let [opened, faulty] = [0, 0];
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const errors = errorsOf(page);
  await visit(page, server.resolvedUrls?.local[0]);
  for (const row of rows) {
    const program = await programOf(row, dirname(index));
    if (!program) continue;
    const faults = [...(await faultsOf(page, program)), ...errors.splice(0)];
    opened++;
    if (faults.length > 0) faulty++;
    for (const fault of faults)
      console.log(`${[row.file, row.options].join(' ').trim()}: ${fault}`);
  }
} finally {
  await browser.close();
  await server.close();
}
console.log(
  `${opened - faulty} of ${opened} programs open legibly. ${rows.length - opened} rows have no derivation.`,
);
process.exitCode = faulty > 0 ? 1 : 0;
