// A persistent map by name that keeps its order, and can lie over another. Contexts are these.
import { alter, iterateAsc, lookup } from '@seedtactics/immutable-collections/tree';

export interface MapEntry<Name, Value> {
  /** The name as it was declared, with its span. */
  readonly name: Name;
  readonly value: Value;
  /** Bindings are listed by ascending rank. */
  readonly rank: number;
  /** The name was declared twice, so nothing later can be sure which one is meant. */
  readonly contested?: boolean;
}

/** The library's balanced tree, spelt out so that Vdash's published types do not need the library. */
export type EntryTree<Name, Value> = {
  readonly key: string;
  readonly val: MapEntry<Name, Value>;
  readonly size: number;
  readonly left: EntryTree<Name, Value>;
  readonly right: EntryTree<Name, Value>;
} | null;

const BY_NAME = { compare: (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1) };

export const ENVIRONMENT_LABEL = '<context>';

export class OrderedMap<Name extends { readonly text: string }, Value, Origin> {
  // These three let it stand among terms as it is.
  readonly kind = 'environment';
  readonly label = ENVIRONMENT_LABEL;
  readonly hasHoles = false;
  private merged: OrderedMap<Name, Value, Origin> | undefined = undefined;

  private constructor(
    readonly top: EntryTree<Name, Value>,
    /** Hidden by `top`. Kept apart so that laying one context over another copies neither. */
    readonly under: OrderedMap<Name, Value, Origin> | undefined,
    /** The ranks in `top` lie between these two. */
    private readonly lowest: number,
    private readonly highest: number,
    /** It may hold more names than it lists, because a failure lost some. */
    readonly open: boolean,
    /** For printing: the operation that made it, such as `L, x:int`. */
    readonly origin?: Origin,
  ) {}

  static empty<Name extends { readonly text: string }, Value, Origin>(
    open: boolean,
  ): OrderedMap<Name, Value, Origin> {
    return new OrderedMap<Name, Value, Origin>(null, undefined, 0, 0, open);
  }

  get size(): number {
    return this.flat().top?.size ?? 0;
  }

  /** At least its size, and known without merging its layers. */
  get weight(): number {
    return (this.top?.size ?? 0) + (this.under?.weight ?? 0);
  }

  get(name: string): MapEntry<Name, Value> | undefined {
    return lookup(BY_NAME, name, this.top) ?? this.under?.get(name);
  }

  bindings(): MapEntry<Name, Value>[] {
    return inOrder(this.flat().top);
  }

  /** Binds a name last, or in the place of its earlier binding. */
  with(name: Name, value: Value, contested = false): OrderedMap<Name, Value, Origin> {
    const last = this.highest + 1;
    const bound = (old?: MapEntry<Name, Value>): MapEntry<Name, Value> => ({
      name,
      value,
      rank: old?.rank ?? last,
      contested,
    });
    const top = alter(BY_NAME, name.text, bound, this.top);
    return new OrderedMap(top, this.under, this.lowest, last, this.open);
  }

  /** Looks here first, and then in `base`. */
  over(base: OrderedMap<Name, Value, Origin>): OrderedMap<Name, Value, Origin> {
    if (base.weight === 0 && !base.open) return this;
    if (this.weight === 0 && !this.open) return base;
    // A name that an open context has lost might hide any of those beneath it.
    const under = this.open ? undefined : base.flat();
    const { top, lowest, highest } = this.flat();
    return new OrderedMap(top, under, lowest, highest, this.open || base.open);
  }

  /** These bindings and then those of `next`, which must bind other names. */
  followedBy(next: OrderedMap<Name, Value, Origin>): OrderedMap<Name, Value, Origin> {
    // Only the smaller side is copied, so growing a context from either end stays linear.
    const prepend = this.size < next.size;
    let { top, lowest, highest } = (prepend ? next : this).flat();
    for (const binding of prepend ? this.bindings().reverse() : next.bindings()) {
      const rank = prepend ? --lowest : ++highest;
      top = alter(BY_NAME, binding.name.text, () => ({ ...binding, rank }), top);
    }
    return new OrderedMap(top, undefined, lowest, highest, this.open || next.open);
  }

  madeBy(origin: Origin): OrderedMap<Name, Value, Origin> {
    return new OrderedMap(this.top, this.under, this.lowest, this.highest, this.open, origin);
  }

  /** In one layer. A binding that hides another takes its place, as an overriding method does. */
  private flat(): OrderedMap<Name, Value, Origin> {
    if (!this.under) return this;
    return (this.merged ??= inOrder(this.top).reduce(
      (all, { name, value, contested }) => all.with(name, value, contested),
      this.under,
    ));
  }
}

function inOrder<Name, Value>(tree: EntryTree<Name, Value>): MapEntry<Name, Value>[] {
  return [...iterateAsc((_, binding) => binding, tree)].sort((a, b) => a.rank - b.rank);
}
