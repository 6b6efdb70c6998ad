// Sets out what a rule asks for, as far as the values so far allow. A student may go on at any
// premise, so each time it walks them all afresh, and finds the work on them by key.
import { walk, type WalkHandler, type WalkScope } from '../../checker/application/walk.ts';
import { goalOf, within } from '../../checker/goal.ts';
import { OUTPUT } from '../../checker/holes.ts';
import { restated } from '../../checker/selection/restated.ts';
import type { TypeSystem } from '../../definition/type-system.ts';
import { MAYBE, NO, YES } from '../../kernel/equal.ts';
import type { Frame } from '../../kernel/matcher.ts';
import type {
  Claim,
  ConditionClaim,
  Each,
  Either,
  Forall,
  JudgementClaim,
  Pattern,
  Premise,
} from '../../kernel/rule.ts';
import { compound, itemsOf, UNKNOWN, type Compound, type Term } from '../../kernel/term.ts';
import { claimsOf, type Rule } from '../../notation/rulebook.ts';
import { BUILT_IN, declared } from '../../notation/syntax.ts';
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

type LineScope = WalkScope<AttemptLine>;

/** Brings a step's premises, agenda and values up to date. */
export function setOut(system: TypeSystem, step: GoalLine, rule: Rule): void {
  const frame = step.opening.slice();
  for (const slot of step.unchosen) frame[slot] = pending(rule, slot);
  const lines = new PremiseLines(system, step, rule);
  const rows = rule.premises.map((): AttemptLine[] => []);
  step.agenda = [];
  for (const index of rule.order) {
    const [premise, row = []] = [rule.premises[index], rows[index]];
    if (premise && index < rule.printedCount) lines.setOut(premise, { frame, turns: '', row });
  }
  step.premises = rows.flat();
  step.values = frame;
}

class PremiseLines implements WalkHandler<AttemptLine> {
  constructor(
    private readonly system: TypeSystem,
    private readonly step: GoalLine,
    private readonly rule: Rule,
  ) {}

  setOut(premise: Premise, outermost: LineScope): void {
    for (const [claim, scope] of walk([premise], outermost, this)) {
      if (claim.kind === 'either') this.either(claim, scope);
      else this.add(this.claim(claim, scope), scope);
    }
  }

  /** A function would make something even of an unknown, and that must not flow on. */
  valueOf(pattern: Pattern, frame: Frame): Term {
    return this.system.quote(pattern, frame).hasHoles ? UNKNOWN : this.system.build(pattern, frame);
  }

  columnsOf(each: Each, scope: LineScope): (readonly Term[])[] | undefined {
    const { frame } = scope;
    const lists = each.given.map(({ whole }) => frame[whole]);
    if (lists.every((list) => list?.kind === 'sequence') && lists[0]) {
      const [first] = lists;
      const other = lists.find(({ length }) => length !== first.length);
      if (!other) return lists.map(itemsOf);
      this.breach(`${each.number}n`, BUILT_IN.sameLength.label, [first, other], scope);
    } else this.preview(each.body, scope);
    for (const slot of boundBy(each)) frame[slot] ??= pending(this.rule, slot);
    return undefined;
  }

  beginTurn({ threads }: Each, _: number, { frame }: LineScope): undefined {
    for (const { before } of threads)
      if (frame[before]?.hasHoles) frame[before] = pending(this.rule, before);
  }

  endLoop({ threads, number }: Each, contexts: readonly Term[], scope: LineScope): void {
    threads.forEach(({ final }, at) => {
      const last = contexts[at] ?? UNKNOWN;
      if (this.system.match(final, last, scope.frame) !== NO) return;
      const terms = [last, this.system.quote(final, scope.frame)];
      this.breach(`${number}t${at}`, BUILT_IN.equal.label, terms, scope);
    });
  }

  beginForall({ variable, range }: Forall, items: Term, scope: LineScope): [AttemptLine[]] {
    const shown = this.system.quote(range, forShow(this.rule, scope.frame));
    const statement = compound(BUILT_IN.forall.label, [pending(this.rule, variable), shown]);
    const position = { step: this.step, key: `∀${variable}${scope.turns}` };
    if (items.kind !== 'sequence') {
      this.add(new WaitingLine('forall', statement, position), scope);
      return [[]];
    }
    const group = this.kept(position.key, () => new AttemptLine('forall', statement, position));
    scope.row.push(group);
    return [(group.premises = [])];
  }

  passes(guard: ConditionClaim, scope: LineScope): boolean {
    const line = this.claim(guard, scope);
    this.add(line, scope);
    if (!(line instanceof ConditionLine)) return false;
    line.isGuard = true;
    return line.isGiven && line.outcome !== undefined;
  }

  private add(line: AttemptLine, { row }: LineScope): void {
    row.push(line);
    this.step.agenda.push(line);
  }

  private kept(key: string, make: (position: LinePosition) => AttemptLine): AttemptLine {
    const line = this.step.lines.get(key) ?? make({ step: this.step, key });
    if (!(line instanceof WaitingLine)) this.step.lines.set(key, line);
    return line;
  }

  private claim(claim: Claim, { frame, turns }: LineScope): AttemptLine {
    const line = this.kept(`${claim.number}${turns}`, (place) => {
      const position = { ...place, claim };
      const ready =
        claim.kind === 'judgement'
          ? this.goal(claim, frame, position)
          : this.condition(claim, frame, position);
      return ready ?? new WaitingLine(claim.kind, this.shown(claim, frame), position);
    });
    line.frame = frame.slice();
    if (line instanceof GoalLine && line.isGiven)
      line.fit = fitOf(this.system, line, line.statement, frame);
    const outcome = line instanceof ConditionLine ? line.outcome : line.fit !== 'differs' && frame;
    for (const slot of claim.binds) {
      frame[slot] = (line.isGiven && outcome && outcome[slot]) || pending(this.rule, slot);
    }
    return line;
  }

  private shown(claim: Claim, frame: Frame): Compound {
    return statementOf(this.system, claim, forShow(this.rule, frame));
  }

  private goal(claim: JudgementClaim, frame: Frame, position: LinePosition): GoalLine | undefined {
    const judgement = declared(this.system.syntax.judgements, claim.judgement);
    const written = statementOf(this.system, claim, frame).args;
    if (judgement.inputs.some((index) => written[index]?.hasHoles)) return undefined;
    const { question } = this.step;
    const args = claim.args.map((arg, index) =>
      judgement.outputs.includes(index)
        ? OUTPUT
        : (restated(arg, this.rule, question) ?? this.system.build(arg, frame)),
    );
    return new GoalLine(goalOf(judgement, args, [], question.place, 0), position);
  }

  private condition(
    claim: ConditionClaim,
    frame: Frame,
    position: LinePosition,
  ): ConditionLine | undefined {
    if (this.system.quote(claim.expression, frame).hasHoles) return undefined;
    const outcome = frame.slice();
    const { truth, binding } = this.system.decide(claim, outcome);
    if (truth === MAYBE) return undefined;
    const line = new ConditionLine(this.shown(claim, frame), position);
    const { place } = this.step.question;
    line.outcome = truth === YES ? outcome : undefined;
    line.binding = binding;
    line.span = line.statement.args.map((arg) => within(place, spanOf(arg))).find(Boolean);
    return line;
  }

  /** What a loop takes for granted shows as a line only where it is false. */
  private breach(key: string, label: string, terms: Term[], scope: LineScope): void {
    const make = (position: LinePosition): AttemptLine =>
      new ConditionLine(compound(label, terms), position);
    this.add(this.kept(key + scope.turns, make), scope);
  }

  /** One turn of a loop that cannot run yet, in metavariables. */
  private preview(body: readonly Premise[], scope: LineScope): void {
    for (const claim of body.flatMap(claimsOf)) {
      const position = { step: this.step, key: `${claim.number}${scope.turns}`, claim };
      this.add(new WaitingLine(claim.kind, this.shown(claim, scope.frame), position), scope);
    }
  }

  private either({ sides }: Either, scope: LineScope): void {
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
