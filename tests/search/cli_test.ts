import assert from "node:assert/strict";
import { tasca } from "../support/cli.ts";
import { testPocket } from "../support/pocket.ts";
import { save } from "./support.ts";

Deno.test("search prints one item a line, and takes -word as part of the query", async () => {
  await using pocket = await testPocket();
  save(pocket, "Closures", "JavaScript functions");
  save(pocket, "Markup", "JavaScript and HTML");
  const { code, lines, err } = await tasca(["search", "javscript", "-html", "--json", "--data", pocket.dataDir]);
  assert.deepEqual([code, lines.map(({ title }) => title), err], [
    0,
    ["Closures"],
    "Showing results for: javascript -html\n",
  ]);
});

Deno.test("list --json prints every item, newest first, unless limited", async () => {
  await using pocket = await testPocket();
  pocket.db.transaction(() => Array.from({ length: 1005 }, (_, n) => save(pocket, `${n}`)));
  const { lines } = await tasca(["list", "--json", "--data", pocket.dataDir]);
  assert.deepEqual([lines.length, lines[0].title, lines.at(-1).title], [1005, "1004", "0"]);
  const { out, err } = await tasca(["list", "--limit", "1", "--data", pocket.dataDir]);
  assert.match(out, /^\w+ +\d{4}-\d\d-\d\d +note +1004\n$/);
  assert.equal(err, "1 of 1,005 items. Use --limit to see more.\n");
});

Deno.test("a mistyped option is a wrong call, and an offline install fails with the reason", async () => {
  await using pocket = await testPocket();
  assert.equal((await tasca(["search", "owl", "--jsno", "--data", pocket.dataDir])).code, 2);
  const { code, err } = await tasca(["models", "install", "--offline", "--data", pocket.dataDir]);
  assert.equal(code, 1);
  assert.match(err, /Tasca is offline/);
});
