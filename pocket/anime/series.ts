import type { AnimeMedia } from "../../model/anime.ts";
import type { ShelfEntry } from "../../model/shelf.ts";
import { nameOf } from "../titles/names.ts";

/**
 * What a title shares with the rest of its series: its neighbours' ids, which also bridge one missing season, and its
 * name without the season.
 */
export function seriesMarks(title: string, media: AnimeMedia | null): (string | number)[] {
  const ids = media ? [media.anilist_id, ...media.prequel_ids, ...media.sequel_ids] : [];
  return [...ids, `${media?.type ?? "ANIME"} ${nameOf(media?.romaji ?? title).key || title}`];
}

/** Gathers each series where its first entry stands, with its seasons in the order in which they came out. */
export function groupSeries(entries: ShelfEntry[]): ShelfEntry[][] {
  const parents = new Map<string | number, string | number>();
  const rootOf = (mark: string | number): string | number => {
    while (parents.has(mark)) mark = parents.get(mark)!;
    return mark;
  };
  const marks = entries.map(({ title, media }) => seriesMarks(title, media));
  for (const [first, ...others] of marks) {
    for (const mark of others) if (rootOf(mark) !== rootOf(first)) parents.set(rootOf(mark), rootOf(first));
  }
  return [...Map.groupBy(entries, (_, at) => rootOf(marks[at][0])).values()].map((seasons) => seasons.sort(byRelease));
}

function byRelease(a: ShelfEntry, b: ShelfEntry): number {
  return (a.year ?? Infinity) - (b.year ?? Infinity) || nameOf(a.title).season - nameOf(b.title).season ||
    (a.media?.anilist_id ?? 0) - (b.media?.anilist_id ?? 0);
}
