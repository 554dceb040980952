import type { AnimeMedia, TitleQuery } from "../../model/anime.ts";
import { type Likeness, likeness } from "./likeness.ts";
import { allTitles, asFilm, headOf, mainTitles, type Name, nameOf, namesFilm, withoutQualifiers } from "./names.ts";

const SHORT_FORM_SIMILARITY = 0.85;
const NICKNAME_SIMILARITY = 0.75;
/** A namesake with this many times the following is the one that people mean. */
const FAR_BETTER_KNOWN = 4;
const SHORTEST_START = 5;
const SPACE_OR_SEPARATOR = /[\s:,\-–]/g;

/** How well one AniList entry answers a query. */
export interface Fit extends Likeness {
  media: AnimeMedia;
  /** The query is only the start of its name: the words before a subtitle, or before a cut. */
  shortForm: boolean;
  /** Its type or year is not the one asked for. */
  contradicted: boolean;
  /** How many of the query's year, format and episode count it has. */
  agreements: number;
  /** 3: the romaji to the letter. 2: another main title to the letter. 1: a main title. 0: a synonym. */
  exactness: number;
}

/** The entries in order of how well they answer `query`. */
export function rank(query: TitleQuery, entries: AnimeMedia[]): Fit[] {
  const name = nameOf(query.title);
  const fits = entries.map((media) => fitOf(query, name, media));
  const shortened = entries.filter((media) => isShortForm(name, media, { title: query.title }));
  return fits.map((fit) => yieldsTo(shortened, fit) ? { ...fit, same: false, similarity: NICKNAME_SIMILARITY } : fit)
    .sort((a, b) =>
      Number(b.same) - Number(a.same) ||
      b.similarity - a.similarity ||
      Number(a.contradicted) - Number(b.contradicted) ||
      b.agreements - a.agreements ||
      Number(b.media.type === "ANIME") - Number(a.media.type === "ANIME") ||
      b.exactness - a.exactness ||
      Number(isSeries(b.media)) - Number(isSeries(a.media)) ||
      (a.shortForm ? 0 : (b.media.popularity ?? 0) - (a.media.popularity ?? 0)) ||
      (a.media.year ?? Infinity) - (b.media.year ?? Infinity)
    );
}

export function isSeries({ format, episodes }: AnimeMedia): boolean {
  return ["TV", "TV_SHORT", "ONA", "MANGA"].includes(format ?? "") && episodes !== 1;
}

export function overshadows(a: AnimeMedia, b: AnimeMedia): boolean {
  return a.popularity !== null && b.popularity !== null && a.popularity > b.popularity * FAR_BETTER_KNOWN;
}

/** "Demon Slayer" is a synonym of one small series, and the start of every name in a famous one. */
function yieldsTo(shortened: AnimeMedia[], { media, same, exactness }: Fit): boolean {
  if (!same || exactness > 0 || shortened.includes(media)) return false;
  const rivals = shortened.filter((other) => other.type === media.type && !overshadows(media, other));
  return rivals.length > 1 || rivals.some((other) => overshadows(other, media));
}

function fitOf(query: TitleQuery, name: Name, media: AnimeMedia): Fit {
  const titles = [...allTitles(media), ...pairedTitles(media)];
  const whole = best([...titles.map((title) => likeness(name, nameOf(title))), ...filmLikeness(query, media)]);
  const shortForm = !whole.same && isShortForm(name, media, query);
  const yearGap = query.year && media.year ? Math.abs(query.year - media.year) : undefined;
  const agreements = [yearGap === 0, query.format === media.format, query.episodes === media.episodes];
  return {
    media,
    same: whole.same || shortForm,
    similarity: shortForm ? SHORT_FORM_SIMILARITY : whole.similarity,
    shortForm,
    // A series that starts in December, or abroad, is often dated a year late.
    contradicted: (yearGap ?? 0) > 1 || (query.type ?? media.type) !== media.type || formatsClash(query, media),
    agreements: agreements.filter(Boolean).length,
    exactness: exactnessOf(query, name, media),
  };
}

/** Catalogues disagree about OVAs, ONAs and specials, but not about a film and a series. */
function formatsClash({ format }: TitleQuery, media: AnimeMedia): boolean {
  return format === "MOVIE" ? isSeries(media) : format === "TV" && media.format === "MOVIE";
}

function filmLikeness({ title, format }: TitleQuery, media: AnimeMedia): Likeness[] {
  const asked = asFilm(title);
  const isFilm = format === "MOVIE" || namesFilm(title);
  // Without a subtitle or the word "movie", the bare name belongs to the series.
  const comparable = isFilm ? media.format === "MOVIE" : headOf(title) !== null && !isSeries(media);
  if (!comparable) return [];
  return allTitles(media).map((known) => likeness(nameOf(asked), nameOf(asFilm(known)))).filter(({ same }) => same);
}

/** Both names in a row, as in "Kami no Tou: Tower of God". */
function pairedTitles({ romaji, english }: AnimeMedia): string[] {
  return romaji && english && romaji !== english ? [`${romaji} ${english}`, `${english} ${romaji}`] : [];
}

function best(options: Likeness[]): Likeness {
  return options.reduce(
    (a, b) => (Number(b.same) - Number(a.same) || b.similarity - a.similarity) > 0 ? b : a,
    { similarity: 0, same: false },
  );
}

function isShortForm(name: Name, media: AnimeMedia, { cut_off }: TitleQuery): boolean {
  if (name.key.length < SHORTEST_START) return false;
  return mainTitles(media).some((title) => {
    if (cut_off && nameOf(title).key.startsWith(name.key)) return true;
    const head = headOf(title);
    return head !== null && likeness(name, head).similarity === 1;
  });
}

/** Punctuation counts here, since it is all that parts "K-On!" from its sequel "K-On!!". */
function exactnessOf(query: TitleQuery, name: Name, media: AnimeMedia): number {
  const letters = (title: string): string => title.normalize("NFKC").toLowerCase().replace(SPACE_OR_SEPARATOR, "");
  const asked = [query.title, withoutQualifiers(query.title).title].map(letters);
  if (!query.casual && media.romaji && asked.includes(letters(media.romaji))) return 3;
  if (mainTitles(media).some((title) => asked.includes(letters(withoutQualifiers(title).title)))) return 2;
  return mainTitles(media).some((title) => likeness(name, nameOf(title)).same) ? 1 : 0;
}
