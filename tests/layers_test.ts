import assert from "node:assert/strict";
import { posix } from "node:path";
import { sourceFiles } from "./support/source_files.ts";

const MIDDLE = ["extractors", "loaders", "ocr", "formats", "store"];
const BELOW = {
  model: [],
  views: ["model"],
  clients: ["model"],
  ...Object.fromEntries(MIDDLE.map((layer) => [layer, ["clients", "model"]])),
  pocket: [...MIDDLE, "clients", "model"],
  routes: ["views", "pocket", ...MIDDLE, "clients", "model"],
  cli: ["routes", "pocket", ...MIDDLE, "clients", "model"],
};
const IMPORT = /(?:from |import\()"(\.[^"]+\.tsx?)"/g;
const files = sourceFiles(...Object.keys(BELOW));
const outside = (folder) => files.filter(({ path }) => !path.startsWith(folder));
const holding = (some, pattern) => some.filter(({ text }) => pattern.test(text)).map(({ path }) => path);

Deno.test("imports point one way through the layers", () => {
  const edges = files.flatMap(({ path, text }) =>
    [...text.matchAll(IMPORT)].map(([, target]) => [path, posix.join(posix.dirname(path), target)])
  );
  assert.ok(edges.length > 500);
  const wrong = edges.filter((ends) => {
    const [from, to] = ends.map((path) => path.split("/")[0]);
    return from !== to && !BELOW[from].includes(to);
  });
  assert.deepEqual(wrong, []);
});

Deno.test("all SQL is in store/", () => {
  const SQL = /\bdb\.(run|get|all|column|exec)[<(]|node:sqlite/;
  assert.ok(holding(files, SQL).includes("store/items.ts"));
  assert.deepEqual(holding(outside("store/"), SQL), []);
});

Deno.test("only the guarded client opens connections", () => {
  const CONNECTION =
    /(?<![.#\w])fetch\(|Deno\.connect|import \{[^}]*\b(request|connect)\b[^}]*\} from "node:(https?|net|tls)"/;
  assert.ok(holding(files, CONNECTION).includes("clients/http/socket.ts"));
  assert.deepEqual(holding(outside("clients/http/"), CONNECTION), []);
});
