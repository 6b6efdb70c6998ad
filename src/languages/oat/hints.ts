// Most syntax errors in OAT are habits from C or Java, or from the later versions of OAT.
import { describeCurlyQuote } from '../../parser/characters.ts';
import type { Impasse } from '../../parser/parse.ts';

const LATER = 'belongs to a later version of OAT than this one, of 2011.';
const TYPE_WORDS = ['int', 'bool', 'string'];

type Hint = (impasse: Impasse) => string | undefined;

/** A string may span lines, so one that ends in a curly quote runs on to the next string. */
const runawayString: Hint = ({ before }) => {
  const last = before.at(-1);
  const advice = last?.type === 'text' && last.text.includes('\n') && describeCurlyQuote(last.text);
  return advice ? `The string before it is not closed where it seems to be: ${advice}` : undefined;
};

const laterVersion: Hint = ({ found, before }) => {
  const [second, last] = [before.at(-2)?.text, before.at(-1)?.text];
  // These are names here, so a statement that starts with one gets stuck at the next word.
  const word = [found.text, last].find((text) => ['var', 'struct', 'global'].includes(text ?? ''));
  if (word) return `\`${word}\` ${LATER}`;
  const namesElements =
    (last === 'new' && TYPE_WORDS.includes(found.text)) || (second === 'new' && found.text === '[');
  return namesElements ? `\`new T[n]\` ${LATER} Write \`new [n](fun i -> e)\`.` : undefined;
};

const declaration: Hint = ({ found, before, expected }) => {
  const last = before.at(-1);
  if (found.text === 'void') return 'A function with no result returns `unit`.';
  if (last?.text === 'extern' && found.text === ';') return 'No `;` follows `extern`.';
  if (found.text === '?' && last?.text === 'if') return 'Write `if?` with no space in it.';
  if (found.text === '?' && expected.includes('a name')) {
    return 'Only a string, a class or an array can be nullable.';
  }
  if (found.text === ';' && expected.includes('`=`') && !expected.includes('`.`')) {
    return 'A variable needs an initial value.';
  }
  if (found.text === '}' && expected.includes('a constructor')) {
    return 'Every class has a constructor, even an empty one: `new ()() {}`.';
  }
  if (expected.join() === '`;`' && last?.text === '}') return 'A `;` follows this closing brace.';
  if (found.type === 'className' && expected.includes('a name')) {
    return 'Only the name of a class starts with a capital.';
  }
  return found.type === 'name' && expected.includes('a class name')
    ? 'The name of a class starts with a capital.'
    : undefined;
};

const statement: Hint = ({ found, before, expected }) => {
  const startsStatement = expected.includes('a statement');
  const isType = found.type === 'className' || TYPE_WORDS.includes(found.text);
  if (startsStatement && isType) return 'In a block, all declarations come before all statements.';
  if (startsStatement && found.text === 'return') {
    return '`return` is not a statement. It stands once, at the very end of a function.';
  }
  if (found.text === '}' && expected.includes('`return`')) {
    return 'Every function ends with `return`, even one that returns `unit`.';
  }
  if (before.at(-1)?.text === 'break') return 'OAT has no `break`.';
  const isInFor = before.slice(-32).some(({ text }) => text === 'for');
  return isInFor && found.text === ')' && expected.includes('`;`')
    ? 'The step of a `for` is a whole statement, with its own `;`.'
    : undefined;
};

const expression: Hint = ({ found, before, expected }) => {
  const last = before.at(-1);
  if (last?.text === '0' && last.end === found.start && /^x/i.test(found.text)) {
    return 'A hexadecimal integer is a small `0x` and then digits.';
  }
  if (found.text === '{' && expected.includes('an expression')) {
    return 'An array in braces can only initialise a variable or a field.';
  }
  return last?.text === ')' && ['.', '['].includes(found.text) && expected.includes('an operator')
    ? `\`${found.text}\` cannot follow parentheses or \`new\`. Put the value in a variable first.`
    : undefined;
};

export function hint(impasse: Impasse): string | undefined {
  return (
    runawayString(impasse) ??
    laterVersion(impasse) ??
    declaration(impasse) ??
    statement(impasse) ??
    expression(impasse)
  );
}
