// What to say about a character that no token contains. Most come with text pasted from slides.

const LOOKALIKES: readonly (readonly [characters: RegExp, name: string, plain: string])[] = [
  [/[“”„«»]/, 'a curly quote', '"'],
  [/[‘’‚]/, 'a curly apostrophe', "'"],
  [/[–—‒‐‑]/, 'a long dash', '-'],
  [/−/, 'a minus sign', '-'],
  [/[∗×]/, 'a multiplication sign', '*'],
  [/≤/, 'a mathematical symbol', '<='],
  [/≥/, 'a mathematical symbol', '>='],
  [/≠/, 'a mathematical symbol', '!='],
  [/→/, 'an arrow', '->'],
  [/[\u037E；]/, 'a lookalike of the semicolon', ';'],
];

export function describeStray(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const [, name, plain] = LOOKALIKES.find(([characters]) => characters.test(character)) ?? [];
  if (name) return `\`${character}\` is ${name} (U+${hex}). Type \`${plain}\` in its place.`;
  if (/[\p{C}\p{Z}\p{M}]/u.test(character)) {
    return `There is an invisible character here (U+${hex}). Delete it, or type a space.`;
  }
  if (/\p{L}/u.test(character)) {
    return `\`${character}\` cannot stand in a name. Use the letters A to Z, without accents.`;
  }
  const shown = character === '`' ? 'A backquote' : `\`${character}\``;
  return `${shown} has no meaning here in this language.`;
}
