import { describe, expect, it } from 'vitest';
import { outlineLines } from './outline.ts';

describe('the outline of a derivation 26,000 deep', () => {
  const depth = 26_000;
  const nodes = Array.from({ length: depth }, (_, index) => ({
    rule: 'r',
    text: 'J',
    status: 'ok',
    premises: index + 1 < depth ? [index + 1] : [],
  }));
  const lines = [...outlineLines({ nodes, contexts: [] })];

  it('starts its indentation again, and says how much it dropped', () => {
    expect(lines.slice(23, 26)).toEqual([
      `  ${'│ '.repeat(23)}J   [r]`,
      '  +24 J   [r]',
      '  +24 │ J   [r]',
    ]);
  });

  it('has one short line for each node', () => {
    expect(lines).toHaveLength(depth);
    expect(lines.filter((line) => line.length > 64)).toEqual([]);
  });
});
