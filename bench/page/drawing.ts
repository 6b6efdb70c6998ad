// One fully unfolded tree, drawn by the page and by MathJax's bussproofs.
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import { saved } from '../command.ts';
import { duration, median, notMeasured, type Figure } from '../part.ts';
import { open, timed, visit, WINDOW, type Site } from './browser.ts';

const FACTOR = 25;
const ROUNDS = 5;
const TARGET = `${FACTOR} times as fast`;
/** The second is tall enough for all of the tree, so that the page can leave nothing out. */
const WINDOWS = { 'the usual window': WINDOW.height, 'a window that shows all of it': 6600 };

/** A balanced sum, since MathJax is slower still on a deep tree. */
function sum(terms: number): string {
  return terms === 1 ? '1' : `(${sum(Math.floor(terms / 2))} + ${sum(Math.ceil(terms / 2))})`;
}
const PROGRAM = `return ${sum(62)};`;

interface Line {
  readonly level: number;
  readonly text: string;
  readonly rule: string | undefined;
}

declare const MathJax: {
  readonly startup: { readonly promise: Promise<void> };
  tex2svg(tex: string): Element;
};

function mathJaxScript(): string | undefined {
  try {
    return createRequire(import.meta.url).resolve('mathjax-full/es5/tex-svg-full.js');
  } catch {
    return undefined;
  }
}

/** `lines` are in pre-order, and bussproofs wants each conclusion after its premises. */
function bussproofs(lines: readonly Line[]): string {
  const names = ['Unary', 'Unary', 'Binary', 'Trinary', 'Quaternary', 'Quinary'];
  const done: { level: number; tex: string }[] = [];
  for (const { level, text, rule } of lines.toReversed()) {
    const premises = done.splice(done.findLastIndex((each) => each.level <= level) + 1).reverse();
    const formula = `{$${text.replace(/[{}_]/g, '\\$&')}$}`;
    const above = premises.map(({ tex }) => tex).join('') || '\\AxiomC{}';
    const inference = `${above}\\RightLabel{${rule?.replaceAll('_', '-')}}\\${names[premises.length]}InfC${formula}`;
    done.push({ level, tex: rule === undefined ? `\\AxiomC${formula}` : inference });
  }
  return `\\begin{prooftree}${done[0]?.tex}\\end{prooftree}`;
}

/** The pause lets the scene for the new size arrive before anything is timed. */
async function resize(page: Page, height: number): Promise<void> {
  await page.setViewportSize({ ...WINDOW, height });
  await page.waitForTimeout(500);
}

/** Opening the file again makes the worker forget every line that it has written. */
async function unfold(page: Page, file: string, height: number): Promise<number> {
  await resize(page, WINDOW.height);
  await open(page, file);
  await page.locator('[role=treeitem][aria-selected=true]').focus();
  for (const key of ['z', 'Home', 'o']) await timed(page, () => page.keyboard.press(key));
  await resize(page, height);
  const { work } = await timed(page, () => page.keyboard.press('a'));
  if ((await page.locator('[aria-expanded=false]').count()) > 0) throw new Error('A fold is left.');
  if (height > WINDOW.height && (await page.locator('.bare').count()) > 0)
    throw new Error('The window does not show all of the tree.');
  return work;
}

function linesIn(page: Page): Promise<Line[]> {
  return page.locator('[role=treeitem]').evaluateAll((items) =>
    items.map(({ ariaLevel, textContent, dataset }) => ({
      level: Number(ariaLevel),
      text: textContent,
      rule: dataset.rule,
    })),
  );
}

function typeset(page: Page, source: string): Promise<number> {
  return page.evaluate(async (tex) => {
    await MathJax.startup.promise;
    document.body.replaceChildren();
    await stopwatch.frame();
    const started = performance.now();
    document.body.append(MathJax.tex2svg(tex));
    const time = performance.now() - started + (await stopwatch.frame());
    const error = document.querySelector('[data-mjx-error]');
    if (error) throw new Error(`MathJax: ${error.getAttribute('data-mjx-error')}`);
    return time;
  }, source);
}

export async function* drawing(site: Site, scratch: string): AsyncIterable<Figure> {
  const path = mathJaxScript();
  if (path === undefined) {
    yield notMeasured('Drawing a tree, against MathJax', TARGET, '`mathjax-full` is not installed');
    return;
  }
  const file = saved(scratch, 'sum.oatc', PROGRAM);
  const page = await visit(site);
  const peer = await site.newPage();
  await peer.goto('about:blank');
  await peer.addScriptTag({ path });
  for (const [where, height] of Object.entries(WINDOWS)) {
    await resize(peer, height);
    const [ours, theirs]: [number[], number[]] = [[], []];
    let lines: Line[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      ours.push(await unfold(page, file, height));
      lines = await linesIn(page);
      theirs.push(await typeset(peer, bussproofs(lines)));
    }
    const factor = median(theirs) / median(ours);
    yield {
      what: `Drawing ${lines.length} judgements in ${where}, against MathJax`,
      value: `${factor.toFixed(0)} times: ${duration(median(ours))} against ${duration(median(theirs))}`,
      target: TARGET,
      holds: factor >= FACTOR,
    };
  }
  await Promise.all([page.close(), peer.close()]);
}
