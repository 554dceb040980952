import type { Box } from "./reading.ts";

// Fields are in snake case because these objects are printed as they are by `digest --json` and the API.

export const MODES = ["auto", "url", "anime", "recipe"] as const;
/** Which extractors run. */
export type Mode = typeof MODES[number];
export type FindingKind = Exclude<Mode, "auto">;

/** What every finding says about itself. */
export interface Sighting {
  /** From 0 to 1. */
  confidence: number;
  needs_review: boolean;
  /** Why Tasca is unsure, in plain words. Present exactly when `needs_review` is true. */
  reason?: string;
  /** Where it was seen. */
  boxes: Box[];
}

export interface UrlFinding extends Sighting {
  /** Null when only a project's name was seen. */
  resolved_url: string | null;
  /** The text as it stood, with wrapped lines joined. */
  raw_text: string;
  /** 1: a full URL. 2: a bare domain. 3: a GitHub `owner/repo`. 4: only a project's name. */
  extraction_tier: 1 | 2 | 3 | 4;
}

export interface AnimeFinding extends Sighting {
  raw_title: string;
  canonical_title: string | null;
  romaji: string | null;
  anilist_id: number | null;
}

export interface Ingredient {
  raw: string;
  quantity: number | null;
  quantity_max: number | null;
  unit: string | null;
  name: string;
  notes: string | null;
  /** The sub-heading that it stands under, such as "For the sauce". */
  group?: string;
  /** The amount may have been misread. */
  doubtful?: boolean;
}

export interface Recipe {
  title: string | null;
  source_account: string | null;
  servings: number | null;
  ingredients: Ingredient[];
  steps: string[];
  total_minutes?: number;
}

export interface RecipeFinding extends Recipe, Sighting {}

/** Everything found in one image or text. */
export interface Extraction {
  content_type: FindingKind | "unknown";
  urls: UrlFinding[];
  anime: AnimeFinding[];
  recipe: RecipeFinding | null;
}
