import { setImmediate as pause } from "node:timers/promises";
import { type AnimeMedia, TITLE_REASONS, type TitleMatch } from "../../../model/anime.ts";
import type { AnimeList, ListRow, MatchState } from "../../../model/anime_list.ts";
import { findListRow } from "../../../store/shelf/list_rows.ts";
import type { Pocket } from "../../context.ts";
import { within } from "../patience.ts";
import { matchTitles, mediaByIds } from "../../titles/match.ts";
import { rowKey } from "./recognise.ts";

const IDS_AT_ONCE = 50;
/** Enough to keep requests full, yet few enough that a screenshot's title does not queue behind the whole list. */
const TITLES_AT_ONCE = 40;

export interface RowMatch {
  state: MatchState;
  /** The entry that a matched row is. For a waiting row, the one that the offline index takes it for. */
  media?: AnimeMedia;
  candidates?: AnimeMedia[];
  reason?: string;
  retryAfterMs?: number;
}

/** Asks AniList about rows, in the background. `matches` fills as the answers come. */
export class LookUp {
  readonly matches = new Map<ListRow, RowMatch>();
  readonly total: number;
  readonly #done: Promise<unknown>;
  readonly #onProgress?: (checked: number, total: number) => void;
  #stopped = false;

  constructor(pocket: Pocket, rows: ListRow[], onProgress?: (checked: number, total: number) => void) {
    this.total = rows.length;
    this.#onProgress = onProgress;
    const unnamed = rows.filter((row) => !idOf(row, "anilist") && !idOf(row, "mal")).values();
    this.#done = Promise.all([
      this.#byIds(pocket, rows.filter((row) => idOf(row, "anilist")), "anilist"),
      this.#byIds(pocket, rows.filter((row) => !idOf(row, "anilist") && idOf(row, "mal")), "mal"),
      ...Array.from({ length: TITLES_AT_ONCE }, () => this.#byTitles(pocket, unnamed)),
    ]);
    // A fault is thrown by `wait`. Once nobody waits, the job that takes over will meet it again.
    this.#done.catch(() => {});
  }

  /** Resolves when every row has its answer, or after `ms`. */
  async wait(ms?: number): Promise<void> {
    await within(this.#done, ms);
  }

  stop(): void {
    this.#stopped = true;
  }

  async #byIds(pocket: Pocket, rows: ListRow[], by: "anilist" | "mal"): Promise<void> {
    for (let at = 0; at < rows.length && !this.#stopped; at += IDS_AT_ONCE) {
      const batch = rows.slice(at, at + IDS_AT_ONCE);
      let outage: { retryAfterMs?: number } | undefined;
      const ids = batch.filter(({ media }) => !media || media.partial).map((row) => idOf(row, by)!);
      const found = await mediaByIds(pocket, ids, { by, onOutage: (fault) => outage = fault });
      for (const row of batch) {
        const media = found.find((one) => (by === "mal" ? one.mal_id : one.anilist_id) === idOf(row, by));
        const sure = media && !media.partial ? media : row.media;
        if (sure) this.#answer(row, { state: "matched", media: sure });
        else if (outage) this.#answer(row, { state: "waiting", media, retryAfterMs: outage.retryAfterMs });
        else this.#answer(row, { state: "unmatched" });
      }
      await pause();
    }
  }

  async #byTitles(pocket: Pocket, rows: Iterator<ListRow>): Promise<void> {
    for (let next = rows.next(); !next.done && !this.#stopped; next = rows.next()) {
      const { title, names, year, format, episodes } = next.value;
      const type = format === "MANGA" ? "MANGA" : "ANIME";
      const [match] = await matchTitles(pocket, [{ title, alternatives: names, year, format, episodes, type }]);
      this.#answer(next.value, rowMatchOf(next.value, match));
      await pause();
    }
  }

  #answer(row: ListRow, match: RowMatch): void {
    this.matches.set(row, match);
    this.#onProgress?.(this.matches.size, this.total);
  }
}

/** Looks up the rows that an earlier import has not settled. */
export function lookUpList(
  pocket: Pocket,
  list: AnimeList,
  onProgress?: (checked: number, total: number) => void,
): LookUp {
  const open = list.rows.filter((row) => findListRow(pocket, list.source, rowKey(row))?.waiting ?? true);
  return new LookUp(pocket, open, onProgress);
}

function idOf(row: ListRow, by: "anilist" | "mal"): number | undefined {
  if (row.doubtful) return undefined;
  return by === "mal" ? row.mal_id : row.media?.anilist_id;
}

function rowMatchOf(row: ListRow, { state, media, candidates, reason, retryAfterMs }: TitleMatch): RowMatch {
  if (row.doubtful) {
    const guess = row.media && !candidates.some(({ anilist_id }) => anilist_id === row.media!.anilist_id);
    return {
      state: "review",
      candidates: guess ? [...candidates, row.media!] : candidates,
      reason: TITLE_REASONS.unsure,
    };
  }
  if (state === "waiting") return { state, retryAfterMs };
  // The offline index lacks most titles, so its word is enough to find an entry on the shelf, but not to name a new one.
  if (media) return { state: media.partial ? "waiting" : "matched", media };
  return { state: candidates.length > 0 ? "review" : "unmatched", candidates, reason };
}
