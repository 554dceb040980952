import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { exportOpml, importOpml, isOpml } from "../../pocket/feeds/opml.ts";
import { listFeeds } from "../../store/feeds/feeds.ts";
import { testPocket } from "../support/pocket.ts";

const LIST = `<?xml version="1.0"?><!-- <b>mine</b> --><opml version="1.0"><body>
  <outline text="Food"><outline title="Caffè &amp; tè">
    <outline text="Moka" xmlurl="feed://moka.example/rss?a=1&amp;b=2"/></outline></outline>
  <outline text="Top" xmlUrl="https://top.example/feed"/><outline text="Again" xmlUrl="https://top.example/feed"/>
  <outline type="rss" text="Lost"/><outline text="Local" xmlUrl="file:///feed.xml"/></body></opml>`;
const file = (text, encoding = "utf8") => ({ name: "list.opml", bytes: Buffer.from(text, encoding) });

Deno.test("an OPML file's every line is reported, and its folders come back out", async () => {
  await using pocket = await testPocket();
  const dry = await importOpml(pocket, file(LIST), { dryRun: true });
  assert.deepEqual(listFeeds(pocket), []);
  assert.deepEqual([dry.imported, dry.duplicates, dry.skipped.map(({ entry }) => entry)], [2, 1, ["Lost", "Local"]]);
  assert.deepEqual(await importOpml(pocket, file(`\ufeff${LIST}`, "utf16le")), dry);
  assert.deepEqual(exportOpml(pocket).split("\n").slice(4, -3), [
    '<outline text="Food">',
    '  <outline text="Caffè &amp; tè">',
    '    <outline type="rss" text="Moka" xmlUrl="https://moka.example/rss?a=1&amp;b=2"/>',
    "  </outline>",
    "</outline>",
    '<outline type="rss" text="Top" xmlUrl="https://top.example/feed"/>',
  ]);
  assert.equal((await importOpml(pocket, file(exportOpml(pocket)))).duplicates, 2);
});

Deno.test("OPML is told by its content, and one that is empty or cut short says so", async () => {
  assert.deepEqual([LIST, "<html><p>opml", "see <opml>"].map((text) => isOpml(file(text))), [true, false, false]);
  await using pocket = await testPocket();
  await assert.rejects(importOpml(pocket, file("<opml><body/></opml>")), /lists no feeds/);
  assert.match((await importOpml(pocket, file(LIST.slice(0, 260)))).warnings[0], /cut short/);
});
