// Opening a program, and folding, stepping and panning in it.
import type { Page } from '@playwright/test';
import { saved } from '../command.ts';
import { duration, median, percentile, type Figure } from '../part.ts';
import { decaProgram } from '../programs.ts';
import { elementsIn, FRAME_MS, open, timed, visit, type Site } from './browser.ts';

const LARGEST = 100_000;
const SIZES = [20, 100, LARGEST];
const VIEWS = { tree: '1', outline: '2' };
const MOVES = 30;
const LONGEST_TASK_MS = 50;
const MOST_ELEMENTS = 3000;
/** A notch of a mouse's wheel. */
const NOTCH = 120;
/** A little longer than the page takes to bring a line into view. */
const GLIDE_MS = 250;

/** Makes one move of a kind, and gives its work. */
type Move = (page: Page, index: number) => Promise<number>;

/**
 * The pane may still be gliding after the move before. Chromium then holds the worker's answer back
 * until the glide's next frame, and that wait is no work of this move.
 */
async function press(page: Page, key: string): Promise<number> {
  const isGliding = await page.evaluate(async () => {
    const pane = document.querySelector('[role=tree]');
    const top = pane?.scrollTop;
    for (let frame = 0; frame < 2; frame++) await stopwatch.frame();
    return pane?.scrollTop !== top;
  });
  if (isGliding) await page.waitForTimeout(GLIDE_MS);
  return (await timed(page, () => page.keyboard.press(key))).work;
}

/** Scrolling asks nothing of the worker, so its work is all that the page's thread does meanwhile. */
const pan: Move = async (page) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const busy = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  };
  const before = await busy();
  await page.evaluate(async (notch) => {
    const pane = document.querySelector('[role=tree]');
    // A short derivation starts again from its top.
    if (pane) pane.scrollTop = (pane.scrollTop + notch) % (pane.scrollHeight - pane.clientHeight);
    for (let frame = 0; frame < 3; frame++) await stopwatch.frame();
  }, NOTCH);
  const work = (await busy()) - before;
  await session.detach();
  return work;
};

/** Folds and unfolds one line after another. */
const fold: Move = async (page, index) => {
  if (index % 2 === 0) {
    do await press(page, 'ArrowDown');
    while ((await page.locator('[aria-selected=true][aria-expanded]').count()) === 0);
  }
  return press(page, 'Enter');
};

const step: Move = (page) => press(page, 'n');

async function* moving(page: Page, where: string): AsyncIterable<Figure> {
  await page.locator('[role=treeitem][aria-selected=true]').focus();
  await page.evaluate(() => stopwatch.longestTask());
  for (const key of ['z', 'Home', 'o']) await press(page, key);
  const unfolding = await press(page, 'a');
  let elements = 0;
  const works = new Map<string, number[]>();
  for (const [name, move] of Object.entries({ fold, pan, step })) {
    const samples: number[] = [];
    for (let index = 0; index < MOVES; index++) {
      samples.push(await move(page, index));
      elements = Math.max(elements, await elementsIn(page));
    }
    works.set(name, samples);
  }
  await press(page, 'q');
  const task = await page.evaluate(() => stopwatch.longestTask());
  const times = [...works].map(
    ([name, all]) => `${name} ${duration(median(all))} (${duration(percentile(all, 0.95))})`,
  );
  yield {
    what: `Moving in ${where}`,
    value:
      `${times.join(', ')}; “Unfold all” ${duration(unfolding)}; ` +
      `${task ? `a task of ${duration(task)}` : 'no long task'}; ${elements.toLocaleString('en')} elements`,
    target: `a frame each, no task over ${LONGEST_TASK_MS} ms, under ${MOST_ELEMENTS.toLocaleString('en')} elements`,
    holds:
      [...works.values()].every((all) => median(all) <= FRAME_MS) &&
      task <= LONGEST_TASK_MS &&
      elements < MOST_ELEMENTS,
  };
}

/** The first try is cancelled, and the second is timed. */
async function opening(page: Page, path: string): Promise<Figure> {
  await page.locator('input[type=file]').setInputFiles(path);
  await page.locator('progress[value]').waitFor();
  await page.locator('.check-progress button').click();
  await page.locator('[data-verdict=refused]').waitFor();
  const { latency } = await open(page, path);
  const task = await page.evaluate(() => stopwatch.longestTask());
  return {
    what: `Opening ${LARGEST.toLocaleString('en')} lines of Deca in the page`,
    value: `${duration(latency)}, with ${task ? `a task of ${duration(task)}` : 'no long task'} on the page’s thread`,
    target: 'shows progress, and can be cancelled',
    holds: true,
  };
}

export async function* reading(site: Site, scratch: string): AsyncIterable<Figure> {
  for (const lines of SIZES) {
    const page = await visit(site);
    const path = saved(scratch, 'read.deca', decaProgram(lines));
    await page.evaluate(() => stopwatch.longestTask());
    if (lines === LARGEST) yield await opening(page, path);
    else await open(page, path);
    for (const [view, key] of Object.entries(VIEWS)) {
      await page.keyboard.press(key);
      yield* moving(page, `the ${view} of ${lines.toLocaleString('en')} lines of Deca`);
    }
    await page.close();
  }
}
