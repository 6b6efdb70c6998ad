// A derivation as a flat list in pre-order, which `vdash derive` prints as text or JSON.
import { nodesOf, type Derivation, type Status } from '../kernel/derivation.ts';
import { positionAt, positionOf, type Span } from '../kernel/span.ts';
import { message } from './explain.ts';
import { contextsIn } from './legend.ts';
import type { Printer } from './print.ts';
import { plain, plainSentence } from './text.ts';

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

export function listedSpan(span: Span): ListedSpan {
  const { file, start, end } = span;
  const last = positionAt(file, end);
  return {
    file: file.name,
    start,
    end,
    ...positionOf(span),
    endLine: last.line,
    endColumn: last.column,
  };
}

/** `levels` counts the root as 1. The names of the contexts on show are added to `contexts`. */
export function listNodes(
  printer: Printer,
  root: Derivation,
  levels = Infinity,
  contexts = new Set<string>(),
): ListedNode[] {
  const nodes: ListedNode[] = [];
  const pending: [node: Derivation, level: number, parent?: ListedNode][] = [[root, 1]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, level, parent] = next;
    const text = printer.statement(node, BUDGET);
    const messages = (node.detail?.failures ?? []).map((each) => message(printer, node, each));
    for (const name of contextsIn([text, ...messages])) contexts.add(name);
    const isCut = level >= levels && node.premises.length > 0;
    const listed: ListedNode = {
      rule: node.rule?.name ?? null,
      text: plain(text),
      status: shownStatus(node),
      premises: [],
      span: node.span && listedSpan(node.span),
      messages: messages.length > 0 ? messages.map(plainSentence) : undefined,
      hidden: isCut ? [...nodesOf(node)].length - 1 : undefined,
    };
    parent?.premises.push(nodes.length);
    nodes.push(listed);
    if (!isCut)
      for (const premise of node.premises.toReversed()) pending.push([premise, level + 1, listed]);
  }
  return nodes;
}
