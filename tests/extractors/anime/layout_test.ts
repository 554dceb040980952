import assert from "node:assert/strict";
import { extractAnime, guessAnime } from "../../../extractors/anime/extract.ts";
import { screenOf } from "../../../extractors/screen.ts";

type Placed = [text: string, x: number, y: number, height?: number, confidence?: number];

function screen(...placed: Placed[]) {
  const lines = placed.map(([text, x, y, height = 40, confidence = 1]) => ({
    text,
    confidence,
    box: { x, y, width: text.length * height / 2, height },
  }));
  return screenOf({ width: 1080, height: 2200, lines, codes: [] });
}
const titles = (...placed: Placed[]) => extractAnime(screen(...placed)).map(({ raw_title }) => raw_title);
const hinted = (...placed: Placed[]) => extractAnime(screen(...placed)).map((found) => [found.raw_title, found.hints]);
const TABS: Placed[] = [["Anime", 200, 2100], ["Manga", 600, 2100]];

Deno.test("rows of a list app give wrapped titles with their facts", () => {
  const rows = hinted(
    ["Rascal Does Not Dream of Bunny", 300, 300],
    ["Girl Senpai", 300, 346],
    ["TV · Finished · 2018", 300, 400],
    ["Golden Kamuy", 300, 700],
    ["Season 3", 300, 746],
    ["TV · Ep 4 on Mon, 26 Oct 2020, 11:00 PM", 300, 800, 34],
    ["Vagabond", 300, 1100],
    ["1998", 300, 1156],
    ["MANGA 327 Chapters", 300, 1210],
  );
  assert.deepEqual(rows, [
    ["Rascal Does Not Dream of Bunny Girl Senpai", { format: "TV", year: 2018 }],
    ["Golden Kamuy Season 3", { format: "TV" }],
    ["Vagabond", { year: 1998, format: "MANGA", type: "MANGA" }],
  ]);
});

Deno.test("facts above a title belong to it", () => {
  assert.deepEqual(hinted(["TV · 2019", 300, 300, 30], ["Dororo", 300, 340]), [["Dororo", {
    format: "TV",
    year: 2019,
  }]]);
});

Deno.test("a word broken at its hyphen is joined", () => {
  const lines: Placed[] = [["Kaiji: Ultimate Survivor Twenty-", 300, 300], ["Two", 300, 346], ["TV · 2007", 300, 400]];
  assert.deepEqual(titles(...lines), ["Kaiji: Ultimate Survivor Twenty-Two"]);
});

Deno.test("captions in a grid stay in their columns", () => {
  const grid = hinted(
    ["Your Lie in", 40, 600],
    ["Blue Lock", 380, 600],
    ["That Time I Got", 720, 600],
    ["April", 40, 646],
    ["Reincarnated…", 720, 646],
    ...TABS,
  );
  assert.deepEqual(grid, [
    ["Your Lie in April", undefined],
    ["Blue Lock", undefined],
    ["That Time I Got Reincarnated", { cut_off: true }],
  ]);
});

Deno.test("a title's own page gives its heading, not its characters, studio or synopsis", () => {
  const page = screen(
    ["Ranking of Kings", 40, 500, 60],
    ["Synopsis", 40, 700],
    ["A small prince meets a Monster of the old clan and", 40, 780],
    ["sets out to find his voice.", 40, 826],
    ["Characters", 40, 1000],
    ["Nana", 40, 1400],
    ["Charlotte", 380, 1400],
    ["Kage", 720, 1400],
    ["Studios", 40, 1600],
    ["Kinema Citrus", 40, 1650],
    ...TABS,
  );
  assert.deepEqual([...extractAnime(page), ...guessAnime(page)].map(({ raw_title }) => raw_title), [
    "Ranking of Kings",
  ]);
});

Deno.test("a page of statistics has no titles", () => {
  const lines: Placed[] = [["Mean Score", 60, 700], ["7.2", 60, 760], ["Time Spent", 580, 700], [
    "10452 Episodes",
    580,
    760,
  ]];
  assert.deepEqual(titles(...lines, ...TABS), []);
});

Deno.test("numbers read apart from their entries still make a list, and entries may wrap", () => {
  const list = titles(
    ["Anime for autumn", 100, 400, 60],
    ["1.", 100, 500, 60],
    ["Barakamon", 200, 500, 60],
    ["2.", 100, 580, 60],
    ["Keep Your Hands Off", 200, 580, 60],
    ["Eizouken!", 200, 650, 60],
  );
  assert.deepEqual(list, ["Barakamon", "Keep Your Hands Off Eizouken!"]);
});

Deno.test("a caption's next line is part of the title only when the first is full", () => {
  assert.deepEqual(titles(["Anime: Mushishi", 40, 1400], ["so calm", 40, 1446]), ["Mushishi"]);
  assert.deepEqual(
    titles(["Anime: The Angel Next Door Spoils Me", 280, 1400], ["Rotten", 280, 1446]),
    ["The Angel Next Door Spoils Me Rotten"],
  );
});

Deno.test("a title misread over artwork takes its spelling from plain type", () => {
  const page: Placed[] = [["Dorohedcro", 400, 300, 60, 0.5], ["TV · 12 eps", 400, 380], [
    "In Dorohedoro, a man seeks his face.",
    40,
    900,
  ]];
  assert.deepEqual(titles(...page), ["Dorohedoro"]);
});
