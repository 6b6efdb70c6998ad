// Reads the command line, and hands it to its command.
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { UsageError } from '../driver/errors.ts';
import { languageOfFile } from '../languages/index.ts';
import { COMMANDS, SERVE, type Subcommand } from './commands.ts';
import { complain } from './complain.ts';
import { FLAGS, type Flags } from './flags.ts';
import { commandHelp, overview } from './help.ts';
import { print, SUCCESS, TROUBLE, type CommandHost } from './host.ts';
import { cleaned } from './io/terminal.ts';

/** Gives the exit status. A server goes on running after it. */
export async function run(args: readonly string[], outside: CommandHost): Promise<number> {
  const host = { ...outside, stdout: cleaned(outside.stdout), stderr: cleaned(outside.stderr) };
  try {
    const { values: flags, positionals } = parse(args);
    const named = COMMANDS.find(({ name }) => name === positionals[0]);
    if (flags.help || flags.version) {
      const help = named ? commandHelp(named) : overview();
      await print(host.stdout, [flags.help ? help : `${version}\n`]);
      return SUCCESS;
    }
    const command = named ?? implied(positionals[0], flags);
    const operands = positionals.slice(named ? 1 : 0);
    validate(command, operands, flags);
    const action = await command.load();
    return await action(operands, flags, {
      ...host,
      stdout: cleaned(outside.stdout, flags.format),
    });
  } catch (error) {
    complain(host, error);
    return TROUBLE;
  }
}

function parse(args: readonly string[]): { values: Flags; positionals: string[] } {
  try {
    return parseArgs({ args: [...args], options: FLAGS, allowPositionals: true });
  } catch (error) {
    // Node's first sentence names the fault. The rest is advice that seldom fits.
    const [fault = ''] = (error as Error).message.split(/\.(?:\s|$)/);
    throw new UsageError(`${fault}. See \`vdash --help\`.`);
  }
}

function implied(first: string | undefined, { language }: Flags): Subcommand {
  if (first === undefined || language !== undefined || languageOfFile(first)) return SERVE;
  const names = COMMANDS.map(({ name }) => name).join(', ');
  throw new UsageError(`There is no command “${first}”. Choose from ${names}.`);
}

function validate(command: Subcommand, operands: readonly string[], flags: Flags): void {
  const { name, operands: form, formats = [] } = command;
  const wrong = (fault: string): UsageError =>
    new UsageError(`${name} ${fault}. See \`vdash ${name} --help\`.`);
  const stray = Object.keys(flags).find((given) => !command.flags.some((flag) => flag === given));
  if (stray) throw wrong(`does not take --${stray}`);
  const noun = form.replace(/\W/g, '');
  if (operands.length === 0 && !form.startsWith('[')) throw wrong(`needs a ${noun}`);
  if (operands.length > 1 && !form.endsWith('...')) throw wrong(`takes only one ${noun}`);
  if (flags.format !== undefined && !formats.includes(flags.format)) {
    const list = new Intl.ListFormat('en-GB').format(formats);
    throw new UsageError(`${name} has no format “${flags.format}”. Only ${list} exist.`);
  }
}
