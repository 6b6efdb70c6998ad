// Subsets the bundled fonts, and records their glyph widths for layout, which has no canvas,
// and their outlines for the SVG export.
// Run it after changing the characters below: npm run fonts
import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { create } from 'fontkit';
import subsetFont from 'subset-font';

const range = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

const WORDS = `${range(0x20, 0x7e)}${range(0xc0, 0xff)}\u00a0«¬·»Œœ‘’“”–—…•›`;
/** Faces without these rarer signs take them from the mathematical one. */
const LATIN = WORDS + range(0xa1, 0xbf);
const GREEK = range(0x391, 0x3c9);
const SYMBOLS = '⊢⊣⊨∈∉⊆⊂∪∩∅⊕⊎↦→←↑↓↵⇒⟹⇓∀∃∧∨⊥⊤≠≤≥≡⋄◇·′″−∗⟨⟩⟦⟧𝒟✓';

/** The faces that src/app/styles/fonts.css declares. Those with one `face` form one family. */
const FONTS = [
  ['math', 'math', 'stix-two-math', 'latin-400-normal', LATIN + GREEK + SYMBOLS],
  ['italic', 'italic', 'stix-two-text', 'latin-400-italic', `${WORDS}′″`],
  ['italic-greek', 'italic', 'stix-two-text', 'greek-400-italic', GREEK],
  ['mono', 'mono', 'jetbrains-mono', 'latin-400-normal', LATIN],
  ['sans', 'sans', 'inter', 'latin-400-normal', WORDS],
  ['sans-bold', undefined, 'inter', 'latin-600-normal', WORDS],
];

const at = (path) => new URL(`../${path}`, import.meta.url);

/** In thousandths of the font size, downwards, and each point from the last, which is shortest. */
function pathOf({ commands }, unitsPerEm) {
  const LETTERS = { moveTo: 'm', lineTo: 'l', quadraticCurveTo: 'q', bezierCurveTo: 'c' };
  let [pen, start] = [
    [0, 0],
    [0, 0],
  ];
  const steps = commands.map(({ command, args }) => {
    if (command === 'closePath') {
      pen = start;
      return 'z';
    }
    const points = args.map((value, index) =>
      Math.round(((index % 2 ? -1000 : 1000) * value) / unitsPerEm),
    );
    const offsets = points.map((value, index) => value - pen[index % 2]);
    pen = points.slice(-2);
    if (command === 'moveTo') start = pen;
    return LETTERS[command] + offsets.join(' ');
  });
  return steps.join('').replaceAll(' -', '-');
}

const [widths, outlines] = [{}, {}];
await mkdir(at('src/view/fonts'), { recursive: true });
await mkdir(at('public/licences'), { recursive: true });
for (const [name, face, family, variant, characters] of FONTS) {
  const folder = `node_modules/@fontsource/${family}`;
  const whole = await readFile(at(`${folder}/files/${family}-${variant}.woff2`));
  const subset = await subsetFont(whole, characters, {
    targetFormat: 'woff2',
    noLayoutClosure: true,
    noHinting: true,
    // Formulas are set from glyph widths alone, with no kerning or ligatures.
    keepFeatures: [],
    dropTables: ['MATH'],
  });
  await writeFile(at(`src/view/fonts/${name}.woff2`), subset);
  await copyFile(at(`${folder}/LICENSE`), at(`public/licences/${family}.txt`));
  if (!face) continue;
  const font = create(subset);
  for (const character of characters) {
    const glyph = font.glyphForCodePoint(character.codePointAt(0));
    if (glyph.id === 0) continue;
    (widths[face] ??= {})[character] = Math.round((1000 * glyph.advanceWidth) / font.unitsPerEm);
    (outlines[face] ??= {})[character] = pathOf(glyph.path, font.unitsPerEm);
  }
}
await writeFile(at('src/view/layout/metrics.json'), `${JSON.stringify(widths)}\n`);
await writeFile(at('src/export/svg/outlines.json'), `${JSON.stringify(outlines, null, 2)}\n`);
