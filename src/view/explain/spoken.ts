// A line as a screen reader should say it.
import type { Derivation, Status } from '../../checker/derivation.ts';
import { OUTPUT } from '../../checker/holes.ts';
import type { Compound } from '../../kernel/term.ts';
import type { Printer } from '../../print/printer.ts';
import type { Text } from '../../print/text.ts';

const WORDS: Readonly<Record<string, string>> = {
  '∈': 'is in',
  '∉': 'is not in',
  '≠': 'is not',
  '⊢': 'entails',
  '↦': 'maps to',
  '→': 'to',
  '⇒': 'gives',
  '⊕': 'joined with',
  '⊎': 'joined with',
  '∀': 'for all',
  '∨': 'or',
  '¬': 'not',
  '✗': 'fails',
  '<:': 'is a subtype of',
  '?': 'unknown',
  '·': 'the empty context',
  '{}': 'the empty context',
  ε: 'nothing',
};
const SYMBOL = /<:|\{\}|[∈∉≠⊢↦→⇒⊕⊎∀∨¬✗?·ε]/g;

const STATUSES: Readonly<Record<Status, string>> = {
  ok: '',
  failed: 'Fails.',
  incomplete: 'Has a failure above it.',
  blocked: 'Blocked by an earlier failure.',
};

export function aloud(text: Text): string {
  const words = text.map(({ text: written, style, sub }) => {
    if (style === 'ellipsis') return ' and so on ';
    if (sub) return ` ${written}`;
    return style === 'math'
      ? written.replace(SYMBOL, (symbol) => ` ${WORDS[symbol] ?? symbol} `)
      : written;
  });
  return words.join('').replace(/\s+/g, ' ').replace(/ ,/g, ',').trim();
}

export function spokenStatement(
  printer: Printer,
  node: Derivation,
  statement: Compound,
  written: Text,
): string {
  const template = printer.system.syntax.judgements[node.statement.label]?.spoken;
  return aloud(template ? printer.form(statement, 40, undefined, template) : written);
}

export function spokenStatus(status: Status): string {
  return STATUSES[status];
}

/** The judgement as it is asked, before its outputs are known. */
export function goalOf({ system }: Printer, { statement }: Derivation): Compound {
  const outputs = system.syntax.judgements[statement.label]?.outputs ?? [];
  return {
    ...statement,
    args: statement.args.map((arg, index) => (outputs.includes(index) ? OUTPUT : arg)),
  };
}
