import assert from "node:assert/strict";
import { screenOf } from "../../extractors/screen.ts";
import { layoutOfText } from "../../extractors/text_layout.ts";
import { phone } from "./screens.ts";

function seen(layout) {
  const { platform, account, lines } = screenOf(layout);
  return [platform, account, lines.map(({ text }) => text)];
}

const column = (...texts) => phone(...texts.map((text, index) => [text, 40, 300 + 100 * index]));

Deno.test("an Instagram post keeps only its picture's text and its caption", () => {
  const post = phone(
    ["9:41", 60, 30],
    ["5G 80%", 820, 30],
    ["forno.di.casa", 150, 150],
    ["Lucio Dalla · Canzone", 150, 196],
    ["Segui", 850, 170],
    ["1/6", 900, 300],
    ["Pane in cassetta", 300, 700],
    ["Piace a anna_b e altri 1.204", 40, 1300],
    ["forno.di.casa Morbido come pochi", 40, 1380],
    ["Visualizza tutti i 84 commenti", 40, 1500],
    ["3 giorni fa · Vedi traduzione", 40, 1560],
  );
  assert.deepEqual(seen(post), ["instagram", "forno.di.casa", ["Pane in cassetta", "Morbido come pochi"]]);
  const { lines, all } = screenOf(post);
  assert.deepEqual(lines[1].box, { x: 320, y: 1380, width: 360, height: 44 });
  assert.deepEqual(lines[1].words.map(({ text }) => text), ["Morbido", "come", "pochi"]);
  assert.equal(all.length, 11);
});

Deno.test("TikTok, X, Threads and Reddit are known by their wording", () => {
  assert.deepEqual(seen(column("Following For You", "so cute", "See more", "View249replies", "Inbox")), [
    "tiktok",
    null,
    ["so cute"],
  ]);
  assert.deepEqual(seen(column("Ada B @ada_b · 2h", "hello", "12 Reposts 3 Quotes 98 Likes", "Post your reply")), [
    "x",
    "ada_b",
    ["hello"],
  ]);
  assert.deepEqual(seen(column("ada.b 2 g", "ciao", "Visualizza attività")), ["threads", "ada.b", ["ciao"]]);
  assert.deepEqual(seen(column("r/anime", "u/quiet_otter • 5h", "what is this", "LoudOtter • 3h", "Reply Share")), [
    "reddit",
    "quiet_otter",
    ["what is this"],
  ]);
});

Deno.test("amounts, episode counts and sentences that resemble chrome are kept", () => {
  const content = [
    "2",
    "12 episodes",
    "3/12",
    "farina00 200 g",
    "lievito 5 g",
    "riposo 20 min",
    "Piace a tutti e costa poco",
  ];
  assert.deepEqual(seen(column("Original audio", ...content))[2], content);
  const amountAtTheEdge = phone(["Reels", 40, 150], ["Cipolla", 40, 700], ["1/2", 900, 700], ["16.4K", 880, 1300]);
  assert.deepEqual(seen(amountAtTheEdge)[2], ["Cipolla", "1/2"]);
});

Deno.test("typed text keeps words that are buttons on a screen, unless it was copied from an app", () => {
  assert.deepEqual(seen(layoutOfText("Home\nShare\n10:30")), [null, null, ["Home", "Share", "10:30"]]);
  assert.deepEqual(seen(layoutOfText("Follow\nLiked by ada and 3 others\ntrail.notes.co What a day")), [
    "instagram",
    "trail.notes.co",
    ["What a day"],
  ]);
});

Deno.test("typed text keeps its blank lines and indentation in its boxes", () => {
  const { lines } = layoutOfText("\ufeffOne\r\n\u2800\r\n\tTwo\u00a0 words");
  assert.deepEqual(lines.map(({ text, box }) => [text, box.x, box.y]), [["One", 0, 0], ["Two words", 40, 40]]);
});
