import assert from "node:assert/strict";
import { parseHTML } from "linkedom";
import { conversationDocument } from "../../loaders/sources/shared/conversation.ts";
import { transcriptMarkdown } from "../../loaders/sources/shared/transcript.ts";
import { applyReading } from "../../pocket/images/apply_reading.ts";
import { createItem } from "../../pocket/items/create.ts";
import { attachFile } from "../../pocket/items/files.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { createCollection } from "../../pocket/organise/collections.ts";
import { replaceSuggestions } from "../../store/enrich/suggestions.ts";
import { getItem, insertItem, updateItem } from "../../store/items.ts";
import { collectionsHolding } from "../../store/organise/collections.ts";
import { saveReading } from "../../store/readings.ts";
import { testApp } from "../support/app.ts";

const link = ({ pocket }, fields = {}) =>
  insertItem(pocket, { kind: "link", url: "https://example.com/a", title: "Bread", text: fields.content, ...fields });
const shown = async (site, path, selector) =>
  [...parseHTML(await site.html(path)).document.querySelectorAll(selector)]
    .map((element) => element.textContent.replace(/\s+/g, " ").trim());

function conversation(site, given) {
  const { title, author, published, markdown, metadata } = conversationDocument(given, site.pocket.config);
  return link(site, { title, author, published, content: markdown, metadata, source: given.platform });
}

Deno.test("an article shows its author, date and reading time, and marks a search's words", async () => {
  await using site = await testApp();
  const content = `Salt & **baking** soda. ${"word ".repeat(900)}`;
  const id = link(site, { title: "Baked bread", author: "Ada", published: "2025-03-02T12:00:00Z", content });
  assert.deepEqual(await shown(site, `/items/${id}`, ".reader-head > p"), ["Ada · Mar 2, 2025 · 4 min to read"]);
  assert.deepEqual(await shown(site, `/items/${id}?q=bake+soda`, "mark"), ["Baked", "baking", "soda"]);
});

Deno.test("recipes and anime go to their own pages, and an unknown item is not found", async () => {
  await using site = await testApp();
  for (const [kind, path] of [["recipe", "/recipes"], ["anime", "/anime"]]) {
    const id = insertItem(site.pocket, { kind });
    assert.equal((await site.app.request(`/items/${id}`)).headers.get("location"), `${path}/${id}`);
  }
  for (const path of ["", "/edit", "/related", "/state", "/copies", "/suggestions"]) {
    assert.equal((await site.app.request(`/items/none${path}`)).status, 404, path);
  }
  for (const path of ["tags", "collections", "delete", "restore", "marks", "notes", "copies", "reload"]) {
    assert.equal((await site.post(`/items/none/${path}`, { name: "a", content: "b" })).status, 404, path);
  }
});

Deno.test("markup in anything that an item holds shows as text", async () => {
  await using site = await testApp();
  const markup = `<i hx-get="/x">"a"</i>`;
  const id = link(site, {
    ...Object.fromEntries(["title", "author", "summary", "error"].map((field) => [field, markup])),
    state: "failed",
    content: `${markup} [link](javascript:void(0))\n\n\`\`\`html\n${markup}\n\`\`\``,
    metadata: { partial: markup },
  });
  await attachFile(site.pocket, id, { role: "original", bytes: new Uint8Array(1), mime: "text/plain", name: markup });
  await site.post(`/items/${id}/tags`, { name: "<i>tag" });
  await site.post(`/items/${id}/notes`, { content: markup });
  await site.post(`/items/${id}/highlights`, { text: markup, note: markup });
  for (const path of [`/items/${id}?q=hx`, `/items/${id}/edit`, "/highlights", "/queue"]) {
    assert.deepEqual(await shown(site, path, 'i, [hx-get="/x"], [href^="javascript"]'), [], path);
  }
  assert.deepEqual(await shown(site, `/items/${id}`, "h1, #reader mark, #reader pre"), [markup, markup, markup]);
});

Deno.test("a post's byline shows once, and its comments are laid out by depth", async () => {
  await using site = await testApp();
  const replies = [{ author: "ben", markdown: "## My view\n\nYes.", replies: [{ author: "cy", text: "No." }] }];
  const post = { author: "ada_l", published: "2025-04-01T12:00:00Z", score: 12, text: "Rye?", replies };
  const page = `/items/${
    conversation(site, { platform: "reddit", title: "Flour", post, sections: ["## Poll\n\nOpen."] })
  }`;
  assert.deepEqual(await shown(site, page, ".reader-head > p"), ["ada_l · Apr 1, 2025 · 12 points"]);
  assert.deepEqual(await shown(site, page, "#reader > *"), [
    "Rye? Poll Open.",
    "Comments",
    "ben My view Yes.",
    "cy No.",
  ]);
  assert.deepEqual(await shown(site, page, '[data-depth="2"]'), ["cy No."]);

  await site.post(`${page}/edit`, { content: "My own words." });
  assert.deepEqual(await shown(site, page, "#reader > *"), ["My own words."]);
});

Deno.test("a thread is shown post by post, with the sections that follow it", async () => {
  await using site = await testApp();
  const [post, later] = [{ author: "ada", text: "One" }, { author: "ada", text: "Two" }];
  const context = [{ author: "ben", text: "Tell me" }];
  const id = conversation(site, { platform: "x", context, post, continuation: [later], sections: ["A note"] });
  assert.deepEqual(await shown(site, `/items/${id}`, ".reader-head > p, #reader > *"), [
    "ben Tell me",
    "ada One",
    "ada Two",
    "A note",
  ]);
});

Deno.test("a transcript's times lead to those moments of the video, and a stored recording has a player", async () => {
  await using site = await testApp();
  const transcript = [{ seconds: 0, text: "Hello" }, { seconds: 3725, text: "Goodbye" }];
  const content = `About it.\n\n## Transcript\n\n${transcriptMarkdown(transcript, [{ seconds: 60, text: "End" }])}`;
  const id = link(site, {
    url: "https://www.youtube.com/watch?v=abc",
    source: "youtube",
    content,
    metadata: { transcript },
  });
  await attachFile(site.pocket, id, { role: "video", bytes: new Uint8Array(1), mime: "video/mp4" });
  assert.deepEqual(await shown(site, `/items/${id}`, "#reader > *"), [
    "About it. Transcript",
    "0:00 Hello",
    "End",
    "1:02:05 Goodbye",
  ]);
  assert.deepEqual(await shown(site, `/items/${id}`, '[href$="watch?v=abc&t=3725s"]'), ["1:02:05"]);
  assert.equal((await shown(site, `/items/${id}`, `video[src="/items/${id}/files/video"]`)).length, 1);
});

Deno.test("a screenshot boxes a search's words and lists its findings, and what they became points back", async () => {
  await using site = await testApp();
  const id = insertItem(site.pocket, { kind: "image", title: "shot.png" });
  const line = (text, y) => ({ text, confidence: 1, box: { x: 100, y, width: 10 * text.length, height: 50 } });
  const lines = [line("Read about sourdough", 400), line("at https://example.com/starter today", 500)];
  const reading = { engine: "local", width: 800, height: 1600, lines, codes: [] };
  saveReading(site.pocket, id, reading, null);
  applyReading(site.pocket, id, reading, { follow: false });
  const { document } = parseHTML(await site.html(`/items/${id}?q=sourdough`));
  const boxes = [...document.querySelectorAll("rect.marked")];
  assert.deepEqual(boxes.map((box) => ["x", "y", "width"].map((name) => box.getAttribute(name))), [[
    "201",
    "391",
    "108",
  ]]);
  assert.equal(document.querySelector(".item-findings .chip").textContent, "In your pocket");
  assert.ok(document.querySelector(`a[href="/review/image/${id}"]`));
  assert.equal((await site.app.request(`/items/${id}/findings?waiting=0`)).status, 204);
  assert.deepEqual(await shown(site, `/items/${id}/findings?waiting=1`, ".chip"), ["In your pocket"]);
  const target = document.querySelector(".item-findings a").getAttribute("href");
  assert.equal((await shown(site, target, `.item-side a[href="/items/${id}"]`)).length, 1);
});

Deno.test("an item says that it is pending, failed, incomplete or dead, and a failed one can be retried", async () => {
  await using site = await testApp();
  const metadata = {
    partial: "A paywall hid the rest.",
    dead_since: "2025-01-05T12:00:00Z",
    dead_reason: "It is gone.",
  };
  const id = link(site, { state: "failed", error: "The site refused.", metadata });
  assert.deepEqual(await shown(site, `/items/${id}`, ".notice :is(strong, p, button)"), [
    ...["Could not be read", "The site refused.", "Retry"],
    ...["This link has been dead since Jan 5, 2025", "It is gone. What you saved stays here."],
    ...["Part of this is missing", "A paywall hid the rest."],
  ]);
  await site.post(`/items/${id}/reload`);
  const refresh = async () => (await site.app.request(`/items/${id}/state?was=pending`)).headers.get("hx-refresh");
  assert.equal(await refresh(), null);
  updateItem(site.pocket, id, { state: "ready" });
  assert.equal(await refresh(), "true");
});

Deno.test("a deleted item says so and can be restored", async () => {
  await using site = await testApp();
  const id = link(site);
  await site.post(`/items/${id}/delete`);
  assert.deepEqual(await shown(site, `/items/${id}`, ".notice :is(strong, button)"), [
    "This is in the trash",
    "Restore",
  ]);
  await site.post(`/items/${id}/restore`);
  assert.equal(getItem(site.pocket, id).trashed_at, null);
});

Deno.test("asking for a copy shows its progress, and then why it could not be made", async () => {
  await using site = await testApp();
  const id = link(site, { url: "https://example.com/a" });
  await site.post(`/items/${id}/copies`);
  assert.deepEqual(await shown(site, `/items/${id}`, "#item-copies[hx-get]"), ["Keeping a copy…"]);
  await finishJobs(site.pocket, id);
  assert.match((await shown(site, `/items/${id}`, "#item-copies"))[0], /^Will try again.*example\.com/);
  await attachFile(site.pocket, id, { role: "archive", bytes: new Uint8Array(2500), mime: "text/html" });
  assert.deepEqual(await shown(site, `/items/${id}`, 'a[href$="/files/archive"]'), ["Archived copy3 kB"]);
});

Deno.test("tags are added, removed, accepted and dismissed", async () => {
  await using site = await testApp();
  const id = link(site);
  replaceSuggestions(site.pocket, id, ["yeast", "ovens"].map((name) => ({ name, confidence: 0.7 })));
  const suggested = async () => (await shown(site, `/items/${id}/suggestions`, ".suggested")).sort();
  assert.deepEqual(await suggested(), ["ovens", "yeast"]);
  await site.post(`/items/${id}/tags`, { name: "food/bread, later" });
  await site.post(`/items/${id}/tags/remove`, { name: "later" });
  await site.post(`/items/${id}/tags/accept`, { name: "yeast" });
  await site.post(`/items/${id}/tags/dismiss`, { name: "ovens" });
  assert.deepEqual(getItem(site.pocket, id).tags, ["food/bread", "yeast"]);
  assert.deepEqual(await suggested(), []);
});

Deno.test("a collection is chosen by its path, or made if the name is new", async () => {
  await using site = await testApp();
  const id = link(site);
  const inner = createCollection(site.pocket, {
    name: "Loaves",
    parent_id: createCollection(site.pocket, { name: "Food" }).id,
  });
  assert.equal(await site.html(`/items/${id}/collections/options?name=loa`), '<option value="Food / Loaves"></option>');
  for (const name of ["food / loaves", "Weekend"]) await site.post(`/items/${id}/collections`, { name });
  const names = () => collectionsHolding(site.pocket, id).map(({ name }) => name);
  assert.deepEqual(names(), ["Loaves", "Weekend"]);
  await site.post(`/items/${id}/collections/${inner.id}/remove`);
  assert.deepEqual(names(), ["Weekend"]);
});

Deno.test("the same text at another address brings a warning", async () => {
  await using site = await testApp();
  const text = "A starter is a small garden that you keep in a jar and feed with flour and water every morning.";
  const [one] = ["First", "Mirror"].map((title) => createItem(site.pocket, { kind: "link", title, text }).id);
  await site.api("GET /search?q=starter");
  assert.deepEqual(await shown(site, `/items/${one}/related`, ".notice a"), ["Mirror"]);
});
