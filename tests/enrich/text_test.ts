import assert from "node:assert/strict";
import * as fc from "fast-check";
import { meaningKey } from "../../pocket/enrich/tags/topics.ts";
import { detectLanguage } from "../../pocket/enrich/text/language.ts";
import { sentencesOf } from "../../pocket/enrich/text/sentences.ts";
import { pickSummary } from "../../pocket/enrich/text/summary.ts";
import { termsOf } from "../../pocket/enrich/text/terms.ts";

Deno.test("a text's language is told from its words or its script", () => {
  const texts = {
    en: "The train was late, so we walked to the harbour and had lunch there.",
    it: "Il treno era in ritardo, così siamo andati a piedi fino al porto per il pranzo.",
    es: "El tren llegó tarde, y por eso fuimos a pie hasta el puerto con los niños.",
    fr: "Le train était en retard, et nous sommes allés au port avec les enfants.",
    de: "Der Zug hatte Verspätung, und wir sind mit den Kindern zu Fuß zum Hafen gegangen.",
    ja: "電車が遅れたので、港まで歩きました。",
    zh: "火车晚点了，所以我们走到了港口。",
  };
  assert.deepEqual(Object.values(texts).map(detectLanguage), Object.keys(texts));
});

Deno.test("a text that does not show its language gets none", () => {
  const texts = ["", "Horimiya", "12 34 56", "Juna oli myöhässä, joten kävelimme satamaan ja söimme siellä lounasta."];
  assert.deepEqual(texts.map(detectLanguage), [null, null, null, null]);
});

Deno.test("titles, initials, decimals and wrapped lines do not end a sentence", () => {
  const text = "Dr. Rossi met J. Smith at 3.30 in\nthe hall. Il dott. Bianchi no.[2] 終わり。次です。";
  assert.deepEqual(sentencesOf(text).map(({ text }) => text), [
    "Dr. Rossi met J. Smith at 3.30 in the hall.",
    "Il dott. Bianchi no. 終わり。",
    "次です。",
  ]);
});

Deno.test("a summary keeps to the subject, and leaves out notices, code and asides", () => {
  const text = [
    "Subscribe to our newsletter for more about honey bees and the hive.",
    "Honey bees keep the hive warm in winter by forming a tight cluster.",
    "My neighbour has a red tractor that never starts.",
    "const hive = { bees: winter, cluster: warm }.",
    "Bees on the outside of the cluster swap places with the warm bees inside.",
    "A hive needs about twenty kilos of honey to last the winter.",
    "Lunch was a cheese sandwich and an apple.",
  ].join("\n");
  assert.equal(
    pickSummary("How bees survive winter", text, "en"),
    "Honey bees keep the hive warm in winter by forming a tight cluster. Bees on the outside of the cluster swap " +
      "places with the warm bees inside. A hive needs about twenty kilos of honey to last the winter.",
  );
});

Deno.test("an Italian summary does not count everyday words as the subject", () => {
  const text =
    "Le api scaldano l'alveare formando un glomere. Oggi però tutti hanno sempre molte altre cose da fare. " +
    "Nel glomere le api consumano il miele dell'alveare.";
  assert.equal(
    pickSummary("Le api in inverno", text, "it"),
    "Le api scaldano l'alveare formando un glomere. Nel glomere le api consumano il miele dell'alveare.",
  );
});

Deno.test("a text of two sentences is its own summary", () => {
  assert.equal(pickSummary("", "Buy more flour before the weekend. Ask Anna about the old oven.", "en"), null);
});

Deno.test("spellings, abbreviations and translations of a tag share a key, and other words do not", () => {
  const same = [
    ["Machine-Learning", "machine_learning", "ML", "ai/machinelearning"],
    ["café", "Cafes"],
    ["story", "stories"],
    ["movie", "Movies", "film"],
    ["recipes", "ricette"],
    ["sandwich", "sandwiches"],
    ["cache", "caches"],
    ["c"],
    ["c++", "cpp"],
    ["c#"],
    ["new"],
    ["news"],
    ["⭐"],
    ["???"],
  ];
  assert.deepEqual(same.map((names) => new Set(names.map(meaningKey)).size), same.map(() => 1));
  assert.equal(new Set(same.map(([name]) => meaningKey(name))).size, same.length);
});

Deno.test("any text can be read, and a summary is never longer than it", async () => {
  const piece = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.lorem({ mode: "sentences" }),
    fc.constant("constructor\n"),
  );
  await fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const text = pieces.join(" ");
      const language = detectLanguage(text);
      for (const { count, inTitle } of termsOf("", text, language).byKey.values()) assert.ok(count > 0 && !inTitle);
      assert.ok((pickSummary("", text, language) ?? "").length <= text.length);
    }),
    { seed: 4, numRuns: 60 },
  );
});
