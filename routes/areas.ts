import type { Hono } from "hono";
import type { AppEnv } from "./env.ts";

/** Each folder of `pages/`, and the API, with what its paths start with. Where two match a path, the first answers. */
export const AREAS: Record<string, string[]> = {
  shell: ["/menu", "/preferences"],
  item: ["/items", "/notes"],
  highlights: ["/highlights", "/items"],
  queue: ["/queue"],
  add: ["/add"],
  review: ["/review"],
  browse: ["/collection", "/search", "/palette", "/undo"],
  anime: ["/anime"],
  recommendations: ["/recommendations"],
  home: ["/"],
  tags: ["/tags", "/advice"],
  collections: ["/collections"],
  trash: ["/trash"],
  recipes: ["/recipes"],
  transfer: ["/import", "/export"],
  backups: ["/settings"],
  feeds: ["/collections", "/feeds"],
  rules: ["/rules"],
  settings: ["/settings", "/manifest.webmanifest", "/service_worker.js", "/offline", "/share", "/outbox"],
  accounts: ["/login", "/register", "/reset", "/logout", "/settings"],
  reference: ["/api"],
  sharing: ["/sharing", "/people", "/public"],
  api: ["/api"],
};

/** The areas that may answer a path. */
export function areasFor(path: string): string[] {
  const start = `/${path.split("/", 2)[1]}`;
  return Object.keys(AREAS).filter((area) => AREAS[area].includes(start));
}

/** The file of an area, from the project's root. It exports a router by the area's name. */
export function areaFile(area: string): string {
  return area === "api" ? "routes/api/mod.ts" : `routes/pages/${area}/mod.tsx`;
}

export async function importArea(area: string): Promise<Hono<AppEnv>> {
  // Not a literal, or Deno would read every area's source at start-up and keep it in memory.
  return (await import(new URL(`../${areaFile(area)}`, import.meta.url).href))[area];
}
