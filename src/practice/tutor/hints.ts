// Hints for a line, in stages: where to look, what to look for, and the step itself.
import { hasFailure } from '../../checker/nodes.ts';
import { compound, UNKNOWN, type Term } from '../../kernel/term.ts';
import { ANY, declared } from '../../notation/syntax.ts';
import { piecesText, plain, prose, symbol, type Text } from '../../print/text.ts';
import type { LineMove } from '../../storage/exercise.ts';
import { contextsIn } from '../../view/scope/legend.ts';
import { formsOf } from '../attempt/answers.ts';
import type { Attempt } from '../attempt/attempt.ts';
import { blameFor, departs, ownBlame } from '../attempt/blame.ts';
import { ConditionLine, EitherLine, GoalLine, type AttemptLine } from '../attempt/line.ts';
import { slotsIn } from '../attempt/schema.ts';
import {
  boundAt,
  outputsOf,
  valuesAt,
  type Blank,
  type FillTask,
  type StudentTask,
} from '../attempt/task.ts';
import {
  answerFor,
  blanksText,
  lineText,
  patternText,
  premiseIndexOf,
  premiseText,
  say,
  sourceText,
  termText,
  variableText,
} from './wording.ts';

/** What the last hint does: a move here, clearing an earlier step, or going on at another line. */
export type NextMove =
  { readonly play: LineMove } | { readonly clear: AttemptLine } | { readonly goTo: AttemptLine };

export interface Hints {
  readonly nudges: readonly [Text, Text];
  readonly advice: NextMove;
  /** Tells what was done, once it is. */
  readonly step: () => Text;
}

export function hintsFor(attempt: Attempt, task: StudentTask): Hints {
  const blame = blameFor(attempt.models, task.line);
  const isDenial = task.kind === 'condition' && task.line.isGuard && !task.line.outcome;
  const first = whereToLook(attempt, task);
  if (blame.kind === 'right' || isDenial) {
    const step = isDenial
      ? say`This guard is false, so the rule asks no more here.`
      : say`This premise cannot hold.`;
    return {
      nudges: [first, doubt(task.line)],
      advice: { play: { do: 'refute' } },
      step: () => step,
    };
  }
  if (blame.kind === 'astray' && task.kind !== 'side') return wayBack(attempt, first, blame.detour);
  const [second, play, step] = nextStep(attempt, task);
  return { nudges: [first, second], advice: { play }, step };
}

/** The same whether or not the line can hold. */
function whereToLook({ printer }: Attempt, task: StudentTask): Text {
  switch (task.kind) {
    case 'rule': {
      const { judgement, args } = task.line.question;
      if (judgement.auxiliary)
        return say`Compare each side of this goal with the conclusions of the rules. Where several fit, their premises decide.`;
      const sort = declared(printer.system.syntax.forms, judgement.label).slots[judgement.subject];
      const subject = args[judgement.subject] ?? UNKNOWN;
      if (subject.kind === 'sequence')
        return say`This goal is about ${subject.length === 0 ? 'an empty list' : 'a list'}. Which conclusion has a list of that form?`;
      if (subject.kind === 'atom')
        return say`The rule goes by what ${termText(printer, subject, sort)} is in the program. Which conclusion has a metavariable for that?`;
      return say`The rule goes by the outermost construct of ${termText(printer, subject, sort)}. Which conclusion has that form?`;
    }
    case 'choice':
      return say`${task.rule.name} allows any value here. Look ahead: which one lets the premises hold?`;
    case 'outputs':
      return say`Read the end of the conclusion of ${task.rule.name}, and find where else its metavariables stand.`;
    case 'condition':
      return contextsIn([lineText(printer, task.line)]).size > 0
        ? say`No rule derives a side condition. Point at the name of its context to see all that it binds.`
        : say`No rule derives a side condition. All that decides it is on the line itself.`;
    case 'side':
      return say`One side is enough. Read both, and see which you could show.`;
    case 'misfit':
      return say`Compare what this judgement gives with what the rule below it asks for.`;
  }
}

function doubt(line: AttemptLine): Text {
  const [rule, index] = [line.step?.rule, premiseIndexOf(line)];
  if (!rule || index < 0) return say`Ask whether this can hold at all.`;
  return say`${rule.name} needs ${premiseText(rule, index)}. Ask whether that can hold here at all.`;
}

function wayBack(attempt: Attempt, first: Text, detour: AttemptLine): Hints {
  const { models, printer } = attempt;
  if (detour instanceof GoalLine && !departs(detour, models.of(detour))) {
    // No choice here was better than the student's, since a mistake beside it hides the right one.
    const goTo = detour.agenda.find((line) => hasFailure(models.twinOf(line) ?? line));
    if (goTo) {
      const nudges = [
        first,
        say`Another premise of this step matters more than this one.`,
      ] as const;
      return {
        nudges,
        advice: { goTo },
        step: () => say`Work on ${lineText(printer, goTo)} first.`,
      };
    }
  }
  const what =
    detour instanceof EitherLine ? 'That side of the ∨' : `That use of ${detour.rule?.name ?? ''}`;
  return {
    nudges: [
      first,
      say`This line cannot hold, but the program is not to blame. An earlier move led here.`,
    ],
    advice: { clear: detour },
    step: () => say`${what} led nowhere, so it is cleared.`,
  };
}

function nextStep(
  attempt: Attempt,
  task: StudentTask,
): [hint: Text, play: LineMove, step: Hints['step']] {
  const { printer, models } = attempt;
  if (task.kind === 'side') {
    const side = Math.max(
      0,
      task.line.sides.findIndex((each) => ownBlame(models, each).kind === 'wrong'),
    );
    const [taken = task.line, other = task.line] = [
      task.line.sides[side],
      task.line.sides[1 - side],
    ];
    return [
      say`Can ${lineText(printer, other)} hold? If you are unsure, try the other side.`,
      { do: 'take', side },
      () => say`Show ${lineText(printer, taken)}.`,
    ];
  }
  if (task.kind === 'misfit')
    return [doubt(task.line), { do: 'refute' }, () => say`This premise cannot hold.`];
  if (task.kind === 'rule') {
    const rule = models.of(task.line).rule;
    if (!rule) return [doubt(task.line), { do: 'refute' }, () => say`No rule derives this goal.`];
    const count =
      rule.printedCount === 0
        ? 'no premises'
        : rule.printedCount === 1
          ? 'one premise'
          : `${rule.printedCount} premises`;
    return [
      say`Look for a rule that has ${count} and concludes ${piecesText(rule.printed.conclusion)}.`,
      { do: 'apply', rule: rule.name },
      () => say`The rule for ${lineText(printer, task.line)} is ${rule.name}.`,
    ];
  }
  const values = rightValues(attempt, task);
  const answers = task.blanks.map((blank, at) => answerFor(printer, blank, values[at] ?? UNKNOWN));
  if (answers.length === 0)
    return [
      whatItSays(attempt, task.line),
      { do: 'confirm' },
      () => say`${lineText(printer, task.line)} holds.`,
    ];
  return [
    whatToLookFor(attempt, task),
    { do: 'fill', answers },
    () =>
      task.kind === 'choice'
        ? say`Choose ${[{ text: answers.join(', '), style: 'code' }]}.`
        : say`Filled in, it reads ${lineText(printer, task.line)}.`,
  ];
}

/** Only the relations are put into words, so that the rest reads as it does in the tree. */
const RELATIONS = new Map([
  ['∈', 'is in'],
  ['∉', 'is not in'],
  ['≠', 'is not'],
]);

function whatItSays({ printer }: Attempt, line: AttemptLine): Text {
  const text = lineText(printer, line);
  const bound = line instanceof ConditionLine ? boundAt(line) : [];
  if (bound.length > 0)
    return say`This gives ${blanksText(bound)} ${bound.length > 1 ? 'their values' : 'its value'}, and fails only if nothing makes ${text} true. Does anything?`;
  const worded = text.flatMap((run) =>
    run.style === 'math'
      ? run.text.split(/([∈∉≠])/).map((part) => {
          const words = RELATIONS.get(part);
          return words === undefined ? { ...run, text: part } : prose(words);
        })
      : run,
  );
  return say`It says that ${worded}. Is that so?`;
}

function rightValues(attempt: Attempt, task: FillTask): Term[] {
  if (task.kind === 'condition') return valuesAt(task.blanks, task.line.outcome ?? []);
  if (task.kind === 'outputs') return outputsOf(attempt.system, task.line, task.rule);
  const model = attempt.models.of(task.line);
  const values = valuesAt(task.blanks, model.rule === task.rule ? model.values : []);
  return task.blanks.map((blank, at) =>
    values[at]?.hasHoles === false ? values[at] : anyValue(attempt, task.line, blank),
  );
}

/** Where no value will do, or a mistake hides which: one that the goal suggests, or else the first. */
function anyValue({ system, models }: Attempt, goal: GoalLine, { sort }: Blank): Term {
  const near = [...models.of(goal).values, ...goal.opening].find(
    (value) => value && !value.hasHoles && system.signature.admits(sort, value.label),
  );
  const constant = formsOf(system, declared(system.syntax.sorts, sort)).find(
    ({ slots }) => slots.length === 0,
  );
  return near ?? (constant ? compound(constant.label, []) : UNKNOWN);
}

function whatToLookFor({ printer }: Attempt, task: FillTask): Text {
  const { name = '', index = 0, sort = ANY } = task.blanks[0] ?? {};
  if (task.kind === 'choice')
    return say`Each premise that mentions ${symbol(name, 'variable')}, here or in the rule below, must hold with it. The simplest such value will do.`;
  if (task.kind === 'condition') {
    const found = task.line.binding?.name;
    const [names, isOne] = [blanksText(task.blanks), task.blanks.length === 1];
    return found
      ? say`Find ${termText(printer, found)} in the context, and write the ${isOne ? 'part that stands' : 'parts that stand'} for ${names}.`
      : say`Only one ${isOne ? '' : 'choice of '}${names} makes this condition true.`;
  }
  const { rule } = task;
  const pattern = rule.conclusion[index];
  const [slot] = pattern ? slotsIn(pattern) : [];
  if (!pattern || slot === undefined)
    return say`${rule.name} always gives the same. Copy it from its conclusion.`;
  const source = say`${rule.name} takes its ${variableText(rule, slot)} from ${sourceText(rule, slot)}`;
  const shape = patternText(printer, rule, pattern, sort);
  return pattern.kind === 'variable' || plain(shape) === plain(variableText(rule, slot))
    ? say`${source}.`
    : say`It is ${shape}, where ${source}.`;
}
