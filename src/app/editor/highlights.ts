// The places in the code that the derivation points at.
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Entry } from '../../view/entries.ts';
import type { Place } from '../../view/place.ts';
import type { Scene } from '../../view/scene.ts';

export interface Highlight {
  readonly place: Place;
  readonly className: string;
}

export const setHighlights = StateEffect.define<readonly Highlight[]>();

export const highlights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(present, { effects, changes, newDoc }) {
    const next = effects.find((effect) => effect.is(setHighlights))?.value;
    if (!next) return present.map(changes);
    const ranges = next
      .filter(({ place: { start, end } }) => start < end && end <= newDoc.length)
      .map(({ place, className }) =>
        Decoration.mark({ class: className }).range(place.start, place.end),
      );
    return Decoration.set(ranges, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function highlightsFor(scene: Scene | undefined, pointed: Entry | undefined): Highlight[] {
  if (!scene) return [];
  const selected = scene.entries.find(({ key }) => key === scene.selected);
  const { coloured, related } = scene.card;
  // Marking the whole program would tell nothing.
  const isRoot = scene.selected === '0' && !scene.stepping;
  const marks: [Place | undefined, string][] = [
    [isRoot ? undefined : selected?.place, 'code-selected'],
    [pointed?.place, 'code-pointed'],
    [(pointed ?? selected)?.binding?.place, 'code-declared'],
    ...related.map((place): [Place, string] => [place, 'code-declared']),
    ...coloured.map(({ place, colour }): [Place, string] => [place, `colour-${colour}`]),
  ];
  return marks.flatMap(([place, className]) => (place ? { place, className } : []));
}
