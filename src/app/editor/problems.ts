// Marks errors in the code. It loads with the first of them, so a first visit does without it.
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import { plainSentence } from '../../print/text.ts';
import type { Problem } from '../worker/protocol.ts';

export function markProblems(editor: EditorView, problems: readonly Problem[], file: string): void {
  const diagnostics = problems.flatMap(({ place, text, rule }): Diagnostic | [] => {
    if (place?.file !== file || place.end > editor.state.doc.length) return [];
    const { start: from, end: to } = place;
    return { from, to, severity: 'error', message: plainSentence(text), source: rule ?? undefined };
  });
  editor.dispatch(setDiagnostics(editor.state, diagnostics));
}
