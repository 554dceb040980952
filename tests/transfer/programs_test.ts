import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import { testPocket } from "../support/pocket.ts";
import { importing, seen, zipOf } from "./support.ts";

const [url, added, SECONDS] = ["https://a.example/", "2023-11-14T22:13:20.000Z", 1700000000];
const FIREFOX = {
  type: "text/x-moz-place-container",
  children: [{
    type: "text/x-moz-place-container",
    root: "toolbarFolder",
    title: "toolbar",
    children: [{ type: "text/x-moz-place-separator" }, { title: "A", uri: url, dateAdded: SECONDS * 1e6, tags: "x,y" }],
  }],
};
const FROM_FIREFOX = { A: { url, added, tags: ["x", "y"], folders: ["Bookmarks Toolbar"] } };

/** Twenty literal spaces, a copy of four of them, then `text` as literals. */
function mozLz4(text: string) {
  const header = Buffer.from("mozLz40\0....");
  header.writeUInt32LE(24 + text.length, 8);
  const length = [...Array(Math.floor((text.length - 15) / 255)).fill(255), (text.length - 15) % 255];
  return Buffer.concat([
    header,
    Buffer.from([0xf0, 5, ...Array(20).fill(32), 3, 0, 0xf0, ...length]),
    Buffer.from(text),
  ]);
}

const CASES: [what: string, source: string, file: unknown, expected: unknown][] = [
  [
    "a browser's HTML",
    "netscape-html",
    `<!DOCTYPE NETSCAPE-Bookmark-file-1><H1>Bookmarks</H1><DL><p>
     <DT><H3>Work &amp; play</H3><DD>About the folder<DL><p>
       <DT><H3>Empty</H3><DL><p></DL><p>
       <dt><h3>Inner</h3><dl><p><dt><a href="${url}?a=1&copy=2&amp;b" add_date="${SECONDS}" tags="x, y z">A &lt;b&gt;</a>
       <dd>First<br>see <a href="https://not.example/">this</a> too</dl><p>
       <DT><A HREF="https://b.example/" TOREAD="0" TAGS="linkding:archived">B</A><DD>Blurb[linkding-notes]Mine[/linkding-notes]
     </DL><p><DT><A HREF="https://c.example/" DATA-IMPORTANT="true">C</A><DD><blockquote COLOR="blue">Quote</blockquote></DL>`,
    {
      "A <b>": {
        url: `${url}?a=1&copy=2&b`,
        added,
        tags: ["x", "y z"],
        folders: ["Work & play > Inner"],
        notes: ["First\nsee this too"],
      },
      B: { url: "https://b.example/", read: true, archived: true, folders: ["Work & play"], notes: ["Mine"] },
      C: { url: "https://c.example/", favorite: true, highlights: ["Quote"] },
    },
  ],
  [
    "Chrome's profile",
    "chrome-json",
    { roots: { bar: { name: "Bar", children: [{ name: "A", url, date_added: "13344473600000000" }] }, version: "1" } },
    { A: { url, added, folders: ["Bar"] } },
  ],
  ["Firefox's backup", "firefox-json", FIREFOX, FROM_FIREFOX],
  ["Firefox's jsonlz4", "firefox-json", mozLz4(JSON.stringify(FIREFOX)), FROM_FIREFOX],
  ["a gzipped file", "firefox-json", gzipSync(JSON.stringify(FIREFOX)), FROM_FIREFOX],
  [
    "Pocket's HTML",
    "pocket-html",
    `<title>Pocket Export</title><h1>Unread</h1><ul><li><a href="${url}" time_added="${SECONDS}" tags="x">A</a></li></ul>
     <h1>Read Archive</h1><ul><li><a href="https://b.example/">https://b.example/</a></li></ul>`,
    { A: { url, added, tags: ["x"] }, "b.example": { url: "https://b.example/", read: true, archived: true } },
  ],
  [
    "Pocket's zip",
    "pocket-zip",
    zipOf({
      "annotations/part_000000.json": JSON.stringify([{ url, highlights: [{ quote: "Quote", created_at: SECONDS }] }]),
      "collections/best.json": JSON.stringify({ slug: "best", title: "Best", items: [{ url, note: "Why" }] }),
      "part_000000.csv": `title,url,time_added,tags,status\nA,${url},${SECONDS},"x|y, z",archive`,
      "part_000001.csv": "title,url,time_added,tags,status\nB,https://b.example/,,,unread",
      "__MACOSX/._part_000000.csv": "\0",
    }),
    {
      A: {
        url,
        added,
        tags: ["x", "y, z"],
        read: true,
        archived: true,
        highlights: ["Quote"],
        folders: ["Best"],
        notes: ["Why"],
      },
      B: { url: "https://b.example/" },
    },
  ],
  [
    "Omnivore's zip",
    "omnivore-zip",
    zipOf({
      "metadata_0_to_1.json": JSON.stringify([{
        slug: "a",
        title: "A",
        url,
        savedAt: added,
        labels: ["x"],
        state: "Archived",
      }]),
      "content/a.html": '<p>Saved <a href="/b">page</a></p>',
      "highlights/a.md": "On the page\n\n\n\n> One\n> two \n\nMy note\n\n> Three ",
    }),
    {
      A: {
        ...{ url, added, tags: ["x"], archived: true, content: "Saved [page](https://a.example/b)" },
        ...{ notes: ["On the page"], highlights: ["One\ntwo // My note", "Three"] },
      },
    },
  ],
  [
    "Karakeep",
    "karakeep-json",
    {
      bookmarks: [
        { title: "A", createdAt: SECONDS, tags: ["x"], lists: ["2"], content: { url }, note: "Why", archived: true },
        { title: null, content: { type: "text", text: "A **thought**" } },
      ],
      lists: [{ id: "2", name: "Inner", parentId: "1" }, { id: "1", name: "Outer", parentId: null }],
    },
    {
      A: { url, added, tags: ["x"], folders: ["Outer > Inner"], notes: ["Why"], archived: true },
      "A thought": { content: "A **thought**" },
    },
  ],
  [
    "Linkwarden",
    "linkwarden-json",
    {
      collections: [{ id: 1, name: "Outer", parentId: 2, links: [] }, {
        ...{ id: 2, name: "Inner", parentId: 1 },
        links: [{
          name: "A&#39;s",
          url,
          createdAt: added,
          description: "Why",
          textContent: "2 * 3",
          tags: [{ name: "x" }],
        }],
      }],
      pinnedLinks: [{ url }],
    },
    {
      "A's": {
        url,
        added,
        tags: ["x"],
        folders: ["Outer > Inner"],
        notes: ["Why"],
        favorite: true,
        content: "2 \\* 3",
      },
    },
  ],
  [
    "Raindrop",
    "raindrop-csv",
    `id,title,note,excerpt,url,folder,tags,created,cover,highlights,favorite
1,A,Why,Blurb,${url},Outer / Inner,"x, y",${added},,"Highlight:One\nNote:Mine\n\nHighlight:Two",true
2,B,,,https://b.example/,Unsorted,,,,,false`,
    {
      A: {
        url,
        added,
        tags: ["x", "y"],
        folders: ["Outer > Inner"],
        notes: ["Why"],
        favorite: true,
        highlights: ["One // Mine", "Two"],
      },
      B: { url: "https://b.example/" },
    },
  ],
  [
    "Instapaper",
    "instapaper-csv",
    `URL,Title,Selection,Folder,Timestamp,Tags\n${url},A,Why,A/V,${SECONDS},"[""x"",""y""]"\nhttps://b.example/,B,,Starred,,[]`,
    {
      A: { url, added, tags: ["x", "y"], folders: ["A/V"], notes: ["Why"] },
      B: { url: "https://b.example/", favorite: true },
    },
  ],
  [
    "Pinboard's JSON",
    "pinboard-json",
    [{ href: url, description: "A", extended: "Why", time: added, toread: "no", tags: "x y" }],
    { A: { url, added, tags: ["x", "y"], notes: ["Why"], read: true } },
  ],
  [
    "Pinboard's XML",
    "pinboard-xml",
    `<?xml version="1.0"?><posts user="u"><post href="${url}" time="${added}" description="A" tag="x y" /></posts>`,
    { A: { url, added, tags: ["x", "y"] } },
  ],
  [
    "wallabag's JSON",
    "wallabag-json",
    [
      {
        url,
        title: "A",
        is_archived: 1,
        is_starred: 1,
        created_at: "2023-11-14T23:13:20+0100",
        content: "<p>Page</p>",
        annotations: [{ quote: "Page", text: "Mine" }],
      },
      {
        url: "https://b.example/",
        title: "B",
        is_archived: 0,
        content: "wallabag can't retrieve contents for this article.",
      },
    ],
    {
      A: { url, added, read: true, archived: true, favorite: true, content: "Page", highlights: ["Page // Mine"] },
      B: { url: "https://b.example/" },
    },
  ],
  [
    "wallabag's CSV",
    "wallabag-csv",
    `Title;URL;Content;Tags;"MIME Type";Language;"Creation date"\nA;${url};<p>Page</p>;"x, y";text/html;en;"01/02/2024 10:00:00"`,
    { A: { url, added: "2024-02-01T10:00:00.000Z", tags: ["x", "y"], content: "Page" } },
  ],
  [
    "Tab Session Manager",
    "tab-session-manager-json",
    [1, 2].map((n) => ({ name: `Day ${n}`, date: SECONDS * 1000, windows: { 1: { 7: { url, title: "A" } } } })),
    { A: { url, added, folders: ["Day 1", "Day 2"] } },
  ],
  [
    "a list of addresses",
    "url-list",
    `# Mine\n${url} | A\n\n- [B](https://b.example/x_(y))\nc.example/page\n`,
    { A: { url }, B: { url: "https://b.example/x_(y)" }, "c.example/page": { url: "https://c.example/page" } },
  ],
  [
    "a sheet as a spreadsheet saves it",
    "csv",
    Buffer.from(`\ufeffMy links\r\n\r\nTITLE;Url;Created\r\nCaffè;${url};14.11.2023 22:13:20\r\n`, "utf16le"),
    { Caffè: { url, added } },
  ],
];

Deno.test("each program's export keeps what it holds", async (t) => {
  await using context = await testPocket();
  for (const [what, source, file, expected] of CASES) {
    await t.step(what, async () => {
      context.db.run("INSERT INTO users (id) VALUES (?)", what);
      const pocket = context.pocket(what);
      const report = await importing(pocket, file);
      assert.deepEqual([report.source, report.skipped, report.warnings], [source, [], []]);
      assert.deepEqual(seen(pocket), expected);
    });
  }
});
