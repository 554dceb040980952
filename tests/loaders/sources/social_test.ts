import assert from "node:assert/strict";
import { jsonLd, meta, redirect, services, status } from "./stand_in.ts";

const toot = (id: string, acct: string, content: string, more = {}) => ({ id, account: { acct }, content, ...more });

Deno.test("a Mastodon post has real link targets, its author's thread and nested replies", async () => {
  const content =
    `<p>See <a href="https://a.example/long_path">a.example/lo…</a><br><a href="/tags/x">#<span>looms</span></a></p>`;
  const reply = (id: string, acct: string, to: string) => toot(id, acct, `<p>n${id}</p>`, { in_reply_to_id: to });
  const { metadata } = await services({
    "social.example/api/v1/statuses/2": toot("2", "ada", content),
    "social.example/api/v1/statuses/2/context": {
      ancestors: [toot("1", "bo", "n1")],
      descendants: [reply("3", "ada", "2"), reply("4", "bo", "2"), reply("5", "ada", "4")],
    },
  }).load("https://social.example/@ada/2");
  assert.equal(metadata.caption, "See https://a.example/long_path\n#looms\n\nn3");
  assert.deepEqual(metadata.thread!.map(({ depth, author }) => depth + author!), [
    "0@bo",
    "0@ada",
    "0@ada",
    "1@bo",
    "2@ada",
  ]);
});

Deno.test("a site that only looks like Mastodon is left to the general loaders", async () => {
  const { attempts } = await services({}).failure("https://blog.example/@ada/2");
  assert.deepEqual(attempts.slice(0, 2).map(({ outcome }) => outcome), ["not_applicable", "not_found"]);
});

Deno.test("a Truth Social quote replaces its RT line, and a refusal is blocked", async () => {
  const api = "truthsocial.com/api/v1/statuses/2";
  const quoting = toot("2", "ada", `<p><span class="quote-inline">RT: x</span></p>`, {
    quote: toot("1", "bo", "<p>Rain</p>"),
  });
  assert.equal(
    (await services({ [api]: quoting }).load("https://truthsocial.com/@ada/posts/2")).markdown,
    "**@ada**\n\n> **@bo**\n>\n> Rain",
  );
  assert.equal((await services({ [api]: status(403) }).failure("https://truthsocial.com/@ada/2")).code, "blocked");
});

const SKY = "public.api.bsky.app/xrpc/app.bsky.feed.getPostThread";
const SKY_LINK = "https://bsky.app/profile/ada.example/post/k";

Deno.test("a Bluesky link is placed by bytes, and pictures keep their alt text", async () => {
  const facets = [{ index: { byteStart: 5, byteEnd: 19 }, features: [{ uri: "https://a.example/long" }] }];
  const embed = { images: [{ fullsize: "https://p.example/1", alt: "Leeks" }] };
  const post = { author: { handle: "ada.example" }, record: { text: "🍲 a.example/l... ok", facets }, embed };
  const { markdown } = await services({ [SKY]: { thread: { post, replies: [{ notFound: true }] } } }).load(SKY_LINK);
  assert.equal(markdown, "**@ada.example**\n\n🍲 <https://a.example/long> ok\n\n![Leeks](https://p.example/1)");
});

Deno.test("Bluesky's NotFound is known by its body", async () => {
  assert.equal((await services({ [SKY]: status(400, { error: "NotFound" }) }).failure(SKY_LINK)).code, "not_found");
});

Deno.test("an Instagram carousel has every slide, and its caption has no user name or comment count", async () => {
  const edges = [1, 2].map((n) => ({
    node: { display_url: `https://p.example/${n}`, accessibility_caption: `Slide ${n}` },
  }));
  const context = JSON.stringify({
    contextJSON: JSON.stringify({ gql_data: { shortcode_media: { edge_sidecar_to_children: { edges } } } }),
  });
  const site = services({
    "www.instagram.com/p/Ab/embed/captioned/":
      `<div data-media-type="GraphSidecar"><div class="Caption"><a class="CaptionUsername">ada</a><br>
200 g leeks<br>1 potato<div class="CaptionComments">View all 1,204 comments</div></div></div><script>${context}</script>`,
  });
  const { author, metadata, media } = await site.load("https://www.instagram.com/p/Ab/");
  assert.deepEqual([author, metadata.caption, metadata.counts], ["@ada", "200 g leeks\n1 potato", { comments: 1204 }]);
  assert.deepEqual(media.map(({ alt }) => alt), ["Slide 1", "Slide 2"]);
  assert.match(site.requests[0].headers.get("user-agent")!, /^Tasca\//);
});

Deno.test("Instagram's link preview gives the caption when the embed page is empty", async () => {
  const post = await services({
    "www.instagram.com/p/Ab/embed/captioned/": "<div></div>",
    "www.instagram.com/p/Ab/": meta({
      "og:description": `2K likes, 3 comments - ada.l on March 4, 2026: "Soup "night"". `,
    }),
  }).load("https://www.instagram.com/p/Ab/");
  assert.deepEqual([post.published, post.metadata.caption, post.metadata.counts], ["2026-03-04", 'Soup "night"', {
    likes: 2000,
    comments: 3,
  }]);
});

Deno.test("an Instagram story keeps its user's name without a request", async () => {
  const site = services({});
  assert.equal((await site.failure("https://www.instagram.com/stories/ada/1/")).known.title, "Instagram story by @ada");
  assert.equal(site.requests.length, 0);
});

Deno.test("a Threads page gives the linked post, not the related ones before it", async () => {
  const chain = (...posts: string[][]) => ({
    node: {
      thread_items: posts.map(([code, username]) => ({ post: { code, user: { username }, caption: { text: code } } })),
    },
  });
  const data = {
    relatedPosts: [chain(["Other", "zed"])],
    edges: [chain(["Parent", "bo"], ["Ab", "ada"]), chain(["More", "ada"]), chain(["Reply", "cy"], ["Thanks", "ada"])],
  };
  const { metadata } = await services({
    "www.threads.com/@ada/post/Ab": ({ headers }) =>
      headers.get("sec-fetch-dest") === "document" ? `<script data-sjs>${JSON.stringify(data)}</script>` : "",
  }).load("https://www.threads.net/@ada/post/Ab");
  assert.deepEqual(metadata.thread!.map(({ depth, markdown }) => depth + markdown), [
    "0Parent",
    "0Ab",
    "0More",
    "1Reply",
    "2Thanks",
  ]);
});

Deno.test("Threads falls back to its embed page, then to its link preview", async () => {
  const preview = { "www.threads.com/t/Ab": meta({ "og:title": "Ada (@ada) on Threads", "og:description": "Short" }) };
  const embed = {
    "www.threads.com/t/Ab/embed/": `<div class="OuterContainerFull"><span class="BodyTextContainer">Whole</span></div>`,
  };
  assert.equal((await services({ ...preview, ...embed }).load("https://threads.com/t/Ab")).metadata.caption, "Whole");
  assert.equal((await services(preview).load("https://threads.com/t/Ab")).title, "Ada: Short");
});

const tiktokPage = (detail: object) =>
  `<script id="__UNIVERSAL_DATA_FOR_REHYDRATION__">${
    JSON.stringify({ __DEFAULT_SCOPE__: { "webapp.video-detail": detail } })
  }</script>`;

Deno.test("a TikTok short link gives the caption and the untranslated subtitles", async () => {
  const subtitleInfos = ["MT", "ASR"].map((Source) => ({
    Source,
    Format: "webvtt",
    Url: `https://cc.example/${Source}`,
  }));
  const { metadata } = await services({
    "vm.tiktok.com/Zx/": redirect("https://www.tiktok.com/@ada/video/7?_r=1"),
    "www.tiktok.com/@ada/video/7": tiktokPage({
      statusCode: 0,
      itemInfo: { itemStruct: { desc: "Soup #leek", video: { subtitleInfos } } },
    }),
    "cc.example/ASR": "WEBVTT\n\n00:00:02.000 --> 00:00:03.000\nChop it\n",
  }).load("https://vm.tiktok.com/Zx/");
  assert.deepEqual(metadata, {
    caption: "Soup #leek",
    hashtags: ["leek"],
    transcript: [{ seconds: 2, text: "Chop it" }],
  });
});

Deno.test("a private TikTok inside a 200 is not content", async () => {
  const site = services({ "www.tiktok.com/@ada/video/7": tiktokPage({ statusCode: 10222 }) });
  assert.equal((await site.failure("https://www.tiktok.com/@ada/video/7")).code, "unauthorized");
});

Deno.test("a LinkedIn post is read from its JSON-LD, or from its embed page behind a sign-in", async () => {
  const path = "www.linkedin.com/feed/update/urn:li:activity:7000001";
  const posting = jsonLd({
    "@type": "SocialMediaPosting",
    articleBody: "Hiring\nweavers",
    author: { name: "Ada" },
    comment: [{ text: "Me", author: { name: "Bo" } }],
  });
  assert.equal(
    (await services({ [path]: posting }).load(`https://${path}`)).markdown,
    "**Ada**\n\nHiring  \nweavers\n\n## Comments\n\n**Bo**\n\nMe",
  );
  const walled = services({
    [path]: redirect("/authwall"),
    "www.linkedin.com/authwall": meta({ "og:description": "Join today" }),
    [path.replace("/feed", "/embed/feed")]: `<p class="attributed-text-segment-list__content">Hiring</p>`,
  });
  assert.equal((await walled.load(`https://${path}`)).text, "Hiring");
});
