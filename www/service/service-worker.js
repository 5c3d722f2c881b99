// Keeps one whole build of the site for use offline. The page comes from the network whenever that answers, and names
// the files of its own build by their stamp, so nobody is held on an old build and no two builds mix.
"use strict";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const BUILD = "braidscope-{{stamp}}";
const FILES = ["wasm", "rest.wasm", "js", "css", "svg", "txt"].map((ending) => `${BUILD}.${ending}`);
const STAMPED = /^braidscope-[0-9a-f]{16}\.[\w.]+$/;
const MARK = '<meta name="generator" content="Braidscope"';
/** How long a silent network is waited for, in milliseconds. */
const PATIENCE = 4000;

const { scope } = worker.registration;
/** Caches belong to the whole host, which may have other sites. */
const PREFIX = `braidscope ${scope} `;

/** This site's caches, oldest first. */
const ownCaches = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

async function install() {
  const response = await fetch("index.html", { cache: "reload" });
  const page = await response.text();
  if (!page.includes(BUILD)) throw new Error("The host is between two builds.");
  const cache = await caches.open(PREFIX + BUILD);
  await cache.addAll(FILES);
  // A new response, since one that was redirected cannot answer a navigation.
  await cache.put("index.html", new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  await worker.skipWaiting();
}

async function activate() {
  // A tab that is still open on the build before may yet need its files.
  const older = (await ownCaches()).filter((name) => name !== PREFIX + BUILD).slice(0, -1);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * Leaves for good if the site is gone, or something else has its address.
 * @param {Response} response
 */
async function leaveIfReplaced(response) {
  const replaced = response.ok ? !(await response.text()).includes(MARK) : [404, 410].includes(response.status);
  if (!replaced) return;
  await Promise.all((await ownCaches()).map((name) => caches.delete(name)));
  await worker.registration.unregister();
}

/** @param {FetchEvent} event */
async function page(event) {
  const fresh = fetch(event.request, { cache: "no-cache" });
  event.waitUntil(fresh.then((response) => leaveIfReplaced(response.clone())).catch(() => {}));
  const kept = await caches.match("index.html", { cacheName: PREFIX + BUILD });
  if (!kept) return fresh;
  return Promise.race([
    fresh.then((response) => (response.status < 500 ? response : kept)).catch(() => kept),
    new Promise((resolve) => setTimeout(resolve, PATIENCE)).then(() => kept),
  ]);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const name = request.url.slice(scope.length).replace(/[?#].*/, "");
  if (request.mode === "navigate" && ["", "index.html"].includes(name)) {
    event.respondWith(page(event));
  } else if (STAMPED.test(name)) {
    event.respondWith(caches.match(request, { ignoreVary: true }).then((kept) => kept ?? fetch(request)));
  }
});
