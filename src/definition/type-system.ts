import { ENVIRONMENT_LABEL } from '../base/ordered-map.ts';
import { Matcher, type Signature } from '../kernel/matcher.ts';
import { subpatterns, type Pattern } from '../kernel/rule.ts';
import { SEQUENCE_LABEL, type Term } from '../kernel/term.ts';
import {
  claimsOf,
  RulesError,
  type Rule,
  type RuleBook,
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
import type { Functions, NamedFunction, ParameterKind } from './functions.ts';
import { library } from './library.ts';

/** A rule book under one choice of options, with the functions that it calls. */
export class TypeSystem extends Matcher {
  readonly syntax: Syntax;
  readonly settings: Settings;
  /** The rules on the sheet, in its order. */
  readonly rules: readonly Rule[];
  /** The `no rule` blocks, which explain a goal that no rule derives. */
  readonly gaps: readonly Rule[];
  /** The names of the terms that the file defines, such as G₀. */
  readonly constantNames = new Map<Term, string>();

  /** Options that `chosen` leaves out take their defaults. Throws a `RulesError`. */
  constructor(
    readonly book: RuleBook,
    functions: Functions,
    chosen: Settings = {},
  ) {
    const constants = new Map<string, Term>();
    super(signatureOf(book.syntax, functions, constants));
    this.syntax = book.syntax;
    this.settings = Object.fromEntries(
      book.options.map(({ name, values }) => [name, chosen[name] ?? values[0] ?? '']),
    );
    for (const [name, { shown, value }] of Object.entries(book.constants)) {
      const term = this.build(value, [], { faults: [] });
      constants.set(name, term);
      this.constantNames.set(term, shown);
    }
    const active = book.rules.filter(({ only }) =>
      Object.entries(only).every(([name, value]) => this.settings[name] === value),
    );
    for (const rule of active) requireTotal(rule, this);
    this.rules = active.filter((rule) => !rule.gap);
    this.gaps = active.filter((rule) => rule.gap);
  }
}

function signatureOf(
  syntax: Syntax,
  functions: Functions,
  constants: ReadonlyMap<string, Term>,
): Signature {
  const available = new Map(Object.entries({ ...library, ...functions }));
  const callees = new Map(
    Object.values(syntax.forms).flatMap((form) =>
      form.call ? [[form.label, { run: functionFor(form, available, syntax), ...form.call }]] : [],
    ),
  );
  const labels = new Map(Object.values(syntax.sorts).map((s) => [s.name, new Set(s.labels)]));
  return {
    admits: (sort, label) => sort === ANY || required(labels, sort).has(label),
    constant: (name) => required(constants, name),
    callee: (label) => required(callees, label),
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

/** Whether evaluating the pattern calls a function that can fail. */
export function callsPartial(pattern: Pattern, system: TypeSystem): boolean {
  if (pattern.kind === 'call' && system.signature.callee(pattern.label).run.partial) return true;
  return subpatterns(pattern).some((part) => callsPartial(part, system));
}

function requireTotal({ name, line, premises, conclusion }: Rule, system: TypeSystem): void {
  const patterns = premises
    .flatMap(claimsOf)
    .flatMap((claim) => (claim.kind === 'judgement' ? claim.args : (claim.result ?? [])));
  if (![...conclusion, ...patterns].some((pattern) => callsPartial(pattern, system))) return;
  throw new RulesError(
    line,
    `${name} uses an operation that can fail outside a side condition. ` +
      'Name its result in a premise of its own.',
  );
}
