// Measures the derivation as the browser really draws it, and says what a reader could not read.
import type { Page } from '@playwright/test';
import { tree, verdict } from './page.ts';

/** One sentence for each fault. An ill-typed program must have its selected failure in view. */
export async function illegible(page: Page): Promise<string[]> {
  const isIllTyped = (await verdict(page).getAttribute('data-verdict')) === 'type-error';
  return tree(page).evaluate(faultsIn, isIllTyped);
}

/** It runs in the page, so it can use nothing from outside itself. */
function faultsIn(pane: HTMLElement, isIllTyped: boolean): string[] {
  const SMALLEST = 16;
  /** For rounding, in pixels. */
  const SLACK = 1;
  const faults: string[] = [];
  const view = pane.getBoundingClientRect();
  const quote = (element: Element): string => `“${element.textContent}”`;
  const isBetween = (inner: DOMRect, outer: DOMRect): boolean =>
    inner.left >= outer.left - SLACK && inner.right <= outer.right + SLACK;

  const lines = [...pane.querySelectorAll<HTMLElement>('[role=treeitem]')];
  if (lines.length === 0) faults.push('There is no judgement.');
  for (const line of lines) {
    const zoom = line.getBoundingClientRect().height / line.offsetHeight;
    const spans = [line, ...line.querySelectorAll('span:not(.t-sub, .t-sub *, .caption *)')];
    const size =
      zoom * Math.min(...spans.map((each) => parseFloat(getComputedStyle(each).fontSize)));
    if (size < SMALLEST - 0.05) faults.push(`${quote(line)} is set at ${size.toFixed(1)} px.`);
  }

  const texts = [...pane.querySelectorAll(':is([role=treeitem], .mark:not(:empty)):not(.bare)')]
    .map((element) => ({ element, box: element.getBoundingClientRect() }))
    .sort((a, b) => a.box.top - b.box.top);
  const range = document.createRange();
  texts.forEach(({ element, box }, index) => {
    if (!isBetween(box, view)) faults.push(`${quote(element)} is cut off by the pane.`);
    range.selectNodeContents(element);
    if (!isBetween(range.getBoundingClientRect(), box))
      faults.push(`${quote(element)} is wider than its box.`);
    for (const other of texts.slice(index + 1)) {
      if (other.box.top >= box.bottom - SLACK) break;
      if (other.box.left < box.right - SLACK && box.left < other.box.right - SLACK)
        faults.push(`${quote(element)} overlaps ${quote(other.element)}.`);
    }
  });
  if (pane.scrollWidth > pane.clientWidth + SLACK) faults.push('The pane scrolls sideways.');

  if (isIllTyped) {
    const box = pane
      .querySelector('[aria-selected=true][data-status=failed]')
      ?.getBoundingClientRect();
    if (!box || box.top < view.top - SLACK || box.bottom > view.bottom + SLACK)
      faults.push('The failure is not in view.');
  }
  return faults;
}

/** While presenting: as `illegible`, and all that a hall could see only by scrolling. */
export async function cutOffInHall(page: Page): Promise<string[]> {
  const hidden = await page.evaluate(() =>
    [...document.querySelectorAll('.fitted, .hall [role=tree]')].flatMap((box) => {
      const outer = box.getBoundingClientRect();
      const isCut = (part: Element): boolean => {
        const { top, bottom, left, right } = part.getBoundingClientRect();
        return (
          top < outer.top - 1 ||
          bottom > outer.bottom + 1 ||
          left < outer.left - 1 ||
          right > outer.right + 1
        );
      };
      const cut = [
        ...box.querySelectorAll('.mark:not(.fold), tr, p, .excerpt-line, .t-prose'),
      ].filter(isCut);
      return cut.map(({ textContent }) => `“${textContent}” is cut off.`);
    }),
  );
  return [...(await tree(page).evaluate(faultsIn, false)), ...hidden];
}
