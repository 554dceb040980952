import type { ListSource } from "../../model/anime_list.ts";
import type { Status, Watch, WatchField } from "../../model/shelf.ts";
import { formatNumber, message, t, tn } from "../language.ts";

export const STATUS_LABELS: Record<Status, string> = {
  watching: message("Watching"),
  completed: message("Completed"),
  plan_to_watch: message("Plan to Watch"),
  on_hold: message("On Hold"),
  dropped: message("Dropped"),
};

export const SOURCE_NAMES: Record<ListSource, string> = {
  notion: "Notion",
  myanimelist: "MyAnimeList",
  anilist: "AniList",
  paku: "paku",
};

const FORMAT_LABELS: Record<string, string> = {
  TV_SHORT: message("TV short"),
  MOVIE: message("Film"),
  SPECIAL: message("Special"),
  MUSIC: message("Music video"),
  MANGA: message("Manga"),
  NOVEL: message("Light novel"),
  ONE_SHOT: message("One-shot"),
};

export function formatLabel(format: string): string {
  return t(Object.hasOwn(FORMAT_LABELS, format) ? FORMAT_LABELS[format] : format);
}

/** Such as "TV · 2019 · 24 episodes". */
export function factsText(
  { format, year, episodes }: { format: string | null; year: number | null; episodes?: number | null },
): string {
  const length = episodes && episodes > 1 && tn(episodes, "{count} episode", "{count} episodes");
  return [format && formatLabel(format), year, length].filter(Boolean).join(" · ");
}

export function valueText(field: WatchField, value: Watch[WatchField]): string {
  if (typeof value === "string") return t(STATUS_LABELS[value]);
  if (value === null) return t("No score");
  return field === "score" ? `★ ${formatNumber(value)}` : tn(value, "{count} episode seen", "{count} episodes seen");
}
