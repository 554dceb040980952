import assert from "node:assert/strict";
import { paragraph, phone } from "../screens.ts";
import { findings, links } from "./links.ts";

Deno.test("a link wrapped at a mark is joined, with a box on each line", () => {
  const wrapped = paragraph("Read https://example.com/how-to-", "bake/bread today");
  assert.deepEqual(links(wrapped), ["https://example.com/how-to-bake/bread"]);
  assert.deepEqual(findings(wrapped)[0].boxes, [
    { x: 140, y: 800, width: 540, height: 44 },
    { x: 40, y: 850, width: 200, height: 44 },
  ]);
  assert.deepEqual(links(paragraph("More at https://github", ".com/ada/notes")), ["https://github.com/ada/notes"]);
  assert.deepEqual(links(paragraph("Get it at https://f-", "droid.org/app and more")), ["https://f-droid.org/app"]);
  assert.deepEqual(links(paragraph("https://example.com/?q=", "tea&page=2")), ["https://example.com/?q=tea&page=2"]);
  assert.deepEqual(links(paragraph("https://example.com/a", "-long-name/")), ["https://example.com/a-long-name/"]);
});

Deno.test("a link wrapped inside a word is joined but reviewed, as a hyphen may be lost", () => {
  assert.deepEqual(links(paragraph("https://example.com/articles/baking/sourdoughs", "tarter")), [
    "https://example.com/articles/baking/sourdoughstarter ?wrapped",
  ]);
  assert.deepEqual(links(paragraph("All of it is explained at https://developer.m", "ozilla.org/docs")), [
    "https://developer.mozilla.org/docs ?wrapped",
  ]);
});

Deno.test("a link that stops short of the margin does not swallow the next line", () => {
  assert.deepEqual(links(paragraph("example.com/docs/", "step-by-step guides for every one of them")), [
    "https://example.com/docs/",
  ]);
  assert.deepEqual(links(paragraph("https://github.com/somebody/podcasts", "org.somebody.podcasts")), [
    "https://github.com/somebody/podcasts",
  ]);
});

Deno.test("false spaces are closed, and reviewed where they might be real", () => {
  assert.deepEqual(links(paragraph("http: / /example.org")), ["http://example.org"]);
  assert.deepEqual(links(paragraph("https: /example.org/a")), ["https://example.org/a"]);
  assert.deepEqual(links(paragraph("see github .com/ada /notes")), ["https://github.com/ada/notes"]);
  assert.deepEqual(links(paragraph("github.com/Ada Byron/notes")), ["https://github.com/AdaByron/notes ?spaced"]);
  assert.deepEqual(links(paragraph("example.org/wiki/Green tea")), ["https://example.org/wiki/Green ?spaced"]);
  assert.deepEqual(links(paragraph("see example.org/a and/or ask")), ["https://example.org/a"]);
});

Deno.test("letters that OCR confuses send a link to review, however sure the engine was", () => {
  for (const path of ["docs/lntro", "docs/APl", "heIlo", "b00k", "watch?v=dQw4w9WgXcQ", "libraryl"]) {
    assert.deepEqual(links(paragraph(`https://example.com/${path}`)), [`https://example.com/${path} ?misread`]);
  }
  for (const path of ["TheAlgorithms/Python", "2024/01/15", "commit/4f0a1b", "html5/API"]) {
    assert.deepEqual(links(paragraph(`https://example.com/${path}`)), [`https://example.com/${path}`]);
  }
});

Deno.test("a faint link goes to review unless the screen shows it twice", () => {
  const faint = (y) => ["https://example.org/notes", 40, y, { confidence: 0.6 }];
  assert.deepEqual(links(phone(faint(800))), ["https://example.org/notes ?misread"]);
  assert.deepEqual(links(phone(faint(800), faint(1000))), ["https://example.org/notes"]);
});

Deno.test("a misread well-known site or ending is mended for review", () => {
  assert.deepEqual(links(paragraph("https://qithub.com/ada/notes")), ["https://github.com/ada/notes ?misread"]);
  assert.deepEqual(links(paragraph("see example.corn/a")), ["https://example.com/a ?misread"]);
});

Deno.test("two spellings of one link are one finding, in review", () => {
  const screen = phone(["example.org/modern", 40, 800], ["example.org/modem", 40, 1000, { confidence: 0.9 }]);
  assert.deepEqual(links(screen), ["https://example.org/modern ?twoSpellings"]);
});

Deno.test("an address bar cuts a long link off without an ellipsis", () => {
  assert.deepEqual(links(phone(["example.com/2024/05/how-to-ba", 140, 150])), [
    "https://example.com/2024/05/how-to-ba ?cutOff",
  ]);
  assert.deepEqual(links(phone(["example.com/about", 140, 150])), ["https://example.com/about"]);
  assert.deepEqual(links(phone(["example.com/2024/05/how-to-ba", 418, 900])), [
    "https://example.com/2024/05/how-to-ba ?cutOff",
  ]);
});

Deno.test("a cut-off copy and a preview card's domain give way to the whole link", () => {
  const screen = phone(["example.com/ho…", 40, 600], ["https://example.com/how", 40, 800], ["example.com", 40, 1000]);
  assert.deepEqual(links(screen), ["https://example.com/how"]);
});

Deno.test("handles in a post are not links, and a link sticker is", () => {
  const screen = phone(
    ["trail.notes.co", 150, 150],
    ["Original audio", 150, 200],
    ["TLDRAW.DEV", 400, 700],
    ["trail.notes.co What a day", 40, 1300],
    ["luca.dev so good", 40, 1400],
  );
  assert.deepEqual(links(screen), ["https://tldraw.dev"]);
});

Deno.test("a repository card is read tight, spaced or stacked", () => {
  const counts = ["12k stars 300 forks", 40, 1000];
  for (
    const title of [
      [["ada/notes", 40, 800]],
      [["ada / notes Public", 40, 800]],
      [["ada /notes ( Public", 40, 800]],
      [["ada/", 40, 800], ["notes", 40, 850]],
      [["ada", 40, 800, { height: 36 }], ["notes", 40, 850, { height: 64 }]],
    ]
  ) assert.deepEqual(links(phone(...title, counts)), ["https://github.com/ada/notes"], title[0][0]);
});

Deno.test("folders in a repository's file list are not repositories", () => {
  const screen = phone(
    ["ada / notes", 40, 400],
    ["Pull requests", 40, 500],
    [".gitignore", 40, 700],
    ["engine/core", 40, 800],
    ["README", 40, 900],
  );
  assert.deepEqual(links(screen), ["https://github.com/ada/notes"]);
});

Deno.test("owner/name with no sign of GitHub, or on another host, goes to review", () => {
  assert.deepEqual(links(paragraph("helix-editor/helix")), [
    "https://github.com/helix-editor/helix ?maybeNotRepository",
  ]);
  assert.deepEqual(links(phone(["ada/notes", 40, 400], ["3 stars 1 fork", 40, 500], ["Merge requests", 40, 600])), [
    "https://github.com/ada/notes ?maybeNotRepository",
  ]);
});

Deno.test("a QR code gives its link and outranks a misread copy", () => {
  const box = { x: 0, y: 0, width: 9, height: 9 };
  const codes = [{ text: "https://example.org/Il0", box }, { text: "WIFI:S:home.net;T:WPA;P:secret;;", box }];
  assert.deepEqual(links({ ...paragraph("example.org/llO"), codes }), ["https://example.org/Il0"]);
});
