import moo from 'moo';
import {
  C_COMMENTS,
  scanner,
  unclosedComment,
  type Lexicon,
  type Token,
} from '../../parser/lexicon.ts';

const KEYWORDS = `assume skip call if then else fi while do od begin end var proc is
  true false and or not Int Bool int bool`.split(/\s+/);
const SYMBOLS = ':= : ; , ( ) + - * / = != < <= > >='.split(' ');
/** These come with text pasted from slides. */
const TYPESET_SYMBOLS = '∧ ∨ ¬ ≠ ≤ ≥ ∗ × −'.split(' ');

/** The ASCII of other languages, and of those who have no ¬, ∧ or ∨ to hand. */
const FOREIGN = new Map(
  Object.entries({
    'Negation is written `not`, and inequality `!=`.': ['!', '~'],
    'Conjunction is written `and`.': ['&', '&&', '/\\'],
    'Disjunction is written `or`.': ['|', '||', '\\/'],
    'Parentheses group statements, and so do `begin` and `end`.': ['{', '}'],
  }).flatMap(([advice, symbols]) => symbols.map((symbol) => [symbol, advice] as const)),
);

function faultIn(token: Token): string | undefined {
  const { type, text } = token;
  if (type === 'foreign') return `While has no \`${text}\`. ${FOREIGN.get(text) ?? ''}`;
  const isOpen = type === 'comment' && text.startsWith('(*') && !text.slice(2).endsWith('*)');
  return isOpen ? 'This comment is never closed: `*)` is missing.' : unclosedComment(token);
}

export const lexicon: Lexicon = {
  scan: scanner({
    comment: [
      ...C_COMMENTS,
      { match: /\(\*[^]*?\*\)/, lineBreaks: true },
      { match: /\(\*[^]*/, lineBreaks: true },
    ],
    integer: /[0-9]+/,
    name: { match: /[A-Za-z_][A-Za-z0-9_]*/, type: moo.keywords({ keyword: KEYWORDS }) },
    foreign: /&&?|\|\|?|\/\\|\\\/|!(?!=)|[~{}]/,
    symbol: [...SYMBOLS, ...TYPESET_SYMBOLS],
  }),
  colours: { keyword: 'keyword', integer: 'number', comment: 'comment' },
  faultIn,
};
