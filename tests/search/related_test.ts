import assert from "node:assert/strict";
import type { Reading } from "../../model/reading.ts";
import { describeReason } from "../../model/search.ts";
import { captureLink } from "../../pocket/capture/link.ts";
import type { Pocket } from "../../pocket/context.ts";
import { nearDuplicates, relatedItems, similarItems } from "../../pocket/related/related.ts";
import { saveReading } from "../../store/readings.ts";
import { testPocket } from "../support/pocket.ts";
import { save, tag } from "./support.ts";

const on = (day: number) => ({ created_at: new Date(Date.UTC(2024, 0, day)).toJSON() });
const reasons = (pocket: Pocket, id: string) =>
  Object.fromEntries(relatedItems(pocket, id).map(({ title, reasons }) => [title, reasons.map(describeReason)]));

function picture(pocket: Pocket, title: string, text: string, fingerprint: string) {
  const id = save(pocket, title, text, { kind: "image" });
  saveReading(pocket, id, {} as Reading, fingerprint.padEnd(64, "5"));
  return id;
}

Deno.test("each way of being related gives its reason", async () => {
  await using pocket = await testPocket();
  const link = (url: string, title: string, day: number, more = {}) =>
    captureLink(pocket, url, { load: false, known: { title, ...on(day), ...more } }).id;
  const id = link("https://bake.example/loaf", "Sourdough", 1, {
    author: "Ann Baker",
    text: "Sourdough needs a starter.",
    content: "See [this](http://www.mill.example/rye/?utm_source=x).",
  });
  save(pocket, "Feeding", "A sourdough starter is hungry.", on(2));
  link("https://mill.example/rye", "Mill", 3);
  save(pocket, "Pointer", "", { ...on(4), content: "Try https://bake.example/loaf." });
  link("https://www.bake.example/about", "Imprint", 5);
  save(pocket, "Poem", "", { ...on(6), author: "ann baker" });
  for (const tagged of [id, save(pocket, "Oven", "", on(7))]) tag(pocket, tagged, "kitchen");
  save(pocket, "Parking", "", on(1));
  save(pocket, "Taxes", "Forms are due.", on(8));
  save(pocket, "Binned", "Sourdough needs a starter.", { ...on(9), trashed_at: on(10).created_at });
  save(pocket, "Aside", "Sourdough needs a starter.", { ...on(11), parent_id: id });
  assert.deepEqual(reasons(pocket, id), {
    Feeding: ["Also about sourdough, starter"],
    Mill: ["Linked from this item"],
    Pointer: ["Links to this item"],
    Imprint: ["Also from bake.example"],
    Poem: ["Also by Ann Baker"],
    Oven: ["Also tagged kitchen"],
    Parking: ["Saved together"],
  });
  assert.equal(relatedItems(pocket, id).at(-1)!.title, "Parking");
  assert.equal(relatedItems(pocket, id, { limit: 2 }).length, 2);
});

Deno.test("items of one import are not related by their time", async () => {
  await using pocket = await testPocket();
  const [id] = Array.from({ length: 30 }, (_, n) => save(pocket, `${n}`));
  assert.deepEqual(relatedItems(pocket, id), []);
});

Deno.test("Japanese texts are alike by their words", async () => {
  await using pocket = await testPocket();
  const id = save(pocket, "味噌汁", "豆腐と味噌で作る");
  save(pocket, "朝の味噌汁", "豆腐を入れる");
  save(pocket, "電車", "駅まで歩く");
  assert.deepEqual(similarItems(pocket, id).map(({ title }) => title), ["朝の味噌汁"]);
});

Deno.test("the same text at another address is a near-duplicate, and the same subject is not", async () => {
  await using pocket = await testPocket();
  const text =
    "The council voted on Monday to close the old bridge to cars, after engineers found deep cracks in two of its piers.";
  const id = save(pocket, "Bridge closes", text);
  save(pocket, "Copy", `${text} Share this.`);
  save(pocket, "Bridge closes", "Engineers say the old bridge has cracks, so the council will close it to cars.");
  assert.deepEqual(nearDuplicates(pocket, id).map(({ title, reason }) => [title, reason]), [["Copy", "same_text"]]);
  assert.deepEqual(nearDuplicates(pocket, (save(pocket, "Empty"), save(pocket, "Empty"))), []);
});

Deno.test("a screenshot taken twice is a near-duplicate, and another post in that app is not", async () => {
  await using pocket = await testPocket();
  const screen = (time: string, post: string) => `${time}\nPosts Follow\n${post}\nView all comments`;
  const id = picture(pocket, "first", screen("9:41", "120 likes Five shows to watch this winter"), "00");
  picture(pocket, "again", screen("10:02", "134 likes Five shows to watch this winter"), "03");
  picture(pocket, "another", screen("9:41", "120 likes My lemon cake"), "00");
  assert.deepEqual(nearDuplicates(pocket, id).map(({ title, reason }) => [title, reason]), [["again", "same_picture"]]);
});

Deno.test("pictures with no text must look the same", async () => {
  await using pocket = await testPocket();
  const id = picture(pocket, "sunset", "", "0000");
  picture(pocket, "resized", "", "0001");
  picture(pocket, "sunrise", "", "ffff");
  assert.deepEqual(nearDuplicates(pocket, id).map(({ title }) => title), ["resized"]);
});

Deno.test("an app's own wording does not make two posts alike", async () => {
  await using pocket = await testPocket();
  const app = "\nView all 12 comments\nSee translation\nOriginal audio\nAdd a comment...\nSuggested for you";
  const id = picture(pocket, "Snow", `Snow${app}`, "00");
  picture(pocket, "Cake", `Cake${app}`, "00");
  assert.deepEqual([nearDuplicates(pocket, id), similarItems(pocket, id)], [[], []]);
});

Deno.test("two addresses are not alike for ending in .com", async () => {
  await using pocket = await testPocket();
  const [id] = ["quince.com", "gears.com"].map((site) => captureLink(pocket, `https://${site}`, { load: false }).id);
  assert.deepEqual(similarItems(pocket, id), []);
});
