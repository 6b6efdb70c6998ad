// An exercise on paper: the checker's derivation with blanks for its rules and types, or filled in.
import { nodesOf, type Derivation } from '../kernel/derivation.ts';
import type { Syntax } from '../kernel/syntax.ts';
import { atom, compound, itemsOf, sequence, type Term } from '../kernel/term.ts';
import { branchOf } from '../view/shape.ts';
import type { ViewState } from '../view/state.ts';
import { Subject } from '../view/subject.ts';
import type { NodeId } from '../view/tree.ts';

export type Handout = 'worksheet' | 'solution';

/** Room to write a short type, or a rule's name, by hand. */
const BLANK = atom('<blank>', '______');
const BLANK_NAME = '_________';

export function handoutOf(subject: Subject, goal: NodeId, handout: Handout): [Subject, ViewState] {
  if (handout === 'solution') return [subject, viewBelow(subject, goal)];
  const { analysis, tree, printer } = subject;
  const derivation = blanked(analysis.system.syntax, tree.node(goal));
  // With the same printer, the contexts have the names that they have in the solution.
  const blank = new Subject({ ...analysis, derivation, errors: [] }, printer);
  return [blank, viewBelow(blank, 0)];
}

function viewBelow(subject: Subject, focus: NodeId): ViewState {
  const branches = [branchOf(focus)];
  for (const branch of branches) branches.push(...subject.shape(false).children(branch));
  const open = new Set(branches.map(({ key }) => key));
  return { focus, open, selected: String(focus), flat: false };
}

/** Every line looks as if it held, so that an ill-typed program's sheet is like any other. */
function blanked(syntax: Syntax, root: Derivation): Derivation {
  const made = new Map<Derivation, Derivation>();
  const [model] = [...nodesOf(root)].flatMap(({ rule }) => rule ?? []);
  for (const node of [...nodesOf(root)].reverse()) {
    const rule = node.kind === 'judgement' ? (node.rule ?? model) : undefined;
    made.set(node, {
      ...node,
      statement: compound(node.statement.label, argsOf(syntax, node, node === root)),
      status: 'ok',
      fit: 'fits',
      claim: undefined,
      detail: node.detail?.denied ? { denied: true } : undefined,
      rule: rule && { ...rule, name: BLANK_NAME, title: undefined },
      premises: node.premises.flatMap((premise) => made.get(premise) ?? []),
    });
  }
  return made.get(root) ?? root;
}

function argsOf(syntax: Syntax, { statement, kind }: Derivation, isGoal: boolean): Term[] {
  const { label, args } = statement;
  const judgement = syntax.judgements[label];
  const slots = syntax.forms[label]?.slots ?? [];
  return args.map((arg, index) => {
    if (arg.kind === 'unknown') return BLANK;
    if (judgement && !judgement.outputs.includes(index) && (isGoal || !judgement.auxiliary))
      return arg;
    const style = syntax.sorts[slots[index] ?? '']?.style;
    if (style === 'context' || style === 'code') return arg;
    return style === 'type' || kind === 'judgement' ? BLANK : withoutTypes(syntax, arg);
  });
}

/** Types are a few levels deep, and program text is left alone, so this may recurse. */
function withoutTypes(syntax: Syntax, term: Term): Term {
  if (term.kind === 'unknown') return BLANK;
  if (term.kind === 'sequence')
    return sequence(itemsOf(term).map((item) => withoutTypes(syntax, item)));
  if (term.kind !== 'compound') return term;
  const { style, slots = [] } = syntax.forms[term.label] ?? {};
  if (style === 'type') return BLANK;
  if (style === 'code' || (style === 'context' && !syntax.forms[term.label]?.call)) return term;
  const isType = (index: number): boolean => syntax.sorts[slots[index] ?? '']?.style === 'type';
  return compound(
    term.label,
    term.args.map((arg, index) => (isType(index) ? BLANK : withoutTypes(syntax, arg))),
  );
}
