// Checks a program as every test should: exactly one parse, and every step through the kernel.
import { expect } from 'vitest';
import { verifiedSteps } from '../checker/verify.ts';
import type { Language } from '../definition/language.ts';
import { analyse } from '../driver/analyse.ts';
import { report } from '../driver/report.ts';
import { Objection, Theorem } from '../kernel/theorem.ts';
import type { RuleBook, Settings } from '../notation/rulebook.ts';
import { parseAll } from '../parser/parse.ts';

export interface Setup {
  readonly options?: Settings;
  /** Files that the program may include, by name. */
  readonly files?: Readonly<Record<string, string>>;
  readonly rules?: RuleBook;
}

export function check(
  language: Language,
  text: string,
  { options, files = {}, rules }: Setup = {},
) {
  const file = { name: `main${language.about.extension}`, text };
  const all = [file, ...Object.entries(files).map(([name, text]) => ({ name, text }))];
  const includes = (name: string) => all.find((each) => each.name === name);
  const analysis = analyse({ language, file, options, includes, rules });
  if (analysis.derivation) {
    const { system, derivation } = analysis;
    expect(parseAll(language, file, includes).length, 'the number of parses').toBe(1);
    for (const [node, result] of verifiedSteps(system, derivation)) {
      if (node.rule && node.status === 'ok' && result instanceof Objection) throw result;
      if (node === derivation)
        expect(result instanceof Theorem, 'whether it verifies').toBe(analysis.verdict === 'ok');
    }
    expect(analysis.errors.length === 0, 'whether it has no errors').toBe(
      analysis.verdict === 'ok',
    );
  }
  return { analysis, ...report(analysis, file, language.about.id) };
}
