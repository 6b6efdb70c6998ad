// Runs Typst's own command on a source.
import { execFileSync, spawnSync } from 'node:child_process';

export const HAS_TYPST = spawnSync('typst', ['eval', '--help']).status === 0;

/** Sets the document, and gives the value of an expression about it. It throws Typst's errors. */
export function evaluated(source: string, expression: string): unknown {
  const args = ['eval', '--ignore-system-fonts', '--in', '-', expression];
  const options = { input: source, encoding: 'utf8', stdio: 'pipe' } as const;
  return JSON.parse(execFileSync('typst', args, options));
}
