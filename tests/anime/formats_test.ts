import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { readMyAnimeList } from "../../formats/anime/myanimelist_import.ts";
import { readNotionList } from "../../formats/anime/notion_import.ts";
import { gunzipped } from "../../formats/anime/packed.ts";
import { readScores } from "../../formats/anime/scores.ts";
import { animeListSource } from "../../pocket/anime/import.ts";
import { fileOf, myAnimeList } from "./support.ts";

const read = (text, name?) => readNotionList(fileOf(text, name), 1);
const rowsOf = (text) => read(text).rows.map(({ title, watch }) => [title, watch.status, watch.score]);
const CLEAN = 'Name,Status,Score\nPokémon,Done,8.5\n"Yes, Chef",Not started,\n';

Deno.test("a table reads the same however a spreadsheet saved it", () => {
  const variants = {
    clean: CLEAN,
    marked: `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`,
    oldMac: CLEAN.replaceAll("\n", "\r"),
    western: Buffer.from(CLEAN, "latin1"),
    unicodeText: Buffer.from(
      "\ufeffName\tStatus\tScore\r\nPokémon\tDone\t8.5\r\nYes, Chef\tNot started\t\r\n",
      "utf16le",
    ),
    semicolons: "Name;Status;Score\nPokémon;Done;8,5\nYes, Chef;Not started;\n",
    declared: "sep=|\nName|Status|Score\nPokémon|Done|8.5\nYes, Chef|Not started|\n",
    titled: `Anime,,\n,,\n${CLEAN},,\n\n`,
    shouted: ' NAME , STATUS , SCORE \n Pokémon , DONE , 8.5 \n"Yes, Chef",not started\n',
    renamed: CLEAN.replace("Name,Status,Score", "📺 My anime,Current status,Rating (1-10)"),
    wide: CLEAN.replace("8.5", "８．５"),
    italian: "Titolo;Stato;Voto\nPokémon;Completato;8,5\nYes, Chef;Da vedere;\n",
  };
  for (const [name, text] of Object.entries(variants)) {
    assert.deepEqual(rowsOf(text), [["Pokémon", "completed", 8.5], ["Yes, Chef", "plan_to_watch", null]], name);
  }
});

Deno.test("a file that is no table of titles is refused with its cause", () => {
  assert.throws(() => read(" \n"), /list.csv is empty/);
  assert.throws(() => read("Date,Amount\n1,2\n"), /no header row with a column of titles/);
  assert.throws(() => read('Name,Status\nMushishi,Done\n"Odd Ta'), /quote after line 2 that is never closed/);
  assert.throws(() => read(zipSync({ "xl/workbook.xml": new Uint8Array(9) }), "a.xlsx"), /save the sheet as CSV/);
});

Deno.test("the links that Notion appends to relations are stripped, and other brackets stay", () => {
  const text =
    "Name,Status\nBerserk (2016) (https://www.notion.so/Berserk-1a2b?pvs=21),Done (Statuses%201f/Done%202e.md)\n";
  assert.deepEqual(rowsOf(text), [["Berserk (2016)", "completed", null]]);
});

Deno.test("scores are read on the scale that their column uses", () => {
  const scores = (cells, heading?) => readScores(cells, heading).scores;
  assert.deepEqual(scores(["8/10", "4 / 5", "7,5", "85%", "(9) Great", "", "0", "N/A"]), [
    8,
    8,
    7.5,
    8.5,
    9,
    null,
    null,
    null,
  ]);
  assert.deepEqual(scores(["⭐️⭐️⭐️⭐️", "★★★☆☆", "★★★½", "5 stars"]), [8, 6, 7, 10]);
  assert.deepEqual(scores(["★★★★★★★", "★★★★"]), [7, 4]);
  assert.deepEqual(scores(["85", "70", "9"]), [8.5, 7, 0.9]);
  assert.deepEqual(scores(["11", "7", "9", "08-Oct", "8/10/2024"]), [undefined, 7, 9, undefined, undefined]);
  assert.deepEqual(scores(["4", "5"], "Rating (out of 5)"), [8, 10]);
});

Deno.test("episodes seen are read however they are written", () => {
  const { rows } = read("Name;Progress\nA;1.100\nB;12/24\nC;Ep. 3\nD;4,0\nE;50%\n");
  assert.deepEqual(rows.map(({ watch }) => watch.progress), [1100, 12, 3, 4, undefined]);
});

Deno.test("what cannot be read is reported, and the rest of its row is kept", () => {
  const { rows, warnings, skipped } = read("Name,Status,MAL Score,My Score\nMushishi,Someday,8.6,great\n,Done,7,7\n");
  assert.deepEqual(rows.map(({ title }) => title), ["Mushishi"]);
  assert.deepEqual(warnings, [
    'Mushishi (line 2): the status "Someday" was not understood.',
    'Mushishi (line 2): the score "great" was not understood.',
  ]);
  assert.deepEqual(skipped, [{ entry: "Line 3", reason: "It has no title." }]);
  assert.match(read("Name,Status,Score\nA,Done,4\nB,Done,5\nC,Done,3\n").warnings[0], /name the column "Score \/5"/);
});

Deno.test("Notion's zip gives its whole anime database, even when packed twice", () => {
  const inner = zipSync({
    "Export/Anime 1a.csv": fileOf("Name,Status,Episodes\nMushishi,Done,26\n").bytes,
    "Export/Anime 1a_all.csv": fileOf("Name,Status,Episodes\nMushishi,Done,26\nOdd Taxi,Done,13\n").bytes,
    "Export/Chores 2b.csv": fileOf(`Name,Status,Due,Who\n${"Sweep,Done,Monday,Me\n".repeat(9)}`).bytes,
  });
  const { rows, warnings } = read(zipSync({ "Part-1.zip": inner }));
  assert.deepEqual(rows.map(({ title }) => title), ["Mushishi", "Odd Taxi"]);
  assert.deepEqual(warnings, ["Chores 2b.csv was not read. Import it by itself if it is a list too."]);
});

Deno.test("a packed file is refused when it unpacks past the limit or is cut short", () => {
  const large = new Uint8Array(1_000_001);
  assert.throws(() => read(zipSync({ "a.csv": large })), /limit of 1 MB/);
  assert.throws(() => gunzipped(fileOf(gzipSync(large)), 1), /limit of 1 MB/);
  assert.throws(() => gunzipped(fileOf(gzipSync(large).subarray(0, 50)), 1), /damaged or cut short/);
});

Deno.test("MyAnimeList's export gives each title's id, status, progress and score", () => {
  const xml = myAnimeList({
    series_animedb_id: 7,
    series_title: "<![CDATA[Tom & <Jerry>]]>",
    my_status: "On-Hold",
    my_watched_episodes: 3,
    my_score: 4,
    my_start_date: "2018-04-06",
    my_finish_date: "0000-00-00",
  });
  const [{ title, mal_id, watch, started_on, finished_on }] = readMyAnimeList(fileOf(xml)).rows;
  assert.deepEqual([title, mal_id, started_on, finished_on], ["Tom & <Jerry>", 7, "2018-04-06", undefined]);
  assert.deepEqual(watch, { status: "on_hold", score: 4, progress: 3 });
  assert.throws(() => readMyAnimeList(fileOf(xml.slice(0, -30))), /cut short/);
});

Deno.test("a list is told from other files by its content", () => {
  const source = (text) => animeListSource(fileOf(text));
  assert.equal(source(CLEAN), "notion");
  assert.equal(source("Title,Link,Status\nMushishi,https://example.com/a,Watching\n"), "notion");
  assert.equal(source(gzipSync(myAnimeList({ series_title: "A" }))), "myanimelist");
  assert.equal(source("title,url,time_added,tags,status\nA,https://example.com,1,,unread\n"), null);
  assert.equal(source("Title,Author,My Rating\nEmma,Jane Austen,4\n"), null);
  assert.equal(source("Name,Assign,Due,Status\nSweep,Me,Monday,Done\n"), null);
  assert.equal(source('<opml><outline text="myanimelist"/></opml>'), null);
});
