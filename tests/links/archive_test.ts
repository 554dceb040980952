import assert from "node:assert/strict";
import sharp from "sharp";
import type { Pocket } from "../../pocket/context.ts";
import { getItemFile } from "../../pocket/items/files.ts";
import { requestArchive } from "../../pocket/links/archive.ts";
import type { FileRole } from "../../model/item.ts";
import { standInTools } from "../loaders/media/tools.ts";
import { article, html } from "../loaders/pages.ts";
import { chromiumPath } from "../support/chromium.ts";
import { testPocket } from "../support/pocket.ts";
import { serve } from "../support/server.ts";
import { finished, picture, saveLink, UNPACED } from "./saving.ts";

const stored = (pocket: Pocket, id: string, role: FileRole) => pocket.files.read(getItemFile(pocket, id, role).hash);
const css = (rules: string) => new Response(rules, { headers: { "content-type": "text/css" } });

Deno.test("an archive holds its styles and pictures, runs nothing, and outlives the page", async () => {
  await using inner = serve(picture);
  let walled = false;
  await using site = serve((_, { pathname }) => {
    if (walled) return html("<title>Just a moment...</title>Checking your browser");
    if (pathname === "/css/a.css") return css(`@import "b.css" print; p > b { background: url('../bg.png') }`);
    if (pathname === "/css/b.css") return css(`h1::after { content: "</style>" }`);
    if (pathname.endsWith(".png")) return picture();
    return article("Tides", {
      head: `<link rel="stylesheet" href="/css/a.css"><script>document.title = "ran"</script>`,
      body: `<img data-src="/lazy.png" src="data:," onerror="go()"><img src="${inner.url}/private.png">
        <a href="next">caffè &lt;3</a><a href="javascript:go()">b</a><iframe src="/frame"></iframe>`,
    });
  });
  await using pocket = await testPocket({ ...UNPACED, archive: { automatic: true, screenshot: false } });
  const { id, metadata } = await saveLink(pocket, `${site.url}/post`);
  const copy = new TextDecoder().decode(await stored(pocket, id, "archive"));
  assert.match(
    copy,
    /<style>@media print\{h1::after \{ content: "<\\\/style>" \}\} p > b \{ background: url\(data:image\/png;base64,/,
  );
  assert.match(copy, /<img src="data:image\/png;base64,iVBOR/);
  assert.ok(copy.includes(`<a href="${site.url}/next">caffè &lt;3</a>`));
  assert.doesNotMatch(copy, /<script|<iframe|<link|onerror|javascript:|src="http/);
  assert.deepEqual([metadata.archive_notes, inner.requests.length], [[
    "1 of the page's pictures, styles and fonts could not be kept.",
  ], 0]);

  walled = true;
  requestArchive(pocket, id);
  assert.match(String((await finished(pocket, id)).metadata.archive_notes), /bot check/);
  assert.equal(new TextDecoder().decode(await stored(pocket, id, "archive")), copy);
});

Deno.test("an archive's screenshot shows the whole page", async () => {
  await using site = serve(() => article("Tides", { head: "<style>html { height: 2500px }</style>" }));
  await using pocket = await testPocket({ ...UNPACED, browser: { path: await chromiumPath() } }, { fetch: undefined });
  const { id } = await saveLink(pocket, site.url);
  requestArchive(pocket, id);
  await finished(pocket, id);
  const { width, height } = await sharp(await stored(pocket, id, "screenshot")).metadata();
  assert.deepEqual([width, height], [1280, 2500]);
});

Deno.test("a recording is archived through yt-dlp when the settings ask for it", async () => {
  await using site = serve(() => new Response("frames", { headers: { "content-type": "video/mp4" } }));
  await using tools = await standInTools({ title: "Clip" });
  const settings = {
    media: tools.media,
    transcription: { command: [tools.whisper] },
    archive: { automatic: true, video: true },
  };
  await using pocket = await testPocket({ ...UNPACED, ...settings }, { fetch: undefined });
  const { id } = await saveLink(pocket, `${site.url}/clip.mp4`);
  assert.equal(new TextDecoder().decode(await stored(pocket, id, "video")), "download");
});
