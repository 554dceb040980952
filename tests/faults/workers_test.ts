import assert from "node:assert/strict";
import { Worker } from "node:worker_threads";
import { createPageReader } from "../../loaders/web/page_reader.ts";
import { ConfigSchema } from "../../model/config/schema.ts";
import { captureFile } from "../../pocket/capture/file.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { getItem } from "../../store/items.ts";
import { countJobs } from "../../store/jobs.ts";
import { column, makePdf } from "../loaders/pdf/make_pdf.ts";
import { testPocket } from "../support/pocket.ts";

const SENTENCE = "The tide went out and the boats lay on the sand.";
const bytesOf = (text: string) => new TextEncoder().encode(text);

/** The next worker that is given a task dies in place of doing it. */
function crashNextWorker() {
  const { postMessage } = Worker.prototype;
  const restore = () => void (Worker.prototype.postMessage = postMessage);
  Worker.prototype.postMessage = function () {
    restore();
    this.terminate();
  };
  return { [Symbol.dispose]: restore };
}

for (
  const [name, bytes] of Object.entries({
    "a.html": bytesOf(`<html><p>${SENTENCE}`),
    "a.pdf": makePdf([column(50, 100, [SENTENCE, SENTENCE])]),
    "a.txt": bytesOf(`${SENTENCE}\n`.repeat(500)),
  })
) {
  Deno.test(`when the worker that reads ${name} dies, the file waits and a new worker reads it`, async () => {
    let now = Date.now();
    await using pocket = await testPocket({}, { now: () => new Date(now) });
    const { id } = await captureFile(pocket, { name, bytes });
    using _crash = crashNextWorker();
    await finishJobs(pocket, id);
    assert.equal(getItem(pocket, id).state, "waiting");
    assert.match(getItem(pocket, id).error!, /stopped/);

    now += 60_000;
    await finishJobs(pocket, id);
    const { state, error, text } = getItem(pocket, id);
    assert.deepEqual([state, error, text.slice(0, SENTENCE.length), pocket.warnings], ["ready", null, SENTENCE, []]);
  });
}

Deno.test("closing the page reader does not wait for the pages in its queue", async () => {
  const reader = createPageReader(ConfigSchema.parse({}));
  const page = { url: new URL("https://shore.example"), html: `<p>${SENTENCE}` };
  const reads = Promise.allSettled([reader.read(page), reader.read(page)]);
  await Promise.resolve();
  await reader.close();
  assert.deepEqual((await reads).map((read) => read.status === "rejected" && read.reason.code), [
    "unavailable",
    "unavailable",
  ]);
});

Deno.test("a job that keeps killing the process is set aside with a reason", async () => {
  await using pocket = await testPocket();
  const { id } = await captureFile(pocket, { name: "a.txt", bytes: bytesOf(SENTENCE) });
  pocket.db.run("UPDATE jobs SET attempts = 12");
  await finishJobs(pocket, id);
  const { state, error } = getItem(pocket, id);
  assert.deepEqual([state, error, countJobs(pocket).failed], [
    "failed",
    "Tasca stopped each time that it worked on this.",
    1,
  ]);
});
