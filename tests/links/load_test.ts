import assert from "node:assert/strict";
import { layoutOfText } from "../../extractors/text_layout.ts";
import { captureFile } from "../../pocket/capture/file.ts";
import { captureLink } from "../../pocket/capture/link.ts";
import { reprocessItem } from "../../pocket/capture/reprocess.ts";
import { applyReading } from "../../pocket/images/apply_reading.ts";
import { createItem } from "../../pocket/items/create.ts";
import { examineDocument } from "../../pocket/links/examine.ts";
import { politely } from "../../pocket/links/politeness.ts";
import type { Document } from "../../model/document.ts";
import { TascaError } from "../../model/errors.ts";
import type { Job } from "../../model/job.ts";
import { findingsIn } from "../../store/findings.ts";
import { getItem, updateItem } from "../../store/items.ts";
import { jobsFlowingFrom } from "../../store/jobs.ts";
import { article, html, PROSE } from "../loaders/pages.ts";
import { at, makePdf } from "../loaders/pdf/make_pdf.ts";
import { testPocket } from "../support/pocket.ts";
import { serve } from "../support/server.ts";
import { finished, picture, saveLink, UNPACED } from "./saving.ts";

Deno.test("a saved page gets its text, its picture and its recipe, and its links are left alone", async () => {
  const recipe = { "@type": "Recipe", name: "Flatbread", recipeIngredient: ["200 g flour", "1 tsp salt"] };
  const head = `<meta property="og:image" content="/cover.png"><script type="application/ld+json">${
    JSON.stringify(recipe)
  }</script>`;
  await using site = serve((_, { pathname }) =>
    pathname === "/cover.png" ? picture() : article("Flatbread", { head, body: `<p>See https://other.test/more</p>` })
  );
  await using pocket = await testPocket(UNPACED);
  const item = await saveLink(pocket, `${site.url}/bread?utm_source=feed`);
  assert.deepEqual([item.state, item.title, item.language, item.has_preview], ["ready", "Flatbread", "en", true]);
  assert.ok(item.text.includes(PROSE));
  const findings = findingsIn(pocket, item.id);
  assert.deepEqual(findings.map(({ kind }) => kind), ["recipe"]);
  const made = getItem(pocket, findings[0].target_id!);
  assert.deepEqual([made.text, made.has_preview], ["200 g flour\n1 tsp salt", true]);
});

Deno.test("the link in a screenshot is loaded by itself", async () => {
  await using pocket = await testPocket(UNPACED, { fetch: () => Promise.resolve(article("Tides")) });
  const { id } = createItem(pocket, { kind: "image", title: "shot.png", state: "pending" });
  applyReading(pocket, id, { ...layoutOfText("Read https://example.org/tides today"), engine: "local" }, {
    mode: "url",
  });
  const shot = await finished(pocket, id);
  const link = getItem(pocket, findingsIn(pocket, shot.id)[0].target_id!);
  assert.deepEqual([link.url, link.text], ["https://example.org/tides", PROSE]);
});

Deno.test("only a typed link reaches its private host, and its picture reaches no other", async () => {
  await using inner = serve(picture);
  await using site = serve(() => article("Tides", { head: `<meta property="og:image" content="${inner.url}/a.png">` }));
  await using pocket = await testPocket(UNPACED);
  const found = await saveLink(pocket, `${site.url}/found`, {});
  assert.deepEqual([found.state, site.requests.length], ["failed", 0]);
  const typed = await saveLink(pocket, `${site.url}/typed`);
  assert.deepEqual([typed.state, typed.has_preview, inner.requests.length], ["ready", false, 0]);
  assert.match(String(typed.metadata.preview_error), /private address/);
});

Deno.test("a reload keeps the person's edits, and a failed one keeps the content", async () => {
  let page = () => article("First");
  await using site = serve(() => page());
  await using pocket = await testPocket(UNPACED);
  const { id } = await saveLink(pocket, site.url);
  const reload = () => (reprocessItem(pocket, id), finished(pocket, id));
  updateItem(pocket, id, { title: "Mine", edited: ["title"] });
  page = () => article("Second", { body: "<p>An update.</p>" });
  const updated = await reload();
  assert.deepEqual([updated.title, updated.text], ["Mine", `${PROSE}\n\nAn update.`]);
  page = () => html("<title>Just a moment...</title>Checking your browser");
  const walled = await reload();
  assert.deepEqual([walled.state, walled.text], ["ready", updated.text]);
  assert.match(walled.error!, /bot check/);
});

Deno.test("a link that cannot be loaded keeps the title that its page gave", async () => {
  await using site = serve(() =>
    html(`<meta property="og:title" content="Tide tables"><div id="app"></div><script src="/a.js"></script>`)
  );
  await using pocket = await testPocket(UNPACED);
  const { state, title, text } = await saveLink(pocket, site.url);
  assert.deepEqual([state, title, text], ["failed", "Tide tables", ""]);
});

Deno.test("a 429 puts off the link, and the host's other links, for as long as it asks", async () => {
  await using site = serve(() => new Response("", { status: 429, headers: { "retry-after": "600" } }));
  const now = new Date("2026-01-01");
  await using pocket = await testPocket(UNPACED, { now: () => now });
  const [first, second] = [await saveLink(pocket, `${site.url}/1`), await saveLink(pocket, `${site.url}/2`)];
  const waits = [first, second].map(({ id }) => jobsFlowingFrom(pocket, id)[0].run_at - now.getTime());
  assert.deepEqual([first.state, waits, site.requests.length], ["waiting", [600_000, 600_000], 1]);
});

Deno.test("one host is asked one thing at a time, and a bulk line delays nothing urgent", async () => {
  await using pocket = await testPocket({ loading: { host_pause_seconds: 2 } }, { now: () => new Date("2026-01-01") });
  const turn = (host: string, priority: string, work = () => Promise.resolve()) =>
    politely(pocket, { payload: { priority } } as unknown as Job, new URL(`https://${host}`), work);
  const slow = Promise.withResolvers<void>();
  const running = turn("a.test", "now", () => slow.promise);
  assert.deepEqual([await turn("www.a.test", "now"), await turn("b.test", "now")], [{ afterMs: 100 }, undefined]);
  slow.reject(new TascaError("not_found", "Gone."));
  await assert.rejects(running);
  const waits = [await turn("a.test", "bulk"), await turn("a.test", "bulk"), await turn("a.test", "now")];
  assert.deepEqual(waits, [{ afterMs: 2000 }, { afterMs: 4100 }, { afterMs: 2200 }]);
});

Deno.test("offline, a link waits and nothing is asked", async () => {
  await using pocket = await testPocket({}, { offline: true });
  const { id } = captureLink(pocket, "https://github.com/ada/tides");
  assert.equal((await finished(pocket, id)).state, "waiting");
  assert.equal(jobsFlowingFrom(pocket, id)[0].error_code, "offline");
});

Deno.test("a stored PDF is read, and a text file's links become findings", async () => {
  await using pocket = await testPocket();
  const save = async (name: string, bytes: Uint8Array) =>
    finished(pocket, (await captureFile(pocket, { name, bytes }, { follow: false })).id);
  const pdf = await save("a.pdf", makePdf([at(50, 70, "Sluice gates")], { info: "/Title (Gates)" }));
  assert.deepEqual([pdf.kind, pdf.title, pdf.text, pdf.metadata.page_count], ["pdf", "Gates", "Sluice gates", 1]);
  const note = await save(
    "list.md",
    new TextEncoder().encode("\ufeff# Reading\r\nTry [this](https://example.org/tides)\r\n"),
  );
  assert.deepEqual([note.title, findingsIn(pocket, note.id).map(({ key }) => key)], ["Reading", [
    "https://example.org/tides",
  ]]);
});

Deno.test("a caption gives its recipe and anime, but not its links", () => {
  const examine = (caption: string) =>
    examineDocument({ title: "Post", author: "ada", metadata: { caption } } as Document);
  const { recipe, urls } = examine(
    "Flatbread\n\nIngredients\n200 g flour\n1 tsp salt\n120 ml water\n\nhttps://example.org/shop",
  );
  assert.deepEqual([recipe?.ingredients.map(({ name }) => name), recipe?.source_account, urls], [
    ["flour", "salt", "water"],
    "ada",
    [],
  ]);
  assert.deepEqual(examine("Anime: Vinland Saga").anime.map(({ raw_title }) => raw_title), ["Vinland Saga"]);
});
