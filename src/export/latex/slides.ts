// Which slide shows each of the checker's moves, when a derivation takes several frames.
import { plain, type Text, type TextRun } from '../../print/text.ts';
import type { IndexedDerivation } from '../../view/tree/indexed.ts';
import type { TreeLine } from '../../view/tree/lines.ts';
import { branchFor, type ShapeOptions } from '../../view/tree/shape.ts';
import { inRole, type PaperTree } from '../paper/trees.ts';
import type { OverlayStage, Pen } from './pen.ts';

/** Beamer sets a frame anew for each of its slides, and nobody clicks through more than this. */
export const MOST_SLIDES = 400;

export type OverlaySteps = Readonly<Record<OverlayStage, number>>;

/** Slides `first` to `last` of one tree's frame, shown in a row. */
export interface FrameVisit {
  readonly tree: number;
  readonly first: number;
  last: number;
}

export interface Slides {
  /** A slide for each step, or else for each line, or else for each tree. */
  readonly grain: 'step' | 'line' | 'tree';
  readonly visits: readonly FrameVisit[];
  /** One for each tree. */
  readonly pens: readonly Pen[];
}

export function overlayStepsOf(
  indexed: IndexedDerivation,
  options: ShapeOptions,
  { key, kind }: TreeLine,
): OverlaySteps {
  const { steps } = indexed;
  const branch = branchFor(key);
  const ids = branch.range ? indexed.shape(options).members(branch) : [branch.id];
  const goal = ids.reduce((least, id) => Math.min(least, steps.first(id)), Infinity);
  const done = branch.range ? goal : steps.last(branch.id);
  return { goal, rule: kind === 'judgement' ? goal + 1 : goal, done };
}

export function slidesOf(trees: readonly PaperTree[], overlays: readonly OverlaySteps[]): Slides {
  const at = (figure: number): OverlaySteps => overlays[figure] ?? { goal: 0, rule: 0, done: 0 };
  const stepsBy = (pick: (overlays: OverlaySteps) => number[]): number[][] =>
    trees.map(({ root, figures }) => {
      const steps = figures.flatMap((figure) => pick(at(figure)));
      // The name of a tree that is set apart may be the last thing that a range waits for.
      const names = namesIn(root).map((figure) => at(figure).goal);
      const end = Math.max(at(root.figure).done, ...figures.map((each) => at(each).done), ...names);
      return [...new Set([...steps, end])].sort((a, b) => a - b);
    });
  const grains = [
    { grain: 'step', steps: stepsBy(({ goal, rule, done }) => [goal, rule, done]) },
    { grain: 'line', steps: stepsBy(({ goal }) => [goal]) },
  ] as const;
  const chosen = grains.find(({ steps }) => steps.flat().length <= MOST_SLIDES);
  if (!chosen) {
    const visits = trees.map((_, tree) => ({ tree, first: 1, last: 1 }));
    return { grain: 'tree', visits, pens: trees.map(() => () => 1) };
  }
  const { grain, steps } = chosen;
  const pens = steps.map((own): Pen => (figure, stage) => {
    const step = at(figure)[grain === 'line' && stage === 'rule' ? 'goal' : stage];
    return own.filter((each) => each < step).length + 1;
  });
  return { grain, pens, visits: visitsOf(steps) };
}

function namesIn({ figure, premises }: PaperTree['root']): number[] {
  return premises.length === 0 ? [figure] : premises.flatMap(namesIn);
}

/** The frames take turns, in the order in which the checker works on them. */
function visitsOf(steps: readonly (readonly number[])[]): FrameVisit[] {
  const slides = steps.flatMap((own, tree) => own.map((step, index) => ({ step, tree, index })));
  const visits: FrameVisit[] = [];
  for (const { tree, index } of slides.sort((a, b) => a.step - b.step)) {
    const visit = visits.at(-1);
    if (visit?.tree === tree) visit.last = index + 1;
    else visits.push({ tree, first: index + 1, last: index + 1 });
  }
  return visits;
}

/** A line, with the role `answer` on each part that its goal has as `?`. */
export function withAnswers(text: Text, goal: Text | undefined): TextRun[] {
  const characters = (runs: Text): TextRun[] =>
    runs.flatMap((run) => [...run.text].map((each) => ({ ...run, text: each })));
  const [line, asked] = [characters(text), characters(goal ?? text)];
  if (plain(line) === plain(asked)) return inRole(text, undefined);
  const isHole = ({ text, style }: TextRun): boolean => text === '?' && style === 'math';
  const isAt = (known: Text, start: number): boolean =>
    known.every((each, index) => line[start + index]?.text === each.text);
  const knowns: TextRun[][] = [[]];
  for (const each of asked) {
    if (isHole(each)) knowns.push([]);
    else knowns.at(-1)?.push(each);
  }
  const parts: TextRun[] = [];
  let next = 0;
  for (const [index, known] of knowns.entries()) {
    // An answer is never empty, and what follows the last one ends the line.
    let start =
      index === 0 ? 0 : index === knowns.length - 1 ? line.length - known.length : next + 1;
    while (start < line.length && !isAt(known, start)) start++;
    if (start < next || !isAt(known, start)) break;
    parts.push(...inRole(line.slice(next, start), 'answer'));
    parts.push(...inRole(line.slice(start, (next = start + known.length)), undefined));
  }
  return [...parts, ...inRole(line.slice(next), 'answer')];
}
