import assert from "node:assert/strict";
import { testApp } from "../support/app.ts";
import { screenshotSaying } from "../support/screenshots.ts";

const titles = ({ body }) => body.items.map(({ title }) => title);

Deno.test("a link is saved at once, edited, trashed and restored", async () => {
  await using site = await testApp();
  const saved = await site.api("POST /items", { url: "https://example.org/a?utm_source=x", tags: ["web"] });
  const { id, kind, url, tags, state } = saved.body;
  assert.deepEqual([saved.status, kind, url, tags, state], [201, "link", "https://example.org/a", ["web"], "pending"]);
  const again = await site.api("POST /items", { url: "http://www.example.org/a/" });
  assert.deepEqual([again.status, again.body.id], [200, id]);
  const { body: edited } = await site.api(`PATCH /items/${id}`, {
    title: "Mine",
    favorite: true,
    tags: ["read/later"],
  });
  assert.deepEqual([edited.title, edited.favorite, edited.tags, edited.edited], ["Mine", true, ["read/later"], [
    "title",
  ]]);
  assert.equal((await site.api(`DELETE /items/${id}`)).status, 204);
  assert.deepEqual([(await site.api(`GET /items/${id}`)).status, titles(await site.api("GET /items"))], [404, []]);
  await site.api(`POST /items/${id}/restore`);
  assert.deepEqual(titles(await site.api("GET /search?q=is:favorite")), ["Mine"]);
});

Deno.test("bad requests get an error with a code and the field's name", async () => {
  await using site = await testApp();
  const fault = async (...call) => {
    const { status, body: { error } } = await site.api(...call);
    return `${status} ${error.code} ${error.message}`;
  };
  const upload = new FormData();
  upload.append("file", new File([], "a.png"));
  assert.match(await fault("POST /items", {}), /^400 invalid_input url: /);
  assert.match(
    await fault("POST /items", { url: "javascript:alert(1)" }),
    /^400 invalid_input .* is not a web address/,
  );
  assert.match(await fault("POST /items", upload), /^400 invalid_input a\.png is empty/);
  assert.match(await fault("GET /items?limit=201"), /^400 invalid_input limit: /);
  assert.match(await fault("GET /items/nothing"), /^404 not_found /);
  assert.match(await fault("GET /nothing"), /^404 not_found /);
});

Deno.test("lists page by cursor without a gap or a repeat", async () => {
  await using site = await testApp();
  for (const title of "abcde") await site.api("POST /notes", { title, content: "text" });
  const seen = [];
  for (let cursor = ""; cursor !== null;) {
    const reply = await site.api(`GET /notes?limit=2${cursor && `&cursor=${encodeURIComponent(cursor)}`}`);
    seen.push(titles(reply).join(""));
    cursor = reply.body.next_cursor;
  }
  assert.deepEqual(seen, ["ed", "cb", "a"]);
});

Deno.test("notes, highlights, tags and collections work through the API", async () => {
  await using site = await testApp();
  const make = async (route, body) => (await site.api(route, body)).body.id;
  const a = await make("POST /notes", { title: "a", content: "Tides follow the moon", tags: ["sea/tides"] });
  const b = await make("POST /notes", { title: "b", content: "fn main() { let mut x = 1; }", kind: "snippet" });
  await site.api(`POST /items/${b}/notes`, { content: "Explains borrowing" });
  await site.api(`POST /items/${a}/highlights`, { text: "the moon", note: "perigee" });
  assert.deepEqual(titles(await site.api(`GET /items/${b}/notes`)), ["Explains borrowing"]);
  assert.deepEqual(titles(await site.api("GET /search?q=perigee")), ["a"]);
  assert.deepEqual(titles(await site.api("GET /search?q=lang:rust")), ["b"]);

  const [sea] = (await site.api("GET /tags")).body.items;
  assert.deepEqual(titles(await site.api(`GET /tags/${sea.id}/items`)), ["a"]);

  const list = await make("POST /collections", { name: "List" });
  await site.api(`POST /collections/${list}/items`, { item_ids: [a, b] });
  await site.api(`PUT /collections/${list}/items/reorder`, { item_ids: [b, a] });
  assert.deepEqual(titles(await site.api(`GET /collections/${list}/items`)), ["b", "a"]);
  const smart = await make("POST /collections", { name: "Smart", query: "tides" });
  assert.deepEqual(titles(await site.api(`GET /collections/${smart}/items`)), ["a"]);
  assert.equal((await site.api(`POST /collections/${smart}/items`, { item_id: b })).status, 409);
});

Deno.test("a finding is listed for review and accepted with a correction", async () => {
  await using site = await testApp();
  await screenshotSaying(site.pocket, "https://example.org/guides/getting-sta…");
  const [{ id, reason }] = (await site.api("GET /review")).body.items;
  assert.equal(reason, "This link looks cut off.");
  const { body } = await site.api(`POST /review/${id}/accept`, { url: "https://example.org/guides" });
  assert.equal((await site.api(`GET /items/${body.target_id}`)).body.url, "https://example.org/guides");
  assert.deepEqual((await site.api("GET /review")).body, { items: [], next_cursor: null });
});

Deno.test("the OpenAPI document describes every API route", async () => {
  await using site = await testApp();
  const { body: { paths } } = await site.api("GET /openapi.json");
  const missing = site.app.routes.filter(({ path }) => path.startsWith("/api/v1/") && !path.endsWith("openapi.json"))
    .filter(({ method, path }) => !paths[path.slice(7).replace(/:(\w+)/g, "{$1}")]?.[method.toLowerCase()]);
  assert.deepEqual(missing, []);
  assert.deepEqual(paths["/items"].post.requestBody.content["application/json"].schema.required, ["url"]);
});

Deno.test("fields that Tasca does not read are refused if there is nothing else, and named otherwise", async () => {
  await using site = await testApp();
  const { body: { id } } = await site.api("POST /notes", { title: "a", tags: ["sea"] });
  await site.api("POST /notes", { title: "b" });
  assert.match(
    (await site.api(`PATCH /items/${id}`, { is_favorite: true })).body.error.message,
    /^is_favorite: no such field/,
  );
  const reply = await site.app.request("/api/v1/items?tag=sea&kind=note&offset=2");
  assert.deepEqual([reply.headers.get("tasca-ignored"), titles({ body: await reply.json() })], ["offset", ["a"]]);
  assert.equal((await site.api("POST /items/bulk", { action: "delete", query: " " })).status, 400);
});

Deno.test("ranked lists page too", async () => {
  await using site = await testApp();
  for (const title of "abc") await site.api("POST /notes", { title, content: "tides" });
  const first = await site.api("GET /search/semantic?q=tides&limit=2");
  const second = await site.api(`GET /search/semantic?q=tides&limit=2&cursor=${first.body.next_cursor}`);
  assert.deepEqual([[...titles(first), ...titles(second)].sort(), second.body.next_cursor], [["a", "b", "c"], null]);
});
