// Keeps the whole site in a cache, so that it opens with no network. The build defines BUILD above.
/* global BUILD, self, caches */

// Several copies of Vdash may share a host, each under its own path.
const PREFIX = `vdash ${self.registration.scope} `;
const CURRENT = PREFIX + BUILD.version;

/** Any program may have a port of this machine next, so there the cache only stands in for none. */
const IS_BORROWED = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(self.location.hostname);

async function install() {
  const cache = await caches.open(CURRENT);
  await cache.addAll(BUILD.files.map((file) => new Request(file, { cache: 'no-cache' })));
  await self.skipWaiting();
}

/** The version before this one stays, because an open tab may yet load a language from it. */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CURRENT);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function cached(request) {
  const url = new URL(request.url);
  const key = url.origin + url.pathname.replace(/\/index\.html$/, '/');
  const options = { ignoreVary: true };
  const current = await caches.match(key, { ...options, cacheName: CURRENT });
  return current ?? caches.match(key, options);
}

async function cacheFirst(request) {
  return (await cached(request)) ?? fetch(request);
}

async function serverFirst(request) {
  const response = await fetch(request).catch(() => undefined);
  // An open tab may yet ask for a file that a newer build no longer has.
  const isAnswered = response && (response.status !== 404 || request.mode === 'navigate');
  return isAnswered ? response : ((await cached(request)) ?? response ?? Response.error());
}

/** Leaves for good once a server answers that is not Vdash's. */
async function leaveIfReplaced() {
  const response = await fetch(self.location.href, { cache: 'no-store' }).catch(() => undefined);
  if (!response || (await response.text()).startsWith('const BUILD = {"version":')) return;
  const own = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  await Promise.all(own.map((name) => caches.delete(name)));
  await self.registration.unregister();
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  event.respondWith(IS_BORROWED ? serverFirst(request) : cacheFirst(request));
  if (IS_BORROWED && request.mode === 'navigate') event.waitUntil(leaveIfReplaced());
});
