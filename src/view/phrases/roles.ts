// What a rules file says of each rule and premise for the reader, with defaults where it is silent.
import type { Derivation } from '../../checker/derivation.ts';
import type { TypeSystem } from '../../definition/type-system.ts';
import { claimsOf, type Rule } from '../../notation/rulebook.ts';
import { BUILT_IN, type Judgement, type Syntax } from '../../notation/syntax.ts';

type ClaimOfRule = Derivation['claim'];

const known = new WeakMap<TypeSystem, Roles>();

export function rolesOf(system: TypeSystem): Roles {
  const roles = known.get(system) ?? new Roles(system);
  known.set(system, roles);
  return roles;
}

export class Roles {
  private readonly bookkeepingRules = new Set<Rule | undefined>();
  private readonly bookkeepingClaims = new Set<ClaimOfRule>();
  private readonly phraseClaims = new Set<ClaimOfRule>();
  /** These two hold the labels of judgements. */
  private readonly phrases: ReadonlySet<string>;
  private readonly expressions: ReadonlySet<string>;

  constructor({ syntax, rules, book }: TypeSystem) {
    const judgements = Object.values(syntax.judgements);
    const labelsOf = (some: readonly Judgement[]): Set<string> =>
      new Set(some.map(({ label }) => label));
    const typings = judgements.filter((each) => typesExpression(syntax, each));
    const expressionSorts = typings.map((each) => subjectSort(syntax, each));
    const declared = judgements.filter(({ phrase }) => phrase !== undefined);
    const guessed = (each: Judgement): boolean =>
      each.label !== book.start && isAboutStatement(syntax, each, expressionSorts);
    this.expressions = labelsOf(typings);
    this.phrases = labelsOf(declared.length > 0 ? declared : judgements.filter(guessed));

    for (const rule of rules) {
      const judgement = syntax.judgements[rule.judgement];
      if (rule.isBookkeeping || judgement?.isBookkeeping || this.onlyWalksList(syntax, rule))
        this.bookkeepingRules.add(rule);
      for (const claim of rule.premises.flatMap(claimsOf)) {
        if (rule.bookkeeping.includes(claim.number)) this.bookkeepingClaims.add(claim);
        if (rule.phrases.includes(claim.number)) this.phraseClaims.add(claim);
      }
    }
  }

  /** It only hands its goal on, or answers it in a way that nobody would ask about. */
  isBookkeeping(node: Derivation): boolean {
    if (node.status === 'failed') return false;
    if (node.kind === 'judgement') return this.bookkeepingRules.has(node.rule);
    return node.kind !== 'condition' || this.isRoutine(node);
  }

  /** It is bookkeeping together with all above it, and it holds. */
  isRoutine({ status, fit, claim, statement }: Derivation): boolean {
    if (status !== 'ok' || fit !== 'fits') return false;
    const namesContext =
      statement.label === BUILT_IN.equal.label && statement.args[0]?.kind === 'environment';
    return namesContext || this.bookkeepingClaims.has(claim);
  }

  mayBePhrase({ kind, statement, claim }: Derivation): boolean {
    return (
      kind === 'judgement' && (this.phrases.has(statement.label) || this.phraseClaims.has(claim))
    );
  }

  isExpression({ statement }: Derivation): boolean {
    return this.expressions.has(statement.label);
  }

  /** A chain over a list of phrases does more: each link checks the list's first item. */
  private onlyWalksList(syntax: Syntax, { chain, judgement: label }: Rule): boolean {
    const judgement = syntax.judgements[label];
    const isOverList = judgement && syntax.sorts[subjectSort(syntax, judgement)]?.items;
    return isOverList ? !(chain && this.phrases.has(label)) : chain;
  }
}

function subjectSort({ forms }: Syntax, { label, subject }: Judgement): string {
  return forms[label]?.slots[subject] ?? '';
}

function isRecursiveCode({ sorts, forms }: Syntax, name: string): boolean {
  const { style, labels = [] } = sorts[name] ?? {};
  return style === 'code' && labels.some((label) => forms[label]?.slots.includes(name));
}

/** The slot of the type that a judgement gives, if a type is all that it gives. */
export function typeOutput(
  { sorts, forms }: Syntax,
  { label, outputs }: Judgement,
): number | undefined {
  const [index = -1, other] = outputs;
  const isType = other === undefined && sorts[forms[label]?.slots[index] ?? '']?.style === 'type';
  return isType ? index : undefined;
}

/** Expressions are code that nests in itself, and is given a type. */
function typesExpression(syntax: Syntax, judgement: Judgement): boolean {
  const givesType = !judgement.auxiliary && typeOutput(syntax, judgement) !== undefined;
  return givesType && isRecursiveCode(syntax, subjectSort(syntax, judgement));
}

/** Statements and declarations nest or stand in lists, are no expressions, and give at most contexts. */
function isAboutStatement(
  syntax: Syntax,
  judgement: Judgement,
  expressionSorts: readonly string[],
): boolean {
  const { sorts, forms } = syntax;
  const subject = subjectSort(syntax, judgement);
  const sort = sorts[subject]?.items?.sort ?? subject;
  const slots = forms[judgement.label]?.slots ?? [];
  const standsInLists = Object.values(sorts).some(({ items }) => items?.sort === sort);
  return (
    !judgement.auxiliary &&
    sorts[sort]?.style === 'code' &&
    !expressionSorts.includes(sort) &&
    (standsInLists || isRecursiveCode(syntax, sort)) &&
    judgement.outputs.every((index) => sorts[slots[index] ?? '']?.style === 'context')
  );
}
