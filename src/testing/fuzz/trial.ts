// Takes an input as far as a user could take it, in the command and in the page's worker.
import assert from 'node:assert/strict';
import { WorkerHost } from '../../app/worker/host.ts';
import { queriesOf } from '../../app/worker/queries.ts';
import { Refusal } from '../../base/limits.ts';
import type { SourceFile } from '../../base/span.ts';
import { verify } from '../../checker/verify.ts';
import { analyse, type Job } from '../../driver/analyse.ts';
import { fullReport, reportLines } from '../../driver/report.ts';
import { FORMATS } from '../../export/format-names.ts';
import { exported } from '../../export/formats.ts';
import type { Includes } from '../../parser/lexer/tokens.ts';
import { parseAll } from '../../parser/parse.ts';
import type { LinkContents } from '../../storage/link.ts';
import type { ViewAction } from '../../view/navigation/actions.ts';
import { pick } from './mutate.ts';

/** One input, and how to try it. */
export interface Trial {
  /** All that is needed to try it by hand, as a link carries it. */
  readonly input: unknown;
  /** Gives the verdict, or the kind of message. Anything that it throws is a fault. */
  readonly run: () => Promise<string>;
}

/** What a value leaves in a text when it should never have been printed. */
export const DEBRIS = /\[object Object\]|\bNaN\b|\bundefined\b(?! \w)/;

export function assertPresentable(text: string): void {
  assert.equal(DEBRIS.exec(text)?.[0], undefined, 'A stray value was printed.');
}

/** An input may end in this kind of error, whose message the user is shown. */
export async function orMessage(
  kind: new (...args: never[]) => Error,
  run: () => string | Promise<string>,
): Promise<string> {
  try {
    return await run();
  } catch (error) {
    if (!(error instanceof kind)) throw error;
    assertPresentable(error.message);
    return 'message';
  }
}

export function includesAmong(files: readonly SourceFile[]): Includes {
  return (name) => files.find((file) => file.name === name);
}

/** Gives the verdict. `choice` picks the format of the export. */
export async function asCommand(job: Job, choice: number): Promise<string> {
  const analysis = analyse(job);
  const report = await fullReport(job, analysis);
  const { verdict, errors } = report;
  if (analysis.derivation) {
    const brief = { ...job, verdictOnly: true };
    assert.deepEqual(
      await fullReport(brief, analyse(brief)),
      report,
      '`check` and `derive` agree.',
    );
  }
  assert.equal(errors.length === 0, verdict === 'ok', 'Just the rejected programs have errors.');
  for (const { line, column, message } of errors) {
    assert(line >= 1 && column >= 1 && message !== '', 'An error has a place and a message.');
  }
  assertPresentable((await reportLines(job, analysis)).join('\n'));
  if (analysis.derivation) {
    const parses = parseAll(job.language, job.file, job.includes ?? (() => undefined));
    assert.equal(parses.length, 1, 'A program has one parse.');
    if (verdict === 'ok') assert.ifError(verify(analysis.system, analysis.derivation));
  }
  try {
    const pieces = await exported(job, analysis, pick(FORMATS, choice), { standalone: true });
    for (const piece of pieces) assertPresentable(piece);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return verdict;
}

const ACTIONS: readonly ViewAction[] = [
  ...(
    [
      'next error',
      'unfold below',
      'fold others',
      'toggle',
      'focus',
      'unfocus',
      'flatten',
      'change grain',
      'change form',
      'previous phrase',
      'next phrase',
      'whole program',
      'finish',
      'present',
      'end presenting',
    ] as const
  ).map((action) => ({ do: action })),
  ...(['next', 'last', 'inward', 'outward'] as const).map((direction) => ({
    do: 'move' as const,
    direction,
  })),
  ...(['start', 'next', 'back', 'over', 'out', 'error', 'end'] as const).map((to) => ({
    do: 'step' as const,
    to,
  })),
];

/** Gives the verdict. `moves` pick what the reader then does. */
export async function asPage(shared: LinkContents, moves: readonly number[]): Promise<string> {
  const host = new WorkerHost();
  const snapshot = await host.check(1, { ...shared, serial: 1 });
  assert(snapshot, 'A check has a result.');
  const { verdict, problems } = snapshot.outcome;
  assert.equal(
    problems.length === 0,
    verdict === 'ok',
    'Just the rejected programs have problems.',
  );
  for (const move of moves) {
    const { scene } = host.act(pick(ACTIONS, move)) ?? {};
    const isLost = scene?.entries.every(({ key }) => key !== scene.selected);
    assert(!isLost, 'The selection is on show.');
  }
  queriesOf(host).sheet(undefined);
  return verdict;
}
