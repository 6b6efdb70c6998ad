import type { Span } from '../base/span.ts';
import type { Frame } from '../kernel/matcher.ts';
import type { Claim, Metavariable } from '../kernel/rule.ts';
import type { Binding, Compound, Term } from '../kernel/term.ts';
import type { FailureKind, Message, Rule } from '../notation/rulebook.ts';

/**
 * `failed`: one of its own premises does not hold. `incomplete`: a failure stands further up.
 * `blocked`: it needs something that a failure elsewhere left unknown.
 */
export type Status = 'ok' | 'failed' | 'incomplete' | 'blocked';

export interface Failure {
  readonly kind: FailureKind;
  /** The rule whose own premise failed. A goal that no rule derives has none. */
  readonly rule: Rule | undefined;
  /** The number of the claim, or 0 if it is none. */
  readonly claim: number;
  /** The node above the bar that shows it. For a cycle, the goal that repeats this one. */
  readonly premise: Derivation | undefined;
  readonly message: Message | undefined;
  /** The rule's values at that moment, with the facts that its messages mention. */
  readonly values: Frame;
  readonly variables: readonly Metavariable[];
  readonly expected: Term | undefined;
  readonly found: Term | undefined;
  /** Where the mistake is, and a second place that explains it. */
  readonly span: Span | undefined;
  readonly related: Span | undefined;
  /** Failures count up in the order in which the checker meets them. */
  readonly serial: number;
}

/** A rule that was tried for a goal. Without a failure, its conclusion has another shape. */
export interface Rejection {
  readonly rule: Rule;
  readonly failure?: Failure;
}

/** What few nodes have. It is kept apart so that the many stay small. */
export interface NodeDiagnostics {
  readonly failures?: readonly Failure[];
  /** The binding that a lookup used. */
  readonly binding?: Binding;
  /** The candidates, where no rule applies. */
  readonly rejections?: readonly Rejection[];
  /** Other rules that an unknown kept from being told apart from this one. */
  readonly rivals?: readonly Rule[];
  /** A side condition that guards a premise, and is false, so that nothing more is asked. */
  readonly denied?: boolean;
  /** The ancestor that has this same goal, by its serial. */
  readonly repeats?: number;
  /** The same goal was found earlier to have no finite derivation. */
  readonly endless?: boolean;
  /** The rule applications above it that were let go, where only a verdict was wanted. */
  readonly pruned?: number;
}

/** A judgement, a side condition, or a ∀ or ∨ over others, with all that stands above it. */
export interface Derivation {
  readonly kind: 'judgement' | 'condition' | 'forall' | 'either';
  readonly statement: Compound;
  readonly status: Status;
  readonly rule: Rule | undefined;
  /** The values of the rule's metavariables. */
  readonly values: Readonly<Frame>;
  /** In printed order. */
  readonly premises: readonly Derivation[];
  readonly span: Span | undefined;
  /** Nodes count up in the order in which the checker starts on them. */
  readonly serial: number;
  readonly detail: NodeDiagnostics | undefined;
  /** The claim of the rule below that this node answers. */
  claim: Claim | undefined;
  /** Whether it gives what that claim needs. It may hold, and still give another type. */
  fit: 'fits' | 'differs' | 'undecided';
}

/** Every node in pre-order, but none above a node that `enter` turns down. */
export function nodesOf(root: Derivation, enter?: (node: Derivation) => boolean): Derivation[] {
  const nodes: Derivation[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    if (enter && !enter(node)) continue;
    const { premises } = node;
    for (let index = premises.length - 1; index >= 0; index--)
      pending.push(premises[index] ?? node);
  }
  return nodes;
}

/** Whether the checker ran its premises in their printed order, as it mostly does. */
export function ranAsPrinted({ premises }: Derivation): boolean {
  for (let index = 1; index < premises.length; index++)
    if ((premises[index - 1]?.serial ?? 0) > (premises[index]?.serial ?? 0)) return false;
  return true;
}
