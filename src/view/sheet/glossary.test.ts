import { describe, expect, test } from 'vitest';
import { exportRules } from '../../index.ts';
import { glossaryOf } from '../../languages/glossaries.ts';
import { languages, loadLanguage } from '../../languages/index.ts';
import { plain, plainSentence } from '../../print/text.ts';
import { glossaryEntries } from './glossary.ts';
import { sheetRule } from './sheet.ts';

const MARKS = /[\u0304′″₀-₉ᵢⱼₖₘₙ₋]/gu;
const bare = (text: string): string => text.normalize('NFD').replace(MARKS, '').normalize();
const signsIn = (text: string): string[] => bare(text).match(/⊢[_\w]*|[^ -~]/gu) ?? [];

// A language may do without one.
const glossed = languages.filter(({ id }) => glossaryOf(id).length > 0);

describe.each(glossed)('the glossary of $name', ({ id }) => {
  const explained = glossaryOf(id)
    .map(([symbols]) => symbols)
    .join(' ');
  const lines = async () =>
    (await loadLanguage(id)).rules.rules
      .filter(({ gap }) => !gap)
      .map(sheetRule)
      .flatMap(({ premises, conclusion }) => [...premises.map(({ text }) => text), conclusion]);

  test('has every metavariable of the rules', async () => {
    const known = new Set(bare(explained).match(/[\p{L}_]+/gu));
    const used = new Set((await lines()).flat().flatMap(({ mark }) => (mark ? bare(mark) : [])));
    expect([...used].filter((root) => !known.has(root))).toEqual([]);
  });

  test('has every turnstile and mathematical sign of the rules', async () => {
    const known = new Set(
      glossaryEntries(id).flatMap(({ symbols, meaning }) =>
        signsIn(`${plain(symbols)} ${plain(meaning)}`),
      ),
    );
    const used = new Set((await lines()).map(plain).flatMap(signsIn));
    expect([...used].filter((sign) => !known.has(sign))).toEqual([]);
  });
});

test('the sheet in LaTeX has the glossary, and each production in the course’s form', async () => {
  const sheet = await exportRules({ language: 'deca' }, 'latex');
  expect(sheet).toContain('\\subsection*{Notation}');
  expect(sheet.match(/In the course.*form/g)).toHaveLength(88);
  expect(sheet).toContain('\\downarrow');
});

test('the sheet does not explain the assignment of an int to a float as subtyping alone', async () => {
  const { rules } = (await loadLanguage('deca')).rules;
  const [{ explanation }] = rules.filter(({ name }) => name === '3.28').map(sheetRule);
  expect(plainSentence(explanation)).toContain('or it is int and type₁ is float');
});

test('the rules for the empty lists of While are marked as added', async () => {
  const { rules } = (await loadLanguage('while')).rules;
  const ends = rules.filter(({ name }) => name.endsWith('-none'));
  expect(ends.map(({ departure }) => departure?.kind)).toEqual(['added', 'added']);
});
