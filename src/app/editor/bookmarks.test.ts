import { Text } from '@codemirror/state';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadExample, loadLexicon } from '../../languages/assets.ts';
import { languages } from '../../languages/index.ts';
import { Bookmarks } from './bookmarks.ts';

const documentOf = (text) => Text.of(text.split('\n'));

async function sample(about, length) {
  const [{ text }] = await loadExample(about.id, about.examples[0]);
  const { scan } = await loadLexicon(about.id);
  return { scan, text: text.repeat(Math.ceil(length / text.length)) };
}

it.each(languages)('scans $name as from the start, after any edits', async (about) => {
  const { scan, text: original } = await sample(about, 8000);
  const place = fc.nat(7000);
  const insert = fc.constantFrom('/*', '*/', '(*', '*)', '//', '"', '\\', '\n', 'x', '');
  const moves = fc.array(fc.record({ at: place, cut: fc.nat(40), insert, from: place }), {
    maxLength: 8,
  });
  const property = fc.property(moves, (all) => {
    const bookmarks = new Bookmarks(scan);
    let text = original;
    for (const { at, cut, insert, from } of all) {
      text = text.slice(0, at) + insert + text.slice(at + cut);
      bookmarks.forgetFrom(at);
      const to = from + 500;
      const expected = [...scan(text.slice(0, to))].filter(
        (each) => each.offset + each.text.length > from,
      );
      expect([...bookmarks.lexemesIn(documentOf(text), from, to)]).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 30 });
});

it('scans little more than the stretch, once it has been near', async () => {
  const { scan, text } = await sample(languages[0], 100_000);
  const lengths = [];
  const bookmarks = new Bookmarks((slice) => (lengths.push(slice.length), scan(slice)));
  const look = (from) => [...bookmarks.lexemesIn(documentOf(text), from, from + 1000)];
  look(90_000);
  look(85_000);
  bookmarks.forgetFrom(85_500);
  look(85_000);
  expect(lengths[0]).toBeLessThan(32_000);
  expect(Math.max(...lengths.slice(1))).toBeLessThanOrEqual(4000);
});
