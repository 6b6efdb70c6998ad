import type { CheckedProgram } from '../../checker/check.ts';
import type { Failure } from '../../checker/derivation.ts';
import { Printer } from '../../print/printer.ts';
import { Phrases } from '../phrases/phrases.ts';
import { Steps } from '../stepping/steps.ts';
import { TreeShape, type ShapeOptions } from './shape.ts';
import { DerivationTree, type NodeId } from './tree.ts';

/** An error, by the node whose rule failed and the node that shows how. */
export interface Mistake {
  readonly id: NodeId;
  readonly premise: NodeId | undefined;
  readonly failure: Failure;
}

/** A derivation with all that views of it share. */
export class IndexedDerivation {
  readonly tree: DerivationTree;
  readonly printer: Printer;
  readonly mistakes: readonly Mistake[];
  /** The goals that a mistake above them repeats. */
  readonly repeated: ReadonlySet<NodeId | undefined>;
  private readonly shapes = new Map<string, TreeShape>();
  private index: Phrases | undefined;
  private moves: Steps | undefined;

  /** A given `printer` has named the contexts already. */
  constructor(
    readonly analysis: CheckedProgram,
    printer?: Printer,
  ) {
    const { derivation, system, errors } = analysis;
    const tree = (this.tree = new DerivationTree(derivation));
    this.printer = printer ?? new Printer(system);
    if (!printer) this.printer.names.numberAll(derivation);
    const wanted = new Set(errors.flatMap(({ node, failure }) => [node, failure.premise]));
    const found = wanted.size > 0 ? tree.filter((node) => wanted.has(node)) : [];
    const ids = new Map(found.map((id) => [tree.node(id), id]));
    this.mistakes = errors.map(({ node, failure }) => ({
      id: ids.get(node) ?? 0,
      premise: failure.premise && ids.get(failure.premise),
      failure,
    }));
    this.repeated = new Set(this.mistakes.map(({ id }) => this.repeatedBy(id)));
  }

  get steps(): Steps {
    return (this.moves ??= new Steps(this.tree));
  }

  get phrases(): Phrases {
    return (this.index ??= new Phrases(
      this.tree,
      this.printer.system,
      this.mistakes.map(({ id }) => id),
    ));
  }

  shape({ flat, brief, keepsConditions }: ShapeOptions): TreeShape {
    const omits = brief && !keepsConditions;
    const key = `${flat} ${omits}`;
    const shape =
      this.shapes.get(key) ?? new TreeShape(this.tree, flat, omits ? this.phrases : undefined);
    this.shapes.set(key, shape);
    return shape;
  }

  /** The failure of the rule below that this node is the premise of. */
  failureShownBy(id: NodeId): Failure | undefined {
    const node = this.tree.node(id);
    const asker = this.tree.asker(id);
    if (asker === undefined) return undefined;
    return this.tree.node(asker).detail?.failures?.find(({ premise }) => premise === node);
  }

  /** For a goal that comes up again: the ancestor that it repeats. */
  repeatedBy(id: NodeId): NodeId | undefined {
    const { tree } = this;
    const serial = tree.node(id).detail?.repeats;
    return serial === undefined
      ? undefined
      : [...tree.lineage(id)].find((each) => tree.node(each).serial === serial);
  }

  /** The step at which the checker knows of a mistake. */
  stepOf({ id, premise }: Mistake): number {
    return this.steps.last(premise ?? id);
  }
}
