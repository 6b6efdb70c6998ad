// Deca looks like Java, and most of its syntax errors are Java that Deca does not have.
import { advice, advising, type Hint } from '../../parser/errors/advice.ts';
import type { ErrorSite } from '../../parser/errors/site.ts';
import { bracesNeeded, extraToken, remark } from '../hints.ts';

const BASIC = 'int|float|boolean|void';
const MODIFIER = 'public|private|static|final|abstract';
const OPERAND = '%name|%integer|%real|%text|new|this|null|true|false|readInt|readFloat';
const NO_MODIFIERS = 'The only modifier in Deca is `protected`, for fields.';
const ONLY_FIELDS = 'Only a field can be `protected`.';
const FLOAT_FORM = 'A float has digits on both sides of its point.';

/** A class of an included file is known only by its capital. */
function isType(site: ErrorSite, place: number): boolean {
  const name = site.text(place);
  return site.is(place, BASIC) || /^[A-Z]/.test(name) || site.search(`class ${name}`) !== undefined;
}

const afterDigits: Hint = (site) => {
  if (!site.is(-1, '%integer') || !site.isJoined(0)) return false;
  const [digits, rest] = [site.text(-1), site.text(0)];
  if (site.is(0, '%integer|%real')) return advice('An integer has no leading zeros.');
  if (digits === '0' && /^x[\da-f]+(?:p\d*)?$/i.test(rest))
    return advice('Only a float can be hexadecimal, as in `0x1.8p3`.');
  const isExponent = /^e\d+f?$/i.test(rest) || (/^e$/i.test(rest) && site.is(1, '+|-'));
  const written = /^e$/i.test(rest) ? site.quote(0, 2) : rest;
  return (
    (isExponent || /^f$/i.test(rest)) && advice(`${FLOAT_FORM} Write \`${digits}.0${written}\`.`)
  );
};

const LITERALS: readonly Hint[] = [
  remark('▸%longText', 'A string must end on the line where it starts.'),
  afterDigits,
  (site) =>
    site.reads('%integer . ▸%symbol') &&
    advice(`${FLOAT_FORM} Write \`${site.text(-2)}.0\`.`, site.replace('0.0', -2, -1)),
  (site) =>
    site.reads('▸. %integer') &&
    site.isJoined(1) &&
    advice(`${FLOAT_FORM} Write \`0.${site.text(1)}\`.`, site.replace('0.0', 0, 1)),
];

const noResultType: Hint = (site) => {
  if (!site.reads('{|;|} %name ▸(') || !site.wants('a name') || site.is(-1, BASIC)) return false;
  const open = site.opening(0) ?? 0;
  const isConstructor =
    site.text(site.is(open - 2, 'class') ? open - 1 : open - 3) === site.text(-1);
  return advice(
    isConstructor
      ? 'Deca has no constructors. Give the fields initial values, or write a method such as `void init()`.'
      : `A method needs a result type, as in \`void ${site.text(-1)}(…)\`.`,
    site.insert('void', -1),
  );
};

const CLASSES: readonly Hint[] = [
  (site) => site.reads(`${MODIFIER} %name ▸%name`) && advice(NO_MODIFIERS, site.remove(-2)),
  extraToken(`▸${MODIFIER} class|${MODIFIER}`, NO_MODIFIERS),
  (site) => site.reads('protected %name %name ▸(') && advice(ONLY_FIELDS, site.remove(-3)),
  extraToken('▸protected %name|class', ONLY_FIELDS),
  noResultType,
  (site) =>
    site.reads(`new %name ( ▸${OPERAND}|-|!|(`) &&
    site.is(site.closing(-1), ')') &&
    advice(
      `Deca has no constructors, so \`new\` takes no arguments. Write \`new ${site.text(-2)}()\`.`,
      site.remove(0, site.closing(-1) - 1),
    ),
  extraToken('} ▸;', 'No `;` follows this closing brace.'),
  remark('extends %name ▸, %name', 'A class has only one superclass.'),
  remark('} ▸class %name', 'Classes come before the main block.', 'the end of the file'),
  remark(
    '▸%name %name (',
    'A method stands only in a class. The main block has no header, just `{ … }`.',
    'a class',
  ),
  (site) =>
    site.is(0, '%name|print|println|printx|printlnx|if|while') &&
    site.wants('a class') &&
    advice('Outside classes, code stands in one main block: `{ … }`.', site.insert('{', 0)),
];

const INSTRUCTIONS: readonly Hint[] = [
  remark('return ▸;', 'A `return` needs a value. A void method has no `return`.'),
  (site) =>
    site.opener(0) === 'for' &&
    site.is(site.next(';', 0), ';') &&
    site.is(site.closing(site.opening(0) ?? 0), ')') &&
    advice('Deca has no `for`. Use `while`.'),
  (site) =>
    site.reads('{|}|; %name ▸%name =|;|,') &&
    site.wants('an operator') &&
    isType(site, -1) &&
    advice(
      'Declarations stand only at the top of the main block or of a method, before every instruction.',
    ),
  (site) =>
    site.is(0, '{') &&
    site.wants('an instruction') &&
    advice(
      'Braces stand only after `if`, `else` and `while`, not on their own.',
      site.insert('if (true)', 0),
    ),
  bracesNeeded('instruction'),
];

/** `i++`, `++i` and `i--`. The fourth, `--i`, is a double negation. */
const step: Hint = (site) => {
  const isAfter = site.reads('%name + ▸+ ;|)') || site.reads('%name - - ▸;|)');
  const isBefore = site.reads('▸+ + %name') && site.isJoined(1);
  if (!isAfter && !isBefore) return false;
  const sign = site.is(0, '+') ? '+' : '-';
  const place = isBefore ? 2 : sign === '+' ? -2 : -3;
  const name = site.is(place - 1, '.') || site.is(place + 1, '.') ? 'i' : site.text(place);
  return advice(`Deca has no \`${sign}${sign}\`. Write \`${name} = ${name} ${sign} 1\`.`);
};

const compoundAssignment: Hint = (site) => {
  if (!site.reads('%name +|-|*|/|% ▸=') || !site.isJoined(0)) return false;
  const name = site.is(-3, '.') ? 'i' : site.text(-2);
  return advice(
    `Deca has no compound assignment. Write \`${name} = ${name} ${site.text(-1)} (…)\`.`,
    site.remove(-1),
  );
};

const halfCast: Hint = (site) => {
  const isCast = site.reads(`%symbol|return ( %name ) ▸${OPERAND}`) && site.wants('an operator');
  if (!isCast || !isType(site, -2)) return false;
  const end = site.operandEnd(0);
  return advice(
    `A cast needs both pairs of parentheses. Write \`(${site.text(-2)})(${site.quote(0, end)})\`.`,
    ...site.wrap('(', 0, end, ')'),
  );
};

const EXPRESSIONS: readonly Hint[] = [
  step,
  compoundAssignment,
  (site) =>
    site.is(0, '+') &&
    site.wants('an expression') &&
    advice('Deca has no unary `+`.', site.remove(0)),
  (site) =>
    site.is(0, '=') &&
    site.wants('an operator') &&
    advice(
      'Only a variable or a field can be assigned to. To compare, write `==`.',
      site.replace('==', 0),
    ),
  halfCast,
  (site) =>
    site.reads('%name|.|,|class ▸%keyword') &&
    site.wants('a name') &&
    advice('A keyword cannot be a name.', site.replace('name', 0)),
];

export const hints: readonly Hint[] = [...LITERALS, ...CLASSES, ...INSTRUCTIONS, ...EXPRESSIONS];

export const hint = advising(hints);
