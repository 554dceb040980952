import assert from "node:assert/strict";
import { marksOf } from "../../bench/screenshots/score.ts";

function results(label, outcome, names = new Map()) {
  const marks = marksOf(
    { id: "a", urls: [], ...label },
    { urls: [], anime: [], recipe: null, text: "", ...outcome },
    names,
  );
  return marks.map(({ result }) => result);
}

Deno.test("a link that is one letter off is both missed and wrong", () => {
  const urls = [{ resolved_url: "https://example.com/lntro", needs_review: false }];
  assert.deepEqual(results({ urls: ["https://example.com/Intro"] }, { urls }), ["missed", "wrong"]);
});

Deno.test("a wrong amount is wrong when accepted, and only extra when in review", () => {
  const label = { recipe: { ingredients: [{ quantity: 1.5, unit: "cups", name: "oats" }] } };
  const recipe = (quantity, needs_review) => ({
    recipe: { needs_review, ingredients: [{ quantity, quantity_max: null, unit: "cup", name: "Oats", notes: null }] },
  });
  assert.deepEqual(results(label, recipe(1.5, false)), ["accepted"]);
  assert.deepEqual(results(label, recipe(0.5, false)), ["missed", "wrong"]);
  assert.deepEqual(results(label, recipe(0.5, true)), ["missed", "extra"]);
});

Deno.test("a title read rightly but matched to another season is wrong", () => {
  const anime = [{ raw_title: "Vinland Saga", anilist_id: 2, needs_review: false }];
  const names = new Map([[2, ["Vinland Saga Season 2"]]]);
  assert.deepEqual(results({ anime: ["Vinland Saga"] }, { anime }, names), ["missed", "wrong"]);
});
