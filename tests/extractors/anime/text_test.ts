import assert from "node:assert/strict";
import * as fc from "fast-check";
import { extractAnime, guessAnime } from "../../../extractors/anime/extract.ts";
import { screenOf } from "../../../extractors/screen.ts";
import { layoutOfText } from "../../../extractors/text_layout.ts";

const found = (text: string, forced = false) => extractAnime(screenOf(layoutOfText(text)), { forced });
const titles = (text: string, forced = false) => found(text, forced).map(({ raw_title }) => raw_title);
const guesses = (text: string) => guessAnime(screenOf(layoutOfText(text))).map(({ raw_title }) => raw_title);

function assertTitles(cases: [string, ...string[]][]) {
  for (const [text, ...expected] of cases) assert.deepEqual(titles(text), expected, text);
}

Deno.test("a title is unconfirmed until AniList has been asked", () => {
  assert.deepEqual(found("Anime: Mushishi"), [{
    raw_title: "Mushishi",
    canonical_title: null,
    romaji: null,
    anilist_id: null,
    confidence: 0.6,
    needs_review: true,
    reason: "This title has not been checked against AniList yet.",
    boxes: [{ x: 0, y: 0, width: 150, height: 20 }],
  }]);
});

Deno.test("a label gives its title, in English or Italian", () =>
  assertTitles([
    ["anime: march comes in like a lion", "march comes in like a lion"],
    ["Anime name - Your Lie in April 🎹", "Your Lie in April"],
    ["🎬 Anime : Kaguya-sama: Love Is War | Genre: Romance", "Kaguya-sama: Love Is War"],
    ["Anime:\nMonster", "Monster"],
    ["the name is Horimiya", "Horimiya"],
    ["Sauce: Chainsaw Man\n#anime", "Chainsaw Man"],
    ["Nome anime: L'attacco dei giganti", "L'attacco dei giganti"],
    ["Anime: Naruto, Bleach, One Piece", "Naruto", "Bleach", "One Piece"],
    ["Anime: 86", "86"],
  ]));

Deno.test("talk after a title is left off, and its season is not", () =>
  assertTitles([
    ["what anime is this?\nit's called Spy x Family and it's great", "Spy x Family"],
    ["l'anime si chiama Dr. Stone, guardalo", "Dr. Stone"],
    ["Anime: Spice and wolf", "Spice and wolf"],
    ["Best anime night: watching Odd Taxi on Netflix", "Odd Taxi"],
    ["Anime: Mob Psycho 100 ep 5", "Mob Psycho 100"],
    ["Anime: Blue Lock S2E4", "Blue Lock S2"],
    ["Just finished Attack on Titan the final season and I need a break #anime", "Attack on Titan the final season"],
    ["Watched episode 5 of Bocchi the Rock! today #anime", "Bocchi the Rock!"],
  ]));

Deno.test("a year, a second name and the word manga become hints", () => {
  const hints = (text: string) => found(text).map(({ raw_title, hints }) => [raw_title, hints]);
  assert.deepEqual(hints("Title: Dororo (2019)\n#anime"), [["Dororo", { year: 2019 }]]);
  assert.deepEqual(hints("Manga: Goodnight Punpun"), [["Goodnight Punpun", { type: "MANGA" }]]);
  assert.deepEqual(hints("Mushishi (蟲師の話)"), [["Mushishi", { alternatives: ["蟲師の話"] }]]);
  assert.deepEqual(hints("Anime: Trigun\nYear: 1998\nEpisodes: 26"), [["Trigun", { year: 1998, episodes: 26 }]]);
});

Deno.test("a quoted title is found, and a quoted line of dialogue is not", () =>
  assertTitles([
    ["Stasera ho finito «Violet Evergarden» e piango", "Violet Evergarden"],
    ["'Komi Can't Communicate' gets a new anime", "Komi Can't Communicate"],
    ['"I have no enemies" #anime'],
    ['The anime\'s opening "Kick Back" is out'],
  ]));

Deno.test("every entry of a list of titles is found", () =>
  assertTitles([
    ["Top anime\n1) Monster (2004)\n2) Death Note - 9/10\n3) 86\n4. K-On!!", "Monster", "Death Note", "86", "K-On!!"],
    ["Best anime:\n- Cowboy Bebop\n- Trigun", "Cowboy Bebop", "Trigun"],
    ["Anime da vedere\n1️⃣ Frieren\n2️⃣ Blue Lock: calcio e follia", "Frieren", "Blue Lock"],
    ["anime recs: 1. Mushishi 2. Odd Taxi 3. Erased", "Mushishi", "Odd Taxi", "Erased"],
  ]));

Deno.test("a release card's capitals are one title", () =>
  assertTitles([
    ["CYBERPUNK:\nEDGERUNNERS\n10 EPS", "CYBERPUNK: EDGERUNNERS"],
    ["SOLO LEVELING\nSEASON 2\nJANUARY 2025\nCrunchyroll", "SOLO LEVELING SEASON 2"],
  ]));

Deno.test("romaji is a title even where nothing says anime", () =>
  assertTitles([["honestly Kimetsu no Yaiba is peak", "Kimetsu no Yaiba"]]));

Deno.test("ordinary words are no titles", () =>
  assertTitles([
    ["I love this anime: great fights and a good story"],
    ["This anime is Amazing"],
    ["My name is Marco and I love anime"],
    ["Sauce: Tomato and Basil\n200 g pasta"],
    ["How to draw anime\n1. Start with a circle\n2. Add the eyes"],
    ['Le anime gemelle esistono: "Amore Mio"'],
    ["#anime\nSong: Koi no Yukue"],
  ]));

Deno.test("one piece of advice is not even a guess", () => {
  for (const text of ["one piece of advice: watch more anime", "Anime fans, take One Piece of advice from me"]) {
    assert.deepEqual([...titles(text), ...guesses(text)], [], text);
  }
});

Deno.test("hashtags are guesses, but for stock tags and beside a named title", () => {
  assert.deepEqual(guesses("#anime #fyp #animeedit #otakulife #VinlandSagaEdit"), ["Vinland Saga"]);
  assert.deepEqual(guesses("Anime: Mushishi\n#naruto #onepiece"), []);
  assert.deepEqual(guesses("New swimsuit #onepiece"), []);
});

Deno.test("capitalised phrases in talk about anime are guesses", () => {
  assert.deepEqual(guesses("honestly Jujutsu Kaisen season 2 broke me more than Banana Fish did #anime"), [
    "Jujutsu Kaisen season 2",
    "Banana Fish",
  ]);
  assert.deepEqual(guesses("I think the second season of Blue Lock drags a lot #anime"), ["Blue Lock second season"]);
  assert.deepEqual(guesses("We met Banana Fish on the beach"), []);
});

Deno.test("forced mode takes bare lines for titles", () => {
  assert.deepEqual(titles("Monster\nodd taxi"), []);
  assert.deepEqual(titles("Monster\nodd taxi", true), ["Monster", "odd taxi"]);
});

Deno.test("any jumble of cues gives trimmed titles and at most twenty guesses", async () => {
  const cues = [
    "Anime:",
    "1.",
    "\n",
    '"',
    "(",
    ")",
    " - ",
    "12 EPS",
    "Season 2",
    "watching",
    "Odd Taxi",
    "no",
    "#",
    "🔥",
    "…",
  ];
  await fc.assert(
    fc.property(
      fc.array(fc.oneof(fc.constantFrom(...cues), fc.string({ unit: "grapheme" })), { maxLength: 30 }),
      (parts) => {
        const text = parts.join(" ");
        for (const title of [...titles(text, true), ...guesses(text)]) {
          assert.ok(
            title !== "" && title === title.trim(),
          );
        }
        assert.ok(guesses(text).length <= 20);
      },
    ),
    { seed: 7, numRuns: 300 },
  );
});
