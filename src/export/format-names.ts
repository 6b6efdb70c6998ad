// The formats of the command and the library, apart from the code that writes them.

/** Here `text` is the outline, and `unicode` the inference rules that the page exports as text. */
export const FORMATS = [
  'text',
  'json',
  'ebproof',
  'bussproofs',
  'beamer',
  'typst',
  'svg',
  'unicode',
] as const;
export type Format = (typeof FORMATS)[number];

export const SHEET_FORMATS = ['text', 'json', 'source', 'latex'] as const;
export type SheetFormat = (typeof SHEET_FORMATS)[number];
