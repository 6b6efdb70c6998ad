// Styled text as LaTeX, in ASCII. No character of it is ever left for TeX to obey.
import type { Text, TextRun } from '../../view/text.ts';
import { ACCENTS, LETTERS, SYMBOLS } from './symbols.ts';

const RESERVED: Readonly<Record<string, string>> = {
  '#': '\\#',
  '%': '\\%',
  '&': '\\&',
  _: '\\_',
  '{': '\\{',
  '}': '\\}',
};
/** \vdcode takes each of these from the typewriter font. Under babel, a bare " is a command. */
const IN_CODE: Readonly<Record<string, string>> = {
  ...RESERVED,
  $: '\\$',
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '"': '\\textquotedbl{}',
  '`': '\\`{}',
};
/** The roman font lacks these. */
const BORROWED = Object.fromEntries(
  [...'$\\^~"`'].map((character) => [character, `\\vdcode{${IN_CODE[character] ?? ''}}`]),
);
const IN_PROSE = {
  ...RESERVED,
  ...BORROWED,
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
};
const IN_MATH: Readonly<Record<string, string>> = { ...RESERVED, ...BORROWED, "'": '{}^{\\prime}' };

const CHARACTER = /\P{M}\p{M}*|\p{M}+/gu;
const MATH_TOKEN = /(?:[a-zA-Z]\p{M}*)(?:[a-zA-Z\d_]\p{M}*)*| +|\P{M}\p{M}*/gu;

/** The letter and its accent, if pdfLaTeX can set the two together. */
function accented(
  character: string,
): [base: string, accent: readonly [string, string]] | undefined {
  const [base = '', mark = '', ...more] = character.normalize('NFD');
  const accent = ACCENTS.get(mark);
  const isLetter = /[a-zA-Z]/.test(base) || (/\p{sc=Greek}/u.test(base) && mark !== '\u0327');
  return accent && isLetter && isSettable(base) && more.length === 0 ? [base, accent] : undefined;
}

function isSettable(character: string): boolean {
  return (
    /^[ -~]$/.test(character) ||
    SYMBOLS.has(character) ||
    LETTERS.has(character) ||
    (character.normalize('NFD').length > 1 &&
      /\p{M}/u.test(character.normalize('NFD')) &&
      accented(character) !== undefined)
  );
}

/** Spells what pdfLaTeX has no glyph for, as `<U+4E16>`. It comes before layout, which measures it. */
export function spelt(text: Text): Text {
  const spell = (point: string): string =>
    isSettable(point)
      ? point
      : `<U+${(point.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}>`;
  return text.map((run) => ({
    ...run,
    text: run.text.replace(CHARACTER, (each) =>
      isSettable(each) ? each : [...each].map(spell).join(''),
    ),
  }));
}

/** A symbol or a Greek letter, for math mode. */
function symbolFor(character: string): string | undefined {
  const [base = character, accent] = accented(character) ?? [];
  const tex = SYMBOLS.get(base)?.tex;
  return tex !== undefined && accent ? `${accent[1]}{${tex}}` : tex;
}

function inText(text: string, escapes: Readonly<Record<string, string>>): string {
  return (
    text
      .replace(CHARACTER, (character) => {
        const symbol = symbolFor(character);
        if (symbol !== undefined) return `$${symbol}$`;
        const [base, accent] = accented(character) ?? [];
        if (accent) return `${accent[0]}{${base === 'i' ? '\\i' : (base ?? '')}}`;
        const letter = LETTERS.get(character);
        return letter === undefined ? (escapes[character] ?? character) : `{${letter}}`;
      })
      // Fonts join some pairs into one glyph, and TeX joins spaces.
      .replace(/([-<>,'])(?=\1)/g, '$1{}')
      .replace(/(?<= ) /g, '\\ ')
  );
}

/** A command's name ends at the first character that is not a letter. */
function joined(parts: readonly string[]): string {
  return parts
    .map((part, index) =>
      /^[a-zA-Z]/.test(part) && /\\[a-zA-Z]+$/.test(parts[index - 1] ?? '') ? ` ${part}` : part,
    )
    .join('');
}

function word(text: string, { style }: TextRun): string {
  const isItalic = style === 'variable' || style === 'context';
  const [base, accent] = text.match(CHARACTER)?.length === 1 ? (accented(text) ?? []) : [];
  if (isItalic && accent?.[1] === '\\bar') return `\\bar{${base ?? ''}}`;
  if (isItalic && /^[a-zA-Z]$/.test(text)) return text;
  const command = style === 'type' ? 'vdtype' : isItalic ? 'textit' : 'textrm';
  return `\\${command}{${inText(text, IN_PROSE)}}`;
}

function formulaParts(run: TextRun): string[] {
  const tokens = run.text.normalize('NFD').match(MATH_TOKEN) ?? [];
  const isSpaced = (token = ''): boolean =>
    /^[-+*:=<>]$/.test(token) || SYMBOLS.get(token.normalize())?.isSpaced === true;
  return tokens.map((token, index) => {
    const character = token.normalize();
    if (/^[a-zA-Z]/.test(token) || LETTERS.has(character)) return word(character, run);
    if (!token.startsWith(' ')) return symbolFor(character) ?? IN_MATH[token] ?? token;
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    return isSpaced(before) || isSpaced(after) || before === ',' || before === ';' ? ' ' : '\\ ';
  });
}

function runInMath(run: TextRun): string {
  if (run.style === 'code') return `\\vdcode{${inText(run.text, IN_CODE)}}`;
  if (run.style === 'prose') return `\\textrm{${inText(run.text, IN_PROSE)}}`;
  if (run.style === 'ellipsis') return '\\vdelided';
  return joined(formulaParts(run));
}

/** For math mode. The text has been through `spelt`. */
export function formula(text: Text): string {
  return joined(
    text.map((run, index) => {
      if (!run.sub) return runInMath(run);
      return `${text[index - 1]?.sub ? '{}' : ''}_{${runInMath(run)}}`;
    }),
  );
}

/** For text mode. The text has been through `spelt`. */
export function sentence(text: Text): string {
  const parts: string[] = [];
  let pending: TextRun[] = [];
  const flush = (): void => {
    const isCode = pending.every(({ style, sub }) => style === 'code' && !sub);
    if (pending.length > 0) parts.push(isCode ? formula(pending) : `$${formula(pending)}$`);
    pending = [];
  };
  for (const run of text) {
    if (run.style !== 'prose' || run.sub) pending.push(run);
    else if (run.text !== '') {
      flush();
      parts.push(inText(run.text, IN_PROSE));
    }
  }
  flush();
  return parts.join('');
}
