// The handout's notations that the kernel's library lacks: fields, methods, params and `none`.
import {
  fails,
  holds,
  partial,
  total,
  UNDECIDED,
  type Functions,
} from '../../definition/functions.ts';
import { disjointUnion, lookup } from '../../definition/library.ts';
import type { Fault, FunctionResult } from '../../kernel/matcher.ts';
import {
  atom,
  compound,
  emptyEnvironment,
  itemAt,
  itemsOf,
  sequence,
  UNKNOWN,
  type Atom,
  type Environment,
  type Sequence,
  type Term,
} from '../../kernel/term.ts';

/** A program may call a class `none`, so the root's key is one that no program can spell. */
const ROOT = atom('name', '⟨none⟩');

type ClassEntry = readonly [name: Term, symbol: Term];

/** ⊎ over single bindings, with a fault for each name that comes again. */
function unionOf(entries: readonly ClassEntry[]): FunctionResult {
  let union = emptyEnvironment();
  const faults: Fault[] = [];
  for (const [name, symbol] of entries) {
    if (name.kind !== 'atom') return UNDECIDED;
    const outcome = disjointUnion(union, emptyEnvironment().with(name, symbol));
    faults.push(...outcome.faults);
    union = outcome.value as Environment;
  }
  return faults.length > 0 ? fails(faults, union) : holds(union);
}

/** The arguments of each term that has the given form. */
function partsOf(terms: Term, label: string): (readonly Term[])[] {
  const items = terms.kind === 'sequence' ? itemsOf(terms) : [];
  return items.flatMap((item) =>
    item.kind === 'compound' && item.label === label ? [item.args] : [],
  );
}

function fields(members: Sequence): FunctionResult {
  return unionOf(
    partsOf(members, 'Val').map(([name = UNKNOWN, type = UNKNOWN]) => [
      name,
      compound('Field', [type]),
    ]),
  );
}

function methods(members: Sequence): FunctionResult {
  return unionOf(
    partsOf(members, 'Def').map(([name = UNKNOWN, parameters = UNKNOWN, result = UNKNOWN]) => {
      const types = partsOf(parameters, 'Param').map(([, type = UNKNOWN]) => type);
      return [name, compound('Meth', [sequence(types), result])];
    }),
  );
}

function params(names: Sequence, types: Sequence): FunctionResult {
  return unionOf(
    itemsOf(names).map((name, index) => [name, compound('Var', [itemAt(types, index)])]),
  );
}

function bindings(scope: Environment): Term {
  if (scope.open) return UNKNOWN;
  return sequence(scope.bindings().map(({ name, value }) => compound('Binding', [name, value])));
}

/** The name, if the class of `this` has such a field. */
function ownField(classes: Environment, variables: Environment, name: Atom): Term {
  const partOf = (term: Term | undefined, index: number): Term | undefined =>
    term?.kind === 'compound' ? term.args[index] : undefined;
  const own = partOf(variables.get('this')?.value, 0);
  const scope = own?.kind === 'atom' ? partOf(classes.get(own.text)?.value, 1) : undefined;
  return scope?.kind === 'environment' && scope.get(name.text) ? name : UNKNOWN;
}

export const functions: Functions = {
  root: total(['term'], (symbol) => emptyEnvironment().with(ROOT, symbol)),
  lookupClass: partial(['context', 'known'], (classes, name) =>
    lookup(classes, name.kind === 'atom' ? name : ROOT),
  ),
  fields: partial(['sequence'], fields),
  methods: partial(['sequence'], methods),
  params: partial(['sequence', 'sequence'], params),
  ownField: total(['context', 'context', 'name'], ownField),
  bindings: total(['context'], bindings),
};
