import assert from "node:assert/strict";
import { getItem } from "../../store/items.ts";
import { testApp } from "../support/app.ts";

const saved = ({ pocket }) =>
  pocket.db.column("SELECT id FROM items ORDER BY seq").map((id) => getItem(pocket, id))
    .map(({ kind, parent_id, url, content }) => `${parent_id ? "attached" : kind} ${url ?? content}`);

Deno.test("the manifest's icons exist at the sizes that it gives", async () => {
  await using site = await testApp();
  const { icons, share_target } = JSON.parse(await site.html("/manifest.webmanifest"));
  assert.deepEqual([share_target.action, icons.length], ["/share", 4]);
  for (const { src, sizes } of icons) {
    const png = new DataView(await (await site.app.request(src)).arrayBuffer());
    assert.equal(`${png.getUint32(16)}x${png.getUint32(20)}`, sizes);
  }
});

Deno.test("a share is saved as what its app meant", async () => {
  const link = "https://example.org/owls";
  const caption = `${"A long caption. ".repeat(20)}${link}`;
  for (
    const [fields, items] of [
      [{ title: "Owls", url: link }, [`link ${link}`]],
      [{ title: "Owls", text: link }, [`link ${link}`]],
      [{ title: "Owls", text: `Owls\n${link}`, url: link }, [`link ${link}`]],
      [{ text: `Look at this ${link}` }, [`link ${link}`, "attached Look at this"]],
      [{ text: "They hunt by ear.", url: link }, [`link ${link}`, "attached They hunt by ear."]],
      [{ text: `${link} ${link}/2` }, [`link ${link}`, `link ${link}/2`]],
      [{ text: caption }, [`note ${caption}`, `link ${link}`]],
      [{ title: "Buy lemons" }, ["note Buy lemons"]],
    ]
  ) {
    await using site = await testApp();
    assert.match((await site.post("/share", fields)).headers.get("location"), /^\/add\?ids=\w+/);
    assert.deepEqual(saved(site), items);
  }
});

Deno.test("an empty share, and one from another site, are refused", async () => {
  await using site = await testApp();
  assert.equal((await site.post("/share", { text: " " })).status, 400);
  assert.equal((await site.post("/share", { text: "Hello" }, { "sec-fetch-site": "cross-site" })).status, 403);
  assert.deepEqual(saved(site), []);
});

Deno.test("a queued save is taken once, and only into the pocket that it was made for", async () => {
  await using site = await testApp();
  const save = { id: crypto.randomUUID(), source: "add", text: "Buy lemons" };
  assert.equal((await site.post("/outbox", { ...save, owner: "someone" })).status, 409);
  assert.deepEqual(saved(site), []);
  const send = async () => await (await site.post("/outbox", { ...save, owner: site.pocket.owner })).json();
  assert.deepEqual(await send(), await send());
  assert.deepEqual(saved(site), ["note Buy lemons"]);
});

Deno.test("the bookmarklet opens Add with the page's address, and that saves nothing by itself", async () => {
  await using site = await testApp();
  const [, script] = (await site.html("/settings/connect")).match(/href="javascript:([^"]+)"/);
  let opened;
  new Function("open", "location", script.replaceAll("&quot;", '"'))((address) => opened = address, {
    href: "https://example.org/?a=1&b=%20#c",
  });
  assert.match(await site.html(opened), />https:\/\/example.org\/\?a=1&amp;b=%20#c<\/textarea>/);
  assert.deepEqual(saved(site), []);
});
