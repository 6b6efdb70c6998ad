// Checks each row of an index of programs with known verdicts, and prints the disagreements.
// Usage: npm run corpus -- PATH/index.tsv [LANGUAGE...]
// The index has the columns file, language, options, verdict, line and rule. The last two may be empty.
import { dirname, resolve } from 'node:path';
import { Refusal } from '../src/base/limits.ts';
import { verify } from '../src/checker/verify.ts';
import { readSource } from '../src/cli/io/files.ts';
import { DiskIncludes } from '../src/cli/io/includes.ts';
import { analyse } from '../src/driver/analyse.ts';
import { report } from '../src/driver/report.ts';
import { languageNamed, loadLanguage } from '../src/languages/index.ts';
import { optionsOf, readIndex, type Row } from './rows.ts';

async function disagreement(row: Row, folder: string): Promise<string | undefined> {
  const { language: id = '', verdict, line, rule } = row;
  if (!languageNamed(id)) return `there is no language ${id}`;
  const options = optionsOf(row);
  const file = readSource(resolve(folder, row.file ?? ''));
  const analysis = analyse({
    language: await loadLanguage(id),
    file,
    options,
    includes: new DiskIncludes(file).find,
  });
  const [first] = report(analysis, file, id).errors;
  const got = first ? ` at line ${first.line} [${first.rule ?? 'no rule'}]: ${first.message}` : '';
  const agrees =
    analysis.verdict === verdict &&
    (!line || Number(line) === first?.line) &&
    (!rule || rule === first?.rule);
  if (!agrees)
    return `expected ${[verdict, line, rule].join(' ').trim()}, got ${analysis.verdict}${got}`;
  return analysis.verdict === 'ok'
    ? verify(analysis.system, analysis.derivation)?.message
    : undefined;
}

const [path, ...only] = process.argv.slice(2);
if (path === undefined) {
  console.error('Usage: npm run corpus -- PATH/index.tsv [LANGUAGE...]');
  process.exit(2);
}
const index = resolve(process.env.INIT_CWD ?? '', path);
const rows = readIndex(index).filter(
  ({ language = '' }) => only.length === 0 || only.includes(language),
);
let disagreements = 0;
for (const row of rows) {
  const found = await disagreement(row, dirname(index)).catch((error: unknown) =>
    error instanceof Refusal && row.verdict === 'refused' ? undefined : String(error),
  );
  if (found === undefined) continue;
  disagreements++;
  console.log(`${[row.file, row.options].join(' ').trim()}: ${found}`);
}
console.log(`${rows.length - disagreements} of ${rows.length} rows agree.`);
process.exitCode = disagreements > 0 ? 1 : 0;
