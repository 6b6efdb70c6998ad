// Coarse steps: one rule at a time, and only on the part that the reader has unfolded.
import { shownIn, type ViewState } from './state.ts';
import type { Subject } from './subject.ts';

/**
 * The steps to stop at, in order. An unfolded goal appears together with its rule. A judgement with
 * outputs also stops before its answer, so that a class can guess it. Side conditions come along.
 */
export function coarseStops(subject: Subject, state: ViewState): number[] {
  const { tree, steps, printer } = subject;
  const { open, focus, flat } = state;
  const stops = new Set([steps.first(focus), steps.last(focus)]);
  for (const { branch } of shownIn(subject.shape(flat), state)) {
    const { id, key, range } = branch;
    const { kind, statement, premises, status, fit } = tree.node(id);
    const isWrong = status === 'failed' || fit === 'differs';
    if (range || (kind !== 'judgement' && !isWrong)) continue;
    const isOpen = open.has(key) && premises.length > 0;
    const answers = Boolean(printer.system.syntax.judgements[statement.label]?.outputs.length);
    if (isOpen) stops.add(steps.first(id) + 1);
    else if (answers) stops.add(steps.first(id));
    if (answers || isWrong || !isOpen) stops.add(steps.last(id));
  }
  return [...stops].sort((a, b) => a - b);
}
