// Makes the copies that the service worker shows while the server is away.
import { keptPage, keptPaths, STAND_IN } from "./shelf.js";

const MOST_PAGES = 50;
const MOST_PICTURES = 30;
const LARGEST_PICTURE = 8e6;
const { owner } = document.body.dataset;

/** The page at `path` as a copy should show it, or null if the server does not give this person that page. */
async function copyOf(path, label) {
  const reply = await fetch(path, { redirect: "error", priority: "low" });
  const page = new DOMParser().parseFromString(await reply.text(), "text/html");
  if (!reply.ok || page.body.dataset.owner !== owner) return null;
  page.body.dataset.kept = "";
  const notice = page.querySelector("#offline-parts").content.querySelector("#away");
  if (path === STAND_IN) notice.querySelector("a").remove();
  page.querySelector("main").prepend(notice);
  page.querySelector("#toasts").replaceChildren();
  for (const part of page.querySelectorAll("[hx-trigger^=load], [hx-trigger^=every], [hx-trigger^=intersect]")) {
    part.removeAttribute("hx-get");
  }
  const headers = {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": reply.headers.get("content-security-policy"),
    "tasca-label": encodeURIComponent(label.toWellFormed()),
  };
  return {
    page: new Response(`<!doctype html>${page.documentElement.outerHTML}`, { headers }),
    pictures: [...page.querySelectorAll("main img[src^='/']")].map((image) => image.getAttribute("src")),
  };
}

export async function labelOf(path) {
  return decodeURIComponent((await keptPage(path))?.headers.get("tasca-label") ?? "");
}

/** Keeps the item on show, as the newest. */
export async function keepItem() {
  const path = location.pathname;
  const copy = await copyOf(path, document.querySelector("h1")?.textContent ?? document.title);
  if (!copy) return;
  await caches.delete(path);
  const cache = await caches.open(path);
  await cache.put(path, copy.page);
  for (const old of (await keptPaths()).slice(MOST_PAGES)) await caches.delete(old);
  for (const address of [...new Set(copy.pictures)].slice(0, MOST_PICTURES)) {
    const reply = await fetch(address, { priority: "low" });
    if (reply.ok && Number(reply.headers.get("content-length")) <= LARGEST_PICTURE) await cache.put(address, reply);
    else await reply.body?.cancel();
  }
}

/** Keeps the page that stands in for all others, afresh when Tasca's version, the language or the theme has changed. */
export async function keepStandIn() {
  const { lang, dataset } = document.documentElement;
  const look = [import.meta.url, lang, dataset.theme].join(" ");
  const copy = await labelOf(STAND_IN) === look ? null : await copyOf(STAND_IN, look);
  if (copy) await (await caches.open(STAND_IN)).put(STAND_IN, copy.page);
}
