import { description } from '../../package.json';
import { languages } from '../languages/index.ts';
import { COMMANDS, type Subcommand } from './commands.ts';
import { ABOUT_A_PROGRAM, FLAGS, type FlagName } from './flags.ts';

type HelpRow = readonly [term: string, meaning: string];

export function overview(): string {
  return page([
    description,
    'Usage: vdash [COMMAND] [FLAG...]',
    table(
      'Commands',
      COMMANDS.map(({ name, operands, summary }) => [`${name} ${operands}`, summary]),
    ),
    table(
      'Flags',
      ([...ABOUT_A_PROGRAM, 'help', 'version'] as const).map((name) => flagRow(name)),
    ),
    languageTable(),
    table('Exit status', [
      ['0', 'every program is well typed'],
      ['1', 'a program has a syntax error or a type error'],
      ['2', 'a wrong call, an unreadable file or a refusal'],
    ]),
    'A FILE of - is standard input. `vdash COMMAND --help` lists all the flags of a command.',
  ]);
}

export function commandHelp({ name, operands, summary, flags, formats }: Subcommand): string {
  return page([
    `Usage: vdash ${name} ${operands} [FLAG...]`,
    summary,
    table(
      'Flags',
      [...flags, 'help' as const].map((flag) => flagRow(flag, formats)),
    ),
    languageTable(),
  ]);
}

function flagRow(name: FlagName, [usual = '', ...others]: readonly string[] = []): HelpRow {
  const flag = FLAGS[name];
  const term = `${'short' in flag ? `-${flag.short}, ` : ''}--${name}`;
  const choices = name === 'format' ? ` ${usual} (the default), ${others.join(', ')}` : '';
  return ['value' in flag ? `${term} ${flag.value}` : term, flag.help + choices];
}

function languageTable(): string {
  return table(
    'Languages',
    languages.map(({ id, name, extension }) => [id, `${name}, in ${extension} files`]),
  );
}

function table(title: string, rows: readonly HelpRow[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  const lines = rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`);
  return [`${title}:`, ...lines].join('\n');
}

function page(paragraphs: readonly string[]): string {
  return `${paragraphs.join('\n\n')}\n`;
}
