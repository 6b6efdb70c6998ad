// Colours the editor with the tokens that the parser uses.
import { RangeSetBuilder, type Extension } from '@codemirror/state';
import { Decoration, ViewPlugin, type DecorationSet, type EditorView } from '@codemirror/view';
import type { Lexicon } from '../../parser/lexicon.ts';
import { Bookmarks } from './bookmarks.ts';

function coloured(
  { state: { doc }, visibleRanges }: EditorView,
  bookmarks: Bookmarks,
  colours: Lexicon['colours'],
): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  let done = 0;
  for (const { from, to } of visibleRanges) {
    for (const { type, text, offset } of bookmarks.lexemesIn(doc, from, to)) {
      const [colour, first, end] = [colours[type], Math.max(done, offset), offset + text.length];
      if (!colour || end <= first) continue;
      builder.add(first, (done = end), Decoration.mark({ class: `token-${colour}` }));
    }
  }
  return builder.finish();
}

export function colouring({ scan, colours }: Lexicon): Extension {
  return ViewPlugin.define(
    (view) => {
      const bookmarks = new Bookmarks(scan);
      return {
        marks: coloured(view, bookmarks, colours),
        update({ changes, docChanged, viewportChanged }) {
          changes.iterChangedRanges((from) => bookmarks.forgetFrom(from));
          if (docChanged || viewportChanged) this.marks = coloured(view, bookmarks, colours);
        },
      };
    },
    { decorations: ({ marks }) => marks },
  );
}
