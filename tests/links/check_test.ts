import assert from "node:assert/strict";
import { run as queueChecks } from "../../pocket/links/check_chore.ts";
import { jobsFlowingFrom } from "../../store/jobs.ts";
import { article, PROSE } from "../loaders/pages.ts";
import { testPocket } from "../support/pocket.ts";
import { finished, saveLink, UNPACED } from "./saving.ts";

/** A pocket with one loaded link, and a way to check it a month later against another answer. */
async function watched() {
  let now = new Date("2026-01-01");
  let answer = (): Response | Promise<Response> => article("Tides");
  const options = { now: () => now, fetch: async () => await answer() };
  const pocket = await testPocket({ ...UNPACED, link_check: { enabled: true } }, options);
  const { id } = await saveLink(pocket, "https://site.test/tides");
  const check = (next: typeof answer) => {
    [answer, now] = [next, new Date(now.getTime() + 31 * 86_400_000)];
    queueChecks(pocket);
    return finished(pocket, id);
  };
  return { pocket, id, check, [Symbol.asyncDispose]: () => pocket[Symbol.asyncDispose]() };
}

Deno.test("a link that is gone is marked and keeps its content, until it is back", async () => {
  await using link = await watched();
  const status = (status: number) => () => new Response("", { status });
  assert.equal((await link.check(status(503))).metadata.dead_since, undefined);
  const gone = await link.check(status(410));
  assert.deepEqual([gone.metadata.dead_since, gone.state, gone.text], ["2026-03-04T00:00:00.000Z", "ready", PROSE]);
  assert.equal((await link.check(status(403))).metadata.dead_since, "2026-03-04T00:00:00.000Z");
  assert.equal((await link.check(() => article("Tides"))).metadata.dead_since, undefined);
});

Deno.test("a name that no longer resolves counts as gone only the second time", async () => {
  await using link = await watched();
  const unresolved = () => Promise.reject(Object.assign(new Error("no such host"), { code: "ENOTFOUND" }));
  assert.equal((await link.check(unresolved)).metadata.dead_since, undefined);
  assert.equal((await link.check(unresolved)).metadata.dead_since, "2026-03-04T00:00:00.000Z");
});

Deno.test("a link is not checked again before its time", async () => {
  await using link = await watched();
  await link.check(() => article("Tides"));
  queueChecks(link.pocket);
  assert.deepEqual(jobsFlowingFrom(link.pocket, link.id), []);
});
