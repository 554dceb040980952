import type { AnimeMedia } from "./anime.ts";
import type { AnimeFinding, RecipeFinding, UrlFinding } from "./finding.ts";
import type { ItemSummary } from "./item.ts";
import type { NearDuplicate, RelatedItem } from "./search.ts";

/** `waiting` is a title that AniList has not been able to confirm yet. */
export type FindingState = "accepted" | "review" | "waiting" | "rejected";

export type Proposal =
  | { kind: "url"; data: UrlFinding }
  | { kind: "anime"; data: AnimeFinding }
  | { kind: "recipe"; data: RecipeFinding };

/** What an extractor saw in an item, and what became of it. */
export type Finding = Proposal & {
  id: string;
  /** The item that it was seen in. */
  item_id: string;
  /** What it was first seen as. Reading the item again recognises the finding by this, whatever was corrected since. */
  key: string;
  state: FindingState;
  /** The AniList entries that a title could be, best first. */
  candidates: AnimeMedia[];
  /** The item that it became. */
  target_id: string | null;
  /** Whether accepting it made that item, as opposed to finding it already there. */
  made_target: boolean;
  /** Whether a person decided it. Reprocessing never changes such a finding. */
  by_person: boolean;
  /** A weak guess at a title. It stays out of sight until AniList confirms it. */
  guess: boolean;
  created_at: string;
};

export interface QueuePlace {
  previous: string | null;
  next: string | null;
  number: number;
  total: number;
}

/** How a new item is getting on. */
export interface Arrival {
  item: ItemSummary;
  /** More is still to come: its text, its titles' confirmation or its tags. */
  busy: boolean;
  findings: Finding[];
  related: RelatedItem[];
  duplicates: NearDuplicate[];
}

/** What a finding is called, or null for a recipe that has no title. */
export function findingName({ kind, data }: Proposal): string | null {
  if (kind === "url") return data.resolved_url ?? data.raw_text;
  return kind === "anime" ? data.canonical_title ?? data.raw_title : data.title;
}
