import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { run } from "../../pocket/jobs/memory_chore.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { testPocket } from "../support/pocket.ts";

Deno.test("garbage is collected once the jobs have been done for a while", async () => {
  let now = Date.now();
  await using pocket = await testPocket({}, { now: () => new Date(now) });
  await finishJobs(pocket, createNote(pocket, { content: "Quince sets with its own pectin." }).id);
  const garbage = new WeakRef({});
  // A weak reference holds its object until the turn ends.
  await sleep(0);
  now += 60_000;
  run(pocket);
  assert.equal(garbage.deref(), undefined);
});
