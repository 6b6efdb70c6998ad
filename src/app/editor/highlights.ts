// The places in the code that the derivation points at.
import { StateEffect, StateField, type EditorState, type Range } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Scene } from '../../view/scene.ts';
import type { TreeLine } from '../../view/tree/lines.ts';
import type { SourceRange } from '../../view/tree/place.ts';
import type { Snapshot } from '../worker/protocol.ts';

export interface Highlight {
  readonly place: SourceRange;
  readonly className: string;
}

const setHighlights = StateEffect.define<DecorationSet>();

export const highlights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (present, { effects, changes }) =>
    effects.find((effect) => effect.is(setHighlights))?.value ?? present.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

function listed(decorations: DecorationSet): string {
  const list: unknown[] = [];
  decorations.between(0, Infinity, (from, to, { spec }) => void list.push(from, to, spec));
  return JSON.stringify(list);
}

const IN_PHRASE = Decoration.line({ class: 'code-phrase' });
/** Of a longer phrase, such as a class, only the first line is marked. */
const LONGEST_PHRASE = 30;

function linesOf({ doc }: EditorState, { start, end }: SourceRange): Range<Decoration>[] {
  const [first, last] = [doc.lineAt(start).number, doc.lineAt(end).number];
  const length = last - first < LONGEST_PHRASE ? last - first + 1 : 1;
  return Array.from({ length }, (_, index) => IN_PHRASE.range(doc.line(first + index).from));
}

/** What makes these the highlights. Nothing if they are, since any update has the editor measure. */
export function highlighting(
  state: EditorState,
  wanted: readonly Highlight[],
  phrase: SourceRange | undefined,
): StateEffect<unknown>[] {
  const ranges = wanted
    .filter(({ place: { start, end } }) => start < end && end <= state.doc.length)
    .map(({ place, className }) =>
      // A word that is being typed mostly keeps its mark, and the check then has none to move.
      Decoration.mark({ class: className, inclusiveEnd: true }).range(place.start, place.end),
    );
  const lines = phrase && phrase.end <= state.doc.length ? linesOf(state, phrase) : [];
  const next = Decoration.set([...ranges, ...lines], true);
  return listed(next) === listed(state.field(highlights)) ? [] : [setHighlights.of(next)];
}

export function highlightsFor(
  scene: Scene | undefined,
  pointed: TreeLine | undefined,
): Highlight[] {
  if (!scene) return [];
  const selected = scene.entries.find(({ key }) => key === scene.selected);
  const { coloured, related } = scene.card;
  // Marking the whole program would tell nothing.
  const isRoot = scene.selected === '0' && !scene.stepping;
  const marks: [SourceRange | undefined, string][] = [
    [isRoot ? undefined : selected?.place, 'code-selected'],
    [pointed?.place, 'code-pointed'],
    [(pointed ?? selected)?.binding?.place, 'code-declared'],
    ...related.map((place): [SourceRange, string] => [place, 'code-declared']),
    ...coloured.map(({ place, colour }): [SourceRange, string] => [place, `colour-${colour}`]),
  ];
  return marks.flatMap(([place, className]) => (place ? { place, className } : []));
}

/** The place that the code should show for a snapshot, unless the reader is at work in the code. */
export function placeToShow(
  { scene, outcome, action, problem }: Snapshot,
  isLinked: boolean,
): SourceRange | undefined {
  if (!isLinked) return outcome.problems[0]?.place;
  if (action?.do === 'show code') return undefined;
  // The whole program is no reason to leave the file on show.
  if (scene?.selected === '0' && !problem) return undefined;
  return problem?.place ?? scene?.entries.find(({ key }) => key === scene.selected)?.place;
}
