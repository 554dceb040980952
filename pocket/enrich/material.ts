import { screenOf } from "../../extractors/screen.ts";
import type { Item } from "../../model/item.ts";
import { findAnime } from "../../store/anime.ts";
import { findingsIn } from "../../store/findings.ts";
import { findReading } from "../../store/readings.ts";
import type { Pocket } from "../context.ts";
import { detectLanguage } from "./text/language.ts";

/** What there is to go on in an item, with whatever would mislead left out. */
export interface Material {
  title: string;
  text: string;
  /** Of the prose. Null for code, or when it is not plain. */
  language: string | null;
  /** What the item is known to be: its genres, its code's language, what was found in it. */
  facts: string[];
  /** What its author filed it under. */
  hashtags: string[];
  /** The hashtags were picked from a site's own list, not typed to be seen. */
  curated: boolean;
  /** Who made or published it, which is never its subject. */
  credits: string[];
}

const CHARACTERS_KEPT = 20_000;
const HASHTAG = /(?<![\w&/(])#(\p{L}[\p{L}\p{N}_]{1,40})/gu;
const NAME = /^(?=.*\p{L})[^/\n]{1,100}$/u;
const BACKTICKS = /`+/;
const COLOUR = /^(?:[\da-f]{3}){1,2}$/i;
const CURATING_SOURCES = ["github", "stackexchange"];
const FOUND_TOPICS: Record<string, string> = { anime: "anime", recipe: "recipes" };

/** Metadata comes from sites and imports, so it can hold anything. */
function names(...values: unknown[]): string[] {
  return values.flat().filter((value) => typeof value === "string").filter((name) => NAME.test(name));
}

/** `#include` is no hashtag. */
function outsideCode(markdown: string): string {
  return markdown.split(BACKTICKS).filter((_, at) => at % 2 === 0).join(" ");
}

export function materialOf(pocket: Pocket, item: Item): Material {
  const { kind, metadata } = item;
  const reading = kind === "image" && !item.edited.includes("content") ? findReading(pocket, item.id) : undefined;
  const screen = reading && screenOf(reading);
  const anime = kind === "anime" ? findAnime(pocket, item.id)?.media : undefined;
  const seen = screen?.lines.map(({ text }) => text).join("\n");
  const text = (seen ?? (kind === "anime" ? anime?.description ?? "" : item.text)).slice(0, CHARACTERS_KEPT);
  const found = findingsIn(pocket, item.id).filter(({ state }) => state === "accepted");
  const prose = kind === "note" ? outsideCode(item.content.slice(0, CHARACTERS_KEPT)) : kind === "image" ? text : "";
  const typed = [...prose.matchAll(HASHTAG)].map(([, name]) => name);
  return {
    // A screenshot's title is one of its own lines, or a file's name.
    title: kind === "image" && !item.edited.includes("title") ? "" : item.title,
    text,
    language: kind === "snippet"
      ? null
      : item.language?.slice(0, 2).toLowerCase() ?? detectLanguage(`${item.title}\n${text}`),
    facts: names(
      anime?.genres.slice(0, 3),
      kind === "snippet" && item.language !== "plaintext" && item.language,
      metadata.programming_language,
      kind === "recipe" && FOUND_TOPICS.recipe,
      found.map((finding) => FOUND_TOPICS[finding.kind]),
    ),
    hashtags: names(metadata.hashtags, metadata.subreddit, typed.filter((name) => !COLOUR.test(name))),
    curated: kind === "note" || CURATING_SOURCES.includes(item.source ?? ""),
    credits: names(
      item.author,
      metadata.site_name,
      screen?.account,
      item.url && URL.parse(item.url)?.hostname.split("."),
    ),
  };
}
