import type { TitleHints } from "../../model/anime.ts";
import { isInterface, isSequelMark, lettersOf } from "./wording.ts";
import { FACT_WORDS, FORMATS, GENRES, STUDIOS } from "./words/list_apps.ts";

const LONGEST_LINE = 120;
/** No series has five digits of episodes: that is someone's total. */
const EPISODE_COUNT =
  /(?<![\d.,+])\b(\d{1,4}) ?(?:eps?|episodes?|episodi|puntate)\b(?! behind)|^episod(?:es|i): ?(\d{1,4})\b/i;
const EPISODE_NUMBER = /\b(?:ep|episode|episodio|progress)[.:]? ?\d{1,4}\b|\bS\d{1,2} ?E\d{1,3}\b/i;
const CHAPTERS = /\b\d{1,4} ?(?:ch|chapters?|capitoli|vols?|volum(?:es|i))\b|\b(?:ch|chapter|capitolo)[.:]? ?\d/i;
const BROADCAST_SEASON = /\b(?:winter|spring|summer|fall|autumn|inverno|primavera|estate|autunno) (?:19|20)\d\d$/i;
const FORMAT_AND_MORE = /^(?:tv|ova|ona|movie|special|manga|manhwa|manhua)(?: short| series)? ?[·•|,(]/i;
const YEAR = /\b(?:19[4-9]|20[0-4])\d\b/;
/** A year beside an episode or a clock time dates that episode, not the series. */
const CLOCK_TIME = /\d:\d\d/;

/** Whether a line holds only facts about a title, such as "2019" or "Action · 24 min". */
export function isFactLine(text: string): boolean {
  if (text.length > LONGEST_LINE || isSequelMark(text)) return false;
  // What follows a format and a separator is facts, however badly its small print was read.
  return FORMAT_AND_MORE.test(text) ||
    lettersOf(text).every((word) => word.length === 1 || [FACT_WORDS, GENRES, STUDIOS].some((set) => set.has(word)));
}

/** Whether a line holds facts that only a series or a film has, so that what stands above it is a title. */
export function marksTitle(text: string): boolean {
  return isFactLine(text) &&
    (formatIn(text) !== undefined ||
      [EPISODE_COUNT, EPISODE_NUMBER, CHAPTERS, BROADCAST_SEASON].some((pattern) => pattern.test(text)));
}

/** Such as "January 2025 on Crunchyroll". A date marks a title only on a release card. */
export function isReleaseDate(text: string): boolean {
  return YEAR.test(text) && !CLOCK_TIME.test(text) && isInterface(text);
}

/** Facts set as only list apps set them: "TV · 12 eps". */
export function isListAppFacts(text: string): boolean {
  const format = formatIn(text);
  return isFactLine(text) && format !== undefined && format !== "MOVIE" &&
    (FORMAT_AND_MORE.test(text) || EPISODE_COUNT.test(text) || CHAPTERS.test(text));
}

export function hintsIn(factLines: string[]): TitleHints {
  const hints: TitleHints = {};
  for (const text of factLines) {
    const format = formatIn(text);
    const year = EPISODE_NUMBER.test(text) || CLOCK_TIME.test(text) ? undefined : YEAR.exec(text)?.[0];
    const episodes = EPISODE_NUMBER.test(text) ? undefined : EPISODE_COUNT.exec(text)?.slice(1).find(Boolean);
    if (format) hints.format ??= format;
    if (format === "MANGA" || format === "NOVEL" || CHAPTERS.test(text)) hints.type = "MANGA";
    if (year) hints.year ??= Number(year);
    if (episodes) hints.episodes ??= Number(episodes);
  }
  return hints;
}

function formatIn(text: string): string | undefined {
  const word = lettersOf(text).find((word) => Object.hasOwn(FORMATS, word));
  return word && FORMATS[word];
}
