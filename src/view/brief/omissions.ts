// Which inputs a brief line leaves out: those that are the same as in the nearest line below it.
import type { Derivation } from '../../checker/derivation.ts';
import { equal, YES } from '../../kernel/equal.ts';
import { subpatterns, type Pattern, type Slot } from '../../kernel/rule.ts';
import type { Compound, Term } from '../../kernel/term.ts';
import { claimsOf, type Rule } from '../../notation/rulebook.ts';
import type { AmbientInput, Syntax } from '../../notation/syntax.ts';
import { keyOf } from '../../print/brief-template.ts';
import type { Printer } from '../../print/printer.ts';

/** A line on show. A range of premises has no node. `parent` is an index into the same list. */
export interface BriefLine {
  readonly node: Derivation | undefined;
  readonly parent: number | undefined;
}

export interface Stated {
  readonly role: string;
  readonly value: Term;
}

export interface Omissions {
  /** For each line, the `keyOf` each input that it leaves out. */
  readonly lines: readonly (readonly string[])[];
  /** What is left out from the root upwards, and so must be stated beside the tree. */
  readonly stated: readonly Stated[];
  /** Some input that is left out has another value in another line. */
  readonly varies: boolean;
}

type Values = ReadonlyMap<string, Term>;

interface Input extends AmbientInput {
  readonly key: string;
  readonly value: Term;
  readonly isAtIssue: boolean;
}

/** Every fold asks again about all the lines on show. */
const knownInputs = new WeakMap<Derivation, readonly Input[]>();

export function omissionsIn(printer: Printer, lines: readonly BriefLine[]): Omissions {
  const { syntax } = printer.system;
  const isSame = (a: Term, b: Term | undefined): boolean =>
    a === b ? !a.hasHoles : b !== undefined && !isNamed(a) && !isNamed(b) && equal(a, b) === YES;
  const isNamed = (term: Term): boolean => printer.names.isNamed(term);

  // What each line inherits from those below it. An input that none of them has starts afresh.
  const handedOn: Values[] = [];
  const starts = new Map<string, Term | undefined>();
  const inherited = lines.map(({ node, parent }, index): Values => {
    const below = handedOn[parent ?? -1] ?? new Map<string, Term>();
    const changed = inputsOf(syntax, node).filter(({ key, value }) => below.get(key) !== value);
    for (const { key, value } of changed.filter(({ key }) => !below.has(key))) {
      if (!starts.has(key)) starts.set(key, value);
      else if (!isSame(value, starts.get(key))) starts.set(key, undefined);
    }
    const entries = changed.map(({ key, value }) => [key, value] as const);
    handedOn[index] = changed.length > 0 ? new Map([...below, ...entries]) : below;
    return below;
  });

  const stated = new Map<string, Stated>();
  const [omittedKeys, changedKeys] = [new Set<string>(), new Set<string>()];
  const omitted = lines.map(({ node }, index) => {
    const inputs = inputsOf(syntax, node);
    const shown = inputs.filter(
      ({ key, value, isAtIssue }) =>
        isAtIssue || !isSame(value, inherited[index]?.get(key) ?? starts.get(key)),
    );
    // Without the inner scope beside it, an outer one would be taken for that.
    const left = inputs.filter(
      (input) => !shown.some(({ role, outer }) => role === input.role && outer >= input.outer),
    );
    for (const { key, value } of inputs) if (!isSame(value, starts.get(key))) changedKeys.add(key);
    for (const { key, role, value } of left) {
      omittedKeys.add(key);
      if (isSame(value, starts.get(key))) stated.set(key, { role, value });
    }
    return left.map(({ key }) => key);
  });
  return {
    lines: omitted,
    stated: [...starts.keys()].flatMap((key) => stated.get(key) ?? []),
    varies: [...omittedKeys].some((key) => changedKeys.has(key)),
  };
}

function inputsOf(syntax: Syntax, node: Derivation | undefined): readonly Input[] {
  if (!node) return [];
  const inputs = knownInputs.get(node) ?? ambientInputs(syntax, node);
  knownInputs.set(node, inputs);
  return inputs;
}

/** A ∨ has those of its sides, if they agree. */
function ambientInputs(syntax: Syntax, node: Derivation): Input[] {
  const of = (term: Term | undefined): Input[] => {
    if (term?.kind !== 'compound') return [];
    return (syntax.judgements[term.label]?.ambient ?? []).flatMap((input) => {
      const { index, role, outer } = input;
      const value = term.args[index];
      if (!value) return [];
      return {
        index,
        role,
        outer,
        key: keyOf(input),
        value,
        isAtIssue: isAbout(syntax, node, input),
      };
    });
  };
  if (node.kind !== 'either') return of(node.statement);
  const [left = [], right = []] = node.statement.args.map(of);
  return left.filter(({ key, value }) =>
    right.some((each) => each.key === key && each.value === value),
  );
}

/** Whether the line is about that input, which it then shows although it is unchanged. */
function isAbout(syntax: Syntax, node: Derivation, input: AmbientInput): boolean {
  if (node.kind !== 'judgement') return false;
  if (syntax.sorts[input.role]?.style === 'context')
    return input.outer === 0 && givesContext(syntax, node.statement, input.role);
  return !node.rule || !onlyHandsOn(syntax, node.rule, input);
}

/** `Γ ⊢ d ⇒ Γ′` says nothing without its Γ. */
function givesContext({ judgements, forms }: Syntax, { label }: Compound, sort: string): boolean {
  return judgements[label]?.outputs.some((index) => forms[label]?.slots[index] === sort) ?? false;
}

/** The rule takes any value there, and uses it only as an ambient input of its premises. */
function onlyHandsOn({ judgements }: Syntax, rule: Rule, { index }: AmbientInput): boolean {
  const own = rule.conclusion[index];
  if (own?.kind !== 'variable' || own.sort !== undefined) return false;
  const uses = rule.premises.flatMap(claimsOf).flatMap((claim) => {
    if (claim.kind === 'condition') return claim.statement;
    const { ambient = [] } = judgements[claim.judgement] ?? {};
    return claim.args.filter((_, at) => !ambient.some((input) => input.index === at));
  });
  const others = rule.conclusion.filter((_, at) => at !== index);
  return ![...others, ...uses].some((pattern) => mentions(pattern, own.slot));
}

function mentions(pattern: Pattern, slot: Slot): boolean {
  if (pattern.kind === 'variable') return pattern.slot === slot;
  return subpatterns(pattern).some((part) => mentions(part, slot));
}
