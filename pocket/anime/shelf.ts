import {
  episodesSeen,
  type ShelfCounts,
  type ShelfEntry,
  type ShelfLook,
  type ShelfQuery,
  STATUSES,
  type Tally,
  titleIn,
  type TitleLanguage,
} from "../../model/shelf.ts";
import { readSetting, writeSetting } from "../../store/settings.ts";
import type { Pocket } from "../context.ts";
import { allTitles, wordsOf } from "../titles/names.ts";

const LOOK_KEY = "shelf_look";
const alphabet = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

export function shelfLook(pocket: Pocket): ShelfLook {
  return { titles: "english", grouped: false, ...readSetting<ShelfLook>(pocket, LOOK_KEY) };
}

export function setShelfLook(pocket: Pocket, look: ShelfLook): void {
  writeSetting(pocket, LOOK_KEY, look);
}

/** The entries that pass the filters, in the order asked for. Ties stay newest first. */
export function selectEntries(shelf: ShelfEntry[], query: ShelfQuery, language: TitleLanguage): ShelfEntry[] {
  const orders: Record<ShelfQuery["sort"], (a: ShelfEntry, b: ShelfEntry) => number> = {
    added: () => 0,
    title: (a, b) => alphabet.compare(titleIn(language, a), titleIn(language, b)),
    score: (a, b) => (b.score ?? 0) - (a.score ?? 0),
    average: (a, b) => (b.media?.score ?? 0) - (a.media?.score ?? 0),
    year: (a, b) => (b.year ?? 0) - (a.year ?? 0),
  };
  return shelf.filter((entry) => passes(entry, query)).sort(orders[query.sort]);
}

function passes(
  { title, media, ...entry }: ShelfEntry,
  { q, status, genre, format, year, studio }: ShelfQuery,
): boolean {
  const has = (wanted: string | undefined, values: (string | null)[] = []): boolean =>
    !wanted || values.some((value) => value?.toLowerCase() === wanted.toLowerCase());
  const letters = (text: string): string => wordsOf(text).join("");
  return has(status, [entry.status]) && has(format, [entry.format]) && has(genre, media?.genres) &&
    has(studio, media?.studios) && (!year || year === entry.year) &&
    (!q || [title, ...media ? allTitles(media) : []].some((name) => letters(name).includes(letters(q))));
}

export function countShelf(shelf: ShelfEntry[]): ShelfCounts {
  const scores = shelf.flatMap(({ score }) => score ?? []);
  const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
  const rounded = scores.map((score) => Math.max(1, Math.round(score)));
  return {
    total: shelf.length,
    episodes: sum(shelf.map(episodesSeen)),
    mean_score: scores.length > 0 ? Math.round(sum(scores) / scores.length * 10) / 10 : null,
    statuses: STATUSES.map((status) => [status, shelf.filter((entry) => entry.status === status).length]),
    scores: Array.from({ length: 10 }, (_, at) => [at + 1, rounded.filter((score) => score === at + 1).length]),
    genres: tally(shelf.flatMap(({ media }) => media?.genres ?? [])),
    formats: tally(shelf.flatMap(({ format }) => format ?? [])),
    years: tally(shelf.flatMap(({ year }) => year ?? [])).sort(([a], [b]) => b - a),
    studios: tally(shelf.flatMap(({ media }) => media?.studios ?? [])),
  };
}

/** Commonest first. */
function tally<Value>(values: Value[]): Tally<Value> {
  const counts: Tally<Value> = [...Map.groupBy(values, (value) => value)].map(([value, all]) => [value, all.length]);
  return counts.sort(([a, many], [b, more]) => more - many || alphabet.compare(String(a), String(b)));
}
