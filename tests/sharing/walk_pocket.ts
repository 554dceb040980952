import { newId } from "../../model/id.ts";
import { issue } from "../../pocket/accounts/credentials.ts";
import { saveAnime } from "../../pocket/anime/save.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { createCollection, deleteCollection } from "../../pocket/organise/collections.ts";
import { addToCollection } from "../../pocket/organise/membership.ts";
import { trashItem } from "../../pocket/organise/trash.ts";
import { createRule, deleteRule } from "../../pocket/rules/rules.ts";
import { createIncoming } from "../../pocket/rules/webhooks/incoming.ts";
import { createWebhook } from "../../pocket/rules/webhooks/outgoing.ts";
import { subscribe, unsubscribe } from "../../pocket/feeds/subscriptions.ts";
import { addComment } from "../../pocket/sharing/comments.ts";
import { follow } from "../../pocket/sharing/profiles.ts";
import { acceptShare } from "../../pocket/sharing/recipients.ts";
import { createShare, revokeShare } from "../../pocket/sharing/shares.ts";
import { person } from "../support/accounts.ts";
import { giveFile, link, recipeFromScreenshot, tagId } from "./world.ts";

/** In all that the owner keeps private, and in the one item that they share. */
export const PRIVATE = "zqprivate";
export const SHARED = "zqshared";

/** New people, and an owner who has one of everything, with one collection shared. */
export async function furnish(site, marker = PRIVATE) {
  const people = Object.fromEntries(
    ["owner", "editor", "viewer", "stranger", "guest"].map((
      name,
    ) => [name, person(site.pocket, name + newId(), name === "guest" ? "guest" : "user")]),
  );
  const { pocket, bearer } = people.owner;
  const secret = `cucumber ${marker}`;
  const [item, sharedItem] = [link(pocket, secret, [marker, `other${marker}`]), link(pocket, `cucumber ${SHARED}`)];
  await giveFile(pocket, item, "preview", secret);
  await giveFile(pocket, sharedItem, "preview", SHARED);
  const [collection, sharedCollection] = [secret, SHARED].map((name) => createCollection(pocket, { name }).id);
  addToCollection(pocket, collection, [item, sharedItem]);
  addToCollection(pocket, sharedCollection, [sharedItem]);
  const recipients = ["editor", "viewer", "guest"].map((name) => ({
    user_id: people[name].id,
    role: name === "editor" ? "editor" as const : "viewer" as const,
  }));
  const shared = createShare(pocket, { collection_id: sharedCollection, recipients });
  for (const { user_id } of recipients) acceptShare(pocket.pocket(user_id), shared.id);
  const [unsent, revoked] = [1, 2].map(() =>
    createShare(pocket, { collection_id: collection, email: "a@example.org" })
  );
  revokeShare(pocket, revoked.id);
  follow(pocket, people.stranger.id, [marker]);
  const trashed = link(pocket, `old ${secret}`);
  trashItem(pocket, trashed);
  await site.api(`POST /queue`, { item_id: item }, bearer);
  const feed = (name) => subscribe(pocket, { url: `https://example.org/${marker}/${name}`, title: secret });
  const rule = () => createRule(pocket, { name: secret, tags: [marker] }).id;
  const list = `<myanimelist><anime><series_title>${secret}</series_title></anime></myanimelist>`;
  const uploaded = async (path, name, text) =>
    (await site.post(path, { file: new File([text], name) }, people.owner.cookie)).headers.get("location")?.split("/")
      .at(-1);
  const own = {
    ...await recipeFromScreenshot(pocket, secret),
    trashed,
    note: createNote(pocket, { content: secret, parent_id: sharedItem }).id,
    highlight:
      (await site.api(`POST /items/${sharedItem}/highlights`, { text: "about", note: secret }, bearer)).body.id,
    anime: saveAnime(pocket, secret).id,
    tag: tagId(pocket, marker),
    otherTag: tagId(pocket, `other${marker}`),
    rule: rule(),
    deletedRule: deleteRule(pocket, rule()),
    feed: (await feed("a")).id,
    deletedFeed: unsubscribe(pocket, (await feed("b")).id),
    webhook: createWebhook(pocket, { url: `https://example.org/${marker}` }).id,
    incoming: createIncoming(pocket, secret).id,
    token: issue(pocket, "token", secret).id,
    undo: deleteCollection(pocket, createCollection(pocket, { name: secret }).id),
    revoked: revoked.id,
    upload: await uploaded("/import", `${marker}.txt`, `https://example.org/${marker}/imported`),
    animeList: await uploaded("/anime/import", `${marker}.xml`, list),
    job: pocket.db.column(
      "UPDATE jobs SET state = 'failed', error = ? WHERE item_id = ? RETURNING id",
      secret,
      item,
    )[0],
    user: people.owner.id,
    followed: people.stranger.id,
  };
  const comment = (id, text) => addComment(pocket, id, text).id;
  return {
    people,
    /** Two sets of ids for a route's path and body: of what is private, and of what is shared. */
    ids: {
      private: {
        ...own,
        item,
        collection,
        share: unsent.id,
        recipient: unsent.recipients[0].id,
        comment: comment(item, secret),
      },
      shared: {
        ...own,
        item: sharedItem,
        collection: sharedCollection,
        share: shared.id,
        recipient: people.viewer.id,
        comment: comment(sharedItem, SHARED),
      },
    },
  };
}

const OWNED_BY = {
  owner: "owner = :owner",
  item_id: "item_id IN (SELECT id FROM items WHERE owner = :owner)",
  share_id: "share_id IN (SELECT id FROM shares WHERE owner = :owner)",
  seq: "seq IN (SELECT seq FROM items WHERE owner = :owner)",
};

/** A function that gives all of one person's rows as text. The search index is left out: reading brings it up to date. */
export function rowReader(db) {
  const queries = db.column(
    "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table' AND name NOT LIKE 'search%' AND name NOT LIKE 'sqlite%'",
  ).flatMap((table) => {
    const columns = db.column("SELECT name FROM pragma_table_info(?)", table);
    const key = Object.keys(OWNED_BY).find((name) => columns.includes(name));
    return key ? [`SELECT * FROM ${table} WHERE ${OWNED_BY[key]}`] : [];
  });
  queries.push("SELECT * FROM users WHERE id = :owner");
  return (owner) => JSON.stringify(queries.map((sql) => db.all(sql, { owner })));
}
