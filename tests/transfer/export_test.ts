import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { unzipSync } from "fflate";
import { extractText } from "unpdf";
import { parse } from "yaml";
import { captureLink } from "../../pocket/capture/link.ts";
import { createItem } from "../../pocket/items/create.ts";
import { attachFile } from "../../pocket/items/files.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { ensureCollection } from "../../pocket/organise/collections.ts";
import { addHighlight } from "../../pocket/organise/highlights.ts";
import { addToCollection } from "../../pocket/organise/membership.ts";
import { tagItem } from "../../pocket/organise/tagging.ts";
import { testApp } from "../support/app.ts";
import { chromiumPath } from "../support/chromium.ts";
import { tasca } from "../support/cli.ts";
import { scratch, testPocket } from "../support/pocket.ts";
import { exported, importing, seen } from "./support.ts";

const TITLE = '=A "b": <c> & ../d';

async function furnished(config = {}) {
  const pocket = await testPocket(config);
  const content = "Body\u0001 <script>x</script> ![Chart](https://a.example/c.png) [up](../x)";
  const known = { title: TITLE, content, text: "Body", favorite: true, created_at: "2020-01-02T03:04:05.000Z" };
  const { id } = captureLink(pocket, "https://a.example/?x=1&y=2", { load: false, known });
  tagItem(pocket, id, ["deep learning", "code/rust"]);
  for (const name of ["A/V", "Later"]) addToCollection(pocket, ensureCollection(pocket, ["Work", name]), [id]);
  createNote(pocket, { content: "My note", parent_id: id });
  addHighlight(pocket, id, { text: "Body", note: "Why" });
  return Object.assign(pocket, { id });
}

const unzipped = (zip: Uint8Array) =>
  Object.fromEntries(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, `${Buffer.from(bytes)}`]));

Deno.test("CSV and bookmarks HTML can be read back", async () => {
  await using pocket = await furnished();
  const { content: _, highlights, ...link } = seen(pocket)[TITLE];
  assert.match(`${await exported(pocket, "csv")}`, /,"'=A ""b""/);
  for (const [format, expected] of [["csv", { ...link, highlights }], ["html", link]] as const) {
    await using fresh = await testPocket();
    await importing(fresh, await exported(pocket, format));
    assert.deepEqual(seen(fresh), { [TITLE]: expected }, format);
  }
});

Deno.test("markdown has safe and distinct names, front matter, and attachments", async () => {
  await using pocket = await furnished();
  for (const title of ["con", "CON"]) {
    createNote(pocket, { title, kind: "snippet", content: "a = '```'", language: "python" });
  }
  const { id } = createItem(pocket, { kind: "image", title: "shot.png", text: "Seen" });
  await attachFile(pocket, id, { role: "original", bytes: Buffer.from("pixels"), mime: "image/png", name: "shot.png" });
  const files = unzipped(await exported(pocket, "markdown"));
  const note = "Work/A V/=A b c & .. d.md";
  assert.deepEqual(Object.keys(files).sort(), ["CON_.md", note, "attachments/shot.png", "con_ (2).md", "shot.md"]);
  const [, front, body] = files[note].split("---\n");
  assert.deepEqual([parse(front).title, parse(front).tags], [TITLE, ["code/rust", "deep-learning"]]);
  assert.ok(body.endsWith("## Highlights\n\n> Body\n\nWhy\n\n## Notes\n\nMy note\n"));
  assert.ok(files["shot.md"].endsWith("![[attachments/shot.png]]\n\nSeen\n"));
  assert.ok(files["CON_.md"].endsWith("````python\na = '```'\n````\n"));
});

Deno.test("an EPUB starts with its bare type, and holds no script or outside picture", async () => {
  await using pocket = await furnished();
  const book = await exported(pocket, "epub", { collection: "Work" });
  assert.equal(`${book.subarray(30, 58)}`, "mimetypeapplication/epub+zip");
  const files = unzipped(book);
  assert.match(files["book/package.opf"], /<dc:title>Work<.*<itemref idref="item1"\/>\n<\/spine>/s);
  const expected = '<p>Body &lt;script&gt;x&lt;/script&gt; <a href="https://a.example/c.png">[Chart]</a> <a>up</a></p>';
  assert.ok(files["book/item1.xhtml"].includes(expected));
});

Deno.test("a PDF starts each item on a new page", async () => {
  await using pocket = await furnished({ browser: { path: await chromiumPath() } });
  const note = createNote(pocket, { title: "Second", content: "More" });
  const { text } = await extractText(new Uint8Array(await exported(pocket, "pdf", { ids: [pocket.id, note.id] })));
  assert.deepEqual(text.map((page) => page.split("\n")[0]), [TITLE, "Second"]);
});

Deno.test("the API imports a form or a bare body, and exports what is asked for", async () => {
  await using site = await testApp();
  const form = new FormData();
  form.set("file", new File(["title,url,time_added,tags\nA,https://a.example/,1700000000,keep"], "part.csv"));
  assert.match((await site.api("POST /import/pinboard", form)).body.error.message, /is pocket-csv, not pinboard/);
  assert.deepEqual((await site.api("POST /import/pocket", form)).body, {
    source: "pocket-csv",
    imported: 1,
    duplicates: 0,
    skipped: [],
  });
  assert.equal((await site.api("POST /import/auto", ["https://b.example/"])).body.imported, 1);
  const titles = async (query: string) =>
    (await site.api(`GET /export/json${query}`)).body.items.map(({ title }) => title);
  assert.deepEqual([await titles(""), await titles("?q=tag:keep"), await titles("?q=zebra")], [["A", "b.example"], [
    "A",
  ], []]);
  const failing = [
    "GET /export/doc",
    "GET /export/csv?collection=None",
    "GET /export/csv?ids=none",
    "POST /import/auto",
  ];
  assert.deepEqual(await Promise.all(failing.map(async (route) => (await site.api(route)).status)), [
    400,
    404,
    404,
    400,
  ]);
  assert.deepEqual([...Deno.readDirSync(`${site.pocket.dataDir}/scratch`)], []);
});

Deno.test("a download that is broken off lets go of the database", async () => {
  await using site = await testApp();
  for (let at = 0; at < 20; at++) {
    createNote(site.pocket, { content: crypto.getRandomValues(new Uint8Array(9000)).toBase64() });
  }
  for (const format of ["json", "markdown"]) await (await site.app.request(`/api/v1/export/${format}`)).body!.cancel();
  createNote(site.pocket, { content: "Later" });
  site.pocket.db.exec("PRAGMA busy_timeout = 0");
  assert.equal(site.pocket.db.get<{ busy: number }>("PRAGMA wal_checkpoint(TRUNCATE)")!.busy, 0);
});

Deno.test("the command line imports from a pipe, and writes a vault without replacing a note", async () => {
  await using folder = await scratch();
  const run = (args: string[], input?: string) => tasca([...args, "--data", "data"], { cwd: folder.path, input });
  const { lines } = await run(["import", "-", "--json"], "https://a.example/ A\nhttps://b.example/ B");
  assert.deepEqual(lines, [{ source: "url-list", imported: 2, duplicates: 0, skipped: [] }]);
  await Deno.writeTextFile(`${folder.path}/A.md`, "Mine");
  assert.match((await run(["export", "markdown", "--out", "."])).err, /Wrote 1 file.*\nLeft 1 file/);
  assert.equal(await Deno.readTextFile(`${folder.path}/A.md`), "Mine");
});
