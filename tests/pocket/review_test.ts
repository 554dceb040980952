import assert from "node:assert/strict";
import { findingName } from "../../model/stored_finding.ts";
import { proposeFromLines } from "../../pocket/findings/propose.ts";
import { acceptFinding, rejectFinding, undoDecision } from "../../pocket/findings/review.ts";
import { applyReading } from "../../pocket/images/apply_reading.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { editItem } from "../../pocket/organise/edit.ts";
import { findingsBehind, findingsIn } from "../../store/findings.ts";
import { countByKind } from "../../store/item_lists.ts";
import { getItem } from "../../store/items.ts";
import { findReading } from "../../store/readings.ts";
import { findRecipe } from "../../store/recipes.ts";
import { aniListError, serveAniList } from "../support/anilist.ts";
import { testPocket } from "../support/pocket.ts";
import { screenshotSaying } from "../support/screenshots.ts";

const RECIPE = "Flatbread\nIngredients\n200 g flour\n120 ml water\n1 tsp salt";
const states = (pocket, id) => findingsIn(pocket, id).map((finding) => [findingName(finding), finding.state]);
const readAgain = (pocket, id) => applyReading(pocket, id, findReading(pocket, id), { follow: false });

Deno.test("a sure link becomes an item, and a cut-off one waits for a person", async () => {
  await using pocket = await testPocket();
  const id = await screenshotSaying(
    pocket,
    "Read https://deno.com/blog\n\nAnd https://example.org/guides/getting-sta…",
  );
  const [sure, cut] = findingsIn(pocket, id);
  assert.deepEqual([sure.state, getItem(pocket, sure.target_id).url], ["accepted", "https://deno.com/blog"]);
  assert.deepEqual([cut.state, cut.target_id], ["review", null]);
  const accepted = await acceptFinding(pocket, cut.id, { url: "example.org/guides/getting-started" });
  assert.equal(getItem(pocket, accepted.target_id).url, "https://example.org/guides/getting-started");
});

Deno.test("undo takes back the correction and the item that it made", async () => {
  await using pocket = await testPocket();
  const id = await screenshotSaying(pocket, "https://example.org/guides/getting-sta…");
  const [before] = findingsIn(pocket, id);
  for (let round = 0; round < 2; round++) {
    await acceptFinding(pocket, before.id, { url: "https://example.org/right" });
    assert.deepEqual(countByKind(pocket), { image: 1, link: 1 });
    assert.deepEqual(undoDecision(pocket, before.id), before);
    assert.deepEqual(countByKind(pocket), { image: 1 });
  }
});

Deno.test("an item stays while any screenshot still vouches for it", async () => {
  await using pocket = await testPocket();
  const shots = [
    await screenshotSaying(pocket, "https://deno.com/blog"),
    await screenshotSaying(pocket, "See https://www.deno.com/blog/"),
  ];
  const [first, second] = shots.map((id) => findingsIn(pocket, id)[0]);
  assert.equal(findingsBehind(pocket, first.target_id).length, 2);
  rejectFinding(pocket, first.id);
  assert.equal(countByKind(pocket).link, 1);
  rejectFinding(pocket, second.id);
  assert.equal(countByKind(pocket).link, undefined);
});

Deno.test("reading again keeps a person's corrections, rejections and title", async () => {
  await using pocket = await testPocket();
  const id = await screenshotSaying(pocket, `${RECIPE}\n\nhttps://deno.com/blog`);
  const [link, recipe] = findingsIn(pocket, id);
  rejectFinding(pocket, link.id);
  const { target_id } = await acceptFinding(pocket, recipe.id, {
    title: "Piadina",
    ingredients: ["Dough:", "250 g flour"],
  });
  editItem(pocket, id, { title: "Nonna's" });
  readAgain(pocket, id);
  assert.deepEqual(states(pocket, id), [["https://deno.com/blog", "rejected"], ["Piadina", "accepted"]]);
  assert.deepEqual(
    findRecipe(pocket, target_id).ingredients.map(({ quantity, name, group }) => [quantity, name, group]),
    [[250, "flour", "Dough"]],
  );
  assert.equal(getItem(pocket, id).title, "Nonna's");
});

Deno.test("a title waits through an outage, and is confirmed when AniList is back", async () => {
  let time = Date.now();
  await using anilist = serveAniList(
    [{ id: 990001, romaji: "Kumo no Mukou no Pan-ya", year: 2026 }],
    () => aniListError(500, "Down"),
  );
  await using pocket = await testPocket({ anilist: { base_url: anilist.url } }, { now: () => new Date(time) });
  const id = await screenshotSaying(pocket, "Anime: Kumo no Mukou no Pan-ya");
  assert.deepEqual(states(pocket, id), [["Kumo no Mukou no Pan-ya", "waiting"]]);
  anilist.intercept = undefined;
  time += 3_600_000;
  await finishJobs(pocket, id);
  const [{ state, target_id }] = findingsIn(pocket, id);
  assert.deepEqual([state, getItem(pocket, target_id).url], ["accepted", "https://anilist.co/anime/990001"]);
});

Deno.test("two names for one anime make one entry", async () => {
  await using anilist = serveAniList();
  await using pocket = await testPocket({ anilist: { base_url: anilist.url } });
  for (const name of ["Erased", "Boku dake ga Inai Machi"]) await screenshotSaying(pocket, `Anime: ${name}`);
  assert.deepEqual(countByKind(pocket), { anime: 1, image: 2 });
});

Deno.test("a line that a person picks becomes a finding, with AniList's candidates", async () => {
  await using anilist = serveAniList();
  await using pocket = await testPocket({ anilist: { base_url: anilist.url } });
  const id = await screenshotSaying(pocket, "what a lovely evening\nodd taxi");
  const picked = await proposeFromLines(pocket, id, [1], "anime");
  assert.equal((await acceptFinding(pocket, picked.id)).data.anilist_id, 128547);
  await assert.rejects(proposeFromLines(pocket, id, [7], "url"), /Choose a line/);
});

Deno.test("a screenshot is named for its titles as they are confirmed and decided, unless a person named it", async () => {
  await using aniList = serveAniList();
  await using pocket = await testPocket(aniList.config);
  const id = await screenshotSaying(pocket, "Top anime\n1. 0dd Taxi\n2. Vinland Saga");
  assert.equal(getItem(pocket, id).title, "ODDTAXI, Vinland Saga");
  readAgain(pocket, id);
  assert.equal(getItem(pocket, id).title, "ODDTAXI, Vinland Saga");
  const [first] = findingsIn(pocket, id);
  rejectFinding(pocket, first.id);
  assert.equal(getItem(pocket, id).title, "Vinland Saga");
  editItem(pocket, id, { title: "For the weekend" });
  undoDecision(pocket, first.id);
  assert.equal(getItem(pocket, id).title, "For the weekend");
});
