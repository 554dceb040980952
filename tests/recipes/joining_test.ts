import assert from "node:assert/strict";
import { parseIngredient } from "../../extractors/recipe/ingredient.ts";
import { mergeRecipes } from "../../extractors/recipe/kitchen/merge.ts";
import { applyReading } from "../../pocket/images/apply_reading.ts";
import { emptyTrash } from "../../pocket/organise/trash.ts";
import { findingsIn } from "../../store/findings.ts";
import { findReading } from "../../store/readings.ts";
import { testApp } from "../support/app.ts";
import { screenshotSaying } from "../support/screenshots.ts";

const TOP = "Flatbread\nIngredients\n• 200 g flour\n• 120 ml water\n• 1 tsp salt";
const REST = "Ingredients\n120 ml water\n1 tsp salt\n2 tbsp olive oil";
const STEPS = "Method\n1. Mix everything into a dough.\n2. Bake for 10 minutes.";
const WHOLE = ["200 g flour", "120 ml water", "1 tsp salt", "2 tbsp olive oil"];

const lines = ({ ingredients }) => ingredients.map(({ raw }) => raw);
const shelf = async (site) => (await site.api("GET /recipes")).body.items.map(({ recipe }) => lines(recipe));
const readAgain = (pocket, id) => applyReading(pocket, id, findReading(pocket, id), { follow: false });
const piece = (ingredients, steps = []) => ({ ingredients: ingredients.map(parseIngredient), steps });

async function captured(site, ...texts) {
  const shots = [];
  for (const text of texts) shots.push(await screenshotSaying(site.pocket, text));
  return { shots, ids: shots.map((shot) => findingsIn(site.pocket, shot)[0]?.target_id) };
}

Deno.test("only the lines where two pieces meet are kept once", () => {
  const merged = (a, b) => lines(mergeRecipes(piece(a), piece(b)));
  assert.deepEqual(merged(["1 egg", "250 g mascarpone"], ["250 g mascarpome", "1 lemon"]), [
    "1 egg",
    "250 g mascarpone",
    "1 lemon",
  ]);
  assert.deepEqual(merged(["50 g sugar", "1 egg"], ["1 lemon", "50 g sugar"]), [
    "50 g sugar",
    "1 egg",
    "1 lemon",
    "50 g sugar",
  ]);
  assert.deepEqual(merged(["50 g sugar"], ["80 g sugar"]), ["50 g sugar", "80 g sugar"]);
  const { steps } = mergeRecipes(
    piece([], ["Mix.", "Knead the dough until"]),
    piece([], ["Knead the dough until soft."]),
  );
  assert.deepEqual(steps, ["Mix.", "Knead the dough until soft."]);
});

Deno.test("overlapping screenshots are suggested, in order, until the person says no", async () => {
  await using site = await testApp();
  const { ids } = await captured(site, REST, TOP, "Soup\nIngredients\n120 ml water\n1 tsp salt\n3 leeks\nServes 2");
  const suggested = async () => (await site.api("GET /recipes/likely-joins")).body.items;
  const pair = { item_ids: [ids[1], ids[0]], reason: "overlap" };
  assert.deepEqual(await suggested(), [pair]);
  await site.post("/recipes/join/dismiss", { ids: pair.item_ids });
  assert.deepEqual(await suggested(), []);
});

Deno.test("a joined recipe outlasts new readings and an emptied trash, and can be separated", async () => {
  await using site = await testApp();
  const { shots, ids } = await captured(site, TOP, REST, STEPS);
  await site.api(`PATCH /items/${ids[1]}`, { tags: ["bread"] });
  const { body } = await site.api("POST /recipes/join", { item_ids: [ids[0], ids[1], shots[2]] });
  assert.deepEqual([body.title, body.tags], ["Flatbread", ["bread"]]);
  assert.deepEqual(body.recipe.steps, ["Mix everything into a dough.", "Bake for 10 minutes."]);
  await emptyTrash(site.pocket, -1);
  for (const shot of shots) readAgain(site.pocket, shot);
  assert.deepEqual(await shelf(site), [WHOLE]);
  assert.equal((await site.html(`/recipes/${ids[0]}/edit`)).match(/<img src="\/items/g).length, 3);

  await site.api(`POST /recipes/${ids[0]}/separate`);
  for (const shot of shots) readAgain(site.pocket, shot);
  assert.deepEqual(await shelf(site), [WHOLE.slice(1), WHOLE.slice(0, 3)]);
});

Deno.test("a join that cannot be made changes nothing", async () => {
  await using site = await testApp();
  const { shots, ids } = await captured(site, TOP, "Good morning");
  for (const other of [shots[0], shots[1]]) {
    assert.equal((await site.api("POST /recipes/join", { item_ids: [ids[0], other] })).status, 400);
  }
  assert.equal((await site.api(`POST /recipes/${ids[0]}/separate`)).status, 409);
  assert.deepEqual(await shelf(site), [WHOLE.slice(0, 3)]);
});

Deno.test("an edit outlasts a new reading of the source", async () => {
  await using site = await testApp();
  const { shots, ids } = await captured(site, TOP);
  await site.post(`/recipes/${ids[0]}/edit`, { title: "Piadina", servings: "", ingredients: "300 g flour\r\n1 egg" });
  readAgain(site.pocket, shots[0]);
  assert.deepEqual(await shelf(site), [["300 g flour", "1 egg"]]);
});

Deno.test("an amount that was repaired in reading is stored as repaired", async () => {
  await using site = await testApp();
  const { shots: [shot] } = await captured(site, TOP.replace("200", "2O0"));
  applyReading(site.pocket, shot, { ...findReading(site.pocket, shot), typed: false }, { follow: false });
  assert.deepEqual(await shelf(site), [WHOLE.slice(0, 3)]);
});
