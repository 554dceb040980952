import assert from "node:assert/strict";
import { translations } from "../../routes/visits.ts";
import { testApp } from "../support/app.ts";
import { sourceFiles } from "../support/source_files.ts";

const TEXT = String.raw`("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')`;
const CALL = new RegExp(String.raw`\b(?:t|message)\(\s*${TEXT}|\btn\(\s*(?:[^"'])*?,\s*${TEXT},\s*${TEXT}`, "g");

const used = new Map(
  sourceFiles("views", "routes").flatMap(({ path, text }) =>
    [...text.matchAll(CALL)].flatMap((call) => call.slice(1).filter(Boolean))
      .map((literal) => [literal[0] === "'" ? literal.slice(1, -1) : JSON.parse(literal), path])
  ),
);
const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

for (const [language, messages] of translations()) {
  if (language === "en") continue;

  Deno.test(`every message on a page has a translation in "${language}"`, () => {
    assert.ok(used.has("Undo"));
    const missing = [...used].filter(([english]) => !messages.has(english)).map(([english, path]) =>
      `${path}: ${english}`
    );
    assert.equal(missing.length, 0, `\n${missing.join("\n")}`);
  });

  Deno.test(`translations in "${language}" keep their placeholders`, () => {
    for (const [english, translated] of messages) {
      assert.deepEqual(placeholders(translated), placeholders(english), english);
    }
  });
}

Deno.test("the page's language follows the browser, unless the person has chosen one", async () => {
  await using site = await testApp();
  const shown = async (headers) =>
    (await site.html("/trash", headers)).match(/<html lang="(\w+)".*<h1>(.*?)<\/h1>/s).slice(1);
  assert.deepEqual(await shown({ "accept-language": "de-DE, it-CH;q=0.8, en;q=0.5" }), ["it", "Cestino"]);
  assert.deepEqual(await shown({ "accept-language": "ja" }), ["en", "Trash"]);
  assert.deepEqual(await shown({ "accept-language": "it", cookie: "language=en" }), ["en", "Trash"]);
});
