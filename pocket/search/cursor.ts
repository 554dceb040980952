import { Buffer } from "node:buffer";
import { TascaError } from "../../model/errors.ts";
import type { Sort } from "../../model/search.ts";
import type { Place } from "../../store/search/selection.ts";

// By relevance, a place's key is how many results came before it.

export function cursorAt(sort: Sort, { key, seq }: Place): string {
  return Buffer.from(JSON.stringify([sort, key, seq])).toString("base64url");
}

export function placeOf(sort: Sort, cursor: string): Place {
  const [madeFor, key, seq] = decoded(cursor);
  const fits = sort === "relevance"
    ? Number.isSafeInteger(key) && Number(key) >= 0
    : typeof key === "string" || typeof key === "number";
  if (madeFor === sort && fits && typeof seq === "number") return { key: key as Place["key"], seq };
  throw new TascaError("invalid_input", "That cursor does not belong to this list. Start again from the first page.");
}

function decoded(cursor: string): unknown[] {
  try {
    return Array.from(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    return [];
  }
}
