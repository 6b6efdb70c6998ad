import { lintGutter, type Diagnostic } from '@codemirror/lint';
import { EditorState, type Extension, type Line, type Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { RulesDiagnostics } from '../../../driver/review-rules.ts';
import type { RulesChanges } from '../../../notation/edit/changes.ts';
import { outline } from '../../../notation/edit/outline.ts';
import { basicExtensions, loaded } from '../../editor/setup.ts';
import type { Target } from '../editing.ts';
import { colouring, ownRules } from './colouring.ts';

export interface RulesEvents {
  readonly edit: (text: string) => void;
  readonly moveCursor: (line: number) => void;
  readonly leave: () => void;
}

export function rulesExtensions(own: string, events: RulesEvents): Extension {
  return [
    basicExtensions('Typing rules', events.leave),
    lintGutter(),
    EditorState.languageData.of(() => [{ commentTokens: { line: '#' } }]),
    ownRules.of(own),
    colouring,
    EditorView.updateListener.of(({ docChanged, selectionSet, state, transactions }) => {
      const { doc, selection } = state;
      if (docChanged && !transactions.some((each) => each.annotation(loaded)))
        events.edit(doc.toString());
      if (docChanged || selectionSet) events.moveCursor(doc.lineAt(selection.main.head).number);
    }),
  ];
}

/** The nearest line that there is. */
export function lineIn(doc: Text, line: number): Line {
  return doc.line(Math.max(1, Math.min(line, doc.lines)));
}

export function diagnosticsFor({ faults, warnings }: RulesDiagnostics, doc: Text): Diagnostic[] {
  const marked = (
    findings: RulesDiagnostics['faults'],
    severity: Diagnostic['severity'],
  ): Diagnostic[] =>
    findings.map(({ line, message }) => {
      const { from, to, text } = lineIn(doc, line);
      return { from: from + Math.max(0, text.search(/\S/)), to, severity, message };
    });
  return [...marked(faults, 'error'), ...marked(warnings, 'warning')];
}

/** The line of a target. With none, that of the first edit, or else of the first rule. */
export function lineOf({ key, line }: Target, source: string, changes: RulesChanges): number {
  const rules = outline(source);
  const wanted = key ?? changes.rules.find(({ kind }) => kind !== 'removed')?.key;
  const rule = rules.find((each) => each.key === wanted);
  return line ?? rule?.first ?? changes.declarations ?? rules[0]?.first ?? 1;
}
