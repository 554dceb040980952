import assert from "node:assert/strict";
import { createNote } from "../../pocket/notes/create.ts";
import { createCollection } from "../../pocket/organise/collections.ts";
import { addToCollection } from "../../pocket/organise/membership.ts";
import { countFindings, findingsIn } from "../../store/findings.ts";
import { getItem } from "../../store/items.ts";
import { highlightsOf } from "../../store/organise/highlights.ts";
import { serveAniList } from "../support/anilist.ts";
import { dashboard, DESKTOP, PHONE, seeText } from "../support/browser.ts";
import { sample, screenshotSaying } from "../support/screenshots.ts";

const follow = (page, action) => Promise.all([page.waitForNavigation(), action()]);
const texts = (page, selector) => page.$$eval(selector, (found) => found.map((element) => element.textContent));

/** A card's text shows a moment before its keys work, which is when it takes the focus. */
async function seeCard(page, text, selector = "#proposal") {
  await seeText(page, text, selector);
  await page.waitForSelector("#proposal:focus");
}

for (const [device, viewport] of Object.entries({ desk: DESKTOP, phone: PHONE })) {
  Deno.test(`on a ${device}, a person uploads, reviews, searches, reads, highlights, tags, deletes and undoes`, async (t) => {
    await using anilist = serveAniList();
    await using site = await dashboard({ anilist: { base_url: anilist.url }, ocr: { workers: 1 } });
    const { pocket } = site;
    const page = await site.open("/add", { viewport });
    const visit = (path) => page.goto(site.url + path);

    await t.step("an uploaded screenshot shows its progress, then its anime", async () => {
      await (await page.$("[name=files]")).uploadFile(sample("anime-feed-01"));
      await seeText(page, "Vinland Saga", ".arrival .chip.good");
      await seeText(page, "Vinland Saga", ".arrival-title");
    });

    await t.step("what is pasted on any page is saved", async () => {
      await visit("/tags");
      await page.evaluate(() => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", "Sourdough\n\nFeed the starter every morning and keep it somewhere warm.");
        document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
      });
      await seeText(page, "Sourdough", "#tray");
    });

    await t.step("review takes a key for each decision, with no page load, and can be undone", async () => {
      const shot = await screenshotSaying(
        pocket,
        "https://example.org/guides/getting-sta…\n\nAnime: Qwxz Plorb\n\nodd taxi",
      );
      await visit("/review");
      await page.evaluate("window.samePage = true");
      await page.keyboard.press("r");
      await seeCard(page, "Qwxz Plorb");
      await page.keyboard.press("u");
      await seeCard(page, "getting-sta");
      await page.keyboard.press("e");
      await page.$eval("[name=url]", (input) => input.value = "https://example.org/guides/getting-started");
      await page.keyboard.press("Enter");
      await seeCard(page, "Qwxz Plorb");
      assert.deepEqual(await texts(page, "[data-review-count]"), ["1", "1"]);

      await (await page.$$("rect.line")).at(-1).click();
      await page.locator("[name=kind][value=anime]").click();
      await seeCard(page, "ODDTAXI", "#candidates");
      await page.keyboard.press("a");
      await seeCard(page, "Qwxz Plorb");

      await page.$eval("[name=search]", (input) => input.value = "");
      await page.type("[name=search]", "Erased");
      await seeText(page, "ERASED", "#candidates");
      await page.keyboard.press("Escape");
      await page.keyboard.press("1");
      await seeText(page, "Nothing to review");
      assert.deepEqual(findingsIn(pocket, shot).map(({ target_id }) => getItem(pocket, target_id).url), [
        "https://example.org/guides/getting-started",
        "https://anilist.co/anime/21234",
        "https://anilist.co/anime/128547",
      ]);
      assert.deepEqual([await page.evaluate("window.samePage"), countFindings(pocket, "review")], [true, 0]);
    });

    let note;
    await t.step("search answers while typing, forgives a typo, and keeps its state in the address", async () => {
      await visit("/search");
      await page.type("#finding [name=q]", "mornign starter");
      await seeText(page, "starter", ".item mark");
      await seeText(page, "Did you mean morning starter?");
      assert.match(page.url(), /q=mornign(\+|%20)starter/);
      await follow(page, () => page.click(".item-title"));
      note = new URL(page.url()).pathname.split("/").at(-1);
    });

    await t.step("the item is read, highlighted and tagged", async () => {
      await page.$eval("#reader p:last-child", (paragraph) => getSelection().selectAllChildren(paragraph));
      await page.waitForSelector("[name=color][value=yellow]", { visible: true });
      await page.keyboard.press("h");
      await seeText(page, "Feed the starter", "#item-highlights");
      await page.keyboard.press("Escape");
      await page.type("#add-tag", "baking/bread\n");
      await seeText(page, "baking/bread", ".chip");
      assert.deepEqual([highlightsOf(pocket, note).length, getItem(pocket, note).tags.includes("baking/bread")], [
        1,
        true,
      ]);
    });

    await t.step("a selection is deleted, and undo brings it back", async () => {
      await visit("/collection?q=type:note");
      await page.keyboard.press("j");
      await page.keyboard.press("x");
      await follow(page, () => page.click("#bulk [value=delete]"));
      await seeText(page, "Nothing matches");
      await follow(page, () => page.click(".toast button"));
      assert.deepEqual(await texts(page, ".item-title"), ["Sourdough"]);
    });

    await t.step("the list scrolls without end, and the palette finds an item", async () => {
      const ids = pocket.db.transaction(() =>
        Array.from({ length: 40 }, (_, n) => createNote(pocket, { title: `Card ${n}` }).id)
      );
      await visit("/collection?q=card&sort=oldest");
      await page.$eval(".more", (more) => more.scrollIntoView());
      await seeText(page, "Card 39", ".item-title");
      const { id } = createCollection(pocket, { name: "Deck" });
      addToCollection(pocket, id, ids.slice(0, 3));
      await page.keyboard.down("Control");
      await page.keyboard.press("k");
      await page.keyboard.up("Control");
      await page.keyboard.type("collections");
      await page.waitForSelector('[data-for="collections"]');
      await follow(page, () => page.keyboard.press("Enter"));
      await follow(page, () => page.click(".tree-row a"));
    });

    await t.step("a collection is ordered by drag and by keyboard", async () => {
      const order = (titles) =>
        page.waitForFunction(
          `[...document.querySelectorAll(".item-title")].map((a) => a.textContent).join() === "${titles}"`,
        );
      const [first, , last] = await Promise.all((await page.$$(".grip")).map((grip) => grip.clickablePoint()));
      const saved = page.waitForResponse((reply) => reply.url().endsWith("/order"));
      await page.mouse.move(last.x, last.y);
      await page.mouse.down();
      await page.mouse.move(first.x, first.y - 90, { steps: 4 });
      await page.mouse.up();
      await saved;
      await page.reload();
      await order("Card 2,Card 0,Card 1");
      await page.focus('[aria-label="Move down"]');
      await page.keyboard.press("Enter");
      await order("Card 0,Card 2,Card 1");
    });

    assert.deepEqual(site.problems, []);
  });
}
