import { describe, expect, it } from 'vitest';
import { check, derive, exportDerivation, languages, UsageError } from './index.ts';
import source from './languages/oat-core/typing.rules?raw';

const program = { language: 'oat-core', source: 'return "s";' };

describe('the library', () => {
  it('lists the languages', () => {
    expect(languages).toContainEqual({ id: 'deca', name: 'Deca', extension: '.deca' });
  });

  it('checks a program, under options or other rules', async () => {
    expect(await check(program)).toMatchObject({
      file: 'program.oatc',
      verdict: 'type-error',
      errors: [{ line: 1, rule: 'typ_retT' }],
      wellTypedWith: [{ returns: 'string' }],
    });
    expect((await check({ ...program, options: { returns: 'string' } })).verdict).toBe('ok');
    const rules = source.replace('⊢ s : string', '⊢ s : int');
    expect((await check({ ...program, rules })).verdict).toBe('ok');
  });

  it('takes includes from the caller, with any line breaks', async () => {
    const main = { language: 'deca', source: '\uFEFF#include "b.decah"\r\n{ }' };
    const { errors } = await check({ ...main, includes: { 'b.decah': 'class B {\rC c; }' } });
    expect(errors).toMatchObject([{ file: 'b.decah', line: 2, column: 1 }]);
    expect((await check(main)).verdict).toBe('refused');
  });

  it('derives and exports a part', async () => {
    const part = { at: { line: 1, column: 8 }, depth: 1 };
    const listing = await derive(program, part);
    expect(listing.nodes).toMatchObject([{ rule: 'typ_const', hidden: 1 }]);
    expect(JSON.parse(await exportDerivation(program, 'json', part))).toEqual(listing);
    expect(await exportDerivation(program, 'text', part)).toContain('⊢ "s" : string');
  });

  it.each([
    ['a language', () => check({ ...program, language: 'java' })],
    ['an option', () => check({ ...program, options: { returns: 'float' } })],
    ['rules', () => check({ ...program, rules: 'nonsense' })],
    ['a place', () => derive(program, { at: { line: 7 } })],
    ['a depth', () => derive(program, { depth: 0 })],
    ['a format', () => exportDerivation(program, 'pdf')],
  ])('rejects a call with a fault in %s', async (_, call) => {
    await expect(call()).rejects.toThrow(UsageError);
  });
});
