import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import source from '../../languages/oat-core/typing.rules?raw';
import { sandbox } from '../testing.ts';
import { cleaned } from './terminal.ts';

const OBEYED = /(?![\t\n])[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/u;
const TRICKS = '\x1B[2J\x9B\x07\x7F\u202E\u2066\u200F\u2028';
const STEM = `a${TRICKS}\r`;
const NAME = `${STEM}.oatc`;
const PROGRAM = `string s = "${TRICKS}"; int n = s; return 1;`;
const RULES = source.replace('{n} is', `{n} ${TRICKS} is`);

function written(text: string, format: string, isTerminal = false): string {
  const chunks: string[] = [];
  cleaned({ write: (chunk) => chunks.push(chunk), isTerminal: () => isTerminal }, format).write(
    text,
  );
  return chunks.join('');
}

describe('cleaning', () => {
  const everything = String.fromCharCode(...Array(0x3000).keys());

  it('leaves no character that a terminal obeys', () => {
    expect(written(everything, 'text')).not.toMatch(OBEYED);
    expect(written('\té ⊢ 👩‍🏫 א\n', 'text')).toBe('\té ⊢ 👩‍🏫 א\n');
  });

  it('keeps the meaning of JSON', () => {
    const values = [everything, '\\\u202E'];
    const json = written(JSON.stringify(values), 'json');
    expect(json).not.toMatch(OBEYED);
    expect(JSON.parse(json)).toEqual(values);
  });

  it('changes a document only on its way to a terminal', () => {
    expect(written(TRICKS, 'source')).toBe(TRICKS);
    expect(written(TRICKS, 'source', true)).not.toMatch(OBEYED);
  });
});

describe.skipIf(process.platform === 'win32')('the command', () => {
  const files = {
    [NAME]: PROGRAM,
    [`ok${NAME}`]: 'return 1;',
    mine: RULES,
    faulty: TRICKS.slice(1),
  };

  // A `*` stands for the characters, which the test's own name must not print.
  it.each([
    'check @*.oatc',
    'check @ok*.oatc --timings',
    'check @lost*.oatc',
    'check @*.oatc --format json',
    'check @*.oatc --rules @faulty',
    'derive @*.oatc',
    'derive @*.oatc --format unicode',
    'derive @*.oatc --format json',
    'rules oat-core --rules @mine',
    'rules oat-core --rules @mine --format json',
    'rules *',
    '--*',
  ])('prints nothing to obey for %s', async (line) => {
    const { stdout, stderr } = await sandbox(files).vdash(line.replace('*', STEM));
    expect(stdout + stderr).not.toBe('');
    expect(stdout + stderr).not.toMatch(OBEYED);
  });

  it('keeps the marker under its code', async () => {
    const [, code, marker] = (await sandbox(files).vdash(`check @${NAME}`)).stdout.split('\n');
    expect(code.slice(marker.indexOf('^'))).toBe('s; return 1;');
  });

  it('is faithful in JSON, in a rules file and in --output', async () => {
    const { vdash, path } = sandbox(files);
    expect(JSON.parse((await vdash(`check @${NAME} --format json`)).stdout).file).toBe(NAME);
    expect((await vdash('rules oat-core --rules @mine --format source')).stdout).toContain(TRICKS);
    await vdash(`derive @${NAME} --format json --output @out`);
    expect(JSON.parse(readFileSync(path('out'), 'utf8')).nodes[0].span.file).toBe(path(NAME));
  });
});
