import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { posix } from "node:path";
import deno from "../deno.json" with { type: "json" };
import extension from "../extension/manifest.json" with { type: "json" };
import npm from "../package.json" with { type: "json" };
import { embedded } from "../scripts/compile.ts";
import { ROOT } from "./support/cli.ts";
import { sourceFiles } from "./support/source_files.ts";

const source = sourceFiles(
  "cli",
  "clients",
  "extractors",
  "formats",
  "loaders",
  "model",
  "ocr",
  "pocket",
  "routes",
  "store",
  "views",
);

Deno.test("the binary embeds every file that the code opens by address", () => {
  const opened = source.flatMap(({ path, text }) =>
    [...text.matchAll(/new URL\("([^"]*\w[^"]*)", import\.meta\.url\)/g)].map(([, target]) =>
      posix.join(posix.dirname(path), target)
    )
  ).map((path) => path.replace(/\/$/, "")).filter((path) => path !== "deno.json");
  assert.ok(opened.includes("ocr/pool/worker.ts"));
  assert.deepEqual(opened.filter((path) => !embedded().includes(path)), []);
  assert.deepEqual(embedded().filter((path) => !existsSync(ROOT + path)), []);
});

Deno.test("a package whose files are read is imported too, or `deno install -g` would not fetch it", () => {
  const read = source.flatMap(({ text }) =>
    Object.keys(deno.imports)
      .filter((name) => text.includes("import.meta.resolve(") && new RegExp(`["\`]${name}[/"]`).test(text))
      .map((name) => ({
        name,
        imported: text.includes(`import "${name}/package.json"`) || text.includes(`from "${name}`),
      }))
  );
  assert.ok(read.some(({ name }) => name === "htmx.org"));
  assert.deepEqual(read.filter(({ imported }) => !imported), []);
});

Deno.test("the npm package holds every layer and all that the binary embeds", () => {
  const needed = new Set(
    [...source.map(({ path }) => path), ...embedded()].map((path) => path.split("/")[0]),
  );
  assert.deepEqual([...needed].filter((folder) => !npm.files.includes(folder)), []);
});

Deno.test("the manifests agree on the version", () => {
  assert.deepEqual([npm.version, extension.version], [deno.version, deno.version]);
});
