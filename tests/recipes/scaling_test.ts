import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseIngredient } from "../../extractors/recipe/ingredient.ts";
import { scaleLine } from "../../extractors/recipe/kitchen/scale.ts";
import { sizeOf, spansIn } from "../../extractors/recipe/kitchen/spans.ts";
import { tidy } from "../../extractors/recipe/line/tidy.ts";

const scaled = (line, factor, units = "original", language = "en") =>
  scaleLine(parseIngredient(line), { factor, units, language });

function cases(name, rows) {
  Deno.test(name, () => {
    for (const [line, how, expected] of rows) {
      const { text, check } = typeof how === "number" ? scaled(line, how) : scaled(line, 1, how);
      assert.deepEqual([text, check], [expected, undefined], line);
    }
  });
}

cases("amounts are given in the fractions and units that a cook measures with", [
  ["1 cup milk", 1 / 3, "⅓ cup milk"],
  ["⅓ cup milk", 0.5, "2 tbsp + 2 tsp milk"],
  ["1½ tsp salt", 2, "1 tbsp salt"],
  ["1 heaped tsp cumin", 3, "3 heaped tsp cumin"],
  ["750 g flour", 2, "1.5 kg flour"],
  ["100 g sugar", 1 / 3, "33.3 g sugar"],
  ["1 large egg, beaten", 2, "2 large eggs, beaten"],
  ["½ a lemon", 4, "2 lemons"],
  ["8 tbsp butter", 3, "1½ cups butter"],
  ["2 carrots, in 1cm/½in dice", 2, "4 carrots, in 1cm/½in dice"],
  ["3/4 c. sugar", 2, "1½ cups sugar"],
  ["1 dozen eggs", 0.5, "6 eggs"],
  ["a handful of basil", 2, "2 × a handful of basil"],
  ["salt to taste", 2, "salt to taste"],
]);

cases("both ends of a range and both parts of an amount are scaled", [
  ["2-3 tbsp oil", 2, "4–6 tbsp oil"],
  ["1-1/2 cups rice", 2, "3 cups rice"],
  ["1 lb 2 oz flour", 0.5, "9 oz flour"],
  ["500g/1lb2oz raspberries", 2, "1 kg/2¼ lb raspberries"],
  ["¾ cup plus 2 tbsp sugar", 2, "1¾ cups sugar"],
  ["2 eggs + 1 yolk", 2, "4 eggs + 2 yolks"],
  ["2 cups (250 g) flour, plus 1 tbsp for dusting", 2, "4 cups (500 g) flour, plus 2 tbsp for dusting"],
  ["1 onion (150 g)", 2, "2 onions (300 g)"],
]);

cases("sizes of packs, lengths, grades and temperatures stay as they are", [
  ["1 (14 oz) can tomatoes", 2, "2 (14 oz) cans tomatoes"],
  ["1 can (14 oz) tomatoes", 2, "2 cans (14 oz each) tomatoes"],
  ["2 x 400g tins tomatoes", 0.5, "1 x 400g tin tomatoes"],
  ["400g can chickpeas", 2, "2 × 400g can chickpeas"],
  ["2 salmon fillets (150 g each)", 2, "4 salmon fillets (150 g each)"],
  ["1 lb shrimp (21/25)", 2, "2 lb shrimp (21/25)"],
  ["1 cup water (40 C)", 2, "2 cups water (40 C)"],
  ["1 lemon, cut into 4 wedges", 2, "2 lemons, cut into 4 wedges"],
  ["200 g tofu, in 2 cm cubes", 2, "400 g tofu, in 2 cm cubes"],
  ["100 g cioccolato 70%", 2, "200 g cioccolato 70%"],
  ["Farina 00 (W=280) 400 g", 2, "Farina 00 (W=280) 800 g"],
]);

cases("Italian lines stay Italian", [
  ["un cucchiaio e mezzo di olio", 2, "3 cucchiai di olio"],
  ["2 cucchiaini di sale", 0.5, "1 cucchiaino di sale"],
  ["2 cucchiai di olio", "us", "2 cucchiai di olio"],
  ["1 spicchio d'aglio", 3, "3 spicchi d'aglio"],
  ["1 bustina di lievito (16 g)", 2, "2 bustine di lievito (16 g cad.)"],
  ["Uova (circa 5 medie) 260 g", 2, "Uova (circa 10 medie) 520 g"],
  ["1 uovo", 2, "2 uova"],
]);

cases("conversion keeps weight as weight and volume as volume", [
  ["1 cup flour", "metric", "240 ml flour"],
  ["1 lb 2 oz flour", "metric", "510 g flour"],
  ["2 cups (250 g) flour", "metric", "2 cups (250 g) flour"],
  ["1 (14 oz) can tomatoes", "metric", "1 (395 g) can tomatoes"],
  ["2 400g cans beans", "us", "2 × 14 oz cans beans"],
  ["2 oz gin", "metric", "2 oz gin"],
  ["1 pint stock", "metric", "1 pint stock"],
  ["200 g flour", "us", "7 oz flour"],
  ["500 g flour", "us", "1 lb 1½ oz flour"],
  ["80 ml milk", "us", "⅓ cup milk"],
]);

Deno.test("decimals follow the reader's language", () => {
  assert.equal(scaled("750 g di farina", 2, "original", "it").text, "1,5 kg di farina");
});

Deno.test("a number of unclear meaning is left alone and marked", () => {
  assert.equal(scaled("2 salmon fillets (200 g)", 2).text, "4 salmon fillets (200 g)");
  for (
    const line of [
      "2 salmon fillets (200 g)",
      "2 cups beans (15 oz can)",
      "4/5 pomodori",
      "2/3 cucchiai di olio",
      "800 g tomatoes (two 400 g cans)",
    ]
  ) {
    assert.equal(scaled(line, 2).check, "unscaled", line);
  }
});

Deno.test("what is shown reads back within 4% of the exact amount", async () => {
  const unit = fc.constantFrom("g", "kg", "oz", "lb", "ml", "l", "tsp", "tbsp", "cup", "fl oz", "cucchiai", "quart");
  const measure = (line) => spansIn(tidy(line)).map(({ low, unit }) => low * sizeOf(unit));
  const property = fc.property(
    fc.constantFrom("1/4", "1/3", "5/8", "1", "1 1/2", "2", "5", "12", "125"),
    unit,
    fc.integer({ min: 1, max: 48 }),
    fc.constantFrom("original", "metric", "us"),
    (number, unit, twelfths, units) => {
      const line = `${number} ${unit} rice`;
      const { text } = scaled(line, twelfths / 12, units);
      const shown = measure(text);
      assert.equal(shown.length, 1, text);
      assert.ok(Math.abs(shown[0] / (measure(line)[0] * twelfths / 12) - 1) <= 0.04, `${line} → ${text}`);
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 1500 });
});
