// A snapshot as it travels from the worker. Copying between threads costs more than layout does, so
// it goes as JSON, and a line, block or definition that was sent before goes as its number.
import type { Text } from '../../print/text.ts';
import type { BlockColumn, Layout, Mark, MarkKind, PlacedBlock } from '../../view/layout/types.ts';
import type { Scene } from '../../view/scene.ts';
import type { Definition } from '../../view/scope/legend.ts';
import type { TreeLine } from '../../view/tree/lines.ts';
import type { Snapshot } from './protocol.ts';

/** New items, and stretches of the numbers of those that were sent before. */
type ListChanges<Item> = readonly (Item | KeptRange)[];
type KeptRange = [from: number, to: number];

/** Its lines are left out where they are the `usualLines`. */
type PackedMark = readonly [
  kind: MarkKind,
  figure: number,
  x: number,
  y: number,
  width: number,
  height: number,
  lines?: readonly Text[],
];

interface PackedBlock extends Omit<Layout, 'marks'> {
  readonly marks: readonly PackedMark[];
}

interface PackedColumn extends Omit<BlockColumn, 'blocks'> {
  readonly blocks: readonly (readonly [
    block: PackedBlock | number,
    figure: number,
    x: number,
    y: number,
  ])[];
}

interface PackedScene extends Omit<Scene, 'entries' | 'layout' | 'legend'> {
  readonly entries: ListChanges<TreeLine>;
  readonly layout: PackedColumn;
  readonly legend: ListChanges<Definition>;
}

interface Parcel extends Omit<Snapshot, 'scene'> {
  readonly scene?: PackedScene;
  /** The numbers start again. */
  readonly isFresh: boolean;
}

/** The page keeps what it is sent until the next check, or until there is this much of it. */
const MOST_KEPT = 10_000;

export class Packer {
  private readonly numbers = new Map<object, number>();
  private revision: number | undefined;

  pack(snapshot: Snapshot): string {
    const { scene, revision } = snapshot;
    const isFresh = revision !== this.revision || this.numbers.size > MOST_KEPT;
    if (isFresh) this.numbers.clear();
    this.revision = revision;
    const parcel: Parcel = { ...snapshot, scene: scene && this.scene(scene), isFresh };
    return JSON.stringify(parcel);
  }

  private scene(scene: Scene): PackedScene {
    const entries = this.changes(scene.entries);
    const legend = this.changes(scene.legend);
    const blocks = scene.layout.blocks.map((placed) => {
      const { block, figure, x, y } = placed;
      return [this.numberOf(block) ?? packBlock(placed, scene.entries), figure, x, y] as const;
    });
    return { ...scene, entries, legend, layout: { ...scene.layout, blocks } };
  }

  private changes<Item extends object>(items: readonly Item[]): ListChanges<Item> {
    const changes: (Item | KeptRange)[] = [];
    let stretch: KeptRange | undefined;
    for (const item of items) {
      const number = this.numberOf(item);
      if (stretch && stretch[1] === number) stretch[1]++;
      else {
        stretch = number === undefined ? undefined : [number, number + 1];
        changes.push(stretch ?? item);
      }
    }
    return changes;
  }

  /** Nothing the first time, when it is given the next number. */
  private numberOf(item: object): number | undefined {
    const number = this.numbers.get(item);
    if (number === undefined) this.numbers.set(item, this.numbers.size);
    return number;
  }
}

/** It must be given each of a packer's parcels, and numbers their new items in the same order. */
export class Unpacker {
  private kept: object[] = [];
  private last: Snapshot | undefined;

  /** What is as it was stays the same object, so that the page need not draw it again. */
  unpack(json: string): Snapshot {
    const { scene, outcome, isFresh, ...rest } = JSON.parse(json) as Parcel;
    const { last } = this;
    if (isFresh) this.kept = [];
    this.last = {
      ...rest,
      outcome: rest.revision === last?.revision ? last.outcome : outcome,
      scene: scene && this.scene(scene),
    };
    return this.last;
  }

  private scene(packed: PackedScene): Scene {
    const entries = this.restored(packed.entries);
    const legend = this.restored(packed.legend);
    const blocks = packed.layout.blocks.map(([sent, figure, x, y]): PlacedBlock => {
      const block =
        typeof sent === 'number'
          ? (this.kept[sent] as Layout)
          : this.keep(unpackBlock(sent, figure, entries));
      return { block, figure, x, y };
    });
    const colours = this.last?.scene?.card.colours;
    const isAlike = colours && JSON.stringify(colours) === JSON.stringify(packed.card.colours);
    const card = isAlike ? { ...packed.card, colours } : packed.card;
    return { ...packed, entries, legend, layout: { ...packed.layout, blocks }, card };
  }

  private restored<Item extends object>(changes: ListChanges<Item>): Item[] {
    const items: Item[] = [];
    for (const each of changes) {
      if (!Array.isArray(each)) items.push(this.keep(each));
      else
        for (let number = each[0]; number < each[1]; number++)
          items.push(this.kept[number] as Item);
    }
    return items;
  }

  private keep<Item extends object>(item: Item): Item {
    this.kept.push(item);
    return item;
  }
}

function packBlock(
  { block, figure: root }: PlacedBlock,
  entries: readonly TreeLine[],
): PackedBlock {
  const marks = block.marks.map(({ kind, figure, x, y, width, height, lines }): PackedMark =>
    lines[0] === usualLines(kind, entries[root + figure])[0]
      ? [kind, figure, x, y, width, height]
      : [kind, figure, x, y, width, height, lines],
  );
  return { ...block, marks };
}

function unpackBlock(block: PackedBlock, root: number, entries: readonly TreeLine[]): Layout {
  const marks = block.marks.map(([kind, figure, x, y, width, height, own]): Mark => {
    const lines = own ?? usualLines(kind, entries[root + figure]);
    return { kind, figure, lines, x, y, width, height };
  });
  return { ...block, marks };
}

/** Most marks show one of their entry's texts, unbroken. */
function usualLines(kind: MarkKind, entry: TreeLine | undefined): readonly Text[] {
  const isOwn = kind === 'label' || kind === 'caption' || kind === 'tag' || kind === 'badge';
  const text = kind === 'line' ? entry?.text : isOwn && entry?.[kind];
  return text ? [text] : [];
}
