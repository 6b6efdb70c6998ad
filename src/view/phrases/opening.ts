// What a program opens on: its first failure, the rule that an example names, or a telling phrase.
import { positionOf } from '../../base/span.ts';
import type { OpeningRule } from '../../definition/language.ts';
import { StepPlan } from '../stepping/plan.ts';
import type { Viewport } from '../tree/drawing.ts';
import type { IndexedDerivation } from '../tree/indexed.ts';
import { shownIn, type ViewState } from '../tree/state.ts';
import type { NodeId } from '../tree/tree.ts';
import { firstExpression, ownBranches, viewAbout } from './follow.ts';
import { CLUTTER, fitOf } from './unfold.ts';

/** Phrases that are rated, and the best of them that are laid out. */
const MOST_RATED = 500;
const MOST_TRIED = 8;
/** More nodes than this are more than a pane shows. */
const LARGE = 60;
/** The steps within which an expression should have its rule. */
const SOON = 8;

export interface FirstViewOptions {
  readonly brief: boolean;
  /** The name of the main file. */
  readonly main: string | undefined;
  readonly openingRule?: OpeningRule;
}

export function firstView(
  indexed: IndexedDerivation,
  { brief, main, openingRule }: FirstViewOptions,
  viewport: Viewport,
): ViewState {
  const target = indexed.mistakes[0]?.id ?? (openingRule && nodeOf(indexed, openingRule, main));
  if (target !== undefined) return viewAbout(indexed, target, brief, viewport);

  const views: { view: ViewState; flaws: number }[] = [];
  for (const phrase of bestPhrases(indexed, main)) {
    const view = viewAbout(indexed, indexed.phrases.lead(phrase), brief, viewport);
    const flaws = flawsOf(indexed, view, viewport);
    if (flaws === 0) return view;
    views.push({ view, flaws });
  }
  const [best] = views.sort((a, b) => a.flaws - b.flaws);
  if (best && best.flaws < Infinity) return best.view;
  const [expression] = indexed.tree.filter((node) => indexed.phrases.roles.isExpression(node));
  return viewAbout(indexed, expression ?? indexed.phrases.neighbour(0, 1) ?? 0, brief, viewport);
}

function nodeOf(
  { tree }: IndexedDerivation,
  { rule: name, line }: OpeningRule,
  main: string | undefined,
): NodeId | undefined {
  const isOnLine = (id: NodeId): boolean => {
    const span = tree.node(id).span ?? tree.node(tree.asker(id) ?? id).span;
    return span !== undefined && span.file.name === main && positionOf(span).line === line;
  };
  return tree
    .filter(({ rule, kind }) => (rule?.name ?? kind) === name)
    .find((id) => line === undefined || isOnLine(id));
}

/** Those that type an expression, by how many different rules decide something in them. */
function bestPhrases(indexed: IndexedDerivation, main: string | undefined): NodeId[] {
  const { phrases, tree } = indexed;
  const rated: { id: NodeId; rating: number }[] = [];
  for (const id of phrases.ids) {
    if (rated.length === MOST_RATED) break;
    if (firstExpression(indexed, id) === undefined) continue;
    const rules = new Set<string | undefined>();
    let size = 0;
    for (const own of phrases.ownNodes(id)) {
      if (++size > LARGE) break;
      if (!phrases.isBookkeeping(own)) rules.add(tree.node(own).rule?.name);
    }
    const isIncluded = phrases.extentOf(id)?.file.name !== main;
    const drawbacks = [size > LARGE, phrases.holdsPhrase(id)].filter(Boolean).length;
    rated.push({ id, rating: rules.size / (1 + drawbacks) - (isIncluded ? LARGE : 0) });
  }
  return rated
    .sort((a, b) => b.rating - a.rating)
    .slice(0, MOST_TRIED)
    .map(({ id }) => id);
}

/** How far a view is from one figure that shows all of its phrase. Without a type it is no use. */
function flawsOf(indexed: IndexedDerivation, view: ViewState, viewport: Viewport): number {
  const shape = indexed.shape(view);
  const { share, clutter } = fitOf(indexed, view, viewport);
  const shown = shownIn(shape, view).map(({ branch }) => branch);
  if (share > 1 || !shown.some(({ id }) => indexed.phrases.isExpression(id))) return Infinity;
  const isOwn = ownBranches(indexed);
  const folded = shown.filter(
    (branch) => !view.open.has(branch.key) && shape.hidden(branch) > 0 && isOwn(branch),
  );
  const wait = stepsToTypeSoon(indexed, view, viewport) ? 0 : LARGE;
  return Math.max(0, clutter - CLUTTER.stem) + folded.length + wait;
}

function stepsToTypeSoon(indexed: IndexedDerivation, view: ViewState, viewport: Viewport): boolean {
  const { phrases, steps } = indexed;
  const plan = new StepPlan(indexed, view, false);
  return Array.from({ length: SOON }, (_, position) => plan.stepAt(position)).some((step) => {
    const there = plan.viewAt(step, { viewport, isFixed: false });
    return shownIn(indexed.shape(there), there).some(
      ({ branch: { id } }) => phrases.isExpression(id) && step > steps.first(id),
    );
  });
}
