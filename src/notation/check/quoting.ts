// Parts of rules, as a fault or a warning quotes them.
import { claimsOf, type PrintedPiece, type Rule } from '../rulebook.ts';

/** More would bury the message. */
const MOST_NAMES = 4;

/** The line as it could be typed again. */
export function written(pieces: readonly PrintedPiece[] = []): string {
  return pieces.map(({ text, style }) => (style === 'subscript' ? `_${text}` : text)).join('');
}

/** Such as “opb, not and if”. */
export function namesOfRules(rules: readonly Rule[]): string {
  const names = [...new Set(rules.map(({ name }) => name))];
  const shown = names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES - 1), 'others'] : names;
  return shown.length > 1
    ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1) ?? ''}`
    : shown.join();
}

/** The numbers by which clauses name the premises at these places. */
export function numbersOf({ premises }: Rule, places: readonly number[]): number[] {
  return premises.flatMap((premise, place) =>
    places.includes(place) ? (claimsOf(premise)[0]?.number ?? []) : [],
  );
}
