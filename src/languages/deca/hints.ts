// Deca looks like Java, and most of its syntax errors are Java that Deca does not have.
import type { Token } from '../../parser/lexicon.ts';
import type { Impasse } from '../../parser/parse.ts';

const MODIFIER = 'public|private|static|final|abstract';
const OPERAND = '%name|%integer|%real|new|this|null|true|false|readInt|readFloat';
const NO_MODIFIERS = 'The only modifier in Deca is `protected`, for fields.';
const FLOAT_FORM = 'A float has digits on both sides of its point, as in `1.0e3`.';

/**
 * The first that fits is used. `tokens` ends with the one that was found, and each of its words is
 * a choice of texts and `%types`. `expecting` is one of the things that could have stood there.
 */
const HINTS: readonly (readonly [tokens: string, hint: string, expecting?: string])[] = [
  ['%longText', 'A string must end on the line where it starts.'],
  ['%integer . %symbol', FLOAT_FORM],
  ['=|(|,|+|-|*|/ .', FLOAT_FORM],
  [`${MODIFIER} %name %name`, NO_MODIFIERS],
  [MODIFIER, NO_MODIFIERS, 'a class'],
  ['protected %name %name (', 'Only a field can be `protected`.'],
  ['protected', 'Only a field can be `protected`.'],
  ['class %name { %name (', 'Deca has no constructors, and a method needs a result type.'],
  [';|} %name (', 'Deca has no constructors, and a method needs a result type.', 'a name'],
  [`new %name ( ${OPERAND}|%text`, 'Deca has no constructors, so `new` takes no arguments.'],
  ['} ;', 'No `;` follows this closing brace.'],
  ['extends %name ,', 'A class has only one superclass.'],
  ['} class', 'Classes come before the main block.', 'the end of the file'],
  [
    '%name|print|println|if|while',
    'Outside classes, code stands in one main block: `{ … }`.',
    'a class',
  ],
  ['return ;', 'A `return` needs a value. A void method has no `return`.'],
  ['for ( %name %name', 'Deca has no `for`. Use `while`.'],
  ['for ( %name = %integer ;', 'Deca has no `for`. Use `while`.'],
  [
    '{|}|; %name %name',
    'Declarations stand only at the top of the main block or of a method, before every instruction.',
    'an operator',
  ],
  ['+ +', 'Deca has no `++`. Write `i = i + 1`.'],
  ['%name - - ;|)', 'Deca has no `--`. Write `i = i - 1`.'],
  ['+|-|*|/|% =', 'Deca has no compound assignment. Write `i = i + 2`.'],
  ['+', 'Deca has no unary `+`.', 'an expression'],
  ['=', 'Only a variable or a field can be assigned to.', 'an operator'],
  [
    `%symbol|return ( %name ) ${OPERAND}`,
    'A cast needs both pairs of parentheses, as in `(A)(x)`.',
    'an operator',
  ],
  ['{', 'Braces stand only after `if`, `else` and `while`, not on their own.', 'an instruction'],
  [')|else %name|%keyword', 'The braces are needed even around one instruction.', '`{`'],
  ['%name|.|class %keyword', 'A keyword cannot be a name.', 'a name'],
];

function fits(word: string, token: Token | undefined): boolean {
  return word.split('|').some((each) => each === token?.text || each === `%${token?.type}`);
}

export function hint({ found, before, expected }: Impasse): string | undefined {
  const last = before.at(-1);
  const isNumber = last?.type === 'integer' && last.end === found.start && found.type !== 'symbol';
  if (isNumber) return hintAfterDigits(found);
  const [, text] =
    HINTS.find(([tokens, , expecting]) => {
      const words = tokens.split(' ').reverse();
      const endsSo = words.every((word, back) => fits(word, back ? before.at(-back) : found));
      return endsSo && (expecting === undefined || expected.includes(expecting));
    }) ?? [];
  return text;
}

function hintAfterDigits({ type, text }: Token): string | undefined {
  if (type === 'integer') return 'An integer has no leading zeros.';
  if (type !== 'name') return undefined;
  return /^x/i.test(text) ? 'Only a float can be hexadecimal, as in `0x1.8p3`.' : FLOAT_FORM;
}
