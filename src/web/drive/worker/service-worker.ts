/** Keeps the driver's page on the phone, so that it opens without signal. It never touches the API's traffic. */

declare const self: ServiceWorkerGlobalScope;
/** Written by the build. */
declare const BUILD: { version: string; paths: string[] };

const CACHE_PREFIX = "quotaroute-drive-";
const CACHE = CACHE_PREFIX + BUILD.version;

self.addEventListener("install", (event) => event.waitUntil(keepFiles()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("fetch", (event) => {
  const { pathname } = new URL(event.request.url);
  if (BUILD.paths.includes(pathname)) event.respondWith(keptFile(pathname));
});

async function keepFiles(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(BUILD.paths.map((path) => new Request(path, { cache: "no-cache" })));
  await self.skipWaiting();
}

async function takeOver(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await self.clients.claim();
  if (older.length > 0) for (const tab of await self.clients.matchAll({ type: "window" })) reload(tab);
}

/**
 * An older page may lack the rules for today's plan, and cannot be told to reload. The tab's own address may be out of
 * date here, so it gets one with no link, which opens the run that was open last. It is not waited for: the tab's
 * request waits for this worker to be active.
 */
function reload(tab: WindowClient): void {
  tab.navigate("/drive/").catch(console.warn);
}

/** The phone's copy comes first: one bar of signal is slower than none. */
async function keptFile(path: string): Promise<Response> {
  return (await caches.match(path, { cacheName: CACHE, ignoreVary: true })) ?? fetch(path);
}
