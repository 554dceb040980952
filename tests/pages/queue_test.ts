import assert from "node:assert/strict";
import { getItem, insertItem } from "../../store/items.ts";
import { testApp } from "../support/app.ts";

async function queued(site, ...titles) {
  const ids = titles.map((title) => insertItem(site.pocket, { kind: "link", title, text: "word ".repeat(2300) }));
  for (const item_id of ids) await site.api("POST /queue", { item_id });
  return ids;
}
const order = async (site) => (await site.api("GET /queue")).body.items.map(({ title }) => title).join("");

Deno.test("the queue keeps its order as items are moved, and queueing one again does not move it", async () => {
  await using site = await testApp();
  const [a, b, c] = await queued(site, "a", "b", "c");
  await site.api("POST /queue", { item_id: a });
  await site.post(`/queue/${a}/up`);
  await site.post(`/queue/${c}/down`);
  assert.equal(await order(site), "abc");
  await site.post(`/queue/${c}/up`);
  await site.post(`/queue/${a}/down`);
  assert.equal(await order(site), "cab");
  await site.api("PUT /queue/reorder", { item_ids: [b, c] });
  assert.equal(await order(site), "bac");
  assert.equal((await site.api("PUT /queue/reorder", { item_ids: [c, "none", b] })).status, 404);
  assert.equal(await order(site), "bac");
});

Deno.test("reading, removing or deleting takes an item out, and undo puts it back in its place", async () => {
  await using site = await testApp();
  const [, b] = await queued(site, "a", "b", "c");
  for (const path of [`/queue/${b}/read`, `/queue/${b}/remove`, `/items/${b}/delete`]) {
    const cookie = (await site.post(path)).headers.get("set-cookie");
    assert.equal(await order(site), "ac", path);
    const { undo } = JSON.parse(decodeURIComponent(cookie.match(/^news=([^;]+)/)[1]));
    await site.post(undo.action, undo.fields);
    assert.equal(await order(site), "abc", path);
  }
});

Deno.test("an item that was read goes last when it is queued again, and is unread", async () => {
  await using site = await testApp();
  const [a] = await queued(site, "a", "b");
  await site.post(`/items/${a}/read`, { read: "true" });
  await site.post(`/items/${a}/marks`, { queued: "true" });
  assert.equal(await order(site), "ba");
  assert.equal(getItem(site.pocket, a).read_at, null);
});

Deno.test("progress is remembered and shows as time left, in the queue or among what is begun", async () => {
  await using site = await testApp();
  const [a] = await queued(site, "a");
  await site.post(`/items/${a}/progress`, { progress: "0.6" });
  assert.equal((await site.api(`PUT /items/${a}/progress`, { progress: 1.5 })).status, 400);
  assert.deepEqual((await site.api(`GET /items/${a}/progress`)).body, { progress: 0.6 });
  assert.match(await site.html("/queue"), /1 item, about 10 min.*4 min left/s);
  await site.api(`DELETE /queue/${a}`);
  assert.match(await site.html("/queue"), /Nothing is queued.*Begun.*4 min left/s);
});

Deno.test("another owner's item cannot be queued or given progress", async () => {
  await using site = await testApp();
  site.pocket.db.run("INSERT INTO users (id) VALUES ('other')");
  const id = insertItem({ db: site.pocket.db, owner: "other", now: () => new Date() }, { kind: "link" });
  assert.equal((await site.api("POST /queue", { item_id: id })).status, 404);
  assert.equal((await site.api(`PUT /items/${id}/progress`, { progress: 0.5 })).status, 404);
});
