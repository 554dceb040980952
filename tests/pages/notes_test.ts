import assert from "node:assert/strict";
import { parseHTML } from "linkedom";
import { fillItem } from "../../pocket/items/create.ts";
import { getItem, insertItem } from "../../store/items.ts";
import { testApp } from "../support/app.ts";

const documentAt = async (site, path) => parseHTML(await site.html(path)).document;

Deno.test("a new note is named by its first line, which shows once, and keeps its line breaks", async () => {
  await using site = await testApp();
  const saved = await site.post("/notes", { content: "# Shopping\r\nrye\r\n*salt*", tags: "home, food" });
  const path = saved.headers.get("location");
  const document = await documentAt(site, path);
  assert.equal(document.querySelector("h1").textContent, "Shopping");
  assert.equal(document.querySelector("#reader p").innerHTML, "rye<br>\n<em>salt</em>");
  const { content, tags } = getItem(site.pocket, path.split("/")[2]);
  assert.deepEqual([content, tags], ["# Shopping\nrye\n*salt*", ["food", "home"]]);
  assert.match(await (await site.post("/notes", { content: " " })).text(), /Write a title or some text first/);
});

Deno.test("code is coloured when its language is known, and is otherwise shown plain", async () => {
  await using site = await testApp();
  const preview = async (fields) => await (await site.post("/notes/preview", fields)).text();
  const keyword = /<span class="hljs-keyword">def<\/span>/;
  const content = "import os\ndef add(a, b):\n    return a < b";
  assert.match(await preview({ kind: "snippet", content }), keyword);
  assert.match(await preview({ kind: "note", content: `\`\`\`py\n${content}\n\`\`\`` }), keyword);
  assert.match(
    await preview({ kind: "snippet", content, language: "klingon" }),
    /<code>import os\ndef add.*a &lt; b<\/code>/s,
  );
  const saved = await site.post("/notes", { kind: "snippet", content, language: "" });
  assert.match(await site.html(saved.headers.get("location")), keyword);
});

Deno.test("only the fields that were changed count as edits, even if the content arrived meanwhile", async () => {
  await using site = await testApp();
  const id = insertItem(site.pocket, { kind: "link", title: "example.com", content: "Old\ntext", state: "pending" });
  const shown = [...(await documentAt(site, `/items/${id}/edit`)).querySelectorAll("[name=shown]")].map(({ value }) =>
    value
  );
  fillItem(site.pocket, id, { content: "Loaded", summary: "In short" });
  await site.post(`/items/${id}/edit`, { shown, title: "Mine", content: "Old\r\ntext", summary: "" });
  const { title, content, summary, edited } = getItem(site.pocket, id);
  assert.deepEqual([title, content, summary, edited], ["Mine", "Loaded", "In short", ["title"]]);
});

Deno.test("an attached note shows on its item, and editing it leads back there", async () => {
  await using site = await testApp();
  const id = insertItem(site.pocket, { kind: "link", title: "Bread" });
  await site.post(`/items/${id}/notes`, { content: "Try rye." });
  const editor = (await documentAt(site, `/items/${id}`)).querySelector('.note-card [href$="/edit"]').getAttribute(
    "href",
  );
  const saved = await site.post(editor, { title: "Try rye.", content: "Try spelt." });
  assert.equal(saved.headers.get("location"), `/items/${id}#item-notes`);
  assert.equal(
    (await documentAt(site, `/items/${id}`)).querySelector(".note-card > *").textContent.trim(),
    "Try spelt.",
  );
});
