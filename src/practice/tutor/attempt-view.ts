// An attempt as the page draws it, by the same entries and layout as any derivation.
import type { CheckedProgram } from '../../checker/check.ts';
import { CROSS_AND_SPACE, math, type Text } from '../../print/text.ts';
import { coloursOf } from '../../view/explain/colours.ts';
import { aloud, spokenStatement } from '../../view/explain/spoken.ts';
import { layOut } from '../../view/layout/layout.ts';
import { BUNDLED } from '../../view/layout/measure.ts';
import type { Scene } from '../../view/scene.ts';
import { abridged, contextsIn, legendFor } from '../../view/scope/legend.ts';
import { sheetRule } from '../../view/sheet/sheet.ts';
import { entryOptionsFor } from '../../view/tree/drawing.ts';
import { IndexedDerivation } from '../../view/tree/indexed.ts';
import { entriesOf, type TreeLine } from '../../view/tree/lines.ts';
import { branchFor, branchOf, type Branch } from '../../view/tree/shape.ts';
import { move, reveal, type Direction, type ViewState } from '../../view/tree/state.ts';
import type { Attempt } from '../attempt/attempt.ts';
import { AttemptLine, fitOf, GoalLine, pathOf, WaitingLine } from '../attempt/line.ts';
import { forShow, statementOf } from '../attempt/schema.ts';
import { premiseIndexOf, say, termText } from './wording.ts';

/** In a derivation of more lines than this, what is proved folds away. */
const SMALL = 24;
/** In one of more than this, so does all that is off the way to the selection. */
const LARGE = 150;

export interface AttemptViewState {
  readonly selected: AttemptLine;
  /** The line of the last move, which stays on show. */
  readonly latest: AttemptLine | undefined;
  /** What the student has unfolded or folded, by key. */
  readonly folds: ReadonlyMap<string, boolean>;
}

export class AttemptView {
  private readonly indexed: IndexedDerivation;
  private readonly state: ViewState;
  /** A node's index shifts as the tree grows, so the page knows a branch by its line's path. */
  private readonly branches = new Map<string, Branch>();

  constructor(
    private readonly attempt: Attempt,
    analysis: CheckedProgram,
    private readonly looking: AttemptViewState,
  ) {
    const { root, printer, byHand } = attempt;
    this.indexed = new IndexedDerivation({ ...analysis, derivation: root, errors: [] }, printer);
    // A flat chain hides its links, and the student may have work to do at them.
    const flat = byHand.every((chore) => chore === 'leaves');
    const unfolded = { focus: 0, selected: '0', flat, brief: false, open: this.unfolded(flat) };
    this.state = reveal(this.indexed, unfolded, branchOf(this.idOf(looking.selected)));
  }

  get selected(): string {
    return this.keyOf(branchFor(this.state.selected));
  }

  /** A range is no line. A folded one stands for its first premise, and an unfolded one for its step. */
  lineAt(key: string): AttemptLine | undefined {
    const branch = this.branches.get(key);
    if (!branch?.range || this.isOpen(key)) return branch && this.line(branch.id);
    return this.line(this.indexed.shape(this.state).members(branch)[0] ?? branch.id);
  }

  isRange(key: string): boolean {
    return this.branches.get(key)?.range !== undefined;
  }

  isOpen(key: string): boolean {
    return this.state.open.has(this.branches.get(key)?.key ?? '');
  }

  /** What an arrow key does: it selects another branch, or else folds or unfolds this one. */
  moved(direction: Direction): { key: string; toggles: boolean } {
    const shape = this.indexed.shape(this.state);
    let state = move(shape, this.state, direction);
    const onward = direction === 'outward' ? 'previous' : direction;
    while (branchFor(state.selected).range && state.open.has(state.selected))
      state = move(shape, state, onward);
    const toggles = state.open.size !== this.state.open.size;
    return { key: this.keyOf(branchFor(state.selected)), toggles };
  }

  scene(width: number, mentioned: readonly Text[]): Scene {
    const { indexed, state } = this;
    const { printer } = indexed;
    const entries = entriesOf(indexed, state, entryOptionsFor(width)).map((entry) =>
      this.entry(entry),
    );
    const texts = [...entries.flatMap(({ text, tag = [] }) => [text, tag]), ...mentioned];
    return {
      entries,
      layout: layOut(entries, width, BUNDLED),
      selected: this.selected,
      legend: legendFor(printer, contextsIn(texts)).map((each) => abridged(printer, each)),
      card: this.card(),
    };
  }

  private line(id: number): AttemptLine {
    const node = this.indexed.tree.node(id);
    return node instanceof AttemptLine ? node : this.attempt.root;
  }

  private idOf(line: AttemptLine | undefined): number {
    return this.indexed.tree.filter((node) => node === line)[0] ?? 0;
  }

  private keyOf(branch: Branch): string {
    const { id, range } = branch;
    const key = `/${pathOf(this.line(id))}${range ? `:${range.from}:${range.to}` : ''}`;
    this.branches.set(key, branch);
    return key;
  }

  private unfolded(flat: boolean): Set<string> {
    const { tree } = this.indexed;
    const shape = this.indexed.shape({ flat, brief: false });
    const { latest, selected, folds } = this.looking;
    const wayTo = (line?: AttemptLine): Branch[] => shape.path(0, branchOf(this.idOf(line)));
    const near = new Set([...wayTo(latest), ...wayTo(selected)].map(({ key }) => key));
    const open = new Set<string>();
    const branches = [branchOf(0)];
    for (const branch of branches) {
      const isDone = !branch.range && tree.node(branch.id).status === 'ok';
      const isWanted = near.has(branch.key) || tree.count <= (isDone ? SMALL : LARGE);
      if (!(folds.get(this.keyOf(branch)) ?? isWanted)) continue;
      open.add(branch.key);
      branches.push(...shape.children(branch));
    }
    return open;
  }

  private entry(entry: TreeLine): TreeLine {
    const branch = branchFor(entry.key);
    const key = this.keyOf(branch);
    if (entry.kind === 'range') {
      const stage = entry.status === 'ok' ? 'done' : 'rule';
      return { ...entry, key, stage, spoken: aloud(entry.text) };
    }
    const { printer, refuted } = this.attempt;
    const line = this.line(branch.id);
    const hasTask = this.attempt.taskAt(line) !== undefined;
    const tag = this.tag(line);
    const by = entry.label && line.rule ? `, by rule ${aloud(entry.label)}` : '';
    const standing =
      line === refuted
        ? 'Cannot hold.'
        : hasTask
          ? 'Your move.'
          : line.status === 'ok'
            ? 'Proved.'
            : 'Not proved yet.';
    return {
      ...entry,
      key,
      tag,
      barred:
        line instanceof GoalLine
          ? line.rule !== undefined
          : line.kind !== 'condition' &&
            (line.isGiven || line.kind === 'forall') &&
            !(line instanceof WaitingLine),
      label: line.rule || line.premises.length > 0 ? entry.label : undefined,
      status: line.status,
      stage: line.status !== 'blocked' || entry.differs ? 'done' : 'rule',
      task: hasTask ? 'open' : line instanceof WaitingLine ? 'waiting' : undefined,
      spoken: [
        `${spokenStatement(printer, line, line.statement, entry.text)}${by}.`,
        entry.differs && aloud(tag ?? []),
        standing,
      ]
        .filter(Boolean)
        .join(' '),
    };
  }

  private tag(line: AttemptLine): Text | undefined {
    const isRefuted = line === this.attempt.refuted;
    if (!isRefuted && line.fit !== 'differs') return undefined;
    const needed = line instanceof GoalLine && this.needed(line);
    return [CROSS_AND_SPACE, ...(needed ? say`needs ${needed}` : say`cannot hold`)];
  }

  /** What the rule below asks of a goal, if that is not what the goal gives. */
  private needed(goal: GoalLine): Text | undefined {
    const { printer, models, system } = this.attempt;
    const { claim, step, fit, frame, question } = goal;
    const differs =
      fit === 'differs' ||
      fitOf(system, goal, models.of(goal).statement, frame.slice()) === 'differs';
    if (!differs || claim?.kind !== 'judgement' || !step?.rule) return undefined;
    const wanted = statementOf(system, claim, forShow(step.rule, frame)).args;
    return question.judgement.outputs.flatMap((index, at) => {
      const sort = system.syntax.forms[claim.judgement]?.slots[index];
      const term = wanted[index];
      return term ? [...(at > 0 ? [math(', ')] : []), ...termText(printer, term, sort)] : [];
    });
  }

  /** The selection's own rule, or until it has one, the rule that asks for it. */
  private card(): Scene['card'] {
    const { selected } = this.looking;
    const step = selected.rule && selected.fit !== 'differs' ? selected : selected.step;
    const rule = step?.rule;
    const index = step === selected ? -1 : premiseIndexOf(selected);
    const hasFailed = selected === this.attempt.refuted && index >= 0;
    return {
      heading: [rule?.name, rule?.title].join(' ').trim(),
      status: 'ok',
      rule: rule && sheetRule(rule),
      failing: hasFailed ? [index] : [],
      current: index < 0 ? undefined : index,
      sentences: [],
      reasons: [],
      related: [],
      // The tree marks the metavariables of a rule only while its own line or a condition is selected.
      ...coloursOf(
        this.attempt.printer,
        selected.kind === 'judgement' && step !== selected ? undefined : rule,
        step ?? selected,
      ),
    };
  }
}
