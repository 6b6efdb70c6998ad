import { MAYBE, NO } from '../../kernel/equal.ts';
import type { Compiled, Frame } from '../../kernel/pattern.ts';
import type { Each } from '../../kernel/rule.ts';
import {
  compound,
  itemAt,
  sequence,
  UNKNOWN,
  type Sequence,
  type Term,
} from '../../kernel/term.ts';
import { BUILT_IN } from '../../notation/syntax.ts';
import type { Derivation } from '../derivation.ts';
import { asBlocked, node } from '../nodes.ts';
import type { Application } from './application.ts';

/** The values that pass into and out of the turns of a premise `P₁ .. Pₙ`. */
export class Loop {
  /** How many turns it takes. Nothing, if a failure has left all its sequences unknown. */
  readonly length: number | undefined;
  private readonly given: (Sequence | undefined)[] = [];
  private readonly collected: Term[][] = [];
  private readonly contexts: Term[] = [];

  /** Adds a node to `nodes` if the sequences differ in length. */
  constructor(
    private readonly owner: Application,
    private readonly each: Each<Compiled>,
    private readonly frame: Frame,
    nodes: Derivation[],
  ) {
    let found: Sequence | undefined;
    let expected: Sequence | undefined;
    for (const { whole } of each.given) {
      const value = frame[whole];
      const items = value?.kind === 'sequence' ? value : undefined;
      this.given.push(items);
      found ??= items;
      if (!items) owner.undecided = true;
      else if (items.length !== found?.length) expected ??= items;
    }
    if (found && expected) {
      nodes.push(this.unequal(found, expected));
      found = this.keepCode();
    }
    this.length = found?.length;
    for (const { initial } of each.threads) this.contexts.push(initial.build(frame));
  }

  /** The values with which a turn starts. */
  enter(turn: number): Frame {
    const inner = this.frame.slice();
    let which = 0;
    for (const { element } of this.each.given) {
      const items = this.given[which++];
      inner[element] = items ? itemAt(items, turn) : UNKNOWN;
    }
    which = 0;
    for (const { before } of this.each.threads) inner[before] = this.contexts[which++];
    this.owner.turn = turn;
    return inner;
  }

  /** Takes from the values with which a turn ends. */
  leave(inner: Frame): void {
    let which = 0;
    for (const { element } of this.each.collected)
      (this.collected[which++] ??= []).push(inner[element] ?? UNKNOWN);
    which = 0;
    for (const { after } of this.each.threads) this.contexts[which++] = inner[after] ?? UNKNOWN;
  }

  /** Gives the rule the sequences that the turns collected, and the contexts that the last left. */
  finish(): void {
    const { owner, each, frame } = this;
    const ran = this.length !== undefined;
    owner.turn = undefined;
    let which = 0;
    for (const { whole } of each.collected)
      frame[whole] = ran ? sequence(this.collected[which++]?.slice() ?? []) : UNKNOWN;
    which = 0;
    for (const { final } of each.threads) {
      const found = (ran && this.contexts[which++]) || UNKNOWN;
      const truth = final.match(found, frame);
      if (truth === MAYBE) owner.undecided = true;
      if (truth !== NO) continue;
      owner.fail({ kind: 'claim', claim: each.number, expected: final.build(frame), found }, frame);
    }
  }

  private unequal(found: Sequence, expected: Sequence): Derivation {
    const { owner } = this;
    const statement = compound(BUILT_IN.sameLength.label, [found, expected]);
    const serial = owner.run.nextSerial();
    const premise = node({ kind: 'condition', statement, status: 'failed', serial });
    if (owner.rivals) return asBlocked(premise);
    owner.fail({ kind: 'length', claim: this.each.number, premise }, this.frame);
    return premise;
  }

  /**
   * Pairing up sequences of different lengths would only breed errors, so just the one of program
   * text is kept, for the mistakes inside it.
   */
  private keepCode(): Sequence | undefined {
    const { run, rule } = this.owner;
    const { sorts } = run.system.syntax;
    const code = this.each.given.findIndex(
      ({ element }) => sorts[rule.variables[element]?.sort ?? '']?.style === 'code',
    );
    const kept = this.given[code];
    this.given.fill(undefined);
    if (kept) this.given[code] = kept;
    return kept;
  }
}
