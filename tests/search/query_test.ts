import assert from "node:assert/strict";
import * as fc from "fast-check";
import { FILTER_NAMES } from "../../model/search.ts";
import { filterChips, withFilter, withoutFilter } from "../../pocket/search/chips.ts";
import { findItems, itemMatches, matchingIds } from "../../pocket/search/find.ts";
import { markMatches } from "../../pocket/search/marks.ts";
import { formatFilter, parseQuery } from "../../pocket/search/query/parse.ts";
import { testPocket } from "../support/pocket.ts";
import { save, tag } from "./support.ts";

const SEEDED = { seed: 4, numRuns: 300 };
// deno-fmt-ignore
const PIECES = [
  " ", " ", " ", '"', "“", "”", "-", "*", ":", "(", ")", "^", "'", "\\", "\0", "\ud800", "%", "_", "+", "#", "AND", "OR",
  "NOT", "NEAR", "owl", "fox", "the", "東京", "。", "é", "½", "🦉", "note", "2024", ">5", "__proto__", "constructor",
  ...FILTER_NAMES.map((name) => `${name}:`),
];
const anyQuery = fc.array(
  fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...PIECES) }, fc.string({ unit: "binary", maxLength: 4 })),
)
  .map((pieces) => pieces.join(""));
const anyFilter = fc.record({ name: fc.constantFrom(...FILTER_NAMES), value: anyQuery, negated: fc.boolean() }, {
  noNullPrototype: true,
});
const bare = (query: string) => parseQuery(query).filters.map(({ name, value, negated }) => ({ name, value, negated }));
const words = (query: string) => parseQuery(query).terms.map(({ text, negated }) => [text.trim(), negated]);

Deno.test("a query is split into words, phrases and filters", () => {
  const query = 'owl -"barn door" -Tag:"to read" https://a.example/b re:zero tag:';
  assert.deepEqual(bare(query), [{ name: "tag", value: "to read", negated: true }]);
  assert.deepEqual(words(query), [["owl", false], ["barn door", true], ["https://a.example/b", false], [
    "re:zero",
    false,
  ], ["tag:", false]]);
});

Deno.test("the parts of any query cover all of it but the spaces", async () => {
  await fc.assert(
    fc.property(anyQuery, (query) => {
      const { terms, filters } = parseQuery(query);
      const parts = [...terms, ...filters].sort((a, b) => a.start - b.start).map(({ start, end }) =>
        query.slice(start, end)
      );
      assert.equal(parts.join("").replace(/\s/g, ""), query.replace(/\s/g, ""));
    }),
    SEEDED,
  );
});

Deno.test("any filters survive being written and read", async () => {
  await fc.assert(
    fc.property(fc.array(anyFilter), (filters) => {
      assert.deepEqual(bare(filters.map(formatFilter).join(" ")), filters);
    }),
    SEEDED,
  );
});

Deno.test("adding and removing a filter leaves any query's words alone", async () => {
  await fc.assert(
    fc.property(anyQuery, anyFilter, (query, filter) => {
      const added = withFilter(query, filter);
      assert.deepEqual(bare(added)[0], filter);
      assert.deepEqual(words(added), words(query));
      assert.deepEqual(bare(withoutFilter(added, filter)), bare(withoutFilter(query, filter)));
    }),
    SEEDED,
  );
});

Deno.test("a chip knows the query without it, and a filter replaces its opposite", () => {
  assert.deepEqual(filterChips('owl -tag:"to read" type:note').map(({ text, without }) => [text, without]), [
    ['-tag:"to read"', "owl type:note"],
    ["type:note", 'owl -tag:"to read"'],
  ]);
  assert.equal(withFilter("owl -is:archived", { name: "is", value: "archived" }), "is:archived owl");
});

Deno.test("marking any text with any query keeps the text whole", async () => {
  await fc.assert(
    fc.property(anyQuery, anyQuery, (query, text) => {
      assert.equal(markMatches(query, text).map((segment) => segment.text).join(""), text);
    }),
    SEEDED,
  );
});

Deno.test("no query is an error, and a search finds all that exact matching does", async () => {
  await using pocket = await testPocket();
  const ids = (await fc.sample(anyQuery, { seed: 5, numRuns: 15 })).map((text) =>
    save(pocket, "the owl", text.toWellFormed())
  );
  tag(pocket, ids[0], "owl");
  await fc.assert(
    fc.asyncProperty(anyQuery, async (query) => {
      const shown = (await findItems(pocket, { query, facets: true })).items.map(({ id }) => id);
      const exact = matchingIds(pocket, query);
      assert.deepEqual(exact.filter((id) => !shown.includes(id)), []);
      assert.equal(itemMatches(pocket, ids[0], query), exact.includes(ids[0]));
    }),
    SEEDED,
  );
});

Deno.test("a huge query is answered", async () => {
  await using pocket = await testPocket();
  save(pocket, "owl", "a");
  const numbered = Array.from({ length: 3000 }, (_, n) => `w${n}`);
  const { total, notices } = await findItems(pocket, { query: `owl ${numbered.join(" ")}` });
  assert.deepEqual([total, notices], [1, ["Only the first 48 words were searched for."]]);
  for (const query of ["tag:a ".repeat(2000), `"${"a ".repeat(20_000)}`, "x".repeat(100_000), "東".repeat(5000)]) {
    assert.equal((await findItems(pocket, { query })).total, 0);
  }
});
