import type { AnimeMedia } from "../../model/anime.ts";
import type { Asking, Missing, Recommendation, Recommendations } from "../../model/recommendation.ts";
import type { ShelfEntry } from "../../model/shelf.ts";
import { cachedMedia } from "../../store/anilist_cache.ts";
import { cachedVotes } from "../../store/shelf/recommendations.ts";
import { seriesMarks } from "../anime/series.ts";
import type { Pocket } from "../context.ts";
import { mediaByIds } from "../titles/match.ts";
import { runErrand } from "./errands.ts";
import { Taste, weightOf } from "./taste.ts";
import { gatherVotes } from "./votes.ts";

const MOST_SHOWN = 24;
const MOST_CONSIDERED = 120;
/** With this many votes, a recommendation is believed by half. */
const FEW_VOTES = 5;
/** What is left of a title's pull for each pick before it that has the same reason. */
const SAME_REASON = 0.6;
/** How much of its pull a title loses for having the very genres of an earlier pick. */
const SAME_GENRES = 0.25;

/** How strongly the shelf points to a title, and the entry that does so most. */
export interface Pull {
  total: number;
  strongest: number;
  because: ShelfEntry;
}

type Candidate = Pull & { media: AnimeMedia };

/** Combines what AniList's members recommend for every entry of the shelf. */
export async function forYou(pocket: Pocket, { refresh, patienceMs }: Asking = {}): Promise<Recommendations> {
  const state = await runErrand(pocket, "for you", () => gather(pocket, refresh), patienceMs);
  const taste = new Taste(pocket);
  return { ...state, items: varied(candidatesFor(pocket, taste).filter(({ media }) => !taste.followsUnseen(media))) };
}

/** By AniList id. An entry that was dropped or scored low pushes away what is like it. */
export function pullsOf(pocket: Pocket, { matched }: Taste): Map<number, Pull> {
  const cached = cachedVotes(pocket.db, matched.map(({ media }) => media.anilist_id));
  const pulls = new Map<number, Pull>();
  for (const entry of matched) {
    const votes = cached.get(entry.media.anilist_id)?.votes ?? [];
    const most = Math.max(...votes.map(([, rating]) => rating));
    for (const [id, rating] of votes) {
      // Votes count against the entry's own best, or famous titles would drown out the rest of the shelf.
      const strength = weightOf(entry) * Math.sqrt(rating / most) * rating / (rating + FEW_VOTES);
      const pull = pulls.getOrInsert(id, { total: 0, strongest: strength, because: entry });
      pull.total += strength;
      if (strength > pull.strongest) Object.assign(pull, { strongest: strength, because: entry });
    }
  }
  return pulls;
}

async function gather(pocket: Pocket, refresh?: boolean): Promise<Missing | null> {
  const taste = new Taste(pocket);
  const missing = await gatherVotes(pocket, taste.matched.map(({ media }) => media.anilist_id), refresh);
  // Their years tell a first season from a backstory.
  if (!missing) await mediaByIds(pocket, candidatesFor(pocket, taste).flatMap(({ media }) => media.prequel_ids));
  return missing;
}

function candidatesFor(pocket: Pocket, taste: Taste): Candidate[] {
  const pulls = pullsOf(pocket, taste);
  for (const id of [...taste.unwanted, ...taste.matched.map(({ media }) => media.anilist_id)]) pulls.delete(id);
  const best = [...pulls].filter(([, { total }]) => total > 0).sort(([, a], [, b]) => b.total - a.total);
  return cachedMedia(pocket.db, best.slice(0, MOST_CONSIDERED).map(([id]) => id))
    .flatMap(({ media }) => taste.isNew(media) ? { ...pulls.get(media.anilist_id)!, media } : []);
}

/** Picks the strongest in turn. Each pick rules out its series, and weakens those with its reason or its genres. */
function varied(candidates: Candidate[]): Recommendation[] {
  const picks: Recommendation[] = [];
  let rest = candidates.map((candidate) => ({ ...candidate, series: seriesMarks("", candidate.media), likeness: 0 }));
  const worth = ({ total, likeness }: typeof rest[number]): number => total * (1 - SAME_GENRES * likeness);
  while (rest.length > 0 && picks.length < MOST_SHOWN) {
    const pick = rest.reduce((a, b) => worth(b) > worth(a) ? b : a);
    picks.push({ media: pick.media, reason: { kind: "entry", entry: pick.because } });
    rest = rest.filter(({ series }) => !series.some((mark) => pick.series.includes(mark)));
    for (const other of rest) {
      if (other.because === pick.because) other.total *= SAME_REASON;
      other.likeness = Math.max(other.likeness, overlap(other.media.genres, pick.media.genres));
    }
  }
  return picks;
}

function overlap(a: string[], b: string[]): number {
  return a.filter((genre) => b.includes(genre)).length / Math.max(1, new Set([...a, ...b]).size);
}
