import moo from 'moo';
import { describeCurlyQuote } from '../../parser/lexer/characters.ts';
import {
  C_COMMENTS,
  scanner,
  unclosedComment,
  type Lexicon,
  type Token,
} from '../../parser/lexicon.ts';

const KEYWORDS = `class extends val def var set do return if else while new this true false Int
  readInt readChar printInt printChar`.split(/\s+/);
const SYMBOLS = '( ) { } , ; : . = + - * / % ! && || == != < <= > >='.split(' ');

/** The symbols of the rules and their near misses, with what a program writes for each. */
const FOREIGN = new Map(Object.entries({ '∧': '&&', '&': '&&', '∨': '||', '|': '||', '¬': '!' }));

function faultIn(token: Token): string | undefined {
  const own = token.type === 'foreign' && FOREIGN.get(token.text);
  if (own) return `A program has no \`${token.text}\`. Write \`${own}\`.`;
  const isOpen = token.type === 'text' && !token.text.slice(1).endsWith('"');
  if (!isOpen) return unclosedComment(token);
  return describeCurlyQuote(token.text) ?? 'This string is not closed before the end of its line.';
}

export const lexicon: Lexicon = {
  scan: scanner({
    comment: C_COMMENTS,
    text: /"[^"\n]*"?/,
    integer: /[0-9]+/,
    name: { match: /[A-Za-z][A-Za-z0-9_]*/, type: moo.keywords({ keyword: KEYWORDS }) },
    symbol: SYMBOLS,
    foreign: /[∧∨¬&|]/,
  }),
  colours: { keyword: 'keyword', integer: 'number', text: 'string', comment: 'comment' },
  faultIn,
};
