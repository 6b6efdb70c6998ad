import { describe, expect, test } from 'vitest';
import type { LinkContents } from '../../storage/link.ts';
import { isAnotherProgram, programsIn, renamed, untitledName, withFiles } from './files.ts';
import { afterAction } from './workspace.ts';

const filesOf = (texts: Record<string, string>) =>
  Object.entries(texts).map(([name, text]) => ({ name, text }));
const textsOf = ({ files }: LinkContents) => files.map(({ name, text }) => `${name}: ${text}`);

const MAIN = '#include "lib/a.decah"';
const OPEN: LinkContents = {
  language: 'deca',
  options: {},
  files: filesOf({ 'main.deca': MAIN, 'a.decah': 'old' }),
};

describe('opening files', () => {
  const opening = (texts: Record<string, string>) => withFiles(OPEN, filesOf(texts));

  test('a newer copy of an include takes its place, and brings its own includes', () => {
    expect(textsOf(opening({ 'b.decah': 'b', 'a.decah': '#include "b.decah"' }))).toEqual([
      `main.deca: ${MAIN}`,
      'a.decah: #include "b.decah"',
      'b.decah: b',
    ]);
  });

  test('a newer copy of the program keeps the includes that it still needs', () => {
    expect(opening({ 'main.deca': `${MAIN} {}` }).files).toHaveLength(2);
    expect(textsOf(opening({ 'main.deca': '{}' }))).toEqual(['main.deca: {}']);
  });

  test('another program replaces it, led by the file that is not included', () => {
    const opened = opening({ 'lib.oat': '', 'top.oat': '#include "lib.oat"' });
    expect([opened.language, opened.files.map(({ name }) => name)]).toEqual([
      'oat',
      ['top.oat', 'lib.oat'],
    ]);
  });

  test('unrelated programs can each be the program, and their tabs keep their order', () => {
    const both = opening({ 'b.deca': '{}', 'a.while': 'skip' });
    expect(both.files.map((file) => isAnotherProgram(both.files, file))).toEqual([false, true]);
    const led = afterAction({ ...both, serial: 0 }, { do: 'lead with', index: 1 });
    expect(led).toMatchObject({ language: 'while', serial: 1, files: [{ name: 'a.while' }, {}] });
    expect(programsIn(led.files)).toEqual(programsIn(both.files));
  });
});

describe('an example', () => {
  const example = { ...OPEN, serial: 0, original: OPEN };

  test('loses its name once any of its files is typed in', () => {
    const file = { name: 'a.decah', text: 'new' };
    const typed = afterAction(example, { do: 'type', file, untitled: 'untitled.deca' });
    expect(textsOf(typed)).toEqual([`untitled.deca: ${MAIN}`, 'a.decah: new']);
    expect(typed).toMatchObject({ original: undefined, isOwn: true, serial: 0 });
  });

  test('keeps it under another option, and is then the user’s to keep', () => {
    const changed = afterAction(example, { do: 'set options', options: { mode: 'a' } });
    expect(changed).toMatchObject({ files: OPEN.files, original: OPEN, isOwn: true });
  });
});

test('typed work gets a name that nothing saved has', () => {
  const saved = [{ ...OPEN, files: filesOf({ 'untitled.deca': '' }) }];
  expect([untitledName('deca', saved), untitledName('oat', saved)]).toEqual([
    'untitled-2.deca',
    'untitled.oat',
  ]);
});

test('a new name keeps the language, and is no other file’s', () => {
  expect(renamed(OPEN, 0, ' week 3 ')).toEqual({ name: 'week 3.deca' });
  expect(renamed(OPEN, 1, 'b.decah')).toEqual({ name: 'b.decah' });
  expect(renamed(OPEN, 1, 'main.deca').fault).toMatch('Another file');
  expect(renamed(OPEN, 0, ' ').fault).toBe('Type a name.');
});
