// The lines of a student's derivation. Each is a `Derivation`, for the kernel and the view alike.
import type { Span } from '../../base/span.ts';
import type { Derivation, NodeDiagnostics, Status } from '../../checker/derivation.ts';
import type { Goal as Question } from '../../checker/goal.ts';
import { MAYBE, NO, YES } from '../../kernel/equal.ts';
import type { Frame, Matcher } from '../../kernel/matcher.ts';
import type { Claim, ConditionClaim, Slot } from '../../kernel/rule.ts';
import { compound, type Binding, type Compound } from '../../kernel/term.ts';
import type { Theorem } from '../../kernel/theorem.ts';
import type { Rule } from '../../notation/rulebook.ts';

/** Where a line stands. */
export interface LinePosition {
  /** The judgement whose rule asks for it. The root has none. */
  readonly step?: GoalLine;
  /** Among the lines of that step: the number of its claim, and the turn of each loop around it. */
  readonly key: string;
  readonly claim?: Claim;
}

export class AttemptLine implements Derivation {
  /** The student has rightly said that this line, or one above it, cannot hold. */
  refutation: 'failed' | 'incomplete' | undefined = undefined;
  rule: Rule | undefined = undefined;
  values: Frame = [];
  premises: AttemptLine[] = [];
  span: Span | undefined = undefined;
  detail: NodeDiagnostics | undefined = undefined;
  claim: Claim | undefined;
  fit: Derivation['fit'] = 'fits';
  readonly serial = 0;
  readonly step: GoalLine | undefined;
  readonly key: string;
  /** The values of its step's metavariables, as far as they are known when its turn comes. */
  frame: Frame = [];
  /** Its blanks are filled, so that what it gives may flow on. */
  isGiven = false;
  /** The student wrote what it gives, here or on a line that this one only copies. */
  isWritten = false;
  /** The ∨ that it is a side of. */
  alternative: EitherLine | undefined = undefined;

  constructor(
    readonly kind: Derivation['kind'],
    public statement: Compound,
    { step, key, claim }: LinePosition,
  ) {
    this.step = step;
    this.key = key;
    this.claim = claim;
  }

  get status(): Status {
    return this.refutation ?? (this.isProved() ? 'ok' : 'blocked');
  }

  /** A ∀ has no rule of its own, and is proved once all above it is. */
  protected isProved(): boolean {
    return areProved(this.premises);
  }
}

export function areProved(lines: readonly AttemptLine[]): boolean {
  return lines.every(({ status, fit }) => status === 'ok' && fit === 'fits');
}

/** A premise that needs a value which another has yet to give. */
export class WaitingLine extends AttemptLine {
  protected override isProved(): boolean {
    return false;
  }
}

export class GoalLine extends AttemptLine {
  /** Only the kernel can make one, so only the kernel can make the line `ok`. */
  theorem: Theorem | undefined = undefined;
  /** Its rule was applied as bookkeeping, and not by the student. */
  isFilledIn = false;
  /** The values that the goal and the student's choices give to the rule's metavariables. */
  opening: Frame = [];
  /** The metavariables that the rule leaves open, and the student has yet to choose. */
  unchosen: readonly Slot[] = [];
  /** What its rule asks for, in the order in which the checker would work, and out of their ∀. */
  agenda: AttemptLine[] = [];
  /** Those of them that keep the student's work, by key. */
  readonly lines = new Map<string, AttemptLine>();

  constructor(
    readonly question: Question,
    position: LinePosition,
  ) {
    super('judgement', compound(question.judgement.label, question.args), position);
    this.span = question.span;
    this.isGiven = question.judgement.outputs.length === 0;
  }

  /** An auxiliary judgement, such as subtyping, whose failure is that of the rule that asks for it. */
  get isRelation(): boolean {
    return this.question.judgement.auxiliary && this.step !== undefined;
  }

  protected override isProved(): boolean {
    return this.theorem !== undefined;
  }
}

export class ConditionLine extends AttemptLine {
  declare claim: ConditionClaim | undefined;
  /** If it holds: its step's values, with those that it binds. */
  outcome: Frame | undefined = undefined;
  /** The binding that it looks up, which shows only once it is given. */
  binding: Binding | undefined = undefined;
  /** It guards other premises, so it is no failure if it is false. */
  isGuard = false;

  constructor(statement: Compound, position: LinePosition) {
    super('condition', statement, position);
  }

  /** It is given only as the kernel's matcher has decided it, and its step is verified later. */
  protected override isProved(): boolean {
    return this.isGiven;
  }
}

/** A ∨. Its premise is the side that the student has taken. */
export class EitherLine extends AttemptLine {
  constructor(
    statement: Compound,
    position: LinePosition,
    readonly sides: readonly AttemptLine[],
  ) {
    super('either', statement, position);
    for (const side of sides) side.alternative = this;
  }

  protected override isProved(): boolean {
    return this.isGiven && super.isProved();
  }
}

export function pathOf(line: AttemptLine): string {
  const keys: string[] = [];
  for (let next = line; next.step; next = next.step) keys.push(next.key);
  return keys.reverse().join('/');
}

/** The line at the end of a path, if the derivation has got there. */
export function lineAt(root: GoalLine, path: string): AttemptLine | undefined {
  let line: AttemptLine | undefined = root;
  for (const key of path === '' ? [] : path.split('/')) {
    line = line instanceof GoalLine ? line.agenda.find((each) => each.key === key) : undefined;
  }
  return line;
}

/** Every line from `root` upwards, on the way in and on the way out, as the checker would pass it. */
export function* tour(root: AttemptLine): Generator<{ line: AttemptLine; isLeaving: boolean }> {
  const pending = [{ line: root, isLeaving: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    if (next.isLeaving) continue;
    pending.push({ line: next.line, isLeaving: true });
    const above = next.line instanceof GoalLine ? next.line.agenda : [];
    for (const line of above.toReversed()) pending.push({ line, isLeaving: false });
  }
}

const FITS = { [YES]: 'fits', [MAYBE]: 'undecided', [NO]: 'differs' } as const;

/** Whether a statement gives what the rule below asks of a goal. What it binds goes into `frame`. */
export function fitOf(
  matcher: Matcher,
  { claim, question }: GoalLine,
  { args }: Compound,
  frame: Frame,
): AttemptLine['fit'] {
  if (claim?.kind !== 'judgement') return 'fits';
  return FITS[matcher.matchAll(claim.args, args, frame, question.judgement.outputs)];
}
