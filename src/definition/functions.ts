// How to write a function for rules to call. The kernel takes its results on trust.
import type { Fault, FunctionResult, PureFunction } from '../kernel/matcher.ts';
import {
  compound,
  emptyEnvironment,
  UNKNOWN,
  type Atom,
  type Binding,
  type Compound,
  type Environment,
  type Sequence,
  type Term,
} from '../kernel/term.ts';

/**
 * How a function takes an argument. An unknown `context` arrives as an open one. Any other unknown
 * blocks the call, unless the function takes a plain `term`, which may have unknowns in it.
 */
interface Parameters {
  context: Environment;
  name: Atom;
  compound: Compound;
  sequence: Sequence;
  known: Term;
  term: Term;
}
export type ParameterKind = keyof Parameters;
type Arguments<Kinds extends readonly ParameterKind[]> = {
  [Index in keyof Kinds]: Parameters[Kinds[Index]];
};

/** One that a rules file may call by name. */
export interface NamedFunction extends PureFunction {
  readonly parameters: readonly ParameterKind[];
}

export type Functions = Readonly<Record<string, NamedFunction>>;

function accept(kind: ParameterKind | undefined, term: Term): Term | undefined {
  if (kind === 'term') return term;
  if (kind === 'known') return term.hasHoles ? undefined : term;
  if (kind === 'context' && term.kind === 'hole') return emptyEnvironment(true);
  const wanted = kind === 'context' ? 'environment' : kind === 'name' ? 'atom' : kind;
  return term.kind === wanted ? term : undefined;
}

function define(
  parameters: readonly ParameterKind[],
  isPartial: boolean,
  body: (...args: never) => Term | FunctionResult,
): NamedFunction {
  const apply: NamedFunction['apply'] = (args) => {
    const accepted = args.map((arg, index) => accept(parameters[index], arg));
    return accepted.includes(undefined) ? UNKNOWN : body(...(accepted as never));
  };
  return { parameters, partial: isPartial, apply };
}

type Definer<Result> = <const Kinds extends readonly ParameterKind[]>(
  parameters: Kinds,
  body: (...args: Arguments<Kinds>) => Result,
) => NamedFunction;

export const total: Definer<Term> = (parameters, body) => define(parameters, false, body);
export const partial: Definer<FunctionResult> = (parameters, body) =>
  define(parameters, true, body);

const NOTHING = compound('<nothing>', []);

export function holds(value: Term = NOTHING, binding?: Binding): FunctionResult {
  return { kind: 'outcome', value, faults: [], binding };
}

export function fails(faults: readonly Fault[] = [{}], recovered: Term = UNKNOWN): FunctionResult {
  return { kind: 'outcome', value: recovered, faults, binding: undefined };
}

/** An earlier failure took away what would decide it. */
export const UNDECIDED: FunctionResult = holds(UNKNOWN);
