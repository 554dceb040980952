// The pages that the device keeps. Each has a cache of its own, named by its path, which also holds its pictures.

export const STAND_IN = "/offline";
export const ITEM_PAGE = /^\/(items|recipes|anime)\/[\da-z]{16}$/;

/** Newest first. */
export async function keptPaths() {
  return (await caches.keys()).filter((name) => ITEM_PAGE.test(name)).reverse();
}

export function keptPage(path) {
  return caches.match(path, { cacheName: path });
}

export async function forgetPages() {
  await Promise.all([STAND_IN, ...await keptPaths()].map((name) => caches.delete(name)));
}

/** A recipe or an anime is also linked to as an item, and is kept under the path that this leads to. */
export async function keptPathFor(path) {
  const id = path.slice(path.lastIndexOf("/"));
  return ITEM_PAGE.test(path) ? (await keptPaths()).find((kept) => kept.endsWith(id)) : undefined;
}

export async function forgetItem(path) {
  const kept = await keptPathFor(path);
  if (kept) await caches.delete(kept);
}
