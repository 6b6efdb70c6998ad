// Tries mutated programs, rules files and links for a while, and saves the inputs that go wrong.
// Usage: npm run fuzz -- [--minutes N] [--seed N] [--corpus PATH/index.tsv] [TARGET...]
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { readSource } from '../src/cli/io/files.ts';
import type { LinkContents } from '../src/storage/link.ts';
import { targets, type Target } from '../src/testing/fuzz/targets.ts';
import { DEBRIS, type Trial } from '../src/testing/fuzz/trial.ts';
import { optionsOf, readIndex } from './rows.ts';

const FOLDER = join('test-results', 'fuzz');
const BATCH = 20;
/** Longer programs make few trials, and no other kind of them. */
const LONGEST_SEED = 3000;
const SLOW_MS = 10_000;

interface Tally {
  readonly target: Target;
  readonly endings: Record<string, number>;
  milliseconds: number;
}

function programsIn(index: string): LinkContents[] {
  return readIndex(index)
    .filter(({ verdict }) => verdict === 'ok' || verdict === 'type-error')
    .map((row) => {
      const { name, text } = readSource(resolve(dirname(index), row.file ?? ''));
      const files = [{ name: `main${extname(name)}`, text }];
      return { language: row.language ?? '', options: optionsOf(row), files };
    })
    .filter(({ files }) =>
      files.every(({ text }) => text.length <= LONGEST_SEED && !DEBRIS.test(text)),
    );
}

const faults = new Set<string>();

/** One fault is met by many inputs, and only the first is kept. */
function keep(fault: string, detail: string, { input }: Trial): void {
  if (faults.has(fault)) return;
  const path = join(FOLDER, `${faults.add(fault).size}.json`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(path, JSON.stringify(input, null, 2));
  console.log(`${path}: ${detail}\n`);
}

async function attempt(trial: Trial, tally: Tally): Promise<void> {
  const started = performance.now();
  const ending = await trial.run().catch((error: unknown) => {
    const stack = (error as Error).stack ?? String(error);
    keep(
      stack
        .match(/^ +at .*/gm)
        ?.slice(0, 2)
        .join() ?? stack,
      stack,
      trial,
    );
    return 'fault';
  });
  const spent = performance.now() - started;
  if (spent > SLOW_MS) keep(`slow ${tally.target.name}`, `took ${Math.round(spent)} ms`, trial);
  tally.endings[ending] = (tally.endings[ending] ?? 0) + 1;
  tally.milliseconds += spent;
}

const { values, positionals: only } = parseArgs({
  allowPositionals: true,
  options: {
    minutes: { type: 'string', default: '10' },
    seed: { type: 'string', default: String(Date.now() % 1e9) },
    corpus: { type: 'string' },
  },
});
const others = values.corpus ? programsIn(resolve(process.env.INIT_CWD ?? '', values.corpus)) : [];
const tallies = (await targets(others))
  .filter(({ name }) => only.length === 0 || only.includes(name))
  .map((target): Tally => ({ target, endings: {}, milliseconds: 0 }));

console.log(`Seed ${values.seed}, for ${values.minutes} minutes.\n`);
const deadline = Date.now() + Number(values.minutes) * 60_000;
for (let seed = Number(values.seed); Date.now() < deadline; seed++) {
  // Each target gets the same time, however long its trials take.
  const next = tallies.reduce((a, b) => (b.milliseconds < a.milliseconds ? b : a));
  for (const trial of fc.sample(next.target.trials, { seed, numRuns: BATCH }))
    await attempt(trial, next);
}
console.table(Object.fromEntries(tallies.map(({ target, endings }) => [target.name, endings])));
process.exitCode = faults.size > 0 ? 1 : 0;
