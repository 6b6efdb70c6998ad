// The flags, as the parser and the help both read them.

/** The code point of ⊢. */
export const DEFAULT_PORT = 8866;

export const FLAGS = {
  language: { type: 'string', value: 'ID', help: 'the language, where the extension does not say' },
  option: {
    type: 'string',
    multiple: true,
    value: 'NAME=VALUE',
    help: "a language's option; may be repeated",
  },
  rules: { type: 'string', value: 'FILE', help: "a rules file, in place of the language's own" },
  'include-path': {
    type: 'string',
    short: 'I',
    multiple: true,
    value: 'DIR',
    help: "where to look for includes after the includer's folder; may be repeated",
  },
  format: { type: 'string', value: 'FORMAT', help: 'one of' },
  timings: { type: 'boolean', help: 'add the milliseconds spent on parsing and on deriving' },
  verify: { type: 'boolean', help: 'have the kernel verify every step of the derivation too' },
  at: { type: 'string', value: 'LINE[:COLUMN]', help: 'only the sub-derivation about that place' },
  depth: { type: 'string', value: 'N', help: 'only that many levels' },
  brief: { type: 'boolean', help: 'leave out the contexts that stay the same, as the page does' },
  standalone: { type: 'boolean', help: 'a whole document that compiles as it is, not a fragment' },
  crop: { type: 'boolean', help: 'a whole document on a page just large enough, for slides' },
  output: { type: 'string', value: 'FILE', help: 'write there, and not to standard output' },
  base: { type: 'string', value: 'URL', help: 'where the page is hosted (default: this machine)' },
  exercise: { type: 'boolean', help: 'open it for practice, with the derivation hidden' },
  port: {
    type: 'string',
    value: 'N',
    help: `the port, or 0 for any (default: the first free one from ${DEFAULT_PORT})`,
  },
  'no-open': { type: 'boolean', help: 'do not open a browser' },
  help: { type: 'boolean', short: 'h', help: 'print this help' },
  version: { type: 'boolean', short: 'v', help: 'print the version' },
} as const;

export type FlagName = keyof typeof FLAGS;

export type Flags = {
  readonly [Name in FlagName]?: (typeof FLAGS)[Name] extends { multiple: true }
    ? string[]
    : (typeof FLAGS)[Name] extends { type: 'string' }
      ? string
      : boolean;
};

export const ABOUT_A_PROGRAM = ['language', 'option', 'rules', 'include-path'] as const;
