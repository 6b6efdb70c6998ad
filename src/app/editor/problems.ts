// Marks errors in the code. It loads with the first of them, so a first visit does without it.
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import { plainSentence } from '../../print/text.ts';
import type { Problem } from '../worker/protocol.ts';

export function markProblems(editor: EditorView, problems: readonly Problem[], file: string): void {
  const { state } = editor;
  editor.dispatch(setDiagnostics(state, diagnosticsFor(problems, file, state.doc.length)));
}

function diagnosticsFor(problems: readonly Problem[], file: string, length: number): Diagnostic[] {
  return problems.flatMap(({ place, text, rule }): Diagnostic[] => {
    if (place?.file !== file || place.end > length) return [];
    return [
      {
        from: place.start,
        to: place.end,
        severity: 'error',
        message: plainSentence(text),
        source: rule ?? undefined,
      },
    ];
  });
}
