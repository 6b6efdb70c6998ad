// Programs, and random views of them, for the tests of src/view.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import type { Language, OpeningRule } from '../definition/language.ts';
import { analyse } from '../driver/analyse.ts';
import { languages, loadLanguage } from '../languages/index.ts';
import { language as oatCore } from '../languages/oat-core/index.ts';
import type { Settings } from '../notation/rulebook.ts';
import { plain } from '../print/text.ts';
import type { ViewAction } from '../view/navigation/actions.ts';
import type { Scene } from '../view/scene.ts';
import { IndexedDerivation } from '../view/tree/indexed.ts';
import type { TreeLine } from '../view/tree/lines.ts';
import type { CodeRange } from '../view/tree/locate.ts';
import { Viewer } from '../view/viewer.ts';

/** As in a window of 1280×720. */
export const PANE = { width: 810, height: 404 };
const MAIN = 'main';

export function derived(text: string, language: Language = oatCore, options?: Settings) {
  const file = { name: MAIN, text };
  const includes = (name: string) => ({ name, text: exampleText(language.about.id, name) });
  const analysis = analyse({ language, file, options, includes });
  if (!analysis.derivation) throw new Error(`${analysis.message}\n${text}`);
  return { analysis, files: [file] };
}

export function subjectOf(...program: Parameters<typeof derived>) {
  return new IndexedDerivation(derived(...program).analysis);
}

type Program = ReturnType<typeof derived> & { opens?: OpeningRule };

/** A reader who has opened the program, and then done these things. */
export function reading(program: string | Program, ...actions: ViewAction[]) {
  const { analysis, files, opens }: Program =
    typeof program === 'string' ? derived(program) : program;
  const viewer = new Viewer(analysis, files, PANE, { openingRule: opens });
  for (const action of actions) viewer.act(action);
  return viewer;
}

/** The last place where `part` stands in the text. */
export function stretchOf(text: string, part: string): CodeRange {
  const start = text.lastIndexOf(part);
  if (start < 0) throw new Error(`There is no ${part} in the program.`);
  return { file: MAIN, start, end: start + part.length };
}

/** A click just before the last place where `part` stands in the text. */
export function clickOn(text: string, part: string): ViewAction {
  const { file, start } = stretchOf(text, part);
  return { do: 'show code', at: { file, start, end: start } };
}

export const WHOLE: ViewAction = { do: 'whole program' };

export const lineOf = ({ goal, text }: TreeLine) => plain(goal ?? text);

export function selectedIn({ entries, selected }: Scene): TreeLine {
  const entry = entries.find(({ key }) => key === selected);
  if (!entry) throw new Error(`The selection ${selected} is not on show.`);
  return entry;
}

function exampleText(id: string, file: string) {
  return readFileSync(new URL(`../languages/${id}/examples/${file}`, import.meta.url), 'utf8');
}

const loaded = await Promise.all(languages.map(({ id }) => loadLanguage(id)));

/** Every bundled example that parses. */
export const EXAMPLES = loaded.flatMap((language) =>
  language.about.examples
    .filter(({ verdict }) => verdict === 'ok' || verdict === 'type-error')
    .map(({ file, options, opens }) => ({
      file,
      opens,
      ...derived(exampleText(language.about.id, file), language, options),
    })),
);

const LONG_NAME = 'a_name_that_goes_on_for_much_longer_than_a_narrow_pane_is_wide';

const { statements } = fc.letrec<Record<string, string>>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('x', '1', '1234567890', LONG_NAME),
    fc.constantFrom('x', 'y', '"a string with several words in it"'),
    fc.tuple(tie('expression'), tie('expression')).map(([a, b]) => `(${a} + ${b})`),
    fc.tuple(tie('expression'), tie('expression')).map(([a, b]) => `max(${a}, ${b})`),
  ),
  statement: fc.oneof(
    { maxDepth: 2 },
    tie('expression').map((value) => `x = ${value};`),
    fc.tuple(fc.nat(99), tie('expression')).map(([n, value]) => `int v${n} = ${value};`),
    fc.tuple(tie('expression'), tie('block')).map(([test, body]) => `while (${test}) ${body}`),
    fc.tuple(tie('block'), tie('block')).map(([yes, no]) => `if (x) ${yes} else ${no}`),
  ),
  block: fc.array(tie('statement'), { maxLength: 3 }).map((all) => `{ ${all.join(' ')} }`),
  statements: fc
    .array(tie('statement'), { maxLength: 20, size: 'max' })
    .map((all) => all.join('\n')),
}));

/** The text of an OAT Core program, often an ill-typed one. */
export const generatedText = statements.map(
  (body) => `assume max : (int, int) -> int; int x = 0; int ${LONG_NAME} = 0;\n${body}`,
);

/** A move, chosen from what is on show. */
const move = fc.tuple(fc.nat(12), fc.nat()).map(([kind, pick]) => ({ kind, pick }));
const SIMPLE = [
  'unfold below',
  'fold others',
  'focus',
  'unfocus',
  'flatten',
  'next error',
  'next phrase',
  'previous phrase',
  'change form',
] as const;

/** A derivation in any language, at any width, after a reader has moved about in it. */
export const views = fc.record({
  program: fc.oneof({ arbitrary: fc.nat(EXAMPLES.length - 1), weight: 3 }, generatedText),
  width: fc.integer({ min: 240, max: 1400 }),
  isUnfolded: fc.boolean(),
  moves: fc.array(move, { maxLength: 5 }),
});

export function viewerFor(view: typeof views extends fc.Arbitrary<infer View> ? View : never) {
  const { program, width, isUnfolded, moves } = view;
  const { analysis, files } = typeof program === 'string' ? derived(program) : EXAMPLES[program];
  const viewer = new Viewer(analysis, files, { ...PANE, width });
  if (isUnfolded) {
    viewer.act({ do: 'whole program' });
    viewer.act({ do: 'unfold all' });
  }
  for (const { kind, pick } of moves) {
    const { entries } = viewer.scene();
    const { key } = entries[pick % entries.length];
    viewer.act(kind < SIMPLE.length ? { do: SIMPLE[kind] } : { do: 'toggle', key });
  }
  return viewer;
}
