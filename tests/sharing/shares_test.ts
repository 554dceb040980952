import assert from "node:assert/strict";
import { createNote } from "../../pocket/notes/create.ts";
import { tagItem } from "../../pocket/organise/tagging.ts";
import { giveFile, household, link, recipeFromScreenshot, tagId, titles } from "./world.ts";

Deno.test("a shared item is seen only after accepting, is live, and is gone with its files on revoking", async () => {
  await using site = await household();
  const { ada, bob } = site;
  const id = link(ada.pocket, "Otters", ["animals"]);
  await giveFile(ada.pocket, id, "preview", "picture");
  const share = (await ada.call("POST /shares", { item_id: id, recipients: ["Bob@Example.org"] })).body;
  const statuses = async () =>
    await Promise.all(
      ["", "/files/preview", "/comments"].map(async (end) => (await bob.call(`GET /items/${id}${end}`)).status),
    );
  assert.deepEqual(await statuses(), [404, 404, 404]);
  assert.match(await bob.visit("/menu"), /Sharing<\/span><span data-invitation-count[^>]*><span class="count warm">1</);
  await bob.call(`POST /shares/${share.id}/accept`);
  await ada.call(`PATCH /items/${id}`, { title: "Sea otters", favorite: true, read: true });
  const { title, tags, favorite, read_at } = (await bob.call(`GET /items/${id}`)).body;
  assert.deepEqual([title, tags, favorite, read_at], ["Sea otters", ["animals"], false, null]);
  assert.deepEqual(await statuses(), [200, 200, 200]);
  assert.deepEqual(titles(await bob.call("GET /items")), []);
  const etag = (await site.app.request(`/items/${id}/files/preview`, { headers: bob.cookie })).headers.get("etag")!;
  await ada.call(`DELETE /shares/${share.id}`);
  assert.deepEqual(await statuses(), [404, 404, 404]);
  const again = await site.app.request(`/items/${id}/files/preview`, {
    headers: { ...bob.cookie, "if-none-match": etag },
  });
  assert.equal(again.status, 404);
  assert.deepEqual(titles(await bob.call("GET /shared-with-me")), []);
});

Deno.test("notes and the source screenshot, even as a recipe's picture, stay private unless included", async () => {
  await using site = await household();
  const { ada, bob, cy } = site;
  const { recipe, screenshot } = await recipeFromScreenshot(ada.pocket, "my inbox");
  const note = createNote(ada.pocket, { content: "too sweet", parent_id: recipe }).id;
  await site.share({ item_id: recipe }, bob);
  await site.share({ item_id: recipe, include_notes: true, include_source: true }, cy);
  const parts = [`${recipe}/files/preview`, screenshot, `${screenshot}/files/original`, note];
  const statuses = (who) => Promise.all(parts.map(async (part) => (await who.call(`GET /items/${part}`)).status));
  assert.deepEqual([await statuses(bob), await statuses(cy)], [[404, 404, 404, 404], [200, 200, 200, 200]]);
  const seen = (await bob.call(`GET /items/${recipe}`)).body;
  assert.deepEqual([seen.has_preview, seen.files, seen.found_in, seen.notes], [false, [], [], []]);
  assert.equal(seen.recipe.ingredients.length, 4);
  assert.doesNotMatch(JSON.stringify(seen) + await bob.visit(`/sharing/items/${recipe}`), /my inbox|too sweet/);
  assert.match(await cy.visit(`/sharing/items/${recipe}`), /See the screenshot it came from.*too sweet/s);
});

Deno.test("a page as the owner's browser saw it counts as a source", async () => {
  await using site = await household();
  const id = link(site.ada.pocket, "Otters");
  for (const role of ["original", "archive", "screenshot", "preview"]) await giveFile(site.ada.pocket, id, role, role);
  await site.share({ item_id: id });
  assert.deepEqual((await site.bob.call(`GET /items/${id}`)).body.files, ["preview"]);
});

Deno.test("a shared tag brings future items and child tags, but no trash and no note that Tasca tagged", async () => {
  await using site = await household();
  const { ada, bob } = site;
  const first = link(ada.pocket, "First", ["food"]);
  const share = await site.share({ tag_id: tagId(ada.pocket, "food") });
  link(ada.pocket, "Later", ["food/soup"]);
  link(ada.pocket, "Other", ["foodstuff"]);
  createNote(ada.pocket, { title: "Attached", parent_id: first, tags: ["food"] });
  createNote(ada.pocket, { title: "Chosen", tags: ["food"] });
  const diary = createNote(ada.pocket, { title: "Diary" }).id;
  tagItem(ada.pocket, diary, ["food"], { confidence: 0.9 });
  assert.deepEqual(titles(await bob.call(`GET /shares/${share.id}/items`)), ["Chosen", "Later", "First"]);
  assert.equal((await bob.call(`GET /items/${diary}`)).status, 404);
  await ada.call(`DELETE /items/${first}`);
  assert.equal((await bob.call(`GET /items/${first}?trashed=true`)).status, 404);
});

Deno.test("a smart collection shares what it finds, less source screenshots, and keeps its search private", async () => {
  await using site = await household();
  const { ada, bob } = site;
  const { screenshot } = await recipeFromScreenshot(ada.pocket, "flour");
  link(ada.pocket, "Otters");
  const { id } = (await ada.call("POST /collections", { name: "Baking", query: "flour" })).body;
  await site.share({ collection_id: id });
  assert.deepEqual(titles(await bob.call(`GET /collections/${id}/items`)), ["Pancakes"]);
  assert.equal((await bob.call(`GET /items/${screenshot}`)).status, 404);
  assert.equal((await bob.call(`GET /collections/${id}`)).body.query, null);
});

Deno.test("an editor's items join the collection for all who have it, not its public link, and leave with them", async () => {
  await using site = await household();
  const { ada, bob, cy } = site;
  const [one, two, lent] = [link(ada.pocket, "One"), link(ada.pocket, "Two"), link(bob.pocket, "Lent")];
  const { id } = (await ada.call("POST /collections", { name: "Trip" })).body;
  const items = `/collections/${id}/items`;
  await ada.call(`POST ${items}`, { item_id: one });
  const share = await site.share({ collection_id: id, public: true, include_notes: true }, bob, "editor");
  await site.share({ collection_id: id }, cy);
  createNote(bob.pocket, { content: "Bob's own", parent_id: lent });
  assert.equal((await bob.call(`POST ${items}`, { item_id: lent })).body.item_count, 2);
  assert.equal((await bob.call(`POST ${items}`, { item_id: two })).status, 404);
  await ada.call(`POST ${items}`, { item_id: two });
  assert.deepEqual(titles(await cy.call(`GET ${items}`)), ["One", "Lent", "Two"]);
  await bob.call(`PUT ${items}/reorder`, { item_ids: [two, lent, one] });
  assert.deepEqual(titles(await ada.call(`GET ${items}`)), ["Two", "Lent", "One"]);
  assert.deepEqual((await ada.call(`GET /items/${lent}`)).body.notes, []);
  assert.equal((await ada.call(`PATCH /items/${lent}`, { title: "Mine" })).status, 404);
  assert.deepEqual(titles(await site.api(`GET /public/${share.token}`)), ["Two", "One"]);
  await bob.call(`DELETE ${items}/${one}`);
  await ada.call(`DELETE /shares/${share.id}/recipients/${bob.id}`);
  assert.deepEqual(titles(await ada.call(`GET ${items}`)), ["Two"]);
  assert.deepEqual([(await ada.call(`GET /items/${lent}`)).status, (await ada.call(`GET /items/${one}`)).status], [
    404,
    200,
  ]);
});

Deno.test("inviting an address reads the same whether or not it has an account, and never waits for one", async () => {
  await using site = await household();
  const item_id = link(site.ada.pocket, "Otters");
  const { id } = (await site.ada.call("POST /shares", { item_id })).body;
  await site.ada.call(`POST /shares/${id}/recipients`, { email: "bob@example.org" });
  const { recipients } = (await site.ada.call(`POST /shares/${id}/recipients`, { email: "late@example.org" })).body;
  const blank = { user_id: null, name: null, role: "viewer", accepted: false };
  assert.deepEqual(recipients.map(({ id: _, email: __, ...rest }) => rest), [blank, blank]);
  assert.equal((await site.join("late").call(`POST /shares/${id}/accept`)).status, 404);
});

Deno.test("a share that cannot be made says why, and leaves nothing behind", async () => {
  await using site = await household();
  const item_id = link(site.ada.pocket, "Otters");
  const bodies = [
    {},
    { item_id, tag_id: "x" },
    { item_id, email: "no address" },
    { item_id, email: "ada@example.org" },
    { item_id, expires_at: "soon" },
    { item_id, user_id: "nobody" },
    { item_id: link(site.bob.pocket, "Not hers") },
  ];
  const statuses = await Promise.all(bodies.map(async (body) => (await site.ada.call("POST /shares", body)).status));
  assert.deepEqual(statuses, [400, 400, 400, 400, 400, 404, 404]);
  assert.deepEqual(titles(await site.ada.call("GET /shares")), []);
});

Deno.test("a comment is read by all who see the item, and deleted by its author or the item's owner", async () => {
  await using site = await household();
  const { ada, bob } = site;
  const [item_id, guest] = [link(ada.pocket, "Otters"), site.join("gran", "guest")];
  for (const who of [bob, guest]) await site.share({ item_id }, who);
  const comments = `/items/${item_id}/comments`;
  const { id } = (await guest.call(`POST ${comments}`, { text: "<b>Lovely</b>" })).body;
  assert.equal((await bob.call(`POST ${comments}`, { content: " " })).status, 400);
  assert.deepEqual((await bob.call(`GET ${comments}`)).body.items[0].author, { id: guest.id, name: "gran" });
  assert.match(await ada.visit(`/items/${item_id}`), /&lt;b&gt;Lovely/);
  assert.equal((await bob.call(`DELETE ${comments}/${id}`)).status, 404);
  assert.equal((await ada.call(`DELETE ${comments}/${id}`)).status, 204);
});

Deno.test("an editor finds, adds and moves an item of their own with plain forms", async () => {
  await using site = await household();
  const { ada, bob } = site;
  const { id } = (await ada.call("POST /collections", { name: "Trip" })).body;
  await ada.call(`POST /collections/${id}/items`, { item_id: link(ada.pocket, "Trains") });
  const share = await site.share({ collection_id: id }, bob, "editor");
  link(bob.pocket, "Ferries");
  const [, item] = (await bob.visit(`/sharing/${share.id}?q=ferries`)).match(/action="([^"]+)\/add"/)!;
  await bob.post(`${item}/add`);
  await bob.post(`${item}/step/up`);
  await bob.post(`${item}/step/up`);
  assert.deepEqual(titles(await ada.call(`GET /collections/${id}/items`)), ["Ferries", "Trains"]);
  await bob.post(`${item}/remove`);
  assert.deepEqual(titles(await ada.call(`GET /collections/${id}/items`)), ["Trains"]);
});
