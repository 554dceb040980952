// The service worker. While the server answers, every page comes from it.
import { announce, newSave, sendWaiting, store } from "./outbox.js";
import { isSilent, unlessAway } from "./server.js";
import { forgetItem, forgetPages, ITEM_PAGE, keptPage, keptPathFor, STAND_IN } from "./shelf.js";
import { facts, saves } from "./storage.js";

const ASSET = /^\/static\/[^/]+\//;
const DELETION = /^(\/items\/\w+)\/delete$/;

/** `base` is the folder of this version's files, and `assets` are their names. */
export function start({ base, assets }) {
  addEventListener("install", (event) => event.waitUntil(install(base, assets)));
  addEventListener("activate", (event) => event.waitUntil(activate(base)));
  // Failing makes the browser try again later, even with Tasca closed.
  addEventListener("sync", (event) => event.waitUntil(sendWaiting().then((sent) => sent || Promise.reject())));
  addEventListener("fetch", (event) => {
    const reply = answer(event, base);
    if (reply) event.respondWith(reply);
  });
}

async function install(base, assets) {
  await (await caches.open(base)).addAll(assets.map((name) => base + name));
  await skipWaiting();
}

async function activate(base) {
  for (const name of await caches.keys()) if (ASSET.test(name) && name !== base) await caches.delete(name);
  await clients.claim();
}

/** Gives nothing for a request that the browser is to make by itself. */
function answer(event, base) {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const from = URL.parse(request.referrer);
  const navigates = request.mode === "navigate";
  if (origin !== location.origin || pathname.startsWith("/api/")) return;
  if (request.method === "POST") {
    // Another site's form must reach the server as it is, to be refused there.
    if (from && from.origin !== origin) return;
    if (pathname === "/add" && !navigates) return add(request);
    if (pathname === "/share") return share(request, from !== null);
    if (from && DELETION.test(pathname)) event.waitUntil(forgetItem(pathname.match(DELETION)[1]));
  } else if (request.method !== "GET") return;
  else if (navigates) return navigate(request, pathname);
  else if (ASSET.test(pathname)) return asset(request, pathname, base);
  else if (request.destination === "image" && ITEM_PAGE.test(from?.pathname)) return picture(request);
}

async function navigate(request, path) {
  const coming = fetch(request);
  const reply = await unlessAway(coming);
  if (!reply) return await keptPage(await keptPathFor(path) ?? STAND_IN) ?? coming;
  if (reply.status === 404) await forgetItem(path);
  // The session has run out or was revoked. What waits in the outbox stays, for when its owner is back.
  if (path === "/login" && reply.ok) await Promise.all([forgetPages(), facts.delete("visitor")]);
  return reply;
}

/** A page that was kept before an upgrade asks for files of the old version, and gets those of this one. */
async function asset(request, path, base) {
  const kept = await caches.match(path.replace(ASSET, base), { cacheName: base, ignoreVary: true });
  if (!kept) return fetch(request);
  return path.startsWith(base) ? kept : await unlessAway(fetch(request)) ?? kept;
}

async function picture(request) {
  const [kept, coming] = [await caches.match(request, { ignoreVary: true }), fetch(request)];
  return kept ? await unlessAway(coming) ?? kept : coming;
}

/** One save for the words, if there are any, and one for each file, so that one refusal holds up nothing else. */
async function savesIn(request, about) {
  const form = await request.formData();
  const words = Object.fromEntries(["title", "text", "url"].map((name) => [name, String(form.get(name) ?? "")]));
  const files = form.getAll("files").filter((file) => file.name || file.size);
  const hasWords = (words.text + words.url + (files.length ? "" : words.title)).trim() !== "";
  return [...hasWords ? [{ words }] : [], ...files.map((file) => ({ file }))].map((part) =>
    newSave({ ...about, ...part })
  );
}

/** Stores what `intake.js` sends before trying the server, because the app may be closed while the try hangs. */
async function add(request) {
  const visitor = await facts.get("visitor").catch(() => null);
  const [save, other] = visitor
    ? await savesIn(request.clone(), { owner: visitor.owner, source: "add", state: "direct" })
    : [];
  if (!save || other) return fetch(request);
  return navigator.locks.request(save.id, async () => {
    // With no room on the device, the page keeps the save and offers Retry.
    if (!await saves.put(save.id, save).catch(() => null)) return fetch(request);
    const stop = new AbortController();
    const reply = isSilent() ? null : await unlessAway(fetch(request, { signal: stop.signal }));
    if (reply && reply.status !== 401) {
      await saves.delete(save.id);
      return reply;
    }
    stop.abort();
    await store({ ...save, state: "waiting" });
    registration.sync?.register("outbox").catch(() => {});
    return new Response(visitor.queued, { status: 202 });
  });
}

/** A share from another app looks just like a form on a site that hides its address, so the person is asked first. */
async function share(request, isOwn) {
  const owner = (await facts.get("visitor"))?.owner;
  const state = isOwn && owner ? "waiting" : "offered";
  for (const save of await savesIn(request, { owner, source: "share", state })) await saves.put(save.id, save);
  announce();
  return Response.redirect("/add", 303);
}
