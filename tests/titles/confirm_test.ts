import assert from "node:assert/strict";
import { extractAnime, guessAnime } from "../../extractors/anime/extract.ts";
import { screenOf } from "../../extractors/screen.ts";
import { layoutOfText } from "../../extractors/text_layout.ts";
import { confirmSightings } from "../../pocket/titles/confirm.ts";
import { serveAniList } from "../support/anilist.ts";
import { testPocket } from "../support/pocket.ts";

async function confirmed(text: string, { offline = false } = {}) {
  await using aniList = serveAniList([
    { id: 900001, romaji: "Sunset", format: "ONA", episodes: 1, popularity: 300 },
    { id: 900002, romaji: "Ame to Kimi to", synonyms: ["Rain"], popularity: 40_000 },
  ]);
  await using pocket = await testPocket(aniList.config, { offline });
  const screen = screenOf(layoutOfText(text));
  return await confirmSightings(pocket, { titles: extractAnime(screen), guesses: guessAnime(screen) });
}

Deno.test("a confirmed title gains its id and names, and two names for one entry give one finding", async () => {
  const [{ finding, guess }, ...others] = await confirmed("Anime: Erased\nAnime: Boku dake ga Inai Machi");
  assert.deepEqual([{ ...finding, boxes: finding.boxes.length }, guess, others], [
    {
      raw_title: "Erased",
      canonical_title: "ERASED",
      romaji: "Boku dake ga Inai Machi",
      anilist_id: 21234,
      confidence: 1,
      needs_review: false,
      boxes: 2,
    },
    false,
    [],
  ]);
});

Deno.test("a title that AniList lacks stays for review", async () => {
  const [{ finding }] = await confirmed("Anime: Zzyzx Quorble");
  assert.deepEqual([finding.anilist_id, finding.needs_review, finding.reason], [
    null,
    true,
    "AniList has no title like this one.",
  ]);
});

Deno.test("a guess is kept only when it is a known title, and not a plain word", async () => {
  const results = await confirmed("#anime #mobpsycho100 #reigen #sunset #rain");
  assert.deepEqual(results.map(({ finding, guess }) => [finding.canonical_title, guess]), [["Mob Psycho 100", false]]);
});

Deno.test("a guess at a series gives way to its season", async () => {
  const results = await confirmed("honestly Vinland Saga season 2 hurts so very much\n#anime #vinlandsaga");
  assert.deepEqual(results.map(({ finding }) => finding.anilist_id), [136430]);
});

Deno.test("a guess that cannot be checked waits as a guess", async () => {
  const results = await confirmed("#anime #horimiya #zzyzx", { offline: true });
  assert.deepEqual(results.map(({ match, guess }) => [match.state, guess]), [["accepted", false], ["waiting", true]]);
});
