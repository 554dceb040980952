import assert from "node:assert/strict";
import { loadUrl } from "../../../loaders/load_url.ts";
import { serve } from "../../support/server.ts";
import { services } from "./stand_in.ts";

const LINK = "https://fixupx.com/ada/status/2000000000000000002";
const THREAD = "api.fxtwitter.com/2/thread/2000000000000000002";
const post = (text: string, more = {}) => ({
  text,
  author: { name: "Ada", screen_name: "ada" },
  created_timestamp: 1767312000,
  ...more,
});

Deno.test("a link into a thread gives all of it once, from the start", async () => {
  const second = post("Second", { quote: { type: "tombstone" }, poll: { choices: [{ label: "Yes", count: 1 }] } });
  const first = post("First *one*", {
    media: { all: [{ type: "photo", url: "https://p.example/1.jpg", altText: "A loom" }] },
  });
  const thread = await services({ [THREAD]: { code: 200, status: second, thread: [first, second] } }).load(LINK);
  assert.equal(
    thread.markdown,
    "**Ada (@ada)** · 2026-01-02\n\nFirst \\*one\\*\n\n![A loom](https://p.example/1.jpg)\n\n---\n\nSecond\n\n- Yes (1 vote)\n\n> *This post is unavailable.*",
  );
  assert.equal(thread.title, "Ada: First *one*");
  assert.deepEqual(thread.media, [{ type: "image", url: "https://p.example/1.jpg", alt: "A loom" }]);
});

Deno.test("syndication is the last route, with its links expanded and its gaps named", async () => {
  const site = services({
    [THREAD]: { code: 500 },
    "cdn.syndication.twimg.com/tweet-result": {
      text: "Salt &amp; https://t.co/a",
      note_tweet: { id: "1" },
      entities: { urls: [{ url: "https://t.co/a", expanded_url: "https://a.example/" }] },
    },
  });
  const { metadata } = await site.load(LINK);
  assert.equal(metadata.caption, "Salt & https://a.example/");
  assert.match(metadata.partial!, /thread could not be loaded.*only its start/);
  assert.deepEqual(site.requests.map(({ url }) => url.pathname.split("/")[1]), ["2", "ada", "tweet-result"]);
});

Deno.test("a private post inside a 200 is a sign-in wall, and x.com's shell is not asked for", async () => {
  const site = services({ [THREAD]: { code: 401, status: null } });
  assert.equal((await site.failure(LINK)).code, "unauthorized");
  assert.equal(site.requests.length, 3);
});

Deno.test("a configured service may be on loopback", async () => {
  await using mirror = serve(() => Response.json({ code: 200, status: post("Hello") }));
  const config = { twitter: { fxtwitter_url: mirror.url, syndication_url: mirror.url } };
  assert.equal((await loadUrl(LINK, { config, loaders: ["twitter"] })).metadata.caption, "Hello");
  assert.match(mirror.requests[0].headers.get("user-agent")!, /^Tasca\//);
});

Deno.test("offline, a source says so instead of calling the post missing", async () => {
  await assert.rejects(loadUrl(LINK, { offline: true, loaders: ["twitter"] }), { code: "offline" });
});
