import { idsHolding } from "../../store/search/plain.ts";
import type { Pocket } from "../context.ts";
import { parseQuery } from "./query/parse.ts";

export function matchingIds(pocket: Pocket, query: string): string[] {
  const { terms, filters } = parseQuery(query);
  return idsHolding(pocket, terms.map(({ text }) => text), filters.find(({ name }) => name === "type")?.value ?? null);
}

export function itemMatches(pocket: Pocket, id: string, query: string): boolean {
  return matchingIds(pocket, query).includes(id);
}
