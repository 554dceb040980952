import assert from "node:assert/strict";
import { findItems, itemMatches, matchingIds } from "../../pocket/search/find.ts";
import { markMatches } from "../../pocket/search/marks.ts";
import { testPocket } from "../support/pocket.ts";
import { bracketed, found, ranked, save } from "./support.ts";

Deno.test("endings, case, accents and wide letters are ignored", async () => {
  await using pocket = await testPocket();
  save(pocket, "a", "She was running to the Café in Straße 5, near Łódź.");
  save(pocket, "b", "Ragu\u0300 alla ＢＯＬＯＧＮＥＳＥ, ΟΔΌΣ and Ёлка");
  for (const query of ["runs", "CAFE", "strasse", "lodz"]) assert.equal(matchingIds(pocket, query).length, 1, query);
  for (const query of ['"ragù"', '"ragu"', '"bolognese"', '"οδος"', '"елка"']) {
    assert.deepEqual(await found(pocket, query), ["b"], query);
  }
});

Deno.test("the last word may be unfinished, and the whole word ranks first", async () => {
  await using pocket = await testPocket();
  save(pocket, "1", "learning java today");
  save(pocket, "2", "learning javascript today");
  save(pocket, "3", "running late");
  assert.deepEqual(await ranked(pocket, "java"), ["1", "2"]);
  assert.deepEqual(await ranked(pocket, "java "), ["1"]);
  assert.deepEqual(await ranked(pocket, "learn javasc"), ["2"]);
  assert.deepEqual(await ranked(pocket, "runni"), ["3"]);
  assert.equal((await findItems(pocket, { query: "runni" })).did_you_mean, null);
});

Deno.test("each kind of typo is forgiven and named", async () => {
  await using pocket = await testPocket();
  save(pocket, "js", "JavaScript closures and machine learning by email");
  save(pocket, "other", "Pasta");
  const meant = {
    "javscript": "javascript",
    "jvaascript": "javascript",
    "kavascript": "javascript",
    "javasscript type:note": "javascript type:note",
    "javscrpt": "javascript",
    "machinelearning": "machine learning",
    "e-mail": "email",
    "machne lerning": "machine learning",
  };
  for (const [query, spelling] of Object.entries(meant)) {
    const { items, did_you_mean } = await findItems(pocket, { query });
    assert.deepEqual([items.map(({ title }) => title), did_you_mean], [["js"], spelling], query);
  }
});

Deno.test("a typo that is another saved word is mended when nothing has both words", async () => {
  await using pocket = await testPocket();
  save(pocket, "cake", "chocolate dessert");
  save(pocket, "trip", "the Sahara desert");
  const { items, did_you_mean } = await findItems(pocket, { query: "desert chocolate" });
  assert.deepEqual([items.map(({ title }) => title), did_you_mean], [["cake"], "dessert chocolate"]);
});

Deno.test("codes and quoted words are not taken for typos", async () => {
  await using pocket = await testPocket();
  save(pocket, "a", "order ab1234 of javascript");
  assert.deepEqual(await found(pocket, "ab1235"), []);
  assert.deepEqual(await found(pocket, '"javscript"'), []);
});

Deno.test("Chinese, Japanese and Korean words are found inside a sentence", async () => {
  await using pocket = await testPocket();
  save(pocket, "ja", "昨日は東京タワーでラーメンを食べました");
  save(pocket, "zh", "我用Python寫機器學習的程式。京都很美");
  save(pocket, "ko", "서울에서 친구를 만났다");
  save(pocket, "apart", "山の東。京の都");
  const expected = {
    東京: "ja",
    ﾗｰﾒﾝ: "ja",
    食: "ja",
    學習: "zh",
    用python寫: "zh",
    python: "zh",
    京都: "zh",
    서울: "ko",
  };
  for (const [query, title] of Object.entries(expected)) assert.deepEqual(await found(pocket, query), [title], query);
  assert.deepEqual(await found(pocket, "東京ラーメン"), ["ja"]);
  for (const absent of ["北京", "京東"]) assert.deepEqual(await found(pocket, absent), [], absent);
});

Deno.test("c, c++ and c# are three words", async () => {
  await using pocket = await testPocket();
  save(pocket, "1", "Pointers in C.");
  save(pocket, "2", "Templates in C++, since C++17");
  save(pocket, "3", "LINQ in C#");
  assert.deepEqual(await Promise.all(["c", "c++", "C#"].map((query) => found(pocket, query))), [["1"], ["2"], ["3"]]);
});

Deno.test("a phrase needs its words in a row, and a minus leaves items out", async () => {
  await using pocket = await testPocket();
  save(pocket, "1", "the state of the art");
  save(pocket, "2", "art of the state");
  save(pocket, "art", "a fine state");
  assert.deepEqual(await found(pocket, '"state of the art"'), ["1"]);
  assert.deepEqual(await found(pocket, "“of the state"), ["2"]);
  assert.deepEqual(await found(pocket, '"state art"'), []);
  assert.deepEqual(await found(pocket, "state -fine"), ["1", "2"]);
  assert.deepEqual(await found(pocket, '-"of the art"'), ["2", "art"]);
});

Deno.test("a short query demands every word, and a long one ranks by best match", async () => {
  await using pocket = await testPocket();
  save(pocket, "bread", "Feed the sourdough starter with rye flour overnight");
  save(pocket, "car", "Replace the starter motor");
  save(pocket, "cat", "How that was about it");
  assert.deepEqual(await ranked(pocket, "sourdough motor"), []);
  assert.deepEqual(await ranked(pocket, "that article about how to feed a sourdough starter in winter"), ["bread"]);
  assert.deepEqual(await ranked(pocket, 'that "starter motor" sourdough rye flour'), ["car"]);
  assert.deepEqual(await ranked(pocket, "about it"), ["cat"]);
});

Deno.test("the item whose title is the query comes first", async () => {
  await using pocket = await testPocket();
  save(pocket, "Risotto", `Stir the rice. ${"Add more stock and wait. ".repeat(5)}`);
  save(pocket, "Diary", "risotto again, so much risotto");
  save(pocket, "Ten wines for risotto and other dishes", "Soave");
  assert.equal((await ranked(pocket, "risotto"))[0], "Risotto");
});

Deno.test("a snippet is the passage with the most words, as plain text", async () => {
  await using pocket = await testPocket();
  const filler = "Nothing here at all. ".repeat(30);
  save(pocket, "t", `An owl. ${filler}<b>Owls</b> hunt\nmice at night. ${filler}`);
  const [{ snippet }] = (await findItems(pocket, { query: "owl mcie" })).items;
  assert.match(bracketed(snippet), /^….{30,60}<b>\[Owls\]<\/b> hunt \[mice\] at night\..*\w\.?…$/);
});

Deno.test("any text can be marked with a query's words", () => {
  assert.equal(
    bracketed(markMatches("the running -cats 東京 jav", "The cats run in 東京都, JavaScript")),
    "The cats [run] in [東京]都, [JavaScript]",
  );
  assert.equal(bracketed(markMatches('"red fox"', "red hen, Red Fox")), "red hen, [Red Fox]");
  assert.deepEqual(markMatches("type:note", "note"), [{ text: "note", match: false }]);
});

Deno.test("exact matching forgives nothing, so a bulk change cannot spread", async () => {
  await using pocket = await testPocket();
  const id = save(pocket, "JavaScript", "running closures");
  const verdicts = {
    "": true,
    "closure runs": true,
    "runn*": true,
    "java*": true,
    "java": false,
    "javscript": false,
    "javascript running closures and zebras": false,
    "???": false,
    "-": false,
    "-after:banana": false,
    "-in:nowhere": false,
  };
  for (const [query, matches] of Object.entries(verdicts)) {
    assert.deepEqual(
      [itemMatches(pocket, id, query), matchingIds(pocket, query)],
      [matches, matches ? [id] : []],
      query,
    );
  }
});

Deno.test("words in a row rank above the same words apart, stop words too", async () => {
  await using pocket = await testPocket();
  save(pocket, "1", "carrots hold vitamin A");
  save(pocket, "2", "a fish holds vitamin D");
  assert.deepEqual(await ranked(pocket, "vitamin a"), ["1", "2"]);
});

Deno.test("a word deep in a long text is found and shown", async () => {
  await using pocket = await testPocket();
  save(pocket, "book", `${"Many plain words go by. ".repeat(15_000)}Two Cafés, happy in C++ near 東京.`);
  const marks = { cafe: "[Cafés]", happiness: "[happy]", "c++": "[C++]", 東京: "[東京]" };
  for (const [query, mark] of Object.entries(marks)) {
    const [{ snippet }] = (await findItems(pocket, { query })).items;
    assert.ok(bracketed(snippet).includes(mark), query);
  }
});

Deno.test("a repeated typo is corrected without garbling the query", async () => {
  await using pocket = await testPocket();
  save(pocket, "a", "javascript closures");
  const { did_you_mean } = await findItems(pocket, { query: "javscript closres javscript" });
  assert.equal(did_you_mean, "javascript closures javascript");
});
