// Properties that must hold of every program of a language, tried on generated ones.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Language } from '../definition/language.ts';
import type { Derived } from '../driver/analyse.ts';
import { equal, YES } from '../kernel/equal.ts';
import { loadExample } from '../languages/assets.ts';
import { parse } from '../parser/parse.ts';
import { Printer } from '../print/printer.ts';
import { plain } from '../print/text.ts';
import { check } from './check.ts';
import { mutations } from './fuzz/mutate.ts';
import { everySetting } from './language.ts';
import { ownOutcome, stockOutcome } from './stock-nearley.ts';

export const SEEDED = { seed: 20261221, numRuns: 150 };

export interface Generator {
  /** Programs that parse. A fair share must be well typed, and a fair share not. */
  readonly programs: fc.Arbitrary<string>;
  /** The names that they use for variables, and for nothing that is built in. */
  readonly variables: readonly string[];
  /** For a language whose rules write terms otherwise than programs do: a program's text. */
  readonly print?: (analysis: Derived) => string;
}

function printInDeclaredForms({ system, program }: Derived): string {
  const text = plain(new Printer(system).term(program));
  return text === 'ε' ? '' : text;
}

export function describeProperties(language: Language, generator: Generator): void {
  const { programs, variables, print = printInDeclaredForms } = generator;
  const settings = fc.constantFrom(...everySetting(language));
  const samples = fc.sample(fc.tuple(programs, settings), SEEDED);

  describe('generated programs', () => {
    test('get a verdict that the kernel agrees with, and both verdicts come up', () => {
      const verdicts = samples.map(([program, options]) => {
        const { verdict, errors } = check(language, program, { options });
        expect(verdict, `${program}\n${errors[0]?.message}`).toMatch(/^(ok|type-error)$/);
        return verdict;
      });
      for (const verdict of ['ok', 'type-error']) {
        expect(verdicts.filter((each) => each === verdict).length, verdict).toBeGreaterThan(
          SEEDED.numRuns / 6,
        );
      }
    });

    test('have one parse, which is the one that stock Nearley finds', () => {
      for (const [program] of samples.slice(0, 40)) {
        const stock = stockOutcome(language, program);
        expect(stock.parses, program).toHaveLength(1);
        expect(ownOutcome(language, program), program).toEqual(stock);
      }
    });

    test('parse or stop as under stock Nearley when they are mutated, as do the examples', async () => {
      const { id, examples } = language.about;
      const files = await Promise.all(examples.map((example) => loadExample(id, example)));
      const texts = fc.oneof(programs, fc.constantFrom(...files.flat().map(({ text }) => text)));
      const mutants = fc.sample(fc.tuple(mutations, texts, texts), { ...SEEDED, numRuns: 100 });
      const counts = mutants.map(([mutate, text, donor]) => {
        const mutant = mutate(text, donor);
        const stock = stockOutcome(language, mutant);
        expect(ownOutcome(language, mutant), mutant).toEqual(stock);
        return stock.parses.length;
      });
      expect(new Set(counts), 'the numbers of parses').toEqual(new Set([0, 1]));
    });

    test('parse to the same term after printing', () => {
      for (const [program, options] of samples) {
        const analysis = check(language, program, { options }).analysis as Derived;
        const text = print(analysis);
        const again = parse(language, { name: 'printed', text }, () => undefined);
        expect(equal(again, analysis.program), `${program}\nwas printed as\n${text}`).toBe(YES);
      }
    });

    test('keep their verdict and their failing rules when variables are renamed', () => {
      const name = new RegExp(`\\b(?:${variables.join('|')})\\b`, 'g');
      const outcome = (program: string, options: Record<string, string>) => {
        const { verdict, errors } = check(language, program, { options });
        return [verdict, errors.map(({ rule }) => rule)];
      };
      for (const [program, options] of samples) {
        const renamed = program.replace(
          name,
          (old) => `v${variables.length - variables.indexOf(old)}${old}`,
        );
        expect(outcome(renamed, options), program).toEqual(outcome(program, options));
      }
    });

    test('end in a verdict or a message when they are damaged', () => {
      const damage = fc.tuple(
        programs,
        fc.nat(),
        fc.nat(8),
        fc.constantFrom('', ...'(){};="/*#.,1x\n“'),
      );
      const ends = fc.property(damage, ([program, place, length, inserted]) => {
        const at = place % (program.length + 1);
        const { verdict, errors } = check(
          language,
          program.slice(0, at) + inserted + program.slice(at + length),
        );
        expect(errors.every(({ message }) => message !== '')).toBe(true);
        expect(errors.length === 0).toBe(verdict === 'ok');
      });
      fc.assert(ends, SEEDED);
    });
  });
}
