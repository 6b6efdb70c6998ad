import { describe, expect, test } from 'vitest';
import type { Language } from '../definition/language.ts';
import { language as drei } from '../languages/drei/index.ts';
import { loadExperiment } from '../languages/experiments.ts';
import { languages, loadLanguage } from '../languages/index.ts';
import { language as oatCore } from '../languages/oat-core/index.ts';
import { changesBetween } from '../notation/edit/changes.ts';
import { ruleKey } from '../notation/edit/key.ts';
import { outline } from '../notation/edit/outline.ts';
import { ruleBlock } from '../notation/read/lines/blocks.ts';
import { readRules } from '../notation/read/read.ts';
import { tidied } from '../notation/read/warnings.ts';
import { claimsOf, type Rule } from '../notation/rulebook.ts';
import { check } from '../testing/check.ts';
import { readEdited } from './edited.ts';

const all = await Promise.all(languages.map(({ id }) => loadLanguage(id)));

function edit({ rules }: Language, ...changes: [string, string][]): string {
  return changes.reduce((source, [before, after]) => {
    expect(source).toContain(before);
    return source.replace(before, after);
  }, rules.source);
}

async function errorsUnder(language: Language, source: string, program: string) {
  const { book, faults } = await readEdited(language, source);
  expect(faults).toBeUndefined();
  return check(language, program, { rules: book }).errors.map(({ message }) => message);
}

async function ruleUnder(language: Language, source: string, name: string) {
  return (await readEdited(language, source)).book!.rules.find((rule) => rule.name === name)!;
}

describe('deleting a premise and nothing else', () => {
  /** Each message, with the text of the premise that it is about, but for those of one premise. */
  function attachments({ messages, premises, printed }: Rule, deleted?: number): string[] {
    return messages.flatMap(({ claim, text }) => {
      const index = premises.findIndex((each) => claimsOf(each).some((c) => c.number === claim));
      if (index === deleted) return [];
      const premise = printed.premises[index]?.map((piece) => piece.text).join('');
      return `${premise}: ${text.map((part) => ('text' in part ? part.text : '_')).join('')}`;
    });
  }

  test.each(all)('keeps each other message of $about.name on its premise', async (language) => {
    const lines = language.rules.source.split('\n');
    let messagesKept = 0;
    for (const { key, paragraph, first, last } of outline(language.rules.source)) {
      const own = language.rules.rules.find((rule) => ruleKey(rule) === key);
      if (!own || own.messages.length === 0) continue;
      for (const [place, { text, line }] of ruleBlock(paragraph).premises.entries()) {
        if (!lines[line - 1].includes(text)) continue;
        // The other rules are blanked, which keeps this quick and the lines in their places.
        const source = lines
          .map((each, index) => {
            if (index === line - 1) return each.replace(text, '');
            const isKept =
              index < language.rules.rules[0].line - 3 || (first <= index + 1 && index < last);
            return isKept ? each : '';
          })
          .join('\n');
        const { book, faults, warnings } = await readEdited(language, source);
        if (faults) {
          expect(faults[0].message, `${key} without ${text}`).toMatch(/unbound|needs its value/);
          continue;
        }
        const kept = attachments(book.rules[0]);
        // Two messages with the same words may change places.
        expect(kept.toSorted(), `${key} without ${text}`).toEqual(attachments(own, place).sort());
        messagesKept += kept.length;
        // Tidying writes out what was read, so the file then stands by itself.
        const tidy = readRules(tidied(source, warnings));
        expect(attachments(tidy.book!.rules[0])).toEqual(kept);
      }
    }
    expect(messagesKept).toBeGreaterThan(5);
  });

  test('changes the verdict, and warns of the clauses that it leaves behind', async () => {
    const source = edit(oatCore, ['     x ∉ L\n', '\n']);
    expect(await errorsUnder(oatCore, source, 'int x = 1; int x = 2;')).toEqual([]);
    const { warnings } = await readEdited(oatCore, source);
    const lines = source.split('\n');
    expect(warnings.map(({ line }) => lines[line - 1].trim().slice(0, 7))).toEqual([
      'because',
      'fails 2',
    ]);
    expect((await readEdited(oatCore, tidied(source, warnings))).warnings).toEqual([]);
  });

  test('works when it leaves a blank line above the bar', async () => {
    const line = 'Γ_c; Γ_v ⊢ t̄ : Ū     Γ_c ⊢ Ū <: T̄\n';
    const source = edit(drei, [`\n${line}`, '\n\n']);
    const program = 'class A { def m() {} } do new A().m(1, 2);';
    expect(await errorsUnder(drei, source, program)).toEqual([]);
  });

  test('lets the other premises choose a rule that has lost its guard', async () => {
    const source = edit(drei, ['binop ∉ {=, ≠}     ', '']);
    expect(await ruleUnder(drei, source, 'BINOP')).toMatchObject({ guardCount: 2 });
    expect(await errorsUnder(drei, source, 'class A {} do new A() == new A();')).toEqual([]);
  });
});

describe('a message follows its premise', () => {
  const NO_LEFT: [string, string] = ['     G;L ⊢ exp₁ : t₁     G;L ⊢ exp₂', '     G;L ⊢ exp₂'];
  const RIGHT = 'fails 3: {bop} needs {t₂} on its right, but {exp₂} has type {found}.';
  const LEFT = '  fails 2: {bop} needs {t₁} on its left, but {exp₁} has type {found}.\n';
  const told = (...changes: [string, string][]) =>
    errorsUnder(oatCore, edit(oatCore, ...changes), 'return "a" + "b";');
  const onTheRight = [expect.stringContaining('on its right')];

  test('when the premise before it goes', async () => {
    expect(await told(NO_LEFT)).toEqual(onTheRight);
  });

  test('when its author has renumbered it', async () => {
    expect(await told(NO_LEFT, [LEFT, ''], [RIGHT, RIGHT.replace('3', '2')])).toEqual(onTheRight);
  });

  test('when it is wholly rewritten and not renumbered', async () => {
    expect(await told(NO_LEFT, [RIGHT, 'fails 3: No.'])).toEqual(['No.']);
  });

  test('when the premises change places', async () => {
    const swapped = await told([NO_LEFT[0] + ' : t₂', '     G;L ⊢ exp₂ : t₂     G;L ⊢ exp₁ : t₁']);
    expect(swapped).toEqual([
      expect.stringMatching(/right, but `?"b"/),
      expect.stringMatching(/left, but `?"a"/),
    ]);
  });

  test('when a premise with a message of its own comes first', async () => {
    const errors = await told(
      ['⊢ bop : (t₁, t₂) → t  ', 'bop ≠ +     ⊢ bop : (t₁, t₂) → t  '],
      [LEFT, `  fails 1: No sums.\n${LEFT}`],
    );
    expect(errors).toEqual(['No sums.', expect.stringContaining('on its left'), ...onTheRight]);
  });

  test('when the rule has another name', async () => {
    expect(await told(NO_LEFT, ['typ_bop', 'mine'])).toEqual(onTheRight);
  });

  test('unless it names a type that the premise no longer has', async () => {
    const source = edit(oatCore, [
      'exp : int     G;L;rt ⊢ block\n',
      'exp : string     G;L;rt ⊢ block\n',
    ]);
    expect(await errorsUnder(oatCore, source, 'while (1) { }')).toEqual([
      expect.stringMatching(/^Expected `?string`?, but found `?int/),
    ]);
  });
});

test('a file that stands by itself keeps its guards, even where they have moved', async () => {
  const source = edit(drei, [
    'binop ∉ {=, ≠}     Γ_c; Γ_v ⊢ t : Int',
    'Γ_c; Γ_v ⊢ t : Int     binop ∉ {=, ≠}',
  ]);
  const { order, guardCount } = readRules(source).book!.rules.find(({ name }) => name === 'BINOP')!;
  expect(await ruleUnder(drei, source, 'BINOP')).toMatchObject({ order, guardCount });
  expect((await readEdited(drei, source)).warnings).toContainEqual(
    expect.objectContaining({ fix: expect.objectContaining({ text: 'chosen by 2' }) }),
  );
});

test('messages that their author has not renumbered are left out, and not misplaced', async () => {
  const rule =
    '\nG;L ⊢ exp₂ : string\n--- join\nG;L ⊢ exp₁ + exp₂ : string\n  chosen by 1\n  fails 1: Left.\n  fails 2: Right.\n';
  const source = edit(oatCore, ['## Expressions\n', rule]);
  const { warnings } = await readEdited(oatCore, source);
  expect(await ruleUnder(oatCore, source, 'join')).toMatchObject({ messages: [] });
  expect([warnings.length, tidied(source, warnings)]).toEqual([2, source]);
});

test('a faulty sentence is a warning', async () => {
  const source = edit(oatCore, ['{n} is an integer constant.', '{q} is one.']);
  const { book, warnings } = await readEdited(oatCore, source);
  expect([book?.source, warnings[0].message]).toEqual([
    source,
    expect.stringContaining('q is not a metavariable'),
  ]);
});

test.each([
  ['lookup(Γ_v', 'lokup(Γ_v', 'There is no function called lokup. Did you mean “lookup”?'],
  ['= root(', '= roots(', 'There is no function called roots. Did you mean “root”?'],
  ['= root(σ_c)', '= root()', 'root takes (term).'],
])('a wrong call of %s is told what would do', async (before, after, message) => {
  const { faults } = await readEdited(drei, edit(drei, [before, after]));
  expect(faults).toMatchObject([{ message }]);
});

test.each(all)('the rules of $about.name read as its own, with no warning', async (language) => {
  const { book, warnings } = await readEdited(language, language.rules.source);
  expect(JSON.stringify(book) === JSON.stringify(language.rules)).toBe(true);
  expect(warnings).toEqual([]);
});

test.each(all)('the rules of $about.name read the same with a tab for four spaces', ({ rules }) => {
  const { book, faults } = readRules(rules.source.replaceAll(/^ {4}(?=\S)/gm, '\t'));
  expect(faults).toBeUndefined();
  expect(JSON.stringify(book!.rules) === JSON.stringify(rules.rules)).toBe(true);
});

describe.each(all.filter(({ about }) => about.experiments))('$about.name', (language) => {
  test.each(language.about.experiments!)('$title changes its program’s verdict', async (each) => {
    const { files, rules } = await loadExperiment(language.about.id, each);
    const { book, warnings } = await readEdited(language, rules);
    const under = (rules) => check(language, files[0].text, { options: each.options, rules });
    expect([under(book).verdict, warnings]).toEqual([each.verdict, []]);
    expect(under(language.rules)).toMatchObject({ verdict: 'type-error', errors: [{}] });
    const changes = changesBetween(language.rules.source, rules).rules;
    expect(changes.filter(({ kind }) => kind !== 'reworded')).toMatchObject([{ kind: 'changed' }]);
  });
});
