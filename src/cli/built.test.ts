// The last build, packed and installed as a user would, in a folder that has no other package.
import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  cpSync,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { bin, engines } from '../../package.json';

const home = mkdtempSync(join(tmpdir(), 'vdash é '));
const vdash = join(home, 'node_modules', 'vdash', bin.vdash);
const tsc = resolve('node_modules/typescript/bin/tsc');
const node = (args, options = {}) =>
  spawnSync(process.execPath, args, { cwd: home, encoding: 'utf8', ...options });
/** Through the shell, since npm is a batch file on Windows. */
const npm = (line) => execSync(`npm ${line}`, { cwd: home, encoding: 'utf8' });

let packed: string[];

beforeAll(() => {
  if (!existsSync(bin.vdash)) throw new Error('There is nothing to pack. Run `npm run build`.');
  const [{ filename, files }] = JSON.parse(npm(`pack --json --ignore-scripts "${resolve()}"`));
  packed = files.map(({ path }) => path);
  npm(`install --prefix . --offline --no-audit --loglevel error ${filename}`);
}, 180_000);

afterAll(() => rmSync(home, { recursive: true, maxRetries: 5 }));

describe('the package', () => {
  it('holds the build, and no sources, tests or tools', () => {
    const isBuilt = (path) =>
      /^dist\/(library|node|site|types)\//.test(path) && !/\btest(ing)?\b/.test(path);
    expect(packed.filter((path) => !isBuilt(path)).sort()).toEqual([
      'LICENSE',
      'README.md',
      'package.json',
    ]);
    const { packages } = JSON.parse(readFileSync(join(home, 'package-lock.json'), 'utf8'));
    expect(Object.keys(packages)).toEqual(['', 'node_modules/vdash']);
  });

  it('admits only a Node that can build it', () => {
    const vite = JSON.parse(readFileSync('node_modules/vite/package.json', 'utf8'));
    expect(engines.node).toBe(vite.engines.node);
  });

  it('puts the command on the path', () => {
    writeFileSync(join(home, 'a.deca'), '#include "Math.decah"\n{ println(new Math().sin(1)); }');
    expect(npm('exec --offline --no -- vdash check a.deca')).toMatch(/^a\.deca: Well typed/);
  });
});

describe('the built command', () => {
  it('starts with a shebang', () => {
    expect(readFileSync(vdash, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  });

  it('turns on the compile cache of a Node that has one, before it loads the checker', () => {
    writeFileSync(
      join(home, 'cache.cjs'),
      `require('node:module').enableCompileCache = () =>
         console.error(Object.keys(require.cache).filter((path) => /\\brun-/.test(path)).length);
       process.on('exit', () => require('node:module').enableCompileCache());`,
    );
    expect(node(['-r', './cache.cjs', vdash, '--version']).stderr).toMatch(/^0\n[1-9]\n$/);
  });

  it('reads standard input, and exits with the status', () => {
    const { status, stdout } = node([vdash, 'check', '-', '--language', 'oat-core'], {
      input: 'return x;',
    });
    expect(status).toBe(1);
    expect(stdout).toMatch(/^-:1:8: /);
  });

  it('refuses 50 MB of standard input without waiting for its end', async () => {
    const child = spawn(process.execPath, [vdash, 'check', '-', '--language', 'oat-core']);
    child.stdin.on('error', () => undefined).write(Buffer.alloc(50e6, ' '));
    const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
    expect({ status, stdout }).toEqual({ status: 2, stdout: expect.stringContaining('4 MB') });
  });

  it.each(['derive a.oatc --format svg', 'link a.oatc', 'rules deca', 'check a.oatc --rules mine'])(
    'finds the code that it loads for %s',
    (line) => {
      writeFileSync(join(home, 'a.oatc'), 'return 1;');
      cpSync('src/languages/oat-core/typing.rules', join(home, 'mine'));
      const { status, stdout, stderr } = node([vdash, ...line.split(' ')]);
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
      expect(stdout).not.toBe('');
    },
  );

  it('ends quietly on a closed pipe', async () => {
    const child = spawn(process.execPath, [vdash, 'derive', '-', '--language', 'oat-core']);
    child.stdin.end(`return 1${' + 1'.repeat(1000)};`);
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  });

  it.skipIf(process.platform === 'win32')(
    'loses nothing to a full pipe that does not block',
    async () => {
      writeFileSync(join(home, 'long.oatc'), `${'print_string("é");\n'.repeat(2000)}return 1;`);
      writeFileSync(join(home, 'unblock.cjs'), 'process.stdout._handle.setBlocking(false);');
      const args = [vdash, 'derive', 'long.oatc', '--format', 'json'];
      const child = spawn(process.execPath, ['-r', './unblock.cjs', ...args], { cwd: home });
      await once(child.stdout, 'readable');
      await setTimeout(200);
      const { stdout } = node(args, { maxBuffer: Infinity });
      expect(stdout.length).toBeGreaterThan(1e6);
      expect((await text(child.stdout)) === stdout).toBe(true);
    },
  );

  it.runIf(existsSync('/dev/full'))('says so if the disk is full', () => {
    const full = openSync('/dev/full', 'w');
    onTestFinished(() => closeSync(full));
    expect(node([vdash, '--version'], { stdio: ['ignore', full, 'pipe'] })).toMatchObject({
      status: 2,
      stderr: 'vdash: Cannot write the output: the disk is full.\n',
    });
  });

  it('does not write over the file that standard input comes from', () => {
    writeFileSync(join(home, 'in.oatc'), 'return 1;');
    const input = openSync(join(home, 'in.oatc'), 'r');
    onTestFinished(() => closeSync(input));
    const args = [vdash, 'derive', '-', '--language', 'oat-core', '--output', 'in.oatc'];
    expect(node(args, { stdio: [input, 'pipe', 'pipe'] }).status).toBe(2);
    expect(readFileSync(join(home, 'in.oatc'), 'utf8')).toBe('return 1;');
  });

  it('serves the page, and the files that it names', async () => {
    const child = spawn(process.execPath, [vdash, '--port', '0', '--no-open']);
    onTestFinished(() => void child.kill());
    const [address] = await once(child.stdout, 'data');
    const page = await (await fetch(String(address))).text();
    const named = page.match(/(?<=(?:src|href)=")\.\/[^"]+/g);
    expect(named).toContainEqual(expect.stringMatching(/\.js$/));
    for (const path of [...named, 'vdash.html'])
      expect((await fetch(new URL(path, address), { method: 'HEAD' })).status, path).toBe(200);
  });
});

describe('`npm run vdash`', () => {
  it('runs the command from the sources, with the code that it loads on demand', () => {
    const line = 'npm run --silent vdash -- derive - --language oat-core';
    expect(execSync(line, { input: 'return 1;', encoding: 'utf8' })).toContain('typ_retT');
  });
});

describe('the built library', () => {
  it('imports with its types', () => {
    writeFileSync(
      join(home, 'use.mts'),
      `import { check, type Verdict } from 'vdash';
       declare const console: { log(...values: unknown[]): void };
       const report = await check({ language: 'oat-core', source: 'return 1;' });
       await Promise.all([{ language: 'deca', source: '' }].map(check));
       const verdict: Verdict = report.verdict;
       // @ts-expect-error A line is a number, and not any.
       const line: string | undefined = report.errors[0]?.line;
       console.log(verdict, line);`,
    );
    const compiled = node([tsc, 'use.mts', '--strict', '--module', 'nodenext', '--lib', 'es2022']);
    expect(compiled).toMatchObject({ status: 0, stdout: '' });
    expect(node(['use.mjs'], { env: {} }).stdout).toBe('ok undefined\n');
  });

  it('exports what its source does, and no more', async () => {
    const script = "console.log(Object.keys(await import('vdash')).sort().join())";
    const names = Object.keys(await import('../index.ts')).sort();
    expect(node(['--input-type=module', '-e', script]).stdout).toBe(`${names.join()}\n`);
  });
});
