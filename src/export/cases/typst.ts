// Runs Typst's own command on a source.
import { execFileSync, spawnSync } from 'node:child_process';

export const HAS_TYPST = spawnSync('typst', ['eval', '--help']).status === 0;

/** Sets the document, and gives the value of an expression about it. It throws Typst's errors. */
export function evaluated(source: string, expression: string): unknown {
  const args = ['eval', '--ignore-system-fonts', '--in', '-', expression];
  const options = { input: source, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity } as const;
  return JSON.parse(execFileSync('typst', args, options));
}

function compiled(source: string, ...flags: string[]) {
  const args = ['compile', '--ignore-system-fonts', ...flags, '-', '-'];
  return execFileSync('typst', args, { input: source, stdio: 'pipe', maxBuffer: Infinity });
}

/** Its one page as a PNG. */
export const picture = (source: string) => compiled(source, '--format=png', '--ppi=72');

/** As PDF/A, for which Typst refuses a character that none of its fonts has. */
export const strictPdf = (source: string) =>
  compiled(source, '--format=pdf', '--pdf-standard=a-2b');

/** Takes away the shrinking that would hide a tree too wide for the text. */
export const UNSHRUNK = '#let scale(..all) = panic("A tree is too wide.")\n';

/** All that the document sets. */
export function textOf(source: string) {
  const recorded = '#show text: it => [#metadata(it.text)<said>#it]\n';
  return String(evaluated(recorded + source, 'query(<said>).map(it => it.value).join()'));
}
