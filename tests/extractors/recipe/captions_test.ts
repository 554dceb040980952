import assert from "node:assert/strict";
import { REASONS } from "../../../extractors/recipe/reasons.ts";
import { listOf, recipeIn } from "./recipes.ts";

Deno.test("a caption gives its title, servings, time, groups and steps", () => {
  const recipe = recipeIn(
    "Fudgy brownies 🍫 save this!\nReady in 1 hr 5 min\n\nIngredients (serves 9)\n- 200g chocolate\n- 3 eggs\n\n" +
      "Frosting\n- 100 g icing sugar\n- Sumac\n\nSteps:\n1. Melt the chocolate. 2. Add 3 eggs, 50 g sugar and bake.\n" +
      "310 kcal each\nEnjoy!\n#baking",
  );
  assert.deepEqual([recipe.title, recipe.servings, recipe.total_minutes], ["Fudgy brownies", 9, 65]);
  assert.deepEqual(listOf(recipe), ["200|g|chocolate", "3||eggs", "100|g|icing sugar", "||Sumac"]);
  assert.deepEqual(recipe.ingredients.map(({ group }) => group), [undefined, undefined, "Frosting", "Frosting"]);
  assert.deepEqual(recipe.steps, ["Melt the chocolate.", "Add 3 eggs, 50 g sugar and bake."]);
  assert.equal(recipe.needs_review, false);
});

Deno.test("a recipe on one line is split at its headings and commas", () => {
  const recipe = recipeIn(
    "Pasta al limone 🍋 Ingredienti per 2: 200 g di spaghetti, 1,5 limoni, pepe q.b. e 2 foglie di menta. " +
      "Procedimento: cuoci la pasta.",
  );
  assert.deepEqual(listOf(recipe), ["200|g|spaghetti", "1.5||limoni", "||pepe|q.b.", "2|foglie|menta"]);
  assert.deepEqual([recipe.title, recipe.servings, recipe.steps], ["Pasta al limone", 2, ["cuoci la pasta."]]);
});

Deno.test("emoji separate the entries of a list", () => {
  const recipe = recipeIn("Easy pancakes 🥞 2 eggs 🥛 200 ml milk 🧂 pinch of salt. Whisk and fry! #brunch");
  assert.deepEqual(listOf(recipe), ["2||eggs", "200|ml|milk", "|pinch|salt"]);
  assert.deepEqual([recipe.title, recipe.steps], ["Easy pancakes", ["Whisk and fry!"]]);
});

Deno.test("a remark in a comma list stays with its ingredient", () => {
  const recipe = recipeIn("Ingredients: 2 avocados, 1 lime, juiced, 2 tbsp oil + 1 tsp for frying");
  assert.deepEqual(listOf(recipe), ["2||avocados", "1||lime|juiced", "2|tbsp|oil|1 tsp for frying"]);
});

Deno.test("a recipe in markdown or in a notes app is read", () => {
  const recipe = recipeIn(
    "# Dal\n\n## Ingredients\n* 1 cup **lentils**\n\n## Method\nRinse them.\n\n## Notes\nKeeps well.",
  );
  assert.deepEqual([recipe.title, listOf(recipe), recipe.steps], ["Dal", ["1|cup|lentils"], ["Rinse them."]]);
  assert.deepEqual(listOf(recipeIn("Notes\nCrostata\n2 uova\nFarina 300 gr\nBurro 100 gr")), [
    "2||uova",
    "300|g|Farina",
    "100|g|Burro",
  ]);
});

Deno.test("an entry that reads like a sentence is kept among its neighbours", () => {
  const recipe = recipeIn("Ingredients\n- 2 eggs\n- whatever you have\n- 1 tbsp your favourite blend");
  assert.deepEqual(listOf(recipe), ["2||eggs", "||whatever you have", "1|tbsp|your favourite blend"]);
});

Deno.test("typed amounts are believed", () => {
  assert.equal(recipeIn("Ingredients\n12 cups water\n112 g flour").needs_review, false);
});

Deno.test("a bare list goes to review unless the user asked for a recipe", () => {
  const list = "2 eggs\n100 g flour\n1 cup milk";
  assert.equal(recipeIn(list).reason, REASONS.unlabelled);
  assert.equal(recipeIn(list, true).needs_review, false);
  assert.equal(recipeIn("Ingredients: tomatoes, mozzarella, basil").reason, REASONS.noAmounts);
});

Deno.test("other lists of food are not recipes", () => {
  const texts = [
    "Shopping list\n2 l milk\n500 g flour\n1 tbsp honey",
    "Lista della spesa: 1 kg di mele, 500 g pasta, 2 litri di latte",
    "Dairy\n1 l milk\n250 g butter\n1 tsp cumin\nClear checked",
    "Deals\nMilk 1 l\n€1.29\nButter 250 g\n€2.49\nFlour 1 kg\n€0.89",
    "Today\n40 g oats\n150 kcal\n200 ml milk\n122 kcal\n1 tbsp honey\n60 kcal",
    "8 servings\nCalories 100\nFat 1 g\nProtein 17 g\nSugar 6 g\nSalt 0.1 g",
    "3 Bean Chili\n30 min • 9 ingredients\n7 Layer Taco Dip\n10 min • 7 ingredients",
    "I ate 2 eggs, 3 pancakes and 1 banana today",
    "Ingredients: Aqua, Glycerin, Parfum, Shea butter",
    "Top anime\n1. Food Wars\n2. Banana Fish\n3. Orange\n4. Fruits Basket",
    "",
  ];
  for (const text of texts) assert.equal(recipeIn(text), null, text);
});

Deno.test("two recipes in one caption go to review, and two parts of one do not", () => {
  const caption = (heading) => `Ingredients\n2 eggs\nMethod\nBoil them.\n${heading}\n100 ml cream`;
  assert.equal(recipeIn(caption("Ingredients")).reason, REASONS.twoRecipes);
  assert.deepEqual(listOf(recipeIn(caption("Ingredients for the sauce"))), ["2||eggs", "100|ml|cream"]);
  assert.equal(recipeIn(caption("Ingredients for the sauce")).needs_review, false);
});
