import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '../testing/properties.ts';
import { EXAMPLES, generatedText, subjectOf } from '../testing/views.ts';
import { IndexedDerivation } from '../view/tree/indexed.ts';
import { plain, type Text } from './text.ts';

function printed(text: string, budget: number) {
  const { printer, analysis } = subjectOf(text);
  return plain(printer.term(analysis.program, undefined, budget));
}

/** Words and single signs. What is elided of a string leaves its quotes. */
const tokensOf = (text: Text) =>
  text.flatMap((run) => (run.style === 'ellipsis' ? ['…'] : (run.text.match(/\w+|\S/gu) ?? [])));

/** Whether `short` is `full` with an ellipsis for each stretch that it lacks. */
function abridges(short: readonly string[], full: readonly string[]) {
  let ends = [0];
  for (const token of short) {
    const [first = Infinity] = ends;
    ends =
      token === '…'
        ? [...full.keys()].filter((index) => index >= first).map((index) => index + 1)
        : ends.filter((end) => full[end] === token).map((end) => end + 1);
  }
  return ends.includes(full.length);
}

describe('elision', () => {
  const LOOP = 'while (n) { total = total * n; n = n - 1; print_int(total); }';

  test('leaves alone what fits', () => {
    expect(printed(LOOP, LOOP.length)).toBe(LOOP);
  });

  test('keeps the outline of a statement, and its condition before its body', () => {
    expect(printed(LOOP, 16)).toBe('while (n) { … }');
  });

  test('keeps the first items of a list', () => {
    expect(printed('a = 1; b = 2; c = 3; d = 4;', 16)).toBe('a = 1; b = 2; …');
  });

  test('keeps the quotes of a long string', () => {
    expect(printed('s = "much too long to be shown in full";', 16)).toBe('s = "…";');
  });

  function expectWholeTokens({ tree, printer }: IndexedDerivation, budget: number) {
    for (let id = 0; id < tree.count; id++) {
      const [short, full] = [budget, Infinity].map((each) =>
        printer.statement(tree.node(id), each),
      );
      expect(abridges(tokensOf(short), tokensOf(full)), `${plain(short)}\n${plain(full)}`).toBe(
        true,
      );
    }
  }

  test.each([4, 16, 28, 44])('to %i characters is of whole tokens, and always marked', (budget) => {
    for (const { analysis } of EXAMPLES) expectWholeTokens(new IndexedDerivation(analysis), budget);
  });

  test('is so in generated programs too', () => {
    const property = fc.property(generatedText, fc.integer({ min: 1, max: 60 }), (text, budget) =>
      expectWholeTokens(subjectOf(text), budget),
    );
    fc.assert(property, { ...SEEDED, numRuns: 20 });
  });
});
