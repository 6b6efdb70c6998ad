// Advice that follows a syntax error, for mistakes that students often make.
import type { Impasse } from '../../parser/parse.ts';

const COMPARISON = /^(?:[=<>≠≤≥]|[!<>]=)$/;

export function hint({ found, before, expected }: Impasse): string | undefined {
  const last = before.at(-1)?.text;
  const wants = (text: string): boolean => expected.includes(`\`${text}\``);
  if (found.text === '=' && wants(':=')) return 'Assignment is written `:=`.';
  if (found.text === '=' && last === '=') return 'Equality is written with a single `=`.';
  if (COMPARISON.test(found.text) && expected.includes('an operator')) {
    return 'Comparisons do not chain. Join two with `and`.';
  }
  if (/^[-−]$/.test(found.text) && expected.includes('an expression')) {
    return 'There is no unary minus. Subtract from 0.';
  }
  if (found.text === 'assume') return 'All `assume` lines come before the first statement.';
  if (found.text === 'var' || found.text === 'proc') {
    return 'Declarations stand just after `begin`: first the variables, then the procedures.';
  }
  if (wants('else') && (found.text === 'fi' || found.type === 'end')) {
    return 'Every `if` needs an `else`, even `else skip`.';
  }
  if (found.text !== 'end' && found.type !== 'end') return undefined;
  if (wants('od')) return 'Once one loop of a program ends in `od`, all must.';
  return wants('fi') ? 'Once one `if` of a program ends in `fi`, all must.' : undefined;
}
