import { ENVIRONMENT_LABEL } from '../kernel/environment.ts';
import type { Functions, NamedFunction, ParameterKind } from '../kernel/functions.ts';
import { compile, type Compiled, type Meanings } from '../kernel/pattern.ts';
import {
  subpatterns,
  type Claim,
  type ConditionClaim,
  type Pattern,
  type Premise,
} from '../kernel/rule.ts';
import { SEQUENCE_LABEL, type Term } from '../kernel/term.ts';
import {
  claimsOf,
  RulesError,
  type Rule,
  type RuleBook,
  type Sentence,
  type Settings,
} from '../notation/rulebook.ts';
import {
  ANY,
  declared,
  tokenClassesOf,
  type Form,
  type Sort,
  type Syntax,
} from '../notation/syntax.ts';
import { library } from './library.ts';

export type LinkedRule = Rule<Compiled>;

/** A rule book under one choice of options, compiled and ready to run. */
export interface TypeSystem extends Meanings {
  readonly book: RuleBook;
  readonly syntax: Syntax;
  readonly settings: Settings;
  /** The rules on the sheet, in its order. */
  readonly rules: readonly LinkedRule[];
  readonly gaps: readonly LinkedRule[];
  /** The names of the terms that the file defines, such as G₀. */
  readonly constantNames: ReadonlyMap<Term, string>;
}

/** Options that `chosen` leaves out take their defaults. */
export function link(book: RuleBook, functions: Functions, chosen: Settings = {}): TypeSystem {
  const { syntax } = book;
  const settings = Object.fromEntries(
    book.options.map(({ name, values }) => [name, chosen[name] ?? values[0] ?? '']),
  );
  const available = new Map(Object.entries({ ...library, ...functions }));
  const callees = new Map(
    Object.values(syntax.forms).flatMap((form) =>
      form.call ? [[form.label, { run: functionFor(form, available, syntax), ...form.call }]] : [],
    ),
  );
  const labelSets = new Map(Object.values(syntax.sorts).map((s) => [s.name, new Set(s.labels)]));
  const constants = new Map<string, Term>();
  const meanings: Meanings = {
    labelsOf: (sort) => required(labelSets, sort),
    constant: (name) => required(constants, name),
    callee: (label) => required(callees, label),
  };
  const constantNames = new Map<Term, string>();
  for (const [name, { shown, value }] of Object.entries(book.constants)) {
    const term = compile(value, meanings).build([]);
    constants.set(name, term);
    constantNames.set(term, shown);
  }
  const active = book.rules
    .filter((rule) => Object.entries(rule.only).every(([name, value]) => settings[name] === value))
    .map((rule) => linkRule(rule, meanings));
  return {
    ...meanings,
    book,
    syntax,
    settings,
    rules: active.filter((rule) => !rule.gap),
    gaps: active.filter((rule) => rule.gap),
    constantNames,
  };
}

function required<T>(table: ReadonlyMap<string, T>, name: string): T {
  const entry = table.get(name);
  if (entry === undefined) throw new Error(`${name} is not declared`);
  return entry;
}

function functionFor(
  { call, slots, line }: Form,
  available: ReadonlyMap<string, NamedFunction>,
  syntax: Syntax,
): NamedFunction {
  const { name = '', args = [] } = call ?? {};
  const run = available.get(name);
  if (!run) throw new RulesError(line, `There is no function called ${name}.`);
  if (run.parameters.length !== args.length) {
    throw new RulesError(line, `${name} takes (${run.parameters.join(', ')}).`);
  }
  run.parameters.forEach((kind, index) => {
    const sort = slots[args[index] ?? 0] ?? ANY;
    if (sort !== ANY && !suits(kind, declared(syntax.sorts, sort), syntax)) {
      throw new RulesError(
        line,
        `Argument ${index + 1} of ${name} must be a ${kind}, not ${sort}.`,
      );
    }
  });
  return run;
}

function suits(kind: ParameterKind, sort: Sort, syntax: Syntax): boolean {
  if (kind === 'context') return sort.labels.includes(ENVIRONMENT_LABEL);
  if (kind === 'sequence') return sort.labels.includes(SEQUENCE_LABEL);
  if (kind === 'name') return tokenClassesOf(syntax, sort).length > 0;
  return true;
}

/**
 * Whether evaluating the patterns calls a function that can fail. It does not recurse, because V8
 * would spend longer on optimising that than a short check takes, and Node waits for it at exit.
 */
export function callsPartial(patterns: readonly Pattern[], meanings: Meanings): boolean {
  const pending = [...patterns];
  for (let pattern = pending.pop(); pattern; pattern = pending.pop()) {
    if (pattern.kind === 'call' && meanings.callee(pattern.label).run.partial) return true;
    pending.push(...subpatterns(pattern));
  }
  return false;
}

function linkRule(rule: Rule, meanings: Meanings): LinkedRule {
  const compiled = (pattern: Pattern): Compiled => compile(pattern, meanings);
  const condition = (claim: ConditionClaim): ConditionClaim<Compiled> => ({
    ...claim,
    statement: compiled(claim.statement),
    expression: compiled(claim.expression),
    result: claim.result && compiled(claim.result),
  });
  const claim = (source: Claim): Claim<Compiled> =>
    source.kind === 'condition'
      ? condition(source)
      : { ...source, args: source.args.map(compiled) };
  const premise = (source: Premise): Premise<Compiled> => {
    switch (source.kind) {
      case 'each': {
        const threads = source.threads.map((thread) => ({
          ...thread,
          initial: compiled(thread.initial),
          final: compiled(thread.final),
        }));
        return { ...source, threads, body: source.body.map(premise) };
      }
      case 'forall':
        return { ...source, range: compiled(source.range), body: source.body.map(premise) };
      case 'guarded':
        return { ...source, guards: source.guards.map(condition), body: source.body.map(premise) };
      case 'either':
        return { ...source, sides: [claim(source.sides[0]), claim(source.sides[1])] };
      default:
        return claim(source);
    }
  };
  const cases = (sentence: Sentence): Sentence<Compiled>['cases'] =>
    sentence.cases.map(({ slots, pattern }) => ({ slots, pattern: compiled(pattern) }));

  const mustBeTotal = rule.premises
    .flatMap(claimsOf)
    .flatMap((each) => (each.kind === 'judgement' ? each.args : (each.result ?? [])));
  if (callsPartial([...rule.conclusion, ...mustBeTotal], meanings)) {
    throw new RulesError(
      rule.line,
      `${rule.name} uses an operation that can fail outside a side condition. ` +
        'Name its result in a premise of its own.',
    );
  }
  return {
    ...rule,
    conclusion: rule.conclusion.map(compiled),
    premises: rule.premises.map(premise),
    because: rule.because.map((sentence) => ({ ...sentence, cases: cases(sentence) })),
    messages: rule.messages.map((message) => ({ ...message, cases: cases(message) })),
  };
}
