import assert from "node:assert/strict";
import { jsonLd, meta, services, status } from "./stand_in.ts";

Deno.test("an arXiv PDF link gives the abstract and the HTML full text", async () => {
  const { author, text } = await services({
    "arxiv.org/abs/2401.00001":
      `<meta name="citation_title" content="Looms"><meta name="citation_author" content="Byron, Ada"><meta name="citation_abstract" content="We weave $a_i * b$.">`,
    "arxiv.org/html/2401.00001": `<article class="ltx_document"><p>${
      "Cards drive the loom, row by row. ".repeat(20)
    }</p></article>`,
  }).load("https://arxiv.org/pdf/2401.00001");
  assert.equal(author, "Ada Byron");
  assert.match(text, /^Abstract\n\nWe weave \$a_i \* b\$\.\n\nFull text\n\nCards drive/);
});

Deno.test("arXiv's API stands in for the page, and an empty feed is no paper", async () => {
  const api = (entry: string) =>
    services({ "export.arxiv.org/api/query": `<feed><title>Query</title>${entry}</feed>` });
  const paper = await api("<entry><title>On\n looms</title><published>2024-01-01T00:00:00Z</published></entry>").load(
    "https://arxiv.org/abs/2401.00001",
  );
  assert.equal(paper.title, "On looms");
  assert.match(paper.metadata.partial!, /^The full text could not be loaded/);
  assert.equal((await api("").failure("https://arxiv.org/abs/0000.0000")).code, "not_found");
});

Deno.test("a paid Substack post is labelled a preview only when it is cut", async () => {
  const partial = async (wordcount: number) =>
    (await services({
      "ada.substack.com/api/v1/posts/looms": {
        title: "Looms",
        body_html: "<p>One two three</p>",
        audience: "only_paid",
        wordcount,
      },
    }).load("https://ada.substack.com/p/looms")).metadata.partial;
  assert.equal(await partial(900), "This is a preview. The rest of the post is for subscribers.");
  assert.equal(await partial(3), undefined);
});

Deno.test("Substack on its own domain is known by its page data, and another site is not taken for it", async () => {
  const preloads = JSON.stringify(
    JSON.stringify({ post: { title: "Looms", body_html: `<p>Weft</p><p class="button-wrapper">Subscribe</p>` } }),
  );
  const link = "https://notes.example/p/on-looms";
  assert.equal(
    (await services({ "notes.example/p/on-looms": `<script>window._preloads = JSON.parse(${preloads})</script>` }).load(
      link,
    )).markdown,
    "Weft",
  );
  assert.equal(
    (await services({ "notes.example/p/on-looms": `<article><p>${"Plain words here. ".repeat(30)}</p></article>` })
      .load(link)).loader,
    "http",
  );
});

const MEDIUM = "medium.com/@ada/looms-0123456789ab";

Deno.test("a Medium story is built from its own state, and a locked one is labelled", async () => {
  const paragraphs = [
    { type: "H3", text: "Looms" },
    { type: "P", text: "Use <cards> now", markups: [{ type: "A", start: 4, end: 11, href: "https://a.example/" }] },
    { type: "OLI", text: "Punch" },
    { type: "OLI", text: "Weave" },
    { type: "PRE", text: "a\n  b", codeBlockMetadata: { lang: "python" } },
  ];
  const state = {
    "Post:other": { "content({})": { isLockedPreviewOnly: false, bodyModel: { paragraphs: [] } } },
    "Post:0123456789ab": {
      title: "Looms",
      "content({})": {
        isLockedPreviewOnly: true,
        bodyModel: { paragraphs: paragraphs.map((_, at) => ({ __ref: `P:${at}` })) },
      },
    },
    ...Object.fromEntries(paragraphs.map((paragraph, at) => [`P:${at}`, paragraph])),
  };
  const story = await services({ [MEDIUM]: `<script>window.__APOLLO_STATE__ = ${JSON.stringify(state)}</script>` })
    .load(`https://${MEDIUM}`);
  assert.equal(
    story.markdown,
    "Use [\\<cards>](https://a.example/) now\n\n1. Punch\n2. Weave\n\n```python\na\n  b\n```",
  );
  assert.match(story.metadata.partial!, /for Medium members/);
});

Deno.test("a refused Medium page is found in its author's feed", async () => {
  const item = (id: string, text: string) =>
    `<item><title><![CDATA[${text}]]></title><guid>https://medium.com/p/${id}</guid><content:encoded><![CDATA[<p>${text} body</p>]]></content:encoded></item>`;
  const feed = `<rss><channel>${item("ffffffffffff", "Other")}${item("0123456789ab", "Looms")}</channel></rss>`;
  const { title, markdown } = await services({ [MEDIUM]: status(403), "medium.com/feed/@ada": feed }).load(
    `https://${MEDIUM}`,
  );
  assert.deepEqual([title, markdown], ["Looms", "Looms body"]);
});

Deno.test("a BBC article is its text, headings and pictures, without links to others", async () => {
  const { title, markdown } = await services({
    "www.bbc.co.uk/news/uk-12345678":
      `<h1>Rain</h1><div data-component="image-block"><img src="/grey-placeholder.png"><img src="/a.jpg" alt="Cloud"><span>Agency</span></div>
      <div data-block="text"><p>It fell.</p></div><div data-component="links-block">More</div><div data-block="subheadline"><h2>Why</h2></div>`,
  }).load("https://www.bbc.co.uk/news/uk-12345678");
  assert.deepEqual([title, markdown], ["Rain", "![Cloud](https://www.bbc.co.uk/a.jpg)\n\nIt fell.\n\n## Why"]);
});

Deno.test("CNN's JSON-LD makes up for unknown markup, but never for what a paywall cut", async () => {
  const load = (isAccessibleForFree: boolean) =>
    services({
      "www.cnn.com/2026/01/02/world/rain": `${
        jsonLd([{
          "@type": "NewsArticle",
          headline: "Rain",
          isAccessibleForFree,
          articleBody: "It fell. Then it fell again.",
        }])
      }<div class="article__content"><p>It fell.</p></div>`,
    }).load("https://www.cnn.com/2026/01/02/world/rain");
  assert.equal((await load(true)).markdown, "It fell. Then it fell again.");
  const paid = await load(false);
  assert.deepEqual([paid.markdown, paid.metadata.partial], ["It fell.", "The rest of the article is for subscribers."]);
});

const embedPage = (entity: object) =>
  `<script id="__NEXT_DATA__">${
    JSON.stringify({ props: { pageProps: { state: { data: { entity }, accessToken: "SECRET" } } } })
  }</script>`;

Deno.test("a Spotify album lists its tracks and keeps no token", async () => {
  const entity = {
    name: "Weft",
    subtitle: "Ada",
    releaseDate: null,
    trackList: [{ title: "Warp", subtitle: "Ada", duration: 61000 }],
  };
  const album = await services({ "open.spotify.com/embed/album/A1": embedPage(entity) }).load(
    "https://open.spotify.com/album/A1?si=x",
  );
  assert.equal(album.markdown, "- Kind: album\n- By: Ada\n\n## Tracks\n\n1. Warp · Ada · 1:01");
  assert.doesNotMatch(JSON.stringify(album), /SECRET/);
});

Deno.test("a Spotify episode takes its description from its page", async () => {
  const { text } = await services({
    "open.spotify.com/embed/episode/E1": embedPage({ name: "Pilot" }),
    "open.spotify.com/episode/E1": meta({
      "og:title": "Pilot",
      "og:description": "On looms.",
      "og:url": "https://open.spotify.com/episode/E1",
    }),
  }).load("https://open.spotify.com/episode/E1");
  assert.equal(text, "Kind: episode\n\nOn looms.");
});

Deno.test("AniList pages give an entry's facts and a user's lists", async () => {
  const media = {
    id: 7,
    title: { romaji: "Hataori", english: "Weaving" },
    format: "TV_SHORT",
    description: "Two<br>lines",
  };
  const load = (path: string, data: object) =>
    services({ "graphql.anilist.co/": { data } }).load(`https://anilist.co/${path}`);
  assert.equal(
    (await load("anime/7/Weaving/", { Media: media })).markdown,
    "- Also called: Hataori\n- Format: TV SHORT\n\nTwo  \nlines",
  );
  const lists = [{ name: "Watching", entries: [{ media }] }];
  assert.equal(
    (await load("user/ada", { MediaListCollection: { lists } })).markdown,
    "## Watching\n\n- [Weaving](https://anilist.co/anime/7) · Hataori",
  );
});
