import moo from 'moo';
import { describeCurlyQuote } from '../../parser/lexer/characters.ts';
import {
  isClosedString,
  scanner,
  unclosedComment,
  type Lexeme,
  type Lexicon,
  type Token,
} from '../../parser/lexicon.ts';
import { includeGuards } from './guards.ts';

const KEYWORDS = `bool cast class else extern fail false for fun if int new null return string
  super this true unit while`.split(/\s+/);
const SYMBOLS = '; , . ? { } ( ) [ ] = -> <: + - * ! ~ & | [&] [|] == != < <= > >= << >> >>>';
const LARGEST_DECIMAL = 2 ** 31 - 1;
const LARGEST_HEX = 2 ** 32 - 1;
const ESCAPE = /\\(?:[nt\\"']|[01]\d\d|2[0-4]\d|25[0-5])/g;

/** Operators of C that OAT lacks, and what to write for them. */
const FOREIGN = new Map([
  ['&&', 'Write `&`.'],
  ['||', 'Write `|`.'],
  ['++', 'Write `i = i + 1`.'],
  ['+=', 'Write `x = x + …`.'],
  ['-=', 'Write `x = x - …`.'],
  ['*=', 'Write `x = x * …`.'],
  ['/', 'A program must define division for itself.'],
  ['%', 'A program must define the remainder for itself.'],
]);

const scanToComment = scanner({
  comment: /\/\/[^\n]*/,
  opening: /\/\*/,
  inclusion: /#[ \t]*include[ \t]*"[^"\n]+"/,
  misquoted: /#[ \t]*include[ \t]*(?:"[^"\n]*)?[“”„«»]/,
  directive: /#(?:[^\n/]|\/(?![/*]))*/,
  text: { match: /"(?:[^"\\]|\\[^])*"?/, lineBreaks: true },
  integer: /0x[0-9a-fA-F]+|[0-9]+/,
  keyword: /if\?/,
  name: { match: /[a-z][A-Za-z0-9_]*/, type: moo.keywords({ keyword: KEYWORDS }) },
  className: /[A-Z][A-Za-z0-9_]*/,
  reserved: /_[A-Za-z0-9_]*/,
  foreign: [...FOREIGN.keys()],
  symbol: SYMBOLS.split(' '),
});

/** Where the block comment that opens at `start` ends, if it does. */
function commentEnd(text: string, start: number, nests: boolean): number | undefined {
  const marks = nests ? /\/\*|\*\//g : /\*\//g;
  marks.lastIndex = start + 2;
  for (let depth = 1, mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if ((depth += mark[0] === '/*' ? 1 : -1) === 0) return marks.lastIndex;
  }
  return undefined;
}

function scanAs(text: string, nests: boolean): { lexemes: Lexeme[]; leftOpen: boolean } {
  const lexemes: Lexeme[] = [];
  let source = scanToComment(text);
  for (let next = source.next(); !next.done; next = source.next()) {
    const { type, offset } = next.value;
    if (type !== 'opening') {
      lexemes.push(next.value);
      continue;
    }
    const end = commentEnd(text, offset, nests);
    lexemes.push({ type: 'comment', text: text.slice(offset, end), offset });
    if (end === undefined) return { lexemes, leftOpen: true };
    source = scanToComment(text, end);
  }
  return { lexemes, leftOpen: false };
}

/** Real programs rely on both readings of a block comment: nested, and flat as in C. */
function scan(text: string): Lexeme[] {
  const nested = scanAs(text, true);
  return (nested.leftOpen ? scanAs(text, false) : nested).lexemes;
}

function faultInString(text: string): string | undefined {
  if (!isClosedString(text))
    return describeCurlyQuote(text) ?? 'This string is never closed: a `"` is missing.';
  const [unknown] = /\\(?:\d{1,3}|[^])/.exec(text.replace(ESCAPE, ' ')) ?? [];
  if (unknown === undefined) return undefined;
  const known = '`\\n`, `\\t`, `\\\\`, `\\"`, `\\\'` and `\\000` to `\\255`';
  return `\`${unknown.trim()}\` is not an escape. OAT has ${known}.`;
}

function faultInInteger(text: string): string | undefined {
  const isHex = text.startsWith('0x');
  if (Number(text) <= (isHex ? LARGEST_HEX : LARGEST_DECIMAL)) return undefined;
  return `This integer is too large. The largest is ${isHex ? '0xFFFFFFFF' : LARGEST_DECIMAL}.`;
}

function faultIn(token: Token): string | undefined {
  const { type, text } = token;
  switch (type) {
    case 'integer':
      return faultInInteger(text);
    case 'text':
      return faultInString(text);
    case 'misquoted':
      return describeCurlyQuote(text);
    case 'reserved':
      return text === '_name'
        ? 'A name starts with a letter. Only the typing rules write `this._name = …;`, so leave it out. `get_name()` of Object reads that field.'
        : 'A name starts with a letter, not with `_`.';
    case 'foreign':
      return `OAT has no \`${text}\`. ${FOREIGN.get(text) ?? ''}`;
    default:
      return unclosedComment(token);
  }
}

export const lexicon: Lexicon = {
  scan,
  colours: {
    keyword: 'keyword',
    inclusion: 'keyword',
    directive: 'keyword',
    integer: 'number',
    text: 'string',
    comment: 'comment',
  },
  faultIn,
  preprocessor: includeGuards,
};
