import moo from 'moo';
import { describeCurlyQuote } from '../../parser/lexer/characters.ts';
import {
  C_COMMENTS,
  isClosedString,
  scanner,
  unclosedComment,
  type Lexicon,
  type Token,
} from '../../parser/lexicon.ts';
import { faultInFloat } from './floats.ts';
import math from './library/Math.decah?raw';

const KEYWORDS =
  `class extends protected asm if else while return new this null true false instanceof
  print println printx printlnx readInt readFloat`.split(/\s+/);
const SYMBOLS = '( ) { } , ; . = + - * / % ! && || == != < <= > >='.split(' ');
const LARGEST_INT = 2 ** 31 - 1;

/** Characters that Java has and Deca does not. */
const FOREIGN: Readonly<Record<string, string>> = {
  '[': 'Deca has no arrays.',
  '?': 'Deca has no `? :`. Use an `if`.',
  "'": 'Deca has no characters. A string stands between double quotes.',
  '&': 'Deca has `&&`, and no single `&`.',
  '|': 'Deca has `||`, and no single `|`.',
};

function faultInString(text: string): string | undefined {
  if (!isClosedString(text)) return 'This string is never closed: a `"` is missing.';
  const unknown = /\\[^]/.exec(text.replace(/\\["\\]/g, ''));
  return unknown
    ? `\`${unknown[0].trim()}\` is not an escape. Deca has only \`\\"\` and \`\\\\\`.`
    : undefined;
}

function faultIn(token: Token): string | undefined {
  const { type, text } = token;
  switch (type) {
    case 'integer':
      return Number(text) > LARGEST_INT
        ? `This integer is too large. The largest is ${LARGEST_INT}.`
        : undefined;
    case 'real':
      return faultInFloat(text);
    case 'text':
      return faultInString(text);
    case 'longText':
      return describeCurlyQuote(text) ?? faultInString(text);
    case 'directive':
      return (
        describeCurlyQuote(text) ??
        'Write an include as `#include "name.decah"`, with no tab, and a file name of letters, digits, `.`, `_` and `-`.'
      );
    case 'foreign':
      return FOREIGN[text];
    default:
      return unclosedComment(token);
  }
}

export const lexicon: Lexicon = {
  scan: scanner({
    comment: C_COMMENTS,
    inclusion: /#include *"[A-Za-z0-9._-]+"/,
    directive: /#include[^\n/]*/,
    text: /"(?:[^"\\\n]|\\.)*"/,
    longText: { match: /"(?:[^"\\]|\\[^])*"?/, lineBreaks: true },
    real: [
      /0[xX][0-9a-fA-F]+\.[0-9a-fA-F]+[pP][+-]?[0-9]+[fF]?/,
      /[0-9]+\.[0-9]+(?:[eE][+-]?[0-9]+)?[fF]?/,
    ],
    integer: /0|[1-9][0-9]*/,
    name: { match: /[A-Za-z_$][A-Za-z0-9_$]*/, type: moo.keywords({ keyword: KEYWORDS }) },
    symbol: SYMBOLS,
    foreign: Object.keys(FOREIGN),
  }),
  colours: {
    keyword: 'keyword',
    inclusion: 'keyword',
    integer: 'number',
    real: 'number',
    text: 'string',
    longText: 'string',
    comment: 'comment',
  },
  faultIn,
  library: [{ name: 'Math.decah', text: math }],
};
