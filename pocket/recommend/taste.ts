import type { AnimeMedia } from "../../model/anime.ts";
import type { ShelfEntry, Status } from "../../model/shelf.ts";
import { cachedMedia } from "../../store/anilist_cache.ts";
import { listShelf } from "../../store/anime.ts";
import { unwantedIds } from "../../store/shelf/recommendations.ts";
import type { Pocket } from "../context.ts";

/** What a status says of a title with no score. Saving one is a small sign of taste. */
const STATUS_WEIGHTS: Record<Status, number> = {
  watching: 0.6,
  completed: 0.6,
  plan_to_watch: 0.25,
  on_hold: 0.1,
  dropped: -0.8,
};
/** Few people finish what they would score lower, so this is indifference. */
const MIDDLING_SCORE = 5.5;
const POINTS_PER_WEIGHT = 3;

export type MatchedEntry = ShelfEntry & { media: AnimeMedia };

/** How much an entry speaks for what is like it: from about -1.5 to 1.5. */
export function weightOf({ status, score }: ShelfEntry): number {
  if (score === null) return STATUS_WEIGHTS[status];
  const weight = (score - MIDDLING_SCORE) / POINTS_PER_WEIGHT;
  return status === "dropped" ? Math.min(weight, STATUS_WEIGHTS.dropped) : weight;
}

/** What the shelf says of a person, as it stands now. */
export class Taste {
  /** Newest first. */
  readonly shelf: ShelfEntry[];
  /** The entries that AniList knows, the most telling first. */
  readonly matched: MatchedEntry[];
  readonly unwanted: Set<number>;
  readonly #pocket: Pocket;
  readonly #byId: Map<number, ShelfEntry>;
  readonly #byMalId: Map<number | null, ShelfEntry>;

  constructor(pocket: Pocket) {
    this.#pocket = pocket;
    this.shelf = listShelf(pocket);
    this.matched = this.shelf.filter((entry): entry is MatchedEntry => entry.media !== null)
      .sort((a, b) => Math.abs(weightOf(b)) - Math.abs(weightOf(a)));
    this.unwanted = new Set(unwantedIds(pocket));
    this.#byId = new Map(this.matched.map((entry) => [entry.media.anilist_id, entry]));
    this.#byMalId = new Map(
      this.shelf.filter(({ media, mal_id }) => !media && mal_id).map((entry) => [entry.mal_id, entry]),
    );
  }

  entryFor({ anilist_id, mal_id, type }: AnimeMedia): ShelfEntry | undefined {
    return this.#byId.get(anilist_id) ?? (type === "ANIME" ? this.#byMalId.get(mal_id) : undefined);
  }

  /** Whether a title is worth offering at all. */
  isNew(media: AnimeMedia): boolean {
    return media.type === "ANIME" && !this.entryFor(media) && !this.unwanted.has(media.anilist_id);
  }

  /** Whether a title continues something that the person has not seen. */
  followsUnseen({ prequel_ids, year }: AnimeMedia): boolean {
    // AniList's prequels go by the story, and a backstory that was made later is not needed first.
    const later = cachedMedia(this.#pocket.db, prequel_ids).map(({ media }) => media)
      .filter((prequel) => (prequel.year ?? 0) > (year ?? Infinity)).map(({ anilist_id }) => anilist_id);
    const needed = prequel_ids.filter((id) => !later.includes(id));
    return needed.length > 0 &&
      !needed.some((id) => ["completed", "watching"].includes(this.#byId.get(id)?.status ?? ""));
  }
}
