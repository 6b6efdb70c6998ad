import { describe, expect, test } from 'vitest';
import { language as oatCore } from '../../languages/oat-core/index.ts';
import { plain } from '../../print/text.ts';
import { derived, reading, selectedIn, stretchOf } from '../../testing/views.ts';
import type { SourceRange } from '../tree/place.ts';

const codeAt = (text: string, { start, end }: SourceRange) => text.slice(start, end);

describe('the card of a rule that holds', () => {
  const TEXT = 'int n = 5;\nn = n + 1;';
  const at = stretchOf(TEXT, 'n = n + 1;');

  test('has the rule as it is printed, and why it holds here', () => {
    const { card } = reading(TEXT, { do: 'show code', at }).scene();
    expect(card.heading).toBe('typ_assn');
    expect(card.rule?.premises.map(({ text }) => plain(text))).toEqual([
      'x : t ∈ L',
      'G;L ⊢ exp : t',
    ]);
    expect(card.sentences.map(plain)).toEqual([
      'n is declared as int on line 1, and n + 1 has that same type.',
    ]);
  });

  test('gives a metavariable and its value one colour, in the code and in the tree', () => {
    const scene = reading(TEXT, { do: 'show code', at }).scene();
    const { colours, coloured } = scene.card;
    const inCode = Object.entries(colours).map(([name, colour]) => [
      name,
      coloured.filter((each) => each.colour === colour).map(({ place }) => codeAt(TEXT, place)),
    ]);
    expect(Object.fromEntries(inCode)).toEqual({ x: ['n'], exp: ['n + 1'], t: ['int'] });
    expect(plain(selectedIn(scene).text.filter(({ mark }) => mark === 'exp'))).toBe('n + 1');
  });

  test('stays for a side condition, and marks which premise that is', () => {
    const viewer = reading(TEXT, { do: 'unfold all' }, { do: 'show code', at });
    viewer.act({ do: 'move', direction: 'inward' });
    const scene = viewer.scene();
    expect(scene.card).toMatchObject({ heading: 'typ_assn', current: 0 });
    expect(selectedIn(scene).binding).toMatchObject({ name: 'n', place: { line: 1 } });
  });
});

describe('the card of a failure', () => {
  const TEXT = 'int n = 5;\nn = "five";';

  test('names the premise, what was expected and found, and the other place in the code', () => {
    const { card } = reading(TEXT).scene();
    expect(card).toMatchObject({ heading: 'typ_assn: the second premise fails', failing: [1] });
    expect(card.sentences.map(plain)).toEqual([
      'n is declared as int on line 1, but "five" has type string.',
    ]);
    expect(card.related.map(({ line }) => line)).toEqual([1]);
  });

  test('counts the premises when several fail', () => {
    expect(reading('return "a" + "b";').scene().card).toMatchObject({
      heading: 'typ_bop: 2 premises fail',
      failing: [1, 2],
    });
  });

  test('is not that of its ancestors', () => {
    const { card } = reading(TEXT, { do: 'show', id: 0 }).scene();
    expect(card).toMatchObject({ heading: 'typ_prog', status: 'incomplete', failing: [] });
  });

  test('gives each candidate and its reason where no rule applies', () => {
    const { card } = reading(derived('return;', oatCore, { returns: 'int' })).scene();
    expect(card.heading).toBe('No rule applies');
    expect(card.reasons.map(plain)).toEqual([
      'typ_retVoid: its conclusion is G;L;void ⊢ return; ⇒ L',
    ]);
  });
});
