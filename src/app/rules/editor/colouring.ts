// Colours a rules file by the part that each line plays, and marks the rules that are edited.
import { Facet, type Extension, type Range, type Text } from '@codemirror/state';
import { Decoration, ViewPlugin, type DecorationSet, type EditorView } from '@codemirror/view';
import { changesBetween } from '../../../notation/edit/changes.ts';
import { DECLARATION, outlined } from '../../../notation/edit/outline.ts';
import { namesOf } from '../../../notation/read/declarations/declarations.ts';
import { paragraphsOf } from '../../../notation/read/lines/blocks.ts';
import { KEYWORDS } from '../../../notation/read/lines/clauses.ts';
import { tokenise } from '../../../notation/read/lines/tokens.ts';
import type { MetavariableNames } from '../../../notation/read/names.ts';

/** The text of the language's own rules. */
export const ownRules = Facet.define<string, string>({ combine: ([own = '']) => own });

type TokenRole = 'formal' | 'declaration' | 'bar' | 'clause';

interface Survey {
  readonly names: MetavariableNames;
  readonly roles: ReadonlyMap<number, TokenRole>;
  readonly editedLines: ReadonlySet<number>;
}

const CLAUSE = new RegExp(`^\\s*(${KEYWORDS.join('|')})`);
const WORD = /'[^'\s]+'|"[^"]*"|\\?[\p{L}\p{N}_][\p{L}\p{N}\p{M}_′″']*(?:₋₁|-1)?/gu;
const EDITED = Decoration.line({ class: 'edited-line' });

function survey(doc: Text, own: string): Survey {
  const source = doc.toString();
  const paragraphs = paragraphsOf(source);
  const edited = new Set(changesBetween(own, source).rules.map(({ key }) => key));
  const [roles, editedLines] = [new Map<number, TokenRole>(), new Set<number>()];
  for (const paragraph of paragraphs) {
    const { lines, bar } = paragraph;
    const isEdited = bar >= 0 && edited.has(outlined(paragraph).key);
    lines.forEach(({ line }, index) => {
      const inRule = index > bar + 1 ? 'clause' : 'formal';
      roles.set(line, bar < 0 ? 'declaration' : index === bar ? 'bar' : inRule);
      if (isEdited) editedLines.add(line);
    });
  }
  return { names: namesOf(source), roles, editedLines };
}

type ColouredRange = readonly [start: number, length: number, className: string];

function stretchesOf(
  text: string,
  role: TokenRole | undefined,
  names: MetavariableNames,
): ColouredRange[] {
  if (!role) return [[0, text.length, text.startsWith('## ') ? 'token-heading' : 'token-comment']];
  if (role === 'bar') {
    const start = /^\s*[─-]*/.exec(text)?.[0].length ?? 0;
    return [
      [0, start, 'token-bar'],
      [start, text.length - start, 'token-heading'],
    ];
  }
  const keyword =
    role === 'formal' ? '' : ((role === 'clause' ? CLAUSE : DECLARATION).exec(text)?.[0] ?? '');
  const head: ColouredRange = [0, keyword.length, 'token-keyword'];
  const after = (pattern: RegExp): RegExpExecArray[] =>
    [...text.matchAll(pattern)].filter(({ index }) => index >= keyword.length);
  if (role === 'clause') {
    const slots = after(/\{[^{}]*\}/g).map(({ index, 0: slot }): ColouredRange => [
      index,
      slot.length,
      'token-variable',
    ]);
    return [head, [keyword.length, text.length - keyword.length, 'token-comment'], ...slots];
  }
  const words = after(WORD).flatMap(({ index, 0: word }): ColouredRange[] => {
    const [token] = tokenise(word);
    if (token?.kind === 'name') return [[index, word.length, 'token-string']];
    const isVariable = token?.kind === 'word' && names.read(token.text);
    return isVariable ? [[index, word.length, 'token-variable']] : [];
  });
  return [head, ...words];
}

function coloured({ state: { doc }, viewport }: EditorView, found: Survey): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  const last = doc.lineAt(viewport.to).number;
  for (let line = doc.lineAt(viewport.from).number; line <= last; line++) {
    const { from, text } = doc.line(line);
    if (found.editedLines.has(line)) ranges.push(EDITED.range(from));
    for (const [start, length, className] of stretchesOf(
      text,
      found.roles.get(line),
      found.names,
    )) {
      if (length > 0)
        ranges.push(
          Decoration.mark({ class: className }).range(from + start, from + start + length),
        );
    }
  }
  return Decoration.set(ranges, true);
}

export const colouring: Extension = ViewPlugin.define(
  (view) => {
    let found = survey(view.state.doc, view.state.facet(ownRules));
    return {
      marks: coloured(view, found),
      update({ docChanged, viewportChanged, state }) {
        if (docChanged) found = survey(state.doc, state.facet(ownRules));
        if (docChanged || viewportChanged) this.marks = coloured(view, found);
      },
    };
  },
  { decorations: ({ marks }) => marks },
);
