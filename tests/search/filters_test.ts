import assert from "node:assert/strict";
import type { Sort } from "../../model/search.ts";
import { findItems, itemMatches, matchingIds } from "../../pocket/search/find.ts";
import { saveAnimeMedia } from "../../store/anime.ts";
import { saveRecipeData } from "../../store/recipes.ts";
import { testPocket } from "../support/pocket.ts";
import { collection, found, highlight, ranked, save, tag } from "./support.ts";

function recipeOf(...names: string[]) {
  const ingredients = names.map((name) => ({
    raw: name,
    name,
    quantity: null,
    quantity_max: null,
    unit: null,
    notes: null,
  }));
  return { title: null, source_account: null, servings: null, steps: [], ingredients };
}

Deno.test("each filter picks its items, and its negation picks all the others", async () => {
  await using pocket = await testPocket({}, { now: () => new Date("2025-06-15T12:00:00Z") });
  const ids = {
    repo: save(pocket, "repo", "", {
      kind: "link",
      url: "https://gist.github.com/a/b",
      source: "github",
      author: "Ada Lovelace",
      favorite: true,
      created_at: "2023-05-10T12:00:00.000Z",
      metadata: { counts: { stars: 1500 } },
    }),
    video: save(pocket, "video", "", {
      kind: "link",
      source: "youtube",
      language: "en-GB",
      archived: true,
      read_at: "2025-01-01T00:00:00.000Z",
      created_at: "2024-03-20T12:00:00.000Z",
      metadata: { transcript: [{ seconds: 0, text: "hello" }], counts: { stars: 1000 } },
    }),
    omelette: save(pocket, "omelette", "", { kind: "recipe", language: "it" }),
    stew: save(pocket, "stew", "serve with an egg", { kind: "recipe" }),
    show: save(pocket, "show", "", { kind: "anime" }),
  };
  saveRecipeData(pocket, ids.omelette, recipeOf("Eggs", "olive oil"));
  saveRecipeData(pocket, ids.stew, recipeOf("eggplant", "olive", "oil"));
  saveAnimeMedia(pocket, ids.show, null);
  highlight(pocket, ids.stew, "serve");
  tag(pocket, ids.repo, "programming/python");
  tag(pocket, ids.video, "programming-books");
  tag(pocket, ids.stew, "Città d'arte");
  const picks = {
    "type:recipe": "omelette stew",
    "TYPE:Links": "repo video",
    "source:YouTube": "video",
    "source:github.com": "repo",
    "site:github.com": "repo",
    "site:hub.com": "",
    "author:lovelace": "repo",
    "tag:programming": "repo",
    "tag:programming/python": "repo",
    "tag:%": "",
    'tag:"CITTÀ d\'arte"': "stew",
    "after:2024-03": "omelette show stew video",
    "before:2024": "repo",
    "after:7d": "omelette show stew",
    "is:favourite": "repo",
    "is:archived": "video",
    "is:unread": "omelette repo show stew",
    "is:untagged": "omelette show",
    "has:transcript": "video",
    "has:highlight": "stew",
    "lang:en": "video",
    "stars:>1000": "repo",
    "stars:>=1k": "repo video",
    "stars:10..1,000": "video",
    'status:"plan to watch"': "show",
    "status:dropped": "",
    "ingredient:egg": "omelette",
    'ingredient:"olive oil"': "omelette",
  };
  for (const [filter, titles] of Object.entries(picks)) {
    const others = Object.keys(ids).filter((title) => !titles.includes(title)).sort();
    assert.equal((await found(pocket, filter)).join(" "), titles, filter);
    assert.deepEqual(await found(pocket, `-${filter}`), others, `-${filter}`);
    for (const [title, id] of Object.entries(ids)) {
      assert.equal(itemMatches(pocket, id, filter), titles.includes(title), filter);
    }
  }
  assert.deepEqual(await found(pocket, "type:anime type:link -is:archived"), ["repo", "show"]);
  assert.deepEqual(await found(pocket, "egg -ingredient:eggplant"), ["omelette"]);
});

Deno.test("a filter that cannot be read matches nothing and says what it takes", async () => {
  await using pocket = await testPocket();
  save(pocket, "a");
  for (const query of ["after:2024-02-30", "stars:many", "is:constructor", "type:film", "in:nowhere"]) {
    const { total, notices } = await findItems(pocket, { query });
    assert.equal(total, 0);
    assert.match(notices[0], new RegExp(`^Nothing matches ${query}, because \\w+: takes `));
  }
});

Deno.test("the trash shows only when asked for", async () => {
  await using pocket = await testPocket();
  save(pocket, "kept", "lemon", { archived: true });
  save(pocket, "gone", "lemon marmalade", { trashed_at: "2025-01-01T00:00:00.000Z" });
  assert.deepEqual(await found(pocket, "lemon"), ["kept"]);
  assert.deepEqual(await found(pocket, "lemon is:trashed"), ["gone"]);
  assert.deepEqual(await found(pocket, "is:trashed"), ["gone"]);
  assert.deepEqual(await found(pocket, "-is:trashed"), ["kept"]);
  assert.equal((await findItems(pocket, { query: "marmelade" })).did_you_mean, null);
});

Deno.test("in: follows sub-collections and smart ones, and survives a loop", async () => {
  await using pocket = await testPocket();
  const [a, b] = [save(pocket, "a"), save(pocket, "b")];
  save(pocket, "c", "ramen");
  save(pocket, "d");
  const travel = collection(pocket, "Travel plans", { items: [b, a] });
  collection(pocket, "Japan", { parent: travel, query: "ramen" });
  collection(pocket, "Ping", { query: "in:Pong" });
  collection(pocket, "Pong", { query: "in:Ping" });
  assert.deepEqual(await ranked(pocket, 'in:"travel plans"', { sort: "manual" }), ["b", "a", "c"]);
  assert.deepEqual(await found(pocket, `-in:${travel}`), ["d"]);
  assert.deepEqual(await found(pocket, 'in:"Travel plans/Japan"'), ["c"]);
  assert.deepEqual(matchingIds(pocket, "in:Ping"), []);
});

Deno.test("facets count all the matches, with tags under their parents", async () => {
  await using pocket = await testPocket();
  const first = save(pocket, "a", "owl", { kind: "link", source: "web", language: "en-US" });
  tag(pocket, first, "birds/night");
  tag(pocket, first, "birds/prey");
  const second = save(pocket, "b", "owl");
  save(pocket, "c", "fox");
  await findItems(pocket, { facets: true });
  tag(pocket, second, "birds");
  assert.deepEqual((await findItems(pocket, { query: "owl", facets: true, limit: 1 })).facets, {
    type: [{ value: "link", count: 1 }, { value: "note", count: 1 }],
    source: [{ value: "web", count: 1 }],
    tag: [{ value: "birds", count: 2 }, { value: "birds/night", count: 1 }, { value: "birds/prey", count: 1 }],
    lang: [{ value: "en", count: 1 }],
  });
});

Deno.test("each order sorts as it says", async () => {
  let day = 0;
  await using pocket = await testPocket({}, { now: () => new Date(Date.UTC(2025, 0, 1) + 1000 * ++day) });
  save(pocket, "b", "owl", { created_at: "2022-01-01T00:00:00.000Z" });
  save(pocket, "C", "owl", { created_at: "2020-01-01T00:00:00.000Z" });
  save(pocket, "a", "owl", { created_at: "2021-01-01T00:00:00.000Z" });
  for (const [sort, titles] of Object.entries({ newest: "baC", oldest: "Cab", title: "abC", updated: "aCb" })) {
    for (const query of ["", "owl"]) {
      assert.equal((await ranked(pocket, query, { sort: sort as Sort })).join(""), titles);
    }
  }
});

Deno.test("pages of thousands of matches neither repeat nor skip an item", async () => {
  await using pocket = await testPocket();
  pocket.db.transaction(() => {
    for (let n = 0; n < 2200; n++) {
      const marks = { favorite: n % 2 === 0, trashed_at: n < 100 ? "2025-01-01T00:00:00.000Z" : null };
      save(pocket, n % 7 ? "same" : "owl", "owl ".repeat(1 + n % 5), marks);
    }
  });
  const lists = [["owl", "relevance", 2100], ["owl is:favorite", "relevance", 1050], ["owl", "title", 2100], [
    "",
    "newest",
    2100,
  ]] as const;
  for (const [query, sort, total] of lists) {
    const ids: string[] = [];
    let cursor: string | null = null;
    do {
      const page = await findItems(pocket, { query, sort, cursor, limit: ids.length ? 700 : 150 });
      assert.equal(page.total, total);
      ids.push(...page.items.map(({ id }) => id));
      cursor = page.next_cursor;
    } while (cursor);
    assert.deepEqual([ids.length, new Set(ids).size], [total, total]);
  }
});

Deno.test("a save does not shift the next page of a list, and a false cursor is refused", async () => {
  await using pocket = await testPocket();
  for (const title of "abc") save(pocket, title);
  const { next_cursor: cursor } = await findItems(pocket, { limit: 2 });
  save(pocket, "d");
  assert.deepEqual(await ranked(pocket, "", { cursor }), ["a"]);
  for (const request of [{ cursor: "nonsense" }, { cursor, sort: "title" as const }, { limit: 0 }]) {
    await assert.rejects(findItems(pocket, request), { code: "invalid_input" });
  }
});
