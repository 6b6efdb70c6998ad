import { terminated } from '../export/formats.ts';
import { setUp, withOptions, type Setup } from '../export/setup.ts';
import { listRules, sheetLines } from '../export/sheet.ts';
import type { Flags } from './commands.ts';
import { print, SUCCESS, type Host } from './host.ts';
import { rulesIn, settingsIn } from './jobs.ts';

export async function rules(
  [id = '']: readonly string[],
  flags: Flags,
  host: Host,
): Promise<number> {
  const setup = withOptions(await setUp(id, rulesIn(flags, [])), settingsIn(flags));
  await print(host.stdout, sheet(setup, flags.format));
  return SUCCESS;
}

function sheet(setup: Setup, format: string | undefined): Iterable<string> {
  if (format === 'source') return [setup.rules.source];
  return terminated(format === 'json' ? [JSON.stringify(listRules(setup))] : sheetLines(setup));
}
