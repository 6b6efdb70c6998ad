import { describe, expect, test } from 'vitest';
import { exportDerivation } from '../../index.ts';
import { BUNDLED } from '../../view/layout/measure.ts';
import {
  AWKWARD,
  core,
  EXAMPLES,
  WITH_MARKUP,
  WITH_SCRIPTS,
  withLevels,
} from '../cases/programs.ts';
import { HAS_TYPST, picture } from '../cases/typst.ts';
import outlines from './outlines.json' with { type: 'json' };

const found = (svg: string, pattern: RegExp) => [...svg.matchAll(pattern)].map(([, part]) => part);
const linesOf = (svg: string) =>
  found(svg, /<text [^>]*>(.*?)<\/text>/g).map((line) => line.replaceAll(/<[^>]*>/g, ''));
const inReadersFonts = (svg: string) => found(svg, /fill-opacity="1">([^<]*)/g);
const inBothForms = (programs) =>
  Promise.all(
    programs.flatMap((program) =>
      [false, true].map((brief) => exportDerivation(program, 'svg', { brief })),
    ),
  );

test('is at most 972 px wide, with its margins', async () => {
  const svgs = await inBothForms([...EXAMPLES, ...AWKWARD, ...[6, 9, 12, 15].map(withLevels)]);
  const widths = svgs.flatMap((svg) => found(svg, /^<svg [^>]*? width="([\d.]+)"/g)).map(Number);
  expect(Math.max(...widths)).toBeLessThanOrEqual(972);
  expect(Math.max(...widths)).toBeGreaterThan(950);
});

test('keeps text, and needs no other file', async () => {
  const svg = await exportDerivation(WITH_MARKUP, 'svg');
  expect(linesOf(svg)).toContain('⊢ "&lt;/text&gt;&lt;script&gt;" : string');
  expect(new Set(found(svg, /<(\w+)/g))).toEqual(
    new Set(['svg', 'title', 'style', 'defs', 'path', 'use', 'rect', 'g', 'text', 'tspan', 'line']),
  );
  expect(svg).not.toMatch(/url\(|role="img"/);
  expect(new Set(found(svg, /href="(.*?)"/g))).toEqual(
    new Set(found(svg, / id="(.*?)"/g).map((id) => `#${id}`)),
  );
  expect(await exportDerivation(WITH_SCRIPTS, 'svg')).not.toMatch(
    /(?!\n)\p{Cc}|\p{NChar}|\p{Bidi_Control}/u,
  );
});

test('has an outline for each glyph that layout measures', () => {
  for (const [face, widths] of Object.entries(BUNDLED))
    expect(Object.keys(outlines[face])).toEqual(Object.keys(widths));
});

test('leaves to the reader’s fonts only the words that it has no outlines for', async () => {
  expect((await inBothForms(EXAMPLES)).flatMap(inReadersFonts)).toEqual([]);
  const svg = await exportDerivation(core('print_string("« a שלום עולם b »");'), 'svg');
  expect(new Set(inReadersFonts(svg))).toEqual(new Set(['שלום עולם ']));
});

describe.skipIf(!HAS_TYPST)('inside Typst', () => {
  const placed = (svg: string) =>
    picture(`#set page(width: auto, height: auto)\n#image(bytes(${JSON.stringify(svg)}))`);

  test('looks the same with no text at all, so Typst’s fonts play no part', async () => {
    const svg = await exportDerivation(core('return 1 + "s";'), 'svg');
    const whole = placed(svg);
    expect(whole.equals(placed(svg.replaceAll(/<text .*?<\/text>/g, '')))).toBe(true);
    expect(whole.equals(placed(svg.replaceAll(/<use .*?>/g, '')))).toBe(false);
  });

  test('still shows the words that have no outlines', async () => {
    const svg = await exportDerivation(core('print_string("Жук");'), 'svg');
    expect(placed(svg).equals(placed(svg.replaceAll(/<text .*?<\/text>/g, '')))).toBe(false);
  });
});
