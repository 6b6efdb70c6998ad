import { describe, expect, it } from 'vitest';
import { excerpt } from './excerpt.ts';

/** The span is what stands between « and ». */
function shown(marked) {
  const file = { name: 'a', text: marked.replace(/[«»]/g, '') };
  return excerpt({ file, start: marked.indexOf('«'), end: marked.indexOf('»') - 1 });
}

describe('an excerpt', () => {
  it('marks a span to the end of its first line', () => {
    expect(shown('a\nb «cd\ne»')).toEqual(['  2 | b cd', '    |   ^~']);
  });

  it('marks the end of the file', () => {
    expect(shown('ab«»')).toEqual(['  1 | ab', '    |   ^']);
  });

  it('keeps the marker in place after tabs, accents and wide characters', () => {
    expect(shown('\t«x»')).toEqual(['  1 |     x', '    |     ^']);
    expect(shown('e\u0301型😀«x»')[1]).toBe('    |      ^');
  });

  it('sends no control character to the terminal', () => {
    expect(shown('\x1B[2J«x»')[0]).toBe('  1 | �[2Jx');
  });

  it('shows a window of a long line', () => {
    const [code, marker] = shown(`${'a'.repeat(9999)}«X»${'b'.repeat(9999)}`);
    expect(code).toBe(`  1 | …${'a'.repeat(40)}X${'b'.repeat(59)}…`);
    expect(marker.indexOf('^')).toBe(code.indexOf('X'));
  });

  it('bounds the marker of a long span', () => {
    expect(shown(`«${'a'.repeat(9999)}»`)[1]).toBe(`    | ^${'~'.repeat(99)}`);
  });
});
