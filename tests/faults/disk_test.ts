import assert from "node:assert/strict";
import { captureFile } from "../../pocket/capture/file.ts";
import { digestSources } from "../../pocket/digest/digest.ts";
import { OutputFolder } from "../../pocket/digest/output_folder.ts";
import { runChecks } from "../../pocket/doctor/check.ts";
import { POCKET_CHECKS } from "../../pocket/doctor/pocket_checks.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { setbackFor } from "../../pocket/jobs/setback.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { TascaError } from "../../model/errors.ts";
import { getItem } from "../../store/items.ts";
import { countJobs, listJobs } from "../../store/jobs.ts";
import { testApp } from "../support/app.ts";
import { ROOT, tasca } from "../support/cli.ts";
import { scratch, testPocket } from "../support/pocket.ts";
import { assertSound, inPocket, STACK_TRACE, workplace } from "./support.ts";

const LONG = "Some words to fill the pages. ".repeat(600);
const textFile = (text: string) => ({ input: "a.txt", name: "a.txt", bytes: new TextEncoder().encode(text) });

/** Lets the database grow by no more than `pages`, as a full disk would. Gives the function that frees the disk. */
function fillDisk({ db }, pages = 0) {
  db.exec(`PRAGMA max_page_count = ${db.column("PRAGMA page_count")[0] + pages}`);
  return () => db.exec("PRAGMA max_page_count = 1000000");
}

Deno.test("on a full disk the API refuses a save, goes on answering, and saves again once there is room", async () => {
  await using app = await testApp();
  const kept = await app.api("POST /notes", { content: "Kept." });
  const free = fillDisk(app.pocket);
  const { status, body } = await app.api("POST /notes", { content: LONG });
  assert.deepEqual([status, body.error.code], [507, "storage"]);
  assert.match(body.error.message, /no room to write .* Free some disk space/);
  assert.deepEqual((await app.api("GET /items")).body.items.map(({ id }) => id), [kept.body.id]);
  free();
  assert.equal((await app.api("POST /notes", { content: LONG })).status, 201);
  await assertSound(app.pocket.dataDir);
});

Deno.test("a transaction that the full disk undid commits nothing, even if its caller goes on", async () => {
  await using pocket = await testPocket();
  const { db } = pocket;
  db.exec("CREATE TABLE steps (step)");
  fillDisk(pocket);
  const stepsOneByOne = () => {
    for (const step of ["before", LONG, "after"]) {
      try {
        db.transaction(() => db.run("INSERT INTO steps VALUES (?)", step));
      } catch { /* Reported and passed over, as a bulk action does. */ }
    }
  };
  assert.throws(() => db.transaction(stepsOneByOne), { code: "storage" });
  assert.deepEqual(db.column("SELECT step FROM steps"), []);
});

Deno.test("an input whose text finds no room has failed, offline too, and the same digest reads it later", async () => {
  await using pocket = await testPocket({}, { offline: true });
  const free = fillDisk(pocket, 2);
  const [first] = await Array.fromAsync(digestSources(pocket, [textFile(LONG)]));
  assert.equal(first.status, "failed");
  assert.match(first.error!, /no room/);
  free();
  const [second] = await Array.fromAsync(digestSources(pocket, [textFile(LONG)]));
  assert.deepEqual([second.status, second.id, second.text], ["saved", first.id, LONG.trim()]);
});

Deno.test("a job is never given up for want of room", async () => {
  await using pocket = await testPocket();
  createNote(pocket, { content: LONG });
  const [job] = listJobs(pocket, { state: "queued", limit: 1 });
  const { retryAt, counts } = setbackFor(new TascaError("storage", "Full."), { ...job, attempts: 9 }, { now: 0 });
  assert.deepEqual([retryAt, counts], [60_000, false]);
});

Deno.test("a job whose end could not be written is run again without a restart", async () => {
  let now = Date.now();
  await using pocket = await testPocket({}, { now: () => new Date(now) });
  const { id } = await captureFile(pocket, textFile("A short note."));
  const finishing = finishJobs(pocket, id);
  pocket.db.exec("PRAGMA query_only = ON");
  await assert.rejects(finishing, { code: "storage" });
  pocket.db.exec("PRAGMA query_only = OFF");
  assert.equal(countJobs(pocket).running, 1);

  now += 60_000;
  await finishJobs(pocket, id);
  assert.deepEqual([getItem(pocket, id).text, countJobs(pocket)], ["A short note.", {
    queued: 0,
    running: 0,
    failed: 0,
  }]);
});

Deno.test({
  name: "a file that does not fit fails alone, in plain words, and leaves no part of itself",
  ignore: Deno.build.os === "windows",
}, async () => {
  await using place = await workplace();
  const [large, small] = [`${place.path}/large.txt`, `${place.path}/small.txt`];
  await Deno.writeTextFile(large, LONG.repeat(500));
  await Deno.writeTextFile(small, "This one fits.");
  await inPocket(place.data, () => {});
  const command = [Deno.execPath(), "run", "-A", "--quiet", "--no-code-cache", `${ROOT}main.ts`, "--offline"];
  const { code, stdout, stderr } = await new Deno.Command("sh", {
    args: ["-c", `trap '' XFSZ; ulimit -f 8000; exec "$@"`, "sh", ...command, "digest", large, small, "--json"]
      .concat(place.flags),
  }).output();
  const results = new TextDecoder().decode(stdout).trim().split("\n").map((line) => JSON.parse(line));
  assert.deepEqual([code, ...results.map(({ status }) => status)], [1, "failed", "saved"]);
  assert.match(results[0].error, /no room to write/);
  assert.doesNotMatch(new TextDecoder().decode(stderr), STACK_TRACE);
  assert.equal((await inPocket(place.data, ({ files }) => Array.fromAsync(files.paths()))).length, 1);
  await assertSound(place.data);
});

Deno.test("a folder that cannot be written is one line that says what to do", async () => {
  await using folder = await scratch();
  // Permissions do not stop root, so root gets a file where the folder should be.
  const locked = `${folder.path}/locked`;
  if (Deno.uid()) await Deno.mkdir(locked, { mode: 0o500 });
  else await Deno.writeTextFile(locked, "");
  const { code, err } = await tasca(["list", "--data", `${locked}/pocket`]);
  assert.equal(code, 1);
  assert.match(err, /^Error: .*pocket cannot be written\. .* --data\.\n$/);
  await using pocket = await testPocket();
  assert.throws(() => new OutputFolder(pocket, `${locked}/out`, ["json"]), { message: /--output-dir/ });
});

Deno.test("doctor says to restore a backup when pages of the database are overwritten", async () => {
  await using folder = await scratch();
  const { rootpage, size } = await inPocket(folder.path, (pocket) => {
    createNote(pocket, { content: "A note." });
    const sql = "SELECT rootpage, page_size AS size FROM sqlite_schema, pragma_page_size WHERE name = 'item_bodies'";
    return pocket.db.get<{ rootpage: number; size: number }>(sql)!;
  });
  const bytes = await Deno.readFile(`${folder.path}/tasca.db`);
  await Deno.writeFile(`${folder.path}/tasca.db`, bytes.fill(0x55, (rootpage - 1) * size, rootpage * size));
  const [check] = await inPocket(folder.path, (pocket) => Array.fromAsync(runChecks(pocket, POCKET_CHECKS, true)));
  assert.equal(check.state, "problem");
  assert.match(check.detail, /is damaged \([^]+\)\. Restore a backup\.$/);
});

Deno.test("an output folder whose record was cut short is still used", async () => {
  await using pocket = await testPocket();
  const out = `${pocket.dataDir}/out`;
  await Deno.mkdir(out);
  await Deno.writeTextFile(`${out}/.tasca-outputs.jsonl`, '\n{"source":"/shots/{1}');
  const [result] = await Array.fromAsync(digestSources(pocket, [textFile("Words.")]));
  new OutputFolder(pocket, out, ["json"]).add(result);
  assert.equal(JSON.parse(await Deno.readTextFile(`${out}/a.json`)).ocr_text, "Words.");
});
