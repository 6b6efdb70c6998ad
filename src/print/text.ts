// Styled text: what judgements, rules and sentences all become before they are drawn or exported.
import { lowered, raised } from '../base/subscripts.ts';
import type { PrintedPiece } from '../notation/rulebook.ts';

export type TextStyle = 'code' | 'type' | 'math' | 'variable' | 'context' | 'ellipsis' | 'prose';

export interface TextRun {
  readonly text: string;
  readonly style: TextStyle;
  /** Set as a subscript. */
  readonly sub?: boolean;
  /** What it is, where that is set in a way of its own: a failure's cross, or a subscript's number. */
  readonly meaning?: 'failure' | 'number';
  /** The metavariable whose value this is part of. */
  readonly mark?: string;
  /** The name of the context that this is part of the name of. */
  readonly context?: string;
}

export type Text = readonly TextRun[];

export const ELLIPSIS: TextRun = { text: '…', style: 'ellipsis' };

/** The sign of a failure, alone and with the space before its reason. */
export const CROSS: TextRun = { text: '✗', style: 'math', meaning: 'failure' };
export const CROSS_AND_SPACE: TextRun = { ...CROSS, text: '✗ ' };

export function prose(text: string): TextRun {
  return { text, style: 'prose' };
}

export function math(text: string): TextRun {
  return { text, style: 'math' };
}

export function subscript(text: string, style: TextStyle): TextRun {
  return { text, style, sub: true, ...(/^\d+$/.test(text) && { meaning: 'number' }) };
}

/** The style whose font a run is set in. A number stays upright, even after an italic name. */
export function fontStyleOf({ style, meaning }: TextRun): TextStyle {
  return meaning === 'number' ? 'math' : style;
}

/** Prose in which `backquotes` mark code. */
export function quoted(source: string): TextRun[] {
  return source
    .split('`')
    .map((text, index): TextRun => ({ text, style: index % 2 === 1 ? 'code' : 'prose' }))
    .filter(({ text }) => text !== '');
}

/** A name such as `exp₁` or `Γ_v′`, with its subscript set apart. `env_exp` stays whole. */
export function symbol(name: string, style: TextStyle): TextRun[] {
  const [, root = '', primes = '', index = ''] = /^(.*?)([′″]*)([₀-₉ᵢⱼₖₘₙ₋]*)$/u.exec(name) ?? [];
  const [, letter, suffix = ''] = /^(.\p{M}?)_(.+)$/u.exec(root) ?? [];
  const lower = suffix + raised(index);
  const base: TextRun = { text: (letter ?? root) + primes, style };
  return lower === '' ? [base] : [base, subscript(lower, style)];
}

/** Literal text of a form, in which `⊢_r` has a subscript. */
export function literal(text: string, style: TextStyle): TextRun[] {
  if (style === 'code' || (text !== '' && !text.includes('_'))) return [{ text, style }];
  return text
    .split(/(?<![\p{L}\d])_([\p{L}\d_]+)/u)
    .map((part, index) => (index % 2 === 1 ? subscript(part, style) : { text: part, style }))
    .filter((run) => run.text !== '');
}

/** A line of a rule. Each metavariable is marked as itself. */
export function piecesText(pieces: readonly PrintedPiece[]): Text {
  return merged(
    pieces.flatMap(({ text, style }): TextRun[] => {
      if (style === 'metavariable')
        return symbol(text, 'variable').map((run) => ({ ...run, mark: text }));
      if (style === 'subscript') return [subscript(text, 'math')];
      return [{ text, style: style === 'context' ? 'math' : style }];
    }),
  );
}

/** For text that stands beside another rule than its own, whose colours it must not wear. */
export function unmarked(text: Text): TextRun[] {
  return merged(text.map((run) => (run.mark === undefined ? run : { ...run, mark: undefined })));
}

export function isSetAlike(run: TextRun, other: TextRun | undefined): boolean {
  return (
    run.style === other?.style &&
    run.sub === other.sub &&
    run.meaning === other.meaning &&
    run.mark === other.mark &&
    run.context === other.context
  );
}

/** Joins neighbours that are set alike. */
export function merged(text: Text): TextRun[] {
  const result: TextRun[] = [];
  for (const run of text) {
    if (run.text === '') continue;
    const last = result.at(-1);
    if (last && isSetAlike(run, last))
      result[result.length - 1] = { ...last, text: last.text + run.text };
    else result.push(run);
  }
  return result;
}

function plainRun({ text, sub }: TextRun): string {
  if (!sub) return text;
  return /^(?:\d+|[ijkmn](?:-1)?)$/.test(text) ? lowered(text) : `_${text}`;
}

export function plain(text: Text): string {
  return text.map(plainRun).join('');
}

/** As `plain`, with backquotes around the code in a sentence. */
export function plainSentence(text: Text): string {
  let inCode = false;
  const parts = [...text, prose('')].map((run) => {
    const wasInCode = inCode;
    inCode = run.style === 'code' || (inCode && run.style === 'ellipsis');
    return (inCode === wasInCode ? '' : '`') + plainRun(run);
  });
  return parts.join('');
}
