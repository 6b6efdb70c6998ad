// A derivation as a flat list in pre-order, which `vdash derive` prints as text or JSON.
import type { Derivation, Status } from '../kernel/derivation.ts';
import { LIMITS, tooLongAnExport } from '../kernel/limits.ts';
import { positionAt, type Span } from '../kernel/span.ts';
import { message } from './explain.ts';
import type { Printer } from './print.ts';
import { plain, plainSentence } from './text.ts';
import { DerivationTree, type NodeId } from './tree.ts';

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
}

/** A judgement that holds is still blocked as a premise, if what it must agree with is unknown. */
export function shownStatus({ status, fit }: Derivation): Status {
  return status === 'ok' && fit === 'undecided' ? 'blocked' : status;
}

function listedSpan({ file, start, end }: Span): ListedSpan {
  const { line, column } = positionAt(file, start);
  const last = positionAt(file, end);
  return { file: file.name, start, end, line, column, endLine: last.line, endColumn: last.column };
}

/**
 * The nodes are written as they are read. `levels` counts the root as 1. The names of the contexts
 * on show are added to `contexts`. Throws a `Refusal` at once if there would be too many.
 */
export function listNodes(
  printer: Printer,
  root: Derivation,
  levels: number,
  contexts: Set<string>,
): Iterable<ListedNode> {
  const tree = new DerivationTree(root);
  const depths = new Uint32Array(tree.count);
  /** Each node's place in the list. */
  const indices = new Uint32Array(tree.count);
  const isCut = (id: NodeId): boolean => (depths[id] ?? 0) >= levels;
  const ids: NodeId[] = [];
  for (let id = 0; id < tree.count; id += isCut(id) ? tree.size(id) : 1) {
    depths[id] = (depths[tree.parent(id) ?? id] ?? 0) + 1;
    indices[id] = ids.push(id) - 1;
  }
  if (ids.length > LIMITS.listing) throw tooLongAnExport(ids.length, LIMITS.listing);

  function* listed(): Generator<ListedNode> {
    for (const id of ids) {
      const node = tree.node(id);
      const text = printer.statement(node, BUDGET);
      const messages = (node.detail?.failures ?? []).map((each) => message(printer, node, each));
      for (const line of [text, ...messages])
        for (const { context } of line) if (context) contexts.add(context);
      yield {
        rule: node.rule?.name ?? null,
        text: plain(text),
        status: shownStatus(node),
        premises: isCut(id) ? [] : tree.premises(id).map((premise) => indices[premise] ?? 0),
        span: node.span && listedSpan(node.span),
        messages: messages.length > 0 ? messages.map(plainSentence) : undefined,
        hidden: isCut(id) && tree.size(id) > 1 ? tree.size(id) - 1 : undefined,
      };
    }
  }
  return listed();
}
