import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { progressLine } from "../../cli/digest/progress.ts";
import { serveAniList } from "../support/anilist.ts";
import { spawnTasca, tasca } from "../support/cli.ts";
import { scratch } from "../support/pocket.ts";
import { sample } from "../support/screenshots.ts";

Deno.test("digest turns a folder of screenshots into links, anime and recipes", async (t) => {
  await using anilist = serveAniList();
  await using folder = await scratch();
  const at = (name) => `${folder.path}/${name}`;
  const read = (name) => readFileSync(at(`output/${name}`), "utf8");
  mkdirSync(at("shots/old"), { recursive: true });
  copyFileSync(sample("anime-feed-01"), at("shots/post.jpg"));
  copyFileSync(sample("recipe-feed-07"), at("shots/old/POST.png"));
  copyFileSync(sample("url-feed-11"), at("shots/urls.jpg"));
  writeFileSync(at("shots/empty.png"), "");
  writeFileSync(at("shots/short.jpg"), readFileSync(sample("url-feed-11")).subarray(0, 18_000));
  writeFileSync(
    at("shots/huge.png"),
    Uint8Array.from({ length: 2e6 }, (_, i) => [137, 80, 78, 71, 13, 10, 26, 10][i] ?? 0),
  );
  writeFileSync(at("shots/budget.xlsx"), "PK");
  writeFileSync(at("shots/.DS_Store"), "");
  writeFileSync(
    at("config.yaml"),
    `anilist: { base_url: "${anilist.url}" }\nlimits: { image_mb: 1 }\nocr: { workers: 1 }\n`,
  );
  const run = (...args) =>
    tasca([...args, "--data", "pocket"], { cwd: folder.path, env: { TASCA_OFFLINE: "", TASCA_CONFIG: "" } });
  const outputs = ["--no-follow", "--output", "json", "--output", "txt", "--output", "csv"];

  const first = await run("digest", "./shots", "--json", ...outputs);
  const results = Object.fromEntries(first.lines.map((line) => [line.input.replace("./shots/", ""), line]));

  await t.step("each input gets one line, and a bad file does not stop the batch", () => {
    assert.equal(first.code, 1);
    assert.equal(first.lines.length, 6, first.err);
    assert.match(results["empty.png"].error, /^empty\.png is empty/);
    assert.match(results["short.jpg"].error, /^short\.jpg is cut short/);
    assert.match(results["huge.png"].error, /^huge\.png is over the limit of 1 MB/);
    assert.match(first.err, /Passing over 1 file of other kinds, such as \.\/shots\/budget\.xlsx/);
    assert.match(first.err, /3 saved, 3 failed/);
  });

  await t.step("the findings are in the published shapes", () => {
    const { content_type, anime: [title], recipe, status } = results["post.jpg"];
    assert.deepEqual([status, content_type, recipe], ["saved", "anime", null]);
    assert.deepEqual([title.canonical_title, title.anilist_id, title.needs_review], ["Vinland Saga", 101348, false]);
    const { ingredients, source_account } = results["old/POST.png"].recipe;
    assert.deepEqual([source_account, ingredients[0].quantity, ingredients[0].unit, ingredients[0].name], [
      "cucina.di.prova",
      500,
      "g",
      "mascarpone",
    ]);
  });

  await t.step("inputs with one stem get files of their own, apart from the batch's", () => {
    assert.equal(JSON.parse(read("POST.json")).extraction.extractor, "recipe");
    assert.equal(JSON.parse(read("post-2.json")).screenshot, "./shots/post.jpg");
    assert.match(read("POST.csv"), /^ingredient,quantity,unit,notes\r\nmascarpone,500,g,\r\n/);
    assert.equal(read("urls.txt"), "https://arxiv.org/abs/1706.03762\nhttps://github.com/BurntSushi/ripgrep\n");
    assert.equal(read("urls-2.txt").split("\n").length, 3);
    assert.match(
      read("anime_export.csv"),
      /^English Title,Romaji Title,Cover,Format,Source,Debut Year,Status,Country,Studios\r\nVinland Saga,VINLAND SAGA,,TV,Manga,2019,Not Started,Japan,Wit Studio/,
    );
  });

  await t.step("a renamed file is not read again, and the batch's files still cover the earlier run", async () => {
    renameSync(at("shots/urls.jpg"), at("renamed.jpg"));
    const again = await run("save", "renamed.jpg", "--json", ...outputs);
    assert.deepEqual([again.code, again.lines[0].status, again.lines[0].id], [0, "duplicate", results["urls.jpg"].id]);
    assert.equal(read("anime_titles.txt"), "Vinland Saga\n");
    assert.ok(readdirSync(at("output")).includes("renamed.json"));
  });

  await t.step("what was saved can be searched and shown", async () => {
    const [hit] = (await run("search", "type:anime vinland", "--json")).lines;
    assert.match(
      (await run("show", hit.id)).out,
      new RegExp(`^# Vinland Saga\n[^]*Seen in: .*${results["post.jpg"].id}`),
    );
  });
});

Deno.test("Ctrl-C loses nothing: the same command finishes the batch", async () => {
  await using folder = await scratch();
  const args = [
    "digest",
    ...["none-feed-15", "url-reel-13", "url-feed-11"].map(sample),
    "--json",
    "--data",
    folder.path,
  ];
  const child = spawnTasca(args);
  await child.stdout.getReader().read();
  child.kill("SIGINT");
  assert.equal((await child.status).code, 130);
  const { code, lines } = await tasca(args);
  assert.deepEqual([code, lines.length, lines.every(({ text }) => text.length > 20)], [0, 3, true]);
  assert.ok(lines.some(({ status }) => status === "duplicate"));
  assert.equal((await tasca(["search", "type:image", "--json", "--data", folder.path])).lines.length, 3);
});

Deno.test("a caption on standard input goes through the extractors", async () => {
  await using folder = await scratch();
  const input = "Ingredienti per 2:\n180 g di spaghetti\n2 uova\npepe q.b.";
  const { lines: [{ recipe, title }] } = await tasca(["digest", "-", "--json", "--data", folder.path], { input });
  assert.equal(title, "Ingredienti per 2:");
  assert.deepEqual([recipe.servings, recipe.ingredients.map(({ name }) => name)], [2, ["spaghetti", "uova", "pepe"]]);
});

Deno.test("an input is never written over by an output", async () => {
  await using folder = await scratch();
  writeFileSync(`${folder.path}/note.txt`, "See https://deno.com/blog for more");
  await tasca(["digest", "note.txt", "--output", "txt", "--output-dir", ".", "--data", "pocket"], { cwd: folder.path });
  const read = (name) => readFileSync(`${folder.path}/${name}`, "utf8");
  assert.deepEqual([read("note.txt"), read("note-2.txt")], [
    "See https://deno.com/blog for more",
    "https://deno.com/blog\n",
  ]);
});

Deno.test("a wrong call exits with 2, and a missing input with 1", async () => {
  await using folder = await scratch();
  const wrong = await tasca(["digest", "a.png", "--output", "xml", "--data", folder.path]);
  assert.deepEqual([wrong.code, wrong.out], [2, ""]);
  const missing = await tasca(["digest", "nowhere.png", "--data", folder.path]);
  assert.equal(missing.code, 1);
  assert.match(missing.err, /^nowhere\.png does not exist/);
});

Deno.test("the progress bar shows the time left", () => {
  assert.equal(progressLine(100, 400, 800), `${"█".repeat(6)}${"░".repeat(18)} 100/400  about 4 min left`);
});

Deno.test("offline, digest says what waits for the network, and sends nobody to Review for it", async () => {
  await using folder = await scratch();
  writeFileSync(`${folder.path}/post.txt`, "Anime: The Quince Keeper");
  const run = (...flags) =>
    tasca(["digest", `${folder.path}/post.txt`, "https://example.org/a", "--data", `${folder.path}/pocket`, ...flags]);
  const { out, err, code } = await run();
  assert.equal(code, 0);
  assert.match(out, /The Quince Keeper {2}\[waiting for AniList\]/);
  assert.match(out, /saved {2}\(not loaded yet\)/);
  assert.match(err, /Waiting for the network: 1 title and 1 page\./);
  assert.doesNotMatch(err, /Review/);
  assert.deepEqual((await run("--json")).lines.filter(({ waiting }) => waiting).map(({ input }) => input), [
    "https://example.org/a",
  ]);
});
