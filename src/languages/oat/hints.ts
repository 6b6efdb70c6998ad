// Most syntax errors in OAT are habits from C or Java, from the later versions of OAT, or from the
// handout's abstract syntax.
import { advice, advising, type Hint } from '../../parser/errors/advice.ts';
import type { ErrorSite } from '../../parser/errors/site.ts';
import { describeCurlyQuote } from '../../parser/lexer/characters.ts';
import { extraToken, remark } from '../hints.ts';

const LATER = 'belongs to a later version of OAT than this one, of 2011.';
const TYPE = 'int|bool|string|%className';
const BINARY = /^(?:[+*&|]|[<>=!]=|<<?|>{1,3}|\[[&|]\])$/;
const ZEROS = new Map(Object.entries({ int: '0', bool: 'false', string: '""', '?': 'null' }));

function isClass(site: ErrorSite, place: number): boolean {
  return site.is(place, 'Object') || site.search(`class ${site.text(place)}`) !== undefined;
}

/** A string may span lines, so one that ends in a curly quote runs on to the next string. */
const runawayString: Hint = (site) => {
  const last = site.text(-1);
  const quote = site.is(-1, '%text') && last.includes('\n') && describeCurlyQuote(last);
  return quote
    ? advice(`The string before it is not closed where it seems to be: ${quote}`)
    : false;
};

/** These are names here, so a statement that starts with one gets stuck at the next word. */
const laterWord: Hint = (site) => {
  const word = [0, -1].find((place) =>
    ['var|global %name =', 'struct %className {'].some(
      (pattern) => site.search(pattern, place, place) !== undefined,
    ),
  );
  return word !== undefined && advice(`\`${site.text(word)}\` ${LATER}`);
};

const laterArray: Hint = (site) =>
  (site.reads('new ▸int|bool|string [') || site.reads('new %className ▸[')) &&
  advice(`\`new T[n]\` ${LATER} Write \`new [n](fun i -> e)\`.`);

const OPTIONAL = 'Only the typing rules write `None` and `Some`.';

function isOptional(site: ErrorSite, place: number): boolean {
  return site.is(place, 'None|Some') && !isClass(site, place);
}

const OF_THE_HANDOUT: readonly Hint[] = [
  (site) =>
    site.is(0, 'Some') &&
    isOptional(site, 0) &&
    site.wants('`else`') &&
    advice(`${OPTIONAL} Write \`else\` here.`, site.replace('else', 0)),
  (site) => isOptional(site, 0) && advice(`${OPTIONAL} Leave it out.`, site.remove(0)),
  (site) => isOptional(site, -1) && advice(`${OPTIONAL} Leave it out.`, site.remove(-1)),
  (site) =>
    site.reads('▸bot %name') &&
    advice('A program cannot write `bot`. `null` fits any nullable type, such as `string?`.'),
  (site) => {
    if (!site.wants('an expression') || !BINARY.test(site.text(0))) return false;
    const left = site.operandEnd(1);
    const written = `${site.quote(1, left)} ${site.text(0)} ${site.quote(left + 1, site.operandEnd(left + 1))}`;
    return (
      site.is(left + 1, '%name|%integer|%text|true|false|null|this|new') &&
      advice(
        `Only the typing rules put the operator first. Write \`${written}\`.`,
        site.remove(0),
        site.insert(site.text(0), left + 1),
      )
    );
  },
];

const NULLABLES: readonly Hint[] = [
  (site) =>
    site.reads('if ▸? (') && advice('Write `if?` with no space in it.', site.replace('if?', -1, 0)),
  (site) =>
    site.reads('cast ( %className ▸? %name') &&
    advice(
      `A cast binds an object that is never null. Write \`cast (${site.text(-1)} ${site.text(1)} = …)\`.`,
      site.remove(0),
    ),
  (site) =>
    site.reads('? ▸%name =') &&
    site.opener(0) === 'if?' &&
    advice(
      `\`if?\` binds a value that is never null. Write \`if? (${site.quote((site.opening(0) ?? 0) + 1, -2)} ${site.text(0)} = …)\`.`,
      site.remove(-1),
    ),
  extraToken('int|bool|unit ▸?', 'Only a string, a class or an array can be nullable.'),
  remark('if? ( int|bool ▸%name', 'Only a string, a class or an array can be nullable.'),
  extraToken('? ▸?', 'The type is nullable already. Leave out this `?`.'),
];

const noValue: Hint = (site) => {
  if (!site.reads(`${TYPE}|?|] %name ▸;`) || !site.wants('`=`')) return false;
  const zero = ZEROS.get(site.text(-2));
  const example = zero === undefined ? '' : `, as in \`${site.text(-1)} = ${zero};\``;
  return advice(`A variable needs an initial value${example}.`, site.insert('= 0', 0));
};

const DECLARATIONS: readonly Hint[] = [
  (site) =>
    site.reads('▸void %name (') &&
    advice('A function with no result returns `unit`.', site.replace('unit', 0)),
  extraToken('( ▸void )', 'A function with no parameters has nothing between its parentheses.'),
  extraToken('extern ▸;', 'No `;` follows `extern`.'),
  remark(
    `▸extern ${TYPE}|unit`,
    '`extern` follows the header, as in `int f(int x) extern`.',
    'a declaration',
  ),
  noValue,
  (site) =>
    site.is(0, '}|unit') &&
    site.wants('a constructor') &&
    advice(
      'Every class has a constructor after its fields, even an empty one: `new ()() {}`.',
      site.insert('new ()() {}', 0),
    ),
  (site) =>
    site.reads('class %className ▸extends|:') &&
    advice('A parent follows `<:`.', site.replace('<:', 0)),
  (site) =>
    site.is(-1, '}') &&
    site.wants('`;`') &&
    advice('A `;` follows this closing brace.', site.insert(';', 0)),
];

function startsDeclaration(site: ErrorSite): boolean {
  let place = 1;
  while (site.is(place, '?|[|]')) place++;
  return site.is(0, TYPE) && site.is(place, '%name') && site.is(place + 1, '=|;');
}

const lateDeclaration: Hint = (site) => {
  if (!site.wants('a statement') || !startsDeclaration(site)) return false;
  if (site.is(-1, ')|else'))
    return advice('A declaration stands only at the start of a block: `{ … }`.');
  return (
    site.opener(0) !== 'for' && advice('In a block, all declarations come before all statements.')
  );
};

const noReturn: Hint = (site) => {
  if (!site.is(0, '}') || !site.wants('`return`')) return false;
  const parameters = site.opening((site.opening(0) ?? 0) - 1) ?? 0;
  return site.is(parameters - 2, 'unit')
    ? advice(
        'Every function ends with `return`, even one that returns `unit`. Write `return;`.',
        site.insert('return;', 0),
      )
    : advice('Every function ends with `return` and its result.', site.insert('return 0;', 0));
};

const bareStep: Hint = (site) => {
  if (!site.is(0, ')') || site.opener(0) !== 'for') return false;
  const second = site.next(';', site.next(';', (site.opening(0) ?? 0) + 1) + 1);
  const says = 'The step of a `for` is a whole statement, with its own `;`.';
  return second < 0 && advice(says, site.insert(';', 0));
};

const STATEMENTS: readonly Hint[] = [
  lateDeclaration,
  remark(
    '▸return',
    '`return` is not a statement. It stands once, at the very end of a function, and never in a constructor.',
    'a statement',
  ),
  noReturn,
  (site) =>
    site.reads(';|{|}|)|else break|continue ▸;') && advice(`OAT has no \`${site.text(-1)}\`.`),
  (site) =>
    site.reads('%name ▸- - ;|)') &&
    advice(`OAT has no \`--\`. Write \`${site.text(-1)} = ${site.text(-1)} - 1\`.`),
  bareStep,
];

const EXPRESSIONS: readonly Hint[] = [
  (site) =>
    site.is(-1, '0') &&
    site.isJoined(0) &&
    /^X[\da-fA-F]+$/.test(site.text(0)) &&
    advice(
      `A hexadecimal integer starts with a small \`0x\`. Write \`0x${site.text(0).slice(1)}\`.`,
    ),
  (site) =>
    site.is(0, '{') &&
    site.wants('an expression') &&
    advice(
      'An array in braces can only initialise a variable or a field.',
      site.replace('null', 0, site.closing(0)),
    ),
  (site) =>
    (site.reads(') ▸. %name') || (site.reads(') ▸[') && site.is(site.closing(0), ']'))) &&
    site.wants('an operator') &&
    advice(
      `\`${site.text(0)}\` cannot follow parentheses or \`new\`. Put the value in a variable first.`,
    ),
  (site) =>
    site.reads('▸%className (') &&
    isClass(site, 0) &&
    advice(
      `\`${site.text(0)}\` is a class. Write \`new ${site.text(0)}(…)\`.`,
      site.insert('new', 0),
    ),
];

const CAPITALS: readonly Hint[] = [
  (site) => {
    const small = site.text(0).replace(/^./, (letter) => letter.toLowerCase());
    // Where it is used, the small word must mean something. Every built-in has a `_` in its name.
    const isKnown = /^(?:true|false|null|this)$|_/.test(small) || site.search(small) !== undefined;
    const isMeant = site.wants('a name') || (isKnown && !isClass(site, 0));
    if (!site.is(0, '%className') || !isMeant) return false;
    const says = `Only the name of a class starts with a capital. Write \`${small}\`.`;
    return advice(says, site.replace(small, 0));
  },
  (site) => {
    if (!site.is(0, '%name') || !site.wants('a class name')) return false;
    const capital = site.text(0).replace(/^./, (letter) => letter.toUpperCase());
    const says = `The name of a class starts with a capital. Write \`${capital}\`.`;
    return advice(says, site.replace(capital, 0));
  },
];

export const hints: readonly Hint[] = [
  runawayString,
  laterWord,
  laterArray,
  ...NULLABLES,
  ...DECLARATIONS,
  ...OF_THE_HANDOUT,
  ...STATEMENTS,
  ...EXPRESSIONS,
  ...CAPITALS,
];

export const hint = advising(hints);
