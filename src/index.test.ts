import { describe, expect, it } from 'vitest';
import { check, derive, exportDerivation, exportRules, languages, UsageError } from './index.ts';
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

  it('has the kernel verify a well-typed program, if asked', async () => {
    const good = { ...program, source: 'return 1 + 2;' };
    expect(await check(good, { verify: true })).toEqual({ ...(await check(good)), verified: true });
    expect(await check(program, { verify: true })).not.toHaveProperty('verified');
    expect(await Promise.all([good].map(check))).toEqual([await check(good)]);
  });

  it('takes includes from the caller, with any line breaks', async () => {
    const main = { language: 'deca', source: '\uFEFF#include "b.decah"\r\n{ }' };
    const { errors } = await check({ ...main, includes: { 'b.decah': 'class B {\rC c; }' } });
    expect(errors).toMatchObject([{ file: 'b.decah', line: 2, column: 1 }]);
    expect(await check(main)).toMatchObject({
      verdict: 'refused',
      errors: [{ message: expect.stringContaining('Give its text in `includes`') }],
    });
  });

  it('has the standard library, and says when it stands in', async () => {
    const main = { language: 'deca', source: '#include "Math.decah"\n{ Math m; }' };
    expect(await check(main)).toMatchObject({ verdict: 'ok', bundled: ['Math.decah'] });
    const own = await check({ ...main, includes: { 'Math.decah': '' } });
    expect([own.verdict, own.bundled]).toEqual(['type-error', undefined]);
  });

  it('looks beside the includer, along the include path, and then for the bare name', async () => {
    const main = { language: 'deca', name: 'src/a.deca', source: '#include "b"' };
    const paths = ['src/b', 'one/b', 'two/b', 'b'];
    for (const [index, file] of paths.entries()) {
      const includes = Object.fromEntries(paths.slice(index).map((path) => [path, '@']));
      const { errors } = await check({ ...main, includes, includePath: ['./one/', 'two'] });
      expect(errors).toMatchObject([{ file }]);
    }
  });

  it('derives and exports a part', async () => {
    const part = { at: { line: 1, column: 8 }, depth: 1 };
    const listing = await derive(program, part);
    expect(listing.nodes).toMatchObject([{ rule: 'typ_const', hidden: 1 }]);
    expect(JSON.parse(await exportDerivation(program, 'json', part))).toEqual(listing);
    expect(await exportDerivation(program, 'text', part)).toContain('⊢ "s" : string');
  });

  it.each([
    ['`program` must be an object, but it is missing.', () => check()],
    ['`source` must be a string, but it is missing.', () => check({ language: 'deca' })],
    ['`source` must be a string, but it is null.', () => derive({ ...program, source: null })],
    ['it is a uint8array.', () => check({ ...program, source: Buffer.from('') })],
    ['`language` must be', () => check({ source: '' })],
    ['`name` must be a string, but it is a number.', () => check({ ...program, name: 1 })],
    ['`options` must be', () => check({ ...program, options: null })],
    ['`rules` must be', () => check({ ...program, rules: null })],
    ['`includes` must be', () => check({ ...program, includes: null })],
    ['but it is a map.', () => check({ ...program, includes: new Map() })],
    ['`includes["b"]` must be', () => check({ ...program, includes: { b: null } })],
    ['`includePath` must be an array', () => check({ ...program, includePath: 'lib' })],
    ['`includePath[0]` must be', () => check({ ...program, includePath: [null] })],
    ['`part` must be', () => derive(program, null)],
    ['`at.line` must be', () => derive(program, { at: {} })],
    ['`options` must be', () => exportDerivation(program, 'svg', null)],
    ['`choice` must be', () => exportRules(null, 'text')],
    ['`options` must be', () => exportRules({ language: 'deca' }, 'text', null)],
  ])('names the field of a malformed call: %s', async (message, call) => {
    await expect(call()).rejects.toMatchObject({
      name: 'UsageError',
      message: expect.stringContaining(message),
    });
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
