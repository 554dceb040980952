import type { AnimeMedia } from "../../model/anime.ts";
import type { NamedMedia } from "../../store/anilist_cache.ts";

/** A title reduced to what identifies it, so that "Overlord II" and "overlord 2nd season" are equal. */
export interface Name {
  /** In lower case, without accents, punctuation, season or part. */
  words: string[];
  /** The words run together, with spellings and glyphs that get confused made one. */
  key: string;
  season: number;
  part: number;
}

const ORDINALS: Record<string, number> = {
  first: 1,
  second: 2,
  third: 3,
  fourth: 4,
  fifth: 5,
  sixth: 6,
  seventh: 7,
  prima: 1,
  seconda: 2,
  terza: 3,
  quarta: 4,
  quinta: 5,
};
/** OCR reads a capital I as a small L. "V" and "X" are left out, since they are letters more often than numbers. */
const NUMERALS: Record<string, number> = { ii: 2, ll: 2, iii: 3, lll: 3, iv: 4, lv: 4, vi: 6, vii: 7 };
const ORDINAL = `\\d{1,2} ?(?:st|nd|rd|th|a)|${Object.keys(ORDINALS).join("|")}`;
const SEASON = new RegExp(
  ` (?:(?:season|stagione) ?(\\d{1,2})|s(\\d{1,2})|(${ORDINAL}) (?:season|stagione)|第(\\d{1,2})期)(?= |$)`,
);
const PART = new RegExp(` (?:(?:part|parte|cour|pt) ?(\\d|ii|iii)|(${ORDINAL}) (?:part|parte|cour))$`);
const BARE_NUMBER = /^[2-9](?:nd|rd|th)?$/;
const QUALIFIER = /\((?:(?<year>(?:19|20)\d\d)|(?<format>TV|OVA|ONA|Movie))\)/gi;
const SILENT = /[\u0300-\u036f'’`´]/g;
const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const JOINED_SEASON = /(?<=\p{L}{3})(?=(?:season ?\d{1,2}|第\d{1,2}期)$)/u;
const JOINED_NUMBER = /(?<=\p{L}{3})(?=\d{1,3}$)/u;
const SUBTITLE = /: | [-–~]/;
const FILM_BEFORE_SUBTITLE = / (?:(?:the )?(?:movie|film) )?(?:#\d{1,2}|\d{1,2}:) (?=\p{L})/iu;
const FILM_WORD = /\b(?:the |il )?(?:movie|film|gekijouban)\b/gi;
const ARTICLES = ["the", "a", "an"];
/** Long vowels are romanised in several ways, and OCR confuses the rest. */
const CONFUSED: [RegExp, string][] = [
  [/0/g, "o"],
  [/[1l]/g, "i"],
  [/rn/g, "m"],
  [/wo|o[ou]/g, "o"],
  [/uu/g, "u"],
];

export function wordsOf(text: string): string[] {
  const plain = text.normalize("NFKD").toLowerCase().replace(SILENT, "").normalize("NFC");
  return plain.replaceAll("×", " x ").replaceAll("&", " and ").match(WORD) ?? [];
}

export function keyOf(words: string[]): string {
  return CONFUSED.reduce((key, [spelling, plain]) => key.replace(spelling, plain), words.join(""));
}

/** Splits off what catalogues add to tell namesakes apart, as in "Berserk (2016)" and "Black Clover (TV)". */
export function withoutQualifiers(title: string): { title: string; year?: number; format?: string } {
  const found = [...title.matchAll(QUALIFIER)].map((match) => match.groups!);
  return {
    title: title.replace(QUALIFIER, "").trim() || title,
    year: Number(found.find(({ year }) => year)?.year) || undefined,
    format: found.find(({ format }) => format)?.format.toUpperCase(),
  };
}

export function nameOf(title: string): Name {
  let text = wordsOf(withoutQualifiers(title).title).join(" ").replace(JOINED_SEASON, " ");
  const take = (pattern: RegExp): number | undefined => {
    const number = pattern.exec(text)?.slice(1).find(Boolean);
    text = text.replace(pattern, "");
    return number === undefined ? undefined : numberOf(number);
  };
  const part = take(PART) ?? 1;
  let season = take(SEASON);
  const words = text.replace(JOINED_NUMBER, " ").split(" ").filter(Boolean);
  const last = words.at(-1) ?? "";
  if (season === undefined && words.length > 1 && (BARE_NUMBER.test(last) || Object.hasOwn(NUMERALS, last))) {
    season = numberOf(words.pop()!);
  }
  if (words.length > 2 && ARTICLES.includes(words[0])) words.shift();
  return { words, key: keyOf(words), season: season ?? 1, part };
}

/** The name up to its subtitle, by which people usually call it, or null if it has none. */
export function headOf(title: string): Name | null {
  const [head, subtitle] = title.split(SUBTITLE);
  if (subtitle === undefined) return null;
  const [whole, start] = [nameOf(title), nameOf(head)];
  return { ...start, season: Math.max(start.season, whole.season), part: whole.part };
}

/** Catalogues differ on "Movie" and on a film's number, which a subtitle makes needless. */
export function asFilm(title: string): string {
  return title.replace(FILM_BEFORE_SUBTITLE, " ").replace(FILM_WORD, "");
}

export function mainTitles(media: AnimeMedia): string[] {
  return [media.romaji, media.english, media.native].filter((title) => title !== null);
}

export function namesFilm(title: string): boolean {
  return title.search(FILM_WORD) >= 0;
}

export function allTitles(media: AnimeMedia): string[] {
  return [...mainTitles(media), ...media.synonyms];
}

/** An entry with the keys that the index finds it by. */
export function named(media: AnimeMedia): NamedMedia {
  return { media, keys: [...new Set(allTitles(media).map((title) => nameOf(title).key))].filter(Boolean) };
}

function numberOf(word: string): number {
  return ORDINALS[word] ?? NUMERALS[word] ?? Number.parseInt(word);
}
