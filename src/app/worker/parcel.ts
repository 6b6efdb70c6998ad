// A scene as it travels from the worker. Copying between threads costs more than layout does, so
// what the page has from the scene before goes as its index there, and marks go as plain numbers.
import type { Entry } from '../../view/entries.ts';
import type { Mark, MarkKind } from '../../view/layout/types.ts';
import type { Definition } from '../../view/legend.ts';
import type { Scene } from '../../view/scene.ts';

type Changes<Item> = readonly (Item | number)[];

export interface Parcel extends Omit<Scene, 'entries' | 'layout' | 'legend'> {
  readonly entries: Changes<Entry>;
  readonly legend: Changes<Definition>;
  readonly layout: {
    readonly width: number;
    readonly height: number;
    /** For each mark: its kind, figure, x, y, width and height. */
    readonly numbers: Float64Array;
    readonly kinds: readonly MarkKind[];
    readonly lines: Changes<Mark['lines']>;
  };
}

const NUMBERS_PER_MARK = 6;

export function pack(scene: Scene, before: Scene | undefined): Parcel {
  const { marks, width, height } = scene.layout;
  const kinds = [...new Set(marks.map(({ kind }) => kind))];
  const numbers = new Float64Array(marks.length * NUMBERS_PER_MARK);
  marks.forEach((mark, index) =>
    numbers.set(
      [kinds.indexOf(mark.kind), mark.figure, mark.x, mark.y, mark.width, mark.height],
      index * NUMBERS_PER_MARK,
    ),
  );
  const lines = changes(linesOf(scene), linesOf(before), (each) => each);
  return {
    ...scene,
    entries: changes(scene.entries, before?.entries, ({ key }) => key, isSameLine),
    legend: changes(scene.legend, before?.legend, ({ text }) => text),
    layout: { width, height, numbers, kinds, lines },
  };
}

/** `before` is what the parcel before this one unpacked to. */
export function unpack(parcel: Parcel, before: Scene | undefined): Scene {
  const { width, height, numbers, kinds } = parcel.layout;
  const marks = restored(parcel.layout.lines, linesOf(before)).map((lines, index): Mark => {
    const at = (offset: number): number => numbers[index * NUMBERS_PER_MARK + offset] ?? 0;
    const kind = kinds[at(0)] ?? 'line';
    return { kind, figure: at(1), x: at(2), y: at(3), width: at(4), height: at(5), lines };
  });
  return {
    ...parcel,
    entries: withChildren(restored(parcel.entries, before?.entries)),
    legend: restored(parcel.legend, before?.legend),
    layout: { width, height, marks },
  };
}

function linesOf(scene: Scene | undefined): Mark['lines'][] {
  return scene?.layout.marks.map(({ lines }) => lines) ?? [];
}

function changes<Item extends object>(
  items: readonly Item[],
  before: readonly Item[] = [],
  keyOf: (item: Item) => unknown,
  isSame: (item: Item, old: Item) => boolean = () => true,
): Changes<Item> {
  const indices = new Map<unknown, number>();
  before.forEach((item, index) => indices.set(keyOf(item), index));
  return items.map((item) => {
    const index = indices.get(keyOf(item)) ?? -1;
    const old = before[index];
    return old && isSame(item, old) ? index : item;
  });
}

function restored<Item extends object>(items: Changes<Item>, before: readonly Item[] = []): Item[] {
  return items.map((item) => (typeof item === 'number' ? (before[item] as Item) : item));
}

/** A fold renumbers every line after it, so children are left to `withChildren`. */
function isSameLine(entry: Entry, old: Entry): boolean {
  let field: keyof Entry;
  for (field in entry) if (field !== 'children' && entry[field] !== old[field]) return false;
  return true;
}

/** In pre-order, a line's parent is the last line before it that is one level lower. */
function withChildren(entries: readonly Entry[]): Entry[] {
  const byLevel: number[][] = [];
  return entries.map((entry, index) => {
    byLevel[entry.level - 1]?.push(index);
    return { ...entry, children: (byLevel[entry.level] = []) };
  });
}
