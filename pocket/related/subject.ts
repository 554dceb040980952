import { getSummary } from "../../store/items.ts";
import { seqById, type Source, sourcesOf } from "../../store/search/sources.ts";
import type { Pocket } from "../context.ts";
import { indexLatest } from "../search/index/update.ts";

/** The item that others are compared with. */
export type Subject = Source & { created_at: string; parent_id: string | null };

/** Reads an item, and indexes the latest saves so that they can be found beside it. Throws if there is none. */
export function subjectOf(pocket: Pocket, id: string): Subject {
  const { created_at, parent_id } = getSummary(pocket, id);
  indexLatest(pocket);
  const [source] = sourcesOf(pocket, [seqById(pocket, id)!]);
  return { ...source, created_at, parent_id };
}
