import assert from "node:assert/strict";
import { extractText } from "../../extractors/extract.ts";

const CAPTION = "Anime: Vinland Saga\n\nIngredients:\n200 g flour\n2 eggs\n100 ml milk\n\nMore at example.com/crepes";

const kinds = ({ content_type, urls, anime, recipe }) => [content_type, urls.length, anime.length, recipe !== null];

Deno.test("one text can hold findings of every kind", () => {
  assert.deepEqual(kinds(extractText(CAPTION)), ["recipe", 1, 1, true]);
});

Deno.test("a mode runs only its own extractor", () => {
  assert.deepEqual(kinds(extractText(CAPTION, { mode: "url" })), ["url", 1, 0, false]);
  assert.deepEqual(kinds(extractText(CAPTION, { mode: "recipe" })), ["recipe", 0, 0, true]);
  assert.deepEqual(kinds(extractText("Anime: Vinland Saga\nexample.com", { mode: "anime" })), ["anime", 0, 1, false]);
});

Deno.test("a labelled title outweighs the link beside it", () => {
  assert.equal(extractText("Anime: Vinland Saga\nWatch on crunchyroll.com").content_type, "anime");
});

Deno.test("text with nothing in it gives an empty result", () => {
  for (const text of ["", " \n ", "What a lovely day"]) {
    assert.deepEqual(extractText(text), { content_type: "unknown", urls: [], anime: [], recipe: null });
  }
});

Deno.test("a wrong call says what is wrong", () => {
  assert.throws(() => extractText(null), { code: "invalid_input", message: "extractText needs a string, not null." });
  assert.throws(() => extractText("", { mode: "links" }), {
    message: '"links" is not a mode. Use one of: auto, url, anime, recipe.',
  });
  assert.throws(() => extractText("", "url"), /options must be an object/);
});
