// Colours the editor with the tokens that the parser uses.
import { RangeSetBuilder, type Extension } from '@codemirror/state';
import { Decoration, ViewPlugin, type DecorationSet, type EditorView } from '@codemirror/view';
import type { Lexicon } from '../../parser/lexicon.ts';

/** Scanning starts this far above what is on screen. Only a longer comment could mislead it. */
const LOOK_BACK = 30_000;

function coloured(
  { state: { doc }, visibleRanges }: EditorView,
  { scan, colours }: Lexicon,
): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  let done = 0;
  for (const { from, to } of visibleRanges) {
    const back = Math.max(0, from - LOOK_BACK);
    const start = Math.max(doc.lineAt(back).from, back - LOOK_BACK, 0);
    for (const { type, text, offset } of scan(doc.sliceString(start, to))) {
      const [colour, first, end] = [
        colours[type],
        Math.max(done, start + offset),
        start + offset + text.length,
      ];
      if (!colour || end <= Math.max(from, first)) continue;
      builder.add(first, (done = end), Decoration.mark({ class: `token-${colour}` }));
    }
  }
  return builder.finish();
}

export function colouring(lexicon: Lexicon): Extension {
  return ViewPlugin.define(
    (view) => ({
      marks: coloured(view, lexicon),
      update({ docChanged, viewportChanged }) {
        if (docChanged || viewportChanged) this.marks = coloured(view, lexicon);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}
