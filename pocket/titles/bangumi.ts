import { readFile } from "node:fs/promises";
// Only the package's files are used. The import is what makes Deno install and embed it.
import "bangumi-data/package.json" with { type: "json" };
import { partialMedia } from "../../formats/anime/values.ts";
import type { AnimeMedia } from "../../model/anime.ts";
import { headOf, nameOf, namesFilm } from "./names.ts";

const FORMATS: Record<string, string> = { tv: "TV", movie: "MOVIE", ova: "OVA", web: "ONA" };

interface BangumiItem {
  title: string;
  titleTranslate: { en?: string[]; ja?: string[] };
  type: string;
  begin: string;
  sites: { site: string; id?: string }[];
}

/** The entries of the package bangumi-data (CC BY 4.0) that have an AniList id. */
export async function readBangumi(): Promise<AnimeMedia[]> {
  // Read, not imported: a module would stay in memory for good.
  const text = await readFile(new URL(import.meta.resolve("bangumi-data")), "utf8");
  const { items }: { items: BangumiItem[] } = JSON.parse(text);
  const entries = items.flatMap((item) => mediaOf(item) ?? []);
  // A long series is listed again for each new arc. The first listing carries its own name.
  return withoutBorrowedNames([...Map.groupBy(entries, (media) => media.anilist_id).values()].map(([first]) => first));
}

/**
 * Most entries have no English name, and a sequel or a film that has one often bears the series' bare name.
 * Left in, it would answer for the series.
 */
function withoutBorrowedNames(entries: AnimeMedia[]): AnimeMedia[] {
  const unnamed = new Set(entries.filter(({ english }) => !english).map(({ native }) => nameOf(native!).key));
  const followsUnnamed = (native: string): boolean => {
    const { key } = nameOf(native);
    return [...key].some((_, at) => at > 0 && unnamed.has(key.slice(0, at + 1)));
  };
  const isBare = (title: string): boolean => !headOf(title) && !namesFilm(title) && nameOf(title).season === 1;
  return entries.map((media) =>
    media.english && isBare(media.english) && followsUnnamed(media.native!)
      ? { ...media, english: null, synonyms: [] }
      : media
  );
}

function mediaOf({ title, titleTranslate: { en = [], ja = [] }, type, begin, sites }: BangumiItem): AnimeMedia | null {
  const idAt = (name: string): number | null => Number(sites.find(({ site }) => site === name)?.id) || null;
  const id = idAt("aniList");
  if (!id) return null;
  return partialMedia(id, {
    mal_id: idAt("mal"),
    english: en[0],
    native: title,
    synonyms: [...en.slice(1), ...ja],
    format: FORMATS[type],
    year: Number(begin.slice(0, 4)) || null,
  });
}
