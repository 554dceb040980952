import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import * as fc from "fast-check";
import { unzipSync } from "fflate";
import { backupArchive } from "../../pocket/backup/create.ts";
import { restoreBackup } from "../../pocket/backup/restore.ts";
import { openContext, type Pocket } from "../../pocket/context.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { run as runImport } from "../../pocket/transfer/import/job.ts";
import { writeWhole } from "../../pocket/transfer/write_whole.ts";
import { deleteItem } from "../../store/items.ts";
import { listJobs } from "../../store/jobs.ts";
import { testApp } from "../support/app.ts";
import { spawnTasca, tasca } from "../support/cli.ts";
import { scratch, testPocket } from "../support/pocket.ts";
import { contentsOf, fill, FULL_PLAN, plans } from "../transfer/pockets.ts";
import { seen, zipOf } from "../transfer/support.ts";

async function backUp(pocket: Pocket) {
  const path = `${pocket.dataDir}/test.zip`;
  await writeWhole(path, backupArchive(pocket));
  return path;
}

const restore = (dataDir: string, path: string, force = false) =>
  restoreBackup({ dataDir, now: () => new Date(), warn() {} }, { name: "backup.zip", path }, { force });

async function inPocket<Result>(data: string, work: (pocket: Pocket) => Result) {
  const context = await openContext({ data, config: {}, offline: true });
  try {
    return work(context.pocket());
  } finally {
    await context.close();
  }
}

const titlesIn = (data: string) => inPocket(data, (pocket) => Object.keys(seen(pocket)));

Deno.test("backup then restore gives back the same pocket, to the last row", async () => {
  await fc.assert(
    fc.asyncProperty(plans, async (plan) => {
      await using pocket = await testPocket();
      await using folder = await scratch();
      await fill(pocket, plan);
      await restore(folder.path, await backUp(pocket));
      const everything = (one: Pocket) => contentsOf(one, { everything: true });
      assert.deepEqual(await inPocket(folder.path, everything), everything(pocket));
    }),
    { seed: 7, numRuns: 3, examples: [[FULL_PLAN]] },
  );
});

Deno.test("a pocket is replaced only when asked and not in use, and is kept", async () => {
  await using pocket = await testPocket();
  await using folder = await scratch();
  createNote(pocket, { title: "New" });
  const archive = await backUp(pocket);
  await assert.rejects(restore(pocket.dataDir, archive, true), /in use/);
  const run = await tasca(["restore", archive, "--force", "--data", pocket.dataDir]);
  assert.deepEqual([run.code, run.err], [1, "Error: This pocket is in use. Stop the server, then restore again.\n"]);
  await inPocket(folder.path, (old) => createNote(old, { title: "Old" }));
  await assert.rejects(restore(folder.path, archive), /holds a pocket already/);
  const { kept } = await restore(folder.path, archive, true);
  assert.deepEqual(await titlesIn(folder.path), ["New"]);
  await restore(folder.path, kept!, true);
  assert.deepEqual(await titlesIn(folder.path), ["Old"]);
});

Deno.test("a damaged pocket can be restored over, and its database is kept", async () => {
  await using pocket = await testPocket();
  await using folder = await scratch();
  createNote(pocket, { title: "New" });
  const archive = await backUp(pocket);
  await Deno.writeTextFile(`${folder.path}/tasca.db`, "rubbish ".repeat(999));
  await assert.rejects(restore(folder.path, archive), /holds a pocket already/);
  const { kept } = await restore(folder.path, archive, true);
  assert.deepEqual([await titlesIn(folder.path), (await Deno.stat(kept!)).size], [["New"], 7992]);
});

Deno.test("a backup that is damaged, incomplete or newer changes nothing", async () => {
  await using pocket = await testPocket();
  await using folder = await scratch();
  await fill(pocket, FULL_PLAN);
  await inPocket(folder.path, (old) => createNote(old, { title: "Old" }));
  const whole = await Deno.readFile(await backUp(pocket));
  const members = unzipSync(whole);
  const file = Object.keys(members).find((name) => name.startsWith("files/"))!;
  const { [file]: _, ...lacking } = members;
  const before = await Deno.readFile(`${folder.path}/tasca.db`);
  pocket.db.exec("PRAGMA user_version = 9999");
  const faults: [Uint8Array, RegExp][] = [
    [whole.subarray(0, -40), /damaged or cut short/],
    [whole.map((byte, at) => at === 500 ? byte ^ 1 : byte), /damaged/],
    [zipOf({ ...members, [file]: "other bytes" }), /has changed/],
    [zipOf(lacking), /is not in it/],
    [zipOf({ "../escape": "x" }), /not a backup|damaged/],
    [Buffer.from("{}"), /not a backup/],
    [await Deno.readFile(await backUp(pocket)), /newer Tasca/],
  ];
  for (const [bytes, cause] of faults) {
    await Deno.writeFile(`${pocket.dataDir}/bad.zip`, bytes);
    await assert.rejects(restore(folder.path, `${pocket.dataDir}/bad.zip`, true), cause);
  }
  assert.ok(Buffer.from(before).equals(await Deno.readFile(`${folder.path}/tasca.db`)));
  assert.ok(!existsSync(`${folder.path}/files`));
});

Deno.test("a file that had rotted is reported, and does not spoil the backup", async () => {
  await using pocket = await testPocket();
  await using folder = await scratch();
  await fill(pocket, FULL_PLAN);
  for await (const path of pocket.files.paths()) await Deno.writeTextFile(path, "rot");
  assert.equal((await restore(folder.path, await backUp(pocket))).missing, 1);
  assert.match(pocket.warnings[0], /missing or damaged/);
});

Deno.test("a restore that is killed leaves the old pocket or the new one, whole", async () => {
  await using pocket = await testPocket();
  const image = FULL_PLAN.find(({ kind }) => kind === "image")!;
  await fill(pocket, Array.from({ length: 30 }, (_, at) => ({ ...image, extras: [], bytes: new Uint8Array([at]) })));
  const archive = await backUp(pocket);
  // Each folder appears at another stage: unpacking, keeping the old pocket, and moving the files in.
  const delays = fc.sample(fc.nat(8), { seed: 7, numRuns: 3 });
  for (const [at, stage] of ["scratch", "backups", "files"].entries()) {
    await using folder = await scratch();
    const old = await inPocket(folder.path, (old) => (createNote(old, { title: "Old" }), contentsOf(old)));
    const child = spawnTasca(["restore", archive, "--force", "--data", folder.path]);
    let running = true;
    const ended = child.output().finally(() => running = false);
    while (running && !existsSync(`${folder.path}/${stage}`)) await sleep(1);
    await sleep(delays[at]);
    if (running) child.kill("SIGKILL");
    await Promise.all([ended, child.stdin.close()]);
    const [now, verdict] = await inPocket(
      folder.path,
      (left) => [contentsOf(left), left.db.column("PRAGMA integrity_check")],
    );
    assert.deepEqual([now, verdict], [now.items.length === 1 ? old : contentsOf(pocket), ["ok"]]);
    if (stage !== "files") continue;
    await restore(folder.path, archive, true);
    assert.deepEqual(await inPocket(folder.path, contentsOf), contentsOf(pocket));
  }
});

Deno.test("the page's backup brings back what was deleted, and keeps what is newer", async () => {
  await using site = await testApp();
  const { id } = createNote(site.pocket, { title: "Lost" });
  const file = new File([await (await site.post("/settings/backups/download")).blob()], "backup.zip");
  deleteItem(site.pocket, id);
  createNote(site.pocket, { title: "Newer" });
  await site.post("/settings/backups/restore", { file });
  await runImport(site.pocket, listJobs(site.pocket, { state: "queued", kind: "import", limit: 1 })[0]);
  assert.deepEqual(Object.keys(seen(site.pocket)), ["Newer", "Lost"]);
});
