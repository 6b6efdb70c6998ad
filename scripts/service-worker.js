// Keeps the whole site in a cache, so that it opens with no network. The build defines BUILD above.
/* global BUILD, self, caches */

// Several copies of Vdash may share a host, each under its own path.
const PREFIX = `vdash ${self.registration.scope} `;
const CURRENT = PREFIX + BUILD.version;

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

async function respond(request) {
  const url = new URL(request.url);
  const key = url.origin + url.pathname.replace(/\/index\.html$/, '/');
  const options = { ignoreVary: true };
  const cache = await caches.open(CURRENT);
  return (await cache.match(key, options)) ?? (await caches.match(key, options)) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET') event.respondWith(respond(event.request));
});
