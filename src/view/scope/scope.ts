// The tables beside the tree: the selected judgement's contexts, with what the tree uses first.
import { contains } from '../../base/span.ts';
import type { Binding, Term } from '../../kernel/term.ts';
import { lineOf } from '../phrases/crumbs.ts';
import type { IndexedDerivation } from '../tree/indexed.ts';
import { ruleNodeFor } from '../tree/lines.ts';
import { branchFor } from '../tree/shape.ts';
import { shownIn, type ViewState } from '../tree/state.ts';
import type { NodeId } from '../tree/tree.ts';
import {
  bindingIn,
  bindingsOf,
  isContext,
  isSameDeclaration,
  nestedIn,
  sortOfContext,
  weightOf,
} from './bindings.ts';
import { lookupOf } from './lookups.ts';
import { rowOf, titleOf, type ScopeRow, type ScopeTable } from './table.ts';

const MOST_TABLES = 5;
const MOST_ROWS = 4;
/** Nodes that are searched for lookups, and rules below the selection for its contexts. */
const MOST_SEARCHED = 400;
/** A context with more bindings lists only those that the tree uses. */
const LARGE = 2000;

interface Listed extends Pick<ScopeRow, 'isFound' | 'addedIn'> {
  readonly binding: Binding;
  readonly context: Term;
}

interface TableDraft {
  readonly context: Term;
  readonly listed: Listed[];
  /** For the context of another judgement on show: the node that looks into it. */
  readonly usedBy?: NodeId;
}

export function scopeOf(indexed: IndexedDerivation, state: ViewState, step?: number): ScopeTable[] {
  const { tree, printer, phrases } = indexed;
  const isDone = (id: NodeId): boolean =>
    step === undefined || indexed.steps.stage(id, step) === 'done';
  const selected = ruleNodeFor(indexed, state.selected);
  const drafts: TableDraft[] = contextsAround(indexed, state.focus, selected).map((context) => ({
    context,
    listed: [],
  }));
  const list = (draft: TableDraft, entry: Listed): void => {
    if (!draft.listed.some(({ binding }) => isSameDeclaration(binding, entry.binding)))
      draft.listed.push(entry);
  };
  const addLookup = (id: NodeId, isFound: boolean): void => {
    const { statement, detail } = tree.node(id);
    const context = statement.args.find((arg) => isContext(printer, arg));
    const binding = detail?.binding;
    if (!binding || !context || !isDone(id)) return;
    const has = (each: TableDraft): boolean =>
      sortOfContext(printer, each.context) === sortOfContext(printer, context) &&
      isSameDeclaration(binding, bindingIn(printer, each.context, binding.name.text));
    const draft = drafts.find(has) ?? { context, listed: [], usedBy: id };
    if (!drafts.includes(draft)) drafts.push(draft);
    list(draft, { binding, context, isFound });
  };

  const own = [...drafts];
  const found = lookupOf(indexed, branchFor(state.selected).id);
  if (found !== undefined) addLookup(found, true);
  const root = Math.max(state.focus, phrases.around(selected) ?? selected);
  // The first passes over a whole program look up all sorts of things in all sorts of contexts.
  if (root > 0 || !phrases.holdsPhrase(root)) {
    for (const id of phrases.ownNodes(root)) {
      if (id - root > MOST_SEARCHED && !phrases.holdsPhrase(root)) break;
      addLookup(id, false);
    }
    for (const { branch } of shownIn(indexed.shape(state), state).slice(0, MOST_SEARCHED))
      if (isPartOf(indexed, branch.id, root)) addLookup(branch.id, false);
    for (const entry of additionsOf(indexed, root, step)) {
      const sort = sortOfContext(printer, entry.context);
      const draft = own.find(({ context }) => sortOfContext(printer, context) === sort);
      const isNew =
        draft &&
        !isSameDeclaration(
          entry.binding,
          bindingIn(printer, draft.context, entry.binding.name.text),
        );
      if (isNew) list(draft, entry);
    }
  }
  const nearest = drafts.find(({ context }) => weightOf(printer, context) > 0);
  const rank = (draft: TableDraft): number => {
    if (draft.listed.length === 0) return draft === nearest ? 2 : 3;
    return draft === drafts[0] || draft.listed.some(({ isFound }) => isFound) ? 0 : 1;
  };
  return drafts
    .toSorted((a, b) => rank(a) - rank(b))
    .slice(0, MOST_TABLES)
    .map((draft) => tableOf(indexed, draft, drafts, draft === nearest));
}

/** Above a link of a chain stands all the rest of its list, which is other code. */
function isPartOf({ tree, phrases }: IndexedDerivation, id: NodeId, root: NodeId): boolean {
  if (!tree.contains(root, id)) return false;
  const [outer, inner] = [root, phrases.around(id) ?? root].map((each) => phrases.extentOf(each));
  return !tree.node(root).rule?.chain || !outer || !inner || contains(outer, inner);
}

/** The judgement about a whole program has none, so it takes those that its last premise starts from. */
function contextsAround(indexed: IndexedDerivation, focus: NodeId, id: NodeId): Term[] {
  const contexts = contextsAt(indexed, focus, id);
  const last = indexed.tree.premises(id).at(-1);
  return contexts.length > 0 || last === undefined ? contexts : contextsAt(indexed, focus, last);
}

/** One context of each sort, from the judgement itself or the nearest below it that has one. */
function contextsAt({ tree, printer }: IndexedDerivation, focus: NodeId, start: NodeId): Term[] {
  const { judgements } = printer.system.syntax;
  const found = new Map<string, Term>();
  let searched = 0;
  for (const id of tree.lineage(start)) {
    if (id < focus || ++searched > MOST_SEARCHED) break;
    const { label, args } = tree.node(id).statement;
    // The last stands nearest to the code, and is mostly the variables.
    for (const { index, role, outer } of judgements[label]?.ambient.toReversed() ?? []) {
      const context = args[index];
      if (context && outer === 0 && isContext(printer, context) && !found.has(role))
        found.set(role, context);
    }
  }
  return [...found.values()];
}

/** The names that a phrase declares, each in the first context on its lines that has it. */
function additionsOf(indexed: IndexedDerivation, id: NodeId, step: number | undefined): Listed[] {
  const { tree, printer, phrases } = indexed;
  const extent = phrases.extentOf(id);
  const argsOf = (node: NodeId, side: 'inputs' | 'outputs'): Term[] => {
    const { label, args } = tree.node(node).statement;
    const stage = step === undefined ? 'done' : indexed.steps.stage(node, step);
    if (side === 'inputs' ? stage === 'unseen' : stage !== 'done') return [];
    return (printer.system.syntax.judgements[label]?.[side] ?? []).flatMap((at) => args[at] ?? []);
  };
  const premises = tree.premises(id).slice(0, MOST_TABLES);
  const contexts = new Set([
    ...premises.flatMap((each) => argsOf(each, 'inputs')),
    ...argsOf(id, 'outputs'),
  ]);
  for (const given of argsOf(id, 'inputs')) contexts.delete(given);
  return [...contexts]
    .filter((context) => printer.names.isNamed(context) && weightOf(printer, context) <= LARGE)
    .flatMap((context) =>
      bindingsOf(printer, context)
        .filter(
          ({ name: { span }, value }) =>
            !value.hasHoles && span && extent && contains(extent, span),
        )
        .map((binding) => ({ binding, context, addedIn: printer.term(context) })),
    );
}

function tableOf(
  indexed: IndexedDerivation,
  { context, listed, usedBy }: TableDraft,
  all: readonly TableDraft[],
  isNearest: boolean,
): ScopeTable {
  const { printer } = indexed;
  const bindings = weightOf(printer, context) <= LARGE ? bindingsOf(printer, context) : undefined;
  const isListed = (binding: Binding): boolean =>
    listed.some((each) => isSameDeclaration(binding, each.binding));
  // A context that the tree does not look into needs no rows, unless it is the nearest.
  const others = (listed.length > 0 || isNearest ? (bindings ?? []) : [])
    .filter((binding) => binding.name.span && !isListed(binding))
    .map((binding): Listed => ({ binding, context }));
  const shown = [...listed, ...others].slice(0, MOST_ROWS);
  const owner = all
    .flatMap((draft) => draft.listed)
    .find(({ binding }) => nestedIn(binding).some((nested) => nested === context));
  const title = titleOf(printer, context);
  const isRival = (each: TableDraft): boolean =>
    each.usedBy === undefined && titleOf(printer, each.context) === title;
  const where = usedBy !== undefined && all.some(isRival) ? ` on ${lineOf(indexed, usedBy)}` : '';
  return {
    title: owner ? `${title} in ${owner.binding.name.text}` : title + where,
    name: printer.names.isNamed(context) ? printer.term(context) : [],
    rows: shown.map(({ binding, context: from, ...marks }) => ({
      ...rowOf(printer, from, binding),
      ...marks,
    })),
    unlisted: bindings && bindings.length - shown.filter(({ addedIn }) => !addedIn).length,
  };
}
