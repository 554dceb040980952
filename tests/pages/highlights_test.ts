import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseHTML } from "linkedom";
import { placeHighlights } from "../../pocket/reading/anchor.ts";
import { insertItem, updateItem } from "../../store/items.ts";
import { highlightsOf } from "../../store/organise/highlights.ts";
import { textOf, withMarks } from "../../views/item/marks.ts";
import { testApp } from "../support/app.ts";

/** The text with the quote's place in brackets, or null if it has none. */
function placed(text, quote) {
  const [{ span }] = placeHighlights(text, [{ prefix: "", suffix: "", ...quote }]);
  return span && `${text.slice(0, span.start)}[${text.slice(span.start, span.end)}]${text.slice(span.end)}`;
}

Deno.test("repeats of a quote are told apart by what is round them, even when some of that has changed", () => {
  const quote = { text: "the dough", prefix: "Then you fold ", suffix: " twice over." };
  assert.equal(
    placed("Mix the dough. Now you fold the dough once.", quote),
    "Mix the dough. Now you fold [the dough] once.",
  );
});

Deno.test("a quote is found after its spacing and quotation marks have changed", () => {
  assert.equal(placed("So:\nit’s  “done” now.", { text: `it's "done"` }), "So:\n[it’s  “done”] now.");
});

Deno.test("a quote follows a small correction, in its middle or at its end", () => {
  const text = "First. Temperature is the ingredient that recipes leave out. And then some more.";
  const expected = "First. [Temperature is the ingredient that recipes leave out.] And then some more.";
  assert.equal(placed(text, { text: "Temperature is teh ingredient which recipes leave out." }), expected);
  const suffix = " And then some more.";
  assert.equal(placed(text, { text: "Temperature is the ingredient that recipes leave in.", suffix }), expected);
});

Deno.test("a quote that is gone is not moved to other words", () => {
  assert.equal(
    placed("Buy rye at the mill.", { text: "rye", prefix: "I never bake with ", suffix: " in summer" }),
    null,
  );
  const rewritten = "Temperature is something that good bakers never leave out.";
  assert.equal(placed(rewritten, { text: "Temperature is the ingredient that recipes leave out." }), null);
});

Deno.test("marks cover exactly their stretch and change no text, however they overlap", async () => {
  const html = "<p>One &amp; <em>two &lt;b&gt;</em> three</p><ul><li>four &quot;5&quot;</li></ul>";
  const text = textOf(html);
  const offset = fc.nat(text.length);
  await fc.assert(
    fc.property(fc.array(fc.tuple(offset, offset), { maxLength: 5 }), (pairs) => {
      const marks = pairs.map(([a, b], at) => ({
        start: Math.min(a, b),
        end: Math.max(a, b),
        attributes: { class: `m${at}` },
      }));
      const root = parseHTML(`<div>${withMarks(html, marks)}</div>`).document.querySelector("div");
      assert.equal(root.textContent, 'One & two <b> threefour "5"');
      for (const { start, end, attributes } of marks) {
        const pieces = [...root.querySelectorAll(`.${attributes.class}`)].map((piece) => piece.textContent);
        assert.equal(pieces.join(""), text.slice(start, end));
      }
    }),
    { seed: 7 },
  );
});

Deno.test("highlights cross paragraphs and outlast new content, and one whose words are gone is listed", async () => {
  await using site = await testApp();
  const id = insertItem(site.pocket, { kind: "link", content: "Feed it *daily*.\n\n- Keep it warm.\n\nDiscard half." });
  await site.post(`/items/${id}/highlights`, { text: "it daily.\r\nKeep", prefix: "Feed ", color: "green" });
  await site.post(`/items/${id}/highlights`, { text: "Discard half." });
  updateItem(site.pocket, id, { content: "New opening.\n\nFeed it **daily**.\n\nKeep it warm." });
  const { document } = parseHTML(await site.html(`/items/${id}`));
  const all = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
  assert.deepEqual(all('#reader mark[data-color="green"]'), ["it ", "daily", ".", "Keep"]);
  assert.deepEqual(all("#item-highlights li").at(-1), "Discard half.No longer in the text");
});

Deno.test("a highlight is changed, filtered by colour, deleted and brought back with no script", async () => {
  await using site = await testApp();
  const id = insertItem(site.pocket, { kind: "note", content: "Salt last." });
  await site.post(`/items/${id}/highlights`, { text: "Salt" });
  const address = `/highlights/${highlightsOf(site.pocket, id)[0].id}`;
  assert.equal((await site.post(address, { color: "mauve", note: "" })).status, 400);
  await site.post(address, { color: "blue", note: "Why?" });
  assert.match(await site.html("/highlights?color=blue"), /Why\?/);
  assert.match(await site.html("/highlights?color=pink"), /None in this colour/);
  const deleted = await site.post(address, { color: "blue", note: "", then: "delete" });
  const after = await site.html("/highlights", { cookie: deleted.headers.get("set-cookie").split(";")[0] });
  assert.match(after, /No highlights yet/);
  await site.post(after.match(/\/undo\/[\w-]+/)[0]);
  assert.deepEqual(highlightsOf(site.pocket, id).map(({ color, note }) => [color, note]), [["blue", "Why?"]]);
});

Deno.test("the export has each item's quotes in reading order, with their notes, and leaves out the trash", async () => {
  await using site = await testApp();
  const text = "Use 2*3 folds.\n\nRest it. Bake hot.";
  const id = insertItem(site.pocket, {
    kind: "link",
    title: "Bread [1]",
    author: "Ada",
    url: "https://example.com/a",
    text,
  });
  await site.post(`/items/${id}/highlights`, { text: "Bake hot.", note: "250 °C" });
  await site.post(`/items/${id}/highlights`, { text: "2*3 folds.\nRest it." });
  const trashed = insertItem(site.pocket, { kind: "note", text });
  await site.post(`/items/${trashed}/highlights`, { text: "Use" });
  await site.post(`/items/${trashed}/delete`);
  const expected =
    "## Bread \\[1\\]\n\nAda · <https://example.com/a>\n\n> 2\\*3 folds.\n>\n> Rest it.\n\n> Bake hot.\n\n250 °C\n";
  assert.equal(await site.html("/highlights/export"), expected);
  assert.equal((await site.api(`GET /highlights/export?item=${id}`)).body, expected);
  assert.equal(await site.html("/highlights/export?color=pink"), "");
});
