// A scene as it travels from the worker. Copying between threads costs more than layout does, so
// what the page has from the scene before goes as its index there, and marks go as plain numbers.
import type { Entry } from '../../view/entries.ts';
import type { Mark, MarkKind } from '../../view/layout/types.ts';
import type { Definition } from '../../view/legend.ts';
import type { Scene } from '../../view/scene.ts';
import type { Text } from '../../view/text.ts';

export interface Parcel {
  /** `Words`, as JSON, which is several times quicker to copy than as many objects. */
  readonly words: string;
  /** For each mark: its kind, figure, x, y, width and height. */
  readonly numbers: Float64Array;
}

type Changes<Item> = readonly (Item | number)[];

interface Words extends Omit<Scene, 'entries' | 'layout' | 'legend'> {
  readonly entries: Changes<Entry>;
  readonly legend: Changes<Definition>;
  readonly layout: {
    readonly width: number;
    readonly height: number;
    readonly kinds: readonly MarkKind[];
    /** By the index of the mark, where they are not its `usualLines`. */
    readonly lines: Readonly<Record<number, readonly Text[]>>;
  };
}

const NUMBERS_PER_MARK = 6;

export function pack(scene: Scene, before: Scene | undefined): Parcel {
  const { marks, width, height } = scene.layout;
  const kinds: MarkKind[] = [];
  const lines: Record<number, readonly Text[]> = {};
  const numbers = new Float64Array(marks.length * NUMBERS_PER_MARK);
  marks.forEach((mark, index) => {
    const { kind, figure } = mark;
    if (!kinds.includes(kind)) kinds.push(kind);
    const row = [kinds.indexOf(kind), figure, mark.x, mark.y, mark.width, mark.height];
    numbers.set(row, index * NUMBERS_PER_MARK);
    if (mark.lines[0] !== usualLines(kind, scene.entries[figure])[0]) lines[index] = mark.lines;
  });
  const words: Words = {
    ...scene,
    entries: changes(scene.entries, before?.entries, ({ key }) => key, isSameLine),
    legend: changes(scene.legend, before?.legend, ({ text }) => text),
    layout: { width, height, kinds, lines },
  };
  return { words: JSON.stringify(words), numbers };
}

/** `before` is what the parcel before this one unpacked to. */
export function unpack(parcel: Parcel, before: Scene | undefined): Scene {
  const words = JSON.parse(parcel.words) as Words;
  const { width, height, kinds, lines } = words.layout;
  const entries = withChildren(restored(words.entries, before?.entries));
  const marks = Array.from(
    { length: parcel.numbers.length / NUMBERS_PER_MARK },
    (_, index): Mark => {
      const at = (offset: number): number => parcel.numbers[index * NUMBERS_PER_MARK + offset] ?? 0;
      const kind = kinds[at(0)] ?? 'line';
      const figure = at(1);
      const text = lines[index] ?? usualLines(kind, entries[figure]);
      return { kind, figure, lines: text, x: at(2), y: at(3), width: at(4), height: at(5) };
    },
  );
  const legend = restored(words.legend, before?.legend);
  return { ...words, entries, legend, layout: { width, height, marks } };
}

/** Most marks show one of their entry's texts, unbroken. */
function usualLines(kind: MarkKind, entry: Entry | undefined): readonly Text[] {
  const isOwn = kind === 'label' || kind === 'caption' || kind === 'tag' || kind === 'badge';
  const text = kind === 'line' ? entry?.text : isOwn && entry?.[kind];
  return text ? [text] : [];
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
    const isStillLeaf = entry.children.length === 0 && !entry.expanded;
    return isStillLeaf ? entry : { ...entry, children: (byLevel[entry.level] = []) };
  });
}
