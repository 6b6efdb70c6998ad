// Goes through a premise to its claims, turn by turn and instance by instance. It stops at each one
// for as long as its caller likes: the checker to derive it, and practice to set it out as a line.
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
import { itemsOf, sequence, UNKNOWN, type Term } from '../../kernel/term.ts';

export interface WalkScope<Node> {
  readonly frame: Frame;
  /** The turn of each loop or ∀ around it, from 1, as in `.3.1`. */
  readonly turns: string;
  /** What stands above the bar, or above the ∀, so far. */
  readonly row: Node[];
}

/** All that the checker and practice do differently on the way. */
export interface WalkHandler<Node> {
  valueOf(pattern: Pattern, frame: Frame): Term;
  /** The items of each `given` sequence, where they are known. With none, the loop cannot run. */
  columnsOf(
    each: Each,
    scope: WalkScope<Node>,
  ): readonly (readonly Term[] | undefined)[] | undefined;
  /** Returns what to do when the turn is over. */
  beginTurn(each: Each, turn: number, scope: WalkScope<Node>): (() => void) | undefined;
  /** `contexts` are what the last turn left of each thread. */
  endLoop(each: Each, contexts: readonly Term[], scope: WalkScope<Node>): void;
  /** Returns the row of its instances, and what to do when that is whole. */
  beginForall(forall: Forall, range: Term, scope: WalkScope<Node>): [row: Node[], end?: () => void];
  /** Whether to go on to what it guards. */
  passes(guard: ConditionClaim, scope: WalkScope<Node>): boolean;
}

type Walk<Node> = Generator<readonly [Claim | Either, WalkScope<Node>], void>;

export function* walk<Node>(
  premises: readonly Premise[],
  scope: WalkScope<Node>,
  handler: WalkHandler<Node>,
): Walk<Node> {
  for (const premise of premises) {
    if (premise.kind === 'each') yield* loop(premise, scope, handler);
    else if (premise.kind === 'forall') yield* instances(premise, scope, handler);
    else if (premise.kind !== 'guarded') yield [premise, scope];
    else {
      const inner = { ...scope, frame: scope.frame.slice() };
      const isAsked = premise.guards.every((guard) => handler.passes(guard, inner));
      if (isAsked) yield* walk(premise.body, inner, handler);
    }
  }
}

function* loop<Node>(each: Each, scope: WalkScope<Node>, handler: WalkHandler<Node>): Walk<Node> {
  const { given, collected, threads, body } = each;
  const columns = handler.columnsOf(each, scope);
  if (!columns) return;
  const results = collected.map((): Term[] => []);
  let contexts = threads.map(({ initial }) => handler.valueOf(initial, scope.frame));
  for (let turn = 0; turn < (columns.find(Boolean)?.length ?? 0); turn++) {
    const frame = scope.frame.slice();
    given.forEach(({ element }, at) => (frame[element] = columns[at]?.[turn] ?? UNKNOWN));
    threads.forEach(({ before }, at) => (frame[before] = contexts[at]));
    const inner = { frame, turns: `${scope.turns}.${turn + 1}`, row: scope.row };
    const end = handler.beginTurn(each, turn, inner);
    yield* walk(body, inner, handler);
    end?.();
    collected.forEach(({ element }, at) => results[at]?.push(frame[element] ?? UNKNOWN));
    contexts = threads.map(({ after }) => frame[after] ?? UNKNOWN);
  }
  // A copy has no spare room, and these are kept for good.
  collected.forEach(({ whole }, at) => (scope.frame[whole] = sequence(results[at]?.slice() ?? [])));
  handler.endLoop(each, contexts, scope);
}

function* instances<Node>(
  forall: Forall,
  scope: WalkScope<Node>,
  handler: WalkHandler<Node>,
): Walk<Node> {
  const range = handler.valueOf(forall.range, scope.frame);
  const [row, end] = handler.beginForall(forall, range, scope);
  for (const [index, item] of (range.kind === 'sequence' ? itemsOf(range) : []).entries()) {
    const frame = scope.frame.slice();
    frame[forall.variable] = item;
    yield* walk(forall.body, { frame, turns: `${scope.turns}.${index + 1}`, row }, handler);
  }
  end?.();
}
