import assert from "node:assert/strict";
import { testApp } from "../support/app.ts";
import { giveFile, household, link, tagId, titles } from "./world.ts";

Deno.test("a public link opens its page, feed and files, and nothing else, until it runs out", async () => {
  let now = new Date("2030-01-01T00:00:00Z");
  await using site = await household({ now: () => now });
  const { ada } = site;
  const [id, other] = [link(ada.pocket, "Otters", ["animals"]), link(ada.pocket, "Taxes")];
  for (const one of [id, other]) await giveFile(ada.pocket, one, "preview", "picture");
  const body = { tag_id: tagId(ada.pocket, "animals"), public: true, expires_at: "2030-01-02T01:00:00+01:00" };
  const { token, url } = (await ada.call("POST /shares", body)).body;
  assert.match(url, /^http:\/\/localhost\/public\/[\w-]{43}$/);
  const ends = [
    "",
    "/feed",
    `/items/${id}`,
    `/items/${id}/files/preview`,
    `/items/${other}`,
    `/items/${other}/files/preview`,
  ];
  const statuses = () =>
    Promise.all(ends.map(async (end) => {
      const reply = await site.app.request(`/public/${token}${end}`);
      assert.doesNotMatch(await reply.text(), /Taxes|@example/);
      return reply.status;
    }));
  assert.deepEqual(await statuses(), [200, 200, 200, 200, 404, 404]);
  assert.match(await site.html(`/public/${token}/feed`), /<title>Otters<\/title>/);
  now = new Date("2030-01-02T00:00:00Z");
  assert.deepEqual(await statuses(), [404, 404, 404, 404, 404, 404]);
});

Deno.test("a public link works in a pocket with one owner, for a visitor from elsewhere", async () => {
  await using site = await testApp({}, { offline: true });
  const item_id = link(site.pocket, "Otters");
  const { token } = (await site.api("POST /shares", { item_id, public: true })).body;
  const remote = { "x-forwarded-for": "198.51.100.7" };
  assert.equal((await site.api(`GET /public/${token}`, undefined, remote)).body.item.content, "All about Otters.");
  assert.equal((await site.api(`GET /items/${item_id}`, undefined, remote)).status, 401);
});

Deno.test("disabling an account, or trashing the item, closes its links", async () => {
  await using site = await household();
  const { ada, admin } = site;
  const item_id = link(ada.pocket, "Otters");
  const { token } = (await ada.call("POST /shares", { item_id, public: true })).body;
  const status = async () => (await site.api(`GET /public/${token}`)).status;
  await ada.call(`DELETE /items/${item_id}`);
  assert.equal(await status(), 404);
  await ada.call(`POST /items/${item_id}/restore`);
  assert.equal(await status(), 200);
  await admin.call(`PATCH /accounts/${ada.id}`, { disabled: true });
  assert.equal(await status(), 404);
});

Deno.test("a profile shows what is listed, gives no token away, and is followed whole or by tag", async () => {
  await using site = await household();
  const { ada, bob, cy } = site;
  const publish = async (title, tags, listed = true) =>
    (await ada.call("POST /shares", { item_id: link(ada.pocket, title, tags), public: true, listed })).body;
  const hidden =
    (await ada.call("POST /shares", { item_id: link(ada.pocket, "By link", ["food"]), public: true })).body;
  assert.deepEqual((await site.api(`GET /users/${ada.id}/public`)).body.user, { id: ada.id, name: null });
  assert.equal((await site.api(`GET /public/${hidden.id}`)).status, 404);
  await bob.call(`POST /feeds/subscribe/${ada.id}`);
  await cy.call(`POST /feeds/subscribe/${ada.id}`, { tag: "Food" });
  const soup = await publish("Soup", ["food/soup"]);
  await publish("Otters", ["animals"]);
  const profile = await site.api(`GET /users/${ada.id}/public`);
  assert.deepEqual(titles(profile), ["Otters", "Soup"]);
  const pages = await site.html(`/people/${ada.id}`) + await site.html(`/people/${ada.id}/feed`);
  assert.doesNotMatch(JSON.stringify(profile.body) + pages, new RegExp(`${soup.token}|@example|By link`));
  assert.deepEqual([titles(await bob.call("GET /feeds")), titles(await cy.call("GET /feeds"))], [["Otters", "Soup"], [
    "Soup",
  ]]);
  await ada.call(`DELETE /shares/${soup.id}`);
  assert.deepEqual(titles(await bob.call("GET /feeds")), ["Otters"]);
  await bob.call(`DELETE /feeds/unsubscribe/${ada.id}`);
  assert.deepEqual(titles(await bob.call("GET /feeds")), []);
});
