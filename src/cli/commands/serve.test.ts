import { createHash } from 'node:crypto';
import { get } from 'node:http';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { decodeLink } from '../../storage/link.ts';
import { sandbox } from '../testing.ts';

const files = { 'site/index.html': '<title>Vdash</title>', 'a.oatc': 'return 1;' };

/** Unlike fetch, this sends the path as it is written. */
const statusOf = (address, path, headers = {}) =>
  new Promise((resolve, reject) => {
    get(address, { path, headers, agent: false }, (response) =>
      resolve(response.resume().statusCode),
    ).on('error', reject);
  });

describe('vdash serve', () => {
  it('serves the site at the address that it prints', async () => {
    const { vdash, openBrowser } = sandbox(files);
    const { status, stdout } = await vdash('serve --port 0 --no-open');
    expect(status).toBe(0);
    expect(stdout).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
    expect(await (await fetch(stdout)).text()).toBe(files['site/index.html']);
    expect(openBrowser).not.toHaveBeenCalled();
  });

  it('sends the compressed copy of a file to a browser that takes it', async () => {
    const site = { ...files, 'site/a.js': 'plain', 'site/a.js.gz': gzipSync('packed') };
    const { stdout } = await sandbox(site).vdash('serve --port 0 --no-open');
    const read = async (encoding) =>
      (await fetch(new URL('a.js', stdout), { headers: { 'accept-encoding': encoding } })).text();
    expect([await read('gzip'), await read('identity')]).toEqual(['packed', 'plain']);
  });

  it('serves nothing else, and outlives a wrong request', async () => {
    const { stdout } = await sandbox(files).vdash('serve --port 0 --no-open');
    for (const path of [
      '/a.oatc',
      '/../a.oatc',
      '/%2e%2e/a.oatc',
      '/..%5Ca.oatc',
      '//a.oatc',
      '/%',
      '/%00',
    ]) {
      expect(await statusOf(stdout, path)).toBe(404);
    }
    expect(await statusOf(stdout, '/', { range: 'bytes=9-2' })).toBe(200);
  });

  it('is the default command, and opens a file in the browser', async () => {
    const { vdash, openBrowser } = sandbox(files);
    const { stdout } = await vdash('@a.oatc --port 0');
    expect(decodeLink(new URL(stdout).hash).files).toEqual([{ name: 'a.oatc', text: 'return 1;' }]);
    expect(openBrowser).toHaveBeenCalledExactlyOnceWith(stdout.trim());
  });

  it('opens a long link through an address that fits on any command line', async () => {
    const text = `// ${createHash('shake256', { outputLength: 20_000 }).digest('hex')}`;
    const { vdash, openBrowser } = sandbox({ ...files, 'long.oatc': text });
    const { hash, origin } = new URL((await vdash('@long.oatc --port 0')).stdout);
    const [[opened]] = openBrowser.mock.calls;
    expect(decodeLink(hash).files[0].text).toBe(text);
    expect(opened).toMatch(new RegExp(`^${origin}/[\\w-]{1,50}$`));
    expect(await (await fetch(opened)).text()).toContain(hash);
    expect(await statusOf(origin, '/open-')).toBe(404);
  });

  it('opens the plain page, with a warning, for a link that Chromium would not open', async () => {
    const text = `// ${createHash('shake256', { outputLength: 1.7e6 }).digest('base64')}`;
    const { vdash, openBrowser } = sandbox({ ...files, 'long.oatc': text });
    const { stdout, stderr } = await vdash('@long.oatc --port 0');
    expect(stderr).toContain('over 2 MB');
    expect(openBrowser).toHaveBeenCalledExactlyOnceWith(stdout.split('#')[0]);
  });

  it('goes on when there is no browser', async () => {
    const { vdash, openBrowser } = sandbox(files);
    openBrowser.mockRejectedValue(new Error('no opener'));
    const { stdout, stderr } = await vdash('--port 0');
    expect(stderr).toContain('No browser could be opened.');
    expect((await fetch(stdout)).ok).toBe(true);
  });

  it('moves on from a busy default port, but not from one that was given', async () => {
    const { vdash } = sandbox(files);
    const [first, second] = [await vdash('--no-open'), await vdash('--no-open')];
    expect(second.status).toBe(0);
    expect(second.stdout).not.toBe(first.stdout);
    const { port } = new URL(first.stdout);
    expect(await vdash(`--no-open --port ${port}`)).toEqual({
      status: 2,
      stdout: '',
      stderr: `vdash: Cannot serve on port ${port}: it is in use. Choose another with --port.\n`,
    });
  });
});
