// Compares the goals that rules are about, by the patterns of their inputs.
import { subpatterns, type Pattern, type Slot } from '../../kernel/rule.ts';
import type { Rule } from '../rulebook.ts';
import { declared, type Judgement, type Syntax } from '../syntax.ts';

type Patterns = readonly Pattern[];

/** What the metavariables of one rule stand for, in the terms of another. */
export type Instance = Map<Slot, Pattern>;

/** A rule's conclusion, or a premise that is a judgement. */
export interface GoalPattern {
  readonly judgement: string;
  readonly args: Patterns;
}

export function goalOf({ judgement, conclusion }: Rule): GoalPattern {
  return { judgement, args: conclusion };
}

/** Whether some goal may fit both. */
export function mayShareGoal(a: GoalPattern, b: GoalPattern, syntax: Syntax): boolean {
  if (a.judgement !== b.judgement) return false;
  const { inputs } = declared(syntax.judgements, a.judgement);
  return inputs.every((index) => overlap(a.args[index], b.args[index], syntax));
}

/** How `wide` reads as `narrow`, if every goal that fits `narrow` is sure to fit it too. */
export function covering(
  wide: GoalPattern,
  narrow: GoalPattern,
  syntax: Syntax,
): Instance | undefined {
  if (wide.judgement !== narrow.judgement) return undefined;
  const instance: Instance = new Map();
  const { inputs } = declared(syntax.judgements, wide.judgement);
  const fits = inputs.every((at) => covers(wide.args[at], narrow.args[at], instance, syntax));
  return fits ? instance : undefined;
}

/** For two goals of one rule: whether they are the very same. */
export function haveSameInputs({ inputs }: Judgement, a: Patterns, b: Patterns): boolean {
  return inputs.every((index) => isSame(a[index], b[index]));
}

/** Errs towards no. It adds to `instance`. */
export function covers(
  wide: Pattern | undefined,
  narrow: Pattern | undefined,
  instance: Instance,
  syntax: Syntax,
): boolean {
  if (!wide || !narrow) return false;
  if (wide.kind === 'variable') {
    const known = instance.get(wide.slot);
    if (known) return isSame(known, narrow);
    instance.set(wide.slot, narrow);
    const taken = labels(wide, syntax);
    return !taken || (labels(narrow, syntax)?.every((label) => taken.includes(label)) ?? false);
  }
  if (wide.kind === 'map' || headOf(wide) !== headOf(narrow)) return false;
  // What a call is given says nothing of what it matches, unless the values are known already.
  const parts = subpatterns(wide);
  if (wide.kind === 'call' && !parts.every((part) => isKnown(part, instance))) return false;
  const others = subpatterns(narrow);
  return parts.every((part, index) => covers(part, others[index], instance, syntax));
}

/** The pattern in the other rule's terms. Nothing, if one of its metavariables has no reading. */
export function instantiated(pattern: Pattern, instance: Instance): Pattern | undefined {
  if (pattern.kind === 'variable') return instance.get(pattern.slot);
  if (pattern.kind === 'atom' || pattern.kind === 'constant') return pattern;
  if (pattern.kind !== 'compound') return undefined;
  const args = pattern.args.map((arg) => instantiated(arg, instance));
  return args.every((arg) => arg !== undefined) ? { ...pattern, args } : undefined;
}

function isKnown(pattern: Pattern, instance: Instance): boolean {
  if (pattern.kind === 'variable') return instance.has(pattern.slot);
  return subpatterns(pattern).every((part) => isKnown(part, instance));
}

function isSame(a: Pattern | undefined, b: Pattern | undefined): boolean {
  if (!a || !b || headOf(a) !== headOf(b)) return false;
  const others = subpatterns(b);
  return subpatterns(a).every((part, index) => isSame(part, others[index]));
}

/** All that tells a pattern from another, but for its parts. */
function headOf(pattern: Pattern): string {
  switch (pattern.kind) {
    case 'variable':
      return `variable ${pattern.slot}`;
    case 'atom':
      return `atom ${pattern.label} ${pattern.text}`;
    case 'constant':
      return `constant ${pattern.name}`;
    case 'sequence':
      return `sequence ${pattern.items.map(({ spliced }) => spliced).join()}`;
    case 'map':
      return 'map';
    default:
      return `${pattern.kind} ${pattern.label}`;
  }
}

/** Errs towards yes: it does not follow calls, or a metavariable that stands twice. */
function overlap(a: Pattern | undefined, b: Pattern | undefined, syntax: Syntax): boolean {
  if (!a || !b) return true;
  if (a.kind === 'atom' && b.kind === 'atom') return a.text === b.text;
  if (a.kind === 'compound' && b.kind === 'compound') {
    return a.label === b.label && a.args.every((arg, index) => overlap(arg, b.args[index], syntax));
  }
  if (a.kind === 'sequence' && b.kind === 'sequence') {
    const [[leastA, mostA], [leastB, mostB]] = [lengths(a), lengths(b)];
    if (leastA > mostB || leastB > mostA) return false;
    const [headA, headB] = [a.items[0], b.items[0]];
    return (
      Boolean(headA?.spliced || headB?.spliced) || overlap(headA?.pattern, headB?.pattern, syntax)
    );
  }
  const [labelsA, labelsB] = [labels(a, syntax), labels(b, syntax)];
  return !labelsA || !labelsB || labelsA.some((label) => labelsB.includes(label));
}

function lengths({ items }: Pattern & { kind: 'sequence' }): [least: number, most: number] {
  const single = items.filter((item) => !item.spliced).length;
  return [single, single < items.length ? Infinity : single];
}

function labels(pattern: Pattern, { sorts }: Syntax): readonly string[] | undefined {
  if (pattern.kind === 'atom' || pattern.kind === 'compound') return [pattern.label];
  return pattern.kind === 'variable' && pattern.sort
    ? declared(sorts, pattern.sort).labels
    : undefined;
}
