// What to say about a character that no token contains. Most come with text pasted from slides.

import type { Lexicon } from '../lexicon.ts';

const CURLY_QUOTE = /[“”„‟«»″]/;

const LOOKALIKES: readonly (readonly [characters: RegExp, name: string, plain: string])[] = [
  [CURLY_QUOTE, 'a curly quote', '"'],
  [/[‘’‚‛´]/, 'a curly apostrophe', "'"],
  [/[–—―‒]/, 'a long dash', '-'],
  [/[‐‑]/, 'a typeset hyphen', '-'],
  [/−/, 'a minus sign', '-'],
  [/[∗×⋅⋆★]/, 'a multiplication sign', '*'],
  [/[÷∕⁄]/, 'a division sign', '/'],
  [/[≤⩽]/, 'a mathematical symbol', '<='],
  [/[≥⩾]/, 'a mathematical symbol', '>='],
  [/≠/, 'a mathematical symbol', '!='],
  [/≔/, 'a mathematical symbol', ':='],
  [/∣/, 'a mathematical symbol', '|'],
  [/[∼˜]/, 'a typeset tilde', '~'],
  [/→/, 'an arrow', '->'],
];

/** What comes along when a whole line of a derivation or of a handout is copied. */
const NOTATION: readonly (readonly [characters: RegExp, meaning: string])[] = [
  [/[εϵɛ]/, 'is how the rules write an empty list. In a program, leave it out.'],
  [/[…⋯]/, 'stands for code that was left out. Type that code in its place.'],
  [/[⊢⇒⋄↦∅ΓΔΣ]/, 'belongs to a judgement, not to a program. Type only the code.'],
];

const DELETE = 'Delete it.';
const BREAK = 'Type a line break in its place.';

const INVISIBLES: readonly (readonly [characters: RegExp, name: string, remedy: string])[] = [
  [/\u200B/, 'a zero-width space', DELETE],
  [/\u200C|\u200D|\u2060/, 'a zero-width joiner or non-joiner', DELETE],
  [/\u00AD/, 'a soft hyphen', DELETE],
  [/\uFEFF/, 'a byte-order mark', DELETE],
  [/\p{Bidi_Control}/u, 'a mark of writing direction', DELETE],
  [/\f/, 'a page break', BREAK],
  [/[\v\x85\u2028\u2029]/, 'a word processor’s line break', BREAK],
  [/\p{Zs}/u, 'a typeset space', 'Type a plain space in its place.'],
  [/\p{Cc}/u, 'a control character', DELETE],
  [/[\p{Cf}\p{Default_Ignorable_Code_Point}]/u, 'a formatting character', DELETE],
];

function codeOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

function describeInvisible(character: string): string | undefined {
  const [, name, remedy = ''] = INVISIBLES.find(([characters]) => characters.test(character)) ?? [];
  return name && `There is an invisible character here: ${name} (${codeOf(character)}). ${remedy}`;
}

/** Whether the text is one token that some program may have. */
function isToken(text: string, lexicon: Lexicon): boolean {
  const [first, ...more] = lexicon.scan(text);
  return more.length === 0 && first?.type !== 'stray' && first?.type !== 'foreign';
}

function describeLookalike(character: string, lexicon: Lexicon | undefined): string | undefined {
  // A power is not the digit that it is written with.
  if (/[²³¹⁰-ⁿ]/.test(character)) return undefined;
  // Unicode itself knows the plain forms of ligatures, wide letters and mathematical italics.
  const folded = character.normalize('NFKC');
  const kind = /^[a-z]{2,}$/.test(folded) ? 'a ligature' : 'a lookalike';
  const [, name = kind, plain = folded] =
    LOOKALIKES.find(([characters]) => characters.test(character)) ?? [];
  if (!/^[!-_a-~]+$/.test(plain) || (lexicon && !isToken(plain, lexicon))) return undefined;
  return `\`${character}\` is ${name} (${codeOf(character)}). Type \`${plain}\` in its place.`;
}

/** With a lexicon, it never asks for a symbol that the language lacks too. */
export function describeStray(character: string, lexicon?: Lexicon): string {
  if (character === '`') return 'A backquote has no meaning here in this language.';
  if (/^[!-~]$/.test(character)) return `\`${character}\` has no meaning here in this language.`;
  const code = codeOf(character);
  const [, meaning] = NOTATION.find(([characters]) => characters.test(character)) ?? [];
  if (meaning) return `\`${character}\` (${code}) ${meaning}`;
  const known = describeInvisible(character) ?? describeLookalike(character, lexicon);
  if (known) return known;
  const plainNames = 'cannot stand in a name. Use the letters A to Z, without accents.';
  if (/\p{M}/u.test(character)) return `An accent (${code}) ${plainNames}`;
  if (/\p{L}/u.test(character)) return `\`${character}\` (${code}) ${plainNames}`;
  if (/[\p{C}\uFFFD]/u.test(character))
    return `A character here (${code}) did not survive copying. Type it again.`;
  return `\`${character}\` (${code}) has no meaning here in this language.`;
}

/** For a word that is out of place because an invisible or foreign character has cut it short. */
export function describeCut(text: string, end: number): string | undefined {
  const [next] = /^[^\t\n -~]/u.exec(text.slice(end, end + 2)) ?? [];
  const isInWord = next !== undefined && /[\p{L}\p{M}\p{Cf}]/u.test(next);
  return isInWord ? describeStray(next) : undefined;
}

/** For a string or a directive that is faulty because a curly quote stands for a straight one. */
export function describeCurlyQuote(text: string): string | undefined {
  const [line = ''] = text.split('\n', 1);
  const [quote] = CURLY_QUOTE.exec(line) ?? [];
  return quote && describeStray(quote);
}

/** For a faulty line of a notation in which any visible symbol may have a meaning. */
export function describePasted(line: string): string | undefined {
  const [character] = /[“”‘’–—]|[\p{Cf}\p{Cc}](?<![\t\r])/u.exec(line) ?? [];
  return character && describeStray(character);
}
