import assert from "node:assert/strict";
import { TITLE_REASONS, type TitleQuery } from "../../model/anime.ts";
import { matchTitles, mediaByIds, searchTitles } from "../../pocket/titles/match.ts";
import { serveAniList, type Title } from "../support/anilist.ts";
import { testPocket } from "../support/pocket.ts";

const MORE: Title[] = [
  { id: 900001, romaji: "Dragon Ball", year: 1986 },
  { id: 900002, romaji: "Sword Art Online", year: 2012 },
  { id: 900003, romaji: "K-ON!", year: 2009 },
  { id: 900004, romaji: "K-ON!!", year: 2010 },
  { id: 900005, romaji: "Overlord III", year: 2018 },
  { id: 900006, romaji: "Kenpuu Denki Berserk", english: "Berserk", year: 1997 },
  { id: 900007, romaji: "Berserk", english: "Berserk (2016)", year: 2016 },
  { id: 900008, romaji: "Onigiri", synonyms: ["Demon Slayer"], year: 2016, popularity: 9000 },
  { id: 900009, english: "Demon Slayer: Kimetsu no Yaiba", year: 2019 },
  { id: 900010, english: "Demon Slayer: Mugen Train", format: "MOVIE", year: 2020 },
  { id: 900011, romaji: "Kara no Kyoukai: Mujun Rasen", format: "MOVIE" },
  { id: 900012, romaji: "Toaru Kagaku no Railgun S" },
  { id: 900013, romaji: "Vagabond", type: "MANGA", format: "MANGA" },
  { id: 900014, romaji: "Little Witch Academia", format: "MOVIE", year: 2013 },
  { id: 900015, romaji: "Little Witch Academia (TV)", year: 2017 },
];

/** The id accepted for each query, or the reason that none was. */
async function outcomes(...queries: (string | TitleQuery)[]) {
  await using aniList = serveAniList(MORE);
  await using pocket = await testPocket(aniList.config);
  const matches = await matchTitles(
    pocket,
    queries.map((query) => typeof query === "string" ? { title: query } : query),
  );
  return matches.map(({ media, reason }) => media?.anilist_id ?? reason);
}

Deno.test("an accepted title keeps AniList's facts", async () => {
  await using aniList = serveAniList();
  await using pocket = await testPocket(aniList.config);
  const [{ state, similarity, media }] = await matchTitles(pocket, [{ title: "vinland saga" }]);
  assert.deepEqual([state, similarity], ["accepted", 1]);
  assert.deepEqual(media, {
    anilist_id: 101348,
    mal_id: 37521,
    type: "ANIME",
    english: "Vinland Saga",
    romaji: "VINLAND SAGA",
    native: "ヴィンランド・サガ",
    synonyms: [],
    cover: null,
    format: "TV",
    source: "MANGA",
    year: 2019,
    country: "JP",
    studios: ["Wit Studio"],
    genres: ["Action", "Adventure", "Drama"],
    episodes: 24,
    score: 87,
    popularity: 100000,
    description: "A boy sails with the man he hates.\n\nRevenge & what follows.",
    prequel_ids: [],
    sequel_ids: [136430],
  });
});

Deno.test("slips, spacing, long vowels and Japanese names are forgiven", async () => {
  assert.deepEqual(
    await outcomes("0dd Taxi", "Vinlamd Saga", "mobpsycho100", "Soso no Frieren", "葬送のフリーレン", "Horimlya"),
    [128547, 101348, 21507, 154587, 154587, 124080],
  );
});

Deno.test("a season or a film is matched however it is written", async () => {
  assert.deepEqual(
    await outcomes(
      "Vinland Saga S2",
      "Vinland Saga 2nd Season",
      "Vinland Saga seconda stagione",
      "Vinland Saga Season 1",
      "Overlord season 3",
      "Violet Evergarden (Movie)",
      "Kara no Kyoukai Movie 5: Mujun Rasen",
      "K-On!",
      "K-On!!",
    ),
    [136430, 136430, 136430, 101348, 900005, 103047, 900011, 900003, 900004],
  );
});

Deno.test("another season, film or year is never accepted in its place", async () => {
  const queries = ["Vinland Saga Season 3", "Overlord II", "Dragon Ball Z", "Mushishi the Movie", "Mushishi (2014)"];
  assert.deepEqual(await outcomes(...queries), queries.map(() => TITLE_REASONS.otherPart));
});

Deno.test("a near-namesake goes to review however alike its letters", async () => {
  const queries = ["Sword Art Offline", "Toaru Kagaku no Railgun T"];
  assert.deepEqual(await outcomes(...queries), queries.map(() => TITLE_REASONS.unsure));
});

Deno.test("a remake is told from its original by year, or else reviewed", async () => {
  assert.deepEqual(
    await outcomes({ title: "Berserk", casual: true }, { title: "Berserk", year: 1997 }, "Berserk (2016)"),
    [
      TITLE_REASONS.namesakes,
      900006,
      900007,
    ],
  );
});

Deno.test("a film does not answer for a series of the same name", async () => {
  assert.deepEqual(await outcomes("Little Witch Academia", "Little Witch Academia (TV)"), [
    TITLE_REASONS.namesakes,
    900015,
  ]);
});

Deno.test("the words before a subtitle mean the first series", async () => {
  assert.deepEqual(await outcomes("Frieren", "Demon Slayer"), [154587, 900009]);
});

Deno.test("an anime is preferred to its manga unless the manga is asked for", async () => {
  assert.deepEqual(
    await outcomes("One Piece", { title: "One Piece", type: "MANGA" }, "Vagabond", { title: "Erased", type: "MANGA" }),
    [21, 30013, 900013, TITLE_REASONS.otherType],
  );
});

Deno.test("a cut-off title is accepted only when one entry starts so", async () => {
  assert.deepEqual(
    await outcomes({ title: "March comes in", cut_off: true }, { title: "Vinland Saga", cut_off: true }),
    [
      21366,
      TITLE_REASONS.cutOff,
    ],
  );
});

Deno.test("a second name is tried when the first is unknown", async () => {
  assert.deepEqual(await outcomes({ title: "La città in cui non ci sono", alternatives: ["Erased"] }, "???"), [
    21234,
    TITLE_REASONS.unknown,
  ]);
});

Deno.test("the threshold is a setting", async () => {
  await using aniList = serveAniList();
  await using pocket = await testPocket({ anilist: { base_url: aniList.url, confidence_threshold: 0.95 } });
  const [{ state, similarity, candidates }] = await matchTitles(pocket, [{ title: "Vinlamd Saga" }]);
  assert.deepEqual([state, similarity, candidates[0].english], ["review", 0.909, "Vinland Saga"]);
});

Deno.test("searches share a request, and a second look is answered from the cache", async () => {
  await using aniList = serveAniList();
  await using pocket = await testPocket(aniList.config);
  const queries = ["Erased", "Mushishi", "Horimiya", "Erased"].map((title) => ({ title }));
  await matchTitles(pocket, queries);
  await matchTitles(pocket, queries);
  assert.deepEqual(aniList.operations.map(({ variables }) => variables), [{
    s0: "Erased",
    s1: "Mushishi",
    s2: "Horimiya",
  }]);
});

Deno.test("entries are fetched by either site's ids, in the order asked, and only once", async () => {
  await using aniList = serveAniList();
  await using pocket = await testPocket(aniList.config);
  const byMal = await mediaByIds(pocket, [42897, 999999, 457], { by: "mal" });
  assert.deepEqual(byMal.map(({ anilist_id }) => anilist_id), [124080, 457]);
  assert.deepEqual((await mediaByIds(pocket, [457])).map(({ romaji }) => romaji), ["Mushishi"]);
  assert.equal(aniList.operations.length, 1);
});

Deno.test("the search box lists every entry that AniList offers", async () => {
  await using aniList = serveAniList();
  await using pocket = await testPocket(aniList.config);
  assert.deepEqual((await searchTitles(pocket, "violet")).map(({ format }) => format), ["TV", "MOVIE"]);
});
