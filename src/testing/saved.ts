// The ways in which people save a file, and a program in each language to save in them.

const BOM = '\uFEFF';
const utf8 = (text: string) => Buffer.from(text);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const crlf = (text: string) => text.replaceAll('\n', '\r\n');

/** These can hold any character. */
export const UNICODE_SAVINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': utf8,
  'UTF-8 with a mark': (text) => utf8(BOM + text),
  'UTF-16LE': utf16,
  'UTF-16LE with a mark and CRLF': (text) => utf16(BOM + crlf(text)),
  'UTF-16BE': (text) => utf16(text).swap16(),
  'UTF-16BE with a mark': (text) => utf16(BOM + text).swap16(),
  CRLF: (text) => utf8(crlf(text)),
  CR: (text) => utf8(text.replaceAll('\n', '\r')),
  'no-break spaces': (text) => utf8(text.replaceAll(' ', '\u00A0')),
  'no last line break': (text) => utf8(text.trimEnd()),
};

export const SAVINGS: typeof UNICODE_SAVINGS = {
  ...UNICODE_SAVINGS,
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'Latin-1 with no-break spaces': (text) => Buffer.from(text.replaceAll(' ', '\u00A0'), 'latin1'),
  tabs: (text) => utf8(text.replaceAll(' ', '\t')),
};

const NOTE = '// Un café\n\n/* déjà vu */';

/** Each has one type error, on line 3 of its last file, after accents. */
export const MISTAKEN: { files: Record<string, string>; column: number }[] = [
  { files: { 'a.oatc': `${NOTE} return y;\n` }, column: 22 },
  { files: { 'a.while': `${NOTE} begin var x := y; skip end\n` }, column: 30 },
  { files: { 'a.drei': `${NOTE} printInt(y);\n` }, column: 24 },
  {
    files: {
      'a.oat': '#include "b.oat"\nint program() { return 0; }\n',
      'b.oat': `${NOTE} int f() { return y; }\n`,
    },
    column: 32,
  },
  {
    files: { 'a.deca': '#include"b.decah"\n{ }\n', 'b.decah': `${NOTE} class B { C c; }\n` },
    column: 25,
  },
];

/** The files as they are saved, with the program's name in capitals. */
export function savedAs(save: (text: string) => Buffer, files: Record<string, string>) {
  return Object.fromEntries(
    Object.entries(files).map(([name, text], index) => [
      index === 0 ? name.toUpperCase() : name,
      save(text),
    ]),
  );
}
