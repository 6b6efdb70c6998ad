import { alter, iterateAsc, lookup, type TreeNode } from '@seedtactics/immutable-collections/tree';
import type { Atom, Compound, Term } from './term.ts';

export interface Binding {
  /** The name as it was declared, with its span. */
  readonly name: Atom;
  readonly value: Term;
  /** Bindings are listed by ascending rank. */
  readonly rank: number;
  /** The name was declared twice, so nothing later can be sure which one is meant. */
  readonly contested?: boolean;
}

/** A persistent balanced tree of bindings by name. The empty one is null. */
type Layer = TreeNode<string, Binding> | null;

const BY_NAME = { compare: (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1) };

interface EnvironmentFields {
  readonly top: Layer;
  /** Hidden by `top`. Kept apart so that laying one context over another copies neither. */
  readonly under: Environment | undefined;
  /** The ranks in `top` lie between these. */
  readonly lowest: number;
  readonly highest: number;
  readonly open: boolean;
}

export const ENVIRONMENT_LABEL = '<context>';

/** A persistent, ordered map from names to terms: the value of a typing context. */
export class Environment {
  readonly kind = 'environment';
  readonly label = ENVIRONMENT_LABEL;
  readonly partial = false;
  /** The operation that made it, such as `L, x:int`, which is how a legend defines it. */
  origin: Compound | undefined = undefined;
  private merged: Environment | undefined = undefined;

  private constructor(private readonly parts: EnvironmentFields) {}

  /** An open context may hold more names than it lists, because a failure lost some. */
  static empty(open = false): Environment {
    return new Environment({ top: null, under: undefined, lowest: 0, highest: 0, open });
  }

  get open(): boolean {
    return this.parts.open;
  }

  get size(): number {
    return this.flat().parts.top?.size ?? 0;
  }

  /** At least its size, and known without merging its layers. */
  get weight(): number {
    return (this.parts.top?.size ?? 0) + (this.parts.under?.weight ?? 0);
  }

  get(name: string): Binding | undefined {
    return lookup(BY_NAME, name, this.parts.top) ?? this.parts.under?.get(name);
  }

  bindings(): Binding[] {
    return inOrder(this.flat().parts);
  }

  /** Binds a name last, or in the place of its earlier binding. */
  with(name: Atom, value: Term, contested = false): Environment {
    const { under, lowest, open } = this.parts;
    const highest = this.parts.highest + 1;
    const bound = (earlier?: Binding): Binding => ({
      name,
      value,
      rank: earlier?.rank ?? highest,
      contested,
    });
    const top = alter(BY_NAME, name.text, bound, this.parts.top);
    return new Environment({ top, under, lowest, highest, open });
  }

  /** Looks here first, and then in `base`. */
  over(base: Environment): Environment {
    if (base.isEmpty() && this.origin) return this;
    if (this.isEmpty() && base.origin) return base;
    // A name that an open context has lost might hide any of those beneath it.
    const under = this.open ? undefined : base.flat();
    const { top, lowest, highest } = this.flat().parts;
    return new Environment({ top, under, lowest, highest, open: this.open || base.open });
  }

  /** These bindings and then those of `next`, which must bind other names. */
  followedBy(next: Environment): Environment {
    // Only the smaller side is copied, so growing a context from either end stays linear.
    const prepend = this.size < next.size;
    const added = prepend ? this.bindings().reverse() : next.bindings();
    let { top, lowest, highest } = (prepend ? next : this).flat().parts;
    for (const { name, value, contested } of added) {
      const rank = prepend ? --lowest : ++highest;
      top = alter(BY_NAME, name.text, () => ({ name, value, rank, contested }), top);
    }
    const open = this.open || next.open;
    return new Environment({ top, under: undefined, lowest, highest, open });
  }

  private isEmpty(): boolean {
    return !this.parts.top && !this.parts.under && !this.open;
  }

  /** In one layer. A binding that hides another takes its place, as an overriding method does. */
  private flat(): Environment {
    const { under } = this.parts;
    if (!under) return this;
    return (this.merged ??= inOrder(this.parts).reduce(
      (all, { name, value, contested }) => all.with(name, value, contested),
      under,
    ));
  }
}

function inOrder({ top }: EnvironmentFields): Binding[] {
  return [...iterateAsc((_, binding) => binding, top)].sort((a, b) => a.rank - b.rank);
}
