// What is fuzzed: programs in each language, rules files, links, and attempts at exercises.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { fromLink } from '../../app/work/sources.ts';
import { Refusal } from '../../base/limits.ts';
import type { Language } from '../../definition/language.ts';
import { FaultyRules } from '../../driver/errors.ts';
import { setUp } from '../../driver/setup.ts';
import { exportedSheet } from '../../export/formats.ts';
import { loadExample } from '../../languages/assets.ts';
import { languages, loadLanguage } from '../../languages/index.ts';
import { decode } from '../../parser/source/decode.ts';
import { decodeLink, encodeLink, LinkError, type LinkContents } from '../../storage/link.ts';
import { attempts } from './attempts.ts';
import { choices, mutateJson, mutations, pick } from './mutate.ts';
import {
  asCommand,
  asPage,
  assertPresentable,
  includesAmong,
  orMessage,
  type Trial,
} from './trial.ts';

export interface Target {
  readonly name: string;
  readonly trials: fc.Arbitrary<Trial>;
}

const moves = fc.array(choices, { maxLength: 6 });

async function examples(): Promise<LinkContents[]> {
  const all = languages.flatMap(({ id, examples }) =>
    examples.map(async (example) => ({
      language: id,
      options: example.options ?? {},
      files: await loadExample(id, example),
    })),
  );
  return Promise.all(all);
}

/** The mutants stem from the examples, and from any other valid programs that are given. */
export async function targets(others: readonly LinkContents[] = []): Promise<Target[]> {
  const seeds = [...(await examples()), ...others];
  const loaded = await Promise.all(languages.map(({ id }) => loadLanguage(id)));
  const seedsOf = ({ about }: Language): LinkContents[] =>
    seeds.filter(({ language }) => language === about.id);
  return [
    ...loaded.map((each) => ({ name: each.about.id, trials: programs(each, seedsOf(each)) })),
    { name: 'rules', trials: fc.oneof(...loaded.map((each) => rulesFiles(each, seedsOf(each)))) },
    { name: 'links', trials: links(seeds) },
    { name: 'attempts', trials: fc.oneof(...loaded.map((each) => attempts(each, seedsOf(each)))) },
  ];
}

async function inBoth(
  shared: LinkContents,
  [format = 0, ...rest]: readonly number[],
): Promise<string> {
  const { language, options, files, rules } = shared;
  const setup = await setUp(
    language,
    rules === undefined ? undefined : { name: 'rules', text: rules },
  );
  const includes = includesAmong(files);
  const verdict = await asCommand({ ...setup, options, file: pick(files, 0), includes }, format);
  assert.equal(await asPage(shared, rest), verdict, 'The page and the command agree.');
  if (rules !== undefined) {
    const sheet = await exportedSheet(setup, pick(['text', 'json', 'latex'] as const, format));
    assertPresentable([...sheet].join(''));
  }
  return verdict;
}

function programs({ rules }: Language, seeds: readonly LinkContents[]): fc.Arbitrary<Trial> {
  const chosen = rules.options.filter(({ inferred }) => !inferred);
  const options = fc.record(
    Object.fromEntries(chosen.map(({ name, values }) => [name, fc.constantFrom(...values)])),
  );
  return fc
    .tuple(choices, choices, mutations, options, moves)
    .map(([seed, other, mutate, options, moves]) => {
      const { language, files } = pick(seeds, seed);
      const victim = pick(files, other);
      const text = mutate(victim.text, pick(pick(seeds, other).files, 0).text);
      const saved = (text: string): LinkContents => ({
        language,
        options,
        files: files.map((file) => (file === victim ? { name: file.name, text } : file)),
      });
      const run = (): Promise<string> => inBoth(saved(decode(Buffer.from(text))), moves);
      return { input: saved(text), run: () => orMessage(Refusal, run) };
    });
}

function rulesFiles({ rules }: Language, seeds: readonly LinkContents[]): fc.Arbitrary<Trial> {
  return fc.tuple(choices, mutations, moves).map(([seed, mutate, moves]) => {
    const input = { ...pick(seeds, seed), rules: mutate(rules.source, rules.source) };
    return { input, run: () => orMessage(FaultyRules, () => inBoth(input, moves)) };
  });
}

/** Every optional field, so that each is there to be damaged. */
const EXTRAS: Partial<LinkContents> = {
  moment: { focus: 0, open: ['0', '1', '2'], selected: '2', flat: true, step: 3, coarse: false },
  view: 'outline',
  embed: true,
};

function links(seeds: readonly LinkContents[]): fc.Arbitrary<Trial> {
  const damages = fc.array(fc.tuple(choices, choices, mutations), { maxLength: 2 });
  return fc.tuple(choices, damages, mutations, moves).map(([seed, damages, mutate, moves]) => {
    const json = damages.reduce<object>((each, damage) => mutateJson(each, ...damage), {
      ...pick(seeds, seed),
      ...EXTRAS,
    });
    const whole = encodeLink(json as LinkContents);
    // Damage to the fragment itself seldom gets past the checksum, so most is done to the JSON.
    const fragment = damages.length > 0 ? whole : mutate(whole, whole);
    const run = (): Promise<string> => {
      if (fragment !== whole) assert.deepEqual(decodeLink(fragment), decodeLink(whole));
      return asPage(fromLink(fragment), moves);
    };
    return { input: { json, fragment }, run: () => orMessage(LinkError, run) };
  });
}
