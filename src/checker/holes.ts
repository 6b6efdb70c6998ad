// The holes that the kernel never makes. Its own, `UNKNOWN`, is what a failure left unbound.
import { hole, type Hole } from '../kernel/term.ts';

/** In a goal: what the rule has yet to find. */
export const OUTPUT = hole('output');

/** In a premise that is shown before its values are known. It prints as its name. */
export const metavariable = (name: string | undefined): Hole => hole('metavariable', name);

/** What a student is to write. */
export const blank = (mark: string): Hole => hole('blank', mark);
