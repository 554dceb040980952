import assert from "node:assert/strict";
import { hostname } from "node:os";
import { TascaError } from "../../model/errors.ts";
import { Leases } from "../../pocket/jobs/leases.ts";
import { setbackFor } from "../../pocket/jobs/setback.ts";
import { completeJob, countJobs, dueJobs, insertJob, leaseJob, retryJob, setJobBack } from "../../store/jobs.ts";
import { testPocket } from "../support/pocket.ts";

const next = (pocket) => dueJobs(pocket.db, pocket.now().getTime())[0];

Deno.test("what a person waits for runs before bulk work, and nothing before it is due", async () => {
  await using pocket = await testPocket();
  insertJob(pocket, { kind: "a", key: "import", priority: "bulk", payload: { name: "import" } });
  insertJob(pocket, { kind: "a", key: "later", delayMs: 60_000, payload: { name: "later" } });
  insertJob(pocket, { kind: "b", key: "save", payload: { name: "save" } });
  const order = [];
  for (let job; (job = next(pocket));) order.push(leaseJob(pocket.db, job.id, "me", 0).payload.name);
  assert.deepEqual(order, ["save", "import"]);
});

Deno.test("a job is leased to one holder, and runs again if it is asked for while it runs", async () => {
  await using pocket = await testPocket();
  insertJob(pocket, { kind: "a", payload: { version: 1 } });
  const { id } = next(pocket);
  assert.ok(leaseJob(pocket.db, id, "first", 0));
  assert.equal(leaseJob(pocket.db, id, "second", 0), undefined);
  insertJob(pocket, { kind: "a", payload: { version: 2 } });
  completeJob(pocket.db, id, "first");
  assert.deepEqual(leaseJob(pocket.db, id, "second", 0).payload, { version: 2 });
  completeJob(pocket.db, id, "second");
  assert.deepEqual(countJobs(pocket), { queued: 0, running: 0, failed: 0 });
});

Deno.test("a dead process's job is freed at once, and a live one's only when its lease runs out", async () => {
  let time = Date.now();
  await using pocket = await testPocket({}, { now: () => new Date(time) });
  const child = new Deno.Command(Deno.execPath(), { args: ["--version"], stdout: "null" }).spawn();
  await child.status;
  for (const pid of [child.pid, Deno.pid]) {
    insertJob(pocket, { kind: "a", key: `${pid}`, payload: { pid } });
    leaseJob(pocket.db, next(pocket).id, `${hostname()} ${pid} x`, time + 1000);
  }
  const leases = new Leases(pocket);
  leases.freeAbandoned();
  assert.deepEqual([next(pocket).payload, countJobs(pocket).running], [{ pid: child.pid }, 1]);
  time += 2000;
  leases.freeAbandoned();
  assert.equal(countJobs(pocket).queued, 2);
  leases.close();
});

Deno.test("a failed job keeps its reason and can be retried", async () => {
  await using pocket = await testPocket();
  insertJob(pocket, { kind: "a" });
  const { id } = leaseJob(pocket.db, next(pocket).id, "me", 0);
  setJobBack(pocket.db, id, "me", { error: "It broke.", code: "bad_reply", retryAt: null, counts: true });
  assert.equal(next(pocket), undefined);
  assert.ok(retryJob(pocket, id));
  assert.deepEqual([next(pocket).error, next(pocket).attempts], ["It broke.", 0]);
});

Deno.test("passing faults back off and end, unless the job is patient; others end at once", () => {
  const wait = (code, attempts, { patient, retryAfterMs } = {}) =>
    setbackFor(new TascaError(code, "", { retryAfterMs }), { attempts }, { now: 0, patient }).retryAt;
  assert.deepEqual([1, 2, 5, 6].map((attempts) => wait("unavailable", attempts)), [15_000, 60_000, 7_200_000, null]);
  assert.equal(wait("unavailable", 50, { patient: true }), 900_000);
  assert.equal(wait("rate_limited", 1, { retryAfterMs: 90_000 }), 90_000);
  assert.equal(wait("not_found", 1), null);
  assert.equal(setbackFor(new TascaError("offline", ""), { attempts: 99 }, { now: 0 }).counts, false);
});
