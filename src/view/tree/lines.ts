// Each line on show, with all that the tree and the outline say about it.
import { formatCount } from '../../base/limits.ts';
import { positionOf, spanBetween } from '../../base/span.ts';
import type { Derivation, Status } from '../../checker/derivation.ts';
import { hasFailure, shownStatus } from '../../checker/nodes.ts';
import type { Pattern } from '../../kernel/rule.ts';
import type { Marking } from '../../print/printer.ts';
import { prose, type Text } from '../../print/text.ts';
import { noticeOf } from '../brief/notice.ts';
import { omissionsIn, type Omissions } from '../brief/omissions.ts';
import { notesOf, tagOf } from '../explain/failures.ts';
import { aloud, goalOf, spokenStatement, spokenStatus } from '../explain/spoken.ts';
import type { Figure } from '../layout/types.ts';
import { bindingUsedBy } from '../scope/lookups.ts';
import type { Stage } from '../stepping/steps.ts';
import type { IndexedDerivation } from './indexed.ts';
import { placeOf, placeOfNode, type SourceRange } from './place.ts';
import { branchFor, branchOf, type Branch, type TreeShape } from './shape.ts';
import { shownIn, type ShownBranch, type ViewState } from './state.ts';
import type { NodeId } from './tree.ts';

export interface TreeLine extends Figure {
  readonly key: string;
  readonly kind: Derivation['kind'] | 'range';
  readonly level: number;
  /** Its place among its siblings, from 1, and their number. */
  readonly position: number;
  readonly siblings: number;
  readonly status: Status;
  /** It holds, but is not what the rule below needs. */
  readonly differs?: boolean;
  readonly rule?: string;
  /** Nothing for a line that has no premises. */
  readonly expanded?: boolean;
  /** Its bar stands for a whole chain of rule applications. */
  readonly flattened?: boolean;
  readonly place?: SourceRange;
  /** The name that a lookup found, and where that was declared. */
  readonly binding?: { readonly name: string; readonly place?: SourceRange };
  /** For a goal that comes up again: the key of the ancestor that it repeats. */
  readonly repeats?: string;
  readonly spoken: string;
  /** While stepping. Until a line is `done`, `goal` is drawn in the room kept for its text. */
  readonly stage: Stage;
  readonly goal?: Text;
  /** Whether its notes are due yet. */
  readonly noted?: boolean;
  /** While practising: it wants a move from the student, or waits for a value. */
  readonly task?: 'open' | 'waiting';
}

/** What a line says, wherever it stands. Its badge shows only while it is folded. */
type LineContent = Omit<
  TreeLine,
  'key' | 'level' | 'position' | 'siblings' | 'children' | 'expanded'
>;

export interface EntryOptions {
  /** Characters of code in a line. */
  readonly budget: number;
  /** Whether a text fits on one line. */
  readonly fits?: (text: Text) => boolean;
  readonly step?: number;
  /** The messages of failures stand elsewhere, and not over their rules. */
  readonly hidesNotes?: boolean;
  /** Lines by key, written for this derivation and shape with these measures. New ones are added. */
  readonly written?: Map<string, Written>;
}

/** A line, and the entry that it was last shown as. */
export interface Written {
  readonly content: LineContent;
  /** The inputs that it leaves out, or nothing for the full form. */
  readonly omitted: string | undefined;
  entry?: TreeLine;
}

function omissionsOf(
  { tree, printer }: IndexedDerivation,
  shown: readonly ShownBranch[],
): Omissions {
  return omissionsIn(
    printer,
    shown.map(({ branch: { id, range }, parent }) => ({
      node: range ? undefined : tree.node(id),
      parent,
    })),
  );
}

/** What a view leaves out, in words. */
export function leftOutOf(indexed: IndexedDerivation, state: ViewState): Text | undefined {
  if (!state.brief) return undefined;
  const shape = indexed.shape(state);
  const shown = shownIn(shape, state);
  const hasPremisesOnShow = (branch: Branch): boolean =>
    !branch.range && (state.open.has(branch.key) || shape.hidden(branch) === 0);
  const conditions = shown
    .filter(({ branch }) => hasPremisesOnShow(branch))
    .reduce((sum, { branch }) => sum + shape.omitted(branch.id), 0);
  return noticeOf(indexed.printer, omissionsOf(indexed, shown), conditions);
}

/** With `written`, a line that stands as it did is the very same entry. */
export function entriesOf(
  indexed: IndexedDerivation,
  state: ViewState,
  options: EntryOptions,
): TreeLine[] {
  const shape = indexed.shape(state);
  const shown = shownIn(shape, state);
  const childrenOf = shown.map((): number[] => []);
  const positions = shown.map(({ parent }, index) =>
    parent === undefined ? 1 : childrenOf[parent]?.push(index - parent),
  );
  const writer = new EntryWriter(indexed, shape, ruleNodeFor(indexed, state.selected), options);
  const omissions = state.brief ? omissionsOf(indexed, shown) : undefined;
  return shown.map(({ branch, level, parent }, index): TreeLine => {
    const written = writer.written(branch, omissions?.lines[index]);
    const { content, entry } = written;
    const { key } = branch;
    const position = positions[index] ?? 1;
    const siblings = parent === undefined ? 1 : (childrenOf[parent]?.length ?? 1);
    const children = childrenOf[index] ?? [];
    const expanded = content.badge && state.open.has(key);
    const standsAlike =
      entry?.level === level &&
      entry.position === position &&
      entry.siblings === siblings &&
      entry.expanded === expanded &&
      children.every((offset, at) => offset === entry.children[at]);
    if (standsAlike) return entry;
    const badge = expanded ? undefined : content.badge;
    written.entry = { key, level, position, siblings, children, expanded, ...content, badge };
    return written.entry;
  });
}

/** The node whose rule the card shows: the selection, or for a side condition the rule that asks. */
export function ruleNodeFor({ tree }: IndexedDerivation, key: string): NodeId {
  const { id } = branchFor(key);
  return tree.node(id).kind === 'judgement' ? id : (tree.asker(id) ?? id);
}

const UNMARKED: Pattern = { kind: 'sequence', items: [] };
const GROUP_LABELS: Partial<Record<Derivation['kind'], string>> = { forall: '∀', either: '∨' };

class EntryWriter {
  constructor(
    private readonly indexed: IndexedDerivation,
    private readonly shape: TreeShape,
    private readonly marked: NodeId,
    private readonly options: EntryOptions,
  ) {}

  /** Only a brief line has `omitted`. */
  written(branch: Branch, omitted: readonly string[] | undefined): Written {
    const { key, id, range } = branch;
    const { step, written } = this.options;
    const stage = this.stage(branch);
    const marking = range ? undefined : this.marking(id);
    // Marks change with the selection, and the notes of a failure with the step.
    const isLasting =
      !marking && (step === undefined || this.indexed.tree.node(id).status !== 'failed');
    const known = isLasting ? written?.get(key) : undefined;
    if (known?.content.stage === stage && known.omitted === omitted?.join()) return known;
    const content = range ? this.range(branch, stage) : this.node(id, stage, marking, omitted);
    const fresh: Written = { content, omitted: omitted?.join(), entry: undefined };
    if (isLasting) written?.set(key, fresh);
    return fresh;
  }

  private node(
    id: NodeId,
    stage: Stage,
    marking: Marking | undefined,
    omitted: readonly string[] | undefined,
  ): LineContent {
    const { indexed } = this;
    const { tree, printer } = indexed;
    const { step, hidesNotes } = this.options;
    const node = tree.node(id);
    const binding = stage === 'done' ? bindingUsedBy(indexed, id) : undefined;
    const { budget, text } = this.fitted(node, marking, omitted);
    const asked = stage === 'done' ? node.statement : goalOf(printer, node);
    const mistakes =
      node.status === 'failed' ? indexed.mistakes.filter((each) => each.id === id) : [];
    const [tag, label] = [tagOf(indexed, id), this.label(id, !omitted)];
    const caption = tree.node(tree.asker(id) ?? id).rule?.captions[node.claim?.number ?? 0];
    const status = shownStatus(node);
    const notes = notesOf(
      indexed,
      id,
      mistakes.map(({ failure }) => failure),
    );
    const outcome = [
      node.fit === 'differs' ? `${aloud(tag ?? [])}.` : spokenStatus(status),
      ...notes.map(aloud),
    ];
    const by = node.rule && stage !== 'goal' ? `, by rule ${label ?? ''}` : '';
    return {
      kind: node.kind,
      text,
      barred: node.kind !== 'condition',
      label: label === undefined ? undefined : [prose(label)],
      caption: caption === undefined ? undefined : [prose(caption)],
      tag,
      badge: this.badge(branchOf(id)),
      notes: hidesNotes ? [] : notes,
      noted: step === undefined || mistakes.every((each) => indexed.stepOf(each) <= step),
      status,
      differs: node.fit === 'differs',
      rule: node.rule?.name,
      flattened: this.shape.links(id) > 1,
      place: placeOfNode(printer.system.syntax, node),
      binding: binding && { name: binding.name.text, place: placeOf(binding.name.span) },
      repeats: indexed.repeatedBy(id)?.toString(),
      spoken: [
        `${spokenStatement(printer, node, asked, text)}${by}.`,
        ...(stage === 'done' ? outcome : []),
      ]
        .join(' ')
        .trim(),
      stage,
      goal:
        stage === 'done'
          ? undefined
          : printer.statement({ statement: asked, detail: undefined }, budget, marking, omitted),
    };
  }

  private range(branch: Branch, stage: Stage): LineContent {
    const ids = this.shape.members(branch);
    const nodes = ids.map((id) => this.indexed.tree.node(id));
    const span = spanBetween(
      nodes.find((node) => node.span)?.span,
      nodes.findLast((node) => node.span)?.span,
    );
    const { from = 0, to = 0 } = branch.range ?? {};
    const [first, last] = span
      ? [span, { ...span, start: span.end }].map((end) => positionOf(end).line)
      : [];
    const lines = first === last ? `line ${first}` : `lines ${first}–${last}`;
    const words = `premises ${from + 1}–${to}${span ? `, ${lines}` : ''}`;
    const isBlocked = nodes.some((node) => shownStatus(node) === 'blocked');
    const isWrong = nodes.some((node) => hasFailure(node) || node.fit === 'differs');
    const status = isWrong ? 'incomplete' : isBlocked ? 'blocked' : 'ok';
    return {
      kind: 'range',
      text: [prose(words)],
      barred: true,
      badge: this.badge(branch),
      status,
      place: placeOf(span),
      spoken: `${words}. ${spokenStatus(status)}`.trim(),
      stage,
    };
  }

  /** Eliding more reads better than breaking the line, up to a point. */
  private fitted(
    node: Derivation,
    marking: Marking | undefined,
    omitted: readonly string[] | undefined,
  ): { budget: number; text: Text } {
    const { fits = () => true } = this.options;
    const at = (share: number): { budget: number; text: Text } => {
      const budget = Math.round(this.options.budget * share);
      return { budget, text: this.indexed.printer.statement(node, budget, marking, omitted) };
    };
    const full = at(1);
    if (fits(full.text)) return full;
    const shorter = at(0.7);
    if (fits(shorter.text)) return shorter;
    const shortest = at(0.45);
    return fits(shortest.text) ? shortest : shorter;
  }

  private stage(branch: Branch): Stage {
    const { step } = this.options;
    if (step === undefined) return 'done';
    const { steps } = this.indexed;
    if (!branch.range) return steps.stage(branch.id, step);
    const ids = this.shape.members(branch);
    const stage = steps.stage(ids[0] ?? branch.id, step);
    return ids.every((id) => steps.stage(id, step) === stage) ? stage : 'rule';
  }

  private badge(branch: Branch): Text | undefined {
    const hidden = this.shape.hidden(branch);
    return hidden > 0 ? [prose(`+${formatCount(hidden)}`)] : undefined;
  }

  private label(id: NodeId, withTitle: boolean): string | undefined {
    const { kind, rule, status, detail } = this.indexed.tree.node(id);
    if (kind !== 'judgement') return GROUP_LABELS[kind];
    if (!rule) return status === 'failed' ? 'no rule' : undefined;
    const links = this.shape.links(id);
    if (links > 1) return `${rule.name} … ${links} rules, flat`;
    // An unknown left several rules possible, and this is only the first of them.
    const name = detail?.rivals ? `${rule.name}?` : rule.name;
    return rule.title === undefined || !withTitle ? name : `${name} ${rule.title}`;
  }

  /** The selected rule's metavariables are marked in its conclusion and in its premises. */
  private marking(id: NodeId): Marking | undefined {
    const { tree } = this.indexed;
    if (id !== this.marked && tree.asker(id) !== this.marked) return undefined;
    const { rule } = tree.node(this.marked);
    const { claim, fit } = tree.node(id);
    if (!rule) return undefined;
    const { variables } = rule;
    if (id === this.marked) {
      const args = rule.conclusion;
      return { variables, pattern: { kind: 'compound', label: rule.judgement, args } };
    }
    if (!claim) return undefined;
    if (claim.kind === 'condition') return { variables, pattern: claim.statement };
    // A type that is not the one needed is no value of the metavariable, and must not wear its colour.
    const { outputs = [] } = this.indexed.printer.system.syntax.judgements[claim.judgement] ?? {};
    const isWrong = (index: number): boolean => fit === 'differs' && outputs.includes(index);
    const args = claim.args.map((arg, index) => (isWrong(index) ? UNMARKED : arg));
    return { variables, pattern: { kind: 'compound', label: claim.judgement, args } };
  }
}
