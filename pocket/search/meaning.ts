import { TascaError } from "../../model/errors.ts";
import type { ItemSummary } from "../../model/item.ts";
import type { Pocket } from "../context.ts";
import { catchUp } from "./index/update.ts";
import { activeModel } from "./meaning/model.ts";
import { nearest } from "./meaning/nearest.ts";
import { probeFor } from "./meaning/query.ts";
import { parseQuery } from "./query/parse.ts";
import { Selector } from "./query/selection.ts";
import { scoredItems } from "./scored_items.ts";

/**
 * The items closest in meaning to a query, with their cosines as `score`. Its filters and `-words` still apply.
 * Throws `missing_tool` when there is no model.
 */
export async function searchByMeaning(
  pocket: Pocket,
  query: string,
  { limit = 20 }: { limit?: number } = {},
): Promise<(ItemSummary & { score: number })[]> {
  const model = activeModel(pocket);
  if (!model) {
    throw new TascaError("missing_tool", "Searching by meaning needs a model. Get one with `tasca models install`.");
  }
  const parsed = parseQuery(query);
  const text = parsed.terms.filter(({ negated }) => !negated).map((term) => term.text).join(" ").trim();
  if (!text) return [];
  await catchUp(pocket);
  const probe = await probeFor(pocket, model, text);
  return scoredItems(pocket, nearest(pocket, probe, new Selector(pocket).narrowedBy(parsed), limit));
}
