// Builds the language of docs/tutorial.md from that page's own blocks, in a copy of the sources.
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { Writable } from 'node:stream';
import { createServer, type ViteDevServer } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { languageFiles } from '../../scripts/plugins.ts';
import { languages } from './index.ts';

const page = readFileSync('docs/tutorial.md', 'utf8');
const files = [...page.matchAll(/^`(\S+)`\n\n```\w*\n(.*?)^```/gms)];
const session = /^```console\n(.*?)^```/ms.exec(page)![1];
const root = mkdtempSync(join(tmpdir(), 'vdash-'));
let server: ViteDevServer;

beforeAll(async () => {
  const isNeeded = (path: string) => !languages.some(({ id }) => basename(path) === id);
  cpSync('src', join(root, 'src'), { recursive: true, filter: isNeeded });
  cpSync('package.json', join(root, 'package.json'));
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  for (const [, name, text] of files) {
    const path = join(root, 'src/languages/lambda', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  server = await createServer({
    root,
    configFile: false,
    cacheDir: join(root, 'cache'),
    plugins: [languageFiles()],
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
    logLevel: 'silent',
  });
});

afterAll(async () => {
  await server?.close();
  rmSync(root, { recursive: true });
});

const exchanges = session
  .split(/^\$ npm run -s vdash -- /m)
  .slice(1)
  .map((each) => each.split('\n'));

test.each(exchanges)('vdash %s prints what the page shows', async (call, ...printed) => {
  const args = call.split(' ').map((arg) => (arg.startsWith('src/') ? `${root}${sep}${arg}` : arg));
  let output = '';
  const stdout = new Writable({
    write(chunk, _encoding, done) {
      output += String(chunk);
      done();
    },
  });
  const { run } = await server.ssrLoadModule('/src/cli/run.ts');
  await run(args, { stdout, stderr: stdout });
  expect(output.replaceAll(root + sep, '')).toBe(printed.join('\n'));
});

test('its examples have their verdicts, with one parse and every step verified', async () => {
  const { language } = await server.ssrLoadModule('/src/languages/lambda/index.ts');
  const { parseAll } = await server.ssrLoadModule('/src/parser/parse.ts');
  const { analyse } = await server.ssrLoadModule('/src/driver/analyse.ts');
  const { verify } = await server.ssrLoadModule('/src/checker/verify.ts');
  expect(language.about.examples).toHaveLength(2);
  for (const { file: name, verdict } of language.about.examples) {
    const file = { name, text: files.find(([, path]) => path === `examples/${name}`)![2] };
    expect(parseAll(language, file, () => undefined)).toHaveLength(1);
    const analysis = analyse({ language, file });
    expect(analysis.verdict).toBe(verdict);
    expect(verify(analysis.system, analysis.derivation) === undefined).toBe(verdict === 'ok');
  }
});
