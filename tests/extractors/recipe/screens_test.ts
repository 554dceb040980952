import assert from "node:assert/strict";
import { REASONS } from "../../../extractors/recipe/reasons.ts";
import { paragraph, phone } from "../screens.ts";
import { listOf, recipeOn } from "./recipes.ts";

const HEADING = ["Ingredients", 40, 500];

Deno.test("amounts and remarks in another column join the name on their row", () => {
  const recipe = recipeOn(phone(
    HEADING,
    ["Ditalini", 40, 600],
    ["Carote", 40, 700],
    ["Olio", 40, 800],
    ["320 g", 800, 600],
    ["2", 880, 700],
    ["q.b.", 820, 800],
  ));
  assert.deepEqual(listOf(recipe), ["320|g|Ditalini", "2||Carote", "||Olio|q.b."]);
});

Deno.test("a number, a unit and a name in three cells are one ingredient, with its small print as a note", () => {
  const recipe = recipeOn(phone(
    HEADING,
    ["1 1/3", 40, 600],
    ["tbsp", 220, 600],
    ["oil", 400, 600],
    ["80", 40, 740],
    ["g", 220, 740],
    ["shallot", 400, 720],
    ["chopped", 400, 768, { height: 34 }],
  ));
  assert.deepEqual(listOf(recipe), ["1.333|tbsp|oil", "80|g|shallot|chopped"]);
});

Deno.test("stacked amounts join the name that they sit closer to", () => {
  const stack = (...texts) => phone(HEADING, ...texts.map((text, at) => [text, 40, 600 + 50 * at + 30 * (at >> 1)]));
  const expected = ["200|g|rice", "2|tbsp|soy sauce"];
  assert.deepEqual(listOf(recipeOn(stack("rice", "200.0G", "soy sauce", "Quantity 2 Measure TBLSP"))), expected);
  assert.deepEqual(listOf(recipeOn(stack("200 grams", "rice", "2 tablespoons", "soy sauce"))), expected);
});

Deno.test("a wrapped line is joined, and a short one is not", () => {
  const recipe = recipeOn(paragraph(
    "Ingredients",
    "2 tbsp golden syrup, plus more to pour over the",
    "top",
    "1 tsp cumin",
    "paprika",
  ));
  assert.deepEqual(listOf(recipe), ["2|tbsp|golden syrup|plus more to pour over the top", "1|tsp|cumin", "||paprika"]);
});

Deno.test("a name in a picture keeps the words shown in front of it", () => {
  const recipe = recipeOn(paragraph("Ingredients", "3 large eggs, beaten", "1 onion chopped"));
  assert.deepEqual(listOf(recipe), ["3||large eggs|beaten", "1||onion|chopped"]);
});

Deno.test("tabs, buttons and step labels are not ingredients", () => {
  const recipe = recipeOn(phone(
    ["Leek Soup", 40, 300, { height: 70 }],
    HEADING,
    ["Steps", 600, 500],
    ["Select all", 40, 560],
    ["3 leeks", 40, 640],
    ["1 l stock", 40, 700],
    ["Step 1", 40, 760],
    ["Simmer the leeks in 1 l of stock until they are", 40, 820],
    ["soft.", 40, 870],
    ["Shopping list", 600, 1900],
  ));
  assert.deepEqual([recipe.title, listOf(recipe), recipe.needs_review], [
    "Leek Soup",
    ["3||leeks", "1|l|stock"],
    false,
  ]);
  assert.deepEqual(recipe.steps, ["Simmer the leeks in 1 l of stock until they are soft."]);
});

Deno.test("a slogan above a framed capture is not its title", () => {
  const recipe = recipeOn(
    phone(["Cook Better", 300, 100, { height: 120 }], ["9:41", 200, 400], HEADING, ["2 eggs", 40, 560]),
  );
  assert.equal(recipe.title, null);
});

Deno.test("slips with one sensible reading are repaired and accepted", () => {
  const recipe = recipeOn(paragraph("Ingredients", "V2oo g flour", "V250mI milk", "V2 eggs", "8 0z butter"));
  assert.deepEqual(listOf(recipe), ["200|g|flour", "250|ml|milk", "2||eggs", "8|oz|butter"]);
  assert.equal(recipe.needs_review, false);
});

Deno.test("an amount that OCR may have misread goes to review", () => {
  const lines = [
    ["% cup milk", "1 % cups milk", "Cipolla %", "12 cup sugar", "112 cups oats", "34 tsp salt", "11/2 cups oats"],
    [
      "1/2 cups oats",
      "12 onion",
      "500 9 farina",
      "5009 flour",
      "Brodo 11",
      "cup sugar",
      "6 2 eggs",
      "I cup rice",
      "Eggs",
    ],
  ].flat();
  for (const line of lines) {
    const recipe = recipeOn(paragraph("Ingredients", "100 g butter", line, "2 lemons"));
    assert.deepEqual(recipe.ingredients.map(({ doubtful }) => doubtful), [undefined, true, undefined], line);
    assert.equal(recipe.reason, REASONS.amount);
  }
});

Deno.test("ordinary amounts that resemble slips are accepted", () => {
  const lines = [
    "12 eggs",
    "12 pomodorini",
    "14 oz tomatoes",
    "112 g sugar",
    "Farina 00 250 g",
    "100 g cioccolato 70%",
  ];
  assert.equal(recipeOn(paragraph("Ingredients", ...lines, "1 cup 2% milk", "pinch of salt")).needs_review, false);
});

Deno.test("the engine's own doubt about a number is passed on", () => {
  const layout = paragraph("Ingredients", "100 g butter", "3 eggs");
  layout.lines[2].words[0].doubtful = true;
  assert.deepEqual(recipeOn(layout).ingredients.map(({ doubtful }) => doubtful), [undefined, true]);
});

Deno.test("an amount whose name was not read sends the recipe to review", () => {
  const recipe = recipeOn(phone(HEADING, ["100 g butter", 40, 600], ["50 g", 40, 750], ["2 eggs", 40, 900]));
  assert.equal(recipe.reason, REASONS.ingredient);
});

Deno.test("an emoji read as a digit does not become part of the amount", () => {
  const layout = phone(HEADING, ["2 bananas", 80, 560], ["1 ¼ tsp salt", 40, 610], ["3 eggs", 80, 660]);
  layout.lines[2].words[0].confidence = 0.4;
  assert.deepEqual(listOf(recipeOn(layout)), ["2||bananas", "0.25|tsp|salt", "3||eggs"]);
});

Deno.test("page numbers under a list are not amounts", () => {
  const pager = [1, 2, 3, 4].map((page) => [`${page}`, 200 * page - 160, 690]);
  const recipe = recipeOn(phone(HEADING, ["2 tbsp oil", 40, 560], ["salt", 40, 620], ...pager));
  assert.deepEqual(listOf(recipe), ["2|tbsp|oil", "||salt"]);
});
