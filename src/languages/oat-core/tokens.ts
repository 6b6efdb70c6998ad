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

const KEYWORDS = ['assume', 'else', 'if', 'int', 'return', 'string', 'void', 'while'];
const ESCAPE = /\\(?:[abfnrtv\\'"?0-7]|x[0-9a-fA-F])/g;

function faultInString({ text }: Token): string | undefined {
  if (!isClosedString(text))
    return describeCurlyQuote(text) ?? 'This string is not closed before the end of its line.';
  const unknown = /\\./.exec(text.replace(ESCAPE, ''));
  return unknown ? `\`${unknown[0]}\` is not an escape that a string may use.` : undefined;
}

function faultIn(token: Token): string | undefined {
  if (token.type === 'foreign') {
    return `OAT Core has no \`${token.text}\`. Its operators are \`+\`, \`-\`, \`*\` and \`==\`.`;
  }
  return token.type === 'text' ? faultInString(token) : unclosedComment(token);
}

export const lexicon: Lexicon = {
  scan: scanner({
    comment: C_COMMENTS,
    text: /"(?:[^"\\\n]|\\.)*"?/,
    integer: /[0-9]+/,
    name: { match: /[A-Za-z_][A-Za-z0-9_]*/, type: moo.keywords({ keyword: KEYWORDS }) },
    symbol: ['==', '->', '=', '+', '-', '*', '(', ')', '{', '}', ',', ';', ':'],
    foreign: /[<>!]=?|&&?|\|\|?|[/%]/,
  }),
  colours: { keyword: 'keyword', integer: 'number', text: 'string', comment: 'comment' },
  faultIn,
};
