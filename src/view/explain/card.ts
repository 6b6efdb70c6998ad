// The rule card: the selected node's rule, its metavariables' colours, and why it holds or fails.
import type { Derivation, Status } from '../../checker/derivation.ts';
import { ruleKey } from '../../notation/edit/key.ts';
import { claimsOf, type Rule } from '../../notation/rulebook.ts';
import { prose, quoted, unmarked, type Text } from '../../print/text.ts';
import { sheetRule, type SheetRule } from '../sheet/sheet.ts';
import type { Stage } from '../stepping/steps.ts';
import type { IndexedDerivation } from '../tree/indexed.ts';
import { ruleNodeFor } from '../tree/lines.ts';
import { placeOf, type SourceRange } from '../tree/place.ts';
import { branchFor } from '../tree/shape.ts';
import type { NodeId } from '../tree/tree.ts';
import { coloursOf, type Colouring } from './colours.ts';
import { reasonFor } from './failures.ts';
import { because, message, whereIs } from './sentences.ts';

export interface Card extends Colouring {
  readonly heading: string;
  readonly status: Status;
  readonly rule?: SheetRule;
  /** Finds the rule in a rules file. */
  readonly ruleKey?: string;
  /** Indices among the rule's premises: those that fail, and the one that is selected. */
  readonly failing: readonly number[];
  readonly current?: number;
  readonly sentences: readonly Text[];
  /** Where no rule applies: each candidate, and why not. */
  readonly reasons: readonly Text[];
  /** The second places of its failures. */
  readonly related: readonly SourceRange[];
}

export const ORDINALS = [
  'first',
  'second',
  'third',
  'fourth',
  'fifth',
  'sixth',
  'seventh',
  'eighth',
];

export function blocked({ rule }: Derivation): Text {
  const what = rule ? `Rule ${rule.name}` : 'This';
  return [prose(`${what} needs something that an earlier failure left unknown.`)];
}

function premiseWith(rule: Rule, claim: number | undefined): number {
  return rule.premises.findIndex((premise) =>
    claimsOf(premise).some(({ number }) => number === claim),
  );
}

export function cardFor(indexed: IndexedDerivation, key: string, step?: number): Card {
  const { tree, printer } = indexed;
  const id = ruleNodeFor(indexed, key);
  const node = tree.node(id);
  const stage: Stage = step === undefined ? 'done' : indexed.steps.stage(id, step);
  const rule = stage === 'goal' ? undefined : node.rule;
  const failures = stage === 'done' ? (node.detail?.failures ?? []) : [];
  const failing = rule
    ? failures.map(({ claim }) => premiseWith(rule, claim)).filter((index) => index >= 0)
    : [];
  const selected = tree.node(branchFor(key).id);
  const sugar = node.statement.args.flatMap((arg) =>
    arg.kind === 'compound' && arg.sugar ? [quoted(arg.sugar)] : [],
  );
  const sentences =
    stage === 'done' ? [...sentencesOf(indexed, id), ...deeperReason(indexed, id), ...sugar] : [];
  return {
    heading: stage === 'goal' ? 'Which rule fits this goal?' : headingOf(node, failing),
    status: stage === 'done' ? node.status : 'ok',
    rule: rule && sheetRule(rule),
    ruleKey: rule && ruleKey(rule),
    failing,
    current: rule && selected !== node ? premiseWith(rule, selected.claim?.number) : undefined,
    sentences,
    reasons:
      failures.length > 0
        ? (node.detail?.rejections ?? []).map((each) => reasonFor(printer, each))
        : [],
    ...coloursOf(printer, rule, node, sentences),
    related: failures.flatMap(({ related }) => placeOf(related) ?? []),
  };
}

/** A rule that only hands a lone variable or literal on has its real reason further up. */
export function deeperReason(indexed: IndexedDerivation, id: NodeId): Text[] {
  const { tree, phrases, printer } = indexed;
  const deciding = phrases.decisions(id) === 1 ? phrases.deciding(id) : id;
  const why = deciding === id ? undefined : because(printer, tree.node(deciding));
  return why ? [unmarked(why)] : [];
}

function headingOf({ rule, status }: Derivation, failing: readonly number[]): string {
  if (!rule) return status === 'failed' ? 'No rule applies' : 'Blocked';
  const name = [rule.name, rule.title].join(' ').trim();
  const [index] = failing;
  if (index === undefined || index >= rule.printedCount) return name;
  if (new Set(failing).size > 1) return `${name}: ${new Set(failing).size} premises fail`;
  return `${name}: ${rule.printedCount === 1 ? 'its' : `the ${ORDINALS[index] ?? 'last'}`} premise fails`;
}

/** Why it holds, what is wrong with it, or why it is neither. */
export function sentencesOf(indexed: IndexedDerivation, id: NodeId): Text[] {
  const { printer, tree } = indexed;
  const node = tree.node(id);
  const { failures = [], rivals = [] } = node.detail ?? {};
  if (failures.length > 0) return failures.map((failure) => message(printer, node, failure));
  if (node.detail?.endless)
    return [[prose('This same goal was found earlier to have no finite derivation.')]];
  if (rivals.length > 0) {
    const names = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
      rivals.map(({ name }) => name),
    );
    return [[prose(`A failure left unknown what would choose between this rule and ${names}.`)]];
  }
  if (node.status === 'incomplete') return [[prose(restsOnFailure(indexed, id))]];
  if (node.status === 'blocked') return [blocked(node)];
  const why = because(printer, node);
  return why ? [why] : [];
}

function restsOnFailure({ tree, mistakes }: IndexedDerivation, id: NodeId): string {
  const { rule } = tree.node(id);
  const mistake = mistakes.find((each) => tree.contains(id, each.id));
  const failed = (mistake && tree.node(mistake.id).rule?.name) ?? 'a goal';
  const span = mistake?.failure.span;
  const where = span ? `, ${whereIs(span, tree.node(id).span)}` : '';
  return `${rule ? `Rule ${rule.name}` : 'This'} fits, but is not proved: ${failed} fails further up${where}.`;
}
