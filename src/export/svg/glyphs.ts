// The page's fonts as outlines, since Typst and most editors ignore a font that an SVG embeds.
import { BUNDLED, glyphWidth, type Face } from '../../view/layout/measure.ts';
import outlines from './outlines.json' with { type: 'json' };
import { element } from './xml.ts';

/** Paths in thousandths of the font size, from `npm run fonts`. */
const OUTLINES: Readonly<Record<Face, Readonly<Record<string, string>>>> = {
  ...outlines,
  math: {
    ...outlines.math,
    // The bundled fonts have no ✗.
    '✗': 'm340-540l210 210 210-210 80 80-210 210 210 210-80 80-210-210-210 210-80-80 210-210-210-210z',
  },
};

/** As on the page, a face takes what it lacks from the mathematical one. */
function faceWith(character: string, face: Face): Face | undefined {
  return ([face, 'math'] as const).find((each) => OUTLINES[each][character] !== undefined);
}

export function hasOutlines(text: string, face: Face): boolean {
  return [...text].every((character) => faceWith(character, face));
}

/** The glyphs of one picture. Each is defined once, however often it is drawn. */
export class Glyphs {
  private readonly paths = new Map<string, string>();

  /** The glyphs of `text`, side by side, with `spacing` added to each space. */
  word(text: string, face: Face, spacing: number): string {
    let x = 0;
    const uses = [...text].map((character) => {
      const use = this.use(character, face, x);
      x += glyphWidth(BUNDLED, face, character) + (character === ' ' ? spacing : 0);
      return use;
    });
    return uses.join('');
  }

  private use(character: string, wanted: Face, x: number): string {
    const face = faceWith(character, wanted);
    const path = face && OUTLINES[face][character];
    if (!path) return '';
    // An id always means the same glyph, so several pictures can stand in one page.
    const id = `vd-${face}-${(character.codePointAt(0) ?? 0).toString(16)}`;
    this.paths.set(id, path);
    return element('use', { href: `#${id}`, x: x || undefined });
  }

  definitions(): string {
    const paths = [...this.paths].map(([id, d]) => element('path', { id, d }));
    return element('defs', {}, `\n${paths.join('\n')}\n`);
  }
}
