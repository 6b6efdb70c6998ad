// One sentence for each step. It says why the step is made, since the tree says what it is.
import type { Derivation, Failure } from '../../checker/derivation.ts';
import type { Compound } from '../../kernel/term.ts';
import { BUILT_IN, type FormPart } from '../../notation/syntax.ts';
import type { Printer } from '../../print/printer.ts';
import { merged, prose, unmarked, type Text } from '../../print/text.ts';
import { blocked, deeperReason, sentencesOf } from '../explain/card.ts';
import { message, outputSort, whereIs } from '../explain/sentences.ts';
import { goalOf } from '../explain/spoken.ts';
import { lineOf } from '../phrases/crumbs.ts';
import { typeOutput } from '../phrases/roles.ts';
import { isContext } from '../scope/bindings.ts';
import { rowOf } from '../scope/table.ts';
import type { IndexedDerivation } from '../tree/indexed.ts';
import type { ViewState } from '../tree/state.ts';
import type { NodeId } from '../tree/tree.ts';
import type { StepPlan } from './plan.ts';

/** Characters of code. */
const BUDGET = 28;

export function narrate(plan: StepPlan, step: number, view: ViewState): Text {
  const { indexed, everyMove, root } = plan;
  const id = plan.nodeAt(step);
  const stage = indexed.steps.stage(id, step);
  if (stage === 'done') return answerOf(plan, id, view);
  const goal = id === root ? openingOf(indexed, id) : needOf(plan, id);
  if (stage === 'goal') return goal;
  const node = indexed.tree.node(id);
  const choice = choiceOf(node);
  if (!everyMove && id !== root) return merged([...goal, prose(` ${choice}.`)]);
  return [prose(node.rule ? `${choice}, so all of its premises must now hold.` : `${choice}.`)];
}

function nameOf({ rule }: Derivation): string {
  return rule ? `Rule ${rule.name}` : 'Each candidate rule';
}

function openingOf(indexed: IndexedDerivation, id: NodeId): Text {
  const what = id === 0 ? 'the program' : `this code on ${lineOf(indexed, id)}`;
  return [prose(`To check ${what}, the checker looks for a rule whose conclusion has this shape.`)];
}

/** Which rule asks for a goal, and what it wants to know. */
function needOf({ indexed, everyMove, root }: StepPlan, id: NodeId): Text {
  const { tree, phrases, printer } = indexed;
  const node = tree.node(id);
  if (node.kind === 'forall') return [prose('This premise must hold for each element in turn.')];
  if (node.kind === 'either') return [prose('Either side will do. The left one is tried first.')];
  let asker = tree.asker(id) ?? id;
  while (!everyMove && asker > root && phrases.isBookkeeping(asker)) asker = tree.asker(asker) ?? 0;
  const goal = inProse(printer, goalOf(printer, node), askedBy(printer, node));
  return merged([prose(`${nameOf(tree.node(asker))} needs `), ...goal, prose('.')]);
}

function askedBy({ system: { syntax } }: Printer, { statement }: Derivation): readonly FormPart[] {
  const judgement = syntax.judgements[statement.label];
  if (!judgement) return [];
  const { asks, subject, outputs, auxiliary } = judgement;
  const isUnknown = (part: FormPart): boolean =>
    typeof part === 'number' && part !== subject && statement.args[part]?.hasHoles === true;
  if (asks?.some(isUnknown))
    return ['to check ', subject, ' against something that an earlier failure left unknown'];
  if (asks) return asks;
  if (auxiliary) return ['a fact about ', subject];
  if (typeOutput(syntax, judgement) !== undefined) return ['the type of ', subject];
  return outputs.length > 0
    ? ['to check ', subject, ', and to know what that gives']
    : [subject, ' to be well typed'];
}

function choiceOf({ rule }: Derivation): string {
  if (!rule) return 'Several rules might fit, and their premises must decide';
  return rule.guardCount > 0
    ? `Of the rules for this shape, ${rule.name} is the one that suits`
    : `The rule for this shape is ${rule.name}`;
}

function answerOf({ indexed, root }: StepPlan, id: NodeId, view: ViewState): Text {
  const { tree, printer } = indexed;
  const node = tree.node(id);
  const asker = tree.node(tree.asker(id) ?? id);
  const failure = id === root ? undefined : indexed.failureShownBy(id);
  // The colours on show are those of the selected judgement's own rule, or of a condition's asker.
  if (failure) return unmarked(failureOf(printer, asker, failure));
  const [own] = node.detail?.failures ?? [];
  if (own) {
    // The step at the premise has given this message already.
    const upshot = own.message && own.premise ? `So ${node.rule?.name ?? 'the goal'} fails. ` : '';
    return merged([prose(upshot), ...failureOf(printer, node, own)]);
  }
  if (node.status === 'blocked' && node.kind !== 'judgement') return blocked(node);
  if (node.kind === 'condition' && node.status === 'ok') return conditionOf(printer, node, asker);
  if (node.kind !== 'judgement') return [prose(groupOf(node))];
  const isRestOfList = node.rule?.chain && asker.rule?.chain && !view.open.has(String(id));
  if (isRestOfList && id !== root && node.status === 'ok')
    return [
      prose(`The rest of the list, from ${lineOf(indexed, id)}, is checked in the same way.`),
    ];
  const [sentence = [prose('All its premises hold.')]] = [
    ...deeperReason(indexed, id),
    ...sentencesOf(indexed, id),
  ];
  return view.selected === String(id) ? sentence : unmarked(sentence);
}

/** The plain message quotes the premise, which the reader has just been shown. */
function failureOf(printer: Printer, node: Derivation, failure: Failure): Text {
  const { message: own, kind, premise, expected, found } = failure;
  if (own) return message(printer, node, failure);
  if (kind === 'gap') return [prose('No rule has a conclusion that fits this goal.')];
  const rule = nameOf(node);
  if (kind === 'length')
    return [prose(`${rule} cannot be used, since two of its lists differ in length.`)];
  if (!expected || !found || !premise) {
    const fault =
      premise?.kind === 'condition' ? 'a side condition is false' : 'a premise has no derivation';
    return [prose(`${rule} cannot be used, since ${fault}.`)];
  }
  const [wanted = [], given = []] = [expected, found].map((term) =>
    printer.term(term, outputSort(printer, premise), BUDGET),
  );
  return merged([
    prose(`${rule} needs `),
    ...wanted,
    prose(' here, and finds '),
    ...given,
    prose('.'),
  ]);
}

function groupOf({ kind, status }: Derivation): string {
  if (status !== 'ok') return 'This does not hold, so the rule cannot be used in this way.';
  return kind === 'either' ? 'One side holds, and that is enough.' : 'It holds for every element.';
}

function conditionOf(printer: Printer, node: Derivation, asker: Derivation): Text {
  const { statement, detail: { binding, denied } = {} } = node;
  const rule = nameOf(asker);
  if (denied)
    return [prose(`${rule} asks for more here only if its guard holds, and it does not.`)];
  const context = statement.args.find((arg) => isContext(printer, arg));
  if (binding && context) {
    const { name, meaning } = rowOf(printer, context, binding);
    const where = binding.name.span
      ? `is declared ${whereIs(binding.name.span, node.span)}`
      : 'is built in';
    return merged([
      prose(`${rule} looks `),
      ...name,
      prose(` up. It ${where}: `),
      ...meaning,
      prose('.'),
    ]);
  }
  const { because } = printer.system.syntax.forms[statement.label] ?? {};
  return inProse(printer, statement, because ?? builtInReason(statement, rule));
}

function builtInReason({ label, args }: Compound, rule: string): readonly FormPart[] {
  switch (label) {
    case BUILT_IN.different.label:
      return [`${rule} rules out `, 1, ' here, and ', 0, ' is something else.'];
    case BUILT_IN.member.label:
      return [`${rule} allows only `, 1, ' here, and ', 0, ' is one of those.'];
    case BUILT_IN.notMember.label:
      return [`${rule} is not for `, 1, ', and ', 0, ' is none of those.'];
    case BUILT_IN.equal.label:
      return args[0]?.kind === 'environment'
        ? [`${rule} builds a new context here, and calls it `, 0, '.']
        : [`${rule} needs the two sides to agree, and they do.`];
    default:
      return [`${rule} has this side condition, and it holds.`];
  }
}

function inProse(printer: Printer, { label, args }: Compound, template: readonly FormPart[]): Text {
  const slots = printer.system.syntax.forms[label]?.slots ?? [];
  return merged(
    template.flatMap((part) => {
      if (typeof part === 'string') return prose(part);
      const term = args[part];
      return term ? printer.term(term, slots[part], BUDGET) : [];
    }),
  );
}
