// Measures one way of growing in one language, and prints the ratios as JSON. scaling.ts bundles
// this file, and runs it with --expose-gc.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { nodesOf } from '../src/checker/derivation.ts';
import { derive } from '../src/checker/derive.ts';
import { analyse, systemFor, type Analysis, type Job } from '../src/driver/analyse.ts';
import { FORMATS, type Format } from '../src/export/format-names.ts';
import { exported } from '../src/export/formats.ts';
import { loadLanguage } from '../src/languages/index.ts';
import { declared } from '../src/notation/syntax.ts';
import { parse } from '../src/parser/parse.ts';
import { GROWTHS } from './growths.ts';
import { median } from './part.ts';

/** What ten times the input costs, as a multiple. */
export interface Ratio {
  /** `parsing`, `deriving` or a format. */
  readonly stage: string;
  readonly time: number;
  readonly memory: number;
}

type Cost = Omit<Ratio, 'stage'>;
type Work = () => unknown;

/** The nodes of the smaller derivation. Slower stages get fewer. */
const [CHECKED_NODES, LISTED_NODES, DRAWN_NODES] = [15_000, 1_500, 120];
const ROUNDS = 5;

const [way = '', id = '', stages = ''] = process.argv.slice(2);
const language = await loadLanguage(id);
const grow = declared(declared(GROWTHS, way), id);

function jobOf(size: number): Job {
  return { language, file: { name: 'program', text: grow(size) } };
}

function wellTyped(job: Job): Analysis & { verdict: 'ok' | 'type-error' } {
  const analysis = analyse(job);
  if (analysis.verdict === 'ok') return analysis;
  throw new Error(`The workload “${way}” in ${id} has the verdict ${analysis.verdict}.`);
}

/** The size at which the derivation has about so many nodes. */
function sizeFor(nodes: number): number {
  const sample = 100;
  return Math.round((nodes * sample) / nodesOf(wellTyped(jobOf(sample)).derivation).length);
}

/** The results are kept to the end, so the collector has as much to do for many small as for one large. */
async function costOf(work: Work, times: number): Promise<Cost> {
  globalThis.gc?.();
  const results: unknown[] = [];
  const profiler = new GCProfiler();
  profiler.start();
  const [heap, started] = [getHeapStatistics().used_heap_size, performance.now()];
  while (results.length < times) results.push(await work());
  const time = performance.now() - started;
  const allocated = profiler
    .stop()
    .statistics.reduce(
      (sum, { beforeGC, afterGC }) =>
        sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
      getHeapStatistics().used_heap_size - heap,
    );
  return { time: time / times, memory: allocated / times };
}

async function ratio(stage: string, size: number, prepare: (job: Job) => Work): Promise<Ratio> {
  const [small, large] = [prepare(jobOf(size)), prepare(jobOf(10 * size))];
  // A busy spell of the machine slows both of a pair, and the median drops the round that compiles.
  const pairs: [Cost, Cost][] = [];
  while (pairs.length < ROUNDS) pairs.push([await costOf(small, 10), await costOf(large, 1)]);
  const of = (key: keyof Cost): number =>
    median(pairs.map(([less, more]) => more[key] / less[key]));
  return { stage, time: of('time'), memory: of('memory') };
}

function parsing({ file }: Job): Work {
  return () => parse(language, file, () => undefined);
}

function deriving({ file }: Job): Work {
  const program = parse(language, file, () => undefined);
  return () => derive(systemFor(language, language.infer?.(program)), program);
}

function exporting(format: Format, job: Job): Work {
  const analysis = wellTyped(job);
  return async () => [...(await exported(job, analysis, format, {}))];
}

const ratios: Ratio[] = [];
if (stages === 'exports') {
  for (const format of FORMATS) {
    const size = sizeFor(format === 'text' || format === 'json' ? LISTED_NODES : DRAWN_NODES);
    ratios.push(await ratio(format, size, (job) => exporting(format, job)));
  }
} else {
  const size = sizeFor(CHECKED_NODES);
  ratios.push(await ratio('parsing', size, parsing), await ratio('deriving', size, deriving));
}
console.log(JSON.stringify(ratios));
