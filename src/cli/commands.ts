// The commands, as the parser and the help both read them.
import { FORMATS, SHEET_FORMATS } from '../export/format-names.ts';
import { check } from './commands/check.ts';
import { ABOUT_A_PROGRAM, type FlagName, type Flags } from './flags.ts';
import type { CommandHost } from './host.ts';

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
    flags: ['format', 'timings', 'verify', ...ABOUT_A_PROGRAM],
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
