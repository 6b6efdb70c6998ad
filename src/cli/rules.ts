import type { SheetFormat } from '../export/format-names.ts';
import { exportedSheet } from '../export/formats.ts';
import { setUp, withOptions } from '../export/setup.ts';
import type { Flags } from './commands.ts';
import { warn } from './complain.ts';
import { print, SUCCESS, type Host } from './host.ts';
import { rulesIn, settingsIn } from './jobs.ts';

export async function rules(
  [id = '']: readonly string[],
  flags: Flags,
  host: Host,
): Promise<number> {
  const setup = withOptions(await setUp(id, rulesIn(flags, [])), settingsIn(flags));
  warn(host, setup);
  const format = (flags.format ?? 'text') as SheetFormat;
  await print(host.stdout, await exportedSheet(setup, format, flags.standalone));
  return SUCCESS;
}
