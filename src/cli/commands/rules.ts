import { setUp, withOptions } from '../../driver/setup.ts';
import type { SheetFormat } from '../../export/format-names.ts';
import { exportedSheet } from '../../export/formats.ts';
import type { Flags } from '../flags.ts';
import { warn } from '../complain.ts';
import { print, SUCCESS, type CommandHost } from '../host.ts';
import { rulesIn, settingsIn } from '../jobs.ts';

export async function rules(
  [id = '']: readonly string[],
  flags: Flags,
  host: CommandHost,
): Promise<number> {
  const setup = withOptions(await setUp(id, rulesIn(flags, [])), settingsIn(flags));
  warn(host, setup);
  const format = (flags.format ?? 'text') as SheetFormat;
  await print(host.stdout, await exportedSheet(setup, format, flags.standalone));
  return SUCCESS;
}
