import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { parseAtomFeed } from "feedsmith";
import { feedsNamedIn } from "../../formats/feeds/discover.ts";
import { readFeed } from "../../formats/feeds/read.ts";
import { isoTime } from "../../formats/feeds/values.ts";
import { writeAtom } from "../../formats/feeds/write.ts";
import { newEntries } from "../../pocket/feeds/entries.ts";
import { rss } from "./site.ts";

const url = "https://blog.example/news/feed";
const read = (text, encoding = "utf8") => readFeed({ bytes: Buffer.from(text, encoding), url });

Deno.test("an RSS item gives its link, author, date, categories and fullest content", () => {
  const feed = read(`<rss version="2.0" xmlns:c="http://purl.org/rss/1.0/modules/content/"><channel>
    <image><title>Logo</title></image><title>Tea &amp;amp; Toast</title>
    <atom:link rel="self" href="https://blog.example/feed"/><link>https://blog.example/</link>
    <item><title><![CDATA[Using Vec<T>]]></title><link> ../vec?a=1&amp;b=2 </link><guid isPermaLink="false">7</guid>
      <author>ada@blog.example (Ada)</author><pubDate>Tue, 05 Mar 2024 10:00:00 CET</pubDate><category>Rust</category>
      <description>Short</description><c:encoded><![CDATA[<p>Long</p>]]></c:encoded><enclosure url="/a.mp3"/></item>
    </channel></rss>`);
  assert.deepEqual(feed, {
    format: "rss",
    title: "Tea & Toast",
    site_url: "https://blog.example/",
    entries: [{
      id: "7",
      url: "https://blog.example/vec?a=1&b=2",
      title: "Using Vec<T>",
      author: "Ada",
      published: "2024-03-05T09:00:00.000Z",
      html: "<p>Long</p>",
      categories: ["Rust"],
      enclosure: "https://blog.example/a.mp3",
    }],
  });
});

Deno.test("Atom is read with a prefix, xml:base and XHTML content", () => {
  const { title, entries: [entry] } = read(`<a:feed xmlns:a="http://www.w3.org/2005/Atom" xml:base="/2024/">
    <a:title type="html">&lt;b&gt;Bold&lt;/b&gt; news</a:title><a:author><a:name>Ada</a:name></a:author>
    <a:entry><a:source><a:title>Elsewhere</a:title></a:source><a:title>One</a:title>
      <a:link rel="edit" href="/edit"/><a:link href="one"/><a:category term="t1" label="Tea"/>
      <a:content type="xhtml"><div>1 &lt; <em>2</em></div></a:content></a:entry></a:feed>`);
  assert.equal(title, "Bold news");
  assert.deepEqual(
    [entry.title, entry.url, entry.author, entry.categories, entry.html],
    ["One", "https://blog.example/2024/one", "Ada", ["Tea"], "<div>1 &lt; <em>2</em></div>"],
  );
});

Deno.test("a JSON Feed's field of the wrong type costs nothing else", () => {
  const items = [{ id: 5, url: "/five", content_text: "a < b", tags: "no", title: null, authors: [{ name: "Bo" }] }];
  const [entry] = read(JSON.stringify({ version: "https://jsonfeed.org/version/1.1", title: "J", items })).entries;
  assert.deepEqual(
    [entry.id, entry.url, entry.html, entry.author, entry.categories],
    ["5", "https://blog.example/five", "<p>a &lt; b</p>", "Bo", []],
  );
});

Deno.test("a feed that is not well-formed keeps every entry", () => {
  const feed = read(`<br><b>Warning</b>: headers sent\n<?xml version="1.0"?><RSS><channel><title>Q&A &eacute;</title>
    <item><title>I <3 tea</title><description>Raw<br>markup</description></item>
    <item><title>Two\x0b</title><link>javascript:alert(1)</link></item></channel></RSS>`);
  assert.equal(feed.title, "Q&A é");
  assert.deepEqual(feed.entries.map(({ title, url, html }) => [title, url, html]), [
    ["I <3 tea", null, "Raw<br>markup"],
    ["Two", null, ""],
  ]);
});

Deno.test("items that are never closed are all found, and a feed may be empty", () => {
  const unclosed = ["a", "b", "c"].map((title) => `<item><title>${title}</title>`).join("");
  assert.deepEqual(read(`<rss><channel>${unclosed}</channel></rss>`).entries.map(({ title }) => title), [
    "a",
    "b",
    "c",
  ]);
  assert.deepEqual(read("<feed/>").entries, []);
});

Deno.test("RDF is read the same in UTF-8, UTF-16 and Latin-1", () => {
  const rdf = `<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<rdf:RDF><channel><title>Però</title></channel>
    <item rdf:about="https://blog.example/1"><title>Città</title></item></rdf:RDF>`;
  for (const feed of [read(rdf), read(`\ufeff${rdf}`, "utf16le"), read(rdf, "latin1")]) {
    assert.deepEqual([feed.format, feed.title, feed.entries[0].title], ["rdf", "Però", "Città"]);
  }
});

Deno.test("a page or other JSON is no feed, and a feed that breaks off says so", () => {
  assert.equal(read("<html><body><feed>Hi</feed></body></html>"), null);
  assert.equal(read('{"items": []}'), null);
  const { entries, fault } = read("<rss><channel><item><title>Whole</title></item><item><title>Ha");
  assert.deepEqual(entries.map(({ title }) => title), ["Whole"]);
  assert.match(fault, /breaks off/);
  assert.throws(() => read("<rss><channel><item><link>https://blog.exa"), /breaks off/);
  assert.throws(() => read('{"version": "https://jsonfeed.org/version/1", "items": ['), /cut short/);
});

Deno.test("dates are read in their common spellings, and an ambiguous one is left out", () => {
  const spellings = [
    "mar, 5 mag 2020 10:00:00 +0200",
    "2020-05-05 08:00:00",
    "05 May 20 04:00 EDT",
    "May 5, 2020 08:00",
  ];
  for (const text of spellings) assert.equal(isoTime(text), "2020-05-05T08:00:00.000Z", text);
  assert.deepEqual(["01/02/2024", "soon 1", ""].map(isoTime), [null, null, null]);
});

Deno.test("entries that share a link or an id stay apart, and a plain repeat does not", () => {
  const entries = newEntries(
    read(rss([
      { title: "Ep 2", link: "/show" },
      { title: "Ep 1", link: "/show" },
      { title: "B", link: "/b", guid: "same" },
      { title: "A", link: "/a", guid: "same" },
      { title: "A", link: "/a?utm_source=rss" },
    ])),
    url,
    new Set(),
  );
  assert.deepEqual(entries.map(({ hasPage }) => hasPage), [true, true, true, false, false]);
  assert.equal(new Set(entries.map(({ identity }) => identity)).size, 4);
  assert.equal(new Set(entries.map(({ key }) => key)).size, 4);
});

Deno.test("a page's own feed comes before its comments and its links", () => {
  const page = `<a href="/rss.xml">RSS</a><a href="https://other.example/feed">Theirs</a>
    <link rel="alternate" type="application/json" href="/wp-json/wp/v2/pages/2">
    <link rel="alternate" type="application/rss+xml" title="Comments Feed" href="/c">
    <LINK REL="alternate" TYPE="application/atom+xml" HREF="all">`;
  assert.deepEqual(feedsNamedIn(page, url).map((found) => new URL(found).pathname), ["/news/all", "/c", "/rss.xml"]);
});

Deno.test("whatever an item holds, another parser reads the written feed back", async () => {
  const time = "2024-01-01T00:00:00.000Z";
  const text = fc.array(fc.constantFrom("<", "&", "]]>", '"', "é", "😀", "\0", "\x0b", "&amp;", "x")).map((parts) =>
    `a${parts.join("")}z`
  );
  await fc.assert(
    fc.property(text, (title) => {
      const item = { id: "1", title, url: null, tags: [title], excerpt: title, created_at: time, updated_at: time };
      const xml = writeAtom({
        id: url,
        title,
        self: url,
        page: url,
        created_at: time,
        items: [item],
        pageOf: () => url,
      });
      const [entry] = parseAtomFeed(xml).entries;
      const expected = title.replaceAll("\0", "").replaceAll("\x0b", "");
      assert.deepEqual([entry.title.value, entry.categories[0].term, entry.links[0].href], [expected, expected, url]);
    }),
    { seed: 7, numRuns: 40 },
  );
});
