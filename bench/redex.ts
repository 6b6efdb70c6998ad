// Deriving against PLT Redex. The peers' folder holds its model, and the program for both.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { check, node, run, saved } from './command.ts';
import { duration, median, notMeasured, type Figure, type Part } from './part.ts';

const LOOPS = '3000';
const ROUNDS = 5;
const FACTOR = 25;

const WHAT = 'Deriving 3,000 loops, against PLT Redex';
const TARGET = `${FACTOR} times as fast`;

function compare(peers: string | undefined, scratch: string): Figure {
  const model = peers && join(peers, 'redex-core.rkt');
  if (!model || !existsSync(model)) return notMeasured(WHAT, TARGET, 'no Redex model in `--peers`');
  if (run('racket', '--version').error) return notMeasured(WHAT, TARGET, 'Racket is not installed');
  const file = saved(scratch, 'loops.oatc', node(join(peers, 'workload.mjs'), LOOPS).stdout);
  const [ours, theirs]: [number[], number[]] = [[], []];
  // In turns, so that a busy spell of the machine slows both.
  for (let round = 0; round < ROUNDS; round++) {
    const { status, stdout } = run('racket', model, LOOPS);
    if (status !== 0) return notMeasured(WHAT, TARGET, 'Racket could not run the model');
    theirs.push((JSON.parse(stdout) as { ms: number }).ms);
    const { report } = check(file, '--timings');
    ours.push(report?.verdict === 'ok' ? report.timings.derive : NaN);
  }
  const factor = median(theirs) / median(ours);
  const times = `${duration(median(ours))} against ${duration(median(theirs))}`;
  const value = `${factor.toFixed(0)} times: ${times}`;
  return { what: WHAT, value, target: TARGET, holds: factor >= FACTOR };
}

export const redex: Part = {
  name: 'redex',
  measure: ({ peers, scratch }) => [compare(peers, scratch)],
};
