import assert from "node:assert/strict";
import { captureLink } from "../../pocket/capture/link.ts";
import { fillItem } from "../../pocket/items/create.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { createCollection } from "../../pocket/organise/collections.ts";
import { editItem } from "../../pocket/organise/edit.ts";
import { addToCollection } from "../../pocket/organise/membership.ts";
import { getItem } from "../../store/items.ts";
import { testApp } from "../support/app.ts";

/** Makes the calls that Floccus makes. */
function floccus(site) {
  const ask = async (route, body) => {
    const reply = await site.api(route, body);
    assert.ok(reply.status < 300, `${route}: ${JSON.stringify(reply.body)}`);
    return reply.body;
  };
  return {
    ask,
    folder: async (name, parentId) => (await ask("POST /lists", { name, icon: "📔", type: "manual", parentId })).id,
    async add(list, url, title) {
      const { id } = await ask("POST /bookmarks", { type: "link", url, title });
      await ask(`PUT /lists/${list}/bookmarks/${id}`);
      return id;
    },
    async remove(list, id) {
      await ask(`DELETE /lists/${list}/bookmarks/${id}`);
      if ((await ask(`GET /bookmarks/${id}/lists`)).lists.length === 0) await ask(`DELETE /bookmarks/${id}`);
    },
    async read(list) {
      const seen = [];
      for (let cursor = ""; cursor !== null;) {
        const { bookmarks, nextCursor } = await ask(
          `GET /lists/${list}/bookmarks?includeContent=false&cursor=${cursor}`,
        );
        seen.push(...bookmarks.map(({ title, content }) => [content.url, title]));
        cursor = nextCursor;
      }
      return seen;
    },
  };
}

Deno.test("bookmarks come back exactly as the browser sent them, even once their pages have loaded", async () => {
  await using site = await testApp();
  const browser = floccus(site);
  const root = await browser.folder("Floccus");
  const sent = [
    ["https://example.org/doc?utm_source=x#one", " Part one"],
    ["https://example.org/doc#two", "Part two"],
    ["https://example.org", ""],
  ];
  for (const [url, title] of sent) {
    fillItem(site.pocket, await browser.add(root, url, title), { title: "Loaded title", text: "words" });
  }
  assert.deepEqual(await browser.read(root), sent);
  assert.equal(
    (await browser.ask("POST /bookmarks", { type: "link", url: sent[1][0], title: "Part two" })).alreadyExists,
    true,
  );
});

Deno.test("changes flow both ways", async () => {
  await using site = await testApp();
  const [{ pocket }, browser] = [site, floccus(site)];
  const root = await browser.folder("Floccus");
  const inner = await browser.folder("Boats", root);
  createCollection(pocket, { name: "Smart", query: "boats", parent_id: root });
  assert.deepEqual((await browser.ask("GET /lists")).lists, [{ id: root, name: "Floccus", parentId: null }, {
    id: inner,
    name: "Boats",
    parentId: root,
  }]);

  const id = await browser.add(root, "https://example.org/a", "A");
  await browser.ask(`PATCH /bookmarks/${id}`, { url: "https://example.org/b", title: "B" });
  assert.deepEqual([getItem(pocket, id).url, captureLink(pocket, "example.org/b").id], ["https://example.org/b", id]);
  editItem(pocket, id, { title: "Renamed here" });
  const links = pocket.db.transaction(() =>
    Array.from({ length: 120 }, (_, n) => captureLink(pocket, `https://example.org/${n}`).id)
  );
  addToCollection(pocket, root, [createNote(pocket, { title: "No address" }).id, ...links]);
  const seen = await browser.read(root);
  assert.deepEqual([seen.length, seen[0], seen[120][0]], [
    121,
    ["https://example.org/b", "Renamed here"],
    "https://example.org/119",
  ]);
});

Deno.test("deleting a bookmark or a folder in the browser moves links to the trash, unless they are kept elsewhere", async () => {
  await using site = await testApp();
  const browser = floccus(site);
  const root = await browser.folder("Floccus");
  const inner = await browser.folder("Old", root);
  const ids = [
    await browser.add(root, "https://a.example/", "A"),
    await browser.add(inner, "https://b.example/", "B"),
    await browser.add(inner, "https://c.example/", "C"),
  ];
  addToCollection(site.pocket, createCollection(site.pocket, { name: "Keep" }).id, [ids[2]]);
  await browser.remove(root, ids[0]);
  await browser.ask(`DELETE /lists/${inner}`);
  assert.deepEqual(ids.map((id) => getItem(site.pocket, id).trashed_at !== null), [true, true, false]);
  assert.equal((await site.api("GET /users/me", undefined, { authorization: "Bearer tasca_wrong" })).status, 403);
});

Deno.test("the reference page lists each route with its fields", async () => {
  await using site = await testApp();
  assert.match(await site.html("/api"), /<strong>POST<\/strong> \/bookmarks<.*?<code>title\?<\/code>/s);
});
