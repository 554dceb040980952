import assert from "node:assert/strict";
import { captureFile } from "../../pocket/capture/file.ts";
import { captureLink } from "../../pocket/capture/link.ts";
import { runChecks } from "../../pocket/doctor/check.ts";
import { POCKET_CHECKS } from "../../pocket/doctor/pocket_checks.ts";
import { attachFile, getItemFile } from "../../pocket/items/files.ts";
import { countJobs } from "../../store/jobs.ts";
import { testPocket } from "../support/pocket.ts";

const bytes = (text) => new TextEncoder().encode(text);
const examine = async (pocket, repair) =>
  Object.fromEntries(
    (await Array.fromAsync(runChecks(pocket, POCKET_CHECKS, repair))).map(({ name, state }) => [name, state]),
  );
const SOUND = { database: "ok", "search index": "ok", files: "ok", jobs: "ok" };

Deno.test("doctor names a damaged original, which saving the file again puts right", async () => {
  await using pocket = await testPocket();
  const file = { name: "a.txt", bytes: bytes("some text") };
  const { id } = await captureFile(pocket, file);
  assert.deepEqual(await examine(pocket, true), SOUND);
  await Deno.writeTextFile(pocket.files.path(getItemFile(pocket, id, "original").hash), "some test");
  assert.deepEqual(await examine(pocket, true), { ...SOUND, files: "problem" });
  await captureFile(pocket, file);
  assert.deepEqual(await examine(pocket, false), SOUND);
});

Deno.test("doctor queues again a lost preview and an item that lost its job", async () => {
  await using pocket = await testPocket();
  const { id } = captureLink(pocket, "https://example.org/a", { load: false });
  await attachFile(pocket, id, { role: "preview", mime: "image/webp", bytes: bytes("picture") });
  await Deno.remove(pocket.files.path(getItemFile(pocket, id, "preview").hash));
  captureLink(pocket, "https://example.org/b");
  pocket.db.run("DELETE FROM jobs");
  assert.deepEqual(await examine(pocket, false), { ...SOUND, files: "problem", jobs: "problem" });
  assert.deepEqual(await examine(pocket, true), { ...SOUND, files: "repaired", jobs: "repaired" });
  assert.deepEqual([await examine(pocket, false), countJobs(pocket).queued], [SOUND, 2]);
});
