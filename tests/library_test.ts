import assert from "node:assert/strict";
import * as tasca from "../mod.ts";
import { scratch } from "./support/pocket.ts";

Deno.test("the library keeps its published names", () => {
  const published = [
    "LoaderError",
    "TascaError",
    "availableLoaders",
    "explainPlan",
    "extractText",
    "loadUrl",
    "openPocket",
    "parseIngredient",
  ];
  assert.deepEqual(published.filter((name) => !(name in tasca)), []);
});

Deno.test("a program can digest into a pocket and search it", async () => {
  await using folder = await scratch();
  await Deno.writeTextFile(`${folder.path}/caption.txt`, "Best formatter: https://dprint.dev/overview");
  await using pocket = await tasca.openPocket({ data: `${folder.path}/pocket`, config: {}, offline: true });
  const [caption, missing] = await pocket.digest([`${folder.path}/caption.txt`, `${folder.path}/missing.png`]);
  assert.deepEqual([caption.status, caption.urls[0].resolved_url, missing.status], [
    "saved",
    "https://dprint.dev/overview",
    "failed",
  ]);
  assert.deepEqual((await pocket.search("formatter")).map(({ id }) => id), [caption.id]);
  await assert.rejects(pocket.digest("a.png", { mode: "music" }), /not a mode/);
});
