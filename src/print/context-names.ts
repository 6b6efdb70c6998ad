import { lowered } from '../base/subscripts.ts';
import { ranAsPrinted, type Derivation } from '../checker/derivation.ts';
import type { TypeSystem } from '../definition/type-system.ts';
import { itemsOf, type Compound, type Term } from '../kernel/term.ts';
import { symbol, type Text } from './text.ts';

/** Numbers contexts (Γ₁, Γ₂, …), so that a judgement need not spell them out. */
export class ContextNames {
  private readonly names = new Map<Term, string>();
  private readonly terms = new Map<string, Term>();
  private readonly printed = new Map<string, Text>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly system: TypeSystem) {
    for (const [term, name] of system.constantNames) {
      if (this.originOf(term)?.args.length) this.record(term, name);
    }
  }

  /** The operation that made a context. Other terms have none. */
  originOf(term: Term): Compound | undefined {
    if (term.kind === 'environment') return term.origin;
    const isContext =
      term.kind === 'compound' && this.system.syntax.forms[term.label]?.style === 'context';
    // An operation that a side condition leaves unevaluated is shown as it is written.
    return isContext && !this.system.syntax.forms[term.label]?.call ? term : undefined;
  }

  /** Whether it goes by a name. An empty context, or a single binding, is as short as one. */
  isNamed(term: Term): boolean {
    const origin = this.originOf(term);
    if (!origin || origin.args.length === 0) return false;
    return this.names.has(term) || this.system.syntax.forms[origin.label]?.call?.name !== 'single';
  }

  knownName(term: Term): string | undefined {
    return this.names.get(term);
  }

  /** Gives it the next number, if it has none yet. */
  nameOf(term: Term): string | undefined {
    const known = this.names.get(term);
    if (known !== undefined || !this.isNamed(term)) return known;
    const { forms, sorts } = this.system.syntax;
    const letter = sorts[forms[this.originOf(term)?.label ?? '']?.sort ?? '']?.letter ?? 'Γ';
    let name: string;
    do {
      const count = (this.counts.get(letter) ?? 0) + 1;
      this.counts.set(letter, count);
      name = letter + lowered(String(count));
    } while (this.terms.has(name));
    return this.record(term, name);
  }

  termOf(name: string): Term | undefined {
    return this.terms.get(name);
  }

  runs(name: string): Text {
    const runs =
      this.printed.get(name) ?? symbol(name, 'context').map((run) => ({ ...run, context: name }));
    this.printed.set(name, runs);
    return runs;
  }

  /** Numbers every context in the order in which the checker made them, whatever is on show. */
  numberAll(root: Derivation): void {
    const { judgements } = this.system.syntax;
    const pending: (Derivation | Term)[] = [root];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (!('statement' in next)) {
        this.numberIn(next);
        continue;
      }
      const { label, args } = next.statement;
      const outputs = judgements[label]?.outputs ?? [];
      for (let index = 0; index < args.length; index++) {
        const arg = args[index];
        if (arg && outputs.includes(index)) pending.push(arg);
        else if (arg) this.numberIn(arg);
      }
      const premises = ranAsPrinted(next)
        ? next.premises
        : next.premises.toSorted((a, b) => a.serial - b.serial);
      for (let index = premises.length - 1; index >= 0; index--)
        pending.push(premises[index] ?? next);
    }
  }

  private numberIn(term: Term, depth = 0): void {
    if (term.kind === 'atom' || this.names.has(term)) return;
    if (term.kind === 'compound' && this.system.syntax.forms[term.label]?.style === 'code') return;
    if (this.nameOf(term) !== undefined || depth > 3) return;
    const shown = this.originOf(term) ?? term;
    if (shown.kind === 'compound') {
      for (const arg of shown.args) this.numberIn(arg, depth + 1);
    } else if (shown.kind === 'sequence' && shown.length <= 2) {
      for (const item of itemsOf(shown)) this.numberIn(item, depth + 1);
    }
  }

  private record(term: Term, name: string): string {
    this.names.set(term, name);
    this.terms.set(name, term);
    return name;
  }
}
