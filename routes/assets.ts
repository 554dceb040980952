import { createHash } from "node:crypto";
import { extname } from "node:path";
import { Hono } from "hono";
// Only these packages' files are used. The imports are what makes Deno install and embed them.
import "@fontsource-variable/inter/package.json" with { type: "json" };
import "@fontsource-variable/jetbrains-mono/package.json" with { type: "json" };
import "htmx.org/package.json" with { type: "json" };
import type { AppEnv } from "./env.ts";

const FOLDER = new URL("../static/", import.meta.url);
const FROM_PACKAGES = {
  "htmx.js": "htmx.org/dist/htmx.min.js",
  "fonts/inter-latin.woff2": "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
  "fonts/inter-latin-ext.woff2": "@fontsource-variable/inter/files/inter-latin-ext-wght-normal.woff2",
  "fonts/jetbrains-mono-latin.woff2":
    "@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2",
};
const TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
};

export interface Assets {
  /** Changes whenever any file does. It is part of every address, so that browsers can keep the files for ever. */
  version: string;
  files: Map<string, Uint8Array>;
}

/** Reads `static/` and the few files that are served from packages. The style sheets become one, in order of name. */
export function staticAssets(): Assets {
  const files = new Map(filesUnder(""));
  const sheets = [...files.keys()].filter((path) => path.startsWith("css/"));
  files.set(
    "tasca.css",
    new TextEncoder().encode(sheets.map((path) => new TextDecoder().decode(files.get(path))).join("\n")),
  );
  for (const path of sheets) files.delete(path);
  for (const [path, specifier] of Object.entries(FROM_PACKAGES)) {
    files.set(path, Deno.readFileSync(new URL(import.meta.resolve(specifier))));
  }
  const hash = createHash("sha256");
  for (const bytes of files.values()) hash.update(bytes);
  return { version: hash.digest("hex").slice(0, 10), files };
}

function filesUnder(folder: string): [string, Uint8Array][] {
  const entries = [...Deno.readDirSync(new URL(folder, FOLDER))].sort((a, b) => a.name < b.name ? -1 : 1);
  return entries.flatMap(({ name, isDirectory }): [string, Uint8Array][] =>
    isDirectory ? filesUnder(`${folder}${name}/`) : [[folder + name, Deno.readFileSync(new URL(folder + name, FOLDER))]]
  );
}

export const assets = new Hono<AppEnv>();

assets.get("/static/:version/:path{.+}", (c) => {
  const { version, files } = c.var.pocket.use(staticAssets);
  const path = c.req.param("path");
  const bytes = files.get(path);
  if (!bytes) return c.notFound();
  return c.body(bytes as Uint8Array<ArrayBuffer>, 200, {
    "content-type": TYPES[extname(path)] ?? "application/octet-stream",
    "cache-control": c.req.param("version") === version ? "public, max-age=31536000, immutable" : "no-cache",
  });
});
