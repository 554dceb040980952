import assert from "node:assert/strict";
import { runChain } from "../../loaders/chain.ts";
import { loadInWorker } from "../../loaders/isolated/source.ts";
import { SpareWorkers } from "../../loaders/isolated/spares.ts";
import { planFor } from "../../loaders/plan.ts";
import { loadContext } from "../../pocket/links/loading.ts";
import { testPocket } from "../support/pocket.ts";

const STORY = new URL("https://news.ycombinator.com/item?id=7");
const story = { id: 7, type: "story", author: "ada", title: "Tides", url: "https://blog.example/tides", children: [] };
const ARTICLE = `<title>Tides</title><article><p>${
  "The moon pulls the sea towards it twice a day. ".repeat(9)
}</p></article>`;

async function load(answer) {
  await using pocket = await testPocket({}, { fetch: (url) => Promise.resolve(answer(new URL(url))) });
  const context = loadContext(pocket, pocket.http);
  const outcome = (work) => work.catch((error) => error);
  return {
    inWorker: await outcome(runChain(STORY, planFor(STORY), context)),
    inPlace: await outcome(runChain(STORY, planFor(STORY), loadContextInPlace(pocket))),
  };
}

function loadContextInPlace(pocket) {
  return Object.assign(loadContext(pocket, pocket.http), { isolate: undefined });
}

Deno.test("a site's loader gives the same document in a worker, linked article included", async () => {
  const { inWorker, inPlace } = await load(({ host }) =>
    host === "blog.example" ? new Response(ARTICLE, { headers: { "content-type": "text/html" } }) : Response.json(story)
  );
  assert.deepEqual([inWorker.loader, inWorker.text.includes("The moon pulls")], ["hackernews", true]);
  assert.deepEqual(inWorker, inPlace);
});

Deno.test("a failure in a worker keeps its kind and the wait that was asked for", async () => {
  const { inWorker, inPlace } = await load(() => new Response("", { status: 429, headers: { "retry-after": "120" } }));
  assert.deepEqual([inWorker.code, inWorker.retryAfterMs], ["rate_limited", 120_000]);
  assert.deepEqual(inWorker.attempts, inPlace.attempts);
});

Deno.test("a loader that stays silent past its limit is stopped", async () => {
  await using pocket = await testPocket();
  await assert.rejects(loadInWorker(new SpareWorkers(), "hackernews", STORY, loadContext(pocket, pocket.http), 1), {
    code: "timed_out",
  });
});

Deno.test("loads in a row share a worker, and each asks through its own client", async () => {
  const spares = new SpareWorkers();
  const workers = new Set();
  const take = spares.take.bind(spares);
  spares.take = () => [...workers.add(take())].at(-1);
  for (const title of ["First", "Second"]) {
    const fetch = () => Promise.resolve(Response.json({ ...story, title, url: null }));
    await using pocket = await testPocket({}, { fetch });
    assert.equal((await loadInWorker(spares, "hackernews", STORY, loadContext(pocket, pocket.http))).title, title);
  }
  await spares.close();
  assert.equal(workers.size, 1);
});
