import assert from "node:assert/strict";
import * as fc from "fast-check";
import { TascaError } from "../../../model/errors.ts";
import { jsonLd, prose, read } from "./support.ts";

const MENU = `<header><a href="/">Shore</a></header><nav><a href="/a">Weather</a></nav>`;
const FOOTER = `<footer>${prose("Small print.")}</footer>`;
const BODY = prose("First.") + prose("Second.") + prose("Third.");

function assertHolds(text: string | undefined, kept: string[], dropped: string[]) {
  assert.deepEqual([...kept, ...dropped].filter((phrase) => text?.includes(phrase)), kept);
}

Deno.test("an article loses its title, byline, teasers and comments", () => {
  const { markdown, author, published } = read(
    `${MENU}<article><h1>Harbour notes</h1><p class="byline">By Ada Marsh</p><time datetime="2024-03-05"></time>
    ${BODY}<p>Read more: <a href="/gulls">Gulls</a></p><div class="share-tools">Tell a friend</div>
    <h3>Related articles</h3><ul><li><a href="/b">Dredging</a></ul></article>
    <div id="comments">${prose("Nice post.").repeat(9)}</div>${FOOTER}`,
  );
  assertHolds(markdown, ["First.", "Third."], ["Harbour notes", "Ada", "Gulls", "friend", "Dredging", "Nice", "Small"]);
  assert.deepEqual({ author, published }, { author: "Ada Marsh", published: "2024-03-05" });
});

Deno.test("an article keeps its sources, code, tables and pictures", () => {
  const { markdown, media } = read(
    `<article><div>${BODY}${BODY}${BODY}</div><pre><span class="comment"># ebb</span></pre>
    <table><tr><th>Day<th>Tide<tr><td class="date">Mon<td>4 m</table>
    <figure><img src="/quay.jpg"><figcaption>The quay</figcaption></figure>
    <h2>Sources</h2><ul><li><a href="/almanac">Almanac</a></ul></article>`,
  );
  assertHolds(markdown, ["# ebb", "| Mon | 4 m |", "![The quay](https://shore.example/quay.jpg)", "[Almanac]"], []);
  assert.deepEqual(media, [{ type: "image", url: "https://shore.example/quay.jpg", alt: "The quay" }]);
});

Deno.test("a misleading class name does not cost the article", () => {
  assertHolds(read(`<div class="sidebar-layout">${BODY}</div>${FOOTER}`).text, ["First."], ["Small print"]);
});

Deno.test("a thread is its posts, each under its author", () => {
  const post = (name: string, words: string) =>
    `<div class="post"><a href="/members/${name}">${name}</a><span>Posts: 812</span><time>5 May</time>
    <div class="post-body">${words}</div><div class="signature">Fair winds</div></div>`;
  const { markdown } = read(
    MENU + post("ada", prose("Which rope?")) + post("ben", "Hemp."),
    undefined,
    "https://shore.example/threads/rope.41/",
  );
  assert.match(markdown, /^\*\*ada\*\* · 5 May\n\nWhich rope\? .*\n\n---\n\n\*\*ben\*\* · 5 May\n\nHemp\.$/);
});

Deno.test("a shop's page keeps every product and price, and no controls", () => {
  const card = (name: string) =>
    `<li><a href="/${name}">${name}</a><div>$12.00</div><a href="/cart">Add to cart</a></li>`;
  const { text } = read(
    `${MENU}<main><div class="filters">Colour</div>${BODY}<ul>${
      ["Cleat", "Oar", "Buoy"].map(card).join("")
    }</ul></main>`,
  );
  assertHolds(text, ["First.", "Cleat\n\n$12.00", "Buoy"], ["Colour", "Add to cart", "Weather"]);
});

Deno.test("a manual keeps sections named like clutter, notes and folded answers", () => {
  const { text } = read(
    `<main>${BODY}<section id="cookies"><h2>Cookies</h2><p>Set a jar.</p></section>
    <section id="related-objects"><h2>Related objects</h2>${prose("Joins.")}</section>
    <aside class="note">Mind the gap.</aside><div class="faq-answer" hidden>Yes, twice.</div>
    <div hidden>Saved!</div></main>`,
  );
  assertHolds(text, ["Set a jar.", "Related objects", "Joins.", "Mind the gap.", "Yes, twice."], ["Saved!"]);
});

Deno.test("Open Graph and JSON-LD describe the page", () => {
  const { title, author, published, metadata } = read(
    BODY,
    `<meta property="og:title" content="Low water | Shore Post"><meta property="og:site_name" content="Shore Post">
    <meta property="og:image" content="/low.jpg"><meta name="description" content="Mud &amp; boats">
    <link rel="canonical" href="/low">` + jsonLd({
      "@graph": [
        { "@type": "NewsArticle", author: [{ "@id": "#ada" }], datePublished: "2024-03-05T10:00:00+01:00" },
        { "@type": "Person", "@id": "#ada", name: "Ada Marsh" },
      ],
    }),
  );
  assert.deepEqual([title, author, published], ["Low water", "Ada Marsh", "2024-03-05T09:00:00.000Z"]);
  assert.deepEqual(metadata, {
    description: "Mud & boats",
    image: "https://shore.example/low.jpg",
    site_name: "Shore Post",
    language: "en",
    canonical_url: "https://shore.example/low",
  });
});

Deno.test("a paywall's preview is marked, and what it hides is not taken", () => {
  const { text, metadata } = read(
    `<article>${prose("Free.")}<div style="display:none">${BODY}</div></article>`,
    jsonLd({ "@type": "NewsArticle", isAccessibleForFree: false }),
  );
  assertHolds(text, ["Free."], ["Second."]);
  assert.equal(metadata?.partial, "The rest of this page is for subscribers.");
});

Deno.test("any soup of tags is read or refused, and never crashes", async () => {
  const tags = "div p a ul li table tr td pre h1 h2 main article b figure figcaption dl dt span nav svg math".split(
    " ",
  );
  const piece = fc.constantFrom(
    ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
    ...[prose("A."), "Related", "Harbour notes", "Ingredients", "2 eggs<br>", `<div class="post-body">`, "<img src=a>"],
  );
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 50, size: "max" }), fc.constantFrom("a", "t/1"), (pieces, path) => {
      try {
        assert.notEqual(read(pieces.join(""), undefined, `https://shore.example/${path}`).markdown, "");
      } catch (error) {
        if (!(error instanceof TascaError)) throw error;
      }
    }),
    { seed: 3, numRuns: 400 },
  );
});

Deno.test("a product outlasts a long dialog, and loses the row of other products", () => {
  const card = (name: string) => `<li><a href="/${name}"><img src="/${name}.jpg">${name} in ash wood</a> $9</li>`;
  const { text } = read(
    `<main><h1>Oar</h1>${prose("Ash.")}<ul>${["Cleat", "Mast", "Buoy"].map(card).join("")}</ul></main>
    <div role="dialog"><h1>Terms</h1>${prose("Liability.").repeat(30)}</div>`,
    undefined,
    "https://shore.example/products/oar",
  );
  assertHolds(text, ["Ash."], ["Cleat", "Liability."]);
});

Deno.test("an unclosed menu does not cost the article", () => {
  assertHolds(read(`<nav><a href="/">Home</a><div>${BODY}</div>`).text, ["First.", "Third."], ["Home"]);
});

Deno.test("a heading that links to the table of contents stays", () => {
  const { markdown } = read(`${BODY}<h2><a class="toc-backref" href="#id1">Workers</a></h2>${prose("Pools.")}`);
  assertHolds(markdown, ["## Workers\n\nPools."], []);
});

Deno.test("a picture that scripts would load is taken from its noscript copy, once", () => {
  const figure = (src: string) => `<figure><img ${src}><noscript><img src="/a.jpg"></noscript></figure>`;
  for (const src of [`src="data:,"`, `data-src="/a.jpg"`]) {
    assert.equal(read(BODY + figure(src) + BODY).markdown.split("![](https://shore.example/a.jpg)").length, 2);
  }
});
