// Deca looks like Java, and most of its syntax errors are Java that Deca does not have.
import type { Impasse } from '../../parser/parse.ts';

const MODIFIERS = ['public', 'private', 'static', 'final'];

export function hint({ found, before, expected }: Impasse): string | undefined {
  const [third, second, last] = [before.at(-3), before.at(-2), before.at(-1)];
  const touches = last?.end === found.start;
  const inExpression = expected.includes('an operator');
  if (found.type === 'longText') return 'A string must end on the line where it starts.';
  if (touches && last.type === 'integer' && found.type === 'integer')
    return 'An integer has no leading zeros.';
  if (
    (touches && last.type === 'integer' && found.type === 'name') ||
    (second?.type === 'integer' && last?.text === '.')
  ) {
    return 'A float has digits on both sides of its point, as in `1.0e3`, and a name cannot start with a digit.';
  }
  const modifier = [second, third].find((token) => MODIFIERS.includes(token?.text ?? ''));
  if (modifier)
    return `Deca has no \`${modifier.text}\`. Its only modifier is \`protected\`, for fields.`;
  if (third?.text === 'protected' && found.text === '(') return 'Only a field can be `protected`.';
  if (last?.text === 'return' && found.text === ';')
    return 'A `return` needs a value. A void method has no `return`.';
  if (
    found.type === 'name' &&
    last?.type === 'name' &&
    inExpression &&
    ['{', '}', ';'].includes(second?.text ?? '')
  ) {
    return 'Declarations stand only at the top of the main block or of a method, before every instruction.';
  }
  if (found.text === '=' && inExpression) return 'Only a variable or a field can be assigned to.';
  if (
    last?.text === ')' &&
    third?.text === '(' &&
    second?.type === 'name' &&
    found.type === 'name' &&
    inExpression
  ) {
    return 'A cast needs both pairs of parentheses, as in `(A)(x)`.';
  }
  if (expected.join() === '`{`') return 'The braces are needed even around one instruction.';
  return found.text === '+' && last?.text === '+'
    ? 'Deca has no `++`. Write `i = i + 1`.'
    : undefined;
}
