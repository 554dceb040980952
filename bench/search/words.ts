import type { Pocket } from "../../pocket/context.ts";
import { findItems } from "../../pocket/search/find.ts";
import { openIndex } from "../../pocket/search/rank/postings.ts";
import type { Figure } from "../figure.ts";
import type { PlainFts } from "./plain_fts.ts";
import type { Dice } from "./prose.ts";
import { withTypo } from "./queries.ts";
import { p95, timesOf } from "./timing.ts";

const PAGE = 20;
const FILTERS = ["-is:archived", "type:note", "tag:topic1", "is:favorite after:2023"];

export async function wordSpeed(pocket: Pocket, peer: PlainFts, shapes: Record<string, string[]>): Promise<Figure[]> {
  const [ours, theirs, details]: [number[], number[], string[]] = [[], [], []];
  for (const [shape, queries] of Object.entries(shapes)) {
    const times = await timesOf(queries, (query) => findItems(pocket, { query, limit: PAGE }));
    ours.push(...times);
    details.push(`${shape} ${p95(times).toFixed(0)}`);
    // Like Tasca, the peer demands every word of a short query and ranks a long one by best match.
    const operator = (query: string): "AND" | "OR" => query.split(" ").length < 4 ? "AND" : "OR";
    theirs.push(...await timesOf(queries, (query) => peer.search(query, operator(query), PAGE)));
  }
  return [
    { measure: "Word search with snippets, p95", value: p95(ours), unit: "ms", atMost: 50, detail: details.join(", ") },
    {
      measure: "The same, as a share of plain FTS5",
      value: p95(ours) / p95(theirs),
      atMost: 0.25,
      detail: `plain FTS5 ${p95(theirs).toFixed(0)} ms; ${ours.length} queries`,
    },
  ];
}

/** As after a restart: no word's list is in memory. */
export async function coldSpeed(pocket: Pocket, queries: string[]): Promise<Figure> {
  const times = await timesOf(queries, (query) => {
    openIndex(pocket).recent.clear();
    return findItems(pocket, { query, limit: PAGE });
  });
  return { measure: "Word search with no list kept in memory, p95", value: p95(times), unit: "ms" };
}

export async function filterSpeed(pocket: Pocket, queries: string[]): Promise<Figure[]> {
  const filtered = queries.map((query, at) => `${FILTERS[at % FILTERS.length]} ${query}`);
  await findItems(pocket, { facets: true });
  const searching = await timesOf(filtered, (query) => findItems(pocket, { query, facets: true }));
  const listing = await timesOf(Array(5).fill(["", ...FILTERS]).flat(), (query) => findItems(pocket, { query }));
  return [
    { measure: "Word search with a filter and facets, p95", value: p95(searching), unit: "ms" },
    { measure: "Listing with or without a filter, p95", value: p95(listing), unit: "ms" },
  ];
}

export async function typoRecall(pocket: Pocket, items: { id: string; title: string }[], dice: Dice): Promise<Figure> {
  let [asked, found] = [0, 0];
  for (const { id, title } of items) {
    const query = withTypo(title, dice);
    if (!query) continue;
    asked++;
    if ((await findItems(pocket, { query, limit: 5 })).items.some((item) => item.id === id)) found++;
  }
  const measure = "Titles with one typo found in the top 5";
  return { measure, value: found / asked, unit: "%", atLeast: 0.95, detail: `${found} of ${asked}` };
}
