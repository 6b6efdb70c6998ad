// What the page asks of the student at one line.
import { blank } from '../../checker/holes.ts';
import { compound, UNKNOWN, type Compound } from '../../kernel/term.ts';
import { math, symbol, type Text } from '../../print/text.ts';
import { aloud } from '../../view/explain/spoken.ts';
import { contextsIn } from '../../view/scope/legend.ts';
import { sheetRule, type SheetRule } from '../../view/sheet/sheet.ts';
import { formsOf } from '../attempt/answers.ts';
import type { Attempt } from '../attempt/attempt.ts';
import { GoalLine, WaitingLine, type AttemptLine } from '../attempt/line.ts';
import { forShow, statementOf } from '../attempt/schema.ts';
import { isContext, type Blank, type StudentTask } from '../attempt/task.ts';
import { lineText, say } from './wording.ts';

export interface Prompt {
  /** Without a task, the line is proved or waits for others. */
  readonly kind: StudentTask['kind'] | 'none';
  readonly question: Text;
  /** The line. A number stands for the blank of that index. */
  readonly formula: readonly (Text | number)[];
  /** What a screen reader calls each blank. */
  readonly blanks: readonly string[];
  /** What the blanks may need, and a keyboard lacks. */
  readonly symbols: readonly string[];
  /** Those that conclude its kind of judgement, in the order of the sheet. */
  readonly rules: readonly SheetRule[];
  readonly sides: readonly Text[];
  readonly canRefute: boolean;
  readonly canClear: boolean;
}

const BUDGET = 36;
/** Names a blank while its line is printed. No text has this character, which Unicode keeps private. */
const GAP = '\uE000';

export function promptFor(attempt: Attempt, line: AttemptLine, canClear: boolean): Prompt {
  const { printer, system } = attempt;
  const task = attempt.taskAt(line);
  const blanks = blanksIn(task);
  const rules =
    task?.kind === 'rule'
      ? system.rules.filter(({ judgement }) => judgement === line.statement.label)
      : [];
  return {
    kind: task?.kind ?? 'none',
    question: task ? questionFor(task) : standingOf(line),
    formula: formulaFor(attempt, line),
    blanks: blanks.map((blank) => spokenBlank(blank, blanks)),
    symbols: symbolsFor(attempt, line, blanks),
    rules: rules.map(sheetRule),
    sides: task?.kind === 'side' ? task.line.sides.map((side) => lineText(printer, side)) : [],
    canRefute:
      !attempt.refuted &&
      !(line instanceof WaitingLine) &&
      line.kind !== 'forall' &&
      (line.status !== 'ok' || line.fit === 'differs'),
    canClear,
  };
}

export function formulaFor(attempt: Attempt, line: AttemptLine): Prompt['formula'] {
  const task = attempt.taskAt(line);
  const blanks = blanksIn(task);
  return task && blanks.length > 0
    ? withGaps(attempt, task, blanks)
    : [attempt.printer.statement(line, BUDGET)];
}

function blanksIn(task: StudentTask | undefined): readonly Blank[] {
  return task && 'blanks' in task ? task.blanks : [];
}

/** Blanks of one sort are told apart by their place. */
function spokenBlank(blank: Blank, all: readonly Blank[]): string {
  const alike = all.filter(({ name }) => name === blank.name);
  const place = alike.length > 1 ? `, ${alike.indexOf(blank) + 1} of ${alike.length}` : '';
  return aloud(symbol(blank.name, 'variable')) + place;
}

function questionFor(task: StudentTask): Text {
  switch (task.kind) {
    case 'rule':
      return say`Which rule derives this goal?`;
    case 'choice':
      return say`${task.rule.name} leaves a choice to you.`;
    case 'outputs':
      return say`What does ${task.rule.name} give?`;
    case 'condition':
      return task.blanks.length > 0
        ? say`What makes this side condition true?`
        : say`Does this side condition hold?`;
    case 'side':
      return say`Which side will you show?`;
    case 'misfit':
      return say`Can this be the premise that ${task.line.step?.rule?.name ?? ''} needs?`;
  }
}

function standingOf(line: AttemptLine): Text {
  if (line.status === 'failed') return say`This cannot hold.`;
  if (line.status === 'ok') return say`This is proved.`;
  return line instanceof WaitingLine
    ? say`This waits for a value from another premise.`
    : say`This waits for its premises.`;
}

function withGaps(
  { printer }: Attempt,
  task: StudentTask,
  blanks: readonly Blank[],
): (Text | number)[] {
  const { line } = task;
  if (task.kind === 'choice')
    return [
      printer.statement(line, BUDGET),
      ...blanks.flatMap(({ name }, at) => [
        [math('  '), ...say` with `, ...symbol(name, 'variable'), math(' = ')],
        at,
      ]),
    ];
  const values = line instanceof GoalLine ? line.statement.args.slice() : line.frame.slice();
  blanks.forEach(({ index }, at) => (values[index] = blank(GAP.repeat(at + 1))));
  const { claim, step } = line;
  const statement: Compound =
    line instanceof GoalLine || !claim || !step?.rule
      ? compound(
          line.statement.label,
          values.map((value) => value ?? UNKNOWN),
        )
      : statementOf(printer.system, claim, forShow(step.rule, values));
  const parts = printer
    .form(statement, BUDGET)
    .map((run) => (run.text.startsWith(GAP) ? run.text.length - 1 : [run]));
  // Elision may have taken a blank with it.
  return [...parts, ...blanks.map((_, at) => at).filter((at) => !parts.includes(at))];
}

function symbolsFor(
  { printer, system }: Attempt,
  line: AttemptLine,
  blanks: readonly Blank[],
): string[] {
  const { syntax } = system;
  const sorts = new Set(blanks.map(({ sort }) => sort));
  const symbols = new Set<string>(blanks.some(({ many }) => many) ? ['ε'] : []);
  if (blanks.some(({ sort }) => isContext(syntax, sort))) {
    for (const name of contextsIn([line, ...line.premises].map((each) => lineText(printer, each))))
      symbols.add(name);
  }
  for (const name of sorts) {
    const sort = syntax.sorts[name];
    if (sort?.items) symbols.add('ε');
    for (const { parts } of sort ? formsOf(system, sort) : []) {
      for (const [each] of parts.join(' ').matchAll(/[^ -~]/gu)) symbols.add(each);
    }
  }
  return [...symbols];
}
