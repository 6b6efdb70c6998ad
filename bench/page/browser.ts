// The built page in Chromium, as `vdash serve` serves it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Browser, type Page } from '@playwright/test';
import { findBrowser } from '../../e2e/browser.ts';
import { VDASH } from '../command.ts';
import { installStopwatch } from './stopwatch.ts';

export const FRAME_MS = 1000 / 60;
export const WINDOW = { width: 1280, height: 720 };
const PATIENCE_MS = 300_000;

export interface Site {
  readonly address: string;
  /** A blank page with an empty cache. */
  readonly newPage: () => Promise<Page>;
}

export async function* withSite<Item>(
  measure: (site: Site) => AsyncIterable<Item>,
): AsyncIterable<Item> {
  const server = spawn(process.execPath, [VDASH, 'serve', '--no-open', '--port', '0']);
  let browser: Browser | undefined;
  try {
    const [line] = (await once(server.stdout, 'data')) as [Buffer];
    const launched = (browser = await chromium.launch(await findBrowser()));
    yield* measure({ address: String(line).trim(), newPage: () => pageIn(launched) });
  } finally {
    await browser?.close();
    server.kill();
  }
}

async function pageIn(browser: Browser): Promise<Page> {
  // The service worker fetches the rest of the site after the first derivation, which is noise here.
  const page = await browser.newPage({ viewport: WINDOW, serviceWorkers: 'block' });
  page.setDefaultTimeout(PATIENCE_MS);
  await page.addInitScript(installStopwatch);
  return page;
}

export async function verdictOf(page: Page): Promise<string | null> {
  return page.locator('[data-verdict]:not([data-verdict=checking])').getAttribute('data-verdict');
}

export async function visit({ address, newPage }: Site): Promise<Page> {
  const page = await newPage();
  await page.goto(address);
  await verdictOf(page);
  await page.evaluate(async () => void (await document.fonts.ready));
  return page;
}

export interface Timing {
  /** From the input to the end of the frame that shows its result. */
  readonly latency: number;
  /** The same, without the wait for the display's next frame. */
  readonly work: number;
}

/** Times an input that changes the scene. */
export async function timed(page: Page, input: () => Promise<unknown>): Promise<Timing> {
  await page.evaluate(() => stopwatch.arm());
  await input();
  return page.evaluate(() => stopwatch.read());
}

/** The file goes by its path, because Playwright would decode its bytes on the page's thread. */
export async function open(page: Page, path: string): Promise<Timing> {
  const timing = await timed(page, () => page.locator('input[type=file]').setInputFiles(path));
  const verdict = await verdictOf(page);
  if (verdict !== 'ok') throw new Error(`The verdict on ${path} is ${verdict}.`);
  return timing;
}

/** In the tree or the outline, with the overview. */
export function elementsIn(page: Page): Promise<number> {
  return page.evaluate(() => document.querySelectorAll('.result *').length);
}
