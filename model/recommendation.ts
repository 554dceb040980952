import type { AnimeMedia } from "./anime.ts";
import type { ShelfEntry } from "./shelf.ts";

/** How many AniList members recommend a title to those who liked another. */
export type Vote = [anilist_id: number, rating: number];

export type Reason =
  | { kind: "entry"; entry: ShelfEntry }
  | { kind: "votes"; count: number }
  | { kind: "genres"; genres: string[] }
  | { kind: "planned" }
  | { kind: "model"; text: string };

export interface Recommendation {
  media: AnimeMedia;
  reason: Reason;
  /** The shelf's entry for it. */
  owned?: ShelfEntry;
}

/** An entry of the person's own Plan to Watch, and why it might come next. */
export interface Planned {
  entry: ShelfEntry;
  reason: Reason;
}

/** A service that could not be asked, and why. */
export interface Missing {
  service: "anilist" | "ollama";
  message: string;
}

export interface Recommendations {
  items: Recommendation[];
  missing: Missing | null;
  /** More is on its way: ask again. */
  pending: boolean;
}

export interface Asking {
  /** Ask again, whatever is cached. */
  refresh?: boolean;
  /** How long to wait before giving what there is. 0 only starts the work. The default is as long as it takes. */
  patienceMs?: number;
}
