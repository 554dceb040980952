import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { settleDates } from "../../formats/bookmarks/dates.ts";
import { JsonSplitter } from "../../formats/json_pieces.ts";
import { fillItem } from "../../pocket/items/create.ts";
import { matchingIds } from "../../pocket/search/matching.ts";
import { testPocket } from "../support/pocket.ts";
import { importing, seen, zipOf } from "./support.ts";

Deno.test("every entry is imported, a duplicate or skipped, and a dry run says the same", async () => {
  await using pocket = await testPocket();
  const file =
    "url,title,tags,folder\nhttps://a.example/x,A,one,F\nhttp://www.a.example/x/?utm_source=y,Again,two,G\n" +
    "javascript:void(0),Tool,,\n,No link,,\n";
  const dry = await importing(pocket, file, { dryRun: true });
  assert.deepEqual(seen(pocket), {});
  assert.deepEqual(await importing(pocket, file), dry);
  assert.deepEqual([dry.imported, dry.duplicates, dry.skipped.map(({ entry }) => entry)], [1, 1, [
    "javascript:void(0)",
    "No link",
  ]]);
  assert.deepEqual(seen(pocket), { A: { url: "https://a.example/x", tags: ["one", "two"], folders: ["F", "G"] } });
});

Deno.test("importing twice makes no second note or highlight", async () => {
  await using pocket = await testPocket();
  const file = "url,title,note,highlights,content\nhttps://a.example/,A,Why,Quote,\n,,,,A thought";
  await importing(pocket, file);
  const once = seen(pocket);
  assert.deepEqual([(await importing(pocket, file)).duplicates, seen(pocket), matchingIds(pocket, "").length], [
    2,
    once,
    3,
  ]);
});

Deno.test("a tag that cannot be made costs only itself, and the rest is saved as in a clean file", async () => {
  await using pocket = await testPocket();
  await using clean = await testPocket();
  const file = (tags: string) =>
    `url,tags,note,created,folder,read\nhttps://www.a.example/p/,"${tags}",Why,2020-01-02,F/G,yes`;
  const { warnings } = await importing(pocket, file("x,#"));
  await importing(clean, file("x"));
  assert.deepEqual(warnings, ['A tag was left out: "#" cannot be a tag\'s name.']);
  const rows = ({ db }: typeof pocket) =>
    db.all<object>(
      `SELECT items.*, content, metadata, jobs.kind AS job, payload, priority
       FROM items JOIN item_bodies USING (seq) LEFT JOIN jobs ON item_id = items.id ORDER BY seq`,
    ).map((row, at) => ({ ...row, id: 0, updated_at: 0, ...at && { parent_id: 0, identity: 0 } }));
  assert.deepEqual(rows(pocket), rows(clean));
  assert.deepEqual(seen(pocket), seen(clean));
});

Deno.test("links wait at bulk priority and untrusted, unless they came with their page", async () => {
  await using pocket = await testPocket();
  await importing(pocket, [{ url: "https://a.example/", is_read: 0 }, {
    url: "https://b.example/",
    content: "<p>Hi</p>",
  }]);
  assert.deepEqual(
    pocket.db.all("SELECT url, payload, priority FROM jobs JOIN items ON items.id = item_id WHERE jobs.kind = 'load'"),
    [
      { url: "https://a.example/", payload: '{"priority":"bulk"}', priority: 2 },
    ],
  );
});

Deno.test("a title survives loading only where the person could have written it", async () => {
  await using pocket = await testPocket();
  await importing(pocket, '<DL><DT><A HREF="https://a.example/">My name for it</A></DL>');
  await importing(pocket, "title,url,time_added\nPocket's guess,https://b.example/,");
  for (const id of matchingIds(pocket, "")) fillItem(pocket, id, { title: "Loaded" });
  assert.deepEqual(Object.keys(seen(pocket)).sort(), ["Loaded", "My name for it"]);
});

Deno.test("broken JSON gives up only the entries that are broken", async () => {
  await using pocket = await testPocket();
  const report = await importing(
    pocket,
    '[{"href":"https://a.example/"}, {"href": oops}, 7, {"href":"https://b.example/"}, {"hr',
  );
  assert.deepEqual([report.imported, report.skipped.map(({ reason }) => reason.slice(0, 21))], [2, [
    "It is not valid JSON.",
    "The file is cut short",
    "It is not a bookmark.",
  ]]);
});

Deno.test("a quote that is never closed costs only its own row", async () => {
  await using pocket = await testPocket();
  const rows = ['"Two\nlines",https://a.example/', '"Broken,https://b.example/', '"C, too",https://c.example/'];
  const { skipped } = await importing(pocket, ["title,url", ...rows].join("\r\n"));
  assert.deepEqual(skipped, [{ entry: "Line 4", reason: "It has a quote that is never closed." }]);
  assert.deepEqual((await importing(pocket, 'title,url\nA 5" disk,https://d.example/')).skipped, []);
  assert.deepEqual(Object.keys(seen(pocket)).sort(), ['A 5" disk', "C, too", "Two lines"]);
});

Deno.test("a file that yields nothing is an error that names the cause", async () => {
  await using pocket = await testPocket();
  const causes: [string | Uint8Array, RegExp][] = [
    ["", /is empty/],
    ["url,title\n", /holds nothing to import/],
    ["url\nftp://a.example/", /ftp:\/\/a.example\/, was skipped/],
    ['<html><a href="https://a.example/">A page</a>', /not a file that Tasca can import/],
    ['{"roots": {"bar": ', /is cut short/],
    ["name,url,username,password,note\nA,https://a.example/,me,hush,", /list of passwords/],
    [zipOf({ "a.csv": "url\nhttps://a.example/" }).subarray(0, 60), /damaged or cut short/],
  ];
  for (const [file, cause] of causes) await assert.rejects(importing(pocket, file), cause);
  assert.deepEqual(seen(pocket), {});
});

Deno.test("a guessed encoding is said to be one, and a stray zero is passed over", async () => {
  await using pocket = await testPocket();
  const { warnings } = await importing(pocket, Buffer.from("url,title\nhttps://a.example/,Caff\xe8", "latin1"));
  assert.match(warnings![0], /encoding was guessed. If "Caffè" looks wrong/);
  await importing(pocket, 'url,title\nhttps://b.example/,"Two\0\nlines"');
  assert.deepEqual(Object.keys(seen(pocket)), ["Two lines", "Caffè"]);
});

Deno.test("anime lists and lists of feeds go to their own importers", async () => {
  await using pocket = await testPocket({}, { offline: true });
  const opml = '<opml version="2.0"><body><outline text="A" xmlUrl="https://a.example/feed"/></body></opml>';
  const sheet = "Anime,Status,URL\nMushishi,Watching,https://anilist.co/anime/457";
  assert.deepEqual([(await importing(pocket, opml)).source, (await importing(pocket, sheet)).source], [
    "opml",
    "notion",
  ]);
});

Deno.test("bombs and deep nesting are refused, with the limit's name", async () => {
  await using pocket = await testPocket({ limits: { import_mb: 1 } });
  const blanks = Buffer.alloc(8e6, " ");
  const lying = Buffer.from(zipOf({ "a.csv": blanks }));
  for (const at of [22, lying.lastIndexOf("PK\x01\x02") + 24]) lying.writeUInt32LE(1000, at);
  const refusals: [string | Uint8Array, RegExp][] = [
    [gzipSync(blanks), /limits.import_mb/],
    [zipOf({ "a.csv": blanks }), /limits.import_mb/],
    [Buffer.from("mozLz40\0\xff\xff\xff\xff\x10a", "latin1"), /limits.import_mb/],
    [lying, /is damaged/],
    ["[".repeat(500_000), /limits.nesting_depth/],
    [`{"format":"tasca","version":1,"items":${"[".repeat(500_000)}`, /limits.nesting_depth/],
    ["<DT><H3>a</H3><DL>".repeat(50_000), /limits.nesting_depth/],
  ];
  for (const [file, cause] of refusals) await assert.rejects(importing(pocket, file), cause);
});

const datesOf = (dates: string[], order?: "dmy" | "mdy") => {
  const entries = dates.map((added) => ({ added }));
  return { warnings: settleDates("file", entries, order), dates: entries.map(({ added }) => added) };
};

Deno.test("one moment is the same in every spelling", () => {
  // deno-fmt-ignore
  const spellings = [
    "1700000000", "1700000000.0", "1,700,000,000", "1.700.000.000", "1700000000000", "13344473600000000",
    "2023-11-14T22:13:20Z", "2023-11-14 22:13:20", "2023/11/15 03:43:20 +05:30", "20231114T221320Z", "14.11.2023 22:13:20",
    "11/14/23, 10:13:20 PM", "Tue, 14 Nov 2023 23:13:20 +0100", "November 14, 2023 22:13:20",
  ];
  for (const date of spellings) assert.deepEqual(datesOf([date]).dates, ["2023-11-14T22:13:20.000Z"], date);
});

Deno.test("the order of day and month is told from the file or asked for, never guessed", () => {
  assert.equal(datesOf(["01/02/2024", "01/13/2024"]).dates[0], "2024-01-02T00:00:00.000Z");
  assert.equal(datesOf(["01/02/2024"], "dmy").dates[0], "2024-02-01T00:00:00.000Z");
  assert.throws(() => datesOf(["01/02/2024"]), /"01\/02\/2024".*--date-order/);
  assert.match(datesOf(["1.68E+09", "2023-02-30", "0"]).warnings[0], /"1.68E\+09".*\(2 in file\)/);
});

Deno.test("JSON gives the same entries wherever its chunks are cut", async () => {
  await fc.assert(
    fc.property(fc.array(fc.jsonValue()), fc.integer({ min: 1, max: 9 }), (list, size) => {
      const text = JSON.stringify({ 'a"[': list, last: { b: [1] } }, null, size % 2);
      const splitter = new JsonSplitter("file", { import_mb: 1, nesting_depth: 99 });
      const pieces = [];
      for (let at = 0; at < text.length; at += size) pieces.push(...splitter.push(text.slice(at, at + size)));
      assert.equal(
        JSON.stringify(pieces.map(({ section, value }) => [section, value])),
        JSON.stringify([...list.map((value) => ['a"[', value]), ["last", { b: [1] }]]),
      );
    }),
    { seed: 7, numRuns: 150 },
  );
});
