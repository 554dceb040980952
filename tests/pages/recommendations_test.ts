import assert from "node:assert/strict";
import { entryNamed, going, ID, importCsv, serveOllama, serveRecommending, withoutIndex } from "../anime/support.ts";
import { aniListError } from "../support/anilist.ts";
import { assertAccessible, dashboard, seeText } from "../support/browser.ts";

Deno.test("a person follows both kinds of recommendation, and still has them when the services are down", async () => {
  await using aniList = serveRecommending({
    [ID.mushishi]: [ID.frieren, ID.violet],
    [ID.oddTaxi]: [ID.erased, ID.mushishi],
  });
  await using ollama = serveOllama(["Made in Abyss", "The Lantern Keeper's Tea"]);
  await using site = withoutIndex(await dashboard({ ...aniList.config, ...ollama.config }));
  await importCsv(site.pocket, "Mushishi,Done,9\nOdd Taxi,Not started,\n");

  const page = await site.open("/anime");
  await seeText(page, "Because you rated MUSHI-SHI 9", "#for-you");
  await page.goto(`${site.url}/recommendations`);
  await seeText(page, "Similar to ODDTAXI");
  await seeText(page, "On your shelf", `#similar [data-anilist-id="${ID.mushishi}"]`);
  await seeText(page, "Made in Abyss is calm.", "#model");
  assert.ok(!(await page.content()).includes("Lantern"));
  await assertAccessible(page);

  await page.click(`#similar [data-anilist-id="${ID.erased}"] button`);
  await seeText(page, "ERASED is on your shelf");
  await page.click(`#for-you [data-anilist-id="${ID.violet}"] [title="Not interested"]`);
  await page.waitForSelector(`#for-you [data-anilist-id="${ID.violet}"]`, { hidden: true });
  await page.select("#similar-to", entryNamed(site.pocket, "MUSHI-SHI").id);
  await seeText(page, "Frieren", "#similar");
  ollama.titles = ["Horimiya"];
  await page.type("#mood", "romance\n");
  await seeText(page, "Horimiya is calm.", "#model");

  [ollama.down, aniList.intercept] = [true, () => aniListError(500, "Down")];
  await going(page, () => page.click(".page-head button"));
  await seeText(page, "AniList cannot be reached. These are from earlier", "#for-you");
  await seeText(page, "Ollama gave no suggestions.", "#model");
  await seeText(page, "Horimiya", "#model");
  await seeText(page, "Similar to MUSHI-SHI");
  await seeText(page, "ERASED", "#planned");
  assert.deepEqual(await page.$$eval("#for-you li", (all) => all.map((one) => Number(one.dataset.anilistId))), [
    ID.frieren,
  ]);
  assert.deepEqual(site.problems, []);
});
