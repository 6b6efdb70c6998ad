// Parts of rules, as a fault or a warning quotes them.
import type { Pattern } from '../../kernel/rule.ts';
import { claimsOf, type PrintedPiece, type Rule } from '../rulebook.ts';
import type { Syntax } from '../syntax.ts';

/** More would bury the message. */
const MOST_NAMES = 4;

/** The line as it could be typed again. */
export function written(pieces: readonly PrintedPiece[] = []): string {
  return pieces.map(({ text, style }) => (style === 'subscript' ? `_${text}` : text)).join('');
}

/** The text of a pattern such as `int` or `+`. Nothing, if it has parts or is a metavariable. */
export function constantText(pattern: Pattern | undefined, { forms }: Syntax): string | undefined {
  if (pattern?.kind !== 'compound' || pattern.args.length > 0) return undefined;
  return forms[pattern.label]?.parts.join('');
}

/** Such as “opb, not and if”. */
export function namesOfRules(rules: readonly Rule[]): string {
  const names = [...new Set(rules.map(({ name }) => name))];
  const shown = names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES - 1), 'others'] : names;
  return [shown.slice(0, -1).join(', '), shown.at(-1)].filter(Boolean).join(' and ');
}

/** The numbers by which clauses name the premises at these places. */
export function numbersOf({ premises }: Rule, places: readonly number[]): number[] {
  return premises.flatMap((premise, place) =>
    places.includes(place) ? (claimsOf(premise)[0]?.number ?? []) : [],
  );
}
