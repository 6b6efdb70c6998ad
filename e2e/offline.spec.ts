import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import {
  button,
  choose,
  expect,
  expectVerdict,
  items,
  menu,
  programText,
  retype,
  test,
  visit,
} from './page.ts';

test.use({ serviceWorkers: 'allow' });

const PATH = '/courses/compilers/vdash';

/** Serves the built site under a sub-path. `changed` holds files that differ from the build. */
async function host() {
  const files = sirv('dist/site', { dev: true });
  const changed = new Map<string, string>();
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${PATH}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(PATH.length);
    const script = changed.get(request.url);
    if (script) return response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
    return files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return {
    // Browsers keep this name on the machine and trust it, and the worker takes it for a host's.
    address: `http://course.localhost:${(server.address() as AddressInfo).port}${PATH}/`,
    changed,
    stop,
  };
}

const cached = (page: Page) =>
  expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state))
    .toBe('activated');

async function expectEveryLanguage(page: Page) {
  const [, ...others] = await menu(page, 'Language').locator('option').allTextContents();
  expect(others).toHaveLength(4);
  for (const name of others) {
    await choose(page, 'Language', name);
    await expectVerdict(page, 'ok');
    await expect(items(page).first()).toBeVisible();
  }
  await button(page, 'Export').click();
  await expect(page.getByRole('textbox', { name: 'Source' })).toHaveValue(/\\begin\{document\}/);
}

test('under a sub-path, one visit is enough for every language with the host gone', async ({
  page,
}) => {
  const { address, stop } = await host();
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  try {
    await visit(page, address);
    await cached(page);
  } finally {
    stop();
  }
  await page.reload();
  await expectVerdict(page, 'ok');
  await expectEveryLanguage(page);
  expect(requested.filter((url) => url.startsWith('http') && !url.startsWith(address))).toEqual([]);
});

test('a hosted copy opens from its cache, without waiting for the host', async ({ page }) => {
  const { address, changed, stop } = await host();
  try {
    await visit(page, address);
    await cached(page);
    changed.set('/', 'Down for maintenance');
    await page.reload();
    await expectVerdict(page, 'ok');
  } finally {
    stop();
  }
});

test.describe('on a port of this machine', () => {
  /** One port, on which one program after another answers. */
  async function port(first: RequestListener) {
    let listener = first;
    const server = createServer((request, response) => listener(request, response));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return {
      address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
      handOver: (next: RequestListener) => void (listener = next),
      stop: () => server.close().closeAllConnections(),
    };
  }

  const vdash: RequestListener = (request, response) =>
    sirv('dist/site', { dev: true })(request, response);
  const other: RequestListener = (_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>Another site</h1>');

  async function expectOtherSite(page: Page) {
    await page.reload();
    await expect(page.getByRole('heading')).toHaveText('Another site');
    const traces = () =>
      page.evaluate(async () => [
        ...(await caches.keys()),
        ...(await navigator.serviceWorker.getRegistrations()).map(({ scope }) => scope),
      ]);
    await expect.poll(traces).toEqual([]);
  }

  test('the page still opens while nothing answers', async ({ page }) => {
    const { address, stop } = await port(vdash);
    try {
      await visit(page, address);
      await cached(page);
    } finally {
      stop();
    }
    await page.reload();
    await expectVerdict(page, 'ok');
    await expectEveryLanguage(page);
  });

  test('the next site shows at once, and the worker and its cache go', async ({ page }) => {
    const { address, handOver, stop } = await port(vdash);
    try {
      await visit(page, address);
      await cached(page);
      handOver(other);
      await expectOtherSite(page);
    } finally {
      stop();
    }
  });

  test('one visit replaces an older worker that always answered from its cache', async ({
    page,
  }) => {
    const worker = readFileSync('dist/site/service-worker.js', 'utf8');
    const older = worker.replace(/(?<=const IS_BORROWED =)[^;]*/, ' false');
    expect(older).not.toBe(worker);
    const { address, handOver, stop } = await port((request, response) =>
      request.url === '/service-worker.js'
        ? response.writeHead(200, { 'content-type': 'text/javascript' }).end(older)
        : vdash(request, response),
    );
    try {
      await visit(page, address);
      await cached(page);
      handOver(vdash);
      await page.reload();
      await expect(page.getByRole('alert')).toContainText('A new version');
      await cached(page);
      handOver(other);
      await expectOtherSite(page);
    } finally {
      stop();
    }
  });
});

test('a new version is offered, and the text is there after taking it', async ({ page }) => {
  const { address, changed, stop } = await host();
  try {
    await visit(page, address);
    await cached(page);
    await page.reload();
    await expectVerdict(page, 'ok');
    await retype(page, 'return 42;');
    const worker = readFileSync('dist/site/service-worker.js', 'utf8');
    changed.set('/service-worker.js', worker.replace('"version":"', '"version":"next '));
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(page.getByRole('alert')).toContainText('A new version');
    await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
    await expect.poll(() => programText(page)).toBe('return 42;');
  } finally {
    stop();
  }
});

test('the security policy names no host', async ({ page }) => {
  await visit(page);
  const policy = await page
    .locator('meta[http-equiv=Content-Security-Policy]')
    .getAttribute('content');
  const sources = policy?.split('; ').flatMap((directive) => directive.split(' ').slice(1));
  expect(policy).toMatch(/^default-src 'none'/);
  expect(new Set(sources)).toEqual(
    new Set(["'none'", "'self'", "'unsafe-inline'", 'data:', 'blob:']),
  );
});

test('the single file runs from a disk, and asks for nothing else', async ({ page }) => {
  const file = pathToFileURL('dist/site/vdash.html').href;
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  await visit(page, file);
  await expectVerdict(page, 'ok');
  await expectEveryLanguage(page);
  expect(requested.filter((url) => !/^(data|blob):/.test(url))).toEqual([file]);
});
