// A parsed program, with its derivation and its errors.
import { LIMITS } from '../base/limits.ts';
import type { TypeSystem } from '../definition/type-system.ts';
import type { Term } from '../kernel/term.ts';
import type { Derivation } from './derivation.ts';
import { derive, type DeriveOptions } from './derive.ts';
import { errorsIn, type TypingError } from './errors.ts';

export interface CheckedProgram {
  readonly verdict: 'ok' | 'type-error';
  readonly program: Term;
  readonly system: TypeSystem;
  readonly derivation: Derivation;
  /** The first of them, up to a limit. */
  readonly errors: readonly TypingError[];
  readonly unlistedErrors: number;
}

/** Throws a `Refusal` at a limit. */
export function checkProgram(
  system: TypeSystem,
  program: Term,
  options?: DeriveOptions,
): CheckedProgram {
  const derivation = derive(system, program, options);
  const verdict = derivation.status === 'ok' ? 'ok' : 'type-error';
  const all = errorsIn(derivation, system.syntax);
  const errors = all.slice(0, LIMITS.errors);
  return {
    verdict,
    program,
    system,
    derivation,
    errors,
    unlistedErrors: all.length - errors.length,
  };
}
