// Measures and wraps styled text from the bundled fonts' glyph widths, so it needs no canvas.
import { fontStyleOf, merged, type Text, type TextRun, type TextStyle } from '../../print/text.ts';
import widths from './metrics.json' with { type: 'json' };

export type Face = 'math' | 'italic' | 'mono' | 'sans';

/** Glyph widths in thousandths of the font size. */
export type Metrics = Readonly<Record<Face, Readonly<Record<string, number>>>>;

export const BUNDLED: Metrics = widths;

/** The face of each style, and its size against the mathematics. src/app/styles/text.css agrees. */
export const FACES: Readonly<Record<TextStyle, readonly [Face, number]>> = {
  code: ['mono', 8 / 9],
  ellipsis: ['mono', 8 / 9],
  type: ['math', 1],
  math: ['math', 1],
  variable: ['italic', 1],
  context: ['italic', 1],
  prose: ['sans', 8 / 9],
};
export const SUBSCRIPT = 0.72;
/** Relations need more air than the font's own space gives them. */
export const MATH_SPACING = 90;
/** For a glyph that the reader's own fonts must supply. It errs on the wide side. */
const FOREIGN = 1100;

export function glyphWidth(metrics: Metrics, face: Face, character: string): number {
  return (
    metrics[face][character] ?? metrics.math[character] ?? (/\p{M}/u.test(character) ? 0 : FOREIGN)
  );
}

function measured(run: TextRun, metrics: Metrics): number {
  const [face, scale] = FACES[fontStyleOf(run)];
  let total = 0;
  for (const character of run.text) {
    const spacing = character === ' ' && run.style === 'math' ? MATH_SPACING : 0;
    total += glyphWidth(metrics, face, character) + spacing;
  }
  return total * scale * (run.sub ? SUBSCRIPT : 1);
}

export function widthOf(text: Text, size: number, metrics: Metrics): number {
  return (text.reduce((total, run) => total + measured(run, metrics), 0) * size) / 1000;
}

/** Breaks at spaces, and inside a word only if that word alone is too wide. */
export function wrap(text: Text, room: number, size: number, metrics: Metrics): Text[] {
  if (widthOf(text, size, metrics) <= room) return [text];
  const lines: TextRun[][] = [[]];
  let used = 0;
  const place = (word: Text): void => {
    const width = widthOf(word, size, metrics);
    if (used > 0 && used + widthOf(trimmed(word), size, metrics) > room) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(...word);
    used += width;
  };
  for (const word of wordsOf(text)) {
    if (widthOf(trimmed(word), size, metrics) <= room) place(word);
    else
      for (const run of word)
        for (const character of run.text) place([{ ...run, text: character }]);
  }
  return lines.map((line) => merged(trimmed(line)));
}

/** Each word keeps the spaces after it. */
function wordsOf(text: Text): Text[] {
  const words: TextRun[][] = [[]];
  for (const run of text) {
    for (const piece of run.text.split(/(?<= )(?! )/)) {
      words.at(-1)?.push({ ...run, text: piece });
      if (piece.endsWith(' ')) words.push([]);
    }
  }
  return words;
}

function trimmed(text: Text): Text {
  const end = text.findLastIndex((run) => run.text.trim() !== '');
  return text
    .slice(0, end + 1)
    .map((run, index) => (index === end ? { ...run, text: run.text.trimEnd() } : run));
}
