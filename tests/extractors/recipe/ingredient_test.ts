import assert from "node:assert/strict";
import * as fc from "fast-check";
import { extractText } from "../../../extractors/extract.ts";
import { recipeFromPage } from "../../../extractors/recipe/from_page.ts";
import { parseIngredient } from "../../../extractors/recipe/ingredient.ts";
import { findUnit } from "../../../extractors/recipe/units.ts";
import { brief, listOf } from "./recipes.ts";

const BEHAVIOURS = {
  "fractions are read however they are typed": {
    "1½ cups oats": "1.5|cup|oats",
    "1-1/2 cups oats": "1.5|cup|oats",
    "1 and 1/2 cups oats": "1.5|cup|oats",
    "11/2 cups oats": "1.5|cup|oats",
    "¹⁄₃ cup oil": "0.333|cup|oil",
    ".5 tsp salt": "0.5|tsp|salt",
    "2 and a half cups rice": "2.5|cup|rice",
    "half a lemon": "0.5||lemon",
    "un cucchiaio e mezzo di miele": "1.5|tbsp|miele",
  },
  "a comma is a decimal point unless it marks thousands of grams": {
    "1,5 kg di patate": "1.5|kg|patate",
    "1,250 kg di patate": "1.25|kg|patate",
    "1.000 g di farina": "1000|g|farina",
    "1,200 ml water": "1200|ml|water",
    "1 000 g flour": "1000|g|flour",
    "1\u202f500 g flour": "1500|g|flour",
    "1'250 ml water": "1250|ml|water",
    "2 400 g cans tomatoes": "2|can|tomatoes|400 g",
  },
  "a range keeps both ends": {
    "2-3 tbsp milk": "2-3|tbsp|milk",
    "½ to 1 tsp chilli flakes": "0.5-1|tsp|chilli flakes",
    "200g - 250g flour": "200-250|g|flour",
    "2 o 3 pomodori": "2-3||pomodori",
  },
  "an amount after the name is split from it": {
    "Riso Arborio 280 g": "280|g|Riso Arborio",
    "Cipolla ½": "0.5||Cipolla",
    "Butter: 50g, softened": "50|g|Butter|softened",
    "Eggs x2": "2||Eggs",
    "zucchero gr 120": "120|g|zucchero",
    "Pere (400 g pulite) 520 g": "520|g|Pere|400 g pulite",
  },
  "a number that belongs to the name is no amount": {
    "Farina 00 300 g": "300|g|Farina 00",
    "Farina 00": "||Farina 00",
    "Farina tipo 1": "||Farina tipo 1",
    "Cioccolato al 70% 90 g": "90|g|Cioccolato al 70%",
    "2% milk": "||2% milk",
    "chicken, cut into 8 pieces": "||chicken|cut into 8 pieces",
  },
  "of two amounts, the metric one wins after the name and the first one before it": {
    "Flour 2 cups (250 g)": "250|g|Flour|2 cups",
    "2 cups (250 g) flour": "2|cup|flour|250 g",
    "225g/8oz rice": "225|g|rice|8oz",
  },
  "the size of a pack is a note": {
    "2 x 400g tins tomatoes": "2|tin|tomatoes|400g",
    "1 (14-ounce) can coconut milk": "1|can|coconut milk|14-ounce",
    "2-inch piece ginger": "|piece|ginger|2-inch",
  },
  "size, preparation and remarks are notes": {
    "3 large eggs, beaten": "3||eggs|large, beaten",
    "1 heaped tbsp finely chopped fresh dill": "1|tbsp|fresh dill|heaped, finely chopped",
    "4 boneless, skinless thighs": "4||boneless, skinless thighs",
    "juice of 2 limes": "2||limes|juice",
    "Sale q.b.": "||Sale|q.b.",
    "pepper to taste": "||pepper|to taste",
    "100 g oats - 380 kcal": "100|g|oats|380 kcal",
  },
  "counted units are found before and after the name": {
    "2 garlic cloves": "2|clove|garlic",
    "3 spicchi d'aglio": "3|spicchi|aglio",
    "4 cloves": "4||cloves",
    "2 cinnamon sticks": "2||cinnamon sticks",
    "pinch of salt": "|pinch|salt",
    "1 T sugar": "1|tbsp|sugar",
    "1 t sugar": "1|tsp|sugar",
  },
  "bullets, list numbers and emoji are not amounts": {
    "🥚 2 eggs": "2||eggs",
    "3. 100 g sugar": "100|g|sugar",
    "2️⃣ 50 g butter 🧈": "50|g|butter",
    "▢ 1 lime": "1||lime",
  },
};

for (const [behaviour, cases] of Object.entries(BEHAVIOURS)) {
  Deno.test(behaviour, () => {
    const found = Object.keys(cases).map((line) => [line, brief(parseIngredient(line))]);
    assert.deepEqual(Object.fromEntries(found), cases);
  });
}

Deno.test("headings, servings, times and calories are not ingredients", () => {
  const lines = ["", " • ", "Ingredients:", "For the sauce", "Serves 4", "per 6 persone", "320 kcal per serving"];
  for (const line of [...lines, "Protein: 20 g", "Prep time 10 min", "200 g", "#dinner"]) {
    assert.equal(parseIngredient(line), null, line);
  }
});

Deno.test("any line gives null or a named ingredient with a finite amount and a known unit", async () => {
  const piece = fc.constantFrom(..."1 0 ½ / - , . ( ) x g cup of di a flour to % 00 e mezzo large".split(" "), " ");
  const line = fc.oneof(fc.string({ unit: "grapheme" }), fc.array(piece, { maxLength: 12 }).map((all) => all.join("")));
  await fc.assert(
    fc.property(line, (text) => {
      const found = parseIngredient(text);
      if (!found) return;
      assert.notEqual(found.name, "");
      assert.ok(Number.isFinite(found.quantity ?? 0));
      assert.ok(found.unit === null || findUnit(found.unit));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

Deno.test("a unit gives its size for converting", () => {
  assert.deepEqual(["etti", "Tablespoons", "spicchi"].map(findUnit).map((unit) => [unit.dimension, unit.size]), [
    ["mass", 100],
    ["volume", 15],
    ["count", null],
  ]);
});

Deno.test("a page's recipe keeps every line, as an ingredient or as a group", () => {
  const recipe = recipeFromPage({
    title: "Flatbread",
    author: "Ada",
    ingredients: ["For the dough:", "200 g flour", " ", "2 tbsp", "To serve:"],
    steps: ["Knead."],
    servings: 2,
    total_minutes: 30,
    image: null,
  });
  assert.deepEqual(listOf(recipe), ["200|g|flour", "||2 tbsp", "||To serve:"]);
  assert.deepEqual([recipe.ingredients[0].group, recipe.source_account, recipe.total_minutes], [
    "For the dough",
    "Ada",
    30,
  ]);
});

Deno.test("a number that may be one pack or thousands is doubtful, even when typed", () => {
  const { recipe } = extractText("Ingredients\n1 500 g flour\n2 eggs\n1 400 g can tomatoes");
  assert.deepEqual([recipe.needs_review, recipe.ingredients.map(({ doubtful }) => doubtful)], [true, [
    true,
    undefined,
    undefined,
  ]]);
});
