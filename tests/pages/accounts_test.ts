import assert from "node:assert/strict";
import { invite } from "../../pocket/accounts/accounts.ts";
import { household, link, tagId } from "../sharing/world.ts";

Deno.test("closed registration, and a dead invitation or reset link, say so before a password is chosen", async () => {
  await using site = await household();
  for (
    const [path, reason] of [["/register", /Registration is closed/], ["/register?invitation=old", /has run out/], [
      "/reset?secret=old",
      /has run out/,
    ]]
  ) {
    const html = await site.html(path);
    assert.match(html, reason);
    assert.doesNotMatch(html, /New password/);
  }
  assert.match(await site.html(`/register?invitation=${invite(site.pocket, "user")}`), /New password/);
});

Deno.test("a reset link says whose it is, and opens the form", async () => {
  await using site = await household();
  const html = await (await site.admin.post(`/settings/users/${site.bob.id}/reset`)).text();
  assert.match(html, /bob@example\.org is signed out/);
  assert.match(html, /aria-current="page">People/);
  assert.match(await site.html(html.match(/\/reset\?secret=[\w-]+/)[0]), /New password/);
});

Deno.test("People offers an admin no way to shut themselves out", async () => {
  await using site = await household();
  const html = await site.admin.visit("/settings/users");
  assert.deepEqual([site.admin, site.bob].map(({ id }) => html.includes(`/settings/users/${id}`)), [false, true]);
});

Deno.test("the navigation says who is signed in", async () => {
  await using site = await household();
  assert.match(await site.bob.visit("/trash"), /Signed in as bob@example\.org/);
});

Deno.test("a guest who is invited as an editor is shown as a viewer", async () => {
  await using site = await household();
  const guest = site.join("gus", "guest");
  const { body: { id } } = await site.ada.call("POST /collections", { name: "Trips" });
  await site.share({ collection_id: id }, guest, "editor");
  assert.match(await guest.visit("/sharing"), /ada@example\.org · Can view/);
  assert.match(await site.ada.visit("/sharing"), /class="chip">Can view/);
});

Deno.test("a tag's page counts the items below it, which sharing it would show", async () => {
  await using site = await household();
  link(site.ada.pocket, "Lisbon", ["travel/portugal"]);
  assert.match(await site.ada.visit(`/tags/${tagId(site.ada.pocket, "travel")}`), />1 item</);
});

Deno.test("a share that has ended reads the same as one that never was, in plain words", async () => {
  await using site = await household();
  const item_id = link(site.ada.pocket, "Lisbon");
  const { id } = await site.share({ item_id });
  await site.ada.post(`/sharing/${id}/revoke`);
  for (const path of [id, `items/${item_id}`, "nothing", "items/nothing"]) {
    assert.match(await site.bob.visit(`/sharing/${path}`), /This is not shared with you/);
  }
});

Deno.test("a profile tells its owner, and nobody else, how to add to it", async () => {
  await using site = await household();
  const path = `/people/${site.admin.id}`;
  const pages = [await site.admin.visit(path), await site.bob.visit(path), await site.html(path)];
  assert.deepEqual(pages.map((html) => html.includes("To add to it")), [true, false, false]);
});
