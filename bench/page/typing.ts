// From a keystroke to the new tree.
import { saved } from '../command.ts';
import { duration, median, percentile, type Figure } from '../part.ts';
import { decaProgram, oatCoreProgram } from '../programs.ts';
import { FRAME_MS, open, timed, verdictOf, visit, type Site } from './browser.ts';

const LINES = 100;
const FRAMES = 3;
const KEYSTROKES = 100;
/** A quick typist's. */
const PAUSE_MS = 100;

/** Each has a number in the line `at`, which the keystrokes lengthen and shorten. */
const PROGRAMS = [
  { language: 'OAT Core', name: 'typed.oatc', text: oatCoreProgram(LINES + 2), at: '+ 1;' },
  { language: 'Deca', name: 'typed.deca', text: decaProgram(LINES), at: 'added + 1;' },
];

export async function* typing(site: Site, scratch: string): AsyncIterable<Figure> {
  for (const { language, name, text, at } of PROGRAMS) {
    const page = await visit(site);
    await open(page, saved(scratch, name, text));
    await page.locator('.cm-line', { hasText: at }).first().click();
    for (const key of ['End', 'ArrowLeft']) await page.keyboard.press(key);
    const samples: number[] = [];
    for (let count = 0; count < KEYSTROKES; count++) {
      await page.waitForTimeout(PAUSE_MS);
      const key = count % 2 === 0 ? String(count % 9) : 'Backspace';
      samples.push((await timed(page, () => page.keyboard.press(key))).latency);
      if ((await verdictOf(page)) !== 'ok') throw new Error('A keystroke broke the program.');
    }
    await page.close();
    const high = percentile(samples, 0.95);
    yield {
      what: `From a keystroke to the new tree, in ${LINES} lines of ${language}`,
      value: `${duration(high)} at the 95th percentile, ${duration(median(samples))} at the median`,
      target: `${FRAMES} frames (${duration(FRAMES * FRAME_MS)})`,
      holds: high <= FRAMES * FRAME_MS,
    };
  }
}
