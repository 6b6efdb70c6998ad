// Advice that follows a syntax error, for mistakes that students often make.
import type { Impasse } from '../../parser/parse.ts';

const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];

function inExpression({ found, before, expected }: Impasse): string | undefined {
  const last = before.at(-1);
  if (COMPARISONS.includes(found.text) && expected.includes('an operator')) {
    return 'Comparisons do not chain, and `&&` and `||` bind tighter than they do: write `(a < b) && (c < d)`.';
  }
  if (/^[-!]$/.test(found.text) && /^[-!]$/.test(last?.text ?? '')) {
    return 'A second prefix operator needs parentheses, as in `!(!x)`.';
  }
  if (found.text !== '(' || !expected.includes('an operator')) return undefined;
  if (last?.text === 'readInt' || last?.text === 'readChar') {
    return `\`${last.text}\` takes no parentheses.`;
  }
  return last?.type === 'name'
    ? `A call needs an object, as in \`this.${last.text}()\`.`
    : undefined;
}

function inStatement({ found, before, expected }: Impasse): string | undefined {
  const wants = (phrase: string): boolean => expected.includes(phrase);
  if (found.text === 'then')
    return 'Only the typing rules write `then`. A program writes `if (c) S`.';
  if (found.text === 'return' || (found.text === ';' && wants('`}`') && wants('an operator'))) {
    return '`return` is not a statement. It gives a block expression its value: `{ … return e }`, with no `;` after `e`.';
  }
  if (before.at(-1)?.text === 'set' ? found.text === 'this' : found.text === '.' && wants('`=`')) {
    return '`set` takes a plain variable. Fields never change.';
  }
  if (wants('a statement') && (found.type === 'name' || /^(?:this|new)$/.test(found.text))) {
    return 'An assignment starts with `set`, and a call with `do`.';
  }
  if (!wants('the end of the file')) return undefined;
  if (found.text === 'class') return 'All classes come before the main statement.';
  return /^(?:var|set|do|if|while|printInt|printChar|\{)$/.test(found.text)
    ? 'A program has one main statement. Put braces around several.'
    : undefined;
}

export function hint(impasse: Impasse): string | undefined {
  return inExpression(impasse) ?? inStatement(impasse);
}
