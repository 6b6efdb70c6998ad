import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '../testing/properties.ts';
import { backupText, readBackup } from './backup.ts';
import type { LinkContents } from './link.ts';
import { afterSaving, type SaveAction, type Tab, type WorkStore } from './saved-work.ts';
import { versionsByName } from './versions.ts';
import type { SavedWork } from './work.ts';

const programOf = (...texts: string[]): LinkContents => ({
  language: 'toy',
  options: {},
  files: texts.map((text, index) => ({ name: `file${index}`, text })),
});
const keyOf = ({ files, options }: LinkContents) =>
  JSON.stringify([files.map((f) => f.text), options]);

function browser() {
  const [entries, holders] = [new Map<string, SavedWork>(), new Map<string, string | undefined>()];
  const store: WorkStore = {
    entry: (id) => entries.get(id),
    entries: () => [...entries.values()].sort((a, b) => b.time - a.time),
    holder: (id) => holders.get(id),
  };
  let [time, loads] = [0, 0];
  const newTab = () => {
    let state: Tab = { name: `tab${loads++}`, made: 0 };
    const tab = {
      shown: () => state.open?.program,
      id: () => state.open?.id ?? '',
      does(action: SaveAction) {
        const saving = afterSaving(store, state, action, ++time);
        state = saving.tab;
        for (const write of saving.writes) {
          if (write.do === 'put') entries.set(write.entry.id, write.entry);
          else holders.set(write.id, write.do === 'hold' ? write.holder : undefined);
          if (write.do === 'remove') entries.delete(write.id);
        }
        return tab;
      },
      opens: (program: LinkContents) => tab.does({ do: 'open', program, isOwn: true }),
      types: (...texts: string[]) => tab.does({ do: 'edit', program: programOf(...texts) }),
      /** The new page knows only the id of its entry. A crash does not even close the old one. */
      reloads(hasCrashed = false) {
        const id = tab.id();
        if (!hasCrashed) tab.does({ do: 'close' });
        state = { name: `tab${loads++}`, made: 0 };
        const program = store.entry(id)?.program;
        return program ? tab.opens(program) : tab;
      },
    };
    return tab;
  };
  const listed = () => versionsByName(store.entries()).flat();
  return { store, newTab, listed, texts: () => listed().map((each) => each.program.files[0].text) };
}

test('whatever two tabs do, a text that a user had can be brought back', () => {
  const text = fc.constantFrom('1', 'ab', 'header\nab', 'header\ncd\nef', 'other\nlines', '');
  const file = fc.nat(1);
  const deed = fc.oneof(
    fc.record({ do: fc.constant('open'), texts: fc.tuple(text, text) }),
    fc.record({ do: fc.constant('paste over'), text, file }),
    fc.record({ do: fc.constant('type'), file }),
    fc.record({ do: fc.constant('type'), file }),
    fc.record({ do: fc.constant('set option'), value: fc.constantFrom('a', 'b') }),
    fc.record({ do: fc.constantFrom('bring back', 'rename', 'delete'), pick: fc.nat() }),
    fc.record({ do: fc.constantFrom('example', 'reload', 'crash', 'restore') }),
  );
  const property = fc.property(
    fc.array(fc.tuple(fc.nat(1), deed), { maxLength: 40, size: 'max' }),
    (deeds) => {
      const { store, newTab, listed } = browser();
      const tabs = [newTab(), newTab()];
      /** Each text that was ever on show, until it is typed on from or deleted. */
      const owed = new Set<string>();
      for (const [which, deed] of deeds) {
        const [tab, other] = [tabs[which], tabs[1 - which]];
        const before = tab.shown();
        const texts = before?.files.map((each) => each.text) ?? ['', ''];
        const edited = (text: string): LinkContents => {
          const present = before ?? programOf(...texts);
          const files = present.files.with(deed.file, { ...present.files[deed.file], text });
          return { ...present, files };
        };
        const picked = listed()[deed.pick % listed().length];
        if (deed.do === 'open') tab.opens(programOf(...deed.texts));
        if (deed.do === 'example')
          tab.does({ do: 'open', program: programOf('e', 'e'), isOwn: false });
        if (deed.do === 'paste over')
          tab.does({ do: 'edit', program: edited(deed.text), isOverwritten: true });
        if (deed.do === 'type') tab.does({ do: 'edit', program: edited(`${texts[deed.file]}x`) });
        if (deed.do === 'set option' && before)
          tab.does({ do: 'edit', program: { ...before, options: { mode: deed.value } } });
        if (deed.do === 'bring back' && picked) tab.opens(picked.program);
        if (deed.do === 'rename' && picked && picked.id !== tab.id())
          tab.does({ do: 'rename', id: picked.id, name: 'renamed' });
        if (deed.do === 'delete' && picked) {
          tab.does({ do: 'delete', id: picked.id });
          owed.delete(keyOf(picked.program));
        }
        if (deed.do === 'restore')
          tab.does({ do: 'import', entries: readBackup(backupText(store.entries())).entries });
        if (deed.do === 'reload' || deed.do === 'crash') {
          const wasSaved = store.entry(tab.id()) !== undefined;
          tab.reloads(deed.do === 'crash');
          if (before && wasSaved) expect(keyOf(tab.shown())).toBe(keyOf(before));
        }

        const isSmallEdit = deed.do === 'type' || deed.do === 'set option';
        const isOthers = before && other.shown() && keyOf(other.shown()) === keyOf(before);
        if (isSmallEdit && before && !isOthers) owed.delete(keyOf(before));
        const now = tab.shown();
        const isNew = now && now !== before && (!before || keyOf(now) !== keyOf(before));
        if (isNew && now.files.some((each) => each.text !== '')) owed.add(keyOf(now));
        const offered = new Set(listed().map(({ program }) => keyOf(program)));
        expect([...owed].filter((key) => !offered.has(key))).toEqual([]);
      }
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});

describe('a copy is kept', () => {
  test('for a tab that has the text open while another edits it', () => {
    const { newTab, texts } = browser();
    const [first, second] = [newTab().opens(programOf('a')), newTab().opens(programOf('a'))];
    first.types('ab').types('abc');
    expect(second.reloads().shown().files[0].text).toBe('a');
    expect(texts().sort()).toEqual(['a', 'abc']);
  });

  test.each([
    ['several lines of it go', ['// A long header\nx\ny'], ['// A long header\nz']],
    ['most of a short one goes', ['skip'], ['x']],
    ['an include is cut down', ['main', 'one\ntwo'], ['main', '']],
  ])('when %s', (_, before, after) => {
    const { newTab, listed } = browser();
    newTab()
      .opens(programOf(...before))
      .types(...after);
    expect(listed().map(({ program }) => program.files.map(({ text }) => text))).toEqual([
      after,
      before,
    ]);
  });

  test('and stays as it was when it is brought back and edited', () => {
    const { newTab, texts } = browser();
    newTab()
      .opens(programOf('one\ntwo'))
      .types('x')
      .opens(programOf('one\ntwo'))
      .types('one\ntwo!');
    expect(texts()).toEqual(['one\ntwo!', 'one\ntwo', 'x']);
  });

  test('of an attempt that is started again', () => {
    const { newTab, listed } = browser();
    const attempt = (count: number): LinkContents => ({
      ...programOf('a'),
      exercise: { goal: 0, moves: Array(count).fill({ do: 'confirm', at: '' }) },
    });
    const tab = newTab();
    for (const count of [1, 2, 3, 2, 0, 1]) tab.does({ do: 'edit', program: attempt(count) });
    expect(listed().map(({ program }) => program.exercise.moves.length)).toEqual([1, 2]);
  });
});

test('typing, reloading and coming back another day all keep to one entry', () => {
  const { store, newTab } = browser();
  newTab().types('a').reloads().types('ab').reloads().reloads().types('a').does({ do: 'close' });
  newTab().opens(programOf('a')).types('ac');
  expect(store.entries().map(({ program }) => program.files[0].text)).toEqual(['ac']);
});

test('an example is not saved, and nor is an empty text that is left', () => {
  const { store, newTab } = browser();
  newTab()
    .opens(programOf(''))
    .does({ do: 'open', program: programOf('e'), isOwn: false });
  expect(store.entries()).toEqual([]);
});

test('versions of one name are previewed from where they differ', () => {
  const { newTab, listed } = browser();
  newTab().opens(programOf('// Header\nsame\nold')).opens(programOf('// Header\nsame\nnew'));
  expect(listed().map(({ preview }) => preview)).toEqual([
    { file: 'file0', line: 3, text: 'new' },
    { file: 'file0', line: 3, text: 'old' },
  ]);
});

describe('a file of saved work', () => {
  test('gives another browser all of it, once, with its times', () => {
    const [here, there] = [browser(), browser()];
    here
      .newTab()
      .opens(programOf('a'))
      .opens({ ...programOf('b', 'c'), rules: 'r' });
    const { entries } = readBackup(backupText(here.store.entries()));
    there.newTab().does({ do: 'import', entries }).does({ do: 'import', entries });
    const contents = ({ store }) => store.entries().map(({ time, program }) => ({ time, program }));
    expect(contents(there)).toEqual(contents(here));
  });

  test('gives what is whole in it, and counts the rest', () => {
    const json = JSON.parse(backupText([{ id: '', time: 1, program: programOf('a') }]));
    json.entries.push({ format: 1 }, { ...json.entries[0], format: 2 });
    expect(readBackup(JSON.stringify(json))).toMatchObject({
      entries: [{ time: 1 }],
      unreadable: 2,
    });
  });

  test.each([
    ['{"kind":"vdash saved work","format":2}', 'newer version'],
    ['{"kind":"vdash saved work","format":1,"entr', 'not a whole file'],
    ['null', 'not a whole file'],
  ])('is refused with the reason: %s', (text, reason) => {
    expect(() => readBackup(text)).toThrow(reason);
  });
});
