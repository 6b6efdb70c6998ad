// Bounds on a rules file, each far above what the bundled ones need. They keep reading quick.
import { formatCount } from '../../base/limits.ts';
import { RulesError } from '../rulebook.ts';

const MOST = {
  'characters in a file': 500_000,
  'rules in a file': 2000,
  /** Which sorts include which takes their square to work out. */
  'sorts in a file': 1000,
  'premises or clauses in a rule': 200,
  /** It bounds the depth of every pattern. */
  'symbols in a line': 1000,
} as const;

export function requireAtMost(what: keyof typeof MOST, count: number, line: number): void {
  if (count > MOST[what])
    throw new RulesError(
      line,
      `The limit is ${formatCount(MOST[what])} ${what}, and here are more.`,
    );
}
