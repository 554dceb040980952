import assert from "node:assert/strict";
import { redirect, services, status } from "./stand_in.ts";

const LINK = "https://old.reddit.com/r/soup/comments/ab12/leek_and_potato/";
const POSTS = "arctic-shift.photon-reddit.com/api/posts/ids";
const TREE = "arctic-shift.photon-reddit.com/api/comments/tree";
const post = { title: "Leek &amp; potato", selftext: "See [the wiki](/r/soup/wiki)", author: "ada", score: 5 };
const listing = (children: object[]) => ({ data: { children } });
const comment = (id: string, score: number, ...replies: object[]) => ({
  kind: "t1",
  data: { id, body: `Says ${id}`, author: id, score, replies: replies.length ? listing(replies) : "" },
});
const comments = [comment("low", 1), comment("top", 9, comment("mid", 3, comment("deep", 2))), {
  kind: "more",
  data: { id: "x" },
}];
const archive = { [POSTS]: { data: [post] }, [TREE]: { data: comments } };

Deno.test("a post comes from the archive with its comments nested, best first", async () => {
  const { title, markdown, metadata } = await services(archive).load(LINK);
  assert.equal(title, "Leek & potato");
  assert.match(markdown, /\[the wiki\]\(https:\/\/www.reddit.com\/r\/soup\/wiki\)[^]*> > Says deep/);
  assert.deepEqual(metadata.thread!.map(({ author, depth }) => `${depth} ${author}`), [
    "0 u/ada",
    "1 u/top",
    "2 u/mid",
    "3 u/deep",
    "1 u/low",
  ]);
});

Deno.test("a comment's link gives that comment under what it answers", async () => {
  const { author, text } = await services(archive).load(`${LINK}mid/`);
  assert.equal(author, "u/mid");
  assert.deepEqual(text.match(/the wiki|Says \w+/g), ["the wiki", "Says top", "Says mid", "Says deep"]);
});

Deno.test("past the cap the deepest comments go, and the document says so", async () => {
  const { text, metadata } = await services(archive, { sources: { max_comments: 2 } }).load(LINK);
  assert.deepEqual(text.match(/Says \w+/g), ["Says top", "Says low"]);
  assert.equal(metadata.partial, "2 of 4 comments are kept (sources.max_comments).");
});

Deno.test("a share link is followed, and lost comments are noted", async () => {
  const site = services({
    ...archive,
    [TREE]: status(500),
    "www.reddit.com/r/soup/s/Xy": redirect(`${LINK}?share_id=1`),
  });
  assert.match(
    (await site.load("https://www.reddit.com/r/soup/s/Xy")).metadata.partial!,
    /^Comments could not be loaded.*500/,
  );
});

Deno.test("the user's own app goes first", async () => {
  const site = services({
    "www.reddit.com/api/v1/access_token": { access_token: "T" },
    "oauth.reddit.com/comments/ab12": [listing([{ data: post }]), listing(comments)],
  }, { reddit: { client_id: "id", client_secret: "pw" } });
  assert.equal((await site.load(LINK)).metadata.thread!.length, 5);
  assert.deepEqual(site.requests.map(({ headers }) => headers.get("authorization")), ["Basic aWQ6cHc=", "Bearer T"]);
});

Deno.test("the embed page stands in for an archive that lacks the post", async () => {
  const page = `<h1>Leek</h1><div id="t3_ab12-post-rtjson-content"><p>Boil <b>well</b></p></div>`;
  const { title, markdown, metadata } = await services({
    [POSTS]: { data: [] },
    "embed.reddit.com/r/soup/comments/ab12/": page,
  }).load(LINK);
  assert.deepEqual([title, markdown], ["Leek", "Boil **well**"]);
  assert.match(metadata.partial!, /^Comments could not be loaded/);
});

Deno.test("the post page and the feed are read when they do answer", async () => {
  const path = "www.reddit.com/r/soup/comments/ab12/leek_and_potato/";
  const page = `<shreddit-post post-title="Leek"><div slot="text-body">Boil</div></shreddit-post>
    <shreddit-comment depth="0" author="bo"><div slot="comment">Yes</div>
    <shreddit-comment depth="1" author="cy"><div slot="comment">No</div></shreddit-comment></shreddit-comment>`;
  const entry = (title: string, text: string) =>
    `<entry><title>${title}</title><content>&lt;div class="md">${text}&lt;/div></content></entry>`;
  const thread = async (routes: Record<string, string>) =>
    (await services(routes).load(LINK)).metadata.thread!.map(({ depth, markdown }) => depth + markdown);
  assert.deepEqual(await thread({ [path]: page }), ["0Boil", "1Yes", "2No"]);
  assert.deepEqual(await thread({ [`${path}.rss`]: `<feed>${entry("Leek", "Boil")}${entry("bo", "Yes")}</feed>` }), [
    "0Boil",
    "1Yes",
  ]);
});

Deno.test("when every route fails the slug names the link, and a wait is passed on", async () => {
  const error = await services({
    [POSTS]: status(429, {}, { "x-ratelimit-reset": "7" }),
    "embed.reddit.com/r/soup/comments/ab12/": "<h1>Nothing here</h1>",
  }).failure(LINK);
  assert.deepEqual([error.code, error.retryAfterMs, error.known.title], ["rate_limited", 7000, "Leek and potato"]);
});
