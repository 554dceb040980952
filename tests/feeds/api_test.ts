import assert from "node:assert/strict";
import { parseAtomFeed } from "feedsmith";
import { feedKey } from "../../pocket/feeds/collection_feed.ts";
import { createCollection } from "../../pocket/organise/collections.ts";
import { createIncoming } from "../../pocket/rules/webhooks/incoming.ts";
import { testApp } from "../support/app.ts";
import { serve } from "../support/server.ts";
import { rss } from "./site.ts";

Deno.test("a feed is followed, checked, changed and dropped through the API", async () => {
  await using blog = serve(() => new Response(rss([{ title: "One", link: "https://blog.example/1" }])));
  await using site = await testApp();
  assert.equal((await site.api("POST /subscriptions", { url: blog.url, interval_minutes: 5 })).status, 400);
  const { status, body: { id, title } } = await site.api("POST /subscriptions", { url: blog.url });
  assert.deepEqual([status, title], [201, "Tea Times"]);
  assert.equal((await site.api(`POST /subscriptions/${id}/check`)).body.saved_count, 1);
  assert.equal((await site.api(`PATCH /subscriptions/${id}`, { paused: true })).body.paused, true);
  assert.equal((await site.api(`PATCH /subscriptions/${id}`, { collection_id: "none" })).status, 404);
  await site.api(`DELETE /subscriptions/${id}`);
  assert.deepEqual((await site.api("GET /subscriptions")).body.items, []);
  assert.equal((await site.api("GET /items")).body.items[0].title, "One");
});

Deno.test("a collection's feed lists its items, and its key opens it alone until it is reset", async () => {
  await using site = await testApp();
  const make = async (name, query) => (await site.api("POST /collections", { name, query })).body.id;
  const [id, other] = [await make("Tea & more", "oolong"), await make("Other")];
  for (const title of ["Oolong <3", "Coffee"]) await site.api("POST /notes", { title });
  const { url } = (await site.api(`GET /collections/${id}/feed`)).body;
  const reply = await site.app.request(url);
  assert.equal(reply.headers.get("content-type"), "application/atom+xml; charset=utf-8");
  const { title, entries } = parseAtomFeed(await reply.text());
  assert.deepEqual([title.value, entries.map((entry) => entry.title.value)], ["Tea & more", ["Oolong <3"]]);
  assert.match(await site.html(`/collections/${id}/feed`), /^<\?xml/);

  const statusOf = async (address, headers) => (await site.app.request(address, { headers })).status;
  assert.equal(await statusOf(url, { "if-none-match": reply.headers.get("etag") }), 304);
  assert.equal(await statusOf(url.replace(id, other)), 404);
  const fresh = (await site.api(`POST /collections/${id}/feed/reset`)).body.url;
  assert.deepEqual([await statusOf(url), await statusOf(fresh)], [404, 200]);
});

Deno.test("with accounts, a feed's key and a webhook's token need no sign-in, and nothing else opens", async () => {
  await using site = await testApp({ auth: { mode: "multi" } });
  const { id } = createCollection(site.pocket, { name: "All", query: "type:note" });
  const { token } = createIncoming(site.pocket, "Phone");
  assert.equal((await site.api(`POST /hooks/${token}`, { content: "Oolong" })).status, 201);
  assert.match(await site.html(`/collections/${id}/feed?key=${feedKey(site.pocket, id)}`), /<title>Oolong</);
  for (const query of ["", "?key=", "?key=wrong"]) {
    assert.equal((await site.app.request(`/collections/${id}/feed${query}`)).status, 404, query);
  }
  assert.equal((await site.api(`GET /collections/${id}/feed`)).status, 401);
});
