// Advice that follows a syntax error, for mistakes that students often make.
import type { Impasse } from '../../parser/parse.ts';

export function hint({ found, before, expected }: Impasse): string | undefined {
  const only = expected.length === 1 ? expected[0] : undefined;
  if (only === '`else`') return 'Every `if` needs an `else`, even an empty one: `else { }`.';
  if (only === '`{`') return 'The braces are needed even around one statement.';
  if (only === '`=`' && found.text === ';') return 'A declaration needs an initial value.';
  if (found.text === 'assume') return 'All `assume` lines come before the first statement.';
  if (found.text === '-' && expected.includes('an expression')) {
    return 'There is no unary minus. Write `0 - x`.';
  }
  const declares =
    found.type === 'name' && before.at(-1)?.type === 'name' && expected.includes('`=`');
  return declares ? 'The only types of variables are `int` and `string`.' : undefined;
}
