// The rest of a wrapped line stands further in than its start, and so does not read as a new line.
import { countColumn, RangeSetBuilder, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

function indents({ state, viewportLineBlocks }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (const { from } of viewportLineBlocks) {
    const [blanks = ''] = /^\s*/.exec(state.doc.lineAt(from).text) ?? [];
    if (blanks === '') continue;
    const style = `--indent: ${countColumn(blanks, state.tabSize)}ch`;
    builder.add(from, from, Decoration.line({ attributes: { style } }));
  }
  return builder.finish();
}

/** It tells the stylesheet each line's indentation. */
export const hangingIndent: Extension = EditorView.decorations.of(indents);
