// Says when a file of a language's standard library has stood in for one of the user's.
import type { Analysis, Job } from './analyse.ts';

export interface BundledFiles {
  /** The names of the files that Vdash supplied from the standard library, if there are any. */
  readonly bundled?: readonly string[];
}

export function bundledIn({ bundled = [] }: Analysis): BundledFiles {
  return bundled.length > 0 ? { bundled: bundled.map(({ name }) => name) } : {};
}

export function bundledLines({ file }: Job, { bundled = [] }: Analysis): string[] {
  return bundled.map(
    ({ name }) => `${file.name}: No \`${name}\` of yours was found, so Vdash used its own.`,
  );
}
