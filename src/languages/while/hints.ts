// Advice that follows a syntax error, for mistakes that students often make.
import { advice, advising, type Hint } from '../../parser/errors/advice.ts';
import { bareExpression, noUnaryMinus, remark } from '../hints.ts';

const COMPARISON = '=|<|>|≠|≤|≥|!=|<=|>=';
const CLOSER = 'fi|od|end|)|%end';

/** Operators of other languages that arrive as two tokens. */
const SPELLINGS = new Map<string, readonly [meaning: string, own: string]>([
  ['==', ['Equality is written with a single', '=']],
  ['<>', ['Inequality is written', '!=']],
  ['/=', ['Inequality is written', '!=']],
  ['=<', ['“At most” is written', '<=']],
  ['=>', ['“At least” is written', '>=']],
]);

const spelling: Hint = (site) => {
  const [meaning, own] = SPELLINGS.get(site.text(-1) + site.text(0)) ?? [];
  return own !== undefined && advice(`${meaning} \`${own}\`.`, site.replace(own, -1, 0));
};

const assignment: Hint = (site) => {
  const says = 'Assignment is written `:=`.';
  if (site.reads('%name : ▸=')) return advice(says, site.replace(':=', -1, 0));
  if (!site.wants('`:=`')) return false;
  if (site.reads('▸: =') || site.reads('▸< -')) return advice(says, site.replace(':=', 0, 1));
  return site.is(0, '=') && advice(says, site.replace(':=', 0));
};

const chain: Hint = (site) =>
  site.is(0, COMPARISON) &&
  site.wants('an operator') &&
  advice(
    'Comparisons do not chain. Write `a < b and b < c`, or `(a < b) = c` to compare a result.',
    site.insert('and 0', 0),
  );

const strayDeclaration: Hint = (site) => {
  if (!site.reads('▸var|proc %name') || !site.wants('a statement')) return false;
  return site.search('begin', site.first, 0) === undefined
    ? advice('Declarations stand only at the start of a block: `begin var x := 1; … end`.')
    : advice('Declarations stand just after `begin`: first the variables, then the procedures.');
};

const typeBeforeValue: Hint = (site) =>
  site.reads('var %name : %keyword ▸:=|=') &&
  advice(
    `The type follows the value. Write \`var ${site.text(-3)} := … : ${site.text(-1)}\`.`,
    site.replace(':=', -2, 0),
  );

const parameters: Hint = (site) => {
  // After `call p`, a `(` may open the next statement.
  const from = [0, -1].find((place) => site.is(place, '(') && site.is(place - 2, 'call|proc'));
  if (from === undefined) return false;
  const says = `A procedure has no parameters. Write \`${site.quote(from - 2, from - 1)}\` with no parentheses.`;
  return advice(says, site.remove(from, site.closing(from)));
};

const separator: Hint = (site) => {
  if (!site.wants('a statement')) return false;
  if (site.is(0, ',')) return advice('A `;` stands between statements.', site.replace(';', 0));
  return site.reads('begin|; ▸;') && advice('Leave out this `;`.', site.remove(0));
};

const noStatement: Hint = (site) =>
  site.is(0, 'fi|od|end|else') &&
  site.wants('a statement') &&
  advice('A statement must stand here, even `skip`.', site.insert('skip', 0));

function noElse(branch: string): Hint {
  return (site) =>
    site.wants('`else`') &&
    site.is(0, CLOSER) &&
    advice(`Every \`if\` needs an \`else\`, even \`${branch}\`.`, site.insert(branch, 0));
}

/** `what` is closed by `word`, or by nothing in a program that never has that word. */
function closers(what: string, word: string, foreign: string): Hint[] {
  const says = `${what} ends in \`${word}\`, not`;
  return [
    (site) =>
      site.is(-1, foreign) && advice(`${says} \`${site.text(-1)}\`.`, site.replace(word, -1)),
    (site) =>
      site.wants(`\`${word}\``) &&
      site.is(0, CLOSER) &&
      advice(
        `Once one ${what.replace(/^An? /, '')} of a program ends in \`${word}\`, all must.`,
        site.insert(word, 0),
      ),
    (site) => site.is(0, 'end') && advice(`${says} \`end\`.`, site.replace(word, 0)),
  ];
}

export const hints: readonly Hint[] = [
  spelling,
  assignment,
  chain,
  noUnaryMinus,
  remark('▸assume %name :', 'All `assume` lines come before the first statement.', 'a statement'),
  strayDeclaration,
  typeBeforeValue,
  parameters,
  separator,
  noStatement,
  noElse('else skip'),
  noElse('else skip fi'),
  ...closers('A loop', 'od', 'done|endwhile'),
  ...closers('An `if`', 'fi', 'endif'),
  bareExpression('begin var result :=', '; skip end'),
];

export const hint = advising(hints);
