// An exercise on paper: the checker's derivation with blanks for its rules and types, or filled in.
import type { Derivation } from '../../checker/derivation.ts';
import type { Job } from '../../driver/analyse.ts';
import type { Preface } from '../../export/preface.ts';
import { unfoldedFrom } from '../../export/view.ts';
import type { Pattern } from '../../kernel/rule.ts';
import { atom, compound, type Term } from '../../kernel/term.ts';
import type { Rule } from '../../notation/rulebook.ts';
import type { Syntax } from '../../notation/syntax.ts';
import { IndexedDerivation } from '../../view/tree/indexed.ts';
import type { ViewState } from '../../view/tree/state.ts';
import type { NodeId } from '../../view/tree/tree.ts';
import { slotsIn } from '../attempt/schema.ts';
import { instructionsFor, type Handout } from './instructions.ts';

export type { Handout };

/** Room to write a short type, or a rule's name, by hand. */
const BLANK = atom('<blank>', '_______');
const BLANK_NAME = '______________';

export interface Paper {
  readonly indexed: IndexedDerivation;
  readonly view: ViewState;
  readonly preface: Preface;
}

export function handoutOf(
  job: Job,
  indexed: IndexedDerivation,
  goal: NodeId,
  handout: Handout,
): Paper {
  const preface = instructionsFor(job, indexed, goal, handout);
  if (handout === 'solution') return { indexed, view: unfoldedFrom(indexed, goal), preface };
  const derivation = blanked(indexed, goal);
  // With the same printer, the contexts have the names that they have in the solution.
  const blank = new IndexedDerivation(
    { ...indexed.analysis, derivation, errors: [] },
    indexed.printer,
  );
  return { indexed: blank, view: unfoldedFrom(blank, 0), preface };
}

/** Every line looks as if it held, so that an ill-typed program's sheet is like any other. */
function blanked({ tree, analysis: { system } }: IndexedDerivation, goal: NodeId): Derivation {
  const made = new Map<NodeId, Derivation>();
  for (let id = goal + tree.size(goal) - 1; id >= goal; id--) {
    const node = tree.node(id);
    const asker = id === goal ? undefined : tree.node(tree.asker(id) ?? id);
    const rule = node.kind === 'judgement' ? (node.rule ?? system.rules[0]) : undefined;
    made.set(id, {
      ...node,
      statement: compound(node.statement.label, argsOf(system.syntax, node, asker)),
      status: 'ok',
      fit: 'fits',
      claim: undefined,
      detail: node.detail?.denied ? { denied: true } : undefined,
      rule: rule && { ...rule, name: BLANK_NAME, title: undefined },
      premises: tree.premises(id).flatMap((premise) => made.get(premise) ?? []),
    });
  }
  return made.get(goal) ?? tree.root;
}

function argsOf(syntax: Syntax, node: Derivation, asker: Derivation | undefined): Term[] {
  const { statement, claim } = node;
  const judgement = syntax.judgements[statement.label];
  const slots = syntax.forms[statement.label]?.slots ?? [];
  if (claim?.kind === 'condition' && asker?.rule) {
    const shown = withBlanks(syntax, asker.rule, claim.statement, statement);
    return shown.kind === 'compound' ? [...shown.args] : [];
  }
  return statement.args.map((arg, index) => {
    if (node.kind === 'either' && arg.kind === 'compound')
      return compound(
        arg.label,
        argsOf(syntax, { ...node, kind: 'judgement', statement: arg }, asker),
      );
    const isAsked =
      judgement && (judgement.outputs.includes(index) || (judgement.auxiliary && asker));
    const isBlank = isAsked ? isWorkedOut(syntax, slots[index]) : arg.kind === 'hole' && !arg.name;
    return isBlank || (isAsked && arg.kind === 'hole') ? BLANK : arg;
  });
}

/** Contexts and program text are given. */
function isWorkedOut({ sorts }: Syntax, sort = ''): boolean {
  return sorts[sort]?.style === 'type' || sorts[sort]?.style === 'math';
}

/** A side condition keeps the rule's own words, and has a blank for each type that comes into it. */
function withBlanks(syntax: Syntax, rule: Rule, pattern: Pattern, term: Term): Term {
  if (pattern.kind === 'variable' || pattern.kind === 'map') {
    const slot = pattern.kind === 'map' ? pattern.over[0]?.whole : pattern.slot;
    const { name, sort } = rule.variables[slot ?? -1] ?? {};
    // A name where the program has it is no answer, even as a class.
    const isInGoal =
      term.kind === 'atom' &&
      rule.conclusion.some(
        (input, index) =>
          index === syntax.judgements[rule.judgement]?.subject &&
          slotsIn(input).includes(slot ?? -1),
      );
    return term.kind === 'hole' || (isWorkedOut(syntax, sort) && name !== '_' && !isInGoal)
      ? BLANK
      : term;
  }
  if (term.kind !== 'compound' || !('args' in pattern)) return term;
  const args = term.args.map((arg, index) => {
    const part = pattern.args[index];
    return part ? withBlanks(syntax, rule, part, arg) : arg;
  });
  return compound(term.label, args);
}
