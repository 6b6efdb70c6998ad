// The bundled grammars have no ambiguity to lose, so this one does. testing/properties.ts tries those.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../testing/properties.ts';
import { ownOutcome, stockOutcome } from '../../testing/stock-nearley.ts';
import { leaf, node, pick } from '../actions.ts';
import { scanner } from '../lexicon.ts';
import type { ConcreteSyntax } from '../parse.ts';

const [plus, bang] = [{ literal: '+' }, { literal: '!' }];

const ambiguous: ConcreteSyntax = {
  lexicon: { scan: scanner({ name: 'x', symbol: ['+', '!'] }), colours: {}, faultIn: () => '' },
  phrases: {},
  grammar: {
    ParserStart: 'Main',
    ParserRules: [
      { name: 'Main', symbols: ['Sum', { type: 'end' }], postprocess: pick(0) },
      { name: 'Sum', symbols: ['Sum', plus, 'Sum'], postprocess: node('Plus', 0, 2) },
      {
        name: 'Sum',
        symbols: ['Mark', 'Name', 'Mark', 'Mark'],
        postprocess: node('At', 0, 1, 2, 3),
      },
      { name: 'Name', symbols: [{ type: 'name' }], postprocess: leaf('name') },
      { name: 'Mark', symbols: [bang], postprocess: node('Bang') },
      { name: 'Mark', symbols: [], postprocess: node('None') },
    ],
  },
};

test('an ambiguous grammar with empty rules gives every parse that stock Nearley does', () => {
  const operand = fc.constantFrom('x', 'x', 'x!', '!x', 'x!!', '!x!', 'x!!!', '');
  const counts = fc.sample(fc.array(operand, { maxLength: 4 }), SEEDED).map((operands) => {
    const text = operands.join(' + ');
    const stock = stockOutcome(ambiguous, text);
    expect(ownOutcome(ambiguous, text), text).toEqual(stock);
    return stock.parses.length;
  });
  expect(counts).toEqual(expect.arrayContaining([0, 1, 2, 5]));
});

test('Nearley is pinned to one version, since the chart relies on its internals', () => {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
  expect(JSON.parse(manifest).devDependencies.nearley).toMatch(/^\d+\.\d+\.\d+$/);
});
