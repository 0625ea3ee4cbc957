// Keeps one release whole, and answers from it alone.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/** The build fills this in: each file with its SHA-256.
 * @type {{ id: string, files: Record<string, string> }} */
const RELEASE = { id: "", files: {} };

const SCOPE = worker.registration.scope;
// Sites on one host, as on GitHub Pages, share their caches.
const PREFIX = `strippack ${SCOPE} `;
const CACHE = PREFIX + RELEASE.id;

const PARALLEL_FETCHES = 6;

/** @param {string} name */
const keyOf = (name) => SCOPE + encodeURIComponent(name);

/** A copy of the response if it is this release's file. A host in the middle of an upload may serve another's.
 * @param {string} name @param {Response | undefined} response */
async function verified(name, response) {
  if (!response) return undefined;
  const body = await response.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body));
  const hash = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
  // A new response, since a page cannot be opened from one that was redirected.
  const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
  return hash === RELEASE.files[name] ? new Response(body, { headers }) : undefined;
}

/** A file that an earlier release shares, or that the page has just loaded, is not fetched again.
 * @param {string} name */
async function obtain(name) {
  /** @param {RequestCache} cache */
  const download = async (cache) => verified(name, await fetch(SCOPE + name.split("/").map(encodeURIComponent).join("/"), { cache }));
  const file = (await verified(name, await caches.match(keyOf(name)))) ?? (await download("default")) ?? (await download("reload"));
  if (!file) throw new Error(`${name} is not of release ${RELEASE.id}`);
  return file;
}

async function install() {
  const cache = await caches.open(CACHE);
  const missing = Object.keys(RELEASE.files).values();
  const work = async () => {
    for (const name of missing) await cache.put(keyOf(name), await obtain(name));
  };
  await Promise.all(Array.from({ length: PARALLEL_FETCHES }, work));
}

async function activate() {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {string} name @param {Request} request */
async function answer(name, request) {
  return (await caches.match(keyOf(name), { cacheName: CACHE })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => {
  if (event.data === "take-over") event.waitUntil(worker.skipWaiting());
});
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "");
  if (event.request.method !== "GET" || !address.startsWith(SCOPE)) return;
  const name = decodeURIComponent(address.slice(SCOPE.length)) || "index.html";
  if (Object.hasOwn(RELEASE.files, name)) event.respondWith(answer(name, event.request));
});
