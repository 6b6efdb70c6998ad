// The commands and their flags, as the parser and the help both read them.
import { FORMATS, SHEET_FORMATS } from '../export/format-names.ts';
import { check } from './commands/check.ts';
import type { CommandHost } from './host.ts';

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

/** Gives the exit status. */
export type CommandHandler = (
  operands: readonly string[],
  flags: Flags,
  host: CommandHost,
) => Promise<number>;

export interface Subcommand {
  readonly name: string;
  /** In the usual notation, which also says how many it takes: `[FILE]`, `FILE` or `FILE...`. */
  readonly operands: string;
  readonly summary: string;
  readonly flags: readonly FlagName[];
  /** The first is the default. */
  readonly formats?: readonly string[];
  /** `check` must start at once, so it is in the first file, and the others load on demand. */
  readonly load: () => Promise<CommandHandler>;
}

export const ABOUT_A_PROGRAM = ['language', 'option', 'rules', 'include-path'] as const;

export const SERVE: Subcommand = {
  name: 'serve',
  operands: '[FILE]',
  summary: 'Serve the page on 127.0.0.1 and print its address. Also plain `vdash`.',
  flags: ['port', 'no-open', ...ABOUT_A_PROGRAM],
  load: async () => (await import('./commands/serve.ts')).serve,
};

export const COMMANDS: readonly Subcommand[] = [
  SERVE,
  {
    name: 'check',
    operands: 'FILE...',
    summary: 'Say whether each program is well typed, and if not, why.',
    flags: ['format', 'timings', ...ABOUT_A_PROGRAM],
    formats: ['text', 'json'],
    load: () => Promise.resolve(check),
  },
  {
    name: 'derive',
    operands: 'FILE',
    summary: "Print a program's typing derivation, as far as it goes.",
    flags: ['format', 'at', 'depth', 'brief', 'standalone', 'crop', 'output', ...ABOUT_A_PROGRAM],
    formats: FORMATS,
    load: async () => (await import('./commands/derive.ts')).derive,
  },
  {
    name: 'rules',
    operands: 'LANGUAGE',
    summary: "Print a language's options and typing rules.",
    flags: ['format', 'standalone', 'option', 'rules'],
    formats: SHEET_FORMATS,
    load: async () => (await import('./commands/rules.ts')).rules,
  },
  {
    name: 'link',
    operands: 'FILE',
    summary: 'Print a link that opens a program in the page.',
    flags: ['base', 'exercise', ...ABOUT_A_PROGRAM],
    load: async () => (await import('./commands/link.ts')).link,
  },
];
