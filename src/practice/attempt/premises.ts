// Sets out what a rule asks for, as far as the values so far allow. Unlike the checker it can stop
// at any premise and go on at any other, so it starts afresh each time, and finds the work by key.
import { goalOf, within } from '../../checker/goal.ts';
import { restated } from '../../checker/selection/restated.ts';
import type { LinkedRule } from '../../definition/type-system.ts';
import { decide } from '../../kernel/condition.ts';
import { MAYBE, NO, YES } from '../../kernel/equal.ts';
import type { Compiled, Frame } from '../../kernel/pattern.ts';
import type {
  Claim,
  ConditionClaim,
  Each,
  Either,
  Forall,
  Guarded,
  JudgementClaim,
  Premise,
} from '../../kernel/rule.ts';
import { sequencesIn } from '../../kernel/sequences.ts';
import {
  compound,
  itemAt,
  itemsOf,
  sequence,
  UNKNOWN,
  type Compound,
  type Term,
} from '../../kernel/term.ts';
import { claimsOf } from '../../notation/rulebook.ts';
import { BUILT_IN, declared, type Syntax } from '../../notation/syntax.ts';
import { spanOf } from '../../parser/source/spans.ts';
import {
  AttemptLine,
  ConditionLine,
  EitherLine,
  fitOf,
  GoalLine,
  WaitingLine,
  type LinePosition,
} from './line.ts';
import { boundBy, forShow, pending, statementOf } from './schema.ts';

/** The values in hand, the turns of the loops around them, and the row that their lines join. */
interface Scope {
  readonly frame: Frame;
  readonly turns: string;
  readonly row: AttemptLine[];
}

/** Brings a step's premises, agenda and values up to date. */
export function setOut(syntax: Syntax, step: GoalLine, rule: LinkedRule): void {
  const frame = step.opening.slice();
  for (const slot of step.unchosen) frame[slot] = pending(rule, slot);
  const setter = new Setter(syntax, step, rule);
  const rows = rule.premises.map((): AttemptLine[] => []);
  step.agenda = [];
  for (const index of rule.order) {
    const [premise, row = []] = [rule.premises[index], rows[index]];
    if (premise && index < rule.printedCount) setter.premise(premise, { frame, turns: '', row });
  }
  step.premises = rows.flat();
  step.values = frame;
}

class Setter {
  constructor(
    private readonly syntax: Syntax,
    private readonly step: GoalLine,
    private readonly rule: LinkedRule,
  ) {}

  premise(premise: Premise<Compiled>, scope: Scope): void {
    switch (premise.kind) {
      case 'each':
        return this.each(premise, scope);
      case 'forall':
        return this.forall(premise, scope);
      case 'guarded':
        return this.guarded(premise, { ...scope, frame: scope.frame.slice() });
      case 'either':
        return this.either(premise, scope);
      default:
        this.add(this.claim(premise, scope), scope);
    }
  }

  private all(premises: readonly Premise<Compiled>[], scope: Scope): void {
    for (const premise of premises) this.premise(premise, scope);
  }

  private add(line: AttemptLine, { row }: Scope): void {
    row.push(line);
    this.step.agenda.push(line);
  }

  private kept(key: string, make: (position: LinePosition) => AttemptLine): AttemptLine {
    const line = this.step.lines.get(key) ?? make({ step: this.step, key });
    if (!(line instanceof WaitingLine)) this.step.lines.set(key, line);
    return line;
  }

  private claim(claim: Claim<Compiled>, { frame, turns }: Scope): AttemptLine {
    const line = this.kept(`${claim.number}${turns}`, (place) => {
      const position = { ...place, claim };
      const ready =
        claim.kind === 'judgement'
          ? this.goal(claim, frame, position)
          : this.condition(claim, frame, position);
      return ready ?? new WaitingLine(claim.kind, this.shown(claim, frame), position);
    });
    line.frame = frame.slice();
    if (line instanceof GoalLine && line.isGiven) line.fit = fitOf(line, line.statement, frame);
    const outcome = line instanceof ConditionLine ? line.outcome : line.fit !== 'differs' && frame;
    for (const slot of claim.binds) {
      frame[slot] = (line.isGiven && outcome && outcome[slot]) || pending(this.rule, slot);
    }
    return line;
  }

  private shown(claim: Claim<Compiled>, frame: Frame): Compound {
    return statementOf(claim, forShow(this.rule, frame));
  }

  private goal(
    claim: JudgementClaim<Compiled>,
    frame: Frame,
    position: LinePosition,
  ): GoalLine | undefined {
    const judgement = declared(this.syntax.judgements, claim.judgement);
    if (judgement.inputs.some((index) => claim.args[index]?.quote(frame).partial)) return undefined;
    const { question } = this.step;
    const args = claim.args.map((arg, index) =>
      judgement.outputs.includes(index)
        ? UNKNOWN
        : (restated(arg, this.rule, question) ?? arg.build(frame)),
    );
    return new GoalLine(goalOf(judgement, args, [], question.place, 0), position);
  }

  private condition(
    claim: ConditionClaim<Compiled>,
    frame: Frame,
    position: LinePosition,
  ): ConditionLine | undefined {
    if (claim.expression.quote(frame).partial) return undefined;
    const outcome = frame.slice();
    const { truth, binding } = decide(claim, outcome);
    if (truth === MAYBE) return undefined;
    const line = new ConditionLine(this.shown(claim, frame), position);
    const { place } = this.step.question;
    line.outcome = truth === YES ? outcome : undefined;
    line.binding = binding;
    line.span = line.statement.args.map((arg) => within(place, spanOf(arg))).find(Boolean);
    return line;
  }

  /** What a loop takes for granted shows as a line only where it is false. */
  private breach(key: string, label: string, terms: Term[], scope: Scope): void {
    const make = (position: LinePosition): AttemptLine =>
      new ConditionLine(compound(label, terms), position);
    this.add(this.kept(key + scope.turns, make), scope);
  }

  /** One turn of a loop that cannot run yet, in metavariables. */
  private preview(body: readonly Premise<Compiled>[], scope: Scope): void {
    for (const claim of body.flatMap(claimsOf)) {
      const position = { step: this.step, key: `${claim.number}${scope.turns}`, claim };
      this.add(new WaitingLine(claim.kind, this.shown(claim, scope.frame), position), scope);
    }
  }

  private each(each: Each<Compiled>, scope: Scope): void {
    const { given, collected, threads, body, number } = each;
    const { frame, turns } = scope;
    const sequences = sequencesIn(frame, given);
    const [first] = sequences ?? [];
    const other = sequences?.find(({ length }) => length !== first?.length);
    if (!sequences || !first || other) {
      if (first && other)
        this.breach(`${number}n`, BUILT_IN.sameLength.label, [first, other], scope);
      else this.preview(body, scope);
      for (const slot of boundBy(each)) frame[slot] ??= pending(this.rule, slot);
      return;
    }
    const columns = collected.map((): Term[] => []);
    let contexts = threads.map(({ initial }) => this.valueOf(initial, frame));
    for (let index = 0; index < first.length; index++) {
      const inner = frame.slice();
      sequences.forEach((items, at) => (inner[given[at]?.element ?? 0] = itemAt(items, index)));
      threads.forEach(({ before }, at) => {
        inner[before] = contexts[at]?.partial ? pending(this.rule, before) : contexts[at];
      });
      this.all(body, { ...scope, frame: inner, turns: `${turns}.${index + 1}` });
      collected.forEach(({ element }, at) => columns[at]?.push(inner[element] ?? UNKNOWN));
      contexts = threads.map(({ after }) => inner[after] ?? UNKNOWN);
    }
    collected.forEach(({ whole }, at) => (frame[whole] = sequence(columns[at] ?? [])));
    threads.forEach(({ final }, at) => {
      const last = contexts[at] ?? UNKNOWN;
      if (final.match(last, frame) !== NO) return;
      this.breach(`${number}t${at}`, BUILT_IN.equal.label, [last, final.quote(frame)], scope);
    });
  }

  /** A function would make something even of an unknown, and that must not flow on. */
  private valueOf(pattern: Compiled, frame: Frame): Term {
    return pattern.quote(frame).partial ? UNKNOWN : pattern.build(frame);
  }

  private forall({ variable, range, body }: Forall<Compiled>, scope: Scope): void {
    const items = this.valueOf(range, scope.frame);
    const terms = [pending(this.rule, variable), range.quote(forShow(this.rule, scope.frame))];
    const statement = compound(BUILT_IN.forall.label, terms);
    const position = { step: this.step, key: `∀${variable}${scope.turns}` };
    if (items.kind !== 'sequence')
      return this.add(new WaitingLine('forall', statement, position), scope);
    const group = this.kept(position.key, () => new AttemptLine('forall', statement, position));
    group.premises = [];
    scope.row.push(group);
    itemsOf(items).forEach((item, index) => {
      const frame = scope.frame.slice();
      frame[variable] = item;
      this.all(body, { frame, turns: `${scope.turns}.${index + 1}`, row: group.premises });
    });
  }

  private guarded({ guards, body }: Guarded<Compiled>, scope: Scope): void {
    for (const guard of guards) {
      const line = this.claim(guard, scope);
      this.add(line, scope);
      if (!(line instanceof ConditionLine)) return;
      line.isGuard = true;
      if (!line.isGiven || !line.outcome) return;
    }
    this.all(body, scope);
  }

  private either({ sides }: Either<Compiled>, scope: Scope): void {
    const lines = sides.map((side) => this.claim(side, scope));
    const line = this.kept(`${sides[0].number}v${scope.turns}`, (position) => {
      const shown = sides.map((side) => this.shown(side, scope.frame));
      const statement = compound(BUILT_IN.either.label, shown);
      return lines.some((side) => side instanceof WaitingLine)
        ? new WaitingLine('either', statement, position)
        : new EitherLine(statement, position, lines);
    });
    this.add(line, scope);
    this.step.agenda.push(...line.premises);
  }
}
