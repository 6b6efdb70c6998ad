// A derivation as a flat list in pre-order, which `vdash derive` prints as text or JSON.
import { LIMITS, tooLongAnExport } from '../../base/limits.ts';
import { positionAt, type Span } from '../../base/span.ts';
import type { Derivation, Status } from '../../checker/derivation.ts';
import { shownStatus } from '../../checker/nodes.ts';
import type { Printer } from '../../print/printer.ts';
import { plain, plainSentence, type Text } from '../../print/text.ts';
import { noticeOf } from '../../view/brief/notice.ts';
import { omissionsIn, type Omissions } from '../../view/brief/omissions.ts';
import { message } from '../../view/explain/sentences.ts';
import { rolesOf } from '../../view/phrases/roles.ts';
import { contextsIn } from '../../view/scope/legend.ts';
import { DerivationTree, type NodeId } from '../../view/tree/tree.ts';

/** Characters of code in a line. Without a bound, the text of a long sum would be quadratic. */
const BUDGET = 60;

export interface ListedSpan {
  readonly file: string;
  /** Offsets into the text, with line breaks as one character. `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface ListedNode {
  /** Null for a side condition, and for a goal that no rule derives. */
  readonly rule: string | null;
  readonly text: string;
  readonly status: Status;
  /** Indices into the list, in printed order. */
  readonly premises: number[];
  readonly span?: ListedSpan;
  /** What is wrong with a failed node. */
  readonly messages?: readonly string[];
  /** How many nodes above it a limit on depth has left out. */
  readonly hidden?: number;
  /** In a brief list: it is a routine side condition, which a brief tree does not draw. */
  readonly routine?: true;
}

function listedSpan({ file, start, end }: Span): ListedSpan {
  const { line, column } = positionAt(file, start);
  const last = positionAt(file, end);
  return { file: file.name, start, end, line, column, endLine: last.line, endColumn: last.column };
}

export class NodeList {
  private readonly tree: DerivationTree;
  private readonly ids: NodeId[] = [];
  private readonly depths: Uint32Array;
  /** Each node's place in the list. */
  private readonly indices: Uint32Array;

  /** `levels` counts the root as 1. Throws a `Refusal` if there would be too many nodes. */
  constructor(
    private readonly printer: Printer,
    root: Derivation,
    private readonly levels: number,
  ) {
    const tree = (this.tree = new DerivationTree(root));
    const depths = (this.depths = new Uint32Array(tree.count));
    this.indices = new Uint32Array(tree.count);
    for (let id = 0; id < tree.count; id += this.isCut(id) ? tree.size(id) : 1) {
      depths[id] = (depths[tree.parent(id) ?? id] ?? 0) + 1;
      this.indices[id] = this.ids.push(id) - 1;
    }
    if (this.ids.length > LIMITS.listing) throw tooLongAnExport(this.ids.length, LIMITS.listing);
  }

  /** The nodes are written as they are read. The names of their contexts are added to `contexts`. */
  written(contexts: Set<string>, brief: boolean): { nodes: Iterable<ListedNode>; leftOut?: Text } {
    const { tree, ids, indices, printer } = this;
    if (!brief) return { nodes: this.nodes(contexts) };
    const lines = ids.map((id) => ({
      node: tree.node(id),
      parent: indices[tree.parent(id) ?? -1],
    }));
    const omissions = omissionsIn(printer, lines);
    const leftOut = noticeOf(printer, omissions, ids.filter((id) => this.isRoutine(id)).length);
    for (const name of contextsIn([leftOut ?? []])) contexts.add(name);
    return { nodes: this.nodes(contexts, omissions), leftOut };
  }

  private isCut(id: NodeId): boolean {
    return (this.depths[id] ?? 0) >= this.levels;
  }

  private isRoutine(id: NodeId): boolean {
    const node = this.tree.node(id);
    return node.kind === 'condition' && rolesOf(this.printer.system).isRoutine(node);
  }

  private *nodes(contexts: Set<string>, omissions?: Omissions): Generator<ListedNode> {
    const { tree, printer, indices } = this;
    for (const id of this.ids) {
      const node = tree.node(id);
      const text = printer.statement(node, BUDGET, undefined, omissions?.lines[indices[id] ?? 0]);
      const messages = (node.detail?.failures ?? []).map((each) => message(printer, node, each));
      for (const line of [text, ...messages])
        for (const { context } of line) if (context) contexts.add(context);
      yield {
        rule: node.rule?.name ?? null,
        text: plain(text),
        status: shownStatus(node),
        premises: this.isCut(id) ? [] : tree.premises(id).map((premise) => indices[premise] ?? 0),
        span: node.span && listedSpan(node.span),
        messages: messages.length > 0 ? messages.map(plainSentence) : undefined,
        hidden: this.isCut(id) && tree.size(id) > 1 ? tree.size(id) - 1 : undefined,
        ...(omissions && this.isRoutine(id) && { routine: true }),
      };
    }
  }
}
