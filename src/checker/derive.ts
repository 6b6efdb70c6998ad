import type { Derivation } from '../kernel/derivation.ts';
import { LIMITS, Refusal } from '../kernel/limits.ts';
import { declared, type Judgement } from '../kernel/syntax.ts';
import type { TypeSystem } from '../kernel/system.ts';
import { UNKNOWN, type Term } from '../kernel/term.ts';
import { RuleIndex } from './candidates.ts';
import { Coverage } from './coverage.ts';
import { goalOf, subjectOf, type Goal, type Task } from './goal.ts';
import { Recursion } from './recursion.ts';
import { Repeats } from './repeats.ts';
import { Run } from './run.ts';
import { solve } from './select.ts';

const GOALS_PER_REPORT = 4096;

/** Runs the rules over a program, and records all that they did. Throws a `Refusal` at a limit. */
export function derive(
  system: TypeSystem,
  program: Term,
  onProgress?: (fraction: number) => void,
): Derivation {
  const start = declared(system.syntax.judgements, system.book.start);
  const { slots } = declared(system.syntax.forms, start.label);
  const args = slots.map((_, position) => (position === start.subject ? program : UNKNOWN));
  return deriveGoal(system, start, args, [], onProgress);
}

/** As `derive`, for any judgement. The outputs among `args` are unknown. */
export function deriveGoal(
  system: TypeSystem,
  judgement: Judgement,
  args: readonly Term[],
  hints: readonly Term[],
  onProgress?: (fraction: number) => void,
): Derivation {
  const root = goalOf(judgement, args, hints, undefined, 0);
  const coverage = onProgress && new Coverage(subjectOf(root));
  const watch = (goal: Goal): void => {
    if (goal.span) coverage?.reach(goal.span);
    if (coverage && goal.serial % GOALS_PER_REPORT === 0) onProgress(coverage.fraction);
  };
  const canRepeat = system.rules.some((rule) => Recursion.watches(rule));
  const repeats = canRepeat ? new Repeats() : undefined;
  const first = attempt(system, root, watch, repeats);
  return repeats?.used ? attempt(system, root, watch) : first;
}

function attempt(
  system: TypeSystem,
  root: Goal,
  watch: (goal: Goal) => void,
  repeats?: Repeats,
): Derivation {
  const run = new Run(system);
  const index = new RuleIndex(system);
  const waiting: Task<Derivation>[] = [];
  let task = solve(run, index, { ...root, serial: run.nextSerial() });
  let state: IteratorResult<Goal, Derivation> = task.next();
  for (let goals = 1; ;) {
    if (state.done) {
      const asker = waiting.pop();
      if (!asker) return state.value;
      repeats?.end(state.value, goals);
      task = asker;
      state = task.next(state.value);
      continue;
    }
    const spare = run.reuse(state.value);
    if (spare) {
      state = task.next(spare);
      continue;
    }
    const repeat = repeats?.find(state.value);
    goals += repeat?.size ?? 1;
    if (goals > LIMITS.applications) throw pastLimit('has more than', LIMITS.applications);
    if (repeat) {
      state = task.next(repeat.node);
      continue;
    }
    watch(state.value);
    repeats?.begin(state.value, goals);
    if (waiting.push(task) > LIMITS.depth) throw pastLimit('is deeper than', LIMITS.depth);
    task = solve(run, index, state.value);
    state = task.next();
  }
}

function pastLimit(measure: string, limit: number): Refusal {
  const count = limit.toLocaleString('en');
  return new Refusal(`The derivation ${measure} ${count} rule applications, which is the limit.`);
}
