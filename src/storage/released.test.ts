// What the released commit made opens as it did then. See fixtures/README.md.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyse, type Derived } from '../driver/analyse.ts';
import { readEdited } from '../driver/edited.ts';
import { report } from '../driver/report.ts';
import { loadLanguage } from '../languages/index.ts';
import { Tutor } from '../practice/tutor/tutor.ts';
import { PANE } from '../testing/views.ts';
import { Viewer } from '../view/viewer.ts';
import { decodeLink, type LinkContents } from './link.ts';
import { savedWorkIn } from './work.ts';

interface ReleasedResult {
  readonly verdict: string;
  readonly applications: number;
  readonly errors: readonly string[];
}

interface ReleasedLink {
  readonly title: string;
  readonly link: string;
}

interface ReleasedView extends ReleasedLink {
  readonly selected: string;
  readonly lines: string;
  readonly rules?: string;
}

interface ReleasedWork {
  readonly links: ReleasedView[];
  readonly save: { entry: string; result: ReleasedResult };
  readonly attempts: (ReleasedLink & { moves: number; summary: object | null; selected: string })[];
  readonly programs: (Pick<LinkContents, 'files' | 'options'> & { result: ReleasedResult })[];
  readonly experiments: (ReleasedLink & { result: ReleasedResult })[];
}

function fixture(name: string): string {
  return readFileSync(new URL(`../../fixtures/724999d/${name}`, import.meta.url), 'utf8');
}

async function analysed({ language: id, options, files, rules }: LinkContents) {
  const language = await loadLanguage(id);
  const edited = rules === undefined ? undefined : await readEdited(language, rules);
  expect(edited?.faults).toBeUndefined();
  const includes = (name: string) => files.find((file) => file.name === name);
  return analyse({ language, file: files[0], options, includes, rules: edited?.book });
}

async function resultOf(work: LinkContents): Promise<ReleasedResult> {
  const analysis = await analysed(work);
  const { verdict, applications, errors } = report(analysis, work.files[0], work.language);
  const places = errors.map(({ line, column, rule }) => `${line}:${column} ${rule}`);
  return { verdict, applications, errors: places };
}

async function expectView({ link, selected, lines, rules }: ReleasedView): Promise<void> {
  const work = decodeLink(link);
  const analysis = (await analysed(work)) as Derived;
  const viewer = new Viewer(analysis, work.files, PANE, { moment: work.moment });
  const scene = viewer.scene();
  const shown = scene.entries.map(
    ({ key, stage, expanded }) => `${key} ${stage}${expanded === false ? ' folded' : ''}`,
  );
  expect([shown.join(', '), scene.selected]).toEqual([lines, selected]);
  const nodes = scene.entries.map(({ key }) => viewer.indexed.tree.node(parseInt(key)));
  if (rules) expect(nodes.map(({ rule }) => rule?.name ?? '-').join(' ')).toBe(rules);
}

describe.each(['oat-core', 'while', 'oat', 'drei', 'deca'])('%s', (language) => {
  const { links, save, attempts, programs, experiments } = JSON.parse(
    fixture(`${language}.json`),
  ) as ReleasedWork;

  test.each(links)('a link to $title, shows the same lines', expectView);

  test('a saved text keeps its files, its options and its result', async () => {
    const { time, files, options } = JSON.parse(save.entry);
    const saved = savedWorkIn(JSON.parse(save.entry));
    expect(saved).toEqual({ time, program: { language, files, options } });
    expect(await resultOf(saved!.program)).toEqual(save.result);
  });

  test.each(attempts)('an attempt at $title, keeps every move', async ({ link, ...released }) => {
    const work = decodeLink(link);
    const analysis = (await analysed(work)) as Derived;
    const tutor = new Tutor(analysis, analysis.derivation, work.exercise!);
    const { exercise, feedback, summary } = tutor.practiceState();
    expect([exercise, feedback]).toEqual([work.exercise, undefined]);
    expect(exercise.moves).toHaveLength(released.moves);
    expect({ summary: summary ?? null }).toMatchObject({ summary: released.summary });
    expect(tutor.scene(900).selected).toBe(released.selected);
  });

  test('the rules file loads with no warning, and gives each program its result', async () => {
    const rules = fixture(`${language}.rules`);
    expect((await readEdited(await loadLanguage(language), rules)).warnings).toEqual([]);
    for (const { result, ...work } of programs)
      expect(await resultOf({ language, rules, ...work }), work.files[0].name).toEqual(result);
  });

  for (const { title, link, result } of experiments) {
    test(`a link with the edited rules of “${title}” gives the same result`, async () => {
      expect(await resultOf(decodeLink(link))).toEqual(result);
    });
  }
});

test.each<ReleasedView>(JSON.parse(fixture('more-links.json')))(
  'a link to $title, shows the same lines',
  expectView,
);
