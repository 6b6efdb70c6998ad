import { Environment, type Binding } from './environment.ts';
import { compound, UNKNOWN, type Atom, type Compound, type Sequence, type Term } from './term.ts';

/** Why a partial function has no result. */
export interface Fault {
  /** The part of the input to point at. */
  readonly culprit?: Term;
  /** The binding that it clashes with. */
  readonly earlier?: Binding;
}

/** What a partial function answers. It holds when it has no faults. */
export interface FunctionResult {
  readonly kind: 'outcome';
  /** After a fault, the best value to go on with. */
  readonly value: Term;
  readonly faults: readonly Fault[];
  /** The binding that a lookup used. */
  readonly binding?: Binding;
}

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

/** A pure function that a rules file may call by name. */
export interface NamedFunction {
  readonly parameters: readonly ParameterKind[];
  /** A partial function can fail, so only a side condition may call it. */
  readonly partial: boolean;
  readonly apply: (args: readonly Term[]) => Term | FunctionResult;
}

export type Functions = Readonly<Record<string, NamedFunction>>;

function accept(kind: ParameterKind | undefined, term: Term): Term | undefined {
  switch (kind) {
    case 'context':
      if (term.kind === 'unknown') return Environment.empty(true);
      return term.kind === 'environment' ? term : undefined;
    case 'name':
      return term.kind === 'atom' ? term : undefined;
    case 'compound':
    case 'sequence':
      return term.kind === kind ? term : undefined;
    case 'known':
      return term.partial ? undefined : term;
    default:
      return term;
  }
}

function define<const Kinds extends readonly ParameterKind[]>(
  parameters: Kinds,
  isPartial: boolean,
  body: (...args: Arguments<Kinds>) => Term | FunctionResult,
): NamedFunction {
  const apply = (args: readonly Term[]): Term | FunctionResult => {
    const accepted = new Array<Term>(args.length);
    for (let index = 0; index < args.length; index++) {
      const arg = accept(parameters[index], args[index] ?? UNKNOWN);
      if (!arg) return UNKNOWN;
      accepted[index] = arg;
    }
    return body(...(accepted as unknown as Arguments<Kinds>));
  };
  return { parameters, partial: isPartial, apply };
}

export function total<const Kinds extends readonly ParameterKind[]>(
  parameters: Kinds,
  body: (...args: Arguments<Kinds>) => Term,
): NamedFunction {
  return define(parameters, false, body);
}

export function partial<const Kinds extends readonly ParameterKind[]>(
  parameters: Kinds,
  body: (...args: Arguments<Kinds>) => FunctionResult,
): NamedFunction {
  return define(parameters, true, body);
}

export const NO_FAULTS: readonly Fault[] = [];
const NOTHING = compound('<nothing>', []);

export function holds(value: Term = NOTHING, binding?: Binding): FunctionResult {
  return { kind: 'outcome', value, faults: NO_FAULTS, binding };
}

export function fails(faults: readonly Fault[] = [{}], recovered: Term = UNKNOWN): FunctionResult {
  return { kind: 'outcome', value: recovered, faults, binding: undefined };
}

/** An earlier failure took away what would decide it. */
export const UNDECIDED: FunctionResult = holds(UNKNOWN);
