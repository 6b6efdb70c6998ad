import { Refusal } from '../kernel/limits.ts';
import type { Settings } from '../kernel/rule.ts';
import type { TypeSystem } from '../kernel/system.ts';
import type { Term } from '../kernel/term.ts';
import { systemOf, type Derived, type Job } from './analyse.ts';
import { derive } from './derive.ts';

/** The smallest changes of options under which a rejected program is well typed. */
export function alternatives(job: Job, { verdict, program, system }: Derived): Settings[] {
  if (verdict === 'ok') return [];
  let changes: Settings[] = [{}];
  for (const { name, values, inferred } of system.book.options) {
    const others = inferred ? [] : values.filter((value) => value !== system.settings[name]);
    changes = changes.flatMap((change) => [
      change,
      ...others.map((value) => ({ ...change, [name]: value })),
    ]);
  }
  const sizeOf = (change: Settings): number => Object.keys(change).length;
  const found: Settings[] = [];
  for (const change of changes.slice(1).sort((a, b) => sizeOf(a) - sizeOf(b))) {
    if (found[0] && sizeOf(change) > sizeOf(found[0])) break;
    if (accepts(systemOf(job, program, { ...system.settings, ...change }), program))
      found.push(change);
  }
  return found;
}

function accepts(system: TypeSystem, program: Term): boolean {
  try {
    return derive(system, program, { verdictOnly: true }).status === 'ok';
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
