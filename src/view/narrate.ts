// One sentence for each step.
import { positionOf } from '../kernel/span.ts';
import type { Derivation } from '../kernel/derivation.ts';
import { BLOCKED, sentencesOf } from './card.ts';
import { message } from './explain.ts';
import { goalOf } from './spoken.ts';
import type { Subject } from './subject.ts';
import { prose, type Text } from './text.ts';

const BUDGET = 28;

export function narrate(subject: Subject, step: number): Text {
  const { tree, steps, printer } = subject;
  const id = steps.nodeAt(step);
  const node = tree.node(id);
  const asker = tree.node(tree.asker(id) ?? id);
  const stage = steps.stage(id, step);
  if (stage === 'goal') {
    if (node.kind === 'forall') return [prose('This premise must hold for each element in turn.')];
    if (node.kind === 'either') return [prose('Either side will do. The left one is tried first.')];
    const opening =
      id === 0 ? 'The goal is ' : `${asker.rule?.name ?? 'Each candidate rule'} asks for `;
    return [prose(opening), ...printer.form(goalOf(printer, node), BUDGET), prose('.')];
  }
  if (stage === 'rule') return [prose(choiceOf(node))];

  const failure = subject.failureShownBy(id);
  if (failure) return message(printer, asker, failure);
  if (node.kind === 'judgement')
    return sentencesOf(subject, node)[0] ?? [prose('All its premises hold.')];
  if (node.status === 'blocked') return BLOCKED;
  if (node.status !== 'ok') return [prose('This premise does not hold.')];
  return node.kind === 'condition'
    ? conditionHolds(subject, node)
    : [prose('So this premise holds.')];
}

function choiceOf({ rule, premises }: Derivation): string {
  if (!rule) return 'Several rules might fit, and their premises must decide.';
  const count = premises.length === 1 ? 'one premise' : `${premises.length} premises`;
  const reason =
    rule.guardCount > 0
      ? 'is the rule whose premises suit this goal'
      : 'has a conclusion of this shape';
  return `${rule.name} ${reason}. Here it has ${count}.`;
}

function conditionHolds({ printer }: Subject, node: Derivation): Text {
  const { binding, denied } = node.detail ?? {};
  const statement = printer.statement(node, BUDGET);
  if (denied)
    return [prose('Since '), ...statement, prose(', this premise asks for nothing more.')];
  if (!binding) return [prose('The side condition '), ...statement, prose(' holds.')];
  const { span } = binding.name;
  const where = span ? `declared on line ${positionOf(span).line}` : 'which is built in';
  return [
    prose('The lookup finds '),
    ...printer.term(binding.name, undefined, BUDGET),
    prose(`, ${where}.`),
  ];
}
