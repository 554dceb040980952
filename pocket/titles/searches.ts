import type { Search } from "../../clients/anilist/client.ts";
import type { TitleQuery } from "../../model/anime.ts";
import type { Context } from "../context.ts";
import { asFilm, headOf, mainTitles, nameOf, withoutQualifiers } from "./names.ts";
import { indexedLike } from "./offline_index.ts";
import { rank } from "./rank.ts";

const SHORTEST_FRAGMENT = 4;
const MOST_RESPELLINGS = 2;
const ZERO_IN_WORD = /(?<=\p{L})0(?=\p{L})|(?<![\d\p{L}])0(?=\p{L}{2})/gu;
const CAPITAL_I_IN_WORD = /(?<=\p{Ll})I(?=\p{Ll}|\b)/gu;

/** The search most likely to find a title: its own words, with the commonest OCR slips undone. */
export function firstSearch({ title, type = "ANIME" }: TitleQuery): Search {
  return { text: withoutQualifiers(title).title.replace(ZERO_IN_WORD, "o").replace(CAPITAL_I_IN_WORD, "l"), type };
}

/** What else to ask when the first search settles nothing. AniList's search forgives few typos. */
export async function furtherSearches(context: Context, query: TitleQuery): Promise<Search[]> {
  const first = firstSearch(query);
  const respelt = rank(query, await indexedLike(context, query.title)).filter(({ same }) => same)
    .slice(0, MOST_RESPELLINGS).map(({ media }) => withoutQualifiers(mainTitles(media)[0] ?? query.title).title);
  const texts = [...respelt, ...query.guess ? [] : fragmentsOf(asFilm(query.title))];
  const searches = [...new Set(texts)].map((text) => ({ text, type: first.type }));
  if (query.guess && !query.type) return searches;
  return [...searches, { text: first.text, type: first.type === "ANIME" ? "MANGA" : "ANIME" }];
}

/** The name without its season, and each half of it, since a slip leaves one half whole. */
function fragmentsOf(title: string): string[] {
  const { words } = nameOf(title);
  const middle = Math.ceil(words.length / 2);
  const start = headOf(title)?.words ?? words.slice(0, middle);
  const end = words.slice(start.length < words.length ? start.length : middle);
  const fragments = [words, start, end].map((part) => part.join(" "));
  // Some of AniList's own names carry their year.
  return [...withoutQualifiers(title).year ? [title] : [], ...fragments].filter(({ length }) =>
    length >= SHORTEST_FRAGMENT
  );
}
