import { Refusal } from '../base/limits.ts';
import { FaultyRules, UsageError } from '../driver/errors.ts';
import type { Setup } from '../driver/setup.ts';
import type { CommandHost } from './host.ts';

/** Tells the user why something could not be done, and gives back that message. */
export function complain({ stderr }: CommandHost, error: unknown): string {
  const message =
    error instanceof UsageError || error instanceof Refusal
      ? error.message
      : `Vdash itself failed: ${String(error)}`;
  // Faults in rules start with their place, so that an editor can jump to them.
  stderr.write(error instanceof FaultyRules ? `${message}\n` : `vdash: ${message}\n`);
  return message;
}

/** Tells of what is doubtful in a rules file that runs all the same. */
export function warn({ stderr }: CommandHost, { warnings = [] }: Setup): void {
  for (const warning of warnings) stderr.write(`${warning}\n`);
}
