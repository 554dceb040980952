import assert from "node:assert/strict";
import { addTitle } from "../../pocket/anime/watch.ts";
import { createItem } from "../../pocket/items/create.ts";
import { recordExtraction } from "../../pocket/findings/record.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { entryNamed, going, ID, importCsv, NAMESAKES, shelfOf, withoutIndex } from "../anime/support.ts";
import { serveAniList, TITLES } from "../support/anilist.ts";
import { testApp } from "../support/app.ts";
import { assertAccessible, dashboard, PHONE, seeText } from "../support/browser.ts";
import { ROOT } from "../support/cli.ts";
import { serve } from "../support/server.ts";

const titlesOn = (page) =>
  page.evaluate(`[...document.querySelectorAll("#shelf strong")].map((one) => one.textContent)`);

Deno.test("a person brings a list, keeps the shelf up to date in place, and adds to it", async () => {
  await using covers = serve(async () => new Response(await Deno.readFile(`${ROOT}samples/anime-feed-01.jpg`)));
  const mushishi = { ...TITLES.find(({ id }) => id === ID.mushishi)!, cover: covers.url };
  await using aniList = serveAniList([...NAMESAKES, mushishi]);
  await using site = withoutIndex(await dashboard({ ...aniList.config, network: { allow: [covers.host] } }));
  const path = `${site.pocket.dataDir}/list.csv`;
  const rows =
    "Mushishi,Not started,\nVinland Saga,Done,9\nVinland Saga Season 2,In progress,\nMoon Garden,Dropped,4\n";
  await Deno.writeTextFile(path, `Name,Status,Score\n${rows}`);

  const page = await site.open("/anime");
  await going(page, () => page.click("main a[href='/anime/import']"));
  await (await page.$("main [type=file]"))!.uploadFile(path);
  await going(page, () => page.click("[enctype] button"));
  await seeText(page, "Moon Garden", "#doubtful");
  await seeText(page, "→ MUSHI-SHI", "#matches");
  assert.deepEqual(shelfOf(site.pocket), []);
  await going(page, () => page.click("[value=keep]"));
  await seeText(page, "Titles added: 4");

  const card = `[data-id="${entryNamed(site.pocket, "MUSHI-SHI").id}"]`;
  await page.click(`${card} [name=step]`);
  await page.click(`${card} [name=step]`);
  await page.waitForFunction(`document.querySelector('${card} [name=progress]').value === "2"`);
  await seeText(page, "2", "[data-status-count=watching]");
  await page.select(`${card} [name=status]`, "completed");
  await page.waitForFunction(`document.querySelector('${card} [name=progress]').value === "26"`);
  await page.select(`${card} [name=score]`, "8");
  await page.waitForSelector(`${card} [name=shown][value="8"]`);
  const { status, progress, score } = entryNamed(site.pocket, "MUSHI-SHI");
  assert.deepEqual([status, progress, score], ["completed", 26, 8]);
  await assertAccessible(page);

  await finishJobs(site.pocket, entryNamed(site.pocket, "MUSHI-SHI").id);
  await page.reload();
  await page.waitForFunction(`document.querySelector('${card} img[src$="/files/preview"]').naturalWidth > 0`);

  await going(page, () => page.select("[name=genre]", "Drama"));
  assert.deepEqual(await titlesOn(page), ["Vinland Saga Season 2", "Vinland Saga"]);
  await going(page, () => page.click("[name=grouped]"));
  await going(page, () => page.select("[name=titles]", "romaji"));
  assert.deepEqual(await titlesOn(page), ["VINLAND SAGA SEASON 2"]);
  await going(page, () => page.click("#shelf .anime-link"));
  await seeText(page, "VINLAND SAGA", ".anime-card");

  await page.goto(`${site.url}/review`);
  await page.click("[name=anilist_id][value='9002']");
  await seeText(page, "Nothing to review");
  await page.setViewport(PHONE);
  await page.goto(`${site.url}/anime/add`);
  await page.type("main [name=q]", "odd taxi");
  await page.locator(`[data-anilist-id="${ID.oddTaxi}"] button`).click();
  await seeText(page, "On your shelf", "#found");
  await page.goto(`${site.url}/anime/charts`);
  await seeText(page, "5 titles");
  await assertAccessible(page);
  assert.deepEqual(shelfOf(site.pocket).slice(1, 3), [["Moon Garden", 9002, "dropped", 4], [
    "ODDTAXI",
    ID.oddTaxi,
    "plan_to_watch",
    null,
  ]]);
  assert.deepEqual(site.problems, []);
});

Deno.test("an entry's page shows the screenshot and the list that it came from", async () => {
  await using aniList = serveAniList();
  await using site = withoutIndex(await testApp(aniList.config));
  const shot = createItem(site.pocket, { kind: "image", title: "IMG_0042" }).id;
  const seen = { raw_title: "Horimiya", anilist_id: null, confidence: 0.9, needs_review: true, boxes: [] };
  recordExtraction(site.pocket, shot, { urls: [], anime: [seen], recipe: null });
  await finishJobs(site.pocket, shot);
  await importCsv(site.pocket, "Horimiya,Done,8\n");
  const reply = await site.app.request(`/items/${entryNamed(site.pocket, "Horimiya").id}`);
  const html = await site.html(reply.headers.get("location")!);
  assert.match(html, new RegExp(`href="/items/${shot}".*Horimiya.*Notion.*Completed · ★ 8`, "s"));
  assert.match(html, /name="progress"[^>]* value="13"/);
});

Deno.test("a form that was drawn before another change alters only what the person touched", async () => {
  await using site = await testApp();
  const { id } = await addTitle(site.pocket, { title: "Mine" });
  const drawn = { status: "plan_to_watch", progress: "0", score: "0", shown: ["plan_to_watch", "0", "null"] };
  await site.post(`/anime/${id}/watch`, { ...drawn, status: "dropped" });
  assert.equal((await site.post(`/anime/${id}/watch`, { ...drawn, score: "3" })).status, 303);
  assert.deepEqual(shelfOf(site.pocket), [["Mine", null, "dropped", 3]]);
});

Deno.test("the preview shows conflicts, a bad file is explained, and a cancelled list changes nothing", async () => {
  await using aniList = serveAniList();
  await using site = withoutIndex(await testApp(aniList.config));
  const { id } = await addTitle(site.pocket, { anilist_id: ID.horimiya });
  await site.api(`PATCH /anime/${id}`, { score: 9 });
  const upload = (text) => site.post("/anime/import", { file: new File([text], "list.csv") });
  assert.match(await (await upload("a,b\n1,2\n")).text(), /list.csv has no header row/);

  const preview = (await upload("Name,Score\nHorimiya,6\n")).headers.get("location")!;
  assert.match(await site.html(preview), /★ 9 here, ★ 6 in the list/);
  await site.post(preview, { choice: "cancel" });
  assert.equal((await site.post(preview, { choice: "overwrite" })).status, 404);
  assert.match(await site.html("/anime/export/myanimelist"), /<my_score>9<\/my_score>/);
});
