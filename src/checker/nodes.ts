import type { Span } from '../base/span.ts';
import type { Frame } from '../kernel/matcher.ts';
import { compound, type Compound } from '../kernel/term.ts';
import type { Rule } from '../notation/rulebook.ts';
import type { Derivation, NodeDiagnostics, Status } from './derivation.ts';
import type { Goal } from './goal.ts';

export const NONE: readonly never[] = [];

interface NodeFields {
  readonly kind: Derivation['kind'];
  readonly statement: Compound;
  readonly status: Status;
  readonly serial: number;
  readonly span?: Span;
  readonly rule?: Rule;
  readonly values?: Readonly<Frame>;
  readonly premises?: readonly Derivation[];
  readonly detail?: NodeDiagnostics;
}

/** Every node gets the same fields in the same order, which keeps millions of them compact. */
export function node(parts: NodeFields): Derivation {
  return {
    kind: parts.kind,
    statement: parts.statement,
    status: parts.status,
    rule: parts.rule,
    values: parts.values ?? NONE,
    premises: parts.premises?.length ? parts.premises : NONE,
    span: parts.span,
    serial: parts.serial,
    detail: parts.detail,
    claim: undefined,
    fit: 'fits',
  };
}

/** A goal as it was asked, with no rule applied to it. */
export function unruled(
  { judgement, args, span, serial }: Goal,
  status: Derivation['status'],
  rest?: Pick<Derivation, 'premises' | 'detail'>,
): Derivation {
  const statement = compound(judgement.label, args);
  return node({ kind: 'judgement', statement, status, span, serial, ...rest });
}

export function hasFailure({ status }: Pick<Derivation, 'status'>): boolean {
  return status === 'failed' || status === 'incomplete';
}

/** The status of a node that has no failure of its own. */
export function statusAbove(premises: readonly Derivation[], undecided: boolean): Status {
  let status: Status = undecided ? 'blocked' : 'ok';
  for (let index = 0; index < premises.length; index++) {
    const above = premises[index]?.status;
    if (above === 'failed' || above === 'incomplete') return 'incomplete';
    if (above === 'blocked') status = 'blocked';
  }
  return status;
}

/** A premise that would have failed, as one that could not be decided. */
export function asBlocked(premise: Derivation): Derivation {
  if (premise.fit === 'differs') return { ...premise, fit: 'undecided' };
  return { ...premise, status: 'blocked', rule: undefined, premises: [], detail: undefined };
}

/** Without its values and what stands above it, unless a failure does. */
export function pruned(whole: Derivation): Derivation {
  if (!whole.rule || hasFailure(whole)) return whole;
  const { kind, statement, status, rule, span, serial } = whole;
  const above = countApplications(whole) - 1;
  const detail = above > 0 ? { pruned: above } : undefined;
  return node({ kind, statement, status, rule, span, serial, detail });
}

/** Lets the last two of the pruned nodes count as one, if both are just as their rule asks. */
export function mergeLatest(nodes: Derivation[]): void {
  const [earlier, latest] = [nodes.at(-2), nodes.at(-1)];
  if (!isSettled(earlier) || !isSettled(latest)) return;
  const pruned = (earlier.detail?.pruned ?? 0) + 1 + (latest.detail?.pruned ?? 0);
  nodes.pop();
  nodes[nodes.length - 1] = node({ ...latest, detail: { pruned } });
}

function isSettled(premise: Derivation | undefined): premise is Derivation {
  return premise?.rule !== undefined && premise.status === 'ok' && premise.fit === 'fits';
}

export function countApplications(root: Derivation): number {
  let count = 0;
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    count += (next.rule ? 1 : 0) + (next.detail?.pruned ?? 0);
    for (const premise of next.premises) pending.push(premise);
  }
  return count;
}

/** A judgement that holds is still blocked as a premise, if what it must agree with is unknown. */
export function shownStatus({ status, fit }: Derivation): Status {
  return status === 'ok' && fit === 'undecided' ? 'blocked' : status;
}
