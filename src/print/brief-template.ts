// A judgement's form without some of its inputs, and without the punctuation that held them apart.
import type { AmbientInput, FormPart, Syntax } from '../notation/syntax.ts';

const [LEADING, TRAILING] = [/^[,;]\s*/, /[,;]\s*$/];

/** Names an ambient input alike in every judgement that has it. */
export function keyOf({ role, outer }: AmbientInput): string {
  return `${role} ${outer}`;
}

/** `G;L ⊢ e : t` without G is `L ⊢ e : t`. `omitted` has the `keyOf` each input to leave out. */
export function briefTemplate(
  { forms, judgements }: Syntax,
  label: string,
  omitted: readonly string[],
): FormPart[] {
  let parts = [...(forms[label]?.parts ?? [])];
  for (const input of judgements[label]?.ambient ?? [])
    if (omitted.includes(keyOf(input))) parts = without(parts, input.index);
  return withoutIdleBrackets(parts);
}

function without(parts: readonly FormPart[], slot: number): FormPart[] {
  const at = parts.indexOf(slot);
  const textAt = (index: number): string => (typeof parts[index] === 'string' ? parts[index] : '');
  const [before, after] = [textAt(at - 1), textAt(at + 1)];
  let joined = before + after.replace(LEADING, '');
  if (!LEADING.test(after)) joined = before.replace(TRAILING, '') + after;
  const [head, tail] = [
    parts.slice(0, at - Number(before !== '')),
    parts.slice(at + 1 + Number(after !== '')),
  ];
  const text = joined.replace(/ {2,}/, ' ');
  return [...head, head.length > 0 ? text : text.trimStart(), ...tail].filter(
    (part) => part !== '',
  );
}

/** Those of a pair such as `(Γ_V, Γ_P) ⊢`, once it has one item or none. */
function withoutIdleBrackets(parts: readonly FormPart[]): FormPart[] {
  const [first, second, third] = parts;
  if (typeof first === 'string' && first.startsWith('() '))
    return [first.slice(3), ...parts.slice(1)];
  const isLone = first === '(' && typeof third === 'string' && third.startsWith(') ');
  return isLone && second !== undefined ? [second, third.slice(1), ...parts.slice(3)] : [...parts];
}
