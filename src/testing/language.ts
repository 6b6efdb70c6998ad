// The tests that every language must pass. They fail if its cases leave out a rule or a message.
import { describe, expect, test } from 'vitest';
import { nodesOf } from '../checker/derivation.ts';
import type { Language } from '../definition/language.ts';
import { systemFor } from '../driver/analyse.ts';
import { loadExample } from '../languages/assets.ts';
import type { Settings } from '../notation/rulebook.ts';
import { Printer } from '../print/printer.ts';
import { plain } from '../print/text.ts';
import { because } from '../view/explain/sentences.ts';
import { check, type Setup } from './check.ts';
import { risksOf } from './fallible.ts';
import { stockOutcome } from './stock-nearley.ts';

export interface Cases {
  /** Well-typed programs, by what they show. */
  readonly accepted: Record<string, string | readonly [program: string, setup: Setup]>;
  /**
   * Programs with type errors. `▸` marks where each error is reported, and `errors` lists every
   * one, in the checker's order, as "message [rule]".
   */
  readonly rejected: Record<
    string,
    readonly [program: string, errors: string | readonly string[], setup?: Setup]
  >;
  /** Programs with a syntax error at `▸`, and a part of its message. */
  readonly malformed: Record<string, readonly [program: string, message: string, setup?: Setup]>;
}

export function everySetting({ rules }: Language): Settings[] {
  return rules.options.reduce<Settings[]>(
    (all, { name, values }) =>
      all.flatMap((settings) => values.map((value) => ({ ...settings, [name]: value }))),
    [{}],
  );
}

function checkMarked(language: Language, marked: string, setup?: Setup) {
  const result = check(language, marked.replaceAll('▸', ''), setup);
  const lines = marked.replaceAll('▸', '').split('\n');
  const own = result.errors.filter(({ file }) => file === result.file);
  for (const { line, column } of own.toSorted((a, b) => b.line - a.line || b.column - a.column)) {
    lines[line - 1] =
      `${lines[line - 1].slice(0, column - 1)}▸${lines[line - 1].slice(column - 1)}`;
  }
  return { ...result, marked: lines.join('\n') };
}

export function describeLanguage(language: Language, cases: Cases): void {
  const accepted = Object.entries(cases.accepted).map(([title, entry]) => {
    const [program, setup] = typeof entry === 'string' ? [entry] : entry;
    return { title, program, setup };
  });

  describe('accepts', () => {
    for (const { title, program, setup } of accepted) {
      test(title, () =>
        expect(check(language, program, setup)).toMatchObject({ errors: [], verdict: 'ok' }),
      );
    }
  });

  describe('rejects', () => {
    for (const [title, [program, errors, setup]] of Object.entries(cases.rejected)) {
      test(title, () => {
        const result = checkMarked(language, program, setup);
        const told = result.errors.map(({ message, rule }) =>
          rule ? `${message} [${rule}]` : message,
        );
        expect(told).toEqual([errors].flat());
        expect([result.verdict, result.marked]).toEqual(['type-error', program]);
      });
    }
  });

  describe('does not parse', () => {
    for (const [title, [program, message, setup]] of Object.entries(cases.malformed)) {
      test(title, () => {
        const result = checkMarked(language, program, setup);
        expect(result.errors[0]?.message).toContain(message);
        expect([result.verdict, result.marked]).toEqual(['syntax-error', program]);
      });
    }
  });

  test('stock Nearley finds exactly one parse of each program that is accepted or rejected', () => {
    const rejected = Object.values(cases.rejected).map(([marked, , setup]) => ({
      program: marked.replaceAll('▸', ''),
      setup,
    }));
    for (const { program, setup } of [...accepted, ...rejected])
      expect(stockOutcome(language, program, setup?.files).parses, program).toHaveLength(1);
  });

  describeCoverage(language, accepted, cases.rejected);
  describeExamples(language);
}

function describeCoverage(
  language: Language,
  accepted: readonly { program: string; setup?: Setup }[],
  rejected: Cases['rejected'],
): void {
  const { rules } = language.rules;
  const named = ({ name, line }: { name: string; line: number }) => `${name}, line ${line}`;

  test('every rule is used in a passing derivation, and explains itself there', () => {
    const used = new Set<number>();
    for (const { program, setup } of accepted) {
      const { analysis } = check(language, program, setup);
      if (analysis.verdict !== 'ok') continue;
      const printer = new Printer(analysis.system);
      for (const node of nodesOf(analysis.derivation)) {
        if (!node.rule) continue;
        used.add(node.rule.line);
        expect(plain(because(printer, node) ?? []), named(node.rule)).toMatch(/\.$/);
      }
    }
    expect(rules.filter(({ gap, line }) => !gap && !used.has(line)).map(named)).toEqual([]);
  });

  test('every premise that can fail has a message', () => {
    const silent = everySetting(language).flatMap((settings) => {
      const system = systemFor(language, settings);
      return system.rules
        .filter(({ judgement }) => !system.syntax.judgements[judgement].auxiliary)
        .flatMap((rule) =>
          risksOf(system, rule)
            .filter(({ claim }) => !rule.always.includes(claim))
            .filter(
              ({ kind, claim }) =>
                !rule.messages.some(
                  (m) => m.kind === kind && m.claim === claim && m.cases.length === 0,
                ),
            )
            .map(({ kind, claim }) => `${named(rule)}: ${kind} ${claim}`),
        );
    });
    expect([...new Set(silent)]).toEqual([]);
  });

  test('every message is given for some program', () => {
    const given = new Set<number | undefined>();
    for (const [program, , setup] of Object.values(rejected)) {
      const { analysis } = check(language, program.replaceAll('▸', ''), setup);
      for (const node of analysis.derivation ? nodesOf(analysis.derivation) : []) {
        for (const { message } of node.detail?.failures ?? []) given.add(message?.line);
      }
    }
    const unused = rules.flatMap(({ name, messages }) =>
      messages.filter(({ line }) => !given.has(line)).map(({ line }) => named({ name, line })),
    );
    expect(unused).toEqual([]);
  });

  test('every judgement can be read aloud', () => {
    const judgements = Object.values(language.rules.syntax.judgements);
    expect(judgements.filter(({ spoken }) => !spoken).map(({ label }) => label)).toEqual([]);
  });
}

function describeExamples(language: Language): void {
  const { id, examples } = language.about;
  describe('examples', () => {
    test('there are at least eight, ill-typed ones among them, and the first is well typed', () => {
      expect(examples.length).toBeGreaterThanOrEqual(8);
      expect(examples[0].verdict).toBe('ok');
      expect(examples.filter(({ verdict }) => verdict === 'type-error').length).toBeGreaterThan(1);
    });
    for (const example of examples) {
      test(`${example.title} is ${example.verdict}`, async () => {
        const [main, ...others] = await loadExample(id, example);
        const files = Object.fromEntries(others.map(({ name, text }) => [name, text]));
        const { parses } = stockOutcome(language, main.text, files);
        expect(parses).toHaveLength(example.verdict === 'syntax-error' ? 0 : 1);
        expect(check(language, main.text, { options: example.options, files }).verdict).toBe(
          example.verdict,
        );
      });
    }
  });
}
