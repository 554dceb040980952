import assert from "node:assert/strict";
import * as fc from "fast-check";
import { findings, links } from "./links.ts";

Deno.test("each tier is told apart", () => {
  const tiers = (text) => findings(text).map((link) => [link.extraction_tier, link.resolved_url, link.needs_review]);
  assert.deepEqual(tiers("see https://example.com/a?b=1#c"), [[1, "https://example.com/a?b=1#c", false]]);
  assert.deepEqual(tiers("see tldraw.com"), [[2, "https://tldraw.com", false]]);
  assert.deepEqual(tiers("sharkdp / bat\n48k stars 1k forks"), [[3, "https://github.com/sharkdp/bat", false]]);
  assert.deepEqual(tiers("A free tool called Penpot does it"), [[4, null, true]]);
});

Deno.test("punctuation and markup around a link stay out of it", () => {
  for (
    const text of [
      "(https://example.com/a).",
      "“https://example.com/a”,",
      "<https://example.com/a>",
      "[docs](https://example.com/a)",
      "[https://example.com/a](https://example.com/a)",
      "**https://example.com/a**",
      "👉https://example.com/a🔥",
      "Link:example.com/a!",
      "詳細はhttps://example.com/a。",
    ]
  ) assert.deepEqual(links(text), ["https://example.com/a"], text);
});

Deno.test("brackets that a link opens, ports and nested addresses are kept", () => {
  for (
    const url of [
      "https://en.wikipedia.org/wiki/Rust_(fungus)",
      "http://localhost:8080/admin",
      "https://web.archive.org/web/2020/https://example.com/",
      "https://medium.com/@ada/notes",
      "https://github.com/a/b/compare/v1...v2",
    ]
  ) assert.deepEqual(links(`(read ${url})`), [url]);
});

Deno.test("every link is found, and each only once", () => {
  assert.deepEqual(links("https://one.org,https://two.org/x and sito.it, then www.one.org/"), [
    "https://one.org",
    "https://two.org/x",
    "https://sito.it",
  ]);
});

Deno.test("things that only look like links are left alone", () => {
  for (
    const text of [
      "Photo by @lens.and.io and #made.in.it",
      "Foto by marco.photo, segui anna.it",
      "write to first.name@example.com or mailto:me@example.org",
      "write to team.dev+news@example.com",
      "edit main.py, README.md, src/lib.rs and run install.sh",
      "install com.example.app or org.mozilla.firefox or it.someone.music.app",
      "salt and/or pepper\nand/or\nTCP/IP\nInput/Output\n12/03/2024\n1/2",
      "It was done.It works with Node.js and ASP.NET",
      "sale q.b. e 1.5 l d'acqua, v2.0.1",
      "shared from instagram.com and www.tiktok.com",
      "const app = window.app;",
      "git@github.com:owner/name.git",
    ]
  ) assert.deepEqual(links(text), [], text);
});

Deno.test("a post on a platform is a link, though its front page is not", () => {
  assert.deepEqual(links("instagram.com/p/Cx12ab"), ["https://instagram.com/p/Cx12ab"]);
});

Deno.test("a link broken at a mark is joined, and the next sentence is not", () => {
  assert.deepEqual(links("https://example.com/how-to-\nbake and more"), ["https://example.com/how-to-bake"]);
  assert.deepEqual(links("https://github.com/sharkdp/\nbat"), ["https://github.com/sharkdp/bat"]);
  assert.deepEqual(links("https://example.com/docs/\nGreat read"), ["https://example.com/docs/"]);
  assert.deepEqual(links("https://example.com/docs/\nwell-known trick"), ["https://example.com/docs/"]);
  assert.deepEqual(links("https://youtu.be/abcdefghij_\nWatch it"), ["https://youtu.be/abcdefghij_"]);
  assert.deepEqual(links("one.org/a/\ntwo.org/b"), ["https://one.org/a/", "https://two.org/b"]);
  assert.deepEqual(links("https://one.org/a\nr/baking"), ["https://one.org/a"]);
});

Deno.test("a link that ends in an ellipsis goes to review", () => {
  assert.deepEqual(links("example.com/2024/how-to-ba…"), ["https://example.com/2024/how-to-ba ?cutOff"]);
  assert.deepEqual(links("https://github.com/sharkdp/b..."), ["https://github.com/sharkdp/b ?cutOff"]);
});

Deno.test("a repository is taken from a sentence that announces it", () => {
  assert.deepEqual(links("Repo: sharkdp/bat."), ["https://github.com/sharkdp/bat"]);
  assert.deepEqual(links("Try BurntSushi/ripgrep, 40k stars on GitHub"), ["https://github.com/BurntSushi/ripgrep"]);
  assert.deepEqual(links("This repo is great: ada/notes"), ["https://github.com/ada/notes ?maybeNotRepository"]);
  assert.deepEqual(links("A GitHub tool for search/replace jobs"), []);
  assert.deepEqual(links("Lo trovi come sharkdp/bat su GitHub"), ["https://github.com/sharkdp/bat"]);
});

Deno.test("a project's name counts only when no link is given", () => {
  assert.deepEqual(links("Questa app si chiama Immich, link in bio"), ["Immich ?nameOnly"]);
  assert.deepEqual(links("Zed is a fast open-source editor"), ["Zed ?nameOnly"]);
  assert.deepEqual(links("A tool called Zed: zed.dev"), ["https://zed.dev"]);
  assert.deepEqual(links("This is an open-source tool. The anime is called Monster"), []);
});

Deno.test("any text gives only web addresses, with a reason exactly when in review", async () => {
  const piece = fc.constantFrom(
    ..."https:// http: www. a github .com .it / - . … @ ( ) [ % : 9 é stars".split(" "),
    " ",
    "\n",
  );
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 25, size: "max" }), (pieces) => {
      for (const { resolved_url, needs_review, reason } of findings(pieces.join(""))) {
        if (resolved_url) assert.match(new URL(resolved_url).protocol, /^https?:$/);
        assert.equal(needs_review, reason !== undefined);
      }
    }),
    { seed: 7, numRuns: 500 },
  );
});
