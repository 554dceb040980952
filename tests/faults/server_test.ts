import assert from "node:assert/strict";
import { withDeadline } from "../../clients/deadline.ts";
import { countJobs } from "../../store/jobs.ts";
import { tasca } from "../support/cli.ts";
import { serve } from "../support/server.ts";
import { sample } from "../support/screenshots.ts";
import { article, assertSound, inPocket, STACK_TRACE, startTasca, until, upload, workplace } from "./support.ts";

Deno.test("the server and the command line share one pocket", async (t) => {
  const asked = Promise.withResolvers<void>();
  await using site = serve((_, { pathname }) => (asked.resolve(), article(pathname)));
  await using place = await workplace();
  await using server = await startTasca(place);
  const links = Array.from({ length: 20 }, (_, n) => `${site.url}/${n}`);

  await t.step("saving the same links from both sides at once gives one item for each", async () => {
    const digest = tasca(["digest", ...links, "--json", ...place.flags], place);
    await Promise.race([asked.promise, digest]);
    const replies = await Promise.all(links.toReversed().map((url) => server.api("POST /items", { url })));
    const { code, lines, err } = await digest;
    assert.equal(code, 0, err);
    assert.deepEqual(lines.map(({ id }) => id).sort(), replies.map(({ body }) => body.id).sort());
    assert.deepEqual(lines.filter(({ text }) => !text.startsWith("The tide")), []);
    assert.equal((await server.api("GET /items")).body.items.length, 20);
  });

  await t.step("a second server on its port says so in one line, and takes none of its jobs", async () => {
    const { port } = new URL(server.url);
    const { code, err } = await tasca(["serve", "--port", port, ...place.flags], place);
    assert.equal(code, 1);
    assert.match(err, new RegExp(`^Error: Port ${port} is in use\\.[^\\n]*\\n$`));
    assert.equal((await server.api("GET /items")).status, 200);
  });

  await server.stop("SIGTERM");
  await assertSound(place.data);
});

Deno.test("a server that is stopped in the middle of everything leaves at once, and hands its jobs back", async () => {
  await using silent = serve((request) =>
    new Promise((resolve) => request.signal.addEventListener("abort", () => resolve(new Response())))
  );
  const service = { base_url: silent.url };
  await using place = await workplace({
    anilist: service,
    ollama: service,
    ocr: { engine: "ollama", workers: 1 },
    network: { timeout_seconds: 600 },
  });
  await using server = await startTasca(place);
  await server.api("POST /items", { url: `${silent.url}/page` });
  await server.api("POST /items", upload("shot.jpg", await Deno.readFile(sample("none-feed-15"))));
  await server.api("POST /items", upload("titles.txt", "Anime: Some Show That No Index Knows"));
  await until(() => new Set(silent.requests.map(({ url }) => url.pathname)).size === 3, "each job to ask");
  // Each of these keeps the page reader busy for seconds.
  for (const n of [1, 2]) {
    await server.api("POST /items", upload(`${n}.html`, `<html>${`<p>Word <b>${n}</b>.`.repeat(300_000)}`));
  }
  using halfSent = await Deno.connect({ hostname: "127.0.0.1", port: Number(new URL(server.url).port) });
  const head = "POST /api/v1/items HTTP/1.1\r\nhost: 127.0.0.1\r\ncontent-length: 99\r\n" +
    "content-type: multipart/form-data; boundary=b";
  await halfSent.write(new TextEncoder().encode(`${head}\r\n\r\n--b`));
  await server.api("GET /items");

  const { code, log } = await withDeadline(server.stop("SIGTERM"), { ms: 30_000, late: "The server did not stop." });
  assert.equal(code, 0);
  assert.doesNotMatch(log, STACK_TRACE);
  await inPocket(place.data, (pocket) => {
    assert.deepEqual([countJobs(pocket).running, countJobs(pocket).failed], [0, 0]);
    const unfinished = pocket.db.column("SELECT kind FROM jobs WHERE attempts = 0 AND kind != 'enrich' ORDER BY kind");
    assert.deepEqual(unfinished, ["confirm", "load", "load", "load", "read"]);
  });
});
