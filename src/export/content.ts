// What every document is made from: the lines on show, and the legend of the contexts they name.
import { LIMITS, tooLongAnExport } from '../base/limits.ts';
import { printable } from '../print/columns.ts';
import { math, prose, symbol, type Text } from '../print/text.ts';
import { contextsIn, legendFor } from '../view/scope/legend.ts';
import type { IndexedDerivation } from '../view/tree/indexed.ts';
import { entriesOf, leftOutOf, type TreeLine } from '../view/tree/lines.ts';
import { shownIn, type ViewState } from '../view/tree/state.ts';
import type { Preface } from './preface.ts';

/** A rule with a premise for each item of a list can fail more often than a page has room for. */
const MOST_NOTES = 6;

/** With a `step`, only what the checker has done by then. */
export type ExportedView = ViewState & { readonly step?: number };

export interface DocumentOptions {
  /** A whole document that compiles as it is, and not a fragment for another. */
  readonly standalone: boolean;
  /** A whole document whose page is no larger than what is on it. Only for `CROPPABLE` formats. */
  readonly crop?: boolean;
  readonly preface?: Preface;
}

export interface DocumentContent {
  readonly entries: readonly TreeLine[];
  /** Each context's name, and its definition as `name = …`. */
  readonly legend: readonly { readonly name: string; readonly text: Text }[];
}

/**
 * `budget` is the characters of code in a line, and `spell` replaces those that a format lacks.
 * Throws a `Refusal` if too much is on show.
 */
export function contentOf(
  indexed: IndexedDerivation,
  state: ExportedView,
  budget: number,
  spell = (text: Text): Text => text,
): DocumentContent {
  const count = shownIn(indexed.shape(state), state).length;
  if (count > LIMITS.document) throw tooLongAnExport(count, LIMITS.document);
  const fit = (text: Text): Text => spell(cleaned(text));
  const entries = reachedIn(entriesOf(indexed, state, { budget, step: state.step })).map((line) =>
    withTexts({ ...line, notes: fewNotes(line.notes ?? []) }, fit),
  );
  const texts = entries.flatMap(({ text, tag = [], notes = [] }) => [text, tag, ...notes]);
  const legend = legendFor(
    indexed.printer,
    contextsIn([...texts, leftOutOf(indexed, state) ?? []]),
  ).map(({ name, text }) => ({
    name,
    text: fit([...symbol(name, 'context'), math(' = '), ...text]),
  }));
  return { entries, legend };
}

/** As on the page while stepping: a goal has `?` for its outputs, and no bar until it has a rule. */
function reachedIn(entries: readonly TreeLine[]): readonly TreeLine[] {
  if (entries[0]?.stage === 'done') return entries;
  let count = 0;
  const places = entries.map(({ stage }) => (stage === 'unseen' ? undefined : count++));
  return entries.flatMap((line, index): TreeLine | [] => {
    const { stage, goal, text, noted, notes } = line;
    const place = places[index];
    if (place === undefined) return [];
    const children = line.children.flatMap((offset) => {
      const child = places[index + offset];
      return child === undefined ? [] : child - place;
    });
    if (stage === 'done') return { ...line, children };
    const asked = { ...line, children, text: goal ?? text, tag: undefined, differs: false };
    const open = { ...asked, status: 'ok' as const, notes: noted ? notes : [] };
    return stage === 'rule' ? open : { ...open, barred: false, label: undefined, badge: undefined };
  });
}

/** The line with each of its texts changed. */
export function withTexts(line: TreeLine, change: (text: Text) => Text): TreeLine {
  const { text, label, caption, tag, badge, notes } = line;
  return {
    ...line,
    text: change(text),
    label: label && change(label),
    caption: caption && change(caption),
    tag: tag && change(tag),
    badge: badge && change(badge),
    notes: notes?.map(change),
  };
}

/** XML forbids some of these, and the others would break or reverse the line around them. */
const UNFIT = /[\p{NChar}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

export function cleaned(text: Text): Text {
  return rewritten(text, (words) => printable(words).replace(UNFIT, '�'));
}

/** Keeps each run that does not change. A document may have a million, and few of them do. */
export function rewritten(text: Text, change: (words: string) => string): Text {
  return text.map((run) => {
    const words = change(run.text);
    return words === run.text ? run : { ...run, text: words };
  });
}

function fewNotes(notes: readonly Text[]): readonly Text[] {
  if (notes.length <= MOST_NOTES) return notes;
  const kept = notes.slice(0, MOST_NOTES - 1);
  return [...kept, [prose(`There are ${notes.length - kept.length} more here.`)]];
}

export type BarStyle = 'solid' | 'thick' | 'dashed' | 'dotted' | 'double';

/** As on the page: a failed rule's bar is thick, those beneath it dashed, a blocked one dotted. */
export function barOf({ status, flattened, kind }: TreeLine): BarStyle {
  if (flattened || kind === 'range') return 'double';
  return ({ ok: 'solid', failed: 'thick', incomplete: 'dashed', blocked: 'dotted' } as const)[
    status
  ];
}
