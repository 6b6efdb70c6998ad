// A snapshot as it travels from the worker. Copying between threads costs more than layout does, so
// it goes as JSON, and what the page has from the snapshot before goes as its index there.
import type { Entry } from '../../view/entries.ts';
import type { Column, Layout, Mark, MarkKind, PlacedBlock } from '../../view/layout/types.ts';
import type { Definition } from '../../view/legend.ts';
import type { Scene } from '../../view/scene.ts';
import type { Text } from '../../view/text.ts';
import type { Snapshot } from './protocol.ts';

type Changes<Item> = readonly (Item | number)[];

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

interface PackedColumn extends Omit<Column, 'blocks'> {
  readonly blocks: readonly (readonly [
    block: PackedBlock | number,
    figure: number,
    x: number,
    y: number,
  ])[];
}

interface PackedScene extends Omit<Scene, 'entries' | 'layout' | 'legend'> {
  readonly entries: Changes<Entry>;
  readonly layout: PackedColumn;
  readonly legend: Changes<Definition>;
}

interface Parcel extends Omit<Snapshot, 'scene'> {
  readonly scene?: PackedScene;
}

export function pack(snapshot: Snapshot, before: Snapshot | undefined): string {
  const { scene } = snapshot;
  const parcel: Parcel = { ...snapshot, scene: scene && packScene(scene, before?.scene) };
  return JSON.stringify(parcel);
}

/** `before` is what the parcel before this one unpacked to. */
export function unpack(json: string, before: Snapshot | undefined): Snapshot {
  const { scene, outcome, ...rest } = JSON.parse(json) as Parcel;
  return {
    ...rest,
    outcome: rest.revision === before?.revision ? before.outcome : outcome,
    scene: scene && unpackScene(scene, before?.scene),
  };
}

function packScene(scene: Scene, before: Scene | undefined): PackedScene {
  const { entries, layout, legend } = scene;
  const sent = indicesOf(before?.layout.blocks, ({ block }) => block);
  const blocks = layout.blocks.map(
    (placed) =>
      [
        sent.get(placed.block) ?? packBlock(placed, entries),
        placed.figure,
        placed.x,
        placed.y,
      ] as const,
  );
  return {
    ...scene,
    entries: changes(entries, before?.entries, (entry) => entry),
    layout: { ...layout, blocks },
    legend: changes(legend, before?.legend, ({ text }) => text),
  };
}

function unpackScene(packed: PackedScene, before: Scene | undefined): Scene {
  const entries = restored(packed.entries, before?.entries);
  const blocks = packed.layout.blocks.map(([sent, figure, x, y]): PlacedBlock => {
    const block =
      typeof sent === 'number'
        ? (before?.layout.blocks[sent] as PlacedBlock).block
        : unpackBlock(sent, figure, entries);
    return { block, figure, x, y };
  });
  const legend = restored(packed.legend, before?.legend);
  // All of the page looks at the colours, and is left alone while they stay the same.
  const { card } = packed;
  const colours = before?.card.colours;
  const isAlike = colours && JSON.stringify(colours) === JSON.stringify(card.colours);
  return {
    ...packed,
    entries,
    layout: { ...packed.layout, blocks },
    legend,
    card: isAlike ? { ...card, colours } : card,
  };
}

function packBlock({ block, figure: root }: PlacedBlock, entries: readonly Entry[]): PackedBlock {
  const marks = block.marks.map(({ kind, figure, x, y, width, height, lines }): PackedMark =>
    lines[0] === usualLines(kind, entries[root + figure])[0]
      ? [kind, figure, x, y, width, height]
      : [kind, figure, x, y, width, height, lines],
  );
  return { ...block, marks };
}

function unpackBlock(block: PackedBlock, root: number, entries: readonly Entry[]): Layout {
  const marks = block.marks.map(([kind, figure, x, y, width, height, own]): Mark => {
    const lines = own ?? usualLines(kind, entries[root + figure]);
    return { kind, figure, lines, x, y, width, height };
  });
  return { ...block, marks };
}

/** Most marks show one of their entry's texts, unbroken. */
function usualLines(kind: MarkKind, entry: Entry | undefined): readonly Text[] {
  const isOwn = kind === 'label' || kind === 'caption' || kind === 'tag' || kind === 'badge';
  const text = kind === 'line' ? entry?.text : isOwn && entry?.[kind];
  return text ? [text] : [];
}

function indicesOf<Item>(
  items: readonly Item[] = [],
  identityOf: (item: Item) => object,
): Map<object, number> {
  const indices = new Map<object, number>();
  items.forEach((item, index) => indices.set(identityOf(item), index));
  return indices;
}

function changes<Item extends object>(
  items: readonly Item[],
  before: readonly Item[] | undefined,
  identityOf: (item: Item) => object,
): Changes<Item> {
  const indices = indicesOf(before, identityOf);
  return items.map((item) => indices.get(identityOf(item)) ?? item);
}

function restored<Item extends object>(items: Changes<Item>, before: readonly Item[] = []): Item[] {
  return items.map((item) => (typeof item === 'number' ? (before[item] as Item) : item));
}
