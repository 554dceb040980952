import assert from "node:assert/strict";
import * as fc from "fast-check";
import { captureLink } from "../../pocket/capture/link.ts";
import type { Pocket } from "../../pocket/context.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { tagItem } from "../../pocket/organise/tagging.ts";
import { createWebhook } from "../../pocket/rules/webhooks/outgoing.ts";
import { matchingIds } from "../../pocket/search/matching.ts";
import { writeSetting } from "../../store/settings.ts";
import { BODY_COLUMNS, SECTIONS } from "../../store/transfer/sections.ts";
import { testPocket } from "../support/pocket.ts";
import { contentsOf, fill, FULL_PLAN, plans } from "./pockets.ts";
import { exported, importing, seen } from "./support.ts";
import { LEFT_OUT, tablesOf } from "./tables.ts";

const exportOf = async (pocket: Pocket, ids?: string[]) => JSON.parse(`${await exported(pocket, "json", { ids })}`);

function secondOwner(pocket: Pocket) {
  pocket.db.run("INSERT INTO users (id) VALUES ('guest')");
  return pocket.pocket("guest");
}

Deno.test("every table and column is exported, or left out on purpose", async () => {
  await using pocket = await testPocket();
  const known = new Set([...SECTIONS.map(({ table }) => table), ...Object.keys(LEFT_OUT)]);
  assert.deepEqual(tablesOf(pocket.db).filter((table) => !known.has(table)), []);
  const columnsOf = (table: string) => pocket.db.column<string>("SELECT name FROM pragma_table_info(?)", table);
  assert.deepEqual(columnsOf("item_bodies"), ["seq", ...BODY_COLUMNS]);
  for (const { table, columns, omitted = [] } of SECTIONS) {
    const accounted = ["owner", ...Object.keys(columns), ...omitted];
    assert.deepEqual(columnsOf(table).filter((name) => !accounted.includes(name)), [], table);
  }
});

Deno.test("export then import gives back the same pocket, and importing again changes nothing", async () => {
  await fc.assert(
    fc.asyncProperty(plans, async (plan) => {
      await using pocket = await testPocket();
      await using fresh = await testPocket();
      await fill(pocket, plan);
      const file = await exported(pocket, "json");
      const first = await importing(fresh, file);
      assert.deepEqual(first.skipped, []);
      assert.deepEqual(contentsOf(fresh), contentsOf(pocket));
      const second = await importing(fresh, file);
      assert.deepEqual([second.imported, second.duplicates], [0, first.imported]);
      assert.deepEqual(contentsOf(fresh), contentsOf(pocket));
    }),
    { seed: 7, numRuns: 8, examples: [[FULL_PLAN]] },
  );
});

Deno.test("an export that is too large to decode whole is read as a stream, past the limit for a file", async () => {
  await using pocket = await testPocket();
  await using fresh = await testPocket({ limits: { import_mb: 7 } });
  const image = FULL_PLAN.find(({ kind }) => kind === "image")!;
  await fill(pocket, [1, 2].map((byte) => ({ ...image, title: "Però", bytes: new Uint8Array(4e6 + byte).fill(byte) })));
  assert.deepEqual((await importing(fresh, await exported(pocket, "json"))).skipped, []);
  assert.deepEqual(contentsOf(fresh), contentsOf(pocket));
});

Deno.test("an export in version 1 opens, is searchable, and queues what was still to load", async () => {
  await using pocket = await testPocket();
  const file = await Deno.readFile(new URL("../fixtures/transfer/export_1.json", import.meta.url));
  assert.deepEqual((await importing(pocket, file, { dryRun: true })).imported, 14);
  assert.deepEqual(seen(pocket), {});
  assert.deepEqual((await importing(pocket, file)).skipped, []);
  assert.deepEqual(seen(pocket)["A link"].highlights, ["qSome words // A link"]);
  assert.equal(matchingIds(pocket, "type:recipe flour").length, 1);
  assert.deepEqual(
    pocket.db.column("SELECT url FROM jobs JOIN items ON items.id = item_id WHERE jobs.kind = 'load' ORDER BY 1"),
    [
      "https://cook.example/p",
      "https://site.example/1",
    ],
  );
});

Deno.test("a second owner gets a copy of their own, once, with its searches pointing at their collections", async () => {
  await using pocket = await testPocket();
  await fill(pocket, FULL_PLAN);
  const [file, guest] = [await exportOf(pocket), secondOwner(pocket)];
  assert.deepEqual((await importing(guest, file)).skipped, []);
  assert.equal((await importing(guest, file)).imported, 0);
  assert.deepEqual(seen(guest), seen(pocket));
  assert.equal(matchingIds(guest, 'in:"Smart 0"').length, 1);
  assert.deepEqual({ ...await exportOf(pocket), exported_at: "" }, { ...file, exported_at: "" });
  assert.equal((await exportOf(guest)).record_count, file.record_count);
});

Deno.test("a file cannot reach another owner's rows, or their files by hash", async () => {
  await using pocket = await testPocket();
  await fill(pocket, FULL_PLAN);
  const [before, guest] = [await exportOf(pocket), secondOwner(pocket)];
  const [theirs, file] = [before.items[0].id, before.item_files[0]];
  const report = await importing(guest, {
    format: "tasca",
    version: 1,
    items: [{ ...before.items[0], id: "mine", parent_id: theirs, owner: "owner" }],
    item_tags: [{ ...before.item_tags[0], item_id: "mine" }],
    highlights: before.highlights.slice(0, 1),
    settings: [{ key: "typed_link.mine", value: "https://site.example/0" }, { key: "secret.pictures", value: "x" }],
    users: [{ id: "intruder" }],
    item_files: [{ ...file, item_id: "mine", data: undefined }, { ...file, item_id: "mine", data: "AAAA" }],
  });
  assert.deepEqual([report.imported, report.skipped.length], [1, 6]);
  assert.deepEqual({ ...await exportOf(pocket), exported_at: "" }, { ...before, exported_at: "" });
  const after = await exportOf(guest);
  assert.deepEqual([after.record_count, after.items[0].parent_id], [1, null]);
  assert.deepEqual(pocket.db.column("SELECT key FROM settings WHERE owner = 'guest'"), []);
});

Deno.test("secrets stay behind, and webhooks arrive switched off", async () => {
  await using pocket = await testPocket();
  await using fresh = await testPocket();
  writeSetting(pocket, "secret.pictures", "hush");
  writeSetting(pocket, "typed_link.a", "hush");
  const { secret } = createWebhook(pocket, { url: "https://hooks.example/in", events: ["saved"] });
  const file = `${await exported(pocket, "json")}`;
  assert.ok(!file.includes("hush") && !file.includes(secret));
  await importing(fresh, file);
  assert.deepEqual(fresh.db.all("SELECT url, enabled FROM webhooks"), [{
    url: "https://hooks.example/in",
    enabled: 0,
  }]);
});

Deno.test("importing into a pocket that has the same link adds to it", async () => {
  await using pocket = await testPocket();
  await using other = await testPocket();
  await fill(pocket, FULL_PLAN.slice(0, 1));
  tagItem(other, captureLink(other, "http://www.site.example/0/").id, ["Code/Python", "mine"]);
  const { imported, duplicates } = await importing(other, await exported(pocket, "json"));
  assert.deepEqual([imported, duplicates], [1, 1]);
  const { tags, content, notes } = seen(other)["A link"];
  assert.deepEqual([tags, content, notes], [["Code/Python", "mine"], "Some words", ["On Some words"]]);
});

Deno.test("a selection takes its notes, tags and collections, and nothing else", async () => {
  await using pocket = await testPocket();
  await fill(pocket, FULL_PLAN);
  createNote(pocket, { content: "Private", tags: ["diary"] });
  const file = await exportOf(pocket, matchingIds(pocket, "type:snippet"));
  const named = (list: { name?: string; title?: string }[]) => list.map(({ name, title }) => name ?? title);
  assert.deepEqual([file.items, file.tags, file.collections].map(named), [
    ["A snippet", "On Some words"],
    ["code", "code/python"],
    ["Outer", "Inner"],
  ]);
  assert.deepEqual([file.feeds, file.rules, file.settings, file.item_files], [[], [], [], []]);
});

Deno.test("a broken record loses no other, and a newer version is refused", async () => {
  await using pocket = await testPocket();
  await using fresh = await testPocket();
  for (const title of ["One", "Two", "Three"]) createNote(pocket, { title });
  const file = await exportOf(pocket);
  await assert.rejects(importing(fresh, { ...file, version: 2 }), /written by a newer Tasca/);
  file.items[1].url = "javascript:alert(1)";
  assert.match((await importing(fresh, JSON.stringify(file, null, 2))).skipped[0].reason, /^url: /);
  assert.deepEqual(Object.keys(seen(fresh)).sort(), ["One", "Three"]);
});
