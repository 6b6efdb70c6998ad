// The last build, in a heap that a derivation can fill.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { bin } from '../../package.json';

function derived(megabytes: number, lines: number) {
  const args = `derive - --language deca --depth 1`.split(' ');
  return spawnSync(process.execPath, [`--max-old-space-size=${megabytes}`, bin.vdash, ...args], {
    input: `{ int a;\n${'a = a + 1 * 2;\n'.repeat(lines)}}`,
    encoding: 'utf8',
  });
}

test.each([96, 256])(
  'a derivation too large for a heap of %i MB is refused',
  (megabytes) => {
    const { status, stdout, stderr } = derived(megabytes, 60_000);
    expect(stdout + stderr).toContain('This needs more memory than');
    expect(status).toBe(2);
  },
  120_000,
);

test('one that fits in a small heap is made', () => {
  expect(derived(256, 10_000).status).toBe(0);
}, 120_000);
