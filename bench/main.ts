// npm run bench -- [PART...] [--peers FOLDER]. docs/performance.md describes the method.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { large } from './large.ts';
import { limits } from './limits.ts';
import { PAGE_PARTS } from './page/parts.ts';
import type { Figure, Part } from './part.ts';
import { redex } from './redex.ts';
import { scaling } from './scaling.ts';
import { startup } from './startup.ts';

const PARTS: readonly Part[] = [redex, scaling, large, limits, startup, ...PAGE_PARTS];

function row(...cells: string[]): string {
  return `| ${cells.join(' | ')} |`;
}

function rowOf({ what, value, target, holds }: Figure): string {
  return row(what, value, target, holds === undefined ? '' : holds ? 'yes' : '**no**');
}

/** Prints a Markdown table, a row at a time, and tells whether every measured figure holds. */
async function report(parts: readonly Part[], peers: string | undefined): Promise<boolean> {
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
  console.log(row('What', 'Measured', 'Target', 'Holds'));
  console.log(row('---', '---', '---', '---'));
  const scratch = mkdtempSync(join(tmpdir(), 'vdash-bench-'));
  let allHold = true;
  try {
    for (const part of parts) {
      for await (const figure of part.measure({ peers, scratch })) {
        console.log(rowOf(figure));
        if (figure.holds === false) allHold = false;
      }
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return allHold;
}

const { values, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { peers: { type: 'string', default: '../shared/peers' } },
});
const unknown = names.find((name) => !PARTS.some((part) => part.name === name));
if (unknown === undefined) {
  const parts = PARTS.filter(({ name }) => names.length === 0 || names.includes(name));
  const peers = existsSync(values.peers) ? resolve(values.peers) : undefined;
  process.exitCode = (await report(parts, peers)) ? 0 : 1;
} else {
  const choice = PARTS.map(({ name }) => name).join(', ');
  console.error(`There is no part “${unknown}”. Choose from ${choice}.`);
  process.exitCode = 2;
}
