import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plain } from '../../print/text.ts';
import { SEEDED } from '../../testing/properties.ts';
import { subjectOf, viewerFor, views } from '../../testing/views.ts';
import { marksNear } from '../layout/layout.ts';
import { contextsIn, legendFor } from './legend.ts';

const { printer } = subjectOf([...'abcdef'].map((name) => `int ${name} = 0;`).join(' '));
const legend = (...names: string[]) =>
  legendFor(printer, names).map(({ name, text }) => `${name} = ${plain(text)}`);

describe('the legend', () => {
  test('defines a context by what it adds to another on show', () => {
    expect(legend('L₂', 'L₁')).toEqual(['L₁ = ·, a:int', 'L₂ = L₁, b:int']);
  });

  test('spells out the contexts between them, which are not on show', () => {
    expect(legend('L₁', 'L₃')).toEqual(['L₁ = ·, a:int', 'L₃ = L₁, b:int, c:int']);
  });

  test('elides the earlier of many additions', () => {
    expect(legend('L₆')).toEqual(['L₆ = ·, …, d:int, e:int, f:int']);
  });

  test('puts what is built in last', () => {
    expect(legendFor(printer, ['G₀', 'L₁']).map(({ name }) => name)).toEqual(['L₁', 'G₀']);
  });

  test('defines each context name of any view once, and never in a circle', () => {
    const property = fc.property(views, (view) => {
      const { layout, legend, card } = viewerFor(view).scene();
      const mentioned = contextsIn([
        ...marksNear(layout).flatMap(({ lines }) => lines),
        ...card.sentences,
      ]);
      const defined = new Set<string>();
      // Each round accepts the definitions that rest on accepted ones.
      for (let round = 0; round < legend.length; round++) {
        for (const { name, text } of legend)
          if ([...contextsIn([text])].every((other) => defined.has(other))) defined.add(name);
      }
      expect([...defined].sort()).toEqual(legend.map(({ name }) => name).sort());
      expect([...mentioned].filter((name) => !defined.has(name))).toEqual([]);
      expect(legend.filter(({ text }) => ['', '?'].includes(plain(text)))).toEqual([]);
    });
    fc.assert(property, { ...SEEDED, numRuns: 60 });
  });
});
