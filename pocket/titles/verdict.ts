import { type AnimeMedia, TITLE_REASONS, type TitleMatch, type TitleQuery } from "../../model/anime.ts";
import { nameOf } from "./names.ts";
import { type Fit, isSeries, overshadows, rank } from "./rank.ts";

const MOST_CANDIDATES = 5;

/** Two misspelt names this close in likeness cannot be told apart. */
const TOO_CLOSE = 0.03;

/** Accepts the entry that `query` names, or says why none of `entries` can be accepted. */
export function verdictOn(query: TitleQuery, entries: AnimeMedia[], threshold: number): TitleMatch {
  const fits = rank(query, entries);
  const candidates = fits.slice(0, MOST_CANDIDATES).map(({ media }) => media);
  const similarity = Number((fits[0]?.similarity ?? 0).toFixed(3));
  const reason = doubtAbout(query, fits, threshold);
  if (reason) return { state: "review", media: null, similarity, candidates, reason };
  return { state: "accepted", media: candidates[0], similarity, candidates };
}

function doubtAbout(query: TitleQuery, [best, ...others]: Fit[], threshold: number): string | undefined {
  if (!best) return TITLE_REASONS.unknown;
  if (!best.same || best.similarity < threshold) {
    return sharesStart(query, best.media) ? TITLE_REASONS.otherPart : TITLE_REASONS.unsure;
  }
  if ((query.type ?? best.media.type) !== best.media.type) return TITLE_REASONS.otherType;
  if (best.contradicted) return TITLE_REASONS.otherPart;
  const rivals = others.filter((fit) => fit.same && !fit.contradicted && fit.media.type === best.media.type);
  // What was cut off may have been "Season 2".
  if (query.cut_off && rivals.length > 0) return TITLE_REASONS.cutOff;
  if (best.shortForm) {
    const alone = others.length === 0 && !best.media.partial && nameOf(query.title).words.length > 1;
    return alone || opensItsSeries(best, rivals) ? undefined : TITLE_REASONS.otherPart;
  }
  return rivals.some((rival) => isAsLikely(rival, best)) ? TITLE_REASONS.namesakes : undefined;
}

/** "Demon Slayer" means the first series, not a later arc or a film that shares those words. */
function opensItsSeries({ media }: Fit, rivals: Fit[]): boolean {
  return isSeries(media) && media.prequel_ids.length === 0 &&
    rivals.every((rival) => (rival.media.year ?? Infinity) > (media.year ?? Infinity) || isSideStory(rival, media));
}

function isSideStory(rival: Fit, main: AnimeMedia): boolean {
  return !isSeries(rival.media) && rival.media.year === main.year;
}

function isAsLikely(rival: Fit, best: Fit): boolean {
  if (rival.shortForm || best.similarity - rival.similarity > (best.similarity === 1 ? 0 : TOO_CLOSE)) return false;
  if (best.agreements > rival.agreements) return false;
  if (overshadows(rival.media, best.media) && rival.exactness > 0) return true;
  // "Little Witch Academia" is the film's romaji, while the series has "(TV)" added to it.
  if (rival.exactness > 1 && isSeries(rival.media) && !isSeries(best.media)) {
    return !overshadows(best.media, rival.media);
  }
  if (best.exactness > rival.exactness || overshadows(best.media, rival.media)) return false;
  return isSeries(rival.media) || !isSeries(best.media);
}

function sharesStart(query: TitleQuery, { romaji, english }: AnimeMedia): boolean {
  const asked = nameOf(query.title).key;
  return [romaji, english].some((title) => {
    const known = title && nameOf(title).key;
    return known && (known.startsWith(asked) || asked.startsWith(known));
  });
}
