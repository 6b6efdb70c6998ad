import { countApplications } from '../../checker/nodes.ts';
import type { Analysis, Job, Timings } from '../../driver/analyse.ts';
import { UsageError } from '../../driver/errors.ts';
import { fullReport, reportLines } from '../../driver/report.ts';
import { optionsOf, setUp, withOptions, type Setup } from '../../driver/setup.ts';
import { complain, warn } from '../complain.ts';
import type { Flags } from '../flags.ts';
import { printLines, STATUS, SUCCESS, TROUBLE, type CommandHost } from '../host.ts';
import { includePathIn } from '../io/includes.ts';
import { analyseFile, languageFor, noLanguage, rulesIn, settingsIn } from '../jobs.ts';

export async function check(
  names: readonly string[],
  flags: Flags,
  host: CommandHost,
): Promise<number> {
  const setups = await setupsFor(names, flags);
  const includePath = includePathIn(flags);
  for (const setup of setups) warn(host, setup);
  const isJson = flags.format === 'json';
  // The timings are those of recording the whole derivation.
  const options = { verdictOnly: !flags.timings, verify: flags.verify };
  let status = SUCCESS;
  for (const name of names) {
    const setup = setups.find(({ language }) => language.about.id === languageFor(name, flags));
    let lines: string[];
    try {
      if (!setup) throw noLanguage(name);
      const [job, analysis] = analyseFile(name, setup, includePath, options);
      const timings = flags.timings ? rounded(analysis.timings) : undefined;
      lines = isJson
        ? [JSON.stringify({ ...(await fullReport(job, analysis)), timings })]
        : await textLines(job, analysis, timings);
      status = Math.max(status, STATUS[analysis.verdict]);
    } catch (error) {
      const message = complain(host, error);
      lines = isJson ? [uncheckedLine(name, setup, message)] : [];
      status = TROUBLE;
    }
    await printLines(host.stdout, lines);
  }
  return status;
}

/** One for each language among the files. An option goes to those of them that have it. */
async function setupsFor(names: readonly string[], flags: Flags): Promise<Setup[]> {
  const ids = [...new Set(names.flatMap((name) => languageFor(name, flags) ?? []))];
  const rules = rulesIn(flags, names);
  if (rules && ids.length > 1) {
    throw new UsageError(`--rules is for one language, but the files are in ${ids.join(', ')}.`);
  }
  const settings = Object.entries(settingsIn(flags));
  const setups = await Promise.all(ids.map((id) => setUp(id, rules)));
  const has = (setup: Setup, name: string): boolean =>
    optionsOf(setup).some((option) => option.name === name);
  return setups.map((setup) => {
    // One that no language has is kept, so that it is reported.
    const own = settings.filter(
      ([name]) => has(setup, name) || !setups.some((other) => has(other, name)),
    );
    return withOptions(setup, Object.fromEntries(own));
  });
}

function rounded({ parse, derive }: Timings): Timings {
  return { parse: Number(parse.toFixed(3)), derive: Number(derive.toFixed(3)) };
}

async function textLines(job: Job, analysis: Analysis, timings?: Timings): Promise<string[]> {
  const { name } = job.file;
  const lines = await reportLines(job, analysis);
  if (analysis.verdict === 'ok') {
    const count = countApplications(analysis.derivation);
    lines.unshift(`${name}: Well typed, by ${count} rule application${count === 1 ? '' : 's'}.`);
  }
  if (timings)
    lines.push(`${name}: Parsed in ${timings.parse} ms, derived in ${timings.derive} ms.`);
  return lines;
}

/** A script pairs the lines with its files, so a file that could not be checked has one too. */
function uncheckedLine(file: string, setup: Setup | undefined, message: string): string {
  return JSON.stringify({
    file,
    language: setup?.language.about.id ?? null,
    verdict: 'refused',
    applications: 0,
    errors: [{ file, line: 1, column: 1, rule: null, message }],
  });
}
