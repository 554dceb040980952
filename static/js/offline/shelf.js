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

export async function forgetItem(id) {
  await Promise.all((await keptPaths()).filter((path) => path.endsWith(`/${id}`)).map((path) => caches.delete(path)));
}
