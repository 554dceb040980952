import assert from "node:assert/strict";
import { strFromU8, unzipSync } from "fflate";
import { testApp } from "../support/app.ts";

const write = async (site, title, ingredients, more = {}) =>
  (await site.api("POST /recipes", { title, ingredients, ...more })).body.id;

Deno.test("a recipe is scaled by servings, or by a factor where it states none", async () => {
  await using site = await testApp();
  const bread = await write(site, "Bread", ["• 500 g flour"], { servings: 4 });
  const tea = await write(site, "Tea", ["1 cup water"]);
  const first = async (path) => (await site.api(`GET /recipes/${path}`)).body.scaled.lines[0].text;
  assert.equal(await first(bread), "500 g flour");
  assert.equal(await first(`${bread}?servings=6`), "750 g flour");
  assert.equal(await first(`${tea}?factor=2&units=metric`), "480 ml water");
  assert.match((await site.api(`GET /recipes/${tea}?servings=2`)).body.error.message, /does not say how many/);
  assert.equal((await site.api(`GET /recipes/${tea}?factor=0`)).status, 400);
  assert.equal((await site.api("POST /recipes", { title: "Nothing" })).status, 400);
});

Deno.test("recipes are found by what is at hand, in either language, nearest to complete first", async () => {
  await using site = await testApp();
  await write(site, "Frittata", ["4 uova", "2 zucchine", "Sale e pepe q.b.", "olio extravergine d'oliva"]);
  await write(site, "Cake", ["2 egg yolks", "200 g plain flour", "100 g butter or margarine"]);
  await write(site, "Satay", ["1 eggplant", "2 tbsp peanut butter", "1 cup chicken stock"]);
  const found = async (have) =>
    (await site.api(`GET /recipes?have=${encodeURIComponent(have)}`)).body.items.map((
      { title, missing },
    ) => [title, ...missing]);
  assert.deepEqual(await found("eggs, courgette"), [["Frittata"], ["Cake", "plain flour", "butter or margarine"]]);
  assert.deepEqual(await found("uovo, farina e burro"), [["Cake"], ["Frittata", "zucchine"]]);
  assert.deepEqual(await found("chicken"), []);
  await write(site, "Sugo", ["6 tomatoes", "2 bay leaves"]);
  assert.deepEqual(await found("pomodori, bay leaf"), [["Sugo"]]);
  assert.deepEqual(await found("melanzane"), [["Satay", "peanut butter", "chicken stock"]]);
});

Deno.test("a shopping list adds like amounts and keeps unlike ones apart", async () => {
  await using site = await testApp();
  const a = await write(site, "A", [
    "2 eggs",
    "300 g flour",
    "¾ cup plus 2 tbsp milk",
    "1 (14 oz) can tomatoes",
    "1 lb 2 oz beef",
    "1-2 cloves garlic",
    "salt",
    "1 cup cooked rice",
  ], { servings: 2 });
  const b = await write(site, "B", [
    "3 uova",
    "1 cup flour",
    "500 g di farina",
    "¼ cup milk",
    "1 (28 oz) can tomatoes",
    "2 garlic cloves",
    "1 cup rice",
    "1 lemon, plus 2 for serving",
  ]);
  const { body } = await site.api("POST /recipes/shopping-list", { recipes: [{ id: a, servings: 4 }, { id: b }] });
  assert.deepEqual(Object.fromEntries(body.items.map(({ name, amount }) => [name, amount])), {
    "1 lemon, plus 2 for serving": "",
    "beef": "2¼ lb",
    "cooked rice": "2 cups",
    "eggs": "7",
    "flour": "1.1 kg + 1 cup",
    "garlic": "4–6 cloves",
    "milk": "2 cups",
    "rice": "1 cup",
    "salt": "",
    "tomatoes": "2 cans × 14 oz + 1 can × 28 oz",
  });
});

Deno.test("a recipe is exported as schema.org JSON-LD, alone or in a zip of all", async () => {
  await using site = await testApp();
  const more = { servings: 4, total_minutes: 90, steps: ["Simmer."] };
  const id = await write(site, "Ragù", ["500 g beef", "To serve:", "50 g parmesan"], more);
  await write(site, "Ragu", ["1 kg pork"]);
  const { dateCreated: _, ...exported } = (await site.api(`GET /recipes/${id}/json-ld`)).body;
  assert.deepEqual(exported, {
    "@context": "https://schema.org",
    "@type": "Recipe",
    name: "Ragù",
    recipeYield: "4 servings",
    totalTime: "PT1H30M",
    recipeIngredient: ["500 g beef", "50 g parmesan (To serve)"],
    recipeInstructions: [{ "@type": "HowToStep", text: "Simmer." }],
  });
  const files = unzipSync(await (await site.app.request("/recipes/export")).bytes());
  assert.deepEqual(Object.keys(files), ["ragu/recipe.json", `ragu-${id}/recipe.json`]);
  const { description, recipeYield, recipeInstructions } = JSON.parse(strFromU8(files[`ragu-${id}/recipe.json`]));
  assert.deepEqual([description, recipeYield, recipeInstructions], ["", "4", ["Simmer."]]);
});
