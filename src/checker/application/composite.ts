// What the checker does at the premises that are more than one claim: loops, ∀, “if … then” and ∨.
import { MAYBE, NO, YES } from '../../kernel/equal.ts';
import type { Frame } from '../../kernel/matcher.ts';
import type {
  Claim,
  ConditionClaim,
  Each,
  Either,
  Forall,
  Pattern,
  Premise,
} from '../../kernel/rule.ts';
import { compound, itemsOf, UNKNOWN, type Sequence, type Term } from '../../kernel/term.ts';
import { BUILT_IN } from '../../notation/syntax.ts';
import type { Derivation } from '../derivation.ts';
import type { GoalTask } from '../goal.ts';
import { metavariable } from '../holes.ts';
import { asBlocked, mergeLatest, node, statusAbove } from '../nodes.ts';
import { decided, judged, subgoal, type Answer, type RuleContext } from './claims.ts';
import { walk, type WalkHandler, type WalkScope } from './walk.ts';

type NodeScope = WalkScope<Derivation>;

export class CompositePremise implements WalkHandler<Derivation> {
  constructor(private readonly owner: RuleContext) {}

  /** The nodes that the premise puts above the bar. */
  *derive(premise: Premise, frame: Frame): GoalTask<Derivation[]> {
    const { owner } = this;
    const nodes: Derivation[] = [];
    for (const [claim, scope] of walk([premise], { frame, turns: '', row: nodes }, this)) {
      const isEither = claim.kind === 'either';
      const answer = yield* isEither
        ? this.either(claim, scope.frame)
        : this.ask(claim, scope.frame);
      scope.row.push(owner.accepted(isEither ? claim.sides[0] : claim, answer, scope.frame));
    }
    return nodes;
  }

  valueOf(pattern: Pattern, frame: Frame): Term {
    return this.owner.run.system.build(pattern, frame);
  }

  columnsOf(each: Each, scope: NodeScope): (readonly Term[] | undefined)[] | undefined {
    const { frame, row } = scope;
    let lists = each.given.map(({ whole }) => {
      const value = frame[whole];
      return value?.kind === 'sequence' ? value : undefined;
    });
    if (lists.includes(undefined)) this.owner.undecided = true;
    const found = lists.find(Boolean);
    const expected = lists.find((list) => list && list.length !== found?.length);
    if (found && expected) {
      row.push(this.unequal(each, found, expected, frame));
      // Pairing them up would only breed errors. The code is kept, for the mistakes inside it.
      const code = each.given.findIndex(({ element }) => this.isCode(element));
      lists = lists.map((list, index) => (index === code ? list : undefined));
    }
    if (lists.some(Boolean)) return lists.map((list) => list && itemsOf(list));
    for (const { whole } of each.collected) frame[whole] = UNKNOWN;
    this.endLoop(each, [], scope);
    return undefined;
  }

  beginTurn(_: Each, turn: number, { row }: NodeScope): (() => void) | undefined {
    const { owner } = this;
    owner.turn = turn;
    return owner.run.verdictOnly && owner.isPastChoosing ? () => mergeLatest(row) : undefined;
  }

  endLoop({ threads, number }: Each, contexts: readonly Term[], { frame }: NodeScope): void {
    const { owner } = this;
    owner.turn = undefined;
    threads.forEach(({ final }, at) => {
      const found = contexts[at] ?? UNKNOWN;
      const truth = owner.run.system.match(final, found, frame);
      if (truth === MAYBE) owner.undecided = true;
      if (truth !== NO) return;
      owner.fail(
        { kind: 'claim', claim: number, expected: this.valueOf(final, frame), found },
        frame,
      );
    });
  }

  beginForall({ variable }: Forall, range: Term, { row }: NodeScope): [Derivation[], () => void] {
    const { run, rule } = this.owner;
    const [serial, premises] = [run.nextSerial(), [] as Derivation[]];
    const name = metavariable(rule.variables[variable]?.name);
    const statement = compound(BUILT_IN.forall.label, [name, range]);
    const end = (): void => {
      const status = statusAbove(premises, range.hasHoles);
      row.push(node({ kind: 'forall', statement, status, premises, serial }));
    };
    return [premises, end];
  }

  /** A guard that is false asks for nothing more, so it counts as holding. */
  passes(guard: ConditionClaim, { frame, row }: NodeScope): boolean {
    const answer = decided(this.owner, guard, frame);
    const detail = { binding: answer.node.detail?.binding, denied: true };
    row.push(
      answer.truth === NO
        ? { ...answer.node, status: 'ok', detail }
        : this.owner.accepted(guard, answer, frame),
    );
    return answer.truth === YES;
  }

  private *ask(claim: Claim, frame: Frame): GoalTask<Answer> {
    const { owner } = this;
    if (claim.kind === 'condition') return decided(owner, claim, frame);
    const question = owner.plan.questionOf(claim);
    return judged(owner, question, frame, yield subgoal(owner, question, frame));
  }

  private *either({ sides }: Either, frame: Frame): GoalTask<Answer> {
    const { run } = this.owner;
    const serial = run.nextSerial();
    const left = yield* this.ask(sides[0], frame);
    const right = left.truth === YES ? undefined : yield* this.ask(sides[1], frame);
    // The better side stands for both, and the other is drawn only when neither holds.
    const { truth, node: best } = right && right.truth < left.truth ? right : left;
    const premises = truth === NO && right ? [left.node, right.node] : [best];
    const shown = sides.map((side) =>
      side.kind === 'condition'
        ? run.system.quote(side.statement, frame)
        : compound(
            side.judgement,
            side.args.map((arg) => this.valueOf(arg, frame)),
          ),
    );
    const status = truth === NO ? 'failed' : statusAbove(premises, truth === MAYBE);
    const statement = compound(BUILT_IN.either.label, shown);
    return { node: node({ kind: 'either', statement, status, premises, serial }), truth };
  }

  private unequal(each: Each, found: Sequence, expected: Sequence, frame: Frame): Derivation {
    const { owner } = this;
    const statement = compound(BUILT_IN.sameLength.label, [found, expected]);
    const serial = owner.run.nextSerial();
    const premise = node({ kind: 'condition', statement, status: 'failed', serial });
    if (owner.rivals) return asBlocked(premise);
    owner.fail({ kind: 'length', claim: each.number, premise }, frame);
    return premise;
  }

  private isCode(slot: number): boolean {
    const { run, rule } = this.owner;
    return run.system.syntax.sorts[rule.variables[slot]?.sort ?? '']?.style === 'code';
  }
}
