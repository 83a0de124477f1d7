// Keeps one release of the field form for offline use. The server sets `self.RELEASE` before this file.
// It never touches the API or anyone's work: those belong to the page.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
/** @type {{version: string, files: string[], mapFiles: string[]}} */
const release = Reflect.get(self, "RELEASE");
const PREFIX = "larzeh-field-";
const CACHE = PREFIX + release.version;
const MAP_CACHE = "larzeh-map";
const PAGE = "/field";

/** All or nothing. A redirect is a login page, which must never be kept in the form's place. */
async function keepRelease() {
  const addresses = [...release.files, PAGE, ...((await caches.has(MAP_CACHE)) ? release.mapFiles : [])];
  const responses = await Promise.all(
    addresses.map(async (address) => {
      const response = await fetch(address, { cache: "no-cache", redirect: "error" });
      if (!response.ok) throw new Error(`${address}: ${response.status}`);
      // Reading each body frees its connection for the next file.
      return new Response(await response.blob(), { headers: response.headers });
    }),
  );
  const cache = await caches.open(CACHE);
  for (const [index, address] of addresses.entries()) await cache.put(address, responses[index]);
}

async function dropOtherReleases() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request @param {string} path */
async function keptOrFetched(request, path, cacheName = CACHE) {
  return (await caches.match(path, { cacheName, ignoreVary: true })) ?? fetch(request);
}

/** The map's own files are kept from its first use. @param {Request} request @param {string} path */
async function keptOnceFetched(request, path) {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(path, { ignoreVary: true });
  if (kept) return kept;
  const response = await fetch(request);
  if (response.ok && !response.redirected && !response.headers.get("Content-Type")?.includes("html"))
    await cache.put(path, response.clone()).catch(() => {});
  return response;
}

worker.addEventListener("install", (event) => event.waitUntil(keepRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));

// A new release waits until the surveyor asks for it, or until every tab has closed.
worker.addEventListener("message", (event) => {
  if (event.data === "take-over") event.waitUntil(worker.skipWaiting());
  if (event.data === "keep-map")
    event.waitUntil(Promise.all(release.mapFiles.map((path) => keptOnceFetched(new Request(path), path))));
  if (event.data === "refill") event.waitUntil(keepRelease());
});

worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (origin !== location.origin) return;
  if (pathname === PAGE || release.files.includes(pathname))
    event.respondWith(keptOrFetched(event.request, pathname));
  else if (pathname.startsWith("/tiles/"))
    event.respondWith(keptOrFetched(event.request, pathname, MAP_CACHE));
  else if (release.mapFiles.includes(pathname)) event.respondWith(keptOnceFetched(event.request, pathname));
});
