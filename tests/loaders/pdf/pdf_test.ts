import assert from "node:assert/strict";
import sharp from "sharp";
import { pictureOf } from "../../../loaders/pdf/scan.ts";
import { getDocumentProxy } from "unpdf";
import { readPdf } from "../../../loaders/pdf/reader.ts";
import { ConfigSchema } from "../../../model/config/schema.ts";
import { loadUrl } from "../../../pocket/links/library.ts";
import { serve } from "../../support/server.ts";
import { at, column, makePdf } from "./make_pdf.ts";

const read = (bytes: Uint8Array, settings = {}) =>
  readPdf(bytes, new URL("file:///paper.pdf"), { config: ConfigSchema.parse(settings) });

Deno.test("a paper is read column by column, across pages, without its page numbers", async () => {
  const first = column(320, 120, ["when the tide fell, and ground the", "corn of the whole parish for some"]) +
    column(50, 120, [
      "The miller shut his gates at high",
      "water and waited, quite indepen-",
      "dently of the wind, for the hour",
    ]) +
    at(50, 70, "Tide mills of the northern coast", 20) + at(295, 770, "1");
  const second = at(50, 60, "three hundred years.") + at(50, 100, "Survivors", 14) +
    column(50, 130, ["Mill", "Eling"]) + column(200, 130, ["Built", "1785"]) +
    column(50, 180, ["\\225 Open in summer", "\\225 Sells *flour*"]) +
    "BT /F2 10 Tf 50 560 Td <6C348ECA> Tj ET\n" + at(295, 770, "2");
  const loaded = await read(
    makePdf([first, second], { info: "/Title (Microsoft Word - draft.doc) /Author (Ada Marsh)" }),
  );
  assert.deepEqual([loaded.title, loaded.author, loaded.metadata?.page_count], [
    "Tide mills of the northern coast",
    "Ada Marsh",
    2,
  ]);
  assert.deepEqual(loaded.markdown.split("\n\n"), [
    "The miller shut his gates at high water and waited, quite independently of the wind, for the hour " +
    "when the tide fell, and ground the corn of the whole parish for some three hundred years.",
    "## Survivors",
    "| Mill | Built |\n| --- | --- |\n| Eling | 1785 |",
    "- Open in summer",
    "- Sells \\*flour\\*",
    "水車",
  ]);
});

Deno.test("a PDF is known by its content, whatever its address and type say", async () => {
  const pdf = makePdf([at(50, 70, "Sluice gates")], { info: "/Title (Gates)", page: "/Rotate 90" });
  await using site = serve(() => new Response(pdf, { headers: { "content-type": "text/html" } }));
  const { title, text, platform } = await loadUrl(`${site.url}/download?id=7`);
  assert.deepEqual([title, text, platform], ["Gates", "Sluice gates", "pdf"]);
});

Deno.test("an encrypted PDF says so, and no other loader fetches it again", async () => {
  const key = `<${"ab".repeat(32)}>`;
  const trailer = `/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >>`;
  await using site = serve(() => new Response(makePdf([""], { trailer })));
  await assert.rejects(loadUrl(`${site.url}/secret.pdf`), { message: /secret\.pdf is encrypted and needs a password/ });
  assert.equal(site.requests.length, 1);
});

Deno.test("a PDF that is cut short, or takes too long, gets a clear error", async () => {
  const pdf = makePdf([at(50, 70, "Whole")]);
  await assert.rejects(read(pdf.slice(0, 60)), { code: "invalid_input", message: /damaged or cut short/ });
  await assert.rejects(read(pdf, { loading: { timeout_seconds: 0.001 } }), { code: "timed_out" });
});

Deno.test("a scanned page goes through OCR, and one past the limit is reported", async () => {
  const typed = await getDocumentProxy(makePdf([at(60, 100, "Harbour dues are payable", 24)]), { verbosity: 0 });
  const { data, info } = await sharp(await pictureOf(typed, await typed.getPage(1))).jpeg().toBuffer({
    resolveWithObject: true,
  });
  await typed.loadingTask.destroy();
  const scanned = "600 0 0 800 0 0 cm /Scan Do";
  const pdf = makePdf([at(50, 70, "A typed cover"), scanned, scanned], { scan: { jpeg: data, ...info } });
  await using site = serve(() => new Response(pdf));
  const { text, metadata } = await loadUrl(`${site.url}/dues.pdf`, { config: { loading: { ocr_pages: 1 } } });
  assert.equal(text, "A typed cover\n\nHarbour dues are payable");
  assert.deepEqual(metadata.scanned_pages, [2]);
  assert.match(metadata.partial!, /not read: 3\./);
});
