// A snapshot as it travels from the worker. Copying between threads costs more than layout does, so
// it goes as JSON, and a line, block or definition that was sent before goes as its number.
import type { BlockColumn, Layout, PlacedBlock } from '../../view/layout/types.ts';
import type { Scene } from '../../view/scene.ts';
import type { Definition } from '../../view/scope/legend.ts';
import type { TreeLine } from '../../view/tree/lines.ts';
import type { Snapshot } from './protocol.ts';

/** An item the first time that it is sent, and after that its number. */
type Sent<Item> = Item | number;

interface PackedColumn extends Omit<BlockColumn, 'blocks'> {
  readonly blocks: readonly (Omit<PlacedBlock, 'block'> & { readonly block: Sent<Layout> })[];
}

interface PackedScene extends Omit<Scene, 'entries' | 'layout' | 'legend'> {
  readonly entries: readonly Sent<TreeLine>[];
  readonly layout: PackedColumn;
  readonly legend: readonly Sent<Definition>[];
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
    const entries = scene.entries.map((entry) => this.sent(entry));
    const legend = scene.legend.map((definition) => this.sent(definition));
    const blocks = scene.layout.blocks.map((each) => ({ ...each, block: this.sent(each.block) }));
    return { ...scene, entries, legend, layout: { ...scene.layout, blocks } };
  }

  private sent<Item extends object>(item: Item): Sent<Item> {
    const number = this.numbers.get(item);
    if (number === undefined) this.numbers.set(item, this.numbers.size);
    return number ?? item;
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
    const entries = packed.entries.map((entry) => this.received(entry));
    const legend = packed.legend.map((definition) => this.received(definition));
    const blocks = packed.layout.blocks.map((each) => ({
      ...each,
      block: this.received(each.block),
    }));
    const colours = this.last?.scene?.card.colours;
    const isAlike = colours && JSON.stringify(colours) === JSON.stringify(packed.card.colours);
    const card = isAlike ? { ...packed.card, colours } : packed.card;
    return { ...packed, entries, legend, layout: { ...packed.layout, blocks }, card };
  }

  private received<Item extends object>(sent: Sent<Item>): Item {
    if (typeof sent === 'number') return this.kept[sent] as Item;
    this.kept.push(sent);
    return sent;
  }
}
