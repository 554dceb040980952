import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import sharp from "sharp";
import { trashItem } from "../../pocket/organise/trash.ts";
import { matchingIds } from "../../pocket/search/matching.ts";
import { FolderWatch } from "../../pocket/watch/folder_watch.ts";
import { run as startWatches, watchedFolders } from "../../pocket/watch/server_watches.ts";
import { looksUnfinished } from "../../pocket/watch/whole.ts";
import { findItemFile } from "../../store/item_files.ts";
import { getItem } from "../../store/items.ts";
import { spawnTasca, tasca } from "../support/cli.ts";
import { scratch, testPocket } from "../support/pocket.ts";

const QUICK = { interval_seconds: 0.05, settle_seconds: 0.1 };
const picture = (format) =>
  sharp({ create: { width: 64, height: 64, channels: 3, background: "teal" } })[format]().toBuffer();
const titlesOf = (pocket) => matchingIds(pocket, "").map((id) => getItem(pocket, id).title).sort();

async function until(test) {
  for (let tries = 0; !test(); tries++) {
    assert.ok(tries < 3000, `never true: ${test}`);
    await sleep(20);
  }
}

Deno.test("a file without its end looks unfinished, and a whole one does not", async () => {
  for (const format of ["png", "jpeg", "webp", "gif", "avif"]) {
    const bytes = await picture(format);
    assert.deepEqual([bytes, bytes.subarray(0, -9)].map(looksUnfinished), [false, true], format);
  }
  const jpeg = await picture("jpeg");
  const withThumbnail = Buffer.concat([
    Buffer.from("ffd8ffe10006ffd8ffd9", "hex"),
    jpeg.subarray(2, -2),
    Buffer.alloc(99),
  ]);
  assert.deepEqual([withThumbnail, Buffer.concat([jpeg, Buffer.from("trailer")])].map(looksUnfinished), [true, false]);
  assert.deepEqual(["%PDF-1.7 objects", "%PDF-1.7 objects %%EOF\n"].map((pdf) => looksUnfinished(Buffer.from(pdf))), [
    true,
    false,
  ]);
});

Deno.test("the server waits for a missing folder and for a stalled file, and brings nothing deleted back", async () => {
  await using disk = await scratch();
  const folder = join(disk.path, "share");
  await using pocket = await testPocket({ watch: { ...QUICK, folders: [folder] }, limits: { page_mb: 1 } });
  startWatches(pocket);
  await until(() => watchedFolders(pocket)[0].problem);
  assert.deepEqual(pocket.warnings, [`${folder} is not there. Tasca keeps looking for it.`]);

  const png = await picture("png");
  await Deno.mkdir(join(folder, "deep"), { recursive: true });
  await Deno.writeFile(join(folder, "shot.png"), png.subarray(0, -20));
  await Deno.writeFile(join(folder, "other.jpg.part"), await picture("jpeg"));
  await Deno.writeTextFile(join(folder, "deep", "z.txt"), "A note");
  await until(() => titlesOf(pocket).length > 0);
  assert.deepEqual(titlesOf(pocket), ["z.txt"]);
  await Deno.writeFile(join(folder, "shot.png"), png.subarray(-20), { append: true });
  await until(() => titlesOf(pocket).length > 1);
  const [shot] = matchingIds(pocket, "type:image");
  assert.equal(findItemFile(pocket, shot, "original").size, png.length);

  trashItem(pocket, shot);
  await Deno.rename(join(folder, "shot.png"), join(folder, "a.png"));
  await Deno.writeTextFile(join(folder, "large.txt"), "x".repeat(1_100_000));
  await until(() => watchedFolders(pocket)[0].refusals.length > 0);
  assert.deepEqual(titlesOf(pocket), ["z.txt"]);
  assert.deepEqual(watchedFolders(pocket), [{
    path: folder,
    problem: null,
    taken: 2,
    refusals: ["large.txt is over the limit of 1 MB (limits.page_mb)."],
  }]);
});

Deno.test("after a restart, a file with its old size and time is not read again", async () => {
  await using folder = await scratch();
  await using pocket = await testPocket({ watch: QUICK });
  async function write(name, text) {
    await Deno.writeTextFile(join(folder.path, name), text);
    await Deno.utime(join(folder.path, name), 1e9, 1e9);
  }
  async function firstBatch() {
    const watch = new FolderWatch(pocket, folder.path, { signal: new AbortController().signal, excluded: [] });
    for await (const batch of watch.arrivals()) {
      batch.forEach((file) => watch.dealtWith(file));
      return batch.map(({ path }) => path.slice(folder.path.length + 1));
    }
  }
  await write("old.txt", "first");
  assert.deepEqual(await firstBatch(), ["old.txt"]);
  // Only reading it could show this change.
  await write("old.txt", "other");
  await write("new.txt", "third");
  assert.deepEqual(await firstBatch(), ["new.txt"]);
});

Deno.test("digest --watch reads what is there and what arrives, until it is stopped", async () => {
  await using home = await scratch();
  await Deno.mkdir(join(home.path, "in"));
  await Deno.writeTextFile(join(home.path, "config.yaml"), JSON.stringify({ watch: QUICK }));
  await Deno.writeTextFile(join(home.path, "in", "a.txt"), "First note");
  const args = ["digest", "--watch", "--data", "data", "--config", "config.yaml"];
  const child = spawnTasca([...args, "in", "--json", "--output", "json", "--output-dir", "in/out"], { cwd: home.path });
  const inputs = [];
  for await (const line of createInterface(Readable.fromWeb(child.stdout))) {
    inputs.push(JSON.parse(line).input);
    if (inputs.length === 1) await Deno.writeTextFile(join(home.path, "in", "b.txt"), "Second note");
    else child.kill("SIGINT");
  }
  await child.stdin.close();
  assert.match(await new Response(child.stderr).text(), /2 saved/);
  assert.deepEqual([(await child.status).code, inputs], [130, ["in/a.txt", "in/b.txt"]]);
  assert.equal(JSON.parse(await Deno.readTextFile(join(home.path, "in/out/b.json"))).ocr_text, "Second note");
  const wrong = await tasca([...args, "in/a.txt"], { cwd: home.path });
  assert.deepEqual([wrong.code, wrong.err.trim().split("\n")[0]], [
    2,
    "error: --watch needs a folder among the inputs",
  ]);
});
