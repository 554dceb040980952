import assert from "node:assert/strict";
import { fillItem } from "../../pocket/items/create.ts";
import { addToQueue, queuedIds } from "../../pocket/reading/queue.ts";
import { getItem, insertItem } from "../../store/items.ts";
import { highlightsOf } from "../../store/organise/highlights.ts";
import { progressOf } from "../../store/reading_queue.ts";
import { assertAccessible, dashboard, PHONE, seeText } from "../support/browser.ts";

const FILLER = Array.from({ length: 40 }, (_, at) => `Part ${at} says that dough needs time, warmth and a calm hand.`);
const CONTENT = ["Keep a jar. Feed it *every* day.", "Bake on Sunday.", "```python\nprint(1)  # one\n```", ...FILLER]
  .join("\n\n");

async function until(check) {
  for (let tries = 0; tries < 1200 && !check(); tries++) await new Promise((resolve) => setTimeout(resolve, 50));
  assert.ok(check(), String(check));
}
const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};
const texts = (page, selector) => page.$$eval(selector, (all) => all.map((element) => element.textContent));

Deno.test("reading in a browser", async (t) => {
  await using site = await dashboard();
  const { pocket } = site;
  const id = insertItem(pocket, {
    kind: "link",
    url: "https://example.com/a",
    title: "example.com/a",
    state: "pending",
  });
  const page = await site.open(`/items/${id}`);

  await t.step("a pending page fills in by itself", async () => {
    await seeText(page, "Tasca is reading this");
    await Promise.all([
      page.waitForNavigation(),
      fillItem(pocket, id, { title: "Bread", content: CONTENT, text: CONTENT }),
    ]);
    await seeText(page, "Keep a jar", "#reader");
  });

  await t.step("the keyboard highlights sentences across paragraphs", async () => {
    await press(page, "h", "ArrowRight");
    await page.keyboard.down("Shift");
    await press(page, "ArrowRight");
    await page.keyboard.up("Shift");
    await press(page, "2");
    await page.waitForSelector("#reader mark");
    assert.deepEqual(await texts(page, 'mark[data-color="green"]'), ["Feed it ", "every", " day.", "Bake on Sunday."]);
  });

  await t.step("a click on a highlight opens its note", async () => {
    await page.click("#reader mark");
    await page.waitForSelector("dialog[open] textarea:focus");
    await page.keyboard.type("Do this");
    await page.click("dialog[open] .primary");
    await seeText(page, "Do this", "#item-highlights");
    await page.waitForSelector("dialog[open]", { hidden: true });
  });

  await t.step("keys favourite, tag, delete and undo", async () => {
    for (const pressed of [true, false, true]) {
      await press(page, "f");
      await page.waitForSelector(`form:not(.htmx-request) > [aria-keyshortcuts=f][aria-pressed=${pressed}]`);
    }
    await press(page, "t");
    await page.keyboard.type("weekend\n");
    await seeText(page, "weekend", ".item-chips");
    await page.waitForSelector("#add-tag:focus");
    assert.equal(await page.$eval("#add-tag", ({ value }) => value), "");
    await assertAccessible(page);
    await Promise.all([page.waitForNavigation(), press(page, "Escape", "#")]);
    await seeText(page, "This is in the trash");
    await Promise.all([page.waitForNavigation(), press(page, "u")]);
    const { favorite, tags, trashed_at } = getItem(pocket, id);
    assert.deepEqual([favorite, tags.includes("weekend"), trashed_at], [true, true, null]);
  });

  await t.step("the voice goes paragraph by paragraph and skips code", async () => {
    // A headless browser has no voices, so this stands in for one that says four sentences.
    await page.evaluate(`globalThis.said = [];
      speechSynthesis.speak = (words) => said.push(words.text.trim()) < 4 && setTimeout(words.onend)`);
    await press(page, "l");
    await seeText(page, FILLER[0], ".spoken");
    assert.deepEqual(await page.evaluate("said"), ["Keep a jar.", "Feed it every day.", "Bake on Sunday.", FILLER[0]]);
    await page.click("[data-voice=forward]");
    await seeText(page, FILLER[1], ".spoken");
    await page.click("[data-voice=stop]");
    assert.deepEqual(await texts(page, ".spoken"), []);
  });

  await t.step("a phone goes on where the desk stopped, and highlights by touch", async () => {
    const firstInView =
      `[...document.querySelectorAll("#reader p")].find((p) => p.getBoundingClientRect().bottom > 60).textContent`;
    await page.evaluate(`scrollBy(0, document.querySelectorAll("#reader p")[12].getBoundingClientRect().top - 50)`);
    await until(() => progressOf(pocket, id) > 0.2);
    const phone = await site.open(`/items/${id}`, { viewport: PHONE });
    await seeText(phone, "Back where you stopped reading");
    assert.equal(await phone.evaluate(firstInView), FILLER[10]);
    await phone.evaluate(`getSelection().selectAllChildren(document.querySelectorAll("#reader p")[14])`);
    await (await phone.waitForSelector("#highlighter [value=pink]", { visible: true })).tap();
    await seeText(phone, FILLER[12], 'mark[data-color="pink"]');
    assert.equal(highlightsOf(pocket, id).length, 2);
    await phone.goto(`${site.url}/highlights`);
    await assertAccessible(phone);
    await phone.close();
  });

  await t.step("the queue is ordered by dragging and by keyboard", async () => {
    const [b, c] = ["Second", "Third"].map((title) => insertItem(pocket, { kind: "link", title }));
    for (const one of [id, b, c]) addToQueue(pocket, one);
    await page.goto(`${site.url}/queue`);
    await page.focus(`[action="/queue/${c}/up"] button`);
    await press(page, "Enter");
    await page.waitForSelector(`.item:nth-child(2) [action="/queue/${c}/up"] button:focus`);
    await assertAccessible(page);
    await page.hover(".grip");
    await page.mouse.down();
    await page.mouse.move(900, 700, { steps: 3 });
    await page.mouse.up();
    await until(() => queuedIds(pocket).join() === [c, b, id].join());
  });

  await t.step("a note is previewed as it is typed, and saved by keyboard", async () => {
    await page.goto(`${site.url}/notes/new`);
    await page.type("[name=content]", "Use **rye**");
    await seeText(page, "rye", "#preview strong");
    await assertAccessible(page);
    await page.keyboard.down("Control");
    await Promise.all([page.waitForNavigation(), press(page, "Enter")]);
    await seeText(page, "Use rye", "h1");
  });

  assert.deepEqual(site.problems, []);
});
