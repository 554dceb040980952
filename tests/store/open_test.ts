import assert from "node:assert/strict";
import { Database } from "../../store/database.ts";
import { FileStore } from "../../store/file_store.ts";
import { formatVersion, openDatabase } from "../../store/open.ts";
import { scratch } from "../support/pocket.ts";

const FIRST = "CREATE TABLE things (name TEXT); INSERT INTO things VALUES ('kept')";
const SECOND = "ALTER TABLE things ADD COLUMN size INTEGER DEFAULT 3";

Deno.test("a migration keeps the rows, after copying the database as it was", async () => {
  await using folder = await scratch();
  openDatabase(folder.path, [FIRST]).close();
  const db = openDatabase(folder.path, [FIRST, SECOND]);
  const copy = new Database(`${folder.path}/backups/before-upgrade-from-format-1.db`, { readOnly: true });
  assert.deepEqual([formatVersion(db), db.all("SELECT * FROM things")], [2, [{ name: "kept", size: 3 }]]);
  assert.deepEqual([formatVersion(copy), copy.all("SELECT * FROM things")], [1, [{ name: "kept" }]]);
  db.close();
  copy.close();
});

Deno.test("a migration that fails changes nothing", async () => {
  await using folder = await scratch();
  openDatabase(folder.path, [FIRST]).close();
  assert.throws(() => openDatabase(folder.path, [FIRST, SECOND, "DROP TABLE missing"]), /missing/);
  const db = openDatabase(folder.path, [FIRST]);
  assert.deepEqual(db.all("SELECT * FROM things"), [{ name: "kept" }]);
  db.close();
});

Deno.test("a database from a newer version is refused untouched", async () => {
  await using folder = await scratch();
  openDatabase(folder.path, [FIRST, SECOND]).close();
  const before = await Deno.readFile(`${folder.path}/tasca.db`);
  assert.throws(() => openDatabase(folder.path, [FIRST]), /newer Tasca \(format 2; this one reads up to 1\)/);
  assert.deepEqual(await Deno.readFile(`${folder.path}/tasca.db`), before);
});

Deno.test("a file that is no database gets a plain message", async () => {
  await using folder = await scratch();
  await Deno.writeTextFile(
    `${folder.path}/tasca.db`,
    "not SQLite at all, but long enough to look like a header".repeat(9),
  );
  assert.throws(() => openDatabase(folder.path), /tasca\.db is damaged or is not a pocket/);
});

Deno.test("an inner transaction that fails is undone alone", () => {
  const db = new Database(":memory:");
  db.exec("CREATE TABLE numbers (n)");
  const add = (n) => db.run("INSERT INTO numbers VALUES (?)", n);
  db.transaction(() => {
    add(1);
    assert.throws(() => db.transaction(() => [add(2), assert.fail("stop")]), /stop/);
    add(3);
  });
  assert.deepEqual(db.column("SELECT n FROM numbers"), [1, 3]);
  db.close();
});

Deno.test("a file is stored once, under the hash of its content", async () => {
  await using folder = await scratch();
  const files = new FileStore(folder.path);
  const bytes = new TextEncoder().encode("abc");
  const hashes = await Promise.all([files.put(bytes), files.put(bytes)]);
  assert.deepEqual(new Set(hashes), new Set(["ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"]));
  assert.deepEqual(await Array.fromAsync(files.paths()), [files.path(hashes[0])]);
  assert.throws(() => files.path("../tasca.db"), /not the name of a stored file/);
});
