import assert from "node:assert/strict";
import { captureFile } from "../../pocket/capture/file.ts";
import { captureLink } from "../../pocket/capture/link.ts";
import { fillItem } from "../../pocket/items/create.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { createCollection } from "../../pocket/organise/collections.ts";
import { addHighlight } from "../../pocket/organise/highlights.ts";
import { addToCollection } from "../../pocket/organise/membership.ts";
import { tagItem } from "../../pocket/organise/tagging.ts";
import { trashItem } from "../../pocket/organise/trash.ts";
import { createApp } from "../../routes/app.ts";
import { findingsIn } from "../../store/findings.ts";
import { listTags } from "../../store/organise/tags.ts";
import { serveAniList } from "../support/anilist.ts";
import { assertAccessible, dashboard, DESKTOP, PHONE } from "../support/browser.ts";
import { screenshotSaying } from "../support/screenshots.ts";

/** If any page takes this for markup, the page has an element with the class `planted`. */
const MARKUP = `"'><img class="planted" src=x onerror=alert(1)><b class="planted" hx-get="x">`;

/** Fills a pocket with one of everything, all named in markup, and gives the addresses that need an id. */
async function fill(pocket) {
  const link = captureLink(pocket, "https://example.org/a", { load: false }).id;
  const content =
    `${MARKUP}\n\n[link](javascript:alert(1)) ![alt](https://example.org/a.png)\n\n\`\`\`html\n${MARKUP}\n\`\`\``;
  fillItem(pocket, link, { title: MARKUP, author: MARKUP, summary: MARKUP, content, text: MARKUP });
  tagItem(pocket, link, [MARKUP, "cooking/bread"]);
  addHighlight(pocket, link, { text: MARKUP, note: MARKUP });
  createNote(pocket, { content: MARKUP, parent_id: link });
  const snippet = createNote(pocket, { kind: "snippet", language: "html", content: MARKUP }).id;
  trashItem(pocket, createNote(pocket, { title: MARKUP }).id);
  const file =
    (await captureFile(pocket, { name: `${MARKUP}.pdf`, bytes: new TextEncoder().encode("%PDF-1.4 broken") })).id;
  const collection = createCollection(pocket, { name: MARKUP, description: MARKUP }).id;
  addToCollection(pocket, collection, [link, snippet]);
  const shot = await screenshotSaying(
    pocket,
    `Anime: Odd Taxi\n\nAnime: Qwxz Plorb\n\nhttps://example.org/cut-o…\n\nIngredients\n200 g flour ${MARKUP}\n120 ml water\n1 tsp salt`,
  );
  const findings = findingsIn(pocket, shot);
  return [
    ...[link, snippet, file, shot, ...findings.map(({ target_id }) => target_id).filter(Boolean)].map((id) =>
      `/items/${id}`
    ),
    ...findings.slice(1).map(({ id }) => `/review/${id}`),
    `/review/image/${shot}`,
    `/add?ids=${link},${file},${shot}`,
    `/collections/${collection}`,
    `/collections/${collection}/edit`,
    `/tags/${listTags(pocket)[0].id}`,
    `/search?q=${encodeURIComponent(MARKUP)}`,
    "/collection?view=timeline",
    "/nowhere",
  ];
}

Deno.test("every page is accessible in both themes, fits a phone, and shows markup as text", async () => {
  await using anilist = serveAniList([{
    id: 128547,
    romaji: "Odd Taxi",
    synonyms: [MARKUP],
    studios: [MARKUP],
    description: MARKUP,
  }]);
  await using site = await dashboard(anilist.config);
  const withIds = await fill(site.pocket);
  const plain = (await createApp(site.pocket)).routes.filter(({ method, path }) =>
    method === "GET" && !/[:*]|^\/api\//.test(path)
  );
  const page = await site.open("/", { viewport: { ...DESKTOP, width: PHONE.width } });
  const faults = [];
  let [checked, showingMarkup] = [0, 0];
  for (const path of new Set([...plain.map((route) => route.path), ...withIds])) {
    const reply = await fetch(site.url + path, { redirect: path.startsWith("/items") ? "follow" : "manual" });
    const html = await reply.text();
    assert.ok(reply.status < 500, `${path} answered ${reply.status}`);
    if (!html.startsWith("<!doctype html>") || (!reply.ok && path !== "/nowhere")) continue;
    // Pages take turns at the two widths for the full check. Each is tried at a phone's width for overflow.
    await page.setViewport(checked++ % 2 ? DESKTOP : { ...DESKTOP, width: PHONE.width });
    await page.goto(site.url + path);
    await assertAccessible(page).catch((error) => faults.push(`${error.message} ${error.actual}`));
    await page.setViewport({ ...DESKTOP, width: PHONE.width });
    if (await page.evaluate("document.documentElement.scrollWidth") > PHONE.width) faults.push(`${path} is too wide`);
    if (await page.$(".planted, a[href^='javascript:alert']")) faults.push(`${path} took text for markup`);
    if (html.includes("&lt;img class=")) showingMarkup++;
  }
  assert.deepEqual(faults, []);
  assert.ok(checked > 40 && showingMarkup > 15, `${checked} pages, ${showingMarkup} with the markup`);
  assert.deepEqual(site.problems.filter((problem) => !problem.endsWith("/nowhere")), []);
});
