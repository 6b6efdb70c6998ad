// Runs pdflatex on many exports at once, since starting it costs more than most of them do.
import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const succeeds = (command: string, ...args: string[]) => spawnSync(command, args).status === 0;

export const HAS_TEX =
  succeeds('pdflatex', '--version') &&
  succeeds(
    'kpsewhich',
    'ebproof.sty',
    'bussproofs.sty',
    'beamer.cls',
    'standalone.cls',
    'varwidth.sty',
  ) &&
  succeeds('pdftotext', '-v');

/** Takes away the shrinking that would hide a tree too wide for the text. */
const UNSHRUNK = String.raw`\renewcommand{\resizebox}[3]{\typeout{Overfull tree}#3}`;

/** Whole documents of one format as one, under the class and the packages of the first. */
export function joined(documents: readonly string[]) {
  const [preamble] = documents[0].split('\n\n');
  const bodies = documents.map((document) =>
    document.slice(preamble.length).replaceAll(/^\\(?:begin|end)\{document\}$/gm, ''),
  );
  return around(preamble, bodies);
}

export function around(preamble: string, bodies: readonly string[]) {
  return [preamble, '\\begin{document}', UNSHRUNK, ...bodies, '\\end{document}'].join('\n');
}

/** The faults in its log, and the text and the size in points of each page. */
export async function pdflatex(source: string) {
  const cwd = mkdtempSync(join(tmpdir(), 'vdash-'));
  return compileIn(cwd, source).finally(() => rmSync(cwd, { recursive: true }));
}

async function compileIn(cwd: string, source: string) {
  const run = (command: string, ...args: string[]) =>
    promisify(execFile)(command, args, { cwd, maxBuffer: Infinity });
  writeFileSync(join(cwd, 'main.tex'), source);
  const flags = ['-interaction=batchmode', '-halt-on-error', '-no-shell-escape'];
  const isMade = await run('pdflatex', ...flags, 'main.tex').then(Boolean, () => false);
  const log = readFileSync(join(cwd, 'main.log'), 'utf8');
  const faults = log.match(/^(?:!|Overfull|Missing character).*\n.*\n.*/gm) ?? [];
  if (!isMade) throw new Error(`pdflatex failed: ${faults.join('\n')}`);
  const { stdout } = await run('pdftotext', '-layout', 'main.pdf', '-');
  const { stdout: boxes } = await run('pdfinfo', '-l', '100000', 'main.pdf');
  const sizes = [...boxes.matchAll(/size: +([\d.]+) x ([\d.]+)/g)].map(([, width, height]) => ({
    width: Number(width),
    height: Number(height),
  }));
  return { faults, pages: stdout.split('\f').slice(0, -1), sizes };
}
