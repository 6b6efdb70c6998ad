// What ten times the input costs in time and memory, for each way of growing.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { languageFiles } from '../scripts/plugins.ts';
import { node } from './command.ts';
import { GROWTHS } from './growths.ts';
import type { Figure, Part } from './part.ts';
import type { Ratio } from './probe.ts';

const FACTOR = 13;

/** Built as the command is, so that it runs the code that users do. */
async function bundledProbe(folder: string): Promise<string> {
  await build({
    configFile: false,
    logLevel: 'error',
    plugins: [languageFiles()],
    ssr: { noExternal: true },
    build: {
      ssr: fileURLToPath(new URL('probe.ts', import.meta.url)),
      outDir: folder,
      copyPublicDir: false,
      rolldownOptions: { output: { entryFileNames: '[name].mjs' } },
    },
  });
  return join(folder, 'probe.mjs');
}

function measured(probe: string, ...args: string[]): Ratio[] {
  const { status, stdout, stderr } = node('--expose-gc', probe, ...args);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout) as Ratio[];
}

/** The worst of several cases, by name. */
function worst(what: string, cases: readonly (Ratio & { name: string })[]): Figure {
  const most = (key: 'time' | 'memory'): string => {
    const highest = cases.reduce((a, b) => (b[key] > a[key] ? b : a));
    return `${key} ×${highest[key].toFixed(1)} (${highest.name})`;
  };
  return {
    what,
    value: `${most('time')}, ${most('memory')}`,
    target: `at most ×${FACTOR}`,
    holds: cases.every(({ time, memory }) => Math.max(time, memory) <= FACTOR),
  };
}

export const scaling: Part = {
  name: 'scaling',
  async *measure({ scratch }) {
    const probe = await bundledProbe(join(scratch, 'probe'));
    for (const [way, programs] of Object.entries(GROWTHS)) {
      const ids = Object.keys(programs);
      const checks = ids.flatMap((id) =>
        measured(probe, way, id, 'checks').map((ratio) => ({ ...ratio, name: id })),
      );
      for (const stage of ['parsing', 'deriving']) {
        yield worst(
          `Ten times the ${way}: ${stage}`,
          checks.filter((ratio) => ratio.stage === stage),
        );
      }
      const exports = measured(probe, way, ids[0] ?? '', 'exports');
      yield worst(
        `Ten times the ${way}: exports`,
        exports.map((ratio) => ({ ...ratio, name: ratio.stage })),
      );
    }
  },
};
