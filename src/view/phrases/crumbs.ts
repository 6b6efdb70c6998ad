// Where the view stands in the program: the phrases around it, and those before and after it.
import { contains, positionOf } from '../../base/span.ts';
import { itemAt } from '../../kernel/term.ts';
import { ANY } from '../../notation/syntax.ts';
import { prose, type Text } from '../../print/text.ts';
import type { IndexedDerivation } from '../tree/indexed.ts';
import { placeOf, type SourceRange } from '../tree/place.ts';
import { branchFor } from '../tree/shape.ts';
import type { ViewState } from '../tree/state.ts';
import type { NodeId } from '../tree/tree.ts';

/** Characters of code in a crumb. */
const BUDGET = 20;
/** Rules below a phrase that are searched for the one around it. A chain can be very long. */
const MOST_SEARCHED = 5000;

export interface Crumb {
  readonly id: NodeId;
  readonly text: Text;
  /** It is the root of the view. */
  readonly isCurrent: boolean;
  /** It gives the line of the phrase in hand. */
  readonly isLine: boolean;
}

export interface PhraseLocation {
  /** After “Whole program”, from the outside in. */
  readonly crumbs: readonly Crumb[];
  readonly isWhole: boolean;
  /** The code of the phrase in hand. */
  readonly phrase?: SourceRange;
  readonly hasPrevious: boolean;
  readonly hasNext: boolean;
}

/** The phrase that the view is about. In a wider view, it is that of the selection. */
function phraseInHand({ phrases }: IndexedDerivation, state: ViewState): NodeId | undefined {
  const root = phrases.around(state.focus);
  const isWide = root === undefined || state.target === undefined;
  return (isWide ? phrases.around(branchFor(state.selected).id) : undefined) ?? root;
}

/** The phrase that ‹ or › leads to. */
export function phraseBeside(
  indexed: IndexedDerivation,
  state: ViewState,
  way: 1 | -1,
): NodeId | undefined {
  const { id } = branchFor(state.selected);
  return indexed.phrases.neighbour(indexed.phrases.around(id) ?? id, way);
}

export function phraseLocationOf(indexed: IndexedDerivation, state: ViewState): PhraseLocation {
  const { phrases, tree } = indexed;
  const { focus } = state;
  const phrase = phraseInHand(indexed, state);
  const crumbs = new Map<NodeId, Text>();
  const outer = phrase !== undefined && focus > 0 ? enclosing(indexed, phrase) : undefined;
  if (outer !== undefined) crumbs.set(outer, nameOf(indexed, outer));
  if (phrase !== undefined) crumbs.set(phrase, [prose(lineOf(indexed, phrase))]);
  if (focus > 0 && !crumbs.has(focus)) {
    const { rule, kind } = tree.node(focus);
    const where = phrase === undefined ? `, ${lineOf(indexed, focus)}` : '';
    const byRule = [prose((rule?.name ?? kind) + where)];
    crumbs.set(focus, phrases.isPhrase(focus) ? nameOf(indexed, focus) : byRule);
  }
  return {
    crumbs: [...crumbs]
      .sort(([a], [b]) => a - b)
      .map(([id, text]) => ({
        id,
        text,
        isCurrent: id === focus && id > 0,
        isLine: id === phrase,
      })),
    isWhole: focus === 0,
    phrase: phrase === undefined ? undefined : placeOf(phrases.extentOf(phrase)),
    hasPrevious: phraseBeside(indexed, state, -1) !== undefined,
    hasNext: phraseBeside(indexed, state, 1) !== undefined,
  };
}

export function lineOf({ phrases, tree }: IndexedDerivation, id: NodeId): string {
  const span = phrases.extentOf(id) ?? tree.node(id).span;
  return `line ${span ? positionOf(span).line : 1}`;
}

/** The nearest phrase whose code holds this one's. The earlier links of a chain do not. */
function enclosing({ phrases, tree }: IndexedDerivation, phrase: NodeId): NodeId | undefined {
  const inner = phrases.extentOf(phrase);
  let searched = 0;
  for (const id of tree.lineage(phrase)) {
    if (!inner || ++searched > MOST_SEARCHED) break;
    const outer = phrases.isPhrase(id) && phrases.extentOf(id);
    if (outer && contains(outer, inner) && !contains(inner, outer)) return id;
  }
  return undefined;
}

function nameOf({ tree, printer }: IndexedDerivation, phrase: NodeId): Text {
  const { label, args } = tree.node(phrase).statement;
  const { phrase: name, subject = 0 } = printer.system.syntax.judgements[label] ?? {};
  const code = args[subject];
  if (name || !code) return [prose(name ?? '')];
  return printer.term(code.kind === 'sequence' ? itemAt(code, 0) : code, ANY, BUDGET);
}
