// The command and the library as they are installed, in a folder that has no other package.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { bin } from '../../package.json';

const home = mkdtempSync(join(tmpdir(), 'vdash-'));
const installed = (path) => join(home, 'node_modules', 'vdash', path);
const vdash = installed(bin.vdash);
const tsc = resolve('node_modules/typescript/bin/tsc');
const node = (args, options = {}) =>
  spawnSync(process.execPath, args, { cwd: home, encoding: 'utf8', ...options });

beforeAll(() => {
  const vite = 'node_modules/vite/bin/vite.js';
  for (const args of [
    [vite, 'build', '--ssr', '--logLevel', 'error', '--outDir', installed('dist/node')],
    [tsc, '-p', 'tsconfig.types.json', '--outDir', installed('dist/types')],
  ]) {
    execFileSync(process.execPath, args, { stdio: 'inherit' });
  }
  cpSync('package.json', installed('package.json'));
}, 180_000);

afterAll(() => rmSync(home, { recursive: true }));

describe('the built command', () => {
  it('starts with a shebang', () => {
    expect(readFileSync(vdash, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  });

  it('reads standard input, and exits with the status', () => {
    const { status, stdout } = node([vdash, 'check', '-', '--language', 'oat-core'], {
      input: 'return x;',
    });
    expect(status).toBe(1);
    expect(stdout).toMatch(/^-:1:8: /);
  });

  it('ends quietly on a closed pipe', async () => {
    const child = spawn(process.execPath, [vdash, 'derive', '-', '--language', 'oat-core']);
    child.stdin.end(`return 1${' + 1'.repeat(1000)};`);
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  });

  it('finds the site beside it', async () => {
    mkdirSync(installed('dist/site'));
    writeFileSync(installed('dist/site/index.html'), 'the page');
    const child = spawn(process.execPath, [vdash, '--port', '0', '--no-open']);
    onTestFinished(() => void child.kill());
    const [address] = await once(child.stdout, 'data');
    expect(await (await fetch(String(address))).text()).toBe('the page');
  });
});

describe('the built library', () => {
  it('imports with its types', () => {
    writeFileSync(
      join(home, 'use.mts'),
      `import { check, type Verdict } from 'vdash';
       const report = await check({ language: 'oat-core', source: 'return 1;' });
       const verdict: Verdict = report.verdict;
       // @ts-expect-error A line is a number, and not any.
       const line: string | undefined = report.errors[0]?.line;
       console.log(verdict, line);`,
    );
    const compiled = node([tsc, 'use.mts', '--strict', '--module', 'nodenext']);
    expect(compiled).toMatchObject({ status: 0, stdout: '' });
    expect(node(['use.mjs'], { env: {} }).stdout).toBe('ok undefined\n');
  });
});
