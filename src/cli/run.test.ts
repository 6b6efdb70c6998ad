import { describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { COMMANDS } from './commands.ts';
import { sandbox } from './testing.ts';

describe('the command line', () => {
  it('prints its version', async () => {
    const outcome = await sandbox().vdash('--version');
    expect(outcome).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  it('has help that names every command and language', async () => {
    const { status, stdout } = await sandbox().vdash('--help');
    expect(status).toBe(0);
    for (const word of ['serve', 'check', 'derive', 'rules', 'link', 'oat-core', '.deca']) {
      expect(stdout).toContain(word);
    }
  });

  it.each(COMMANDS)('has help for $name, with its flags', async ({ name, flags }) => {
    const { status, stdout } = await sandbox().vdash(`${name} -h`);
    expect(status).toBe(0);
    expect(stdout).toContain(`Usage: vdash ${name} `);
    for (const flag of flags) expect(stdout).toContain(`--${flag} `);
  });

  it.each([
    ['chekc @a.oatc', 'There is no command “chekc”.'],
    ['check', 'check needs a FILE.'],
    ['rules', 'rules needs a LANGUAGE.'],
    ['derive @a.oatc @a.oatc', 'derive takes only one FILE.'],
    ['check @a.oatc --fast', "'--fast'"],
    ['check @a.oatc --format', '--format'],
    ['check @a.oatc --depth 2', 'check does not take --depth.'],
    ['derive @a.oatc --format pdf', 'no format “pdf”. Only text, json, ebproof, bussproofs,'],
    ['rules deca --format svg', 'Only text, json, source and latex exist.'],
    ['rules java', 'There is no language “java”.'],
    ['check @a.oatc --language java', 'There is no language “java”.'],
    ['derive -', 'Cannot tell the language of standard input.'],
    ['check - --rules - --language deca', 'Standard input can be read only once.'],
    ['check @a.oatc --option returns', '--option takes NAME=VALUE'],
    ['check @a.oatc --option colour=red', 'OAT Core has no option “colour”. Choose from returns.'],
    ['check @a.oatc --option returns=float', 'Choose from int, string, void.'],
    ['rules deca --option returns=int', 'Deca has no option “returns”. It has none.'],
    ['rules while --option procedures=with', 'While has no option “procedures”.'],
    ['check @a.oatc --rules @none', 'Cannot read none'],
    ['check @a.oatc @b.deca --rules @a.oatc', '--rules is for one language'],
    ['derive @a.oatc --at 0', '--at takes LINE or LINE:COLUMN'],
    ['derive @a.oatc --at 9', 'a.oatc has no line 9.'],
    ['derive @a.oatc --at 1:99', 'Line 1 of a.oatc has no column 99.'],
    ['derive @a.oatc --at 2', 'No judgement is about the code at a.oatc:2.'],
    ['derive @a.oatc --depth 0', '--depth takes a whole number'],
    ['derive @a.oatc --output @a.oatc', 'would overwrite the program'],
    ['derive @a.oatc --output @no/folder', 'Cannot write'],
    ['link @a.oatc --base example.org', '--base takes a whole address'],
    ['link @a.oatc --base localhost:80', '--base takes a whole address'],
    ['serve --port 70000', '--port takes a number'],
    ['serve --language deca', 'only with a FILE'],
    ['serve -I @', 'serve takes --include-path only with a FILE.'],
    [
      'check @a.oatc -I @none',
      'Cannot look for includes in none: there is no such file or folder.',
    ],
    ['link @a.oatc -I @a.oatc', 'Cannot look for includes in a.oatc: it is not a folder.'],
    ['--no-open', 'The page has not been built.'],
  ])('turns down `%s`', async (line, message) => {
    const outcome = await sandbox({ 'a.oatc': 'return 1;\n// done\n' }).vdash(line);
    expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
    expect(outcome.stderr).toMatch(/^vdash: .*\n$/);
  });
});
