// The service worker of one cab link. It stores the whole day at once and then answers from
// the store alone, since a weak signal is slower than none. The page checks on the link.

/** The server puts this before the script. */
declare const VERSION: string;

// TypeScript cannot hold the types of a page and of a worker in one program, so these are the few in use.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(answer: Promise<Response>): void;
}
const worker = self as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const cacheName = scope + VERSION;

async function store(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(["./", "cab.js", "cab.css", "day.json", "day.gpx"]);
  const day = await (await cache.match("day.json"))?.json();
  if (day.relief) await cache.add("relief.jpg");
  await worker.skipWaiting();
}

async function dropOlder(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(scope) && name !== cacheName) await caches.delete(name);
  }
  await worker.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  return (await caches.match(request, { cacheName, ignoreSearch: true, ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlder()));
worker.addEventListener("fetch", (event) => {
  if (event.request.url !== `${scope}status`) event.respondWith(answer(event.request));
});

export {};
