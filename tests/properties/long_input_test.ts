// No clock is read here. Each input is so long that linear work ends in a moment, and quadratic work would take many minutes.
import assert from "node:assert/strict";
import { decodeText } from "../../clients/text.ts";
import { extractText } from "../../extractors/extract.ts";
import { isoTime } from "../../formats/feeds/values.ts";
import { isoDate } from "../../loaders/web/metadata.ts";
import { markdownToText } from "../../loaders/web/plain_text.ts";
import { readPage } from "../../loaders/web/read_page.ts";
import { parseIngredient } from "../../mod.ts";
import { piecesOf } from "../../pocket/capture/text.ts";
import { linkIdentity } from "../../pocket/links/identity.ts";
import { looksLikeCode, readCode } from "../../pocket/notes/code.ts";
import { parseQuery } from "../../pocket/search/query/parse.ts";
import { nameOf } from "../../pocket/titles/names.ts";

const run = (unit: string) => unit.repeat(500_000 / unit.length);
const RUNS = [" ", "a", "1", "a.", "/", "(", "`", '"'].map(run);

Deno.test("a link is found after half a million of anything", () => {
  for (
    const text of [...RUNS, `https://a.com/${run(")")}`, `Anime season 2 of Aa${run("!")}x`, `Ingredients\n${run("⁷")}`]
  ) {
    assert.equal(
      extractText(`${text}\n\nhttps://example.com/end`).urls.at(-1)?.resolved_url,
      "https://example.com/end",
    );
  }
});

Deno.test("an endless line is no ingredient, date, link or code", () => {
  for (const text of RUNS) {
    const line = `${text}\0`;
    assert.deepEqual([parseIngredient(line), isoDate(line), isoTime(line)], [null, null, null]);
    assert.deepEqual([piecesOf(line).length, looksLikeCode(line)], [1, false]);
    assert.equal(readCode(line).code.length, line.length);
  }
  assert.equal(looksLikeCode(`\`\`\`${run("a")}\n\`\`\`x`), false);
});

Deno.test("an endless query, title or address keeps its end", () => {
  for (const text of RUNS) {
    assert.equal(parseQuery(`${text} end`).terms.at(-1)!.text.slice(-3), "end");
    assert.equal(nameOf(`${text} end`).words.at(-1), "end");
    assert.equal(linkIdentity(new URL(`https://example.com/${text}end`)).slice(-3), "end");
  }
});

Deno.test("markup that is never closed keeps the words after it", () => {
  for (const unit of ["[", "![", "*a _", "`a`` ", "<a ", "[a]("]) {
    assert.equal(markdownToText(`${unit.repeat(100_000 / unit.length)} end`).slice(-3), "end");
  }
  const bytes = Buffer.from(`${run("<meta <!-- ")}caff\xe8 `, "latin1");
  assert.equal(decodeText(bytes, { markup: true }).slice(-6), "caffè ");
});

Deno.test("a page is read whatever fills it", () => {
  const article = `<article><p>${"The tide went out and the boats lay on the sand. ".repeat(12)}</p></article>`;
  for (const filling of [run("\n"), run(" "), run("a"), run("1"), run("_")]) {
    const html = `<title>${filling}</title><div class="${filling}"><pre>${filling}x</pre></div>${article}`;
    assert.match(readPage({ url: new URL("https://example.com/t/a"), html }, 512).text!.slice(-20), /on the sand\.$/);
  }
});
