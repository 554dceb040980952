import type { ItemSummary, Listing } from "./item.ts";

/** `manual` is the hand order of the one collection that the query names with `in:`. */
export const SORTS = ["relevance", "newest", "oldest", "title", "updated", "manual"] as const;
export type Sort = typeof SORTS[number];

// deno-fmt-ignore
export const FILTER_NAMES = [
  "type", "source", "tag", "in", "after", "before", "is", "has", "lang", "stars", "status", "ingredient", "site", "author",
] as const;
export type FilterName = typeof FILTER_NAMES[number];

export const IS_VALUES = ["favorite", "archived", "unread", "read", "trashed", "failed", "untagged"] as const;
export const HAS_VALUES = ["transcript", "note", "highlight", "summary"] as const;

/** One `name:value` of a query. */
export interface Filter {
  name: FilterName;
  value: string;
  negated: boolean;
}

/** A filter as a page shows it. */
export interface Chip extends Filter {
  /** As it is typed, such as `-tag:"to read"`. */
  text: string;
  /** The query with this filter taken out. */
  without: string;
}

/** A stretch of plain text, never HTML. */
export interface Segment {
  text: string;
  match: boolean;
}

export interface Hit extends ItemSummary {
  /** The passage that best shows the query's words. Empty when the query has none. */
  snippet: Segment[];
}

/** Each facet is named for the filter that takes its values. */
export const FACET_NAMES = ["type", "source", "tag", "lang"] as const;
export type FacetName = typeof FACET_NAMES[number];
/** Commonest value first. */
export type Facets = Record<FacetName, { value: string; count: number }[]>;

export interface SearchRequest {
  query?: string;
  /** The default is `relevance` when the query has words, and `newest` when it has none. */
  sort?: Sort;
  limit?: number;
  cursor?: string | null;
  facets?: boolean;
  /** False leaves `total` as the size of the page, where counting would take a pass over the pocket. */
  counted?: boolean;
}

export interface Results extends Listing<Hit> {
  total: number;
  facets?: Facets;
  /** The query with its typos put right. The results are already those of this spelling. */
  did_you_mean: string | null;
  /** Whether meaning had a part in the ranking. False means words only. */
  semantic: boolean;
  /** Sentences for the person, such as why a filter matched nothing. */
  notices: string[];
}

/** Why two items belong together. */
export type Reason =
  | { type: "similar_content"; words: string[] }
  | { type: "shared_tags"; tags: string[] }
  | { type: "same_author"; author: string }
  | { type: "same_site"; site: string }
  | { type: "links_to" | "linked_from" | "saved_together" };

export interface RelatedItem extends ItemSummary {
  /** From 0 to 1. */
  score: number;
  /** Strongest first. */
  reasons: Reason[];
}

export interface NearDuplicate extends ItemSummary {
  /** From 0 to 1: how much of their text the two share. */
  similarity: number;
  reason: "same_picture" | "same_text";
}

/** A reason in words, as said of the related item. */
export function describeReason(reason: Reason): string {
  switch (reason.type) {
    case "similar_content":
      return reason.words.length ? `Also about ${reason.words.join(", ")}` : "Similar content";
    case "shared_tags":
      return `Also tagged ${reason.tags.join(", ")}`;
    case "same_author":
      return `Also by ${reason.author}`;
    case "same_site":
      return `Also from ${reason.site}`;
    case "links_to":
      return "Linked from this item";
    case "linked_from":
      return "Links to this item";
    case "saved_together":
      return "Saved together";
  }
}

/** What searching by meaning runs on, and how far it has got. */
export interface ModelStatus {
  /** Null when search is by words only. */
  provider: "local" | "ollama" | null;
  model: string | null;
  /** Where the local model is, or would be installed. */
  folder: string;
  installed: boolean;
  embedded: number;
  /** Items that have no vector from this model yet. */
  waiting: number;
}
