import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../languages/index.ts';
import { check } from '../../testing/check.ts';
import { describeStray } from '../lexer/characters.ts';

const messageOf = async (id: string, program: string, files?: Record<string, string>) =>
  check(await loadLanguage(id), program, { files }).errors[0].message;

describe('advice is still given', () => {
  test('when more mistakes follow at once than are tried', async () => {
    expect(await messageOf('while', `i := ${'-1 + '.repeat(50)}1`)).toContain('`(0 - 1)`');
  });

  test('after an include, and inside one', async () => {
    const [good, bad] = ['class A { }', 'class B { };'];
    const include = '#include "a.decah"\n';
    expect(await messageOf('deca', include + bad, { 'a.decah': good })).toContain('No `;`');
    expect(await messageOf('deca', include + good, { 'a.decah': bad })).toContain('No `;`');
  });

  test('at the end of a long program', async () => {
    const program = `${'print_int(1);\n'.repeat(5000)}return -1;`;
    expect(await messageOf('oat-core', program)).toContain('`(0 - 1)`');
  });
});

test('advice does not quote code that is long, or that has a comment in it', async () => {
  for (const operand of [`(${'1 + '.repeat(20)}1)`, '(1 // one\n)'])
    expect(await messageOf('oat-core', `return -${operand};`)).toContain('`(0 - …)`');
});

test.each([
  ['deca', '→'],
  ['deca', '’'],
  ['oat-core', '≤'],
  ['oat', '≔'],
  ['oat', '÷'],
  ['while', '“'],
  ['while', '²'],
])('%s does not ask for a plain %s that it lacks too', async (id, character) => {
  const { lexicon } = await loadLanguage(id);
  expect(describeStray(character, lexicon)).toContain('has no meaning here');
  expect(describeStray('∗', lexicon)).toContain('Type `*`');
});
