// Advice that follows a syntax error. The handout and derivations show abstract syntax, which
// programs do not have, so much of it leads from the one to the other.
import { advice, advising, type Hint } from '../../parser/errors/advice.ts';
import type { ErrorSite } from '../../parser/errors/site.ts';
import { bareExpression, extraToken, remark } from '../hints.ts';

const STATEMENT = 'var|set|do|if|while|printInt|printChar';
const OPERAND = '%name|%integer|%text|this|true|false|readInt|readChar|new|(';
const BLOCK_VALUE =
  'It gives a block expression its value: `{ … return e }`, with no `;` after `e`.';
const ROUTINE = 'A method without a result has no type, no `=`, no `empty` and no `;` after it.';
const PLAIN_VARIABLE = '`set` takes a plain variable. Fields never change.';

/** The first token after the condition that starts here. A `{` after an operand starts the body. */
function conditionEnd(site: ErrorSite, from: number): number {
  let end = site.next(`then|{|;|${STATEMENT}`, from);
  while (site.is(end, '{') && !site.is(end - 1, `${OPERAND}|)|}`))
    end = site.next(`then|{|;|${STATEMENT}`, site.closing(end) + 1);
  return end;
}

const condition: Hint = (site) => {
  const from = site.is(-1, ')') ? (site.opening(-1) ?? 0) : 0;
  if (!site.is(from - 1, 'if|while')) return false;
  const end = conditionEnd(site, from);
  const isEnclosed = site.is(from, '(') && site.closing(from) === end - 1;
  const hasThen = site.is(end, 'then');
  if (end === from || (isEnclosed && !hasThen)) return false;
  const inside = isEnclosed ? site.quote(from + 1, end - 2) : site.quote(from, end - 1);
  return advice(
    [
      ...(hasThen ? ['Only the typing rules write `then`.'] : []),
      ...(isEnclosed ? [] : ['The whole condition stands in parentheses.']),
      `Write \`${site.text(from - 1)} (${inside})\`${hasThen ? ', and then the statement' : ''}.`,
    ].join(' '),
    ...(isEnclosed ? [] : site.wrap('(', from, end - 1, ')')),
    ...(hasThen ? [site.remove(end)] : []),
  );
};

const equality: Hint = (site) =>
  site.is(0, '=') &&
  site.wants('an operator') &&
  advice(
    'A program tests equality with `==`, and assigns with the statement `set x = e;`.',
    site.replace('==', 0),
  );

const chain = remark(
  '▸==|!=|<|<=|>|>=',
  'Comparisons do not chain, and `&&` and `||` bind tighter than they do: write `(a < b) && (c < d)`.',
  'an operator',
);

const twoPrefixes: Hint = (site) => {
  if (!site.reads(`-|! ▸-|! ${OPERAND}`)) return false;
  const end = site.operandEnd(1);
  const says = `A second prefix operator needs parentheses. Write \`${site.text(-1)}(${site.quote(0, end)})\`.`;
  return advice(says, ...site.wrap('(', 0, end, ')'));
};

const reading: Hint = (site) =>
  site.reads('readInt|readChar ▸( )') &&
  advice(`\`${site.text(-1)}\` takes no parentheses.`, site.remove(0, 1));

function isOwnMethod(site: ErrorSite, name: string): boolean {
  for (let open = site.opening(0); open !== undefined; open = site.opening(open)) {
    if (site.is(open - 2, 'class|extends'))
      return site.search(`def ${name}`, open, site.closing(open)) !== undefined;
  }
  return false;
}

const noReceiver: Hint = (site) => {
  if (!site.reads('%name ▸(') || !site.wants('an operator')) return false;
  const name = site.text(-1);
  if (isOwnMethod(site, name))
    return advice(`A call needs an object. Write \`this.${name}(…)\`.`, site.insert('this.', -1));
  return site.search(`class ${name}`) === undefined
    ? advice('Drei has no functions. A method is called on an object, as in `x.m()`.')
    : advice(`\`${name}\` is a class. Write \`new ${name}(…)\`.`, site.insert('new', -1));
};

/** `def m(): None = { … empty };`, as derivations print a method without a result. */
const emptyEnding: Hint = (site) => {
  if (!site.reads('▸empty }')) return false;
  const open = site.opening(0) ?? 0;
  if (site.is(open - 1, ')'))
    return advice('Only the typing rules write `empty`. Leave it out.', site.remove(0));
  if (!site.is(open - 3, ':') || !site.is(open - 2, 'None')) return false;
  const header = site.quote((site.opening(open - 4) ?? 0) - 2, open - 4);
  return advice(
    `${ROUTINE} Write \`${header} { … }\`.`,
    site.remove(open - 3, open - 1),
    site.replace('}', 0, site.is(2, ';') ? 2 : 1),
  );
};

const noReturn: Hint = (site) => {
  if (!site.wants('`return`') || !site.is(0, `${OPERAND}|-|!`)) return false;
  const end = site.next(';', 0);
  const says = `A block expression gives its value with \`return\`. Write \`return ${site.quote(0, end - 1)}\`.`;
  return site.is(end, '}') && advice(says, site.insert('return', 0));
};

const bodyWithoutEquals: Hint = (site) =>
  site.reads(') : %name|Int ▸{') &&
  advice('A method with a result is written `def m(): T = e;`, or `def m(): T = { … return e };`.');

const noSet: Hint = (site) =>
  site.reads('▸%name =') &&
  site.wants('a statement') &&
  advice(
    `An assignment starts with \`set\`. Write \`set ${site.text(0)} =\`.`,
    site.insert('set', 0),
  );

const noDo: Hint = (site) => {
  if (!site.is(0, '%name|this|new') || !site.wants('a statement')) return false;
  const end = site.operandEnd(0);
  if (site.is(end - 1, '.') && site.is(end + 1, '=')) return advice('Fields never change.');
  const isCall = site.is(end, ')') && site.is((site.opening(end) ?? 0) - 2, '.');
  const says = `A call that is a statement starts with \`do\`. Write \`do ${site.quote(0, end)};\`.`;
  return isCall && advice(says, site.insert('do', 0));
};

const noVar: Hint = (site) => {
  if (!site.reads('▸%name|Int %name =') || !site.wants('a statement')) return false;
  const isType = site.is(0, 'Int') || site.search(`class ${site.text(0)}`) !== undefined;
  const header = `var ${site.text(1)}: ${site.text(0)}`;
  const says = `A declaration starts with \`var\`. Write \`${header} =\`.`;
  return isType && advice(says, site.replace(header, 0, 1));
};

const noSemicolon: Hint = (site) =>
  site.wants('`;`') &&
  site.is(0, `${STATEMENT}|else|return|val|def|}|%end`) &&
  advice('A program needs a `;` before this, though the handout writes none.', site.insert(';', 0));

export const hints: readonly Hint[] = [
  condition,
  equality,
  chain,
  twoPrefixes,
  reading,
  noReceiver,
  emptyEnding,
  noReturn,
  bodyWithoutEquals,
  noSemicolon,
  remark('▸return', `\`return\` is not a statement. ${BLOCK_VALUE}`, 'a statement'),
  (site) =>
    site.reads('▸; }') &&
    site.wants('`}`') &&
    site.wants('an operator') &&
    advice(`\`return\` is not a statement. ${BLOCK_VALUE}`, site.remove(0)),
  extraToken('} ▸;', 'No `;` follows this closing brace.'),
  remark('set ▸this', PLAIN_VARIABLE),
  remark('set %name ▸.', PLAIN_VARIABLE),
  noSet,
  noDo,
  noVar,
  remark('▸class %name', 'All classes come before the main statement.', 'the end of the file'),
  remark(
    `▸${STATEMENT}|{`,
    'A program has one main statement. Put braces around several.',
    'the end of the file',
  ),
  bareExpression('do', ';'),
];

export const hint = advising(hints);
