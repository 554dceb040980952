// Makes tests/fixtures/pockets/format-N with the code as it stands. Run it once for each new format:
//   deno run -A tests/released/make_pocket.ts
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { backupArchive } from "../../pocket/backup/create.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { indexAll } from "../../pocket/search/index/update.ts";
import { writeWhole } from "../../pocket/transfer/write_whole.ts";
import { MIGRATIONS } from "../../store/migrations/list.ts";
import { MULTI } from "../support/accounts.ts";
import { serveAniList } from "../support/anilist.ts";
import { testApp } from "../support/app.ts";
import { loopbackOnly } from "../support/pocket.ts";
import { sample, screenshotSaying } from "../support/screenshots.ts";
import { FRIEND, OWNER, POCKETS, type Recording } from "./fixtures.ts";

const SITE: Record<string, string> = {
  "https://example.org/quince": `<!doctype html><title>Quince paste</title><article><h1>Quince paste</h1>
    <p>Quince sets with its own pectin, so the paste needs only fruit, sugar and an afternoon of stirring.</p>
    <p>Dry it for a week on paper before you cut it, and keep it in a tin with bay leaves.</p></article>`,
  "https://example.org/feed.xml": `<rss version="2.0"><channel><title>Orchard</title><link>https://example.org/</link>
    <item><title>Pruning pears</title><link>https://example.org/pears</link></item></channel></rss>`,
};
const site: typeof fetch = (input, init) => {
  const page = SITE[String(input)];
  const headers = { "content-type": String(input).endsWith(".xml") ? "application/rss+xml" : "text/html" };
  return page ? Promise.resolve(new Response(page, { headers })) : loopbackOnly(input, init);
};

await using aniList = serveAniList();
await using app = await testApp({ ...MULTI, ...aniList.config }, { fetch: site });

async function caller(account) {
  await app.api("POST /auth/register", account);
  const { body: { access_token } } = await app.api("POST /auth/login", account);
  return async (route: string, body?: unknown) => {
    const reply = await app.api(route, body, { authorization: `Bearer ${access_token}` });
    assert.ok(reply.status < 300, `${route}: ${JSON.stringify(reply.body)}`);
    return reply.body;
  };
}

async function saved(body: unknown, route = "POST /items") {
  const { id } = await call(route, body);
  await finishJobs(app.pocket, id);
  return id;
}

const call = await caller(OWNER);
const { url: invitation } = await call("POST /invitations", { role: "user" });
const callAsFriend = await caller({ ...FRIEND, invitation: new URL(invitation).searchParams.get("invitation") });

const upload = new FormData();
upload.append("file", new Blob([await Deno.readFile(sample("recipe-feed-07"))]), "recipe.jpg");
await saved(upload);
await screenshotSaying(app.pocket, "Anime: Vinland Saga\nMore at example.org/a-long-art…");
const link = await saved({ url: "https://example.org/quince", tags: ["food/preserves"] });
const note = await saved({ title: "Perché 蟲師", content: "Ragù at **nine**", tags: ["food"] }, "POST /notes");
await saved({ kind: "snippet", content: "fn main() {}", language: "rust" }, "POST /notes");
await call(`DELETE /items/${await saved({ title: "Thrown away", content: "…" }, "POST /notes")}`);
await call(`PATCH /items/${link}`, { favorite: true, title: "Cotognata" });
await call(`POST /items/${link}/notes`, { content: "Halve the sugar" });
await call(`POST /items/${link}/highlights`, { text: "its own pectin", color: "green", note: "So no gelatine" });
await call(`PUT /items/${link}/progress`, { progress: 0.5 });
await call("POST /queue", { item_id: link });
const { items: [anime] } = await call("GET /anime");
await call(`PATCH /anime/${anime.id}`, { status: "watching", progress: 3, score: 9 });
await call("PATCH /settings", { tag_blocklist: ["misc"] });
await call("POST /tags", { name: "later", color: "teal", pinned: true });
const kitchen = await call("POST /collections", { name: "Kitchen" });
await call("POST /collections", { name: "Favourites", parent_id: kitchen.id, query: "is:favorite" });
await call(`POST /collections/${kitchen.id}/items`, { item_ids: [note, link] });
await call("POST /subscriptions", { url: "https://example.org/feed.xml", collection_id: kitchen.id });
const webhook = await call("POST /webhooks", { url: "https://example.org/hook", events: ["deleted"] });
await call("POST /rules", { name: "Pears", event: "saved", query: "pear", tags: ["fruit"], webhook_id: webhook.id });
const share = await call("POST /shares", { collection_id: kitchen.id, email: FRIEND.email, role: "editor" });
await callAsFriend(`POST /shares/${share.id}/accept`);
await callAsFriend(`POST /items/${link}/comments`, { content: "Mine never sets" });
const open = await call("POST /shares", { item_id: link, public: true });
indexAll(app.pocket);

const { items } = await call("GET /items");
const recipe = items.find(({ kind }) => kind === "recipe");
const paths = [
  ...["/items", "/items?trashed=true", "/tags", "/collections", "/highlights", "/queue", "/anime", "/review"],
  ...["/subscriptions", "/webhooks", "/rules", "/shares", "/settings", `/public/${open.token}`],
  ...["notes", "comments", "progress"].map((part) => `/items/${link}/${part}`),
  ...items.map(({ id }) => `/items/${id}`),
  `/collections/${kitchen.id}/items?sort=manual`,
  `/recipes/${recipe.id}`,
];
const recording: Recording = {
  made_at: app.pocket.now().toISOString(),
  token: (await call("POST /tokens", { name: "Fixture" })).token,
  answers: {},
};
for (const path of paths) recording.answers[path] = await call(`GET ${path}`);

const folder = `${POCKETS}format-${MIGRATIONS.length}`;
// It fails if the folder is there: a released format's pocket is never made again.
await Deno.mkdir(folder);
await Deno.writeFile(`${folder}/export.json.gz`, gzipSync(JSON.stringify(await call("GET /export/json"))));
await Deno.writeFile(`${folder}/recording.json.gz`, gzipSync(JSON.stringify(recording)));
await writeWhole(`${folder}/backup.zip`, backupArchive(app.pocket));
console.log(`Made ${folder}`);
