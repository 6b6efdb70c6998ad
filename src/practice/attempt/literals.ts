// What the names and literals of each class of tokens look like in an answer.

/** `ε` is a letter, but it stands for the empty list. */
const NAME = /^(?!ε$)[\p{L}_$][\p{L}\p{N}\p{M}_$′″']*$/u;

/** The classes that the parsers share. */
const LITERALS = new Map([
  ['integer', { words: 'an integer', shape: /^-?(\d+|0x[\da-f]+)$/i }],
  ['real', { words: 'a real number', shape: /^-?\d\w*\.\w+([+-]\d+f?)?$/i }],
  ['text', { words: 'a string in double quotes', shape: /^".*"$/s }],
]);

/** A class of a language's own may be of names or of literals, unless its label says “name”. */
export function isOfClass(label: string, text: string): boolean {
  const known = LITERALS.get(label)?.shape ?? (/name$/i.test(label) ? NAME : undefined);
  if (known) return known.test(text);
  return NAME.test(text) || [...LITERALS.values()].some(({ shape }) => shape.test(text));
}

/** `className` is “a class name”. */
export function classInWords(label: string): string {
  const noun = label.replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' ').toLowerCase();
  return LITERALS.get(label)?.words ?? `${/^[aeio]/.test(noun) ? 'an' : 'a'} ${noun}`;
}
