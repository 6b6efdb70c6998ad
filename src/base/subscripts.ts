// Digits and index letters, and their Unicode subscripts.
const PLAIN = '0123456789ijkmn-';
const LOWERED = '₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₘₙ₋';

const translate = (text: string, from: string, to: string): string =>
  text.replace(/./gu, (character) => to[from.indexOf(character)] ?? character);

export const lowered = (text: string): string => translate(text, PLAIN, LOWERED);
export const raised = (text: string): string => translate(text, LOWERED, PLAIN);
