// Styled text as LaTeX, in ASCII. No character of it is ever left for TeX to obey.
import type { Text, TextRun } from '../../print/text.ts';
import { rewritten } from '../content.ts';
import { ACCENTS, LETTERS, ROMAN_ACCENTS, SYMBOLS, type Accent } from './symbols.ts';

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
  "'": '\\textquotesingle{}',
};
/** The roman font lacks these. */
const BORROWED = Object.fromEntries(
  Array.from('$\\^~"`').map((character) => [character, `\\vdcode{${IN_CODE[character] ?? ''}}`]),
);
const IN_PROSE = {
  ...RESERVED,
  ...BORROWED,
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
};
/** TeX takes ? and ! for closing brackets, and would leave no space between them and a colon. */
const IN_MATH: Readonly<Record<string, string>> = {
  ...RESERVED,
  ...BORROWED,
  '?': '{?}',
  '!': '{!}',
};

const ASCII = /^[ -~]*$/;
const CHARACTER = /\P{M}\p{M}*|\p{M}+/gu;
const MATH_TOKEN = /(?:[a-zA-Z]\p{M}*)(?:[a-zA-Z\d_]\p{M}*)*| +|_{3,}|\P{M}\p{M}*/gu;

/** The letter and its accent, if pdfLaTeX can set the two together. */
function accented(character: string): [base: string, accent: Accent] | undefined {
  if (ASCII.test(character)) return undefined;
  const [base = '', mark = '', ...more] = character.normalize('NFD');
  const accent = ACCENTS.get(mark);
  if (!accent || more.length > 0) return undefined;
  const isGreek = /\p{sc=Greek}/u.test(base) && SYMBOLS.has(base);
  return /[a-zA-Z]/.test(base) || (isGreek && accent[1]) ? [base, accent] : undefined;
}

function isSettable(character: string): boolean {
  const isPlain = ASCII.test(character) || SYMBOLS.has(character) || LETTERS.has(character);
  return isPlain || accented(character) !== undefined;
}

/** Spells what pdfLaTeX has no glyph for, as `<U+4E16>`. It comes before layout, which measures it. */
export function withCodePoints(text: Text): Text {
  const spell = (point: string): string =>
    isSettable(point)
      ? point
      : `<U+${(point.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}>`;
  return rewritten(text, (words) =>
    ASCII.test(words)
      ? words
      : words.replace(CHARACTER, (each) =>
          isSettable(each) ? each : [...each].map(spell).join(''),
        ),
  );
}

/** A symbol or a Greek letter, for math mode. */
function symbolFor(character: string): string | undefined {
  const [base = character, accent] = accented(character) ?? [];
  const tex = SYMBOLS.get(base)?.tex;
  return tex !== undefined && accent?.[1] ? `${accent[1]}{${tex}}` : tex;
}

function characterInText(character: string, escapes: Readonly<Record<string, string>>): string {
  const symbol = symbolFor(character);
  if (symbol !== undefined) return symbol.startsWith('\\textrm{') ? symbol : `$${symbol}$`;
  const [base = '', accent] = accented(character) ?? [];
  if (accent) {
    const tex = `${accent[0]}{${base === 'i' && accent[0] !== '\\c' ? '\\i' : base}}`;
    return ROMAN_ACCENTS.includes(accent[0]) ? `\\textrm{${tex}}` : tex;
  }
  const letter = LETTERS.get(character);
  return letter === undefined ? (escapes[character] ?? character) : `{${letter}}`;
}

function inText(text: string, escapes: Readonly<Record<string, string>>): string {
  return text.replace(CHARACTER, (character, offset: number) => {
    const tex = characterInText(character, escapes);
    // Fonts join some pairs into one glyph, and TeX joins spaces. A command's own pairs must stay.
    if (tex !== text[offset - 1]) return tex;
    return tex === ' ' ? '\\ ' : /[-<>,']/.test(tex) ? `{}${tex}` : tex;
  });
}

/** A row of underscores is room to write in. TeX's own would look like a dashed bar. */
function blankFor(token: string): string | undefined {
  return /^_{3,}$/.test(token) ? `\\vdblank{${token.length}}` : undefined;
}

function inProse(text: string): string {
  return text
    .split(/(_{3,})/)
    .map((part) => blankFor(part) ?? inText(part, IN_PROSE))
    .join('');
}

/** A command's name ends at the first character that is not a letter. */
function joined(parts: readonly string[]): string {
  return parts
    .map((part, index) =>
      /^[a-zA-Z]/.test(part) && /\\[a-zA-Z]+$/.test(parts[index - 1] ?? '') ? ` ${part}` : part,
    )
    .join('');
}

function word(text: string, run: TextRun): string {
  const { style } = run;
  const isItalic = style === 'variable' || style === 'context';
  // The bar of a sequence stands over all of its name.
  const [, barred, rest = ''] = /^([a-zA-Z_]+)\u0304(.*)$/u.exec(text.normalize('NFD')) ?? [];
  if (isItalic && barred) return `\\overline{${word(barred, run)}}${rest && word(rest, run)}`;
  if (isItalic && /^[a-zA-Z]$/.test(text)) return text;
  const command = style === 'type' ? 'vdtype' : isItalic ? 'textit' : 'textrm';
  return `\\${command}{${inProse(text)}}`;
}

/** TeX puts its own space around relations and operators. */
function isSpaced(token = ''): boolean {
  return /^[-+*:=<>]$/.test(token) || SYMBOLS.get(token.normalize())?.isSpaced === true;
}

function formulaParts(run: TextRun): string[] {
  const tokens = run.text.normalize('NFD').match(MATH_TOKEN) ?? [];
  return tokens.map((token, index) => {
    const character = token.normalize();
    if (/^[a-zA-Z]/.test(token) || LETTERS.has(character)) return word(character, run);
    if (!token.startsWith(' '))
      return blankFor(token) ?? symbolFor(character) ?? IN_MATH[token] ?? token;
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    return isSpaced(before) || isSpaced(after) || before === ',' || before === ';' ? ' ' : '\\ ';
  });
}

function runInMath(run: TextRun): string {
  if (run.style === 'code') return `\\vdcode{${inText(run.text, IN_CODE)}}`;
  if (run.style === 'prose') return `\\textrm{${inProse(run.text)}}`;
  if (run.style === 'ellipsis') return '\\vdelided';
  return joined(formulaParts(run));
}

/** For math mode. The text has been through `spelt`. */
export function formula(text: Text): string {
  return joined(
    text.map((run, index) => {
      // An empty group keeps a second script off the symbol that has the first.
      const isAfterScript = text[index - 1]?.sub === true;
      if (run.sub) return `${isAfterScript ? '{}' : ''}_{${runInMath(run)}}`;
      const tex = runInMath(run);
      if (!isAfterScript) return tex;
      return isSpaced(text[index - 2]?.text.at(-1))
        ? tex.replace(/^\\ /, ' ')
        : tex.replace(/^'/, "{}'");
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
      parts.push(inProse(run.text));
    }
  }
  flush();
  return parts.join('');
}
