import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { nodesOf } from '../../checker/derivation.ts';
import type { Language } from '../../definition/language.ts';
import { analyse } from '../../driver/analyse.ts';
import { loadExample } from '../../languages/assets.ts';
import { languages, loadLanguage } from '../../languages/index.ts';
import { outline } from '../../notation/edit/outline.ts';
import { everySetting } from '../../testing/language.ts';
import { sandbox } from '../testing.ts';

const all = await Promise.all(languages.map(({ id }) => loadLanguage(id)));

/** By exit status. Without its base case, a transitive rule asks the same question for ever. */
const SAYS = [/Well typed/, /^\S+:\d+:\d+: \S/, /The rules seem to loop/];

/** Each example under each setting, with the lines of the rules that it uses. */
async function runsOf(language: Language) {
  const { id, examples } = language.about;
  const chosen = language.rules.options.filter(({ inferred }) => !inferred);
  const programs = await Promise.all(examples.map((example) => loadExample(id, example)));
  const runs = programs.flatMap((files) =>
    everySetting({ ...language, rules: { ...language.rules, options: chosen } }).map((options) => {
      const includes = (name: string) => files.find((file) => file.name === name);
      const { verdict, derivation } = analyse({ language, file: files[0], options, includes });
      const used = new Set((derivation ? nodesOf(derivation) : []).map(({ rule }) => rule?.line));
      const flags = Object.entries(options).map(([name, value]) => ` --option ${name}=${value}`);
      return { call: `@${files[0].name}${flags.join('')}`, verdict, used };
    }),
  );
  return { runs, files: Object.fromEntries(programs.flat().map(({ name, text }) => [name, text])) };
}

describe.each(all)('--rules for $about.name', (language) => {
  it('gives a changed verdict or a clear message, whichever rule is deleted', async () => {
    const { runs, files } = await runsOf(language);
    const { vdash, path } = sandbox(files);
    const lines = language.rules.source.split('\n');
    const rules = outline(language.rules.source);
    let changed = 0;
    for (const { key, first, bar, last } of rules) {
      writeFileSync(path('less.rules'), lines.toSpliced(first - 1, last - first + 1).join('\n'));
      const users = runs.filter(({ used }) => used.has(bar));
      const run = users.find(({ verdict }) => verdict === 'ok') ?? users[0] ?? runs[0];
      const { status, stdout, stderr } = await vdash(`check ${run.call} --rules @less.rules`);
      expect([stdout, stderr], `without ${key}`).toEqual([expect.stringMatching(SAYS[status]), '']);
      expect(stdout, `without ${key}`).not.toContain('undefined');
      if (run.verdict === 'ok' && status === 1) changed++;
      // Only a rule that chooses by its premises has a rival to take over from it.
      const hasRival = language.rules.rules.some(
        ({ line, guardCount }) => line === bar && guardCount > 0,
      );
      if (run.used.has(bar) && !hasRival) expect(status, `without ${key}`).toBe(1);
    }
    expect(changed).toBeGreaterThan(rules.length / 2);
  });

  it('names the language that another file is for', async () => {
    const other = all[(all.indexOf(language) + 1) % all.length];
    const { vdash } = sandbox({ 'other.rules': other.rules.source });
    expect(await vdash(`rules ${language.about.id} --rules @other.rules`)).toEqual({
      status: 2,
      stdout: '',
      stderr: `other.rules:1: These rules are for ${other.about.name}, and not for ${language.about.name}.\n`,
    });
  });
});
