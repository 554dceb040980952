import type { Planned, Reason } from "../../model/recommendation.ts";
import type { ShelfEntry } from "../../model/shelf.ts";
import type { Pocket } from "../context.ts";
import { pullsOf } from "./for_you.ts";
import { Taste, weightOf } from "./taste.ts";

/** A genre or studio starts as if it had this many middling entries, so that one title does not decide it. */
const PRIOR_ENTRIES = 2;
const MOST_GENRES_NAMED = 2;
const USUAL_AVERAGE = 70;

/** The person's own Plan to Watch, likeliest first. It asks no service, so it is there when they are not. */
export function plannedByTaste(pocket: Pocket): Planned[] {
  const taste = new Taste(pocket);
  const pulls = pullsOf(pocket, taste);
  const tried = taste.matched.filter(({ status }) => status !== "plan_to_watch");
  const traits = tried.flatMap((entry) =>
    [...entry.media.genres, ...entry.media.studios].map((name) => ({ name, entry }))
  );
  const likings = new Map(
    [...Map.groupBy(traits, ({ name }) => name)]
      .map(([name, all]) => [name, sum(all.map(({ entry }) => weightOf(entry))) / (all.length + PRIOR_ENTRIES)]),
  );
  const liking = (name: string): number => likings.get(name) ?? 0;
  const meanLiking = (names: string[]): number => sum(names.map(liking)) / Math.max(1, names.length);

  const rate = (entry: ShelfEntry): Planned & { worth: number } => {
    const { media } = entry;
    if (!media) return { entry, reason: { kind: "planned" }, worth: 0 };
    const pull = pulls.get(media.anilist_id);
    const genres = media.genres.filter((genre) => liking(genre) > 0).sort((a, b) => liking(b) - liking(a));
    const reason: Reason = pull && pull.total > 0 && pull.because.status !== "plan_to_watch"
      ? { kind: "entry", entry: pull.because }
      : genres.length > 0
      ? { kind: "genres", genres: genres.slice(0, MOST_GENRES_NAMED) }
      : { kind: "planned" };
    const acclaim = ((media.score ?? USUAL_AVERAGE) - USUAL_AVERAGE) / 100;
    const worth = meanLiking(media.genres) + (meanLiking(media.studios) + Math.tanh(pull?.total ?? 0) + acclaim) / 2;
    return { entry, reason, worth: taste.followsUnseen(media) ? -Infinity : worth };
  };
  return taste.shelf.filter(({ status }) => status === "plan_to_watch").map(rate).sort((a, b) =>
    b.worth - a.worth || 0
  );
}

function sum(numbers: number[]): number {
  return numbers.reduce((a, b) => a + b, 0);
}
