// What a line wants from the student.
import type { TypeSystem } from '../../definition/type-system.ts';
import type { Frame } from '../../kernel/matcher.ts';
import type { Metavariable, Pattern, Slot } from '../../kernel/rule.ts';
import { itemsOf, UNKNOWN, type Term } from '../../kernel/term.ts';
import type { Rule } from '../../notation/rulebook.ts';
import { ANY, type Syntax } from '../../notation/syntax.ts';
import { ConditionLine, EitherLine, GoalLine, tour, type AttemptLine } from './line.ts';

export interface Blank extends Metavariable {
  /** Among the rule's values, or for an output among the judgement's arguments. */
  readonly index: number;
}

export type StudentTask =
  /** Pick a rule. */
  | { readonly kind: 'rule'; readonly line: GoalLine }
  /** Choose what the rule leaves open, or write down what its conclusion gives. */
  | {
      readonly kind: 'choice' | 'outputs';
      readonly line: GoalLine;
      readonly rule: Rule;
      readonly blanks: readonly Blank[];
    }
  /** Work out a side condition. Without blanks, say whether it holds. */
  | { readonly kind: 'condition'; readonly line: ConditionLine; readonly blanks: readonly Blank[] }
  | { readonly kind: 'side'; readonly line: EitherLine }
  /** It gives what the rule below has no use for. */
  | { readonly kind: 'misfit'; readonly line: GoalLine };

export type FillTask = Extract<StudentTask, { blanks: unknown }>;

export function taskAt(system: TypeSystem, line: AttemptLine): StudentTask | undefined {
  const { syntax } = system;
  if (line instanceof EitherLine) return line.isGiven ? undefined : { kind: 'side', line };
  if (line instanceof ConditionLine)
    return line.isGiven ? undefined : { kind: 'condition', line, blanks: blanksOf(syntax, line) };
  if (!(line instanceof GoalLine)) return undefined;
  const { rule, unchosen, question } = line;
  if (!rule) return { kind: 'rule', line };
  if (unchosen.length > 0) return { kind: 'choice', line, rule, blanks: blanksAt(rule, unchosen) };
  if (line.fit === 'differs') return { kind: 'misfit', line };
  const { outputs, label } = question.judgement;
  const isOpen = (pattern: Pattern, index: number): boolean =>
    outputs.includes(index) && system.quote(pattern, line.values).hasHoles;
  if (line.isGiven || rule.conclusion.some(isOpen)) return undefined;
  const blanks = outputs.map((index): Blank => {
    const sort = syntax.forms[label]?.slots[index] ?? ANY;
    return { name: sort, sort, index };
  });
  return { kind: 'outputs', line, rule, blanks };
}

/** The first task at or after a line, as the checker would meet them, and else the first of all. */
export function nextTask(
  system: TypeSystem,
  root: GoalLine,
  from: AttemptLine = root,
  skipsIt = false,
): StudentTask | undefined {
  let first: StudentTask | undefined;
  let hasPassed = false;
  for (const { line, isLeaving } of tour(root)) {
    const task = taskAt(system, line);
    // A conclusion comes after its premises.
    const isDue = task !== undefined && isLeaving === (task.kind === 'outputs');
    hasPassed ||= line === from && (!skipsIt || !task || isDue);
    if (!isDue) continue;
    if (hasPassed && !(skipsIt && line === from)) return task;
    first ??= task;
  }
  return first;
}

/** The terms that a rule's conclusion gives for these values. */
export function outputsOf(system: TypeSystem, { question, values }: GoalLine, rule: Rule): Term[] {
  const { outputs } = question.judgement;
  return outputs
    .flatMap((index) => rule.conclusion[index] ?? [])
    .map((each) => system.build(each, values));
}

function blanksAt({ variables }: Rule, slots: readonly Slot[]): Blank[] {
  return slots.flatMap((index) => (variables[index] ? { ...variables[index], index } : []));
}

/** The metavariables that a side condition binds. A wildcard is nobody's concern. */
export function boundAt({ step, claim }: ConditionLine): Blank[] {
  return step?.rule && claim
    ? blanksAt(step.rule, claim.binds).filter(({ name }) => name !== '_')
    : [];
}

/** One that yields a context or code already shows how, and there is nothing to write. */
function blanksOf(syntax: Syntax, line: ConditionLine): Blank[] {
  const bound = boundAt(line);
  const isPlain = ({ sort, index }: Blank): boolean =>
    !isContext(syntax, sort) && isWritable(syntax, line.outcome?.[index] ?? UNKNOWN, false);
  return bound.every(isPlain) ? bound : [];
}

export function isContext({ sorts }: Syntax, sort: string): boolean {
  return sorts[sort]?.style === 'context';
}

/** Whether a student could be asked to write it: it has no program text in it but names. */
export function isWritable(syntax: Syntax, term: Term, allowsContexts = true): boolean {
  const pending = [term];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === 'environment' && !allowsContexts) return false;
    if (next.kind === 'sequence') pending.push(...itemsOf(next));
    if (next.kind !== 'compound') continue;
    if (syntax.forms[next.label]?.style === 'code') return false;
    pending.push(...next.args);
  }
  return true;
}

/** The values at the blanks. */
export function valuesAt(blanks: readonly Blank[], frame: Readonly<Frame>): Term[] {
  return blanks.map(({ index }) => frame[index] ?? UNKNOWN);
}
