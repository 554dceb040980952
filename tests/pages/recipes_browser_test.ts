import assert from "node:assert/strict";
import { assertAccessible, dashboard, PHONE, seeText } from "../support/browser.ts";
import { screenshotSaying } from "../support/screenshots.ts";

const texts = (page, selector) => page.$$eval(selector, (all) => all.map((element) => element.innerText.trim()));
const follow = (page, selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);

Deno.test("cooking in a browser", async (t) => {
  await using site = await dashboard();
  const page = await site.open("/recipes/new");

  await t.step("a recipe is written by hand", async () => {
    await page.type("[name=title]", "Pancakes");
    await page.type("[name=servings]", "4");
    await page.type("[name=ingredients]", "1 1/2 cups milk\n200 g flour\n2 eggs");
    await page.type("[name=steps]", "Whisk and fry.");
    await follow(page, "main .button.primary");
    await seeText(page, "4 servings", "#recipe-facts");
  });

  await t.step("it is scaled and converted in place, and keeps its ticks", async () => {
    await page.click(".recipe-tick");
    await page.click("[data-step='-1']");
    await page.click("[data-step='-1']");
    await seeText(page, "2 servings", "#recipe-facts");
    assert.deepEqual(await texts(page, ".recipe-tick"), ["¾ cup milk", "100 g flour", "1 egg"]);
    await page.click("[value=metric]");
    await seeText(page, "180 ml milk");
    assert.deepEqual(await texts(page, ".recipe-tick:has(:checked)"), ["180 ml milk"]);
    await page.reload();
    assert.deepEqual(await texts(page, ".recipe-tick:has(:checked)"), ["180 ml milk"]);
    await assertAccessible(page);
  });

  await t.step("the screen is kept on until that is turned off", async () => {
    // A headless browser has no screen to lock.
    await page.evaluate("navigator.wakeLock.request = async () => (held = true, { release: () => held = false })");
    for (const on of [true, false]) {
      await page.click("[data-awake]");
      await page.waitForSelector(`[data-awake][aria-pressed=${on}]`);
      assert.equal(await page.evaluate("held"), on);
    }
  });

  await t.step("it prints without its controls", async () => {
    await page.emulateMediaType("print");
    const [printed] = await texts(page, "body");
    assert.match(printed, /Pancakes\s+2 servings\s+Ingredients\s+180 ml milk/);
    assert.doesNotMatch(printed, /Metric|Shopping list|Edit/);
    await page.emulateMediaType("screen");
  });

  await t.step("two screenshots are joined from the suggestion", async () => {
    await screenshotSaying(site.pocket, "Flatbread\nIngredients\n300 g flour\n120 ml water\n1 tsp salt");
    await screenshotSaying(site.pocket, "Ingredients\n120 ml water\n1 tsp salt\n2 tbsp olive oil");
    await page.setViewport(PHONE);
    await page.goto(`${site.url}/recipes`);
    await assertAccessible(page);
    await follow(page, ".notice a.button");
    await follow(page, "main .button.primary");
    assert.deepEqual(await texts(page, ".recipe-tick"), [
      "300 g flour",
      "120 ml water",
      "1 tsp salt",
      "2 tbsp olive oil",
    ]);
  });

  await t.step("recipes found by an ingredient make one shopping list", async () => {
    await page.goto(`${site.url}/recipes`);
    await page.type("[name=have]", "farina");
    await seeText(page, "Missing 2: milk, eggs");
    await page.$$eval("[name=ids]", (boxes) => boxes.forEach((box) => box.click()));
    await follow(page, "#chosen-recipes button:last-child");
    await seeText(page, "flour 500 g");
    await page.click("[data-step='1']");
    await seeText(page, "flour 800 g");
    await assertAccessible(page);
  });

  assert.deepEqual(site.problems, []);
});
