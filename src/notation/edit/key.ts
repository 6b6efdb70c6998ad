import type { Rule } from '../rulebook.ts';

/** Tells a rule from the others of its file, where several may share a name under other settings. */
export function ruleKey({ name, only }: Pick<Rule, 'name' | 'only'>): string {
  const settings = Object.entries(only).map(([option, value]) => `${option}=${value}`);
  return [name, ...settings.sort()].join(' ');
}
