import assert from "node:assert/strict";
import { checkFeed } from "../../pocket/feeds/check.ts";
import { run as queueDue } from "../../pocket/feeds/due_chore.ts";
import { getFeed, subscribe, unsubscribe } from "../../pocket/feeds/subscriptions.ts";
import { createCollection } from "../../pocket/organise/collections.ts";
import { destroyItem, trashItem } from "../../pocket/organise/trash.ts";
import { matchingIds } from "../../pocket/search/matching.ts";
import { getItem } from "../../store/items.ts";
import { listJobs } from "../../store/jobs.ts";
import { testPocket } from "../support/pocket.ts";
import { serve } from "../support/server.ts";
import { clock, rss, runJobs } from "./site.ts";

const itemsOf = (pocket, query = "") => matchingIds(pocket, query).map((id) => getItem(pocket, id));
const titlesOf = (pocket, query) => itemsOf(pocket, query).map(({ title }) => title);
const post = (name) => ({ title: name, link: `https://blog.example/${name}`, guid: name });

Deno.test("entries go into the collection with their tags, and what is deleted never comes back", async () => {
  let items = [{ ...post("b"), category: ["Tea", "Uncategorized", "/"] }, post("a"), { description: "No link here" }];
  await using site = serve(() => new Response(rss(items)));
  await using pocket = await testPocket();
  const collection_id = createCollection(pocket, { name: "News" }).id;
  const { id } = await subscribe(pocket, { url: site.url, collection_id });
  await runJobs(pocket, "check_feed");
  assert.deepEqual(itemsOf(pocket, "in:News").map(({ kind, title, tags }) => [kind, title, tags]), [
    ["link", "b", ["Tea"]],
    ["link", "a", []],
    ["note", "No link here", []],
  ]);
  const loads = listJobs(pocket, { state: "queued", kind: "load", limit: 9 }).map(({ payload }) => payload);
  assert.deepEqual(loads, [{ priority: "bulk", typed: false }, { priority: "bulk", typed: false }]);

  const [b, a] = matchingIds(pocket, "");
  [a, b].forEach((item) => trashItem(pocket, item));
  destroyItem(pocket, a);
  items = [post("c"), { ...post("b"), guid: "new-b" }, { ...post("a"), guid: "new-a" }];
  await checkFeed(pocket, getFeed(pocket, id));
  assert.deepEqual(titlesOf(pocket), ["c", "No link here"]);
  assert.equal(getFeed(pocket, id).saved_count, 4);

  unsubscribe(pocket, id);
  await subscribe(pocket, { url: `${site.url}/mirror` });
  await runJobs(pocket, "check_feed");
  assert.deepEqual(titlesOf(pocket), ["c", "No link here"]);
});

Deno.test("checks are conditional and on time, and a failing feed is slowed but kept", async () => {
  let status = 200;
  let items = [post("old")];
  await using site = serve(({ headers }) => {
    const etag = `"${items.length}"`;
    if (status !== 200) return new Response("", { status, headers: status === 429 ? { "retry-after": "36000" } : {} });
    return headers.get("if-none-match") === etag
      ? new Response(null, { status: 304 })
      : new Response(rss(items), { headers: { etag, "last-modified": "Sat, 01 Mar 2025 09:00:00 GMT" } });
  });
  const { now, pass } = clock();
  await using pocket = await testPocket({}, { now });
  const { id } = await subscribe(pocket, { url: site.url, interval_minutes: 15, save_existing: false });
  async function after(minutes) {
    pass(minutes);
    queueDue(pocket);
    await runJobs(pocket, "check_feed");
    const { failures, next_check_at } = getFeed(pocket, id);
    return [site.requests.length, failures, next_check_at.slice(11, 16)];
  }
  assert.deepEqual(await after(0), [2, 0, "12:15"]);
  assert.deepEqual(await after(14), [2, 0, "12:15"]);
  assert.deepEqual(await after(1), [3, 0, "12:30"]);
  assert.equal(site.requests[2].headers.get("if-none-match"), '"1"');
  assert.equal(site.requests[2].headers.get("if-modified-since"), "Sat, 01 Mar 2025 09:00:00 GMT");
  status = 404;
  assert.deepEqual(await after(15), [4, 1, "12:45"]);
  assert.deepEqual(await after(15), [5, 2, "13:15"]);
  assert.match(getFeed(pocket, id).error, /HTTP 404/);
  status = 429;
  assert.deepEqual(await after(30), [6, 3, "23:15"]);
  [status, items] = [200, [post("new"), post("old")]];
  assert.deepEqual(await after(600), [7, 0, "23:30"]);
  assert.deepEqual(titlesOf(pocket), ["new"]);
});

Deno.test("a typed feed reaches its own host, but its entries do not, and keep their own content", async () => {
  const entry = { title: "Inside", link: "/secret", description: "<p>Steep for <b>three</b> minutes.</p>" };
  await using site = serve(() => new Response(rss([entry])));
  await using pocket = await testPocket({}, { fetch: undefined });
  await subscribe(pocket, { url: `${site.url}/feed` });
  await runJobs(pocket, "check_feed", "load");
  const [{ content, state, error }] = itemsOf(pocket);
  assert.deepEqual([content, state], ["Steep for **three** minutes.", "ready"]);
  assert.match(error, /private/);
  assert.deepEqual(site.requests.map(({ url }) => url.pathname), ["/feed", "/feed"]);

  pocket.config.auth.mode = "multi";
  await assert.rejects(subscribe(pocket, { url: `${site.url}/other` }), { code: "private_address" });
});

Deno.test("a feed is found from a page, a usual path or a YouTube channel", async () => {
  const pages = {
    "/named": '<html><link rel="alternate" type="application/rss+xml" href="/all.xml">',
    "/blog/": "<html><p>Nothing declared",
    "/bare": "<html><p>Nothing at all",
    "/all.xml": rss([], "Named"),
    "/blog/feed": rss([], "Usual"),
    "/@tea": '<html>"channelId":"UCother"<link rel="canonical" href="https://www.youtube.com/channel/UCtea">',
  };
  await using site = serve((_, { pathname }) =>
    new Response(pages[pathname] ?? "", { status: pages[pathname] ? 200 : 404 })
  );
  await using pocket = await testPocket({ youtube: { base_url: site.url } });
  const found = async (url) => (await subscribe(pocket, { url })).url.replace(site.url, "");
  assert.equal(await found(`${site.url}/named`), "/all.xml");
  assert.equal(await found(`feed:${site.url}/blog/`), "/blog/feed");
  assert.equal(await found("youtube.com/@tea"), "/feeds/videos.xml?channel_id=UCtea");
  assert.equal(await found("https://www.youtube.com/playlist?list=PL1"), "/feeds/videos.xml?playlist_id=PL1");
  await assert.rejects(found(`${site.url}/all.xml`), /already follow "Named"/);
  await assert.rejects(found(`${site.url}/bare`), /No feed was found/);
});
