import assert from "node:assert/strict";
import { jsonLd, prose, read } from "./support.ts";

const recipeIn = (body: string, head?: string) => read(prose("Supper.") + body, head).metadata?.recipe;
const SOUP = { "@type": "Recipe", name: "Soup", recipeIngredient: ["2 leeks", "1 l stock"] };

Deno.test("a JSON-LD recipe gives all its parts", () => {
  const recipe = recipeIn(jsonLd({
    ...SOUP,
    name: "Leek &amp;amp; stock",
    author: { name: "Ada" },
    image: [{ url: "/soup.jpg" }],
    recipeYield: ["4-6 bowls"],
    prepTime: "PT15M",
    cookTime: "P0DT1H",
    recipeInstructions: [
      { "@type": "HowToSection", name: "Base", itemListElement: [{ "@type": "HowToStep", text: "<p>1. Slice.</p>" }] },
      "Simmer.",
    ],
  }));
  assert.deepEqual(recipe, {
    title: "Leek & stock",
    author: "Ada",
    ingredients: ["2 leeks", "1 l stock"],
    steps: ["Slice.", "Simmer."],
    servings: 4,
    total_minutes: 75,
    image: "https://shore.example/soup.jpg",
  });
});

const SHAPES = {
  "a list": jsonLd([{ "@type": "WebSite" }, SOUP]),
  "a graph, with several types": jsonLd({
    "@graph": [{ ...SOUP, "@type": ["NewsArticle", "http://schema.org/Recipe"] }],
  }),
  "a page's main entity": jsonLd({ "@type": "WebPage", mainEntity: SOUP }),
  "one string": jsonLd({ ...SOUP, recipeIngredient: "2 leeks<br>1 l stock" }),
  "property values": jsonLd({
    ...SOUP,
    recipeIngredient: [{ value: 2, name: "leeks" }, { value: 1, unitText: "l", name: "stock" }],
  }),
  "faulty JSON": `<script type="application/ld+json">//<![CDATA[
    {"@type": "Recipe", "recipeIngredient": ["2\nleeks", "1 l stock",],}; //]]></script>`,
  "microdata": `<div itemscope itemtype="https://schema.org/Recipe"><p itemprop="recipeIngredient"><b>2</b> leeks</p>
    <meta itemprop="recipeIngredient" content="1 l stock"></div>`,
  "a plain list":
    "<h2>Ingredients</h2><ul><li>2 leeks</ul><h3>For the pot</h3><ul><li>1 l stock</ul><h2>Notes</h2><ul><li>Hot</ul>",
  "lines of a paragraph": "<p><b>Ingredienti per 4 persone:</b><br>- 2 leeks<br>- 1 l stock</p><p>Preparazione</p>",
  "a list whose data lacks the amounts": jsonLd({ ...SOUP, recipeIngredient: ["leeks", "stock"] }) +
    "<h2>Ingredients</h2><ul><li>2 leeks<li>1 l stock</ul>",
};

for (const [shape, html] of Object.entries(SHAPES)) {
  Deno.test(`ingredients are read from ${shape}`, () =>
    assert.deepEqual(recipeIn(html)?.ingredients, ["2 leeks", "1 l stock"]));
}

Deno.test("a plain recipe gives its steps and servings", () => {
  const recipe = recipeIn(
    "<p>Serves 2</p><h2>Ingredients</h2><ul><li>2 leeks<li>1 l stock<li>Salt</ul><h2>Method</h2><ol><li>Slice.<li>Boil.</ol><p>Enjoy",
  );
  assert.deepEqual([recipe?.ingredients.length, recipe?.steps, recipe?.servings], [3, ["Slice.", "Boil."], 2]);
});

Deno.test("a product's ingredients are not a recipe", () => {
  assert.equal(recipeIn("<h2>Ingredients</h2><ul><li>Aqua<li>Glycerin<li>PEG-40<li>Parfum</ul>"), undefined);
});

Deno.test("a recipe that only scripts would draw is written into the body", () => {
  const { markdown } = read(
    `<div id="root"></div><script src="a.js"></script>`,
    jsonLd({ ...SOUP, recipeInstructions: "Boil." }),
  );
  assert.equal(markdown, "## Ingredients\n\n- 2 leeks\n- 1 l stock\n\n## Steps\n\n1. Boil.");
});

Deno.test("a recipe behind a paywall is not taken from the page's data", () => {
  assert.equal(recipeIn("", jsonLd({ ...SOUP, isAccessibleForFree: "False" })), undefined);
});
