import type { Derivation, Detail, Status } from '../kernel/derivation.ts';
import type { Frame } from '../kernel/pattern.ts';
import type { Span } from '../kernel/span.ts';
import type { LinkedRule } from '../kernel/system.ts';
import type { Compound } from '../kernel/term.ts';

const NONE: readonly never[] = [];

interface Parts {
  readonly kind: Derivation['kind'];
  readonly statement: Compound;
  readonly status: Status;
  readonly serial: number;
  readonly span?: Span;
  readonly rule?: LinkedRule;
  readonly values?: Frame;
  readonly premises?: readonly Derivation[];
  readonly detail?: Detail;
}

/** Every node gets the same fields in the same order, which keeps millions of them compact. */
export function node(parts: Parts): Derivation {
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

export function hasFailure({ status }: Derivation): boolean {
  return status === 'failed' || status === 'incomplete';
}

/** The status of a node that has no failure of its own. */
export function statusAbove(premises: readonly Derivation[], undecided: boolean): Status {
  if (premises.some(hasFailure)) return 'incomplete';
  return undecided || premises.some(({ status }) => status === 'blocked') ? 'blocked' : 'ok';
}
