// Advice that follows a syntax error, for mistakes that students often make.
import { advice, advising, type Hint } from '../../parser/errors/advice.ts';
import { bareExpression, bracesNeeded, extraToken, noUnaryMinus, remark } from '../hints.ts';

const noElse: Hint = (site) =>
  site.wants('`else`') &&
  // A word before a block, such as `elif (x)`, is meant to be the `else`.
  !(site.is(0, '%name') && site.is(site.operandEnd(0) + 1, '{')) &&
  advice('Every `if` needs an `else`, even an empty one: `else { }`.', site.insert('else { }', 0));

const noValue: Hint = (site) => {
  if (!site.reads('int|string %name ▸;')) return false;
  const value = site.is(-2, 'int') ? '= 0' : '= ""';
  const says = `A declaration needs an initial value, as in \`${site.quote(-2, -1)} ${value};\`.`;
  return advice(says, site.insert(value, 0));
};

const unknownType: Hint = (site) =>
  (site.reads('%name ▸%name =') || site.reads('%name ▸%name ;')) &&
  site.wants('`=`') &&
  // With no value it may as well be a misspelt `return x;`.
  (site.is(1, '=') || site.is(-1, 'bool|boolean|char|float|double')) &&
  advice('The only types of variables are `int` and `string`.', site.replace('int', -1));

const definition: Hint = (site) => {
  const open = site.reads('int|string %name ▸(') ? 0 : site.reads('▸void %name (') && 2;
  return (
    open !== false &&
    site.is(site.closing(open) + 1, '{') &&
    advice(
      'A program defines no functions. A first line such as `assume f : (int) -> void;` gives one a type.',
    )
  );
};

export const hints: readonly Hint[] = [
  noElse,
  bracesNeeded('statement'),
  noValue,
  remark('▸assume %name :', 'All `assume` lines come before the first statement.', 'a statement'),
  remark(
    'assume %name : ▸int|string ;',
    '`assume` is for functions. A variable is declared with a value, as in `int x = 0;`.',
  ),
  definition,
  extraToken('} ▸;', 'No `;` follows this closing brace.'),
  unknownType,
  bareExpression('return', ';'),
  noUnaryMinus,
];

export const hint = advising(hints);
